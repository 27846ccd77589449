//! Detects sums of `f64` points and weights that may overflow or underflow, and chooses a
//! [`Prescaling`] for them.

use super::centering;
use super::moments::Moments;
use super::prescaling::Prescaling;
use super::source::Source;
use crate::algorithm::fit::pair::WeightedPair;
use crate::algorithm::numeric::direction::max_exponent;
use crate::algorithm::numeric::float::{Float, MIN_SUBNORMAL_EXPONENT, power_of_two};
use crate::algorithm::numeric::lanes::Lanes;

/// No prescaling is needed if the total weight and the norms of both sets about the origin are
/// within this factor of 1. A product of a few such values is far from overflow and underflow.
const MAX_SIZE: f64 = power_of_two(100);

/// The binary exponent that the largest number has after prescaling. A weight times two lengths
/// cannot overflow at this size, and much smaller numbers still do not underflow.
const LARGEST_EXPONENT: i32 = 200;

/// Computes the moments, with prescaling if they need it. The returned prescaling also applies to
/// all later passes over `source`. Returns `None` if there are no pairs, or if a pair is invalid.
pub(super) fn moments_in_range<S: Float, const WEIGHTED: bool>(
    source: &mut dyn Source<S, WEIGHTED>,
) -> Option<(Moments, Prescaling)> {
    let moments = centering::moments(source);
    // Sums of `f32` input cannot overflow or underflow in `f64`.
    if S::IS_F32 || moments.as_ref().is_some_and(are_in_range) {
        return Some((moments?, Prescaling::NONE));
    }

    let prescaling = choose_prescaling(source);
    source.set_prescaling(prescaling);
    Some((centering::moments(source)?, prescaling))
}

fn are_in_range(moments: &Moments) -> bool {
    let sizes = [
        moments.total_weight,
        moments.from.norm_about_origin(moments.total_weight),
        moments.to.norm_about_origin(moments.total_weight),
    ];
    sizes
        .iter()
        .all(|size| size.between(1.0 / MAX_SIZE, MAX_SIZE))
}

/// Chooses the prescaling from the largest `from` coordinate, the largest `to` coordinate and the
/// largest weight. This makes one pass over the pairs.
#[cold]
fn choose_prescaling<S: Float, const WEIGHTED: bool>(
    source: &mut dyn Source<S, WEIGHTED>,
) -> Prescaling {
    let mut largest_from = None;
    let mut largest_to = None;
    let mut largest_weight = None;
    source.read(&mut |block| {
        for index in 0..block.len() {
            let WeightedPair { pair, weight } = block.get(index);
            largest_from = largest_from.max(max_exponent(pair.from));
            largest_to = largest_to.max(max_exponent(pair.to));
            largest_weight = largest_weight.max(max_exponent([weight]));
        }
    });

    let exponent =
        |largest: Option<i32>| largest.unwrap_or(MIN_SUBNORMAL_EXPONENT) - LARGEST_EXPONENT;
    Prescaling {
        from: exponent(largest_from),
        to: exponent(largest_to),
        weight: exponent(largest_weight),
    }
}
