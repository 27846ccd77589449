//! Pairs from an iterator, a block at a time, laid out for SIMD lanes.
//!
//! A block is summed in [`COLUMNS`] interleaved columns: pair `i` belongs to column `i % COLUMNS`.
//! A register holds one column in each lane, so a processor with fewer lanes goes through the block
//! several times. The additions are the same at every SIMD level, and so the bits are too.

use super::pair::{Pair, WeightedPair};
use crate::algorithm::batch::buffer::{Buffer, read_into};
use crate::algorithm::batch::kernel::{Kernel, run_on_best_lanes, run_without_gathers};
use crate::algorithm::numeric::float::{Float, narrow};
use crate::algorithm::numeric::lanes::Register;
use crate::algorithm::numeric::vector::Vector;

/// As many as the lanes of the largest register, that of AVX-512.
pub(super) const COLUMNS: usize = 8;

/// Enough pairs to spread the cost of starting a sum. With more, a column's rounding errors would
/// pile up past the bound that [`sums`](super::sums) states.
const CAPACITY: usize = 16 * COLUMNS;

/// One number of each pair.
type Row<S> = [S; CAPACITY];

/// Up to [`CAPACITY`] pairs. Unless it is `WEIGHTED`, it keeps no weights, and each reads as 1.
#[repr(C, align(64))]
pub(super) struct Block<S, const WEIGHTED: bool> {
    from: Vector<Row<S>>,
    to: Vector<Row<S>>,
    weights: Row<S>,
    len: usize,
}

impl<S: Float, const WEIGHTED: bool> Block<S, WEIGHTED> {
    #[inline]
    pub(super) fn new() -> Self {
        Self {
            from: [[S::ZERO; CAPACITY]; 3],
            to: [[S::ZERO; CAPACITY]; 3],
            weights: [S::ZERO; CAPACITY],
            len: 0,
        }
    }

    #[inline(always)]
    pub(super) fn len(&self) -> usize {
        // The limit changes nothing, but shows the compiler that indices need no check.
        self.len.min(CAPACITY)
    }

    #[inline(always)]
    pub(super) fn is_full(&self) -> bool {
        self.len == CAPACITY
    }

    #[inline(always)]
    pub(super) fn clear(&mut self) {
        self.len = 0;
    }

    /// Adds pairs from `source` until the block is full. If it is not full afterwards, `source` has
    /// ended, and must not be asked again: an iterator may start afresh.
    #[inline]
    pub(super) fn fill_from(&mut self, source: &mut impl Iterator<Item = WeightedPair<S>>) {
        let fill = Fill {
            block: self,
            source,
        };
        // For pairs in a caller's structs, AVX-512 measured faster in `f32`, and slower in `f64`.
        if const { S::IS_F32 } {
            run_on_best_lanes(fill)
        } else {
            run_without_gathers(fill)
        }
    }

    #[inline]
    pub(super) fn push(&mut self, item: WeightedPair<S>) {
        self.set(self.len, item);
        self.len += 1;
    }

    /// Drops the pairs of weight zero, from index `start` on.
    ///
    /// A pair that is bad stays, whatever its weight. One with a negative weight gets a weight of
    /// NaN, so that every bad pair spoils the sums.
    #[inline]
    pub(super) fn drop_zero_weights(&mut self, start: usize) {
        if !WEIGHTED {
            return;
        }
        // `all` would stop early. With `fold`, the compiler can test a whole register at a time.
        let weights = self.weights[start..self.len()].iter();
        let all_have_weight = weights.fold(true, |all, &weight| all & (weight > S::ZERO));
        if !all_have_weight {
            self.compact(start);
        }
    }

    fn compact(&mut self, start: usize) {
        let end = self.len();
        self.len = start;
        for index in start..end {
            let WeightedPair { pair, weight } = self.get(index);
            if weight == 0.0 && pair.is_finite() {
                continue;
            }
            let weight = if weight > 0.0 { weight } else { f64::NAN };
            self.push(WeightedPair {
                pair: pair.map(narrow),
                weight: S::from_wide(weight),
            });
        }
    }

    /// Takes out the pair at `index`, and leaves two zero vectors in its place.
    pub(super) fn take(&mut self, index: usize) -> Pair {
        let taken = self.get(index).pair;
        self.set(index, WeightedPair::zero());
        taken
    }

    /// Adds pairs of zero vectors, until all columns are equally long.
    pub(super) fn pad(&mut self) {
        while !self.len.is_multiple_of(COLUMNS) {
            self.push(WeightedPair::zero());
        }
    }

    /// The pairs from `index` on, one in each lane.
    #[inline(always)]
    pub(super) fn load<L: Register>(&self, zero: L, index: usize) -> WeightedPair<L> {
        const {
            assert!(
                COLUMNS.is_multiple_of(L::LANES),
                "a block's columns must fill whole registers"
            );
        }

        let pair = Pair {
            from: load_vector(&self.from, zero, index),
            to: load_vector(&self.to, zero, index),
        };
        let weight = if WEIGHTED {
            zero.load(&self.weights[index..])
        } else {
            zero.splat(1.0)
        };
        WeightedPair { pair, weight }
    }

    /// The `from` of the pairs from `index` on, and one component of their `to`.
    #[inline(always)]
    pub(super) fn load_from_and_component<L: Register>(
        &self,
        zero: L,
        index: usize,
        component: usize,
    ) -> (Vector<L>, L) {
        let from = load_vector(&self.from, zero, index);
        (from, zero.load(&self.to[component][index..]))
    }

    #[inline(always)]
    pub(super) fn get(&self, index: usize) -> WeightedPair {
        self.load(0.0, index)
    }

    pub(super) fn pairs(&self) -> impl Iterator<Item = Pair> + Clone {
        (0..self.len()).map(|index| self.get(index).pair)
    }
}

#[inline(always)]
fn load_vector<S: Float, L: Register>(rows: &Vector<Row<S>>, zero: L, index: usize) -> Vector<L> {
    let [x, y, z] = rows;
    [
        zero.load(&x[index..]),
        zero.load(&y[index..]),
        zero.load(&z[index..]),
    ]
}

impl<S: Float, const WEIGHTED: bool> Buffer<WeightedPair<S>> for Block<S, WEIGHTED> {
    const CAPACITY: usize = CAPACITY;

    #[inline(always)]
    fn set(&mut self, index: usize, WeightedPair { pair, weight }: WeightedPair<S>) {
        for axis in 0..3 {
            self.from[axis][index] = pair.from[axis];
            self.to[axis][index] = pair.to[axis];
        }
        if WEIGHTED {
            self.weights[index] = weight;
        }
    }
}

/// The work of [`Block::fill_from`]. It uses no lanes of ours, but as a kernel it is compiled for
/// the processor's own vector instructions, with which the compiler reads a slice a whole register
/// at a time.
struct Fill<'a, S, I, const WEIGHTED: bool> {
    block: &'a mut Block<S, WEIGHTED>,
    source: &'a mut I,
}

impl<S, I, const WEIGHTED: bool> Kernel for Fill<'_, S, I, WEIGHTED>
where
    S: Float,
    I: Iterator<Item = WeightedPair<S>>,
{
    type Output = ();

    #[inline(always)]
    fn run<L: Register>(self, _: L) {
        let start = self.block.len;
        self.block.len = read_into(self.block, start, self.source);
    }
}

/// One running sum for each column of a block.
#[derive(Clone, Copy)]
pub(super) struct ColumnSums([f64; COLUMNS]);

impl ColumnSums {
    pub(super) const ZERO: Self = Self([0.0; COLUMNS]);

    /// Sets the sums from `first_column` on, one from each lane.
    #[inline(always)]
    pub(super) fn store<L: Register>(&mut self, first_column: usize, sums: L) {
        sums.store(&mut self.0[first_column..]);
    }

    #[inline(always)]
    pub(super) fn total(self) -> f64 {
        let [a, b, c, d, e, f, g, h] = self.0;
        ((a + e) + (c + g)) + ((b + f) + (d + h))
    }
}
