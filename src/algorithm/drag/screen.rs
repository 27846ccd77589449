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
use crate::algorithm::numeric::trig::{signed_atan2, unwrap_angle};
use crate::algorithm::numeric::vector::{
    Quaternion, Vector, X, Z, cross, dot, normalize, quaternion,
};
use crate::algorithm::quaternion::{multiply, with_nonnegative_w};
use core::f64::consts::TAU;

/// The r² at which Bell's surface leaves the sphere.
const BELL_SEAM: f64 = 0.5;

/// Far out, Bell's surface keeps this angle above the screen, where its true height would
/// underflow.
const MIN_ELEVATION: f64 = power_of_two(-400);

/// Up to this many radii each way, a drag's length is finite.
const MAX_TRAVEL: f64 = 0.5 * f64::MAX;

pub(crate) fn sphere(from: Pointer, to: Pointer) -> Quaternion {
    // Opposite points are both on the rim, where every drag is a roll about Z.
    fallback::arc::<f64>(on_sphere(from), on_sphere(to), Z)
}

#[inline]
fn on_sphere(pointer: Pointer) -> Vector {
    let height = other_leg(pointer.r_squared());
    [pointer.x, pointer.y, pointer.radius * height]
}

pub(crate) fn rounded(from: Pointer, to: Pointer) -> Quaternion {
    ShortestArc.unrounded::<f64>(on_bell(from), on_bell(to))
}

/// Twice the arc is (a × b, a · b). That is b a⁻¹, so the points along a path cancel out.
pub(crate) fn arcball(from: Pointer, to: Pointer) -> Option<Quaternion> {
    let a = rescale(on_bell(from))?;
    let b = rescale(on_bell(to))?;
    Some(normalize(with_nonnegative_w(quaternion(
        cross(a, b),
        dot(a, b),
    ))))
}

fn on_bell(pointer: Pointer) -> Vector {
    let r_squared = pointer.r_squared();
    let height = if r_squared <= BELL_SEAM {
        other_leg(r_squared)
    } else {
        0.5 / r_squared.square_root()
    };

    let Pointer { x, y, radius } = pointer;
    let min_z = (x.abs() + y.abs()) * MIN_ELEVATION;
    [x, y, (radius * height).max(min_z)]
}

/// How far a drag goes, in radii.
#[derive(Clone, Copy)]
pub(crate) struct Travel {
    right: f64,
    down: f64,
}

impl Travel {
    /// Between finite pixels.
    #[inline]
    pub(crate) fn new(radius: f64, [from_x, from_y]: [f64; 2], [to_x, to_y]: [f64; 2]) -> Self {
        Self {
            right: in_radii(radius, from_x, to_x),
            down: in_radii(radius, from_y, to_y),
        }
    }
}

#[inline]
fn in_radii(radius: f64, from: f64, to: f64) -> f64 {
    let pixels = to - from;
    let radii = if pixels.is_finite() {
        pixels / radius
    } else {
        to / radius - from / radius
    };
    radii.clamp(-MAX_TRAVEL, MAX_TRAVEL)
}

pub(crate) fn free(Travel { right, down }: Travel) -> Quaternion {
    let axis = [down, right, 0.0];
    with_nonnegative_w(rotation::<f64>(axis, length([down, right])))
}

pub(crate) fn turntable(Travel { right, down }: Travel, up: Vector) -> Option<Quaternion> {
    let pitch = rotation::<f64>(X, down);
    let yaw = rotation::<f64>(unit(up)?, right);
    Some(normalize(with_nonnegative_w(multiply(pitch, yaw))))
}

pub(crate) fn orbit(travel: Travel, up: Vector, min: f64, max: f64) -> Option<Quaternion> {
    let limits_are_in_order = min <= max;
    if !limits_are_in_order {
        return None;
    }

    // A pitch that is past a limit may stay there, so a step of zero is always allowed.
    let pitch = pitch(up, min, max);
    let min_step = if min.is_finite() {
        (min - pitch).min(0.0)
    } else {
        f64::NEG_INFINITY
    };
    let max_step = if max.is_finite() {
        (max - pitch).max(0.0)
    } else {
        f64::INFINITY
    };

    // `clamp` has a path to a panic. `max` and `min` could choose either sign of a zero.
    let down = if travel.down < min_step {
        min_step
    } else if travel.down > max_step {
        max_step
    } else {
        travel.down
    };
    turntable(Travel { down, ..travel }, up)
}

/// The pitch of `up`. Of those that are whole turns apart, it is the nearest to the limits, so that
/// one outside them goes by the nearer limit. If they are a whole turn apart or more, it is from −π
/// to π.
fn pitch([_, y, z]: Vector, min: f64, max: f64) -> f64 {
    let pitch = match rescale([y, z]) {
        Some([y, z]) => signed_atan2::<f64>(z, y),
        None => 0.0,
    };
    let range = max - min;
    if range < TAU {
        unwrap_angle(pitch, min + 0.5 * range)
    } else {
        pitch
    }
}
