//! The errors of the variants of `rotation_arc` on one case, against the oracle.

use super::budget::{self, ROTATION};
use super::exact::{Big, Vector, big};
use super::generate::Case;
use super::measure::{
    Errors, against, against_either_sign, as_arc, expect_identity, first_pair_only, length,
    undecided, with_growth,
};
use super::oracle::{self, Turn};
use super::{Real, has_direction, negated};
use rotation_arc::RotationArcExt;

/// The exact arc. A half turn can go either way round, so this uses the direction that
/// `rotation_arc` chooses. For directions that may be treated as opposite, any perpendicular axis
/// is correct, so this uses the one nearest to the axis of `rotation_arc`.
fn exact_arc<S: Real>(from: [S; 3], to: [S; 3]) -> Turn {
    let mut turn = oracle::arc(&Vector::new(from), &Vector::new(to));
    let [x, y, z, _] = <[S; 4]>::rotation_arc(from, to);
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
        let from = Vector::new(a);
        let axis = Vector::new(axis);
        // The gap is in units of the tolerance. If it is 1 within rounding error, either result is
        // accepted.
        let gap = from.angle_to(&Vector::new(negated(b))) / (4.0 * S::EPSILON);
        if (gap - 1.0).abs() < 1e-14 || gap < 1.0 && undecided(&from, &axis) {
            return first_pair_only(
                q,
                a,
                if q[3].wide() == 0.0 { negated(a) } else { b },
                ROTATION,
            );
        }
        if let Some(half_turn) = oracle::half_turn(&from, &axis).filter(|_| gap < 1.0) {
            return against(q, &half_turn.rotation(), ROTATION);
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

/// The errors of `q` as a part of the arc. `part` maps the angle of the whole arc to the expected
/// angle.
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
        return first_pair_only(q, axis, axis, ROTATION);
    }
    against(q, &oracle::about(&from, &to, &exact_axis), ROTATION)
}
