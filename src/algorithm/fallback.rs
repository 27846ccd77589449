//! The arc, with the caller's own axis for a half turn.

use super::arc::ShortestArc;
use super::formula::Formula;
use super::numeric::direction::{perpendicular, rescale};
use super::numeric::float::Float;
use super::numeric::product::accurate_cross;
use super::numeric::seldom;
use super::numeric::vector::{Quaternion, Vector, dot, quaternion};

#[inline(always)]
pub(crate) fn arc<S: Float>(from: Vector, to: Vector, axis: Vector) -> Quaternion {
    let arc = ShortestArc.unrounded::<S>(from, to);
    // w is half of the angle that is missing, so it rules out nearly all input; `opposite` settles
    // the edge.
    if arc[3] >= 4.0 * S::EPS {
        return arc;
    }
    seldom(move || match perpendicular(from, axis) {
        Some(axis) if opposite(from, to, 4.0 * S::EPS) => quaternion(axis, 0.0),
        _ => arc,
    })
}

/// Whether two directions that are nearly opposite are so to within `tolerance` radians.
fn opposite(a: Vector, b: Vector, tolerance: f64) -> bool {
    rescale(a).zip(rescale(b)).is_some_and(|(a, b)| {
        let (c, limit) = (accurate_cross::<f64, f64>(a, b), tolerance * dot(a, b));
        dot(c, c) <= limit * limit
    })
}
