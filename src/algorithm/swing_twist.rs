//! A rotation (v, w) as a twist about a unit axis a, and then a swing about a perpendicular.
//!
//! The twist is a multiple of (a (v · a), w). Call it (a sin, cos). Taking it out of the rotation leaves the swing,
//!
//! ```text
//! ((s × a) cos + s sin,  √((v · a)² + w²)),    with s = a × v.
//! ```
//!
//! As the swing nears a half turn, v · a and w both vanish, and their ratio needs an exact dot product.

use super::numeric::direction::{length, rescale};
use super::numeric::exact_dot::exact_dot;
use super::numeric::float::Float;
use super::numeric::math::atan2;
use super::numeric::product::accurate_cross;
use super::numeric::vector::{IDENTITY, Quaternion, Vector, add, cross, normalize, parts, quaternion, scale};
use super::quaternion::canonical;
use core::f64::consts::PI;

/// The twist's angle. It is rounded here, because rounding can reach −π, which is outside the range.
pub(crate) fn angle<S: Float>(q: Quaternion, axis: Vector) -> S {
    let (Some(q), Some(axis)) = (rescale(canonical(q)), rescale(axis)) else { return S::from_wide(0.0) };
    let [along, w] = twist(q, axis);
    let angle = S::from_wide(2.0 * atan2(along, w));
    if angle <= S::from_wide(-PI) { S::from_wide(PI) } else { angle }
}

/// The swing and the twist.
pub(crate) fn split(q: Quaternion, axis: Vector) -> [Quaternion; 2] {
    let q = rescale(canonical(q)).unwrap_or(IDENTITY);
    let all_swing = || [normalize(q), IDENTITY];
    let Some(axis) = rescale(axis) else { return all_swing() };
    let twist = twist(q, axis);
    let Some([sin, cos]) = rescale(twist).map(normalize) else { return all_swing() };

    // The cross product takes the axis as it came: normalising it first would move it.
    let (a, s) = (normalize(axis), scale(accurate_cross::<f64, f64>(axis, parts(q).0), 1.0 / length(axis)));
    let swing = quaternion(add(scale(cross(s, a), cos), scale(s, sin)), length(twist));
    [normalize(swing), normalize(quaternion(scale(a, sin), cos))]
}

/// v · a and w.
fn twist(q: Quaternion, axis: Vector) -> [f64; 2] {
    let (v, w) = parts(q);
    [exact_dot(v, axis) / length(axis), w]
}
