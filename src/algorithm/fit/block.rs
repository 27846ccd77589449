//! A fixed-size buffer of pairs, which is filled from an iterator and laid out for SIMD.
//!
//! The fits process their pairs one *block* at a time. A block stores up to [`CAPACITY`] pairs as a
//! structure of arrays.
//!
//! Floating-point addition is not associative, so the order of the additions must not depend on the
//! SIMD width. Therefore every sum over a block is split into [`COLUMNS`] interleaved partial sums,
//! called *columns*: pair `i` belongs to column `i % COLUMNS`. A *group* is [`COLUMNS`] consecutive
//! pairs, one from each column.
//!
//! Each SIMD lane accumulates one column. A processor with fewer lanes than columns loops over the
//! block several times. The additions are the same at every SIMD level, so the results are
//! bit-identical.

use super::pair::{Pair, WeightedPair};
use crate::algorithm::batch::buffer::{Buffer, read_into};
use crate::algorithm::batch::kernel::{Kernel, run_on_best_lanes, run_without_gathers};
use crate::algorithm::numeric::float::{Float, narrow};
use crate::algorithm::numeric::lanes::Register;
use crate::algorithm::numeric::vector::Vector;

/// The number of partial sums. It equals the number of lanes in the widest register (AVX-512).
pub(super) const COLUMNS: usize = 8;

/// The number of pairs in a full block. It is large enough to amortize the cost of starting a sum.
/// With a larger block, the rounding errors in a column could exceed the bound that
/// [`sums`](super::sums) states.
const CAPACITY: usize = 16 * COLUMNS;

/// One scalar for each pair in a block, such as the x component of `from`.
type Row<S> = [S; CAPACITY];

/// A buffer of up to [`CAPACITY`] pairs. If `WEIGHTED` is false, the block does not store weights,
/// and every weight is read as 1.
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
        // `len` never exceeds `CAPACITY`. The `min` lets the compiler remove bounds checks.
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

    /// Adds pairs from `source` until the block is full.
    ///
    /// If the block is not full afterwards, `source` has ended. The caller must not use `source`
    /// again, because an iterator that is not fused may yield more items after `None`.
    #[inline]
    pub(super) fn fill_from(&mut self, source: &mut impl Iterator<Item = WeightedPair<S>>) {
        let fill = Fill {
            block: self,
            source,
        };
        // This choice is measured, not derived. When the pairs are fields of the caller's structs,
        // the gather instructions of AVX-512 were faster for `f32` and slower for `f64`.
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

    /// Removes the pairs whose weight is zero, from index `start` on.
    ///
    /// An invalid pair is never removed, because the fit detects invalid input by finding NaN or
    /// infinity in its sums. A pair with a NaN or infinite component is kept even if its weight is
    /// zero, and a negative weight is replaced with NaN.
    #[inline]
    pub(super) fn drop_zero_weights(&mut self, start: usize) {
        if !WEIGHTED {
            return;
        }
        // `Iterator::all` exits early, which prevents vectorization. With `fold`, the compiler can
        // test a whole register of weights at a time.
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

    /// Returns the pair at `index`, and replaces it with two zero vectors.
    pub(super) fn take(&mut self, index: usize) -> Pair {
        let taken = self.get(index).pair;
        self.set(index, WeightedPair::zero());
        taken
    }

    /// Appends pairs of zero vectors until all columns have the same length.
    pub(super) fn pad(&mut self) {
        while !self.len.is_multiple_of(COLUMNS) {
            self.push(WeightedPair::zero());
        }
    }

    /// Loads consecutive pairs, starting at `index`, with one pair in each lane.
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

    /// Loads the `from` vectors of consecutive pairs, starting at `index`, and one component of
    /// their `to` vectors.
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

/// The loop of [`Block::fill_from`], as a [`Kernel`].
///
/// The loop contains no explicit SIMD code. It is a kernel so that it is compiled for the best
/// instruction set of the processor. The compiler can then vectorize the copy from a slice.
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

    /// Stores one sum from each lane, starting at `first_column`.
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
