//! `rotation_arc_unit`. Its check of the lengths in a debug build is tested in `tests/builds`.

use crate::common::{assert_keeps_smallest_angle, pairs_of_parallel_cases, unit_vector};
use crate::known_arcs::known_arcs;
use rotation_arc::RotationArcExt;
use support::generate::{Generator, MODERATE_KINDS, normalized};
use support::library::Library;
use support::measure::assert_within_budget;
use support::*;

in_both_precisions!(
    is_within_budget,
    equal_directions_give_exactly_the_identity,
    equal_vectors_of_nearly_unit_length_give_exactly_the_identity,
    the_smallest_angle_is_not_lost,
    tolerates_the_lengths_that_its_debug_check_accepts,
);

in_every_library!(known_answers, equal_vectors_give_the_identity_bit_for_bit);

fn is_within_budget<S: Real>() {
    assert_within_budget::<S>(measure::rotation_arc_unit, 2, 1000);
}

fn known_answers<Q: Library>() {
    for (_, _, from, to, _) in known_arcs::<Q::Scalar>() {
        let [from, to] = [from, to].map(unit_vector::<Q>);
        Q::rotation_arc_unit(from, to).assert_maps(from, to);
    }
}

fn equal_directions_give_exactly_the_identity<S: Real>() {
    for [case, _] in pairs_of_parallel_cases::<S>() {
        let unit = normalized(case.a);
        assert_eq!(
            wide(<[S; 4]>::rotation_arc_unit(unit, unit)),
            IDENTITY,
            "{unit:?}"
        );
    }
}

fn equal_vectors_give_the_identity_bit_for_bit<Q: Library>() {
    let v = Q::vector(normalized(of([5.0; 3])));
    let q = Q::rotation_arc_unit(v, v);
    assert_eq!(bits(q.xyzw()), bits(IDENTITY));
    q.assert_maps(v, v);
}

/// The lengths are as far from 1 as they can be after normalising.
fn equal_vectors_of_nearly_unit_length_give_exactly_the_identity<S: Real>() {
    for epsilons in -3..=3 {
        let v = of([0.0, 1.0 + f64::from(epsilons) * S::EPSILON, 0.0]);
        assert_eq!(wide(<[S; 4]>::rotation_arc_unit(v, v)), IDENTITY, "{v:?}");
    }
}

fn the_smallest_angle_is_not_lost<S: Real>() {
    let from_x = |to| <[S; 4]>::rotation_arc_unit(of(X), of(to));
    assert_keeps_smallest_angle(|angle| from_x([1.0, angle, 0.0])[2]);
    assert_keeps_smallest_angle(|angle| from_x([-1.0, angle, 0.0])[3]);
}

/// The debug check accepts lengths that are slightly off 1. The angular error must then be of about
/// the same size as the error in the lengths, even near a half turn.
fn tolerates_the_lengths_that_its_debug_check_accepts<S: Real>() {
    const LENGTH_ERROR: f64 = 9e-5;
    const ALLOWED_ERROR: f64 = 3e-4;
    let mut generator = Generator::new(9);
    for &kind in MODERATE_KINDS.iter().cycle().take(3000) {
        let case = generator.case::<S>(kind);
        let (Some(a), Some(b)) = (generate::unit(case.a), generate::unit(case.b)) else {
            continue;
        };
        let [a, b] = [a, b].map(|v| {
            let length = S::of(1.0 + LENGTH_ERROR * generator.signed());
            v.map(|x| x * length)
        });
        let q = <[S; 4]>::rotation_arc_unit(a, b);
        let epsilons = measure::angular_error(q, a, b).max(measure::length(q));
        assert!(epsilons * S::EPSILON < ALLOWED_ERROR, "{a:?}, {b:?}: {q:?}");
    }
}
