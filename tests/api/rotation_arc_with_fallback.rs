//! `rotation_arc_with_fallback`.

use crate::any_size::assert_same_at_any_size;
use crate::common::{
    assert_identity_for_bad_vectors, parallel_cases_with_axes, unusable_axes, vector,
};
use rotation_arc::RotationArcExt;
use support::library::Library;
use support::measure::assert_within_budget;
use support::*;

in_both_precisions!(
    is_within_budget,
    the_fallback_applies_only_within_four_epsilons_of_opposite,
    equal_directions_give_exactly_the_identity,
    is_the_same_at_any_size,
);

in_every_library!(a_bad_vector_gives_the_identity, a_bad_axis_is_ignored);

fn is_within_budget<S: Real>() {
    assert_within_budget::<S>(arc_variants::with_fallback, 40, 300);
}

fn the_fallback_applies_only_within_four_epsilons_of_opposite<S: Real>() {
    let turn = |gap: f64| {
        <[S; 4]>::rotation_arc_with_fallback(
            of(X),
            of([-1.0, gap * S::EPSILON, 0.0]),
            of([7.0, 1.0, 0.0]),
        )
    };
    assert_eq!([turn(0.0), turn(4.0)].map(wide), [[0.0, 1.0, 0.0, 0.0]; 2]);
    assert_near(turn(4.25), [0.0, 0.0, 1.0, 2.125 * S::EPSILON], 1.0);
}

fn equal_directions_give_exactly_the_identity<S: Real>() {
    for (case, axis) in parallel_cases_with_axes::<S>() {
        let q = <[S; 4]>::rotation_arc_with_fallback(case.a, case.b, axis);
        assert_eq!(wide(q), IDENTITY, "{case:?}, {axis:?}");
    }
}

fn is_the_same_at_any_size<S: Real>() {
    assert_same_at_any_size(|[a, axis]| <[S; 4]>::rotation_arc_with_fallback(a, negated(a), axis));
}

fn a_bad_vector_gives_the_identity<Q: Library>() {
    let axis = vector::<Q>(negated(Z));
    assert_identity_for_bad_vectors(|from, to| Q::rotation_arc_with_fallback(from, to, axis));
}

fn a_bad_axis_is_ignored<Q: Library>() {
    let [from, to] = [X, negated(X)].map(vector::<Q>);
    for axis in unusable_axes::<Q>() {
        let q = Q::rotation_arc_with_fallback(from, to, axis);
        assert_eq!(q.xyzw(), Q::rotation_arc(from, to).xyzw(), "{axis:?}");
    }
}
