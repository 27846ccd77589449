//! `fit_points` and `fit_points_weighted`. Each comparison with the oracle also checks
//! `PointFit::with_scale` and `PointFit::lever`.

mod accuracy;
mod bad_input;
mod range;
mod thin_sets;
mod ties;

use rotation_arc::{PointFit, RotationArcExt};
use support::measure::fault;
use support::points::Weighted;
use support::*;

fn fit<S: Real>(pairs: &[Weighted<S>]) -> PointFit<[S; 4]> {
    <[S; 4]>::fit_points_weighted(pairs.iter().copied()).unwrap()
}

#[track_caller]
fn assert_fits<S: Real>(pairs: &[Weighted<S>]) {
    assert_eq!(fault::<S>(&points::errors(pairs)), None, "{pairs:?}");
}

#[track_caller]
fn assert_maps_exactly<S: Real>(pairs: &[Weighted<S>], fit: PointFit<[S; 4]>) {
    assert_eq!(
        fault::<S>(&points::residuals(pairs, fit)),
        None,
        "{fit:?}: {pairs:?}"
    );
}
