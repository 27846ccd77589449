//! A rotation (v, w) as a twist about an axis a, and then a swing about a perpendicular.
//!
//! With t = v · a, the twist is a multiple of (a t, |a|² w). Taking it out of the rotation leaves a
//! multiple of
//!
//! ```text
//! ((s × a) w + s t,  t² + |a|² w²),    with s = a × v.
//! ```
//!
//! With σ = t² + |a|² w², the swing's squared length is σ (|s|² + σ), and |s|² + σ is |a|² times
//! the rotation's own. The swing is the same for (−v, −w), and the twist only changes its sign.
//!
//! As the swing nears a half turn, t and w both vanish, and their ratio needs an exact dot product.

use super::numeric::direction::well_scaled;
use super::numeric::exact_dot::exact_dot;
use super::numeric::float::{Float, power_of_two};
use super::numeric::trig::atan2;
use super::numeric::vector::{
    IDENTITY, Quaternion, Vector, add, cross, dot, normalize, normalize_with_squared_length, parts,
    quaternion, scale,
};
use super::numeric::{cold_path, cold_path_one};
use super::quaternion::canonical;
use core::f64::consts::PI;

/// The least w² of the swing at which a rounded t will do. That t may be off by 1.5 u |v| |a|,
/// which then turns the twist by under 0.01 ε of `f32`, or 12 ε of `f64`.
const fn min_swing_w_squared<S: Float>() -> f64 {
    if S::IS_F32 { 1e-12 } else { 1.0 / 64.0 }
}

/// With |q|² + |a|² under this, and |a|² |w| over its inverse, the formulas stay in range.
const MAX_SIZE: f64 = power_of_two(100);

struct Twist {
    /// The rotation and the axis, at lengths that keep the formulas in range.
    q: Quaternion,
    axis: Vector,
    t: f64,
    /// t and w, both times a factor that keeps them from vanishing.
    scaled_t: f64,
    scaled_w: f64,
}

impl Twist {
    /// With t as it is rounded. `None` near a half-turn swing, where that will not do.
    #[inline(always)]
    fn rounded<S: Float>(q: Quaternion, axis: Vector) -> Option<Self> {
        let (v, w) = parts(q);
        let axis_squared = dot(axis, axis);
        let t = dot(v, axis);

        // Both of these are times |q|² |a|².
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

    /// `None` if there is no twist to speak of: for bad input, or a swing of exactly a half turn.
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

    /// The swing and the twist.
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

        // The first form need not wait for s. But in `f64`, only the second keeps w at or below 1,
        // and makes it exactly 1 where there is no swing.
        let s_squared_plus_sigma = if S::IS_F32 {
            dot(q, q) * axis_squared
        } else {
            dot(s, s) + sigma(t, w)
        };
        let swing_squared = sigma(scaled_t, scaled_w) * s_squared_plus_sigma;

        // Here and below, adding zero turns −0 into 0, so that `q` and `-q` give the same bits.
        let swing = quaternion(add(swing_v, [0.0; 3]), swing_w);

        let signed_t = scaled_t * 1.0_f64.copysign(w) + 0.0;
        let twist_w = axis_squared * scaled_w;
        let twist_squared = axis_squared * (scaled_t * scaled_t) + twist_w * twist_w;
        let twist = quaternion(scale(axis, signed_t), twist_w.abs());

        [
            normalize_with_squared_length::<S, 4>(swing, swing_squared),
            normalize_with_squared_length::<S, 4>(twist, twist_squared),
        ]
    }
}

/// The twist's angle. It is rounded here, because rounding can give −π, which is outside the range.
#[inline(always)]
pub(crate) fn angle<S: Float>(q: Quaternion, axis: Vector) -> S {
    let Some(twist) = Twist::new::<S>(q, axis) else {
        return S::ZERO;
    };

    // A multiple of the sine and cosine of half the angle.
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

/// The swing and the twist.
#[inline(always)]
pub(crate) fn split<S: Float>(q: Quaternion, axis: Vector) -> [Quaternion; 2] {
    let (_, w) = parts(q);
    let axis_squared = dot(axis, axis);
    let is_small_enough = dot(q, q) + axis_squared < MAX_SIZE;
    // A half turn fails this test too, as it must: its w cannot give the twist a sign.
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

/// The swing of a rotation that has no twist.
fn all_swing(q: Quaternion) -> Quaternion {
    match well_scaled(canonical(q)) {
        Some((q, _)) => normalize(q),
        None => IDENTITY,
    }
}
