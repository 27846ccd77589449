//! Choices between two answers, on input for which a rounded product would choose the wrong one.

use rotation_arc::RotationArcExt;
use support::generate::{Case, Generator, Kind, cases_of, cross, dot, normalized, shifted};
use support::measure::{assert_cases_within_budget, fault};
use support::*;

in_both_precisions!(
    about_gives_exactly_the_identity_for_one_direction_at_two_lengths,
    about_keeps_the_side_of_a_turn_just_short_of_a_half_turn,
    a_half_turn_has_one_axis_for_both_of_its_signs,
    align_axes_keeps_a_tiny_roll,
    the_unit_arc_between_equal_vectors_is_exactly_the_identity,
);

fn about_gives_exactly_the_identity_for_one_direction_at_two_lengths<S: Real>() {
    let mut generator = Generator::new(400);
    for Case { a, b, .. } in cases_of::<S>(&[Kind::Parallel], 401, 200) {
        let q = <[S; 4]>::rotation_arc_about(a, b, of(generator.vector()));
        assert_eq!(wide(q), IDENTITY, "{a:?} to {b:?}");
    }
}

/// However little is missing, a step toward the result must go the short way.
fn about_keeps_the_side_of_a_turn_just_short_of_a_half_turn<S: Real>() {
    let (lowest, _) = S::EXPONENTS;
    let least_promised = -460;
    for exponent in lowest.max(least_promised)..0 {
        for side in [1.0, -1.0] {
            let to = of([-1.0, shifted(side, exponent), 0.0]);
            let whole_turn = <[S; 4]>::rotation_arc_about(of(X), to, of(Z));
            let step = of::<S, 4>(IDENTITY).turn_toward(whole_turn, S::of(0.1));
            assert_rotation(step, [0.0, 0.0, side * 0.05_f64.sin(), 0.05_f64.cos()]);
        }
    }
}

fn a_half_turn_has_one_axis_for_both_of_its_signs<S: Real>() {
    for axis in [X, Y, Z, [0.0, 0.6, -0.8]].map(of::<S, 3>) {
        let half_turn = |[x, y, z]: [S; 3]| [x, y, z, S::of(0.0)];
        let [one_sign, the_other] = [axis, negated(axis)].map(half_turn);
        assert_eq!(one_sign.rotation_axis(), the_other.rotation_axis());
        assert_eq!(one_sign.swing_twist(of(Y)), the_other.swing_twist(of(Y)));
    }
}

/// The first pair alone would be the identity.
fn align_axes_keeps_a_tiny_roll<S: Real>() {
    let roll = 1e-9;
    let q = <[S; 4]>::align_axes((of(Z), of(Z)), (of(Y), of([-roll, 1.0, 0.0])));
    assert!((q[2].wide() / (0.5 * roll) - 1.0).abs() < 1e-6, "{q:?}");

    let q = <[S; 4]>::align_axes((of(X), of(X)), (of(Y), of([0.0, 1.0, roll])));
    assert!((q[0].wide() / (0.5 * roll) - 1.0).abs() < 1e-6, "{q:?}");
}

/// Their lengths are as far from 1 as normalising leaves them.
fn the_unit_arc_between_equal_vectors_is_exactly_the_identity<S: Real>() {
    for epsilons in -3..=3 {
        let v = of([0.0, 1.0 + f64::from(epsilons) * S::EPSILON, 0.0]);
        assert_eq!(wide(<[S; 4]>::rotation_arc_unit(v, v)), IDENTITY, "{v:?}");
    }
}

#[test]
fn colinear_takes_the_nearer_end_where_the_rounded_product_points_to_the_other() {
    let at_right_angles_but_for_rounding = |case: Case<f64>| Case {
        b: cross(case.a, case.c),
        ..case
    };
    let cases = cases_of(&[Kind::Ordinary], 402, 1000).map(at_right_angles_but_for_rounding);
    assert_cases_within_budget(family::colinear, cases);
}

#[test]
fn turn_toward_goes_the_short_way_where_the_rounded_product_points_the_other() {
    for Case { a, c, d, t, .. } in cases_of::<f64>(&[Kind::Ordinary], 402, 1000) {
        let current = normalized([a[0], a[1], a[2], t]);
        let other = [c[0], c[1], c[2], d[0]];
        let along = dot(current, other);
        let a_half_turn_away = [0, 1, 2, 3].map(|i| other[i] - along * current[i]);
        let errors = aim::turn_from(current, a_half_turn_away, 0.5);
        assert_eq!(fault::<f64>(&errors), None);
    }
}

/// In units of the smallest float, the products are 0.6, 0.6 and −1.4. Rounded, they add up to 1.
#[test]
fn continuous_with_is_not_misled_by_products_that_underflow() {
    let q = normalized([0.3, 0.3, -0.7, 0.57]);
    let previous = [2.0, 2.0, 2.0, 0.0].map(|x| shifted(x, <f64 as Real>::EXPONENTS.0));
    assert_eq!(q.continuous_with(previous), negated(q));
}
