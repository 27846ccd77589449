//! The best rotation for pairs of directions, and the rule for when they leave its twist open.
//!
//! A pair's weight is |to| |from|, and W is the sum of the weights. Rounding the pairs by ε moves
//! the [gap](super::solver) by at most ε W. A gap that is clearly over that settles the rotation.
//!
//! A smaller gap may settle it too. One vector's error counts only times its partner's part across
//! the main axis, and the [`spread`] bounds those parts. So pairs that lie along the axis add next
//! to no noise, even if they cancel, and a light pair across the axis settles the twist, down to
//! the last digits of the sum.

mod block_sum;
mod outer_sum;
mod spread;

use super::cross_section::TwistSum;
use super::pair::Pair;
use super::solver::{Davenport, SOLVER_NOISE};
use crate::algorithm::numeric::double::Double;
use crate::algorithm::numeric::float::{Float, power_of_two};
use crate::algorithm::numeric::vector::Quaternion;
use outer_sum::OuterSum;

/// Directions that were computed carry several roundings. Up to this many ε in each vector count as
/// noise.
const DIRECTION_NOISE: f64 = 4.0;

/// The error of the covariance's own sums, as a part of W: 16 u for the plain sums that serve
/// `f32`, and 1024 u² for the sums with twice the digits that serve `f64`.
const fn summing_error<S: Float>() -> f64 {
    if S::IS_F32 {
        power_of_two(-49)
    } else {
        power_of_two(-96)
    }
}

/// A component of some pair is NaN or infinite.
pub(crate) struct NotFinite;

/// The best rotation for the pairs in `first`, which have weight, and those in `rest`.
#[inline]
pub(crate) fn fit<S: Float>(
    first: [Pair<S>; 2],
    rest: impl Iterator<Item = Pair<S>>,
) -> Result<Quaternion, NotFinite> {
    let sum = OuterSum::new(first, rest)?;
    Ok(rotation::<S>(&sum))
}

fn rotation<S: Float>(sum: &OuterSum) -> Quaternion {
    let covariance = sum.covariance.map(|row| row.map(Double::rounded));
    let davenport = Davenport::new(covariance);
    let noise = S::EPS * sum.weight;

    match davenport.dominant() {
        Some(dominant) if dominant.least_gap > noise => dominant.rotation,
        _ => with_small_gap::<S>(sum, &davenport, noise),
    }
}

/// `noise` is ε W.
#[cold]
fn with_small_gap<S: Float>(sum: &OuterSum, davenport: &Davenport, noise: f64) -> Quaternion {
    let candidates = davenport.candidates();
    let sections = candidates.cross_sections();

    // With twice the digits, s₁ cancels out of the covariance and leaves the twist sum whole.
    let precise_twist = TwistSum::from_covariance(sum.covariance, sections);
    let twist = TwistSum {
        real: precise_twist.real.high,
        imaginary: precise_twist.imaginary.high,
    };

    let weight_across = sum.spread.weight_across(sections);
    let from_input = noise.min(DIRECTION_NOISE * S::EPS * weight_across);
    let from_main_axis = SOLVER_NOISE * candidates.s1().min(weight_across);
    let from_summing = summing_error::<S>() * sum.weight;
    let twist_noise = from_input + from_main_axis + from_summing;

    if twist.length() > twist_noise {
        return candidates.best(twist);
    }

    // Each of a pair's two vectors may tilt the main axis.
    let axis_noise = 2.0 * DIRECTION_NOISE * noise;
    candidates.smallest(candidates.tie(noise), axis_noise)
}
