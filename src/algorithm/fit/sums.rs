//! Sums over any number of pairs, with an error bound that does not grow with the number of pairs.
//!
//! Within a [block](super::block), each term goes through at most 18 rounded additions: 15 in its
//! column of 16 terms, and 3 that add up the 8 columns. A block that is not full needs one more
//! addition for its last, incomplete group of pairs. But its columns have at most 15 terms, so the
//! total is still at most 18. So the summation error of a block is at most 18 u Σ |term|.
//!
//! [`Totals`] then adds up the sums of the blocks by compensated summation, whose error is
//! negligible.

use super::block::{Block, COLUMNS, ColumnSums};
use super::pair::WeightedPair;
use crate::algorithm::batch::kernel::{Kernel, run_on_best_lanes};
use crate::algorithm::numeric::double_double::two_sum;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::lanes::Register;
use crate::algorithm::numeric::vector::add;
use core::ops::Range;

/// The number of vector registers on x86-64 without AVX-512. More accumulators than this would
/// spill to memory, so a larger set of sums is computed in two halves.
const REGISTERS: usize = 16;

/// Computes the terms that one pair contributes to each of `COUNT` sums.
///
/// The sums are a flat array, so that one generic loop can compute any set of sums. An
/// implementation with several sums names them in a struct. Only the `pack` and `unpack` functions
/// of that struct know the order in the array.
pub(super) trait Terms<const COUNT: usize> {
    fn terms<L: Register>(&self, item: WeightedPair<L>) -> [L; COUNT];
}

/// Sums the terms of all pairs in one block.
pub(super) fn sum_block<S: Float, const WEIGHTED: bool, const COUNT: usize>(
    terms: &impl Terms<COUNT>,
    block: &Block<S, WEIGHTED>,
) -> [f64; COUNT] {
    let in_whole_groups = block.len() / COLUMNS * COLUMNS;

    let mut remainder = [0.0; COUNT];
    for index in in_whole_groups..block.len() {
        remainder = add(remainder, terms.terms(block.get(index)));
    }
    if in_whole_groups == 0 {
        return remainder;
    }

    add(run_on_best_lanes(WholeGroups { terms, block }), remainder)
}

/// The kernel that sums the complete groups of a block. A group is [`COLUMNS`] consecutive pairs,
/// whatever the SIMD width of the processor is.
struct WholeGroups<'a, T, S, const WEIGHTED: bool, const COUNT: usize> {
    terms: &'a T,
    block: &'a Block<S, WEIGHTED>,
}

impl<T, S, const WEIGHTED: bool, const COUNT: usize> Kernel
    for WholeGroups<'_, T, S, WEIGHTED, COUNT>
where
    T: Terms<COUNT>,
    S: Float,
{
    type Output = [f64; COUNT];

    #[inline(always)]
    fn run<L: Register>(self, zero: L) -> [f64; COUNT] {
        let mut columns = [ColumnSums::ZERO; COUNT];
        if const { L::LANES < COLUMNS && COUNT > REGISTERS } {
            self.sum_some(0..COUNT / 2, zero, &mut columns);
            self.sum_some(COUNT / 2..COUNT, zero, &mut columns);
        } else {
            self.sum_some(0..COUNT, zero, &mut columns);
        }

        let mut totals = [0.0; COUNT];
        for i in 0..COUNT {
            totals[i] = columns[i].total();
        }
        totals
    }
}

impl<T: Terms<COUNT>, S: Float, const WEIGHTED: bool, const COUNT: usize>
    WholeGroups<'_, T, S, WEIGHTED, COUNT>
{
    /// Computes the sums whose indices are in `wanted`. The loop appears to compute all sums, but
    /// the compiler removes the work for those that are not stored.
    #[inline(always)]
    fn sum_some<L: Register>(
        &self,
        wanted: Range<usize>,
        zero: L,
        columns: &mut [ColumnSums; COUNT],
    ) {
        for first_column in (0..COLUMNS).step_by(L::LANES) {
            let mut sums = [zero; COUNT];
            for group in 0..self.block.len() / COLUMNS {
                let pairs = self.block.load(zero, group * COLUMNS + first_column);
                sums = add(sums, self.terms.terms(pairs));
            }
            for i in wanted.clone() {
                columns[i].store(first_column, sums[i]);
            }
        }
    }
}

/// Running totals of the sums of several blocks, by compensated summation. Each total is
/// `high + low`, where `low` collects the rounding errors of `high`.
pub(super) struct Totals<const COUNT: usize> {
    high: [f64; COUNT],
    low: [f64; COUNT],
}

impl<const COUNT: usize> Totals<COUNT> {
    pub(super) const ZERO: Self = Self {
        high: [0.0; COUNT],
        low: [0.0; COUNT],
    };

    #[inline]
    pub(super) fn add(&mut self, sums: [f64; COUNT]) {
        for (i, sum) in sums.into_iter().enumerate() {
            let (high, low) = two_sum(self.high[i], sum);
            self.high[i] = high;
            self.low[i] += low;
        }
    }

    #[inline]
    pub(super) fn finish(self) -> [f64; COUNT] {
        add(self.high, self.low)
    }
}
