//! A virtual trackball: the arc between the two points at which rays from the eye touch a sphere.
//!
//! Lengths here are in radii, and points are relative to the centre. A unit ray r passes the centre
//! at an offset m, and meets the sphere at m ∓ r √(1 − |m|²): first on its way in, and then on its
//! way out. From an eye at distance D, the silhouette is the circle 1/D toward the eye, with radius
//! √(1 − 1/D²).

use crate::algorithm::arc::ShortestArc;
use crate::algorithm::formula::Formula;
use crate::algorithm::numeric::direction::{length, perpendicular, rescale, rescale_differences};
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::product::accurate_cross;
use crate::algorithm::numeric::vector::{
    Quaternion, Vector, add, cross, dot, normalize, scale, subtract,
};

/// At this part of their size, the difference of two coordinates cannot overflow.
const RETRY_FACTOR: f64 = 0.5;

/// `None` for bad input, or a ray that touches no one point.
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

    // Only the scene's shape matters, so it is rescaled. That may take a tiny radius to zero.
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

/// The point at which `ray` touches the sphere.
fn point_on_sphere(to_center: Vector, radius: f64, ray: Vector) -> Option<Vector> {
    let ray = rescale(ray)?;
    let r = normalize(ray);
    let ray_length = length(ray);
    let distance = length(to_center);

    // Two cross products give m without the cancelling of a projection.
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

    // A miss touches the silhouette.
    let toward_eye = radius / distance;
    let silhouette_center = scale(to_center, -toward_eye / distance);
    let silhouette_radius = other_leg(toward_eye * toward_eye);
    let outward = perpendicular(to_center, ray)?;
    Some(add(silhouette_center, scale(outward, silhouette_radius)))
}

/// The other leg of a right triangle whose hypotenuse is 1. Zero if the first is too long.
pub(crate) fn other_leg(leg_squared: f64) -> f64 {
    (1.0 - leg_squared).max(0.0).square_root()
}
