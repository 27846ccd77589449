//! `rotation_arc` and `try_rotation_arc`.

use crate::any_size::assert_same_at_any_size;
use crate::common::{
    assert_components, assert_error_names, assert_identity_for_bad_vectors,
    assert_keeps_smallest_angle, bad_vectors, good_vectors, pairs_of_parallel_cases, unit_vector,
    vector,
};
use crate::known_arcs::known_arcs;
use rotation_arc::RotationArcExt;
use support::generate::{Case, Generator, Kind, cases, normalized};
use support::library::Library;
use support::measure::{assert_within_budget, fault};
use support::peers::Peers;
use support::*;

in_both_precisions!(
    is_within_budget,
    the_textbook_formula_is_over_budget,
    equal_directions_give_exactly_the_identity,
    swapping_gives_exactly_the_conjugate,
    w_is_never_over_one,
    the_smallest_angle_is_not_lost,
    is_the_same_at_any_size,
);

in_every_library!(
    known_answers,
    equal_vectors_give_the_identity_bit_for_bit,
    a_bad_vector_gives_the_identity,
    try_rotation_arc_names_the_argument_and_the_cause,
);

fn is_within_budget<S: Real>() {
    assert_within_budget::<S>(measure::rotation_arc, 1, 1000);
}

/// This shows that the suite can detect errors. The formula `normalize(a × b, |a||b| + a · b)`,
/// computed in the input's own precision, is over budget on each hard kind of input.
fn the_textbook_formula_is_over_budget<S: Peers>() {
    let mut generator = Generator::new(5);
    for kind in [
        Kind::NearlyParallel,
        Kind::NearlyOpposite,
        Kind::UlpsApart,
        Kind::Opposite,
        Kind::AnyLength,
    ] {
        let cases = (0..100).map(|_| generator.case::<S>(kind));
        let errors = cases.map(|Case { a, b, .. }| measure::as_arc(S::textbook_arc(a, b), a, b));
        let faults = errors.filter_map(|errors| fault::<S>(&errors));
        assert!(
            faults.count() > 25,
            "{kind:?} lets the textbook formula pass"
        );
    }
}

fn known_answers<Q: Library>() {
    let tolerance = if Q::Scalar::NAME == "f32" {
        Q::Scalar::EPSILON
    } else {
        budget::VECTOR_PART.limit::<f64>() * f64::EPSILON
    };
    for (kind, _, from, to, expected) in known_arcs::<Q::Scalar>() {
        let q = Q::rotation_arc(vector::<Q>(from), vector::<Q>(to));
        assert_components(kind, q, expected, tolerance);
        q.assert_maps(unit_vector::<Q>(from), unit_vector::<Q>(to));
    }
}

fn equal_directions_give_exactly_the_identity<S: Real>() {
    for [case, _] in pairs_of_parallel_cases::<S>() {
        assert_eq!(
            wide(<[S; 4]>::rotation_arc(case.a, case.b)),
            IDENTITY,
            "{case:?}"
        );
    }
}

fn equal_vectors_give_the_identity_bit_for_bit<Q: Library>() {
    let v = Q::vector(normalized(of([5.0; 3])));
    let q = Q::rotation_arc(v, v);
    assert_eq!(bits(q.xyzw()), bits(IDENTITY));
    q.assert_maps(v, v);
}

fn swapping_gives_exactly_the_conjugate<S: Real>() {
    for Case { a, b, .. } in cases::<S>(7, 2000) {
        let there = <[S; 4]>::rotation_arc(a, b);
        let back = <[S; 4]>::rotation_arc(b, a);
        assert_eq!(back, conjugate(there), "{a:?}, {b:?}");
    }
}

/// Callers may compute `acos(w)`, which is NaN if `w` is over 1.
fn w_is_never_over_one<S: Real>() {
    for Case { a, b, .. } in cases::<S>(8, 5000) {
        let [_, _, _, w] = <[S; 4]>::rotation_arc(a, b);
        assert!(w.wide() <= 1.0, "{a:?}, {b:?}");
    }
}

fn the_smallest_angle_is_not_lost<S: Real>() {
    assert_keeps_smallest_angle(|angle| <[S; 4]>::rotation_arc(of(X), of([1.0, angle, 0.0]))[2]);
    assert_keeps_smallest_angle(|angle| <[S; 4]>::rotation_arc(of(X), of([-1.0, angle, 0.0]))[3]);
}

fn is_the_same_at_any_size<S: Real>() {
    assert_same_at_any_size(|[a, b]| <[S; 4]>::rotation_arc(a, b));
    assert_same_at_any_size(|[a]| <[S; 4]>::rotation_arc(a, negated(a)));
}

fn a_bad_vector_gives_the_identity<Q: Library>() {
    assert_identity_for_bad_vectors(Q::rotation_arc);
}

fn try_rotation_arc_names_the_argument_and_the_cause<Q: Library>() {
    for bad in bad_vectors::<Q>() {
        assert_error_names(Q::try_rotation_arc(bad, bad), "from", bad);
        for good in good_vectors::<Q>() {
            assert_error_names(Q::try_rotation_arc(bad, good), "from", bad);
            assert_error_names(Q::try_rotation_arc(good, bad), "to", bad);
        }
    }
}
