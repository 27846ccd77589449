//! [`follow`], and then a limited roll toward the upright orientation.
//!
//! Let p be the orientation that `follow` gives, and f be `forward` as a unit, pure quaternion.
//! Then p f is p after a half turn of roll, and at right angles to p. Every orientation that is on
//! target is p rolled by some φ:
//!
//! ```text
//! p cos ½φ + p f sin ½φ.
//! ```
//!
//! Upright is one of them, so its dot products with those two give its roll. If that is out of
//! reach, the result has `max_roll` for φ, with the same sign.
//!
//! Most frames take a shortcut, which needs no p. In the model's own space, the turn (v, w) from
//! `current` to upright is the swing that `follow` would take, and a twist about `forward`. That
//! twist is the roll, and the tangent of half of it is v · `forward` / (w |`forward`|). No angle is
//! larger than its tangent, so the tangent alone can show the roll to be in reach.

use super::follow;
use super::steady::SteadyArc;
use crate::algorithm::numeric::direction::well_scaled;
use crate::algorithm::numeric::float::{Float, power_of_two};
use crate::algorithm::numeric::lanes::Lanes;
use crate::algorithm::numeric::trig::{SinCos, sin_cos};
use crate::algorithm::numeric::vector::{
    Quaternion, Vector, add, dot, normalize_for, parts, scale,
};
use crate::algorithm::quaternion::{
    conjugate, multiply, quaternion_times_vector, with_nonnegative_w,
};
use crate::algorithm::turn::is_within_step;
use core::f64::consts::PI;

/// The shortcut needs a w² within this factor of 1, as that of a normalised `current` and a short
/// turn is.
const W_SQUARED_RANGE: f64 = 4.0;

/// The shortcut also needs a |`forward`|² within this factor of 1. Then neither side of its test
/// can overflow, or underflow where that matters.
const FORWARD_SQUARED_RANGE: f64 = power_of_two(200);

/// `upright` is the orientation that `direction` calls for, and `max_roll` is positive.
#[inline(always)]
pub(crate) fn track<S: Float>(
    arc: &SteadyArc,
    forward: Vector,
    current: Quaternion,
    direction: Vector,
    upright: Quaternion,
    max_roll: f64,
) -> Quaternion {
    debug_assert!(max_roll > 0.0);
    if is_roll_clearly_within_limit(forward, current, upright, max_roll) || max_roll >= PI {
        return upright;
    }

    let half_step = sin_cos::<S>(0.5 * max_roll);

    // Neither of these fails: there would be no `upright` unless both vectors had a direction.
    let Some((forward, _)) = well_scaled(forward) else {
        return upright;
    };
    let Some(on_target) = follow::unnormalized::<S>(arc, forward, current, direction) else {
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

    let signed_sin = half_step.sin.copysign(half_roll.sin * half_roll.cos);
    let rolled = add(
        scale(on_target, half_step.cos),
        scale(rolled_half_turn, signed_sin),
    );
    with_nonnegative_w(normalize_for::<S, 4>(rolled))
}

/// The shortcut. Where it says no, upright may still be in reach.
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

    // Under a quarter turn, the swing is outside every cap, and does not magnify rounding errors.
    let is_short = dot(v, v) < w_squared;

    // Whether 2 tan ½roll < `max_roll`, with both sides squared and multiplied out.
    let twist = dot(v, forward);
    let is_small = 4.0 * (twist * twist) < w_squared * forward_squared * (max_roll * max_roll);
    in_range & is_short & is_small
}
