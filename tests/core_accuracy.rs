//! The core (the arcs, `look_at` and `align_axes`) against the oracle, and its promises that hold
//! exactly.

use rotation_arc::RotationArcExt;
use support::generate::{Case, Generator, Kind, MODERATE_KINDS, cases, normalized};
use support::measure::{self, assert_within_budget, fault};
use support::peers::Peers;
use support::*;

in_both_precisions!(
    rotation_arc_is_within_budget,
    rotation_arc_unit_is_within_budget,
    look_at_is_within_budget,
    align_axes_is_within_budget,
    the_textbook_formula_is_over_budget,
    equal_directions_give_exactly_the_identity,
    swapping_gives_exactly_the_conjugate,
    w_is_never_over_one,
    the_smallest_rotations_survive,
    rotation_arc_unit_bears_the_drift_that_it_lets_through,
    a_level_look_at_has_no_roll,
);

fn rotation_arc_is_within_budget<S: Real>() {
    assert_within_budget::<S>(measure::rotation_arc, 1, 1000);
}

fn rotation_arc_unit_is_within_budget<S: Real>() {
    assert_within_budget::<S>(measure::rotation_arc_unit, 2, 1000);
}

fn look_at_is_within_budget<S: Real>() {
    assert_within_budget::<S>(measure::look_at, 3, 400);
}

fn align_axes_is_within_budget<S: Real>() {
    assert_within_budget::<S>(measure::align_axes, 4, 300);
}

/// The suite has teeth: `normalize(a × b, |a||b| + a · b)` in the input's own precision fails it,
/// in each hard kind.
fn the_textbook_formula_is_over_budget<S: Peers>() {
    let mut generator = Generator::new(5);
    for kind in [
        Kind::NearlyParallel,
        Kind::NearlyOpposite,
        Kind::UlpsApart,
        Kind::Opposite,
        Kind::AnyLength,
    ] {
        let faults =
            (0..100)
                .map(|_| generator.case::<S>(kind))
                .filter_map(|Case { a, b, .. }| {
                    fault::<S>(&measure::as_arc(S::textbook_arc(a, b), a, b))
                });
        assert!(
            faults.count() > 25,
            "{kind:?} lets the textbook formula pass"
        );
    }
}

fn equal_directions_give_exactly_the_identity<S: Real>() {
    let mut generator = Generator::new(6);
    for _ in 0..2000 {
        let (first, second) = (
            generator.case::<S>(Kind::Parallel),
            generator.case::<S>(Kind::Parallel),
        );
        let (unit, [x, y, z]) = (normalized(first.a), wide(first.a).map(f64::abs));
        let results = [
            <[S; 4]>::rotation_arc(first.a, first.b),
            <[S; 4]>::rotation_arc_unit(unit, unit),
            <[S; 4]>::look_at(of([0.0, 0.0, z]), of([0.0, y, x])),
            <[S; 4]>::align_axes((first.a, first.b), (second.a, second.b)),
        ];
        assert_eq!(results.map(wide), [IDENTITY; 4], "{first:?}, {second:?}");
    }
}

fn swapping_gives_exactly_the_conjugate<S: Real>() {
    for Case { a, b, .. } in cases::<S>(7, 2000) {
        let (there, back) = (<[S; 4]>::rotation_arc(a, b), <[S; 4]>::rotation_arc(b, a));
        assert_eq!(back, conjugate(there), "{a:?}, {b:?}");
    }
}

/// Other people's code takes `acos(w)`.
fn w_is_never_over_one<S: Real>() {
    for Case { a, b, .. } in cases::<S>(8, 5000) {
        let [_, _, _, w] = <[S; 4]>::rotation_arc(a, b);
        assert!(w.wide() <= 1.0, "{a:?}, {b:?}");
    }
}

fn the_smallest_rotations_survive<S: Real>() {
    let angle = if S::NAME == "f32" { 1e-37 } else { 1e-139 };
    let (x, y) = (of::<S, 3>(X), of(Y));
    let halves = [
        <[S; 4]>::rotation_arc(x, of([1.0, angle, 0.0]))[2],
        <[S; 4]>::rotation_arc(x, of([-1.0, angle, 0.0]))[3],
        <[S; 4]>::rotation_arc_unit(x, of([1.0, angle, 0.0]))[2],
        <[S; 4]>::rotation_arc_unit(x, of([-1.0, angle, 0.0]))[3],
        <[S; 4]>::look_at(of([angle, 0.0, 1.0]), y)[1],
        <[S; 4]>::align_axes((x, of([1.0, angle, 0.0])), (y, y))[2],
    ];
    assert_near(halves.map(|half| half / S::of(angle)), [0.5; 6], 4.0);
}

/// Lengths just inside the debug check cost about that much accuracy, and never the half turn.
fn rotation_arc_unit_bears_the_drift_that_it_lets_through<S: Real>() {
    let mut generator = Generator::new(9);
    for &kind in MODERATE_KINDS.iter().cycle().take(3000) {
        let case = generator.case::<S>(kind);
        let (Some(a), Some(b)) = (generate::unit(case.a), generate::unit(case.b)) else {
            continue;
        };
        let [a, b] = [a, b].map(|v| {
            let length = S::of(1.0 + 9e-5 * generator.signed());
            v.map(|x| x * length)
        });
        let q = <[S; 4]>::rotation_arc_unit(a, b);
        assert!(
            measure::landing(q, a, b).max(measure::length(q)) * S::EPSILON < 3e-4,
            "{a:?}, {b:?}: {q:?}"
        );
    }
}

fn a_level_look_at_has_no_roll<S: Real>() {
    let mut generator = Generator::new(10);
    for _ in 0..1000 {
        let direction = of::<S, 3>([generator.signed(), 0.0, generator.signed()]);
        let [x, _, z, _] = wide(<[S; 4]>::look_at(direction, of(Y)));
        assert_eq!([x, z], [0.0; 2], "{direction:?}");
    }
}
