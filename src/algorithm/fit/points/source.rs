//! The caller's pairs, to be read as often as a fit needs.

use super::units::Units;
use crate::algorithm::fit::block::Block;
use crate::algorithm::fit::pair::WeightedPair;
use crate::algorithm::fit::sums::{Terms, Totals, sum_block};
use crate::algorithm::numeric::float::Float;

pub(super) trait Source<S, const WEIGHTED: bool> {
    /// Reads the pairs from the start, and hands each block of them to `visit`.
    fn read(&mut self, visit: &mut dyn FnMut(&Block<S, WEIGHTED>));

    /// Makes every later reading give the pairs in these units.
    fn use_units(&mut self, units: Units);
}

/// The sums of the terms of all pairs, in one reading.
pub(super) fn sum<S: Float, const WEIGHTED: bool, const COUNT: usize>(
    terms: &impl Terms<COUNT>,
    source: &mut dyn Source<S, WEIGHTED>,
) -> [f64; COUNT] {
    let mut totals = Totals::ZERO;
    source.read(&mut |block| totals.add(sum_block(terms, block)));
    totals.finish()
}

/// The source for an iterator, which it clones for each reading.
pub(super) struct Reader<I, S, const WEIGHTED: bool> {
    pairs: I,
    block: Block<S, WEIGHTED>,
    /// `None` for the caller's own.
    units: Option<Units>,
}

impl<I, S: Float, const WEIGHTED: bool> Reader<I, S, WEIGHTED> {
    #[inline]
    pub(super) fn new(pairs: I) -> Self {
        Self {
            pairs,
            block: Block::new(),
            units: None,
        }
    }
}

impl<I, S, const WEIGHTED: bool> Source<S, WEIGHTED> for Reader<I, S, WEIGHTED>
where
    I: Iterator<Item = WeightedPair<S>> + Clone,
    S: Float,
{
    fn read(&mut self, visit: &mut dyn FnMut(&Block<S, WEIGHTED>)) {
        let mut pairs = self.pairs.clone();
        loop {
            self.block.clear();
            self.block.fill_from(&mut pairs);
            if let Some(units) = self.units {
                units.convert_block(&mut self.block);
            }
            visit(&self.block);
            if !self.block.is_full() {
                return;
            }
        }
    }

    fn use_units(&mut self, units: Units) {
        self.units = Some(units);
    }
}
