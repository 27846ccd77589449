//! The turn about a given axis that brings one direction nearest to another.
//!
//! It takes the plane of `axis` and `from` to the plane of `axis` and `to`, so its angle is that
//! between the two planes' normals. Those stay accurate however near the axis the vectors are, as
//! projections would not.

use super::look_at::half_angle;
use super::numeric::direction::{normal, same_direction, unit};
use super::numeric::float::{Float, power_of_two};
use super::numeric::product::accurate_cross;
use super::numeric::seldom;
use super::numeric::vector::{
    IDENTITY, Quaternion, Vector, cross, dot, normalize_for, quaternion, scale,
};
use super::quaternion::may_be_noise;

/// With the three squared lengths under the first, and their product over the second, nothing
/// leaves the range.
const MAX_SIZE: f64 = power_of_two(100);
const MIN_PRODUCT: f64 = power_of_two(-300);

#[inline(always)]
pub(crate) fn arc<S: Float>(from: Vector, to: Vector, axis: Vector) -> Quaternion {
    let (a, b) = (
        accurate_cross::<S, f64>(axis, from),
        accurate_cross::<S, f64>(axis, to),
    );
    let [a2, b2, axis2] = [dot(a, a), dot(b, b), dot(axis, axis)];
    if a2 + b2 + axis2 < MAX_SIZE && a2 * b2 * axis2 > MIN_PRODUCT {
        let q = between_normals(a, b, axis);
        if !may_be_noise(q) {
            return normalize_for::<S, 4>(q);
        }
    }
    seldom(
        move || match (normal::<S>(axis, from), normal::<S>(axis, to), unit(axis)) {
            (Some(a), Some(b), Some(axis)) if !same_direction(from, to) => {
                normalize_for::<S, 4>(between_normals(a, b, axis))
            }
            _ => IDENTITY,
        },
    )
}

/// A multiple of the turn from `a` to `b`, which are both at right angles to `axis`.
#[inline(always)]
fn between_normals(a: Vector, b: Vector, axis: Vector) -> Quaternion {
    let (length, radius) = (
        dot(axis, axis).square_root(),
        (dot(a, a) * dot(b, b) * dot(axis, axis)).square_root(),
    );
    let [sin, cos] = half_angle(dot(a, b) * length, dot(cross(a, b), axis), radius);
    quaternion(scale(axis, sin), cos * length)
}
