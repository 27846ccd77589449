//! `rotation_arc_scaled`.

use crate::any_size::assert_same_at_any_size;
use crate::common::{
    NOT_FINITE, ORDINARY_NUMBER, assert_identity, assert_identity_for_bad_vectors,
    parallel_cases_with_axes, vector,
};
use crate::known_arcs::almost_exactly_opposite;
use rotation_arc::RotationArcExt;
use support::library::Library;
use support::measure::{assert_within_budget, fault};
use support::*;

in_both_precisions!(
    is_within_budget,
    equal_directions_give_exactly_the_identity,
    is_the_same_at_any_size,
    the_largest_fraction_of_a_wide_arc_is_about_its_axis,
);

in_every_library!(
    the_largest_fraction_rotates_about_the_same_axis,
    a_bad_vector_gives_the_identity,
    a_bad_fraction_gives_the_identity,
);

fn is_within_budget<S: Real>() {
    assert_within_budget::<S>(arc_variants::scaled, 42, 100);
}

#[test]
fn nearly_opposite_directions_use_the_axis_of_the_whole_arc() {
    assert_eq!(
        fault::<f64>(&arc_variants::scaled(&almost_exactly_opposite())),
        None
    );
}

fn equal_directions_give_exactly_the_identity<S: Real>() {
    for (case, _) in parallel_cases_with_axes::<S>() {
        let q = <[S; 4]>::rotation_arc_scaled(case.a, case.b, case.t);
        assert_eq!(wide(q), IDENTITY, "{case:?}");
    }
}

fn is_the_same_at_any_size<S: Real>() {
    let fraction = S::of(ORDINARY_NUMBER);
    assert_same_at_any_size(|[a, b]| <[S; 4]>::rotation_arc_scaled(a, b, fraction));
}

/// The largest fraction is valid input, although its angle overflows.
fn the_largest_fraction_rotates_about_the_same_axis<Q: Library>() {
    let q = Q::rotation_arc_scaled(vector::<Q>(X), vector::<Q>(Y), Real::of(Q::Scalar::MAX));
    let [x, y, z, w] = wide(q.xyzw());
    assert_near::<Q::Scalar, 3>(of([x, y, z.hypot(w)]), Z, 2.0);
}

/// The product of the half angle and the fraction can overflow only if the arc is over 2 rad.
fn the_largest_fraction_of_a_wide_arc_is_about_its_axis<S: Real>() {
    for fraction in [S::MAX, 0.7 * S::MAX, -0.7 * S::MAX] {
        let q = <[S; 4]>::rotation_arc_scaled(of(X), of([-1.0, 0.1, 0.0]), S::of(fraction));
        let [x, y, z, w] = wide(q);
        assert_near::<S, 3>(of([x, y, z.hypot(w)]), Z, 2.0);
    }
}

fn a_bad_vector_gives_the_identity<Q: Library>() {
    assert_identity_for_bad_vectors(|from, to| Q::rotation_arc_scaled(from, to, Real::of(0.5)));
}

fn a_bad_fraction_gives_the_identity<Q: Library>() {
    let [from, to] = [X, Y].map(vector::<Q>);
    for bad in NOT_FINITE {
        assert_identity(Q::rotation_arc_scaled(from, to, Real::of(bad)), bad);
    }
}
