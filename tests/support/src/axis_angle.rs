//! The errors of the methods on axes, angles and twists on one case, against the oracle.

use super::budget::{self, ROTATION};
use super::exact::{Rotation, Vector, big, float};
use super::generate::Case;
use super::measure::{Errors, against, against_either_sign, expect_identity, length, relative};
use super::oracle::{self, Turn};
use super::{Real, has_direction};
use rotation_arc::RotationArcExt;

pub fn from_axis_angle<S: Real>(case @ &Case { a, .. }: &Case<S>) -> Errors {
    let angle = case.signed_size(20.0);
    let q = <[S; 4]>::rotation_from_axis_angle(a, angle);
    if !has_direction(a) {
        return expect_identity(q);
    }
    against_either_sign(q, &Turn::new(&Vector::new(a), &big(angle)).rotation())
}

/// A quaternion of any length and sign, from the identity to a half turn.
pub fn quaternion<S: Real>(
    &Case {
        a: [x, y, z], d, t, ..
    }: &Case<S>,
) -> [S; 4] {
    let w = if d[1] < d[2] {
        d[0] * t
    } else {
        S::of((d[0].wide() / t.wide()).clamp(-S::MAX, S::MAX))
    };
    [x, y, z, w]
}

pub fn angle_and_axis<S: Real>(case: &Case<S>) -> Errors {
    let q = quaternion(case);
    let angle = q.rotation_angle();
    let axis = q.rotation_axis();
    if !has_direction(q) || !has_direction(case.a) {
        let is_identity = angle.wide() == 0.0 && axis.is_none();
        let error = if is_identity { 0.0 } else { f64::INFINITY };
        return vec![(budget::ANGLE, error)];
    }
    let Some([x, y, z]) = axis else {
        return vec![(ROTATION, f64::INFINITY)];
    };
    let v = Vector::new(case.a);
    let axis = Vector::new([x, y, z]);
    let exact = Turn {
        sin: v.length(),
        cos: big(q[3].wide().abs()),
        axis: v,
    }
    .angle();
    // A subnormal angle has no relative precision to keep.
    let smallest_normal = big(super::generate::shifted(
        1.0,
        S::EXPONENTS.0 + S::DIGITS - 1,
    ));
    vec![
        (
            budget::ANGLE,
            relative::<S>(&(big(angle) - &exact), &exact.clone().max(smallest_normal)),
        ),
        (
            ROTATION,
            Turn::new(&axis, &exact)
                .rotation()
                .angle_to(&Rotation::of(q))
                / S::EPSILON,
        ),
        (budget::LENGTH, length([x, y, z, S::of(0.0)])),
    ]
}

pub fn swing_twist<S: Real>(case: &Case<S>) -> Errors {
    let q = quaternion(case);
    let axis = case.b;
    let (swing, twist) = q.swing_twist(axis);
    if !has_direction(q) {
        return [expect_identity(swing), expect_identity(twist)].concat();
    }
    let whole = Rotation::of(q);
    if !has_direction(axis) {
        return [against(swing, &whole, ROTATION), expect_identity(twist)].concat();
    }
    let axis = Vector::new(axis);
    let reassembled = Rotation::of(swing)
        .after(&Rotation::of(twist))
        .angle_to(&whole)
        / S::EPSILON;
    let mut errors = vec![
        (budget::REASSEMBLED, reassembled),
        (budget::LENGTH, length(swing).max(length(twist))),
    ];
    if float(&whole.apply(&axis).unit().plus(&axis.unit()).length()) > budget::ON_THE_LINE {
        let [exact_swing, exact_twist] = oracle::swing_twist(&whole, &axis);
        let by_angle = Turn::new(&axis, &big(q.twist_angle(case.b))).rotation();
        errors.extend(
            [
                against(swing, &exact_swing, ROTATION),
                against(twist, &exact_twist, ROTATION),
            ]
            .concat(),
        );
        errors.push((ROTATION, by_angle.angle_to(&exact_twist) / S::EPSILON));
    }
    errors
}
