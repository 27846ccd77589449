//! The turn about a given axis that brings one direction nearest to another.
//!
//! It takes the plane of `axis` and `from` to the plane of `axis` and `to`, so its angle is that between the two
//! planes' normals. Those stay accurate however near the axis the vectors are, as projections would not.

use super::look_at::half_angle;
use super::numeric::direction::{normal, same_direction, unit};
use super::numeric::float::Float;
use super::numeric::vector::{IDENTITY, Quaternion, Vector, cross, dot, normalize, quaternion, scale};

pub(crate) fn arc(from: Vector, to: Vector, axis: Vector) -> Quaternion {
    let (Some(a), Some(b), Some(axis)) = (normal::<f64>(axis, from), normal::<f64>(axis, to), unit(axis)) else {
        return IDENTITY;
    };
    let (cos, sin) = (dot(a, b), dot(cross(a, b), axis));
    // Equal directions of unequal lengths leave rounding noise in `sin`.
    if sin * sin < f64::EPSILON * cos * cos && same_direction(from, to) {
        return IDENTITY;
    }
    let [sin, cos] = half_angle(cos, sin, (cos * cos + sin * sin).square_root());
    normalize(quaternion(scale(axis, sin), cos))
}
