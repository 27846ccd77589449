//! Conversions between a quaternion (v, w) and an axis with an angle.
//!
//! The angle is computed as 2 atan2(|v|, |w|). Unlike 2 acos(w), this formula is accurate at every
//! angle, and for a quaternion of any length.

use super::numeric::cold_path;
use super::numeric::direction::{length, rescale, well_scaled};
use super::numeric::float::{Float, power_of_two};
use super::numeric::lanes::Lanes;
use super::numeric::trig::{SinCos, atan2, sin_cos};
use super::numeric::vector::{
    IDENTITY, Quaternion, Vector, dot, normalize_for, parts, quaternion, scale,
};
use super::quaternion::canonical;

/// If |v|² is below this limit, it may have lost precision to underflow.
const MIN_V_SQUARED: f64 = power_of_two(-900);

#[inline(always)]
pub(crate) fn rotation<S: Float>(axis: Vector, angle: f64) -> Quaternion {
    match well_scaled(axis) {
        Some((axis, squared_length)) if angle.is_finite() => from_half_angle::<S>(
            axis,
            squared_length.square_root(),
            sin_cos::<S>(0.5 * angle),
        ),
        _ => IDENTITY,
    }
}

/// Returns the rotation about `axis`, given the `length` of the axis, and the sine and cosine of
/// half of the angle.
#[inline(always)]
pub(crate) fn from_half_angle<S: Float>(axis: Vector, length: f64, half: SinCos) -> Quaternion {
    let v = if S::IS_F32 {
        // This form has one more rounding, but the division can run in parallel with the
        // computation of the sine.
        scale(scale(axis, 1.0 / length), half.sin)
    } else {
        scale(axis, half.sin / length)
    };
    quaternion(v, half.cos)
}

#[inline(always)]
pub(crate) fn angle<S: Float>(q: Quaternion) -> f64 {
    let (v, w) = parts(q);
    let v_squared = dot(v, v);

    // The square of an `f32` value cannot underflow in `f64`.
    let in_range = dot(q, q).between(0.0, f64::MAX) && (S::IS_F32 || v_squared > MIN_V_SQUARED);
    let [v_length, w] = if in_range {
        [v_squared.square_root(), w]
    } else {
        cold_path(move || {
            let (v, w) = parts(rescale(q).unwrap_or(IDENTITY));
            [length(v), w]
        })
    };
    2.0 * atan2::<S>(v_length, w.abs())
}

#[inline(always)]
pub(crate) fn axis<S: Float>(q: Quaternion) -> Option<Vector> {
    let (v, w) = parts(canonical(q));
    let (v, _) = well_scaled(v)?;
    w.is_finite().then(|| normalize_for::<S, 3>(v))
}
