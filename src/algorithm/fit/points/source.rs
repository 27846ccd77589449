//! Gives a fit access to the caller's pairs, for as many passes as the fit needs.

use super::prescaling::Prescaling;
use crate::algorithm::fit::block::Block;
use crate::algorithm::fit::pair::WeightedPair;
use crate::algorithm::fit::sums::{Terms, Totals, sum_block};
use crate::algorithm::numeric::float::Float;

/// The pairs of a fit, with the type of the caller's iterator erased.
pub(super) trait Source<S, const WEIGHTED: bool> {
    /// Makes one pass over the pairs, and calls `visit` for each block. No block is empty.
    ///
    /// Pairs to which the caller gave a weight of zero are skipped. However, prescaling can make a
    /// small weight underflow to zero. So a single pair, or even a whole block, can have a weight
    /// of zero. Only the total weight of all pairs is certain to be positive.
    fn read(&mut self, visit: &mut dyn FnMut(&Block<S, WEIGHTED>));

    /// Applies `prescaling` to the pairs in all later passes.
    fn set_prescaling(&mut self, prescaling: Prescaling);
}

/// Sums the terms of all pairs, in one pass.
pub(super) fn sum<S: Float, const WEIGHTED: bool, const COUNT: usize>(
    terms: &impl Terms<COUNT>,
    source: &mut dyn Source<S, WEIGHTED>,
) -> [f64; COUNT] {
    let mut totals = Totals::ZERO;
    source.read(&mut |block| totals.add(sum_block(terms, block)));
    totals.finish()
}

/// A [`Source`] that clones an iterator for each pass. If the pairs do not fill one block, they are
/// cached in that block instead.
pub(super) struct Reader<'a, I, S, const WEIGHTED: bool> {
    pairs: &'a I,
    block: &'a mut Block<S, WEIGHTED>,
    /// `None` if the pairs are used as the caller gave them.
    prescaling: Option<Prescaling>,
    /// The number of pairs in the first pass, including those whose weight is zero.
    count: Option<u64>,
    /// True if a later pass had a different number of pairs.
    pub(super) has_changed: bool,
    /// True if `block` holds all pairs, so that a pass does not need the iterator.
    pub(super) is_cached: bool,
}

impl<'a, I, S, const WEIGHTED: bool> Reader<'a, I, S, WEIGHTED>
where
    I: Iterator<Item = WeightedPair<S>> + Clone,
    S: Float,
{
    /// `block` is scratch space. The reader borrows it, because an owned block would be copied when
    /// the reader is moved, which is slow.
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

    /// Iterates over the pairs only to check that their number has not changed.
    #[inline]
    pub(super) fn recount(&mut self) {
        let count = self.pairs.clone().fold(0, |count, _| count + 1);
        self.note_count(count);
    }

    #[inline]
    fn note_count(&mut self, count: u64) {
        self.has_changed |= *self.count.get_or_insert(count) != count;
    }

    /// Refills the block until it is full or `pairs` has ended, and skips pairs whose weight is
    /// zero. Returns the number of pairs that were taken from the iterator, including the skipped
    /// ones.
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
