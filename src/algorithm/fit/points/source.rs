//! The caller's pairs, to be read as often as a fit needs.

use super::prescaling::Prescaling;
use crate::algorithm::fit::block::Block;
use crate::algorithm::fit::pair::WeightedPair;
use crate::algorithm::fit::sums::{Terms, Totals, sum_block};
use crate::algorithm::numeric::float::Float;

pub(super) trait Source<S, const WEIGHTED: bool> {
    /// Reads the pairs from the start, and hands each block of them to `visit`. No block is empty.
    ///
    /// Pairs to which the caller gave a weight of zero are left out. But in other units, a light
    /// pair's weight can underflow to zero, so only the weight of all the pairs is sure not to be.
    fn read(&mut self, visit: &mut dyn FnMut(&Block<S, WEIGHTED>));

    /// Makes every later reading give the pairs in these units.
    fn set_prescaling(&mut self, prescaling: Prescaling);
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

/// The source for an iterator, which it clones for each reading. Pairs that are too few to fill
/// one block are kept there instead.
pub(super) struct Reader<'a, I, S, const WEIGHTED: bool> {
    pairs: &'a I,
    block: &'a mut Block<S, WEIGHTED>,
    /// `None` for the caller's own.
    prescaling: Option<Prescaling>,
    /// How many pairs the first reading had, with weight or without.
    count: Option<u64>,
    /// Whether a later reading has had another count.
    pub(super) has_changed: bool,
    /// Whether `block` holds all of the pairs, so that a reading need not touch the iterator.
    pub(super) is_cached: bool,
}

impl<'a, I, S, const WEIGHTED: bool> Reader<'a, I, S, WEIGHTED>
where
    I: Iterator<Item = WeightedPair<S>> + Clone,
    S: Float,
{
    /// `block` is room to work in. A reader that owned it would have to move it, which is slow.
    #[inline]
    pub(super) fn new(pairs: &'a I, block: &'a mut Block<S, WEIGHTED>) -> Self {
        Self {
            pairs,
            block,
            prescaling: None,
            count: None,
            has_changed: false,
            is_cached: false,
        }
    }

    /// Reads the pairs only to count them.
    #[inline]
    pub(super) fn recount(&mut self) {
        let count = self.pairs.clone().fold(0, |count, _| count + 1);
        self.note_count(count);
    }

    #[inline]
    fn note_count(&mut self, count: u64) {
        self.has_changed |= *self.count.get_or_insert(count) != count;
    }

    /// Reads on until the block is full of pairs with weight, or `pairs` has ended. Says how many
    /// pairs that took.
    #[inline]
    fn read_block(&mut self, pairs: &mut I) -> u64 {
        let block = &mut *self.block;
        block.clear();

        let mut count = 0;
        loop {
            let start = block.len();
            block.fill_from(pairs);
            let has_ended = !block.is_full();
            count += (block.len() - start) as u64;

            block.drop_zero_weights(start);
            if has_ended || block.is_full() {
                return count;
            }
        }
    }
}

impl<I, S, const WEIGHTED: bool> Source<S, WEIGHTED> for Reader<'_, I, S, WEIGHTED>
where
    I: Iterator<Item = WeightedPair<S>> + Clone,
    S: Float,
{
    fn read(&mut self, visit: &mut dyn FnMut(&Block<S, WEIGHTED>)) {
        if self.is_cached {
            return visit(self.block);
        }

        let mut pairs = self.pairs.clone();
        let mut count = 0;
        let mut is_first_block = true;
        loop {
            count += self.read_block(&mut pairs);
            if self.block.len() == 0 {
                break;
            }
            if let Some(prescaling) = self.prescaling {
                prescaling.apply_to_block(self.block);
            }
            visit(self.block);

            if !self.block.is_full() {
                self.is_cached = is_first_block;
                break;
            }
            is_first_block = false;
        }
        self.note_count(count);
    }

    fn set_prescaling(&mut self, prescaling: Prescaling) {
        self.prescaling = Some(prescaling);
        self.is_cached = false;
    }
}
