//! Between a direction and the yaw and pitch of the [upright](super::upright) rotation onto it.
//!
//! With c = up × direction and d = up · direction, the pitch is the angle of the point (|c|, d).
//! The yaw is the angle through which c has turned about `up`. Since c is accurate to its own
//! length however short it is, so is the yaw, right up to the poles.

use super::steady::Caps;
use super::upright::Gimbal;
use crate::algorithm::arc::{MAX_N, products};
use crate::algorithm::numeric::direction::rescale;
use crate::algorithm::numeric::float::{Float, power_of_two};
use crate::algorithm::numeric::seldom;
use crate::algorithm::numeric::trig::{
    MAX_ANGLE, SinCos, signed_atan2, sin_cos, sin_cos_by_table, unwind,
};
use crate::algorithm::numeric::vector::{Quaternion, Vector, dot, renormalize};
use crate::algorithm::quaternion::short_way;

/// Under this, c may have lost digits to underflow. Once the direction is rescaled, that leaves
/// only those within 1e-171 rad of `up`'s line, which count as on it.
const MIN_C_SQUARED: f64 = power_of_two(-900);

/// Two angles, in radians. Both are finite.
#[derive(Clone, Copy)]
pub(crate) struct Angles {
    pub(crate) yaw: f64,
    pub(crate) pitch: f64,
}

impl Angles {
    /// A NaN or infinite angle counts as 0.
    #[inline(always)]
    pub(crate) fn new(yaw: f64, pitch: f64) -> Self {
        let finite_or_zero = |angle: f64| if angle.is_finite() { angle } else { 0.0 };
        Self {
            yaw: finite_or_zero(yaw),
            pitch: finite_or_zero(pitch),
        }
    }
}

/// The angles of `direction`, with the yaw that is nearest to `current`'s.
#[inline(always)]
pub(crate) fn of_direction<S: Float>(
    gimbal: &Gimbal,
    caps: Caps,
    current: Angles,
    direction: Vector,
) -> Angles {
    let (c, d) = products::<S, f64>(gimbal.up, direction);
    let c_squared = dot(c, c);
    let in_range = MIN_C_SQUARED < c_squared && c_squared + d * d < MAX_N * MAX_N;
    if in_range {
        return from_products::<S>(gimbal, current, c, d, caps.hold(c, d));
    }

    let [yaw, pitch] = seldom(move || {
        let Angles { yaw, pitch } = slow_path::<S>(gimbal, caps, current, direction);
        [yaw, pitch]
    });
    Angles { yaw, pitch }
}

/// For a direction that is of extreme size, on `up`'s line, or none at all.
fn slow_path<S: Float>(gimbal: &Gimbal, caps: Caps, current: Angles, direction: Vector) -> Angles {
    let Some(direction) = rescale(direction) else {
        return current;
    };
    let (c, d) = products::<S, f64>(gimbal.up, direction);
    let at_pole = dot(c, c) <= MIN_C_SQUARED || caps.hold(c, d);
    from_products::<S>(gimbal, current, c, d, at_pole)
}

#[inline(always)]
fn from_products<S: Float>(
    gimbal: &Gimbal,
    current: Angles,
    c: Vector,
    d: f64,
    at_pole: bool,
) -> Angles {
    let pitch = signed_atan2::<S>(d, dot(c, c).square_root());
    if at_pole {
        return Angles { pitch, ..current };
    }

    let SinCos { sin, cos } = gimbal.yaw(c);
    let sign = if gimbal.faces_backward { -1.0 } else { 1.0 };
    let yaw = signed_atan2::<S>(sign * sin, sign * cos);
    Angles {
        yaw: unwind(yaw, current.yaw),
        pitch,
    }
}

/// The upright rotation with those angles. A NaN or infinite one counts as 0.
#[inline(always)]
pub(crate) fn rotation<S: Float>(gimbal: &Gimbal, yaw: f64, pitch: f64) -> Quaternion {
    // With no branch between them, the compiler works on both angles in one register.
    if yaw.abs() + pitch.abs() <= MAX_ANGLE && !gimbal.faces_backward {
        let half_yaw = sin_cos_by_table::<S>(0.5 * yaw);
        let half_dip = sin_cos_by_table::<S>(-0.5 * pitch);
        return from_half_angles::<S>(gimbal, half_yaw, half_dip);
    }
    seldom(move || any_rotation::<S>(gimbal, Angles::new(yaw, pitch)))
}

fn any_rotation<S: Float>(gimbal: &Gimbal, angles: Angles) -> Quaternion {
    let mut half_yaw = sin_cos::<S>(0.5 * angles.yaw);
    if gimbal.faces_backward {
        // A half turn more of yaw is a quarter turn more of its half.
        half_yaw = SinCos {
            sin: half_yaw.cos,
            cos: -half_yaw.sin,
        };
    }
    let half_dip = sin_cos::<S>(-0.5 * angles.pitch);
    from_half_angles::<S>(gimbal, half_yaw, half_dip)
}

#[inline(always)]
fn from_half_angles<S: Float>(gimbal: &Gimbal, half_yaw: SinCos, half_dip: SinCos) -> Quaternion {
    let q = short_way(gimbal.orientation(half_yaw, half_dip));
    // Each factor has unit length but for rounding, which shows only in `f64`.
    if S::IS_F32 { q } else { renormalize(q) }
}
