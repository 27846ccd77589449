//! [`follow`], and then a limited roll toward the upright orientation.
//!
//! Both point `forward` the same way, so the short way from one to the other is a roll, and a
//! [step](crate::algorithm::turn) along it stays on target.
//!
//! Most frames need neither. In the model's own space, the turn (v, w) from `current` to upright is
//! the swing that `follow` would take, and a twist about `forward`. That twist is the roll, and the
//! tangent of half of it is v · `forward` / (w |`forward`|). No angle is larger than its tangent,
//! so that alone can show the roll to be in reach.

use super::follow::follow;
use super::steady::SteadyArc;
use crate::algorithm::numeric::float::{Float, power_of_two};
use crate::algorithm::numeric::lanes::Lanes;
use crate::algorithm::numeric::seldom;
use crate::algorithm::numeric::vector::{Quaternion, Vector, dot, parts};
use crate::algorithm::quaternion::{conjugate, multiply};
use crate::algorithm::turn::toward;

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
    let (v, w) = parts(multiply(conjugate(current), upright));
    let (twist, w_squared, size) = (dot(v, forward), w * w, dot(forward, forward));
    let in_range =
        w_squared.between(0.25, 4.0) & size.between(power_of_two(-200), power_of_two(200));
    // Under a quarter turn, the swing is outside every cap, and does not magnify rounding errors.
    let is_short = dot(v, v) < w_squared;
    if in_range & is_short & (4.0 * (twist * twist) < w_squared * size * (max_roll * max_roll)) {
        return upright;
    }
    seldom(move || {
        toward::<S>(
            follow::<S>(arc, forward, current, direction),
            upright,
            max_roll,
        )
    })
}
