//! Implements `Aim::track`: first [`follow`], and then a limited roll toward the
//! [upright](super::upright) orientation.
//!
//! Let p be the orientation that `follow` returns, and let f be the normalized `forward` as a pure
//! quaternion. Then p f is p rolled by a half turn, and it is orthogonal to p as a vector in four
//! dimensions. Every orientation that points along the direction is p rolled by some angle φ:
//!
//! ```text
//! p cos ½φ + p f sin ½φ.
//! ```
//!
//! The upright orientation has this form too, so its dot products with p and with p f give its roll
//! φ. If that roll is larger than `max_roll`, the result uses `max_roll` for φ, with the same sign.
//!
//! Every rotation that reverses `forward` is a half turn without roll. So for a direction in the
//! tolerance cone behind the model, the result is the upright orientation, whatever `max_roll` is.
//!
//! Most frames take a fast path that does not compute p. Let (v, w) be the rotation from `current`
//! to the upright orientation, in the local space of the model. It consists of the swing that
//! `follow` would apply, and a twist about `forward`. That twist is the roll, and
//!
//! ```text
//! tan ½φ = (v · forward) / (w |forward|).
//! ```
//!
//! An angle is never larger than its tangent. So if twice this tangent is below `max_roll`, the
//! roll is within the limit, and the result is the upright orientation.

use super::follow;
use super::steady::SteadyArc;
use crate::algorithm::numeric::direction::well_scaled;
use crate::algorithm::numeric::float::{Float, power_of_two};
use crate::algorithm::numeric::lanes::Lanes;
use crate::algorithm::numeric::signed_zero::with_positive_zero;
use crate::algorithm::numeric::trig::{SinCos, sin_cos};
use crate::algorithm::numeric::vector::{
    Quaternion, Vector, add, dot, normalize_for, parts, scale,
};
use crate::algorithm::quaternion::{
    conjugate, multiply, normalize_if_needed, quaternion_times_vector, with_nonnegative_w,
};
use crate::algorithm::turn::is_within_step;
use core::f64::consts::PI;

/// The fast path requires w² to be within this factor of 1. That is true if `current` is normalized
/// and the rotation is small.
const W_SQUARED_RANGE: f64 = 4.0;

/// The fast path also requires |`forward`|² to be within this factor of 1. Then neither side of its
/// comparison can overflow, and underflow cannot affect the result.
const FORWARD_SQUARED_RANGE: f64 = power_of_two(200);

/// `upright` must be the upright orientation for `direction`, if there is one. Without it, the
/// result is that of `follow`.
#[inline(always)]
pub(crate) fn track<S: Float>(
    arc: &SteadyArc,
    forward: Vector,
    current: Quaternion,
    direction: Vector,
    upright: Option<Quaternion>,
    max_roll: f64,
) -> Quaternion {
    let may_roll = max_roll > 0.0;
    if let Some(upright) = upright
        && may_roll
        && (is_roll_clearly_within_limit(forward, current, upright, max_roll) || max_roll >= PI)
    {
        return upright;
    }

    let Some(turned) = follow::unnormalized::<S>(arc, forward, current, direction) else {
        return normalize_if_needed(current);
    };
    match upright {
        Some(upright) if turned.is_reversal => upright,
        Some(upright) if may_roll => {
            roll_toward::<S>(forward, turned.orientation, upright, max_roll)
        }
        _ => turned.normalized::<S>(),
    }
}

/// Rolls `on_target` toward `upright` by at most `max_roll`, which must be between 0 and π.
/// `on_target` does not need to be normalized.
#[inline(always)]
fn roll_toward<S: Float>(
    forward: Vector,
    on_target: Quaternion,
    upright: Quaternion,
    max_roll: f64,
) -> Quaternion {
    let half_step = sin_cos::<S>(0.5 * max_roll);

    // This call does not fail, because `upright` exists only if `forward` is finite and nonzero.
    let Some((forward, _)) = well_scaled(forward) else {
        return upright;
    };
    let rolled_half_turn = quaternion_times_vector(on_target, normalize_for::<S, 3>(forward));

    let half_roll = SinCos {
        sin: dot(upright, rolled_half_turn),
        cos: dot(upright, on_target),
    };
    if is_within_step(half_roll, half_step) {
        return upright;
    }

    // A model that is exactly upside down rolls in the positive direction.
    let roll_direction = with_positive_zero(half_roll.sin * half_roll.cos);
    let signed_sin = half_step.sin.copysign(roll_direction);
    let rolled = add(
        scale(on_target, half_step.cos),
        scale(rolled_half_turn, signed_sin),
    );
    with_nonnegative_w(normalize_for::<S, 4>(rolled))
}

/// The test of the fast path. If it returns false, the roll may still be within the limit.
#[inline(always)]
fn is_roll_clearly_within_limit(
    forward: Vector,
    current: Quaternion,
    upright: Quaternion,
    max_roll: f64,
) -> bool {
    let (v, w) = parts(multiply(conjugate(current), upright));
    let w_squared = w * w;
    let forward_squared = dot(forward, forward);
    let in_range = w_squared.between(1.0 / W_SQUARED_RANGE, W_SQUARED_RANGE)
        & forward_squared.between(1.0 / FORWARD_SQUARED_RANGE, FORWARD_SQUARED_RANGE);

    // If the rotation is less than a quarter turn, its swing is outside every tolerance cone, and
    // does not magnify rounding errors.
    let is_short = dot(v, v) < w_squared;

    // Test 2 |tan ½φ| < `max_roll`, with both sides squared and the denominator cleared.
    let twist = dot(v, forward);
    let is_small = 4.0 * (twist * twist) < w_squared * forward_squared * (max_roll * max_roll);
    in_range & is_short & is_small
}
