//! Sums over any number of pairs, with no more error than those over one block.
//!
//! Within a block, a term goes through at most 18 additions that round: 15 down its column of 16,
//! and 3 that total the 8 columns. A block that is not full has one fewer in each column, and one
//! more for its leftovers. So the summing adds an error of at most 18 u of Σ |term|. The blocks'
//! sums are then added up with twice the digits.

use super::block::{Block, COLUMNS, ColumnSums};
use super::pair::WeightedPair;
use crate::algorithm::batch::kernel::{Kernel, run_on_best_lanes};
use crate::algorithm::numeric::double_double::two_sum;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::lanes::Register;
use crate::algorithm::numeric::vector::add;
use core::ops::Range;

/// How many registers x86 has below AVX-512. More sums than this would wait in memory, so they are
/// taken in two halves.
const REGISTERS: usize = 16;

/// What one pair adds to each of `COUNT` sums.
///
/// The sums are a flat array, so that one loop serves them all. A type that has several names them
/// in a struct, whose `pack` and `unpack` alone know their order.
pub(super) trait Terms<const COUNT: usize> {
    fn terms<L: Register>(&self, item: WeightedPair<L>) -> [L; COUNT];
}

/// The sums of the terms of one block's pairs.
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

/// The sums over a block's whole groups. A group has one pair from each column, on any processor.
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
    /// Works out the sums whose indices are `wanted`. The compiler drops the work for the others.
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

/// Running totals of blocks' sums, each as `high + low`.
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
