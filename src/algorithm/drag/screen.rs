//! The styles of a drag on the screen.
//!
//! Three lift both pointers onto a surface, and turn by the arc between them. Lengths are in radii.
//! The sphere, of height √(1 − r²), is upright at its rim, and a pointer outside it has nowhere to
//! go. Bell's surface leaves the sphere at r² = ½, with the same slope, for the hyperbola 1/(2r).
//! That never comes down to 0, so no two points are opposite.
//!
//! The others turn by how far the pointer has moved. A turntable's turn about `up` leaves `up`
//! alone, and its turn about x adds `down` to the pitch, so an orbit has only to limit `down`.

use super::pointer::Pointer;
use super::trackball::other_leg;
use crate::algorithm::arc::ShortestArc;
use crate::algorithm::axis_angle::rotation;
use crate::algorithm::fallback;
use crate::algorithm::formula::Formula;
use crate::algorithm::numeric::direction::{length, rescale, unit};
use crate::algorithm::numeric::float::{Float, power_of_two};
use crate::algorithm::numeric::trig::atan2;
use crate::algorithm::numeric::vector::{
    Quaternion, Vector, X, Z, cross, dot, normalize, quaternion,
};
use crate::algorithm::quaternion::{multiply, short_way};
use core::f64::consts::TAU;

/// Far out, Bell's surface keeps this angle above the screen, where its true height would
/// underflow.
const LEAST_ELEVATION: f64 = power_of_two(-400);
/// How far past a limit the rounding of many drags may have carried a pitch.
const PITCH_DRIFT: f64 = 1e-3;

pub(crate) fn sphere(from: Pointer, to: Pointer) -> Quaternion {
    let [from, to] = [from, to].map(|pointer| {
        [
            pointer.x,
            pointer.y,
            pointer.radius * other_leg(pointer.r_squared()),
        ]
    });
    // Opposite points are both on the rim, where every drag is a roll.
    fallback::arc::<f64>(from, to, Z)
}

pub(crate) fn rounded(from: Pointer, to: Pointer) -> Quaternion {
    ShortestArc.unrounded::<f64>(on_bell(from), on_bell(to))
}

/// Twice the arc is (a × b, a · b). That is b a⁻¹, so the points along a path cancel out.
pub(crate) fn arcball(from: Pointer, to: Pointer) -> Option<Quaternion> {
    let (a, b) = (rescale(on_bell(from))?, rescale(on_bell(to))?);
    Some(normalize(short_way(quaternion(cross(a, b), dot(a, b)))))
}

fn on_bell(pointer @ Pointer { x, y, radius }: Pointer) -> Vector {
    let r_squared = pointer.r_squared();
    let height = if r_squared <= 0.5 {
        other_leg(r_squared)
    } else {
        0.5 / r_squared.square_root()
    };
    [
        x,
        y,
        (radius * height).max((x.abs() + y.abs()) * LEAST_ELEVATION),
    ]
}

/// How far a drag between finite pixels goes right and down, in radii, up to a size whose length is
/// finite.
pub(crate) fn travel(radius: f64, from: [f64; 2], to: [f64; 2]) -> [f64; 2] {
    [0, 1].map(|i| {
        let pixels = to[i] - from[i];
        let radii = if pixels.is_finite() {
            pixels / radius
        } else {
            to[i] / radius - from[i] / radius
        };
        radii.clamp(0.5 * f64::MIN, 0.5 * f64::MAX)
    })
}

pub(crate) fn free([right, down]: [f64; 2]) -> Quaternion {
    short_way(rotation::<f64>([down, right, 0.0], length([down, right])))
}

pub(crate) fn turntable([right, down]: [f64; 2], up: Vector) -> Option<Quaternion> {
    Some(normalize(short_way(multiply(
        rotation::<f64>(X, down),
        rotation::<f64>(unit(up)?, right),
    ))))
}

pub(crate) fn orbit(
    [right, down]: [f64; 2],
    up: Vector,
    [min, max]: [f64; 2],
) -> Option<Quaternion> {
    let pitch = (min <= max).then(|| pitch(up, min, max))?;
    let least = if min.is_finite() {
        (min - pitch).min(0.0)
    } else {
        f64::NEG_INFINITY
    };
    let most = if max.is_finite() {
        (max - pitch).max(0.0)
    } else {
        f64::INFINITY
    };
    turntable([right, down.clamp(least, most)], up)
}

/// From −π to π, unless the limits hold it a whole turn further on. Else a limit at π could be
/// taken for −π, and passed.
fn pitch([_, y, z]: Vector, min: f64, max: f64) -> f64 {
    let pitch = rescale([y, z]).map_or(0.0, |[y, z]| atan2::<f64>(z.abs(), y).copysign(z));
    let turned = pitch - TAU.copysign(pitch);
    let is_held = max - min < TAU && (min - PITCH_DRIFT..=max + PITCH_DRIFT).contains(&turned);
    if is_held && !(min..=max).contains(&pitch) {
        turned
    } else {
        pitch
    }
}
