//! The styles of `screen_drag`. Lengths are measured in ball radii, and r is the distance of a
//! pointer from the center of the ball.
//!
//! [`sphere`], [`rounded`] and [`arcball`] project both pointer positions onto a surface, and
//! compute the rotation from the arc between the two points. There are two surfaces:
//!
//! - The sphere has the height √(1 − r²). Its slope is vertical at the silhouette, and it has no
//!   point for a pointer outside the silhouette.
//! - Bell's surface is the sphere up to r² = ½, and continues with the same slope as the hyperbola
//!   1/(2r). Its height never reaches 0, so no two of its points are opposite.
//!
//! [`free`], [`turntable`] and [`orbit`] rotate in proportion to the distance that the pointer has
//! moved. The turntable's rotation about `up` does not change `up`, and its rotation about the x
//! axis adds `down` to the pitch. So an orbit can limit the pitch by limiting `down`.

use super::pointer::Pointer;
use super::trackball::other_leg;
use crate::algorithm::arc::ShortestArc;
use crate::algorithm::axis_angle::rotation;
use crate::algorithm::fallback;
use crate::algorithm::formula::Formula;
use crate::algorithm::numeric::direction::{length, rescale, unit};
use crate::algorithm::numeric::float::{Float, power_of_two, widen};
use crate::algorithm::numeric::signed_zero::with_positive_zeros;
use crate::algorithm::numeric::trig::{signed_atan2, unwrap_angle};
use crate::algorithm::numeric::vector::{
    Quaternion, Vector, X, Z, cross, dot, normalize, quaternion,
};
use crate::algorithm::quaternion::{multiply, with_nonnegative_w};
use core::f64::consts::TAU;

/// The value of r² at which Bell's surface changes from the sphere to the hyperbola.
const BELL_TRANSITION: f64 = 0.5;

/// The minimum angle of a point on Bell's surface above the plane of the screen. Far from the
/// center, the true height would underflow.
const MIN_ELEVATION: f64 = power_of_two(-400);

/// If both components of a drag are within this many radii, the length of the drag is finite.
const MAX_TRAVEL: f64 = 0.5 * f64::MAX;

pub(crate) fn sphere(from: Pointer, to: Pointer) -> Quaternion {
    // Two points can be opposite only if both are on the silhouette, where every drag is a roll
    // about Z.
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

/// Shoemake's arcball, which rotates by twice the arc from a to b. That rotation is the quaternion
/// (a × b, a · b) = b a⁻¹. So the intermediate points of a drag cancel, and the total rotation does
/// not depend on the path.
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
    let height = if r_squared <= BELL_TRANSITION {
        other_leg(r_squared)
    } else {
        0.5 / r_squared.square_root()
    };

    let Pointer { x, y, radius } = pointer;
    let min_z = (x.abs() + y.abs()) * MIN_ELEVATION;
    [x, y, (radius * height).max(min_z)]
}

/// The displacement of a drag, in ball radii.
#[derive(Clone, Copy)]
pub(crate) struct Travel {
    right: f64,
    down: f64,
}

impl Travel {
    /// The pixel coordinates must be finite.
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

/// `up` is converted to `f64` here, and not by the caller. If the caller converts it, the values
/// are passed through memory, and a store-forwarding stall makes the `f32` call much slower.
pub(crate) fn turntable<S: Float>(
    Travel { right, down }: Travel,
    up: Vector<S>,
) -> Option<Quaternion> {
    let pitch = rotation::<f64>(X, down);
    let yaw = rotation::<f64>(unit(widen(up))?, right);
    Some(normalize(with_nonnegative_w(multiply(pitch, yaw))))
}

pub(crate) fn orbit<S: Float>(
    travel: Travel,
    up: Vector<S>,
    min: f64,
    max: f64,
) -> Option<Quaternion> {
    let limits_are_in_order = min <= max;
    if !limits_are_in_order {
        return None;
    }

    // A pitch that is already outside the limits may stay there, so a step of zero is always
    // allowed.
    let pitch = pitch(widen(up), min, max);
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

    // `f64::clamp` is avoided because it can panic. `f64::max` and `f64::min` are avoided because
    // they may return a zero of either sign.
    let down = if travel.down < min_step {
        min_step
    } else if travel.down > max_step {
        max_step
    } else {
        travel.down
    };
    turntable(Travel { down, ..travel }, up)
}

/// Returns the pitch of `up`.
///
/// Of the angles that differ by whole turns, it chooses the nearest to the range from `min` to
/// `max`. So a pitch outside the range is compared with the nearer limit. If the range is a full
/// turn or more, the result is from −π to π.
fn pitch([_, y, z]: Vector, min: f64, max: f64) -> f64 {
    let pitch = match rescale(with_positive_zeros([y, z])) {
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
