//! `rotation_arc_limited`.

use crate::any_size::assert_same_at_any_size;
use crate::common::{
    NOT_POSITIVE, ORDINARY_NUMBER, assert_identity, assert_identity_for_bad_vectors,
    parallel_cases_with_axes, radians, vector,
};
use crate::known_arcs::almost_exactly_opposite;
use rotation_arc::RotationArcExt;
use std::f64::consts::PI;
use support::exact::{Vector, rotate};
use support::generate::{Case, Generator, MODERATE_KINDS, cases};
use support::library::Library;
use support::measure::{assert_within_budget, fault};
use support::*;

in_both_precisions!(
    is_within_budget,
    is_bit_identical_to_the_whole_arc_within_the_limit,
    equal_directions_give_exactly_the_identity,
    a_missile_arrives_from_any_start,
    is_the_same_at_any_size,
);

in_every_library!(
    steering_arrives_after_133_steps,
    a_bad_vector_gives_the_identity,
    a_bad_limit_gives_the_identity,
);

fn is_within_budget<S: Real>() {
    assert_within_budget::<S>(arc_variants::limited, 43, 100);
}

fn is_bit_identical_to_the_whole_arc_within_the_limit<S: Real>() {
    for Case { a, b, .. } in cases::<S>(48, 500) {
        let arc = <[S; 4]>::rotation_arc(a, b);
        let angle = arc.rotation_angle().wide();
        let smallest_accurate_angle = 1e-37;
        let just_enough = angle * (1.0 + 4.0 * S::EPSILON) + smallest_accurate_angle;
        for max in [just_enough, PI, f64::INFINITY] {
            assert_eq!(
                bits(<[S; 4]>::rotation_arc_limited(a, b, S::of(max))),
                bits(arc),
                "{a:?}, {b:?}, {max}"
            );
        }
    }
}

#[test]
fn nearly_opposite_directions_use_the_axis_of_the_whole_arc() {
    assert_eq!(
        fault::<f64>(&arc_variants::limited(&almost_exactly_opposite())),
        None
    );
}

fn equal_directions_give_exactly_the_identity<S: Real>() {
    for (case, _) in parallel_cases_with_axes::<S>() {
        let q = <[S; 4]>::rotation_arc_limited(case.a, case.b, case.t);
        assert_eq!(wide(q), IDENTITY, "{case:?}");
    }
}

fn steering_arrives_after_133_steps<Q: Library>() {
    let mut heading = of::<Q::Scalar, 3>(Y);
    let target = of([-1146.5991, 286.2634, 0.0]);
    for step in 1..=300 {
        let turn =
            Q::rotation_arc_limited(Q::vector(heading), Q::vector(target), radians::<Q>(0.01));
        heading = of(exact::rotate(turn.xyzw(), &exact::Vector::new(heading)).floats());
        let missing = exact::Vector::new(heading).angle_to(&exact::Vector::new(target));
        assert_eq!(
            missing <= 2.0 * Q::Scalar::EPSILON,
            step >= 133,
            "step {step}: {missing} rad to go"
        );
    }
}

/// The missile must turn at its full rate, reach the target's direction, and stay there.
fn a_missile_arrives_from_any_start<S: Real>() {
    let mut generator = Generator::new(70);
    // The error of one step is the method's error plus the rounding of the new heading.
    let slack = (budget::ROTATION.limit::<S>() + 1.0) * S::EPSILON;
    for &kind in MODERATE_KINDS.iter().cycle().take(100) {
        let case @ Case { a, b, .. } = generator.case::<S>(kind);
        if !has_direction(a) || !has_direction(b) {
            continue;
        }
        let max = S::of(0.25 + 0.15 * generator.signed());
        let mut heading = Vector::new(a);
        let target = Vector::new(b);
        for step in 0..40 {
            let turn = <[S; 4]>::rotation_arc_limited(of(heading.floats()), b, max);
            let next = Vector::new(of::<S, 3>(rotate(turn, &heading).floats()));
            let to_go = heading.angle_to(&target);
            let turned = heading.angle_to(&next);
            let left = next.angle_to(&target);
            let due = to_go.min(max.wide());
            assert!(
                (turned - due).abs() <= slack,
                "step {step} turned {turned}, not {due}: {case:?}"
            );
            assert!(
                (to_go - due - left).abs() <= slack,
                "step {step} left {left} of {to_go}: {case:?}"
            );
            heading = next;
        }
        assert!(
            heading.angle_to(&target) <= 2.0 * S::EPSILON,
            "not on target: {case:?}"
        );
    }
}

fn is_the_same_at_any_size<S: Real>() {
    let max = S::of(ORDINARY_NUMBER);
    assert_same_at_any_size(|[a, b]| <[S; 4]>::rotation_arc_limited(a, b, max));
}

fn a_bad_vector_gives_the_identity<Q: Library>() {
    assert_identity_for_bad_vectors(|from, to| {
        Q::rotation_arc_limited(from, to, radians::<Q>(0.5))
    });
}

fn a_bad_limit_gives_the_identity<Q: Library>() {
    let [from, to] = [X, Y].map(vector::<Q>);
    for bad in NOT_POSITIVE {
        assert_identity(Q::rotation_arc_limited(from, to, radians::<Q>(bad)), bad);
    }
}
