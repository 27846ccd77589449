//! The rule for when two axes of a model or a world count as parallel.
//!
//! This rule is part of the definition of the zero yaw, so a change to it would change what a
//! stored yaw means. If `forward` is parallel to `up`, the [gimbal](super::upright) takes the zero
//! yaw from `top`. If `forward` is parallel to Y, an aim that is not upright measures its angles
//! about Z, and its [steady arc](super::steady) makes its half turn about X.

use super::steady::ToleranceCones;
use crate::algorithm::numeric::direction::well_scaled;
use crate::algorithm::numeric::vector::{Vector, Y, cross, dot};

/// Two axes of a model or a world count as parallel if they are within this angle of one line, in
/// radians. An axis that was computed in `f32` has a much smaller error, and an intended tilt is
/// usually much larger. The angle is fixed, so that the caller's tolerance cannot change what a
/// stored yaw means.
const AXIS_TOLERANCE: f64 = 1e-3;

/// Returns true if `a` and `b` are within [`AXIS_TOLERANCE`] of one line. Returns false if either
/// is zero or not finite.
#[inline(always)]
pub(super) fn are_parallel_axes(a: Vector, b: Vector) -> bool {
    let (Some((a, _)), Some((b, _))) = (well_scaled(a), well_scaled(b)) else {
        return false;
    };
    ToleranceCones::new(AXIS_TOLERANCE).contain(cross(a, b), dot(a, b))
}

/// Tests whether `axis` is [parallel](are_parallel_axes) to Y.
#[inline(always)]
pub(super) fn is_along_y(axis: Vector) -> bool {
    // The first test rejects almost every other direction. Without it, `aim` is a third slower.
    let [x, y, _] = axis;
    x.abs() <= 2.0 * AXIS_TOLERANCE * y.abs() && are_parallel_axes(axis, Y)
}
