//! The rotation that matches one pair of directions exactly, and a second as nearly as it can.
//!
//! `look_at` takes (+Z, +Y) to any two directions. So undo it for the two sources, and do it for
//! the two targets.

use super::arc::ShortestArc;
use super::formula::Formula;
use super::look_at::{LookAt, frame};
use super::numeric::direction::same_direction;
use super::numeric::float::{Float, power_of_two};
use super::numeric::lanes::Lanes;
use super::numeric::seldom;
use super::numeric::vector::{IDENTITY, Quaternion, Vector, dot, normalize, normalize_for, scale};
use super::quaternion::{conjugate, may_be_noise, multiply, short_way};

#[inline(always)]
pub(crate) fn align<S: Float>(first: [Vector; 2], second: [Vector; 2]) -> Quaternion {
    fast_path::<S>(first, second).unwrap_or_else(|| seldom(move || slow_path::<S>(first, second)))
}

#[inline(always)]
fn fast_path<S: Float>([from, to]: [Vector; 2], [from2, to2]: [Vector; 2]) -> Option<Quaternion> {
    // The direct `look_at` cannot face −Z, as many models do. Reversing both of a pair changes
    // nothing.
    let facing = 1.0_f64.copysign(from[2]);
    let (source, target) = (
        LookAt.multiple::<S>(scale(from, facing), from2),
        LookAt.multiple::<S>(scale(to, facing), to2),
    );
    if !source.in_range {
        return None;
    }
    // For a camera there is nothing to undo, and with constant axes the compiler sees that.
    if source.v == [0.0; 3] {
        return target.unit::<S>();
    }
    let q = multiply(target.quaternion(), conjugate(source.quaternion()));
    let in_range = target.in_range && dot(q, q).between(power_of_two(-900), power_of_two(900));
    (in_range && !may_be_noise(q)).then(|| normalize_for::<S, 4>(short_way(q)))
}

fn slow_path<S: Float>([from, to]: [Vector; 2], [from2, to2]: [Vector; 2]) -> Quaternion {
    let (Some(source), Some(target)) = (frame::<S>(from, from2), frame::<S>(to, to2)) else {
        return ShortestArc.unrounded::<S>(from, to);
    };
    let q = multiply(target, conjugate(source));
    let unmoved = may_be_noise(q) && same_direction(from, to) && same_direction(from2, to2);
    if unmoved {
        IDENTITY
    } else {
        normalize(short_way(q))
    }
}
