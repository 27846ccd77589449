//! Between a quaternion (v, w) and an axis and angle.
//!
//! The angle is 2 atan2(|v|, |w|). That is accurate at every angle and at any length, as 2 acos(w) is not.

use super::numeric::direction::{length, rescale, unit};
use super::numeric::math::{atan2, sincos};
use super::numeric::vector::{IDENTITY, Quaternion, Vector, parts, quaternion, scale};
use super::quaternion::canonical;

pub(crate) fn rotation(axis: Vector, angle: f64) -> Quaternion {
    let (Some(axis), true) = (unit(axis), angle.is_finite()) else { return IDENTITY };
    let (sin, cos) = sincos(0.5 * angle);
    quaternion(scale(axis, sin), cos)
}

pub(crate) fn angle(q: Quaternion) -> f64 {
    let (v, w) = parts(rescale(q).unwrap_or(IDENTITY));
    2.0 * atan2(length(v), w.abs())
}

pub(crate) fn axis(q: Quaternion) -> Option<Vector> {
    let (v, w) = parts(canonical(q));
    unit(v).filter(|_| w.is_finite())
}
