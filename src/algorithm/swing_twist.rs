//! The swing-twist decomposition. A rotation (v, w) is split into a *twist* about an axis a,
//! followed by a *swing* about an axis perpendicular to a.
//!
//! Let t = v · a. The twist is the unnormalized quaternion (a t, |a|² w). Removing the twist from
//! the rotation leaves the swing, which is the unnormalized quaternion
//!
//! ```text
//! ((s × a) w + s t,  t² + |a|² w²),    with s = a × v.
//! ```
//!
//! Let σ = t² + |a|² w². The squared length of the swing is σ (|s|² + σ), and |s|² + σ equals |a|²
//! times the squared length of the rotation. Negating the rotation to (−v, −w) does not change the
//! swing, and only negates the twist.
//!
//! As the swing approaches a half turn, both t and w approach zero. The twist depends on their
//! ratio, so t must then be computed with an exact dot product.

use super::numeric::direction::well_scaled;
use super::numeric::exact_dot::exact_dot;
use super::numeric::float::{Float, power_of_two};
use super::numeric::signed_zero::{with_positive_zero, with_positive_zeros};
use super::numeric::trig::atan2;
use super::numeric::vector::{
    IDENTITY, Quaternion, Vector, add, cross, dot, normalize, normalize_with_squared_length, parts,
    quaternion, scale,
};
use super::numeric::{cold_path, cold_path_one};
use super::quaternion::canonical;
use core::f64::consts::PI;

/// Returns the smallest w² of the normalized swing for which an ordinary dot product is accurate
/// enough for t. The error of that t is at most 1.5 u |v| |a|. At this limit, it changes the twist
/// by less than 0.01 ε for `f32`, and by less than 12 ε for `f64`.
const fn min_swing_w_squared<S: Float>() -> f64 {
    if S::IS_F32 { 1e-12 } else { 1.0 / 64.0 }
}

/// The formulas stay in range if |q|² + |a|² is below this limit, and |a|² |w| is above its
/// reciprocal.
const MAX_SIZE: f64 = power_of_two(100);

/// The values from which both the swing and the twist are computed.
struct Twist {
    /// The rotation and the axis, scaled so that the formulas stay in range.
    q: Quaternion,
    axis: Vector,
    t: f64,
    /// t and w, multiplied by a common factor so that they are not both tiny.
    scaled_t: f64,
    scaled_w: f64,
}

impl Twist {
    /// Computes t with an ordinary dot product. Returns `None` if the swing is so close to a half
    /// turn that this is not accurate enough.
    #[inline(always)]
    fn rounded<S: Float>(q: Quaternion, axis: Vector) -> Option<Self> {
        let (v, w) = parts(q);
        let axis_squared = dot(axis, axis);
        let t = dot(v, axis);

        // Both of these values are multiplied by |q|² |a|².
        let swing_w_squared = t * t + axis_squared * (w * w);
        let minimum = min_swing_w_squared::<S>() * (dot(q, q) * axis_squared);
        (swing_w_squared > minimum).then_some(Self {
            q,
            axis,
            t,
            scaled_t: t,
            scaled_w: w,
        })
    }

    /// Returns `None` if the twist is undefined, because the input is invalid or the swing is
    /// exactly a half turn.
    #[inline(always)]
    fn new<S: Float>(q: Quaternion, axis: Vector) -> Option<Self> {
        let (q, _) = well_scaled(canonical(q))?;
        let (axis, _) = well_scaled(axis)?;
        if let Some(twist) = Self::rounded::<S>(q, axis) {
            return Some(twist);
        }

        let (v, w) = parts(q);
        let t = cold_path_one(move || exact_dot(v, axis));
        let ([scaled_t, scaled_w], _) = well_scaled([t, w])?;
        Some(Self {
            q,
            axis,
            t,
            scaled_t,
            scaled_w,
        })
    }

    /// Returns the swing and the twist, in that order.
    #[inline(always)]
    fn split<S: Float>(self) -> [Quaternion; 2] {
        let Self {
            q,
            axis,
            t,
            scaled_t,
            scaled_w,
        } = self;
        let (v, w) = parts(q);
        let axis_squared = dot(axis, axis);
        let sigma = |t: f64, w: f64| t * t + axis_squared * (w * w);

        let s = cross(axis, v);
        let swing_v = add(scale(cross(s, axis), scaled_w), scale(s, scaled_t));
        let swing_w = t * scaled_t + axis_squared * (w * scaled_w);

        // The first form is faster, because it does not depend on s. For `f64`, only the second
        // form guarantees that w is never above 1, and is exactly 1 if there is no swing.
        let s_squared_plus_sigma = if S::IS_F32 {
            dot(q, q) * axis_squared
        } else {
            dot(s, s) + sigma(t, w)
        };
        let swing_squared = sigma(scaled_t, scaled_w) * s_squared_plus_sigma;

        let swing = quaternion(with_positive_zeros(swing_v), swing_w);

        // A twist of exactly a half turn is anticlockwise about the axis, as its angle of +π is.
        let sign = 1.0_f64.copysign(if w == 0.0 { scaled_t } else { w });
        let signed_t = with_positive_zero(scaled_t * sign);
        let twist_w = axis_squared * scaled_w;
        let twist_squared = axis_squared * (scaled_t * scaled_t) + twist_w * twist_w;
        let twist = quaternion(scale(axis, signed_t), twist_w.abs());

        [
            normalize_with_squared_length::<S, 4>(swing, swing_squared),
            normalize_with_squared_length::<S, 4>(twist, twist_squared),
        ]
    }
}

/// Returns the angle of the twist, in (−π, π]. This function rounds to `S` itself, because the
/// rounding can produce −π, which must be replaced with π.
#[inline(always)]
pub(crate) fn angle<S: Float>(q: Quaternion, axis: Vector) -> S {
    let Some(twist) = Twist::new::<S>(q, axis) else {
        return S::ZERO;
    };

    // These are proportional to the sine and cosine of half of the angle.
    let sin = twist.scaled_t;
    let cos = twist.scaled_w * dot(twist.axis, twist.axis).square_root();

    let size = 2.0 * atan2::<S>(sin.abs(), cos.abs());
    let angle = S::from_wide(size.copysign(sin));
    if angle <= S::from_wide(-PI) {
        S::from_wide(PI)
    } else {
        angle
    }
}

/// Returns the swing and the twist, in that order.
#[inline(always)]
pub(crate) fn split<S: Float>(q: Quaternion, axis: Vector) -> [Quaternion; 2] {
    let (_, w) = parts(q);
    let axis_squared = dot(axis, axis);
    let is_small_enough = dot(q, q) + axis_squared < MAX_SIZE;
    // A half turn also fails this test. That is necessary, because its w is zero and cannot
    // determine the sign of the twist.
    let is_large_enough = (axis_squared * w).abs() > 1.0 / MAX_SIZE;
    let in_range = is_small_enough & is_large_enough;

    match Twist::rounded::<S>(q, axis) {
        Some(twist) if in_range => twist.split::<S>(),
        _ => cold_path(move || match Twist::new::<S>(q, axis) {
            Some(twist) => twist.split::<S>(),
            None => [all_swing(q), IDENTITY],
        }),
    }
}

/// Returns the swing of a rotation that has no twist.
fn all_swing(q: Quaternion) -> Quaternion {
    match well_scaled(canonical(q)) {
        Some((q, _)) => normalize(q),
        None => IDENTITY,
    }
}
