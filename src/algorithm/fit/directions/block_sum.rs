//! The covariance Σ to · fromᵀ of one block, to about twice the digits that its pairs have.
//!
//! Products of `f32` are exact in `f64`, so for `f32` a plain sum will do.
//!
//! For `f64`, it is a sum from a bias, as [`add_product`] describes. The bias comes from the
//! block's total weight, so the block is weighed first.

use crate::algorithm::batch::kernel::{Kernel, run_on_best_lanes};
use crate::algorithm::fit::block::{Block, COLUMNS, ColumnSums};
use crate::algorithm::fit::pair::Pair;
use crate::algorithm::numeric::float::{Float, power_of_two};
use crate::algorithm::numeric::lanes::{APPROX_SQRT_MAX_RATIO, Lanes, Register};
use crate::algorithm::numeric::matrix::Matrix3;
use crate::algorithm::numeric::product::{add_exact_product, add_product_biased, dot_of};

/// Directions carry their weight in their lengths.
pub(super) type DirectionBlock<S> = Block<S, false>;

/// With a block's squared lengths under this, and its weight over the inverse of this, nothing that
/// matters overflows or underflows.
const MAX_SIZE: f64 = power_of_two(300);

/// Takes back the most that a rough root can be over.
const APPROX_TO_LOWER_BOUND: f64 = 0.942;
const _: () = assert!(APPROX_TO_LOWER_BOUND * APPROX_SQRT_MAX_RATIO <= 1.0);

/// The bias over the block's weight. A sum stays within the weight of the bias, so it is always
/// over twice as large as a term, as [`add_product`] needs.
const BIAS_PER_WEIGHT: f64 = 4.0;

pub(super) struct BlockSum {
    /// The covariance is `high + low`.
    pub(super) high: Matrix3,
    pub(super) low: Matrix3,
    /// Σ |to| |from|, or up to 6% less.
    pub(super) total_weight: f64,
}

impl BlockSum {
    /// `None` if the block has no weight, or holds something that is not finite or of extreme size.
    #[inline]
    pub(super) fn new<S: Float>(block: &DirectionBlock<S>) -> Option<Self> {
        debug_assert!(block.len().is_multiple_of(COLUMNS), "the block is padded");
        run_on_best_lanes(SumDirections { block })
    }
}

struct SumDirections<'a, S> {
    block: &'a DirectionBlock<S>,
}

/// The covariance of each column, as `high + low`.
struct ColumnCovariances {
    high: Matrix3<ColumnSums>,
    low: Matrix3<ColumnSums>,
}

impl<S: Float> Kernel for SumDirections<'_, S> {
    type Output = Option<BlockSum>;

    #[inline(always)]
    fn run<L: Register>(self, zero: L) -> Option<BlockSum> {
        let mut columns = ColumnCovariances {
            high: [[ColumnSums::ZERO; 3]; 3],
            low: [[ColumnSums::ZERO; 3]; 3],
        };

        let BlockWeight {
            approx_weight,
            size,
        } = if const { S::IS_F32 } {
            weigh_and_sum(self.block, zero, &mut columns.high)
        } else {
            weigh(self.block, zero)
        };
        let total_weight = APPROX_TO_LOWER_BOUND * approx_weight;
        let in_range = size < MAX_SIZE && total_weight.between(1.0 / MAX_SIZE, MAX_SIZE);
        if !in_range {
            return None;
        }

        if const { !S::IS_F32 } {
            let bias = zero.splat(BIAS_PER_WEIGHT * total_weight);
            sum_with_bias(self.block, zero, bias, &mut columns);
        }

        Some(BlockSum {
            high: totals(&columns.high),
            low: totals(&columns.low),
            total_weight,
        })
    }
}

#[inline(always)]
fn totals(columns: &Matrix3<ColumnSums>) -> Matrix3 {
    let mut totals = [[0.0; 3]; 3];
    for row in 0..3 {
        for axis in 0..3 {
            totals[row][axis] = columns[row][axis].total();
        }
    }
    totals
}

struct BlockWeight {
    /// Σ |to| |from|, by rough roots.
    approx_weight: f64,
    /// Huge or NaN if any component is.
    size: f64,
}

/// For `f64`: the weight, and the sum of all squared lengths.
#[inline(always)]
fn weigh<S: Float, L: Register>(block: &DirectionBlock<S>, zero: L) -> BlockWeight {
    let mut weights = ColumnSums::ZERO;
    let mut sizes = ColumnSums::ZERO;

    for first_column in (0..COLUMNS).step_by(L::LANES) {
        let mut weight = zero;
        let mut size = zero;
        for group in 0..block.len() / COLUMNS {
            let Pair { from, to } = block.load(zero, group * COLUMNS + first_column).pair;
            let from_squared = dot_of::<S, L, _>(from, from);
            let to_squared = dot_of::<S, L, _>(to, to);
            weight = weight + (from_squared * to_squared).approx_sqrt();
            size = size + (from_squared + to_squared);
        }
        weights.store(first_column, weight);
        sizes.store(first_column, size);
    }

    BlockWeight {
        approx_weight: weights.total(),
        size: sizes.total(),
    }
}

/// For `f32`: the weight and the covariance, in one loop, since no bias has to be known first.
#[inline(always)]
fn weigh_and_sum<S: Float, L: Register>(
    block: &DirectionBlock<S>,
    zero: L,
    covariances: &mut Matrix3<ColumnSums>,
) -> BlockWeight {
    let mut weights = ColumnSums::ZERO;
    let mut sizes = ColumnSums::ZERO;

    for first_column in (0..COLUMNS).step_by(L::LANES) {
        let mut weight = zero;
        let mut sums = [[zero; 3]; 3];
        for group in 0..block.len() / COLUMNS {
            let Pair { from, to } = block.load(zero, group * COLUMNS + first_column).pair;
            let from_squared = dot_of::<S, L, _>(from, from);
            let to_squared = dot_of::<S, L, _>(to, to);
            weight = weight + (from_squared * to_squared).approx_sqrt();
            for row in 0..3 {
                for axis in 0..3 {
                    sums[row][axis] = add_exact_product(sums[row][axis], to[row], from[axis]);
                }
            }
        }

        // No `f32` is too large, and every component has a part in the trace, which therefore shows
        // if one is not finite.
        let trace = sums[0][0] + sums[1][1] + sums[2][2];
        sizes.store(first_column, trace.abs());
        weights.store(first_column, weight);
        for row in 0..3 {
            for axis in 0..3 {
                covariances[row][axis].store(first_column, sums[row][axis]);
            }
        }
    }

    BlockWeight {
        approx_weight: weights.total(),
        size: sizes.total(),
    }
}

/// For `f64`: the covariance, a row at a time. All three rows at once would not fit in the sixteen
/// registers of AVX2.
#[inline(always)]
fn sum_with_bias<S: Float, L: Register>(
    block: &DirectionBlock<S>,
    zero: L,
    bias: L,
    columns: &mut ColumnCovariances,
) {
    for first_column in (0..COLUMNS).step_by(L::LANES) {
        for row in 0..3 {
            let mut sums = [bias; 3];
            let mut lows = [zero; 3];
            for group in 0..block.len() / COLUMNS {
                let index = group * COLUMNS + first_column;
                let (from, to_component) = block.load_from_and_component(zero, index, row);
                for axis in 0..3 {
                    let low = add_product_biased(&mut sums[axis], to_component, from[axis]);
                    lows[axis] = lows[axis] + low;
                }
            }

            for axis in 0..3 {
                columns.high[row][axis].store(first_column, sums[axis] - bias);
                columns.low[row][axis].store(first_column, lows[axis]);
            }
        }
    }
}
