//! A virtual trackball: the shortest arc between the two points at which two rays from the eye hit
//! a sphere.
//!
//! Lengths are measured in sphere radii, and points are relative to the center of the sphere. Let r
//! be the unit direction of a ray, and let m be the point on the ray's line that is nearest to the
//! center. The ray enters the sphere at m − r √(1 − |m|²), and leaves it at m + r √(1 − |m|²).
//!
//! A ray that misses the sphere uses a point on the silhouette. Seen from an eye at the distance D,
//! the silhouette is a circle of radius √(1 − 1/D²), whose center is at the distance 1/D toward the
//! eye.

use crate::algorithm::arc::ShortestArc;
use crate::algorithm::formula::Formula;
use crate::algorithm::numeric::direction::{length, perpendicular, rescale, rescale_differences};
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::product::accurate_cross;
use crate::algorithm::numeric::vector::{
    Quaternion, Vector, add, cross, dot, normalize, scale, subtract,
};

/// After the coordinates are multiplied by this factor, the difference of two coordinates cannot
/// overflow.
const RETRY_FACTOR: f64 = 0.5;

/// Returns `None` if the input is invalid, or if a ray does not select a unique point on the
/// sphere.
pub(crate) fn drag(
    eye: Vector,
    center: Vector,
    radius: f64,
    from_ray: Vector,
    to_ray: Vector,
) -> Option<Quaternion> {
    if radius <= 0.0 {
        return None;
    }

    // The result does not depend on the scale of the scene, so rescale it. This may make a tiny
    // radius underflow to zero.
    let scene = |factor: f64| {
        let [x, y, z] = subtract(scale(center, factor), scale(eye, factor));
        [x, y, z, radius * factor]
    };
    let [x, y, z, radius] = rescale_differences(scene, RETRY_FACTOR)?;
    let to_center = [x, y, z];
    let radius = radius.max(f64::MIN_POSITIVE);

    let from = point_on_sphere(to_center, radius, from_ray)?;
    let to = point_on_sphere(to_center, radius, to_ray)?;
    Some(ShortestArc.unrounded::<f64>(from, to))
}

/// Returns the point at which `ray` hits the sphere. If the ray misses, returns the nearest point
/// on the silhouette.
fn point_on_sphere(to_center: Vector, radius: f64, ray: Vector) -> Option<Vector> {
    let ray = rescale(ray)?;
    let r = normalize(ray);
    let ray_length = length(ray);
    let distance = length(to_center);

    // Compute m with two cross products, because a projection would suffer from cancellation.
    let normal = accurate_cross::<f64, f64>(to_center, ray);
    let m = cross(normal, r).map(|x| x / ray_length / radius);
    let m_squared = dot(m, m);

    let is_inside = distance <= radius;
    if is_inside {
        return Some(add(m, scale(r, other_leg(m_squared))));
    }

    let is_hit = m_squared <= 1.0 && dot(to_center, r) > 0.0;
    if is_hit {
        return Some(add(m, scale(r, -other_leg(m_squared))));
    }

    // The ray misses the sphere, so use the silhouette.
    let toward_eye = radius / distance;
    let silhouette_center = scale(to_center, -toward_eye / distance);
    let silhouette_radius = other_leg(toward_eye * toward_eye);
    let outward = perpendicular(to_center, ray)?;
    Some(add(silhouette_center, scale(outward, silhouette_radius)))
}

/// Returns √(1 − `leg_squared`), the other leg of a right triangle whose hypotenuse is 1. Returns
/// zero if `leg_squared` is above 1.
pub(crate) fn other_leg(leg_squared: f64) -> f64 {
    (1.0 - leg_squared).max(0.0).square_root()
}
