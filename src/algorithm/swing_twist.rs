//! A rotation (v, w) as a twist about an axis a, and then a swing about a perpendicular.
//!
//! With t = v · a, the twist is a multiple of (a t, |a|² w). Taking it out of the rotation leaves a
//! multiple of
//!
//! ```text
//! ((s × a) w + s t,  t² + |a|² w²),    with s = a × v.
//! ```
//!
//! Their squared lengths are |a|² (t² + |a|² w²), and that times the rotation's own.
//!
//! As the swing nears a half turn, t and w both vanish, and their ratio needs an exact dot product.

use super::numeric::direction::moderate;
use super::numeric::exact_dot::exact_dot;
use super::numeric::float::Float;
use super::numeric::trig::atan2;
use super::numeric::vector::{
    IDENTITY, Quaternion, Vector, add, cross, dot, normalize, normalize_known, parts, quaternion,
    scale,
};
use super::numeric::{seldom, seldom_one};
use super::quaternion::canonical;
use core::f64::consts::PI;

/// The least w² of the swing at which a rounded t will do. That t may be off by 1.5 u |v| |a|,
/// which then turns the twist by under 0.01 ε of `f32`, or 12 ε of `f64`.
const fn least_swing_w_squared<S: Float>() -> f64 {
    if S::IS_F32 { 1e-12 } else { 1.0 / 64.0 }
}

struct Twist {
    /// The rotation, at a moderate length.
    q: Quaternion,
    /// The axis, at a moderate length.
    axis: Vector,
    t: f64,
    /// t and w, both times a factor that keeps them from vanishing.
    scaled_t: f64,
    scaled_w: f64,
}

impl Twist {
    /// `None` if there is no twist to speak of: for bad input, or a swing of exactly a half turn.
    #[inline(always)]
    fn new<S: Float>(q: Quaternion, axis: Vector) -> Option<Self> {
        let (q, q_squared) = moderate(canonical(q))?;
        let (axis, axis_squared) = moderate(axis)?;
        let (v, w) = parts(q);
        let t = dot(v, axis);

        // Both sides are times |q|² |a|².
        let swing_w_squared = t * t + axis_squared * (w * w);
        if swing_w_squared > least_swing_w_squared::<S>() * (q_squared * axis_squared) {
            return Some(Self {
                q,
                axis,
                t,
                scaled_t: t,
                scaled_w: w,
            });
        }

        let t = seldom_one(move || exact_dot(v, axis));
        let ([scaled_t, scaled_w], _) = moderate([t, w])?;
        Some(Self {
            q,
            axis,
            t,
            scaled_t,
            scaled_w,
        })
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
pub(crate) fn split<S: Float>(q: Quaternion, axis: Vector) -> (Quaternion, Quaternion) {
    let Some(Twist {
        q,
        axis,
        t,
        scaled_t,
        scaled_w,
    }) = Twist::new::<S>(q, axis)
    else {
        return (seldom(move || all_swing(q)), IDENTITY);
    };
    let (v, w) = parts(q);
    let axis_squared = dot(axis, axis);

    let twist_w = axis_squared * scaled_w;
    let twist = quaternion(scale(axis, scaled_t), twist_w);
    let twist_squared = axis_squared * (scaled_t * scaled_t + scaled_w * twist_w);

    let s = cross(axis, v);
    let swing_v = add(scale(cross(s, axis), scaled_w), scale(s, scaled_t));
    let swing = quaternion(swing_v, t * scaled_t + w * twist_w);
    let swing_squared = twist_squared * dot(q, q);

    (
        normalize_known::<S, 4>(swing, swing_squared),
        normalize_known::<S, 4>(twist, twist_squared),
    )
}

/// The swing of a rotation that has no twist.
fn all_swing(q: Quaternion) -> Quaternion {
    match moderate(canonical(q)) {
        Some((q, _)) => normalize(q),
        None => IDENTITY,
    }
}
