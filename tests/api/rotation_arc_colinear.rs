//! `rotation_arc_colinear`.

use crate::any_size::assert_same_at_any_size;
use crate::common::{assert_identity_for_bad_vectors, parallel_cases_with_axes};
use rotation_arc::RotationArcExt;
use std::f64::consts::FRAC_1_SQRT_2 as ROOT_HALF;
use support::generate::{Case, Kind, cases_of, cross, shifted};
use support::library::Library;
use support::measure::{assert_cases_within_budget, assert_within_budget};
use support::*;

in_both_precisions!(
    is_within_budget,
    breaks_the_closest_ties_exactly,
    opposite_directions_give_exactly_the_identity,
    is_the_same_at_any_size,
);

in_every_library!(a_bad_vector_gives_the_identity);

fn is_within_budget<S: Real>() {
    assert_within_budget::<S>(arc_variants::colinear, 41, 300);
}

/// In the dot product, the two large terms cancel, so the smallest possible term decides the sign.
fn breaks_the_closest_ties_exactly<S: Real>() {
    let tiny = shifted(1.0, S::EXPONENTS.0);
    for (last, sign) in [(tiny, 1.0), (0.0, 1.0), (-tiny, -1.0)] {
        let q = <[S; 4]>::rotation_arc_colinear(
            of([S::MAX, tiny, S::MAX]),
            of([S::MAX, last, -S::MAX]),
        );
        assert_near(q, [0.0, sign * ROOT_HALF, 0.0, ROOT_HALF], 2.0);
    }
}

#[test]
fn takes_the_nearer_end_where_the_rounded_dot_product_has_the_wrong_sign() {
    let nearly_perpendicular = |case: Case<f64>| Case {
        b: cross(case.a, case.c),
        ..case
    };
    let cases = cases_of(&[Kind::Ordinary], 402, 1000).map(nearly_perpendicular);
    assert_cases_within_budget(arc_variants::colinear, cases);
}

fn opposite_directions_give_exactly_the_identity<S: Real>() {
    for (case, _) in parallel_cases_with_axes::<S>() {
        let q = <[S; 4]>::rotation_arc_colinear(case.a, negated(case.b));
        assert_eq!(wide(q), IDENTITY, "{case:?}");
    }
}

fn is_the_same_at_any_size<S: Real>() {
    assert_same_at_any_size(|[a, b]| <[S; 4]>::rotation_arc_colinear(a, b));
}

fn a_bad_vector_gives_the_identity<Q: Library>() {
    assert_identity_for_bad_vectors(Q::rotation_arc_colinear);
}
