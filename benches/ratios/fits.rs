//! The fits beside Kabsch's method on nalgebra's SVD, and beside the closed form about an axis.

use crate::Table;
use crate::input::{random, units};
use crate::race::{Pass, looped};
use glam::{DQuat, DVec3};
use rotation_arc::{Error, PointFit, RotationArcExt};
use std::hint::black_box;
use support::fit::Pair;
use support::of;
use support::peers::{Motion, Peers, Q};
use support::points::Weighted;

/// Each race has at least this many pairs, so that the branch predictor cannot learn small sets.
const LEAST_PAIRS: usize = 10_000;

const CUBE: [f64; 3] = [1.0; 3];
const NOISE: f64 = 0.1;

/// Records of `from`, `to` and a weight, in sets of `len`. Each set has a rotation of its own, and
/// comes from a box of that `shape`.
fn records<S: Peers>(len: usize, shape: [f64; 3], noise: f64) -> Vec<Weighted<S>> {
    let turns = units::<f64, 4>(2);
    let tilt = DQuat::from_array(turns[0]);
    let mut index = 0;
    random(
        1,
        LEAST_PAIRS.next_multiple_of(len),
        |[x, y, z, a, b, c, weight]| {
            let turn = DQuat::from_array(turns[1 + index / len]);
            index += 1;
            let from = tilt * (DVec3::new(x, y, z) * DVec3::from(shape));
            let to = turn * from + DVec3::new(a, b, c) * noise;
            (of(from.into()), of(to.into()), S::of(1.5 + weight))
        },
    )
}

fn fields<S: Peers>(fit: Result<PointFit<Q<S>>, Error>) -> Motion<S> {
    let fit = fit.unwrap();
    (fit.rotation, fit.translation, fit.rms)
}

/// A row's name, our pass and the peer's.
type Contest<'a> = (&'static str, Pass<'a>, Pass<'a>);

/// "From records" reads the pairs from beside their weights, as from a user's own structs.
fn contests<'a, S: Peers>(
    bare: &'a [&[Pair<S>]],
    records: &'a [&[Weighted<S>]],
) -> [Contest<'a>; 7] {
    let pairs = |set: &'a [Pair<S>]| set.iter().copied();
    let pairs_in = |set: &'a [Weighted<S>]| set.iter().map(|&(from, to, _)| (from, to));
    let weighted = |set: &'a [Weighted<S>]| set.iter().copied();
    let axis = black_box(of([0.3, 0.5, -0.7]));
    [
        (
            "`best_fit`",
            looped!(|bare| Q::<S>::best_fit(pairs(bare)).unwrap()),
            looped!(|bare| S::nalgebra_best_fit(pairs(bare))),
        ),
        (
            "`best_fit`, from records",
            looped!(|records| Q::<S>::best_fit(pairs_in(records)).unwrap()),
            looped!(|records| S::nalgebra_best_fit(pairs_in(records))),
        ),
        (
            "`fit_points`",
            looped!(|bare| fields(Q::<S>::fit_points(pairs(bare)))),
            looped!(|bare| S::nalgebra_fit_points(pairs(bare))),
        ),
        (
            "`fit_points`, from records",
            looped!(|records| fields(Q::<S>::fit_points(pairs_in(records)))),
            looped!(|records| S::nalgebra_fit_points(pairs_in(records))),
        ),
        (
            "`fit_points_weighted`",
            looped!(|records| fields(Q::<S>::fit_points_weighted(weighted(records)))),
            looped!(|records| S::nalgebra_fit_weighted(weighted(records))),
        ),
        (
            "`fit_points_about`",
            looped!(|bare| fields(Q::<S>::fit_points_about(pairs(bare), axis))),
            looped!(|bare| S::nalgebra_fit_about(pairs(bare), axis)),
        ),
        (
            "`fit_points_about_weighted`",
            looped!(|records| fields(Q::<S>::fit_points_about_weighted(weighted(records), axis))),
            looped!(|records| S::nalgebra_fit_about_weighted(weighted(records), axis)),
        ),
    ]
}

/// One column of a table: `len` pairs a set, from a box of that shape, with that noise.
type Column = (usize, [f64; 3], f64);

/// Adds a row of ratios for each contest, and then our own time for the two plain fits.
fn add_rows<S: Peers>(table: &mut Table, columns: &[Column]) {
    let mut rows: Vec<(&str, Vec<[f64; 2]>)> = Vec::new();
    for &(len, shape, noise) in columns {
        let records = records::<S>(len, shape, noise);
        let bare: Vec<_> = records.iter().map(|&(from, to, _)| (from, to)).collect();
        let bare_sets: Vec<_> = bare.chunks(len).collect();
        let record_sets: Vec<_> = records.chunks(len).collect();

        let wanted = contests(&bare_sets, &record_sets)
            .into_iter()
            .filter(|(name, ..)| table.wants(name));
        let (names, passes): (Vec<_>, Vec<_>) = wanted
            .map(|(name, ours, peer)| (name, [ours, peer]))
            .unzip();
        let times = table.race(records.len(), passes.into_iter().flatten());

        rows.resize(names.len(), ("", Vec::new()));
        for ((row, name), &both) in rows.iter_mut().zip(names).zip(times.as_chunks().0) {
            row.0 = name;
            row.1.push(both);
        }
    }

    for (name, times) in &rows {
        table.add(
            name,
            times
                .iter()
                .map(|[ours, peer]| format!("{:.2}", ours / peer)),
        );
    }
    for (name, times) in &rows {
        if ["`best_fit`", "`fit_points`"].contains(name) {
            table.add(
                &format!("{name}, ns a pair"),
                times.iter().map(|[ours, _]| format!("{ours:.1}")),
            );
        }
    }
}

pub fn by_count<S: Peers>(table: &mut Table) {
    let counts = [2, 3, 8, 100, 10_000, 1_000_000];
    add_rows::<S>(table, &counts.map(|len| (len, CUBE, NOISE)));
}

pub fn by_shape<S: Peers>(table: &mut Table) {
    let len = 10_000;
    let plane = (len, [1.0, 1.0, 0.0], 1e-3);
    let rod = (len, [1.0, 0.03, 0.03], 1e-3);
    let line = (len, [1.0, 0.0, 0.0], 0.0);
    let unrelated = (len, CUBE, 1e3);
    add_rows::<S>(table, &[plane, rod, line, unrelated]);
}
