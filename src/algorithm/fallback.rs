//! The arc, with the caller's own axis for a half turn.

use super::arc::Arc;
use super::direction::{perpendicular, rescale};
use super::float::Float;
use super::formula::Formula;
use super::product::accurate_cross;
use super::vector::{Quaternion, Vector, dot, quaternion};

pub(crate) fn arc<S: Float>(from: Vector, to: Vector, axis: Vector) -> Quaternion {
    let arc = Arc::wide::<S>(from, to);
    // w is half of the angle that is missing, so it rules out nearly all input; `opposite` settles the edge.
    if arc[3] < 4.0 * S::EPS
        && opposite(from, to, 4.0 * S::EPS)
        && let Some(axis) = perpendicular(from, axis)
    {
        return quaternion(axis, 0.0);
    }
    arc
}

/// Whether two directions that are nearly opposite are so to within `tolerance` radians.
fn opposite(a: Vector, b: Vector, tolerance: f64) -> bool {
    rescale(a).zip(rescale(b)).is_some_and(|(a, b)| {
        let (c, limit) = (accurate_cross::<f64, f64>(a, b), tolerance * dot(a, b));
        dot(c, c) <= limit * limit
    })
}
