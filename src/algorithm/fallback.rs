//! The shortest arc, except that the caller chooses the axis for opposite directions.

use super::arc::ShortestArc;
use super::formula::Formula;
use super::numeric::cold_path;
use super::numeric::direction::{perpendicular, rescale};
use super::numeric::float::Float;
use super::numeric::product::accurate_cross;
use super::numeric::vector::{Quaternion, Vector, dot, parts, quaternion};

/// Directions are treated as opposite if they are within this angle of opposite. The unit is ε
/// radians.
const TOLERANCE: f64 = 4.0;

#[inline(always)]
pub(crate) fn arc<S: Float>(from: Vector, to: Vector, axis: Vector) -> Quaternion {
    let arc = ShortestArc.unrounded::<S>(from, to);
    let tolerance = TOLERANCE * S::EPS;

    // Near a half turn, w is half of the difference between 180° and the angle. So this cheap test
    // excludes almost all input.
    let (_, w) = parts(arc);
    if w >= tolerance {
        return arc;
    }

    cold_path(move || match perpendicular(from, axis) {
        Some(axis) if are_opposite(from, to, tolerance) => quaternion(axis, 0.0),
        _ => arc,
    })
}

/// Returns true if two directions are within `tolerance` radians of opposite. The caller has
/// already checked that they are nearly opposite.
fn are_opposite(a: Vector, b: Vector, tolerance: f64) -> bool {
    let (Some(a), Some(b)) = (rescale(a), rescale(b)) else {
        return false;
    };
    let c = accurate_cross::<f64, f64>(a, b);
    let limit = tolerance * dot(a, b);
    dot(c, c) <= limit * limit
}
