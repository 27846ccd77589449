//! Converts directions and rotations to the yaw and pitch of an [upright](super::upright) rotation,
//! and back. That module defines the *gimbal* and the *dip*, which is the negated pitch.
//!
//! **From a direction.** Let c = up × direction and d = up · direction. The pitch is atan2(d, |c|).
//! The yaw is the angle of c about `up`. The relative error of c is small however short c is, so
//! the yaw stays accurate right up to the poles.
//!
//! **From a rotation.** In the frame of the gimbal, the rotation is
//! (x, y, z, w) = yaw · dip · roll, where the roll is about Z. Expanding this product gives two
//! complex numbers:
//!
//! ```text
//! A = (w + x) + i (y − z) = (cos ½dip + sin ½dip) e^(½i (yaw − roll)),
//! B = (w − x) + i (y + z) = (cos ½dip − sin ½dip) e^(½i (yaw + roll)).
//! ```
//!
//! So the argument of the product A B is the yaw, and its modulus is the cosine of the pitch. The
//! sine of the pitch is (|B|² − |A|²) / 2, which equals 2 (y z − w x).
//!
//! B is zero if the rotation points straight down, and A is zero if it points straight up. This is
//! gimbal lock: yaw and roll are then rotations about the same axis. Their combined angle is the
//! argument of A² or B², whichever is not zero. Inside a [tolerance cone](ToleranceCones), the
//! whole combined angle is reported as yaw.

use super::steady::ToleranceCones;
use super::upright::Gimbal;
use crate::algorithm::arc::{MAX_N, products};
use crate::algorithm::numeric::cold_path;
use crate::algorithm::numeric::direction::{rescale, well_scaled};
use crate::algorithm::numeric::float::{Float, power_of_two};
use crate::algorithm::numeric::signed_zero::with_positive_zero;
use crate::algorithm::numeric::trig::{
    MAX_ANGLE, SinCos, signed_atan2, sin_cos, sin_cos_by_table, unwrap_angle,
};
use crate::algorithm::numeric::vector::{IDENTITY, Quaternion, Vector, dot, renormalize};
use crate::algorithm::quaternion::with_nonnegative_w;

/// If |c|² is below this limit, it may have lost precision to underflow. After the direction is
/// rescaled, that happens only within 1e-171 rad of ±`up`. Such directions are treated as parallel
/// to `up`.
const MIN_C_SQUARED: f64 = power_of_two(-900);

/// Returns the smallest radius of the tolerance cones when the angles come from a rotation. A
/// rotation that should point along ±`up` is slightly off, because of its own rounding error and
/// that of the gimbal. These errors must not determine the yaw.
const fn min_pole_cone_radius<S: Float>() -> f64 {
    if S::IS_F32 { 1e-6 } else { 2e-14 }
}

/// A yaw and a pitch, in radians. Both are finite.
#[derive(Clone, Copy)]
pub(crate) struct Angles {
    pub(crate) yaw: f64,
    pub(crate) pitch: f64,
}

impl Angles {
    /// A NaN or infinite angle is treated as 0.
    #[inline(always)]
    pub(crate) fn new(yaw: f64, pitch: f64) -> Self {
        let finite_or_zero = |angle: f64| if angle.is_finite() { angle } else { 0.0 };
        Self {
            yaw: finite_or_zero(yaw),
            pitch: finite_or_zero(pitch),
        }
    }
}

/// Returns the angles of `direction`. Of the yaws that differ by whole turns, it chooses the
/// nearest to `current.yaw`.
#[inline(always)]
pub(crate) fn of_direction<S: Float>(
    gimbal: &Gimbal,
    cones: ToleranceCones,
    current: Angles,
    direction: Vector,
) -> Angles {
    let (c, d) = products::<S, f64>(gimbal.up, direction);
    let c_squared = dot(c, c);
    let in_range = MIN_C_SQUARED < c_squared && c_squared + d * d < MAX_N * MAX_N;
    if in_range {
        return from_products::<S>(gimbal, current, c, d, cones.contain(c, d));
    }

    let [yaw, pitch] = cold_path(move || {
        let Angles { yaw, pitch } = slow_path::<S>(gimbal, cones, current, direction);
        [yaw, pitch]
    });
    Angles { yaw, pitch }
}

/// Handles a direction that is very large, very small, parallel to `up`, zero or not finite.
fn slow_path<S: Float>(
    gimbal: &Gimbal,
    cones: ToleranceCones,
    current: Angles,
    direction: Vector,
) -> Angles {
    let Some(direction) = rescale(direction) else {
        return current;
    };
    let (c, d) = products::<S, f64>(gimbal.up, direction);
    let at_pole = dot(c, c) <= MIN_C_SQUARED || cones.contain(c, d);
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
    Angles {
        yaw: unwrap_angle(signed_atan2::<S>(sin, cos), current.yaw),
        pitch,
    }
}

/// Returns the angles of the forward axis after `rotation` is applied to it. A rotation that is
/// zero, NaN or infinite is treated as the identity.
#[inline(always)]
pub(crate) fn of_rotation<S: Float>(
    gimbal: &Gimbal,
    cones: ToleranceCones,
    rotation: Quaternion,
) -> Angles {
    let (rotation, _) = well_scaled(rotation).unwrap_or((IDENTITY, 1.0));
    let [x, y, z, w] = gimbal.in_gimbal_frame(rotation);
    let a = SinCos {
        cos: w + x,
        sin: y - z,
    };
    let b = SinCos {
        cos: w - x,
        sin: y + z,
    };

    let ab = angle_sum(a, b);
    let horizontal_part = [ab.cos, ab.sin];
    let pitch_cos = dot(horizontal_part, horizontal_part).square_root();
    let pitch_sin = 2.0 * (y * z - w * x);

    let at_pole = cones
        .at_least(min_pole_cone_radius::<S>())
        .contain(horizontal_part, pitch_sin);
    let yaw = if !at_pole {
        ab
    } else if pitch_sin < 0.0 {
        angle_sum(a, a)
    } else {
        angle_sum(b, b)
    };

    Angles {
        yaw: signed_atan2::<S>(with_positive_zero(yaw.sin), yaw.cos),
        pitch: signed_atan2::<S>(with_positive_zero(pitch_sin), pitch_cos),
    }
}

/// Adds two angles, by multiplying the complex numbers `cos` + i `sin`.
#[inline(always)]
fn angle_sum(a: SinCos, b: SinCos) -> SinCos {
    SinCos {
        sin: a.sin * b.cos + a.cos * b.sin,
        cos: a.cos * b.cos - a.sin * b.sin,
    }
}

/// Returns the upright rotation with the given angles. A NaN or infinite angle is treated as 0.
#[inline(always)]
pub(crate) fn rotation<S: Float>(gimbal: &Gimbal, yaw: f64, pitch: f64) -> Quaternion {
    // There is no branch between the two calls, so the compiler computes both in one SIMD register.
    if yaw.abs() + pitch.abs() <= MAX_ANGLE {
        let half_yaw = sin_cos_by_table::<S>(0.5 * yaw);
        let half_dip = sin_cos_by_table::<S>(-0.5 * pitch);
        return from_half_angles::<S>(gimbal, half_yaw, half_dip);
    }
    cold_path(move || any_rotation::<S>(gimbal, Angles::new(yaw, pitch)))
}

fn any_rotation<S: Float>(gimbal: &Gimbal, angles: Angles) -> Quaternion {
    let half_yaw = sin_cos::<S>(0.5 * angles.yaw);
    let half_dip = sin_cos::<S>(-0.5 * angles.pitch);
    from_half_angles::<S>(gimbal, half_yaw, half_dip)
}

#[inline(always)]
fn from_half_angles<S: Float>(gimbal: &Gimbal, half_yaw: SinCos, half_dip: SinCos) -> Quaternion {
    let q = with_nonnegative_w(gimbal.orientation(half_yaw, half_dip));
    // Each factor has unit length within rounding error. That error is visible only in `f64`.
    if S::IS_F32 { q } else { renormalize(q) }
}
