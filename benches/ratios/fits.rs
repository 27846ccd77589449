//! The fits beside Kabsch's method on nalgebra's SVD.

use crate::Table;
use crate::input::{random, units};
use crate::race::looped;
use glam::{DQuat, DVec3};
use rotation_arc::{PointFit, RotationArcExt};
use support::fit::Pair;
use support::of;
use support::peers::{Peers, Q, V};

/// At least 10,000 pairs, in sets of `len` that each have a rotation of their own, from a box of
/// that `shape`.
fn pairs<S: Peers>(len: usize, shape: [f64; 3], noise: f64) -> Vec<Pair<S>> {
    let (turns, mut index) = (units::<f64, 4>(2), 0);
    random(1, len.max(10_000), |[x, y, z, a, b, c]| {
        let from = DQuat::from_array(turns[0]) * (DVec3::new(x, y, z) * DVec3::from(shape));
        let to = DQuat::from_array(turns[1 + index / len]) * from + DVec3::new(a, b, c) * noise;
        index += 1;
        (of(from.into()), of(to.into()))
    })
}

fn fields<S: Peers>(fit: PointFit<Q<S>>) -> (Q<S>, V<S>, S) {
    (fit.rotation, fit.translation, fit.rms)
}

/// For `best_fit`, `fit_points` and `fit_points_weighted`: our nanoseconds a pair, and their ratio
/// to nalgebra's.
fn race<S: Peers>(table: &mut Table, len: usize, pairs: &[Pair<S>]) -> [(f64, f64); 3] {
    let (sets, weight) = (&pairs.chunks(len).collect::<Vec<_>>(), |x: S| {
        x * x + S::of(1.0)
    });
    let weighted = move |&(from, to): &Pair<S>| (from, to, weight(from[0]));
    let times = table.race(
        pairs.len(),
        [
            looped!(|sets| Q::<S>::best_fit(sets.iter().copied()).unwrap()),
            looped!(|sets| fields(Q::<S>::fit_points(sets.iter().copied()).unwrap())),
            looped!(|sets| fields(Q::<S>::fit_points_weighted(sets.iter().map(weighted)).unwrap())),
            looped!(|sets| S::nalgebra_best_fit(sets)),
            looped!(|sets| S::nalgebra_fit_points(sets)),
        ],
    );
    [(0, 3), (1, 4), (2, 4)].map(|(ours, peer)| (times[ours], times[ours] / times[peer]))
}

fn add_ratios(table: &mut Table, columns: &[[(f64, f64); 3]]) {
    for (row, name) in ["`best_fit`", "`fit_points`", "`fit_points_weighted`"]
        .into_iter()
        .enumerate()
    {
        table.add(
            name,
            columns.iter().map(|column| format!("{:.2}", column[row].1)),
        );
    }
}

pub fn by_count<S: Peers>(table: &mut Table) {
    let columns = [2, 10, 100, 10_000, 1_000_000, 10_000_000]
        .map(|len| race(table, len, &pairs::<S>(len, [1.0; 3], 0.1)));
    add_ratios(table, &columns);
    for (row, name) in ["`best_fit`, ns a pair", "`fit_points`, ns a pair"]
        .into_iter()
        .enumerate()
    {
        table.add(
            name,
            columns.iter().map(|column| format!("{:.1}", column[row].0)),
        );
    }
}

/// A plane, a rod, a line, and two sets that have nothing in common.
pub fn by_shape<S: Peers>(table: &mut Table) {
    let shapes = [
        ([1.0, 1.0, 0.0], 1e-3),
        ([1.0, 0.03, 0.03], 1e-3),
        ([1.0, 0.0, 0.0], 0.0),
        ([1.0; 3], 1e3),
    ];
    let columns =
        shapes.map(|(shape, noise)| race(table, 10_000, &pairs::<S>(10_000, shape, noise)));
    add_ratios(table, &columns);
}
