//! `rotation_angle` and `rotation_axis`.

use crate::any_size::{assert_same_at_any_size, quaternion, turn};
use crate::common::{
    assert_ignores_sign_and_length, bad_quaternions, full_turn_less_one_radian,
    half_turns_of_both_signs,
};
use rotation_arc::RotationArcExt;
use support::budget::ANGLE;
use support::generate::shifted;
use support::library::Library;
use support::measure::assert_within_budget;
use support::*;

in_both_precisions!(
    are_within_budget,
    sign_and_length_do_not_change_the_result,
    both_signs_of_a_half_turn_have_the_same_axis,
    a_small_angle_keeps_its_digits_at_any_size,
    the_angle_is_the_same_at_any_size,
);

in_every_library!(
    known_answers,
    an_angle_over_a_half_turn_is_measured_the_short_way,
    a_bad_quaternion_is_treated_as_the_identity,
);

fn angle<Q: Library>(q: Q) -> Q::Scalar {
    Q::in_radians(q.rotation_angle())
}

fn are_within_budget<S: Real>() {
    assert_within_budget::<S>(axis_angle::angle_and_axis, 46, 100);
}

fn known_answers<Q: Library>() {
    let precise = 4.0 * Q::Scalar::EPSILON;
    let rows = [
        ("w just over 1", [0.0, 0.0, 0.0, 1.0000001], 0.0, precise),
        ("a tiny angle", [1e-9, 0.0, 0.0, 1.0], 2e-9, precise),
        (
            "negative w",
            [0.00987652, -0.999836, 0.0107603, -0.0107399],
            3.120112448175878,
            precise,
        ),
        (
            "drifted to length 1.0004",
            [0.0, 0.0, 0.6075659, 0.7947468],
            1.3054048,
            2e-7,
        ),
    ];
    for (kind, q, expected, tolerance) in rows {
        let angle = angle(Q::quaternion(of(q))).wide();
        assert!(
            approx::relative_eq!(angle, expected, epsilon = 0.0, max_relative = tolerance),
            "{kind}: {angle}"
        );
    }
    let axes = [0, 1, 3].map(|row| {
        Q::quaternion(of(rows[row].1))
            .rotation_axis()
            .map(Q::xyz)
            .map(wide)
    });
    assert_eq!(axes, [None, Some(X), Some(Z)]);
}

fn an_angle_over_a_half_turn_is_measured_the_short_way<Q: Library>() {
    let q = full_turn_less_one_radian::<Q>();
    assert_near([angle(q)], [1.0], 4.0);
    assert_eq!(q.rotation_axis().map(Q::xyz), Some(of(negated(Y))));
}

fn sign_and_length_do_not_change_the_result<S: Real>() {
    assert_ignores_sign_and_length(|q: [S; 4], _| {
        (bits([q.rotation_angle()]), q.rotation_axis().map(bits))
    });
}

fn both_signs_of_a_half_turn_have_the_same_axis<S: Real>() {
    for [one_sign, the_other] in half_turns_of_both_signs::<S>() {
        assert_eq!(one_sign.rotation_axis(), the_other.rotation_axis());
    }
}

fn a_small_angle_keeps_its_digits_at_any_size<S: Real>() {
    let (lowest, _) = S::EXPONENTS;
    let least_normal = lowest + S::DIGITS + 1;
    for exponent in least_normal..-S::DIGITS {
        let q = of::<S, 4>([shifted(0.7, exponent), 0.0, 0.0, 1.0]);
        let error = q.rotation_angle().wide() / (2.0 * q[0].wide()) - 1.0;
        assert!(error.abs() <= ANGLE.limit::<S>() * S::EPSILON, "{q:?}");
    }
}

fn the_angle_is_the_same_at_any_size<S: Real>() {
    assert_same_at_any_size(|[v]| turn::<S>(quaternion(v).rotation_angle()));
}

fn a_bad_quaternion_is_treated_as_the_identity<Q: Library>() {
    for q in bad_quaternions::<Q>() {
        assert_eq!(angle(q).wide(), 0.0, "{:?}", q.xyzw());
        assert_eq!(q.rotation_axis().map(Q::xyz), None, "{:?}", q.xyzw());
    }
}
