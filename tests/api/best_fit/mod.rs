//! `best_fit`.

mod accuracy;
mod bad_input;
mod light_pairs;
mod ties;

use glam::DVec3;
use rotation_arc::RotationArcExt;
use support::generate::Generator;
use support::*;

fn fit<S: Real>(pairs: impl IntoIterator<Item = ([f64; 3], [f64; 3])>) -> [S; 4] {
    <[S; 4]>::best_fit(pairs.into_iter().map(|(from, to)| (of(from), of(to)))).unwrap()
}

fn random_vector(generator: &mut Generator) -> DVec3 {
    generator.vector().into()
}
