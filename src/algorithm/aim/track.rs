//! [`follow`], and then a limited roll toward the upright orientation.
//!
//! Both point `forward` the same way, so the short way from one to the other is a roll, and a
//! [step](crate::algorithm::turn) along it stays on target.
//!
//! Most frames take a shortcut, which needs neither. In the model's own space, the turn (v, w) from
//! `current` to upright is the swing that `follow` would take, and a twist about `forward`. That
//! twist is the roll, and the tangent of half of it is v · `forward` / (w |`forward`|). No angle is
//! larger than its tangent, so the tangent alone can show the roll to be in reach, and the shortcut
//! then returns upright.

use super::follow::follow;
use super::steady::SteadyArc;
use crate::algorithm::numeric::float::{Float, power_of_two};
use crate::algorithm::numeric::lanes::Lanes;
use crate::algorithm::numeric::seldom;
use crate::algorithm::numeric::vector::{Quaternion, Vector, dot, parts};
use crate::algorithm::quaternion::{conjugate, multiply};
use crate::algorithm::turn::toward;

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

    let (v, w) = parts(multiply(conjugate(current), upright));
    let w_squared = w * w;
    let forward_squared = dot(forward, forward);
    let in_range = w_squared.between(1.0 / W_SQUARED_RANGE, W_SQUARED_RANGE)
        & forward_squared.between(1.0 / FORWARD_SQUARED_RANGE, FORWARD_SQUARED_RANGE);

    // Under a quarter turn, the swing is outside every cap, and does not magnify rounding errors.
    let is_short = dot(v, v) < w_squared;

    // Whether 2 tan ½roll < `max_roll`, with both sides squared and multiplied out.
    let twist = dot(v, forward);
    let is_in_reach = 4.0 * (twist * twist) < w_squared * forward_squared * (max_roll * max_roll);
    if in_range & is_short & is_in_reach {
        return upright;
    }

    seldom(move || {
        let on_target = follow::<S>(arc, forward, current, direction);
        toward::<S>(on_target, upright, max_roll)
    })
}
