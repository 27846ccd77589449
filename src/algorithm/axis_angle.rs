//! Between a quaternion (v, w) and an axis and angle.
//!
//! The angle is 2 atan2(|v|, |w|). That is accurate at every angle and at any length, as 2 acos(w)
//! is not.

use super::numeric::direction::{length, moderate, rescale};
use super::numeric::float::{Float, power_of_two};
use super::numeric::lanes::Lanes;
use super::numeric::seldom;
use super::numeric::trig::{atan2, sin_cos};
use super::numeric::vector::{
    IDENTITY, Quaternion, Vector, dot, normalize_for, parts, quaternion, scale,
};
use super::quaternion::canonical;

#[inline(always)]
pub(crate) fn rotation<S: Float>(axis: Vector, angle: f64) -> Quaternion {
    let (Some((axis, squared)), true) = (moderate(axis), angle.is_finite()) else {
        return IDENTITY;
    };
    turn::<S>(axis, squared.square_root(), sin_cos::<S>(0.5 * angle))
}

/// From an axis of that length, and the sine and cosine of half the angle.
#[inline(always)]
pub(crate) fn turn<S: Float>(axis: Vector, length: f64, (sin, cos): (f64, f64)) -> Quaternion {
    // In `f32`, the division need not wait for the sine.
    quaternion(
        if S::IS_F32 {
            scale(scale(axis, 1.0 / length), sin)
        } else {
            scale(axis, sin / length)
        },
        cos,
    )
}

#[inline(always)]
pub(crate) fn angle<S: Float>(q: Quaternion) -> f64 {
    let (v, w) = parts(q);
    let (v_squared, size) = (dot(v, v), dot(q, q));
    // The squares of `f32` cannot underflow.
    let [sin, cos] = if size.between(0.0, f64::MAX) && (S::IS_F32 || v_squared > power_of_two(-900))
    {
        [v_squared.square_root(), w]
    } else {
        seldom(move || {
            let (v, w) = parts(rescale(q).unwrap_or(IDENTITY));
            [length(v), w]
        })
    };
    2.0 * atan2::<S>(sin, cos.abs())
}

#[inline(always)]
pub(crate) fn axis<S: Float>(q: Quaternion) -> Option<Vector> {
    let (v, w) = parts(canonical(q));
    let (v, _) = moderate(v)?;
    w.is_finite().then(|| normalize_for::<S, 3>(v))
}
