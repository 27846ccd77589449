//! `rotation_arc_about`.

use crate::any_size::assert_same_at_any_size;
use crate::common::{
    assert_identity, assert_identity_for_bad_vectors, bad_vectors, parallel_cases_with_axes,
    unusable_axes, vector,
};
use rotation_arc::RotationArcExt;
use support::generate::{Case, Generator, Kind, cases_of, shifted};
use support::library::Library;
use support::measure::assert_within_budget;
use support::*;

in_both_precisions!(
    is_within_budget,
    is_within_budget_however_near_a_half_turn,
    keeps_the_side_of_a_turn_just_short_of_a_half_turn,
    one_direction_at_two_lengths_gives_exactly_the_identity,
    equal_directions_give_exactly_the_identity,
    is_the_same_at_any_size,
);

in_every_library!(
    a_bad_vector_gives_the_identity,
    a_bad_axis_gives_the_identity,
);

fn is_within_budget<S: Real>() {
    assert_within_budget::<S>(arc_variants::about, 44, 200);
}

/// The formula gives zero at a half turn, and underflows near one. Where the underflow starts
/// depends on the lengths of the vectors.
fn is_within_budget_however_near_a_half_turn<S: Real>() {
    // These lengths are just outside and just inside each end of the fast path's range. One is
    // ordinary.
    let lengths = [-75, -74, 0, 49, 51].map(|exponent| shifted(1.0, exponent));
    // The gap is how much less than a half turn the angle is. It goes from 1e-9 rad down to zero.
    let gaps = (30..1100)
        .step_by(7)
        .map(|halvings| shifted(1.1, -halvings));
    for gap in gaps {
        for length in lengths {
            let from = of([0.0, length, 0.0]);
            let to = of([gap * length, -length, 0.0]);
            let q = <[S; 4]>::rotation_arc_about(from, to, of(Z));

            // It turns clockwise, by π less the gap.
            let gap_as_rounded = to[0].wide() / length;
            let expected = [0.0, 0.0, -1.0, 0.5 * gap_as_rounded];
            let error = apart(wide(q), expected);
            assert!(error <= 2.0 * S::EPSILON, "{to:?} gives {q:?}");
            assert!(measure::length(q) <= budget::LENGTH.limit::<S>(), "{q:?}");
        }
    }
}

/// However close the result is to a half turn, a step toward it must go the short way.
fn keeps_the_side_of_a_turn_just_short_of_a_half_turn<S: Real>() {
    let (lowest, _) = S::EXPONENTS;
    let least_promised = -460;
    for exponent in lowest.max(least_promised)..0 {
        for side in [1.0, -1.0] {
            let to = of([-1.0, shifted(side, exponent), 0.0]);
            let whole_rotation = <[S; 4]>::rotation_arc_about(of(X), to, of(Z));
            let step = of::<S, 4>(IDENTITY).turn_toward(whole_rotation, S::of(0.1));
            assert_rotation(step, [0.0, 0.0, side * 0.05_f64.sin(), 0.05_f64.cos()]);
        }
    }
}

fn one_direction_at_two_lengths_gives_exactly_the_identity<S: Real>() {
    let mut generator = Generator::new(400);
    for Case { a, b, .. } in cases_of::<S>(&[Kind::Parallel], 401, 200) {
        let q = <[S; 4]>::rotation_arc_about(a, b, of(generator.vector()));
        assert_eq!(wide(q), IDENTITY, "{a:?} to {b:?}");
    }
}

fn equal_directions_give_exactly_the_identity<S: Real>() {
    for (case, axis) in parallel_cases_with_axes::<S>() {
        let q = <[S; 4]>::rotation_arc_about(case.a, case.b, axis);
        assert_eq!(wide(q), IDENTITY, "{case:?}, {axis:?}");
    }
}

fn is_the_same_at_any_size<S: Real>() {
    assert_same_at_any_size(|[from, to, axis]| <[S; 4]>::rotation_arc_about(from, to, axis));
    assert_same_at_any_size(|[axis, from, to]| <[S; 4]>::rotation_arc_about(from, to, axis));
}

fn a_bad_vector_gives_the_identity<Q: Library>() {
    let axis = vector::<Q>(negated(Z));
    assert_identity_for_bad_vectors(|from, to| Q::rotation_arc_about(from, to, axis));
}

fn a_bad_axis_gives_the_identity<Q: Library>() {
    let [from, to] = [[1.0, 2.0, 3.0], negated(X)].map(vector::<Q>);
    for axis in bad_vectors::<Q>() {
        assert_identity(Q::rotation_arc_about(from, to, axis), axis);
    }
    let [x, y] = [X, Y].map(vector::<Q>);
    for axis in unusable_axes::<Q>() {
        assert_identity(Q::rotation_arc_about(x, y, axis), axis);
    }
}
