//! The best rotation for pairs of directions, and the rule for when they leave its twist open.
//!
//! A pair's weight is |to| |from|, and W is their sum. Rounding the pairs by ε moves the
//! [gap](super::solver) by at most ε W. But one vector's error counts only times its partner's part
//! across the main axis, and the [spread](super::spread) bounds those parts. So pairs that lie
//! along the axis add next to no noise, even if they cancel, and a light pair across it settles the
//! twist, down to the last digits of the sum.

use super::Pair;
use super::outer_sum::OuterSum;
use super::solver::{Davenport, OWN_NOISE};
use crate::algorithm::numeric::direction::length;
use crate::algorithm::numeric::double::Double;
use crate::algorithm::numeric::float::{Float, power_of_two};
use crate::algorithm::numeric::vector::{Quaternion, dot};

/// Directions that were computed carry several roundings. Up to this many in each vector count as
/// noise.
const ROUNDINGS: f64 = 4.0;

pub(crate) fn rotation<S: Float>(sum: &OuterSum) -> Quaternion {
    let (k, noise) = (
        Davenport::new(sum.entries.map(|x| x.high + x.low)),
        S::EPS * sum.weight,
    );
    k.clear_best(noise)
        .unwrap_or_else(|| with_narrow_gap::<S>(sum, &k, noise))
}

#[cold]
fn with_narrow_gap<S: Float>(sum: &OuterSum, k: &Davenport, noise: f64) -> Quaternion {
    let candidates = k.candidates();
    let axes @ [[from_real, to_real], [from_imaginary, to_imaginary]] = candidates.across();
    let b = |[from, to]: Pair| {
        let row = |i: usize| {
            dot(
                [0, 1, 2].map(|j| sum.entries[3 * i + j]),
                from.map(Double::from),
            )
        };
        dot([0, 1, 2].map(row), to.map(Double::from))
    };
    let twist = [
        (b([from_real, to_real]) + b([from_imaginary, to_imaginary])).high,
        (b([from_real, to_imaginary]) - b([from_imaginary, to_real])).high,
    ];

    let across = sum.spread.across(axes);
    let last_digits = if S::IS_F32 {
        power_of_two(-49)
    } else {
        power_of_two(-96)
    } * sum.weight;
    let twist_noise = noise.min(ROUNDINGS * S::EPS * across)
        + OWN_NOISE * candidates.s1().min(across)
        + last_digits;
    if length(twist) > twist_noise {
        candidates.best(twist)
    } else {
        candidates.smallest(candidates.ties(noise), 2.0 * ROUNDINGS * noise)
    }
}
