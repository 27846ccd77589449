//! The turn about a given axis that brings one direction nearest to another.
//!
//! It takes the plane of `axis` and `from` to the plane of `axis` and `to`, so its angle is that
//! between the two planes' normals. Those stay accurate however near the axis the vectors are, as
//! projections would not.

use super::numeric::direction::{normal, same_direction, unit};
use super::numeric::float::{Float, power_of_two};
use super::numeric::product::accurate_cross;
use super::numeric::seldom;
use super::numeric::trig::{SinCos, half_angle};
use super::numeric::vector::{
    IDENTITY, Quaternion, Vector, cross, dot, normalize_for, quaternion, scale,
};
use super::quaternion::may_be_noise;

/// With the sum of the three squared lengths under this, nothing overflows.
const MAX_SUM: f64 = power_of_two(100);
/// With their product over this too, nothing that matters underflows.
const MIN_PRODUCT: f64 = power_of_two(-300);

#[inline(always)]
pub(crate) fn arc<S: Float>(from: Vector, to: Vector, axis: Vector) -> Quaternion {
    let a = accurate_cross::<S, f64>(axis, from);
    let b = accurate_cross::<S, f64>(axis, to);

    let sum = dot(a, a) + dot(b, b) + dot(axis, axis);
    let product = dot(a, a) * dot(b, b) * dot(axis, axis);
    if sum < MAX_SUM && product > MIN_PRODUCT {
        let q = between_normals(a, b, axis);
        if !may_be_noise(q) {
            return normalize_for::<S, 4>(q);
        }
    }

    seldom(move || slow_path::<S>(from, to, axis).unwrap_or(IDENTITY))
}

/// `None` if there is no turn to make.
fn slow_path<S: Float>(from: Vector, to: Vector, axis: Vector) -> Option<Quaternion> {
    let a = normal::<S>(axis, from)?;
    let b = normal::<S>(axis, to)?;
    if same_direction(from, to) {
        return None;
    }
    Some(normalize_for::<S, 4>(between_normals(a, b, unit(axis)?)))
}

/// A multiple of the turn from `a` to `b`, which are both at right angles to `axis`.
#[inline(always)]
fn between_normals(a: Vector, b: Vector, axis: Vector) -> Quaternion {
    let axis_length = dot(axis, axis).square_root();

    // Both are times |a| |b| |axis|.
    let sin = dot(cross(a, b), axis);
    let cos = dot(a, b) * axis_length;
    let radius = (dot(a, a) * dot(b, b) * dot(axis, axis)).square_root();

    let half = half_angle(SinCos { sin, cos }, radius);
    quaternion(scale(axis, half.sin), half.cos * axis_length)
}
