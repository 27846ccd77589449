//! `swing_twist` and `twist_angle`.

use crate::any_size::{assert_same_at_any_size, quaternion, turn};
use crate::common::{
    assert_identity, assert_ignores_sign_and_length, bad_quaternions, full_turn_less_one_radian,
    half_turns_of_both_signs, parallel_cases_with_axes, unusable_axes, vector,
};
use rotation_arc::RotationArcExt;
use std::f64::consts::{FRAC_1_SQRT_2 as ROOT_HALF, PI};
use support::generate::{Case, Kind};
use support::library::Library;
use support::measure::assert_within_budget;
use support::*;

in_both_precisions!(
    are_within_budget,
    the_twist_of_a_half_turn_is_plus_pi,
    a_half_turn_swing_has_no_twist,
    a_part_that_is_missing_is_the_identity,
    a_rotation_about_the_axis_has_exactly_no_swing,
    sign_and_length_do_not_change_the_result,
    both_signs_of_a_half_turn_have_the_same_parts,
    are_the_same_at_any_size,
);

in_every_library!(
    a_twist_over_a_half_turn_is_negative,
    a_bad_or_perpendicular_axis_gives_no_twist,
    a_bad_quaternion_is_treated_as_the_identity,
);

fn are_within_budget<S: Real>() {
    assert_within_budget::<S>(axis_angle::swing_twist, 47, 100);
}

fn the_twist_of_a_half_turn_is_plus_pi<S: Real>() {
    for q in [
        [0.0, 1.0, 0.0, 0.0],
        [0.0, -1.0, 0.0, 0.0],
        [0.6, -0.8, 0.0, 0.0],
        [0.0, -1.0, 0.0, 1e-30],
    ] {
        assert_eq!(of::<S, 4>(q).twist_angle(of(Y)), S::of(PI), "{q:?}");
    }
}

fn a_half_turn_swing_has_no_twist<S: Real>() {
    let q = of::<S, 4>([2.0, -1.0, 2.0, 0.0]);
    let axis = of([1.0, 4.0, 1.0]);
    let (swing, twist) = q.swing_twist(axis);
    assert_near(swing, [2.0 / 3.0, -1.0 / 3.0, 2.0 / 3.0, 0.0], 1.0);
    assert_eq!((wide(twist), q.twist_angle(axis).wide()), (IDENTITY, 0.0));
}

fn a_part_that_is_missing_is_the_identity<S: Real>() {
    for Case { a, t, .. } in generate::cases_of::<S>(&[Kind::Ordinary], 51, 1000) {
        let [about_x, about_y, about_a] =
            [of(X), of(Y), a].map(|axis| <[S; 4]>::rotation_from_axis_angle(axis, t * S::of(3.0)));
        let (_, twist) = about_x.swing_twist(of(Y));
        let (swing, _) = about_y.swing_twist(of(Y));
        assert_eq!([wide(swing), wide(twist)], [IDENTITY; 2]);

        // A slanted axis causes rounding error, but `w` must not exceed 1, so that `acos(w)` is not
        // NaN.
        let ([.., swing_w], _) = about_a.swing_twist(a);
        assert!(swing_w.wide() <= 1.0, "{about_a:?} about {a:?}");
    }
}

fn a_rotation_about_the_axis_has_exactly_no_swing<S: Real>() {
    for (case, _) in parallel_cases_with_axes::<S>() {
        let [x, y, z] = case.a;
        let (swing, _) = [x, y, z, case.t].swing_twist(case.b);
        assert_eq!(wide(swing), IDENTITY, "{case:?}");
    }
}

fn a_twist_over_a_half_turn_is_negative<Q: Library>() {
    let twist = full_turn_less_one_radian::<Q>().twist_angle(vector::<Q>(Y));
    assert_near([Q::in_radians(twist)], [-1.0], 4.0);
}

fn sign_and_length_do_not_change_the_result<S: Real>() {
    assert_ignores_sign_and_length(|q: [S; 4], axis| {
        let (swing, twist) = q.swing_twist(axis);
        (bits(swing), bits(twist), bits([q.twist_angle(axis)]))
    });
}

fn both_signs_of_a_half_turn_have_the_same_parts<S: Real>() {
    for [one_sign, the_other] in half_turns_of_both_signs::<S>() {
        assert_eq!(one_sign.swing_twist(of(Y)), the_other.swing_twist(of(Y)));
    }
}

fn are_the_same_at_any_size<S: Real>() {
    assert_same_at_any_size(|[v, axis]| turn::<S>(quaternion(v).twist_angle(axis)));
    assert_same_at_any_size(|[v, axis]| quaternion::<S>(v).swing_twist(axis).0);
    assert_same_at_any_size(|[v, axis]| quaternion::<S>(v).swing_twist(axis).1);
}

fn a_bad_or_perpendicular_axis_gives_no_twist<Q: Library>() {
    let q = Q::quaternion(of([0.0, 0.0, -3.0, -3.0]));
    for axis in unusable_axes::<Q>() {
        let (swing, twist) = q.swing_twist(axis);
        assert_near(swing.xyzw(), [0.0, 0.0, ROOT_HALF, ROOT_HALF], 1.0);
        assert_identity(twist, axis);
        assert_eq!(Q::in_radians(q.twist_angle(axis)).wide(), 0.0, "{axis:?}");
    }
}

fn a_bad_quaternion_is_treated_as_the_identity<Q: Library>() {
    let axis = vector::<Q>([1.0, 2.0, 3.0]);
    for q in bad_quaternions::<Q>() {
        let (swing, twist) = q.swing_twist(axis);
        assert_identity(swing, q.xyzw());
        assert_identity(twist, q.xyzw());
        assert_eq!(
            Q::in_radians(q.twist_angle(axis)).wide(),
            0.0,
            "{:?}",
            q.xyzw()
        );
    }
}
