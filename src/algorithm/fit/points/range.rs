//! Keeping the sums of `f64` points and weights in range, by a change of [`Units`].

use super::centering;
use super::moments::Moments;
use super::prescaling::Prescaling;
use super::source::Source;
use crate::algorithm::fit::pair::WeightedPair;
use crate::algorithm::numeric::direction::max_exponent;
use crate::algorithm::numeric::float::{Float, MIN_SUBNORMAL_EXPONENT, power_of_two};
use crate::algorithm::numeric::lanes::Lanes;

/// Sums whose roots are within this factor of 1 need no other units: a product of a few of them is
/// far from both ends of the range.
const MAX_SIZE: f64 = power_of_two(100);

/// The exponent of the largest number, in its new unit. It leaves room above for a weight times two
/// lengths, and much more room below.
const LARGEST_EXPONENT: i32 = 200;

/// The moments, in units in which they are in range. `source` is left in those units. `None` if
/// there are no pairs, or one is bad.
pub(super) fn moments_in_range<S: Float, const WEIGHTED: bool>(
    source: &mut dyn Source<S, WEIGHTED>,
) -> Option<(Moments, Prescaling)> {
    let moments = centering::moments(source);
    // The sums of `f32` cannot leave the range of `f64`.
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

/// The units that suit the largest `from`, `to` and weight. It takes one reading.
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
