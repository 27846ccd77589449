//! The arc, with the caller's own axis for a half turn.

use super::arc::ShortestArc;
use super::formula::Formula;
use super::numeric::cold_path;
use super::numeric::direction::{perpendicular, rescale};
use super::numeric::float::Float;
use super::numeric::product::accurate_cross;
use super::numeric::vector::{Quaternion, Vector, dot, parts, quaternion};

/// Directions within this many ε rad of opposite count as opposite.
const TOLERANCE: f64 = 4.0;

#[inline(always)]
pub(crate) fn arc<S: Float>(from: Vector, to: Vector, axis: Vector) -> Quaternion {
    let arc = ShortestArc.unrounded::<S>(from, to);
    let tolerance = TOLERANCE * S::EPS;

    // w is half of the angle that is missing from a half turn, so it rules out nearly all input.
    let (_, w) = parts(arc);
    if w >= tolerance {
        return arc;
    }

    cold_path(move || match perpendicular(from, axis) {
        Some(axis) if are_opposite(from, to, tolerance) => quaternion(axis, 0.0),
        _ => arc,
    })
}

/// Whether two directions that are nearly opposite are so to within `tolerance` radians.
fn are_opposite(a: Vector, b: Vector, tolerance: f64) -> bool {
    let (Some(a), Some(b)) = (rescale(a), rescale(b)) else {
        return false;
    };
    let across = accurate_cross::<f64, f64>(a, b);
    let limit = tolerance * dot(a, b);
    dot(across, across) <= limit * limit
}
