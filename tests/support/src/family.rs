//! The error of each of the family on one case, against the oracle. The family is the partial and
//! constrained arcs, and the methods on axes, angles and twists.

use super::budget::{self, FAMILY};
use super::exact::{Big, Rotation, Vector, big, float};
use super::generate::Case;
use super::measure::{
    Errors, against, as_arc, expect_identity, first_pair_only, length, relative, undecided,
    with_growth,
};
use super::oracle::{self, Turn};
use super::{Real, has_direction, negated};
use rotation_arc::RotationArcExt;

/// As `against`, for the two constructors whose `w` may be negative.
pub fn against_either_sign<S: Real>(q: [S; 4], exact: &Rotation) -> Errors {
    against(
        if q[3].wide() < 0.0 { negated(q) } else { q },
        exact,
        FAMILY,
    )
}

/// The exact arc. A half turn goes either way round, so it takes the sense of our own whole arc.
/// For directions that may count as opposite, any perpendicular will do, so it takes the one
/// nearest that arc's axis.
fn exact_arc<S: Real>(from: [S; 3], to: [S; 3]) -> Turn {
    let (mut turn, [x, y, z, _]) = (
        oracle::arc(&Vector::new(from), &Vector::new(to)),
        <[S; 4]>::rotation_arc(from, to),
    );
    if turn.cos < turn.sin && undecided(&Vector::new(from), &Vector::new(to)) {
        turn.axis = Vector::new([x, y, z]).across(&Vector::new(from));
    } else if turn.cos == Big::ZERO && turn.axis.dot(&Vector::new([x, y, z])) < Big::ZERO {
        turn.axis = turn.axis.times(&big(-1.0));
    }
    turn
}

pub fn with_fallback<S: Real>(&Case { a, b, c: axis, .. }: &Case<S>) -> Errors {
    let q = <[S; 4]>::rotation_arc_with_fallback(a, b, axis);
    if [a, b, axis].into_iter().all(has_direction) {
        let (from, axis) = (Vector::new(a), Vector::new(axis));
        // In units of the tolerance. Either answer will do for a gap that is 1 to within our
        // rounding.
        let gap = from.angle_to(&Vector::new(negated(b))) / (4.0 * S::EPSILON);
        if (gap - 1.0).abs() < 1e-14 || gap < 1.0 && undecided(&from, &axis) {
            return first_pair_only(
                q,
                a,
                if q[3].wide() == 0.0 { negated(a) } else { b },
                FAMILY,
            );
        }
        if let Some(half_turn) = oracle::half_turn(&from, &axis).filter(|_| gap < 1.0) {
            return against(q, &half_turn.rotation(), FAMILY);
        }
    }
    as_arc(q, a, b)
}

pub fn colinear<S: Real>(&Case { a, b, .. }: &Case<S>) -> Errors {
    let flip =
        has_direction(a) && has_direction(b) && oracle::is_obtuse(&Vector::new(a), &Vector::new(b));
    as_arc(
        <[S; 4]>::rotation_arc_colinear(a, b),
        a,
        if flip { negated(b) } else { b },
    )
}

/// For a part of the arc, whose exact angle is `part` of the whole arc's.
fn partial<S: Real>(q: [S; 4], from: [S; 3], to: [S; 3], part: impl Fn(Big) -> Big) -> Errors {
    if !has_direction(from) || !has_direction(to) {
        return expect_identity(q);
    }
    let arc = exact_arc(from, to);
    against_either_sign(q, &Turn::new(&arc.axis, &part(arc.angle())).rotation())
}

/// Beyond a fraction of 1.5, the bound grows in proportion.
pub fn scaled<S: Real>(case @ &Case { a, b, .. }: &Case<S>) -> Errors {
    let fraction = case.signed_size(1.5);
    let errors = partial(
        <[S; 4]>::rotation_arc_scaled(a, b, fraction),
        a,
        b,
        |angle| angle * big(fraction),
    );
    with_growth(errors, fraction.wide().abs() / 1.5)
}

pub fn limited<S: Real>(case @ &Case { a, b, .. }: &Case<S>) -> Errors {
    let max = case.size(3.5);
    let q = <[S; 4]>::rotation_arc_limited(a, b, max);
    [
        partial(q, a, b, |angle| angle.min(big(max))),
        vec![(budget::LENGTH, length(q))],
    ]
    .concat()
}

pub fn about<S: Real>(&Case { a: axis, b, c, .. }: &Case<S>) -> Errors {
    let q = <[S; 4]>::rotation_arc_about(b, c, axis);
    if ![axis, b, c].into_iter().all(has_direction) {
        return expect_identity(q);
    }
    let [exact_axis, from, to] = [axis, b, c].map(Vector::new);
    if undecided(&from, &exact_axis) || undecided(&to, &exact_axis) {
        return first_pair_only(q, axis, axis, FAMILY);
    }
    against(q, &oracle::about(&from, &to, &exact_axis), FAMILY)
}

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
    [
        x,
        y,
        z,
        if d[1] < d[2] {
            d[0] * t
        } else {
            S::of((d[0].wide() / t.wide()).clamp(-S::MAX, S::MAX))
        },
    ]
}

pub fn angle_and_axis<S: Real>(case: &Case<S>) -> Errors {
    let q = quaternion(case);
    let (angle, axis) = (q.rotation_angle(), q.rotation_axis());
    if !has_direction(q) || !has_direction(case.a) {
        return vec![(
            budget::ANGLE,
            if angle.wide() == 0.0 && axis.is_none() {
                0.0
            } else {
                f64::INFINITY
            },
        )];
    }
    let Some([x, y, z]) = axis else {
        return vec![(FAMILY, f64::INFINITY)];
    };
    let (v, axis) = (Vector::new(case.a), Vector::new([x, y, z]));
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
            FAMILY,
            Turn::new(&axis, &exact)
                .rotation()
                .angle_to(&Rotation::of(q))
                / S::EPSILON,
        ),
        (budget::LENGTH, length([x, y, z, S::of(0.0)])),
    ]
}

pub fn swing_twist<S: Real>(case: &Case<S>) -> Errors {
    let (q, axis) = (quaternion(case), case.b);
    let (swing, twist) = q.swing_twist(axis);
    if !has_direction(q) {
        return [expect_identity(swing), expect_identity(twist)].concat();
    }
    let whole = Rotation::of(q);
    if !has_direction(axis) {
        return [against(swing, &whole, FAMILY), expect_identity(twist)].concat();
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
                against(swing, &exact_swing, FAMILY),
                against(twist, &exact_twist, FAMILY),
            ]
            .concat(),
        );
        errors.push((FAMILY, by_angle.angle_to(&exact_twist) / S::EPSILON));
    }
    errors
}
