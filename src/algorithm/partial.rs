//! Part of an arc: the same axis, and another angle.

use super::axis_angle::{angle, rotation};
use super::numeric::vector::{IDENTITY, Quaternion, parts};

pub(crate) fn scaled(arc: Quaternion, fraction: f64) -> Quaternion {
    if !fraction.is_finite() {
        return IDENTITY;
    }
    rotation(parts(arc).0, (angle(arc) * fraction).clamp(f64::MIN, f64::MAX))
}

pub(crate) fn limited(arc: Quaternion, max: f64) -> Quaternion {
    if max.is_nan() || max <= 0.0 {
        return IDENTITY;
    }
    if angle(arc) <= max { arc } else { rotation(parts(arc).0, max) }
}
