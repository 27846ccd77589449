//! The rotation that matches one pair of directions exactly, and a second pair as closely as
//! possible.
//!
//! [`look_at`](super::look_at) maps (+Z, +Y) onto any two directions. So the result is the inverse
//! of `look_at` for the two source directions, followed by `look_at` for the two target directions.

use super::arc::ShortestArc;
use super::formula::Formula;
use super::look_at::{LookAt, frame};
use super::numeric::cold_path;
use super::numeric::direction::same_direction;
use super::numeric::float::{Float, power_of_two};
use super::numeric::lanes::Lanes;
use super::numeric::signed_zero::{sign, with_positive_zeros};
use super::numeric::vector::{
    IDENTITY, Quaternion, Vector, dot, normalize, normalize_for, parts, scale,
};
use super::quaternion::{conjugate, may_be_rounded_identity, multiply, with_nonnegative_w};

/// If the squared length of a quaternion product is within this factor of 1, the product has not
/// overflowed, and has not lost precision to underflow.
const SQUARED_LENGTH_RANGE: f64 = power_of_two(900);

/// Returns the rotation that maps `from` exactly onto `to`, and `from2` as close to `to2` as
/// possible.
#[inline(always)]
pub(crate) fn align<S: Float>(from: Vector, to: Vector, from2: Vector, to2: Vector) -> Quaternion {
    match fast_path::<S>(from, to, from2, to2) {
        Some(q) => q,
        None => cold_path(move || slow_path::<S>(from, to, from2, to2)),
    }
}

#[inline(always)]
fn fast_path<S: Float>(from: Vector, to: Vector, from2: Vector, to2: Vector) -> Option<Quaternion> {
    // The fast path of `look_at` cannot handle the direction −Z, which is the forward axis of many
    // models. So negate both `from` and `to` if `from` has a negative z. That does not change the
    // result.
    let [_, _, from_z] = from;
    let facing = sign(from_z);
    let source = LookAt.unnormalized::<S>(scale(from, facing), from2);
    let target = LookAt.unnormalized::<S>(scale(to, facing), to2);
    if !source.in_range {
        return None;
    }

    // For a typical camera, the source rotation is the identity. If the source axes are constants,
    // the compiler evaluates this test at compile time.
    if source.v == [0.0; 3] {
        let is_half_turn = may_be_half_turn(target.w, target.squared_length);
        return target.normalized::<S>().filter(|_| !is_half_turn);
    }

    let q = multiply(target.quaternion(), conjugate(source.quaternion()));
    let (_, w) = parts(q);
    let squared_length = dot(q, q);
    let in_range =
        target.in_range && squared_length.between(1.0 / SQUARED_LENGTH_RANGE, SQUARED_LENGTH_RANGE);
    let is_ordinary = !may_be_rounded_identity(q) && !may_be_half_turn(w, squared_length);
    (in_range && is_ordinary).then(|| normalize_for::<S, 4>(with_nonnegative_w(q)))
}

/// A half turn needs input without [negative zeros](super::numeric::signed_zero). The slow path
/// removes them, which would cost the fast path a tenth of its time.
#[inline(always)]
fn may_be_half_turn(w: f64, squared_length: f64) -> bool {
    w * w < f64::EPSILON * squared_length
}

fn slow_path<S: Float>(from: Vector, to: Vector, from2: Vector, to2: Vector) -> Quaternion {
    let source = frame::<S>(with_positive_zeros(from), with_positive_zeros(from2));
    let target = frame::<S>(with_positive_zeros(to), with_positive_zeros(to2));
    let (Some(source), Some(target)) = (source, target) else {
        return ShortestArc.unrounded::<S>(from, to);
    };

    let q = multiply(target, conjugate(source));
    let is_identity =
        may_be_rounded_identity(q) && same_direction(from, to) && same_direction(from2, to2);
    if is_identity {
        IDENTITY
    } else {
        normalize(with_nonnegative_w(q))
    }
}
