//! Units for `f64` points and weights of extreme size.
//!
//! `from`, `to` and the weights each get a power of two of their own as their unit. That is exact,
//! and changes nothing but the size of the answer.

use super::moments::Moments;
use super::source::Source;
use crate::algorithm::batch::buffer::Buffer;
use crate::algorithm::fit::block::Block;
use crate::algorithm::fit::pair::{Pair, WeightedPair};
use crate::algorithm::numeric::direction::magnitude;
use crate::algorithm::numeric::float::{Float, LEAST_EXPONENT, narrow, power_of_two, shift};
use crate::algorithm::numeric::lanes::Lanes;

/// Sums whose roots are within this factor of 1 need no other units: a product of a few of them is
/// far from both ends of the range.
const MODERATE: f64 = power_of_two(100);

/// The exponent of the largest number, in its new unit. It leaves room above for a weight times two
/// lengths, and much more room below.
const LARGEST_EXPONENT: i32 = 200;

/// The exponents of the three units.
#[derive(Clone, Copy)]
pub(super) struct Units {
    pub(super) from: i32,
    pub(super) to: i32,
    weight: i32,
}

/// Whether moments that were summed in the caller's own units can be trusted.
pub(super) fn are_moderate(moments: &Moments) -> bool {
    let sizes = [
        moments.weight,
        moments.from.norm_about_origin(moments.weight),
        moments.to.norm_about_origin(moments.weight),
    ];
    sizes
        .iter()
        .all(|size| size.between(1.0 / MODERATE, MODERATE))
}

impl Units {
    pub(super) const AS_GIVEN: Self = Self {
        from: 0,
        to: 0,
        weight: 0,
    };

    /// The units that suit the largest `from`, `to` and weight. It takes one reading.
    #[cold]
    pub(super) fn suiting<S: Float, const WEIGHTED: bool>(
        source: &mut dyn Source<S, WEIGHTED>,
    ) -> Self {
        let mut largest_from = None;
        let mut largest_to = None;
        let mut largest_weight = None;
        source.read(&mut |block| {
            for index in 0..block.len() {
                let WeightedPair { pair, weight } = block.get(index);
                largest_from = largest_from.max(magnitude(pair.from));
                largest_to = largest_to.max(magnitude(pair.to));
                largest_weight = largest_weight.max(magnitude([weight]));
            }
        });

        let unit = |largest: Option<i32>| largest.unwrap_or(LEAST_EXPONENT) - LARGEST_EXPONENT;
        Self {
            from: unit(largest_from),
            to: unit(largest_to),
            weight: unit(largest_weight),
        }
    }

    fn convert_pair(self, pair: Pair) -> Pair {
        Pair {
            from: pair.from.map(|x| shift(x, -self.from)),
            to: pair.to.map(|x| shift(x, -self.to)),
        }
    }

    #[cold]
    pub(super) fn convert_block<S: Float, const WEIGHTED: bool>(
        self,
        block: &mut Block<S, WEIGHTED>,
    ) {
        for index in 0..block.len() {
            let WeightedPair { pair, weight } = block.get(index);
            let converted = WeightedPair {
                pair: self.convert_pair(pair).map(narrow),
                weight: S::from_wide(shift(weight, -self.weight)),
            };
            block.set(index, converted);
        }
    }
}
