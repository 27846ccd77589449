//! How our own time depends on the input's kind and size.

use crate::Table;
use crate::input::{COUNT, Lie, vectors};
use crate::race::{Pass, filling, looped};
use rotation_arc::RotationArcExt;
use std::hint::black_box;
use support::peers::{Peers, Q};
use support::{Y, Z, of};

/// The time for each kind of input, divided by the time for random directions.
pub fn hard<S: Peers>(table: &mut Table) {
    use Lie::*;
    let inputs = [
        Random,
        NearlyParallel,
        NearlyOpposite,
        Machined,
        SomeDegenerate,
        Opposite,
    ]
    .map(Lie::directions::<S>);
    let y = black_box(of::<S, 3>(Y));
    let mut row = |name, pass: &dyn for<'a> Fn(&'a [[S; 3]]) -> Pass<'a>| {
        if table.wants(name) {
            let times = table.race(COUNT, inputs.iter().map(|to| pass(to)));
            table.add(
                name,
                times[1..]
                    .iter()
                    .map(|time| format!("{:.1}", time / times[0])),
            );
        }
    };
    row("`rotation_arc`", &|to| {
        looped!(|to| Q::<S>::rotation_arc(y, to))
    });
    row("`look_at`", &|to| looped!(|to| Q::<S>::look_at(to, y)));
    row("`rotation_arc_each`", &|to| {
        filling(COUNT, move |out| {
            Q::<S>::rotation_arc_each(y, to, out).unwrap()
        })
    });
    for (name, aim) in [
        ("`Aim::at_each`", Q::<S>::aim(y)),
        ("`Aim::at_each`, upright", Q::<S>::aim(y).upright(of(Z), y)),
    ] {
        row(name, &|to| {
            filling(COUNT, move |out| aim.at_each(to, out).unwrap())
        });
    }
    row("`look_at_each`", &|to| {
        filling(COUNT, move |out| Q::<S>::look_at_each(to, y, out).unwrap())
    });
}

/// Nanoseconds per element, by the length of the slice.
pub fn lengths<S: Peers>(table: &mut Table) {
    let cells = [1, 7, 8, 16, 100, COUNT, 10_000_000].map(|len| {
        let count = len.max(COUNT);
        let (a, b) = (vectors::<S>(1, count), vectors::<S>(2, count));
        let pass = filling(count, |out| {
            for ((a, b), out) in a.chunks(len).zip(b.chunks(len)).zip(out.chunks_mut(len)) {
                Q::<S>::rotation_arc_pairs(black_box(a), b, out).unwrap();
            }
        });
        format!("{:.1}", table.race(count, [pass])[0])
    });
    table.add("`rotation_arc_pairs`", cells);
}
