//! Units for `f64` points and weights of extreme size.
//!
//! `from`, `to` and the weights each get a power of two of their own as their unit. That changes
//! nothing but the size of the answer. It is exact, except for a number that is some 1e370 times
//! smaller than the largest of its kind: that underflows, and may become zero.

use crate::algorithm::batch::buffer::Buffer;
use crate::algorithm::fit::block::Block;
use crate::algorithm::fit::pair::{Pair, WeightedPair};
use crate::algorithm::numeric::float::{Float, ldexp, narrow};

/// The exponents of the three units.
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
