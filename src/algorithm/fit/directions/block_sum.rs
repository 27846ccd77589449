//! Computes the covariance Σ to · fromᵀ of one block, with about twice the precision of the input.
//!
//! The product of two `f32` values is exact in `f64`, so a plain sum in `f64` is accurate enough
//! for `f32` input.
//!
//! For `f64` input, the sum is compensated: each accumulator starts from a large constant, the
//! *bias*, as [`add_product_biased`] explains. The bias depends on the total weight of the
//! block, Σ |to| |from|, so a first loop computes that weight and a second loop computes the
//! covariance.

use crate::algorithm::batch::kernel::{Kernel, run_on_best_lanes};
use crate::algorithm::fit::block::{Block, COLUMNS, ColumnSums};
use crate::algorithm::fit::pair::Pair;
use crate::algorithm::numeric::float::{Float, power_of_two};
use crate::algorithm::numeric::lanes::{APPROX_SQRT_MAX_RATIO, Lanes, Register};
use crate::algorithm::numeric::matrix::Matrix3;
use crate::algorithm::numeric::product::{add_exact_product, add_product_biased, dot_of};

/// A block of directions. It stores no weights, because the weight of a pair is |to| |from|.
pub(super) type DirectionBlock<S> = Block<S, false>;

/// The limit of the safe range. If the sum of the squared lengths in a block is below this limit,
/// and the total weight is above its reciprocal, then nothing overflows and no significant term
/// underflows.
const MAX_SIZE: f64 = power_of_two(300);

/// A factor that turns the result of [`approx_sqrt`](Register::approx_sqrt), which can be too
/// large, into a lower bound on the true square root.
const APPROX_TO_LOWER_BOUND: f64 = 0.942;
const _: () = assert!(APPROX_TO_LOWER_BOUND * APPROX_SQRT_MAX_RATIO <= 1.0);

/// The bias divided by the total weight of the block. An accumulator never moves away from the bias
/// by more than the total weight. So the accumulator is always more than twice as large as any
/// term, which [`add_product_biased`] requires.
const BIAS_PER_WEIGHT: f64 = 4.0;

/// The sums over one block.
pub(super) struct BlockSum {
    /// The covariance is `high + low`.
    pub(super) high: Matrix3,
    pub(super) low: Matrix3,
    /// An estimate of Σ |to| |from|. It is never too large, and at most 6% too small.
    pub(super) total_weight: f64,
}

impl BlockSum {
    /// Returns `None` if the total weight of the block is zero, or if a component is NaN, infinite
    /// or outside the safe range.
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
    /// Σ |to| |from|, computed with approximate square roots.
    approx_weight: f64,
    /// A value for the range check. It is huge or NaN if any component is huge or NaN.
    size: f64,
}

/// Computes the total weight of an `f64` block. The `size` is the sum of all squared lengths.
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

/// Computes the total weight and the covariance of an `f32` block. One loop is enough, because
/// `f32` needs no bias.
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

        // A finite `f32` is never too large, so the range check only has to detect NaN and
        // infinity. Every component contributes to the trace, so the trace detects them.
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

/// Computes the covariance of an `f64` block, one row at a time. The accumulators for all three
/// rows would not fit in the sixteen registers of AVX2.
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
