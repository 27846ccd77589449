//! Scales very large or very small `f64` points and weights into a safe range.
//!
//! The `from` points, the `to` points and the weights are each divided by their own power of two.
//! This does not change the rotation, and the other results are scaled back at the end. The
//! division is exact, except for a number that is about 1e370 times smaller than the largest number
//! of the same kind. Such a number underflows, and may become zero.

use crate::algorithm::batch::buffer::Buffer;
use crate::algorithm::fit::block::Block;
use crate::algorithm::fit::pair::{Pair, WeightedPair};
use crate::algorithm::numeric::float::{Float, ldexp, narrow};

/// Three binary exponents. The `from` points are divided by 2^`from`, the `to` points by 2^`to`,
/// and the weights by 2^`weight`.
#[derive(Clone, Copy)]
pub(super) struct Prescaling {
    pub(super) from: i32,
    pub(super) to: i32,
    pub(super) weight: i32,
}

impl Prescaling {
    pub(super) const NONE: Self = Self {
        from: 0,
        to: 0,
        weight: 0,
    };

    fn apply_to_pair(self, pair: Pair) -> Pair {
        Pair {
            from: pair.from.map(|x| ldexp(x, -self.from)),
            to: pair.to.map(|x| ldexp(x, -self.to)),
        }
    }

    #[cold]
    pub(super) fn apply_to_block<S: Float, const WEIGHTED: bool>(
        self,
        block: &mut Block<S, WEIGHTED>,
    ) {
        for index in 0..block.len() {
            let WeightedPair { pair, weight } = block.get(index);
            let converted = WeightedPair {
                pair: self.apply_to_pair(pair).map(narrow),
                weight: S::from_wide(ldexp(weight, -self.weight)),
            };
            block.set(index, converted);
        }
    }
}
