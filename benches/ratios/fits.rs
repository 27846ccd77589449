//! The fits beside Kabsch's method on nalgebra's SVD, and beside the closed form about an axis.

use crate::Table;
use crate::input::{Sequence, random};
use crate::race::{Pass, looped};
use glam::{DQuat, DVec3};
use rotation_arc::{Error, PointFit, RotationArcExt};
use std::hint::black_box;
use support::fit::Pair;
use support::of;
use support::peers::{Peers, Q, RigidTransform};
use support::points::Weighted;

/// Each race has at least this many pairs, so that the branch predictor cannot learn small sets.
const LEAST_PAIRS: usize = 10_000;

/// The sets of pairs for one column of a table.
#[derive(Clone, Copy)]
struct Column {
    /// How many pairs a set has.
    len: usize,
    /// The half sides of the box that each `from` lies in.
    shape: [f64; 3],
    /// The most that is added to each coordinate of a `to`.
    noise: f64,
}

const CUBE: Column = Column {
    len: 10_000,
    shape: [1.0; 3],
    noise: 0.1,
};

/// Records of `from`, `to` and a weight, in sets. Each set has a rotation of its own.
fn records<S: Peers>(Column { len, shape, noise }: Column) -> Vec<Weighted<S>> {
    let turns = Sequence::Random.units::<f64, 4>(2);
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

fn fields<S: Peers>(fit: Result<PointFit<Q<S>>, Error>) -> RigidTransform<S> {
    let fit = fit.unwrap();
    (fit.rotation, fit.translation, fit.rms)
}

/// What is raced for one row.
struct Contest<'a> {
    name: &'static str,
    ours: Pass<'a>,
    peer: Pass<'a>,
}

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
        Contest {
            name: "`best_fit`",
            ours: looped!(|bare| Q::<S>::best_fit(pairs(bare)).unwrap()),
            peer: looped!(|bare| S::nalgebra_best_fit(pairs(bare))),
        },
        Contest {
            name: "`best_fit`, from records",
            ours: looped!(|records| Q::<S>::best_fit(pairs_in(records)).unwrap()),
            peer: looped!(|records| S::nalgebra_best_fit(pairs_in(records))),
        },
        Contest {
            name: "`fit_points`",
            ours: looped!(|bare| fields(Q::<S>::fit_points(pairs(bare)))),
            peer: looped!(|bare| S::nalgebra_fit_points(pairs(bare))),
        },
        Contest {
            name: "`fit_points`, from records",
            ours: looped!(|records| fields(Q::<S>::fit_points(pairs_in(records)))),
            peer: looped!(|records| S::nalgebra_fit_points(pairs_in(records))),
        },
        Contest {
            name: "`fit_points_weighted`",
            ours: looped!(|records| fields(Q::<S>::fit_points_weighted(weighted(records)))),
            peer: looped!(|records| S::nalgebra_fit_weighted(weighted(records))),
        },
        Contest {
            name: "`fit_points_about`",
            ours: looped!(|bare| fields(Q::<S>::fit_points_about(pairs(bare), axis))),
            peer: looped!(|bare| S::nalgebra_fit_about(pairs(bare), axis)),
        },
        Contest {
            name: "`fit_points_about_weighted`",
            ours: looped!(|records| fields(Q::<S>::fit_points_about_weighted(
                weighted(records),
                axis
            ))),
            peer: looped!(|records| S::nalgebra_fit_about_weighted(weighted(records), axis)),
        },
    ]
}

/// The result of a contest, in nanoseconds per pair.
struct Times {
    ours: f64,
    peer: f64,
}

struct Row {
    name: &'static str,
    /// One for each column.
    times: Vec<Times>,
}

/// Adds a row of ratios for each contest, and then our own time for the two plain fits.
fn add_rows<S: Peers>(table: &mut Table, columns: &[Column]) {
    let mut rows: Vec<Row> = Vec::new();
    for &column in columns {
        let records = records::<S>(column);
        let bare: Vec<_> = records.iter().map(|&(from, to, _)| (from, to)).collect();
        let bare_sets: Vec<_> = bare.chunks(column.len).collect();
        let record_sets: Vec<_> = records.chunks(column.len).collect();

        let mut wanted = Vec::from(contests(&bare_sets, &record_sets));
        wanted.retain(|contest| table.wants(contest.name));
        if rows.is_empty() {
            let empty_row = |contest: &Contest| Row {
                name: contest.name,
                times: Vec::new(),
            };
            rows = wanted.iter().map(empty_row).collect();
        }

        let passes = wanted
            .into_iter()
            .flat_map(|contest| [contest.ours, contest.peer]);
        let times = table.race(records.len(), passes);
        let (times_by_contest, _) = times.as_chunks();
        for (row, &[ours, peer]) in rows.iter_mut().zip(times_by_contest) {
            row.times.push(Times { ours, peer });
        }
    }

    let ratio = |times: &Times| format!("{:.2}", times.ours / times.peer);
    for Row { name, times } in &rows {
        table.add(name, times.iter().map(ratio));
    }

    let our_time = |times: &Times| format!("{:.1}", times.ours);
    for Row { name, times } in &rows {
        if ["`best_fit`", "`fit_points`"].contains(name) {
            table.add(&format!("{name}, ns per pair"), times.iter().map(our_time));
        }
    }
}

pub fn by_count<S: Peers>(table: &mut Table) {
    let counts = [2, 3, 8, 100, 10_000, 1_000_000];
    add_rows::<S>(table, &counts.map(|len| Column { len, ..CUBE }));
}

pub fn by_shape<S: Peers>(table: &mut Table) {
    let plane = Column {
        shape: [1.0, 1.0, 0.0],
        noise: 1e-3,
        ..CUBE
    };
    let rod = Column {
        shape: [1.0, 0.03, 0.03],
        noise: 1e-3,
        ..CUBE
    };
    let line = Column {
        shape: [1.0, 0.0, 0.0],
        noise: 0.0,
        ..CUBE
    };
    let unrelated = Column { noise: 1e3, ..CUBE };
    add_rows::<S>(table, &[plane, rod, line, unrelated]);
}
