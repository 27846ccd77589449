//! A virtual trackball: the arc between the two points at which rays from the eye touch a sphere.
//!
//! Lengths here are in radii, and points are relative to the centre. A unit ray r passes the centre
//! at an offset m, and meets the sphere at m ∓ r √(1 − |m|²): first on its way in, and then on its
//! way out. From an eye at distance D, the silhouette is the circle 1/D toward the eye, with radius
//! √(1 − 1/D²).

use crate::algorithm::arc::ShortestArc;
use crate::algorithm::formula::Formula;
use crate::algorithm::numeric::direction::{length, perpendicular, rescale};
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::product::accurate_cross;
use crate::algorithm::numeric::vector::{
    IDENTITY, Quaternion, Vector, add, cross, dot, normalize, parts, quaternion, scale,
};

pub(crate) fn drag(
    eye: Vector,
    center: Vector,
    radius: f64,
    from_ray: Vector,
    to_ray: Vector,
) -> Quaternion {
    // Only the shape matters, so the scene may be halved if the difference overflows.
    let scene = |factor: f64| {
        rescale(quaternion(
            add(scale(center, factor), scale(eye, -factor)),
            radius * factor,
        ))
    };
    let (Some(scene), true) = (scene(1.0).or_else(|| scene(0.5)), radius > 0.0) else {
        return IDENTITY;
    };
    let (to_center, radius) = parts(scene);
    match [from_ray, to_ray].map(|ray| touch(to_center, radius.max(f64::MIN_POSITIVE), ray)) {
        [Some(from), Some(to)] => ShortestArc.unrounded::<f64>(from, to),
        _ => IDENTITY,
    }
}

/// The point at which `ray` touches the sphere.
fn touch(to_center: Vector, radius: f64, ray: Vector) -> Option<Vector> {
    let ray = rescale(ray)?;
    let (r, ray_length) = (normalize(ray), length(ray));
    let offset =
        cross(accurate_cross::<f64, f64>(to_center, ray), r).map(|x| x / ray_length / radius);
    let (offset_squared, distance) = (dot(offset, offset), length(to_center));

    if distance <= radius {
        Some(add(offset, scale(r, other_leg(offset_squared))))
    } else if offset_squared <= 1.0 && dot(to_center, r) > 0.0 {
        Some(add(offset, scale(r, -other_leg(offset_squared))))
    } else {
        let (outward, height) = (perpendicular(to_center, ray)?, radius / distance);
        Some(add(
            scale(to_center, -height / distance),
            scale(outward, other_leg(height * height)),
        ))
    }
}

/// The other leg of a right triangle whose hypotenuse is 1. Zero if the first is too long.
pub(crate) fn other_leg(leg_squared: f64) -> f64 {
    (1.0 - leg_squared).max(0.0).square_root()
}
