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
use super::numeric::seldom;
use super::numeric::trig::atan2;
use super::numeric::vector::{
    IDENTITY, Quaternion, Vector, add, cross, dot, normalize, normalize_known, parts, quaternion,
    scale,
};
use super::quaternion::canonical;
use core::f64::consts::PI;

/// The rotation and the axis at a moderate size, and the twist's t and w, times any factor that
/// keeps them so.
struct Twist {
    q: Quaternion,
    axis: Vector,
    t: f64,
    scaled: [f64; 2],
}

impl Twist {
    /// `None` if there is no twist to speak of: for bad input, or a swing of exactly a half turn.
    #[inline(always)]
    fn new<S: Float>(q: Quaternion, axis: Vector) -> Option<Self> {
        let ((q, q_squared), (axis, axis_squared)) = (moderate(canonical(q))?, moderate(axis)?);
        let (v, w) = parts(q);
        let t = dot(v, axis);
        // t may be off by 1.5 u |v| |a|. With the swing's w² over this, that turns the twist by
        // under 12 ε of `f64`, or 0.01 ε of `f32`.
        let enough = if S::IS_F32 { 1e-12 } else { 1.0 / 64.0 };
        if t * t + axis_squared * (w * w) > enough * (q_squared * axis_squared) {
            return Some(Self {
                q,
                axis,
                t,
                scaled: [t, w],
            });
        }
        let [t] = seldom(move || [exact_dot(v, axis)]);
        Some(Self {
            q,
            axis,
            t,
            scaled: moderate([t, w])?.0,
        })
    }
}

/// The twist's angle. It is rounded here, because rounding can reach −π, which is outside the
/// range.
#[inline(always)]
pub(crate) fn angle<S: Float>(q: Quaternion, axis: Vector) -> S {
    let Some(Twist {
        axis,
        scaled: [t, w],
        ..
    }) = Twist::new::<S>(q, axis)
    else {
        return S::from_wide(0.0);
    };
    let angle = S::from_wide(
        (2.0 * atan2::<S>(t.abs(), (w * dot(axis, axis).square_root()).abs())).copysign(t),
    );
    if angle <= S::from_wide(-PI) {
        S::from_wide(PI)
    } else {
        angle
    }
}

/// The swing and the twist.
#[inline(always)]
pub(crate) fn split<S: Float>(q: Quaternion, axis: Vector) -> [Quaternion; 2] {
    let Some(Twist {
        q,
        axis,
        t,
        scaled: [scaled_t, scaled_w],
    }) = Twist::new::<S>(q, axis)
    else {
        return [
            seldom(move || moderate(canonical(q)).map_or(IDENTITY, |(q, _)| normalize(q))),
            IDENTITY,
        ];
    };
    let ((v, w), twist_w) = (parts(q), dot(axis, axis) * scaled_w);
    let s = cross(axis, v);
    let swing = quaternion(
        add(scale(cross(s, axis), scaled_w), scale(s, scaled_t)),
        t * scaled_t + w * twist_w,
    );
    let twist_squared = dot(axis, axis) * (scaled_t * scaled_t + scaled_w * twist_w);
    [
        normalize_known::<S, 4>(swing, twist_squared * dot(q, q)),
        normalize_known::<S, 4>(quaternion(scale(axis, scaled_t), twist_w), twist_squared),
    ]
}
