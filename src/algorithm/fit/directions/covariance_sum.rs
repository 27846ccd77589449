//! Computes the covariance Σ to · fromᵀ in one pass, for any number of pairs of any lengths.
//!
//! Each block is [summed](super::block_sum) separately, and its sum is added to a total in
//! double-double precision. A block with very large or very small vectors is first scaled by a
//! power of two. The total has a separate exponent, which is the largest exponent of any block so
//! far, so the total cannot overflow.

use super::NotFinite;
use super::block_sum::{BlockSum, DirectionBlock};
use super::sensitivity::SensitivityBound;
use crate::algorithm::batch::buffer::Buffer;
use crate::algorithm::fit::pair::{FromTo, Pair, WeightedPair};
use crate::algorithm::numeric::direction::max_exponent;
use crate::algorithm::numeric::double_double::DoubleDouble;
use crate::algorithm::numeric::float::{EXPONENT_OF_ZERO, Float, ldexp, narrow};
use crate::algorithm::numeric::matrix::Matrix3;

/// The sums over all pairs. They are stored divided by 2^`exponent`.
pub(crate) struct CovarianceSum {
    pub(crate) covariance: Matrix3<DoubleDouble>,
    /// An estimate of W = Σ |to| |from|. It is never too large, and at most 6% too small.
    pub(crate) total_weight: f64,
    pub(super) sensitivity_bound: SensitivityBound,
    /// The number of pairs, including those whose weight is zero.
    pub(super) pair_count: usize,
    exponent: i32,
}

impl CovarianceSum {
    /// Sums the pairs in `first` and `rest`. It never calls `rest.next()` again after `None`.
    #[inline]
    pub(crate) fn new<S: Float>(
        first: [Pair<S>; 2],
        rest: impl Iterator<Item = Pair<S>>,
    ) -> Result<Self, NotFinite> {
        let mut sum = Self {
            covariance: [[DoubleDouble::ZERO; 3]; 3],
            total_weight: 0.0,
            sensitivity_bound: SensitivityBound::default(),
            pair_count: 0,
            // This is below the exponent of any product, so the first block replaces it.
            exponent: 2 * EXPONENT_OF_ZERO,
        };

        let mut rest = rest.map(WeightedPair::unweighted);
        let mut block = DirectionBlock::new();
        for pair in first {
            block.push(WeightedPair::unweighted(pair));
        }

        loop {
            block.fill_from(&mut rest);
            let has_ended = !block.is_full();
            sum.add_block(&mut block)?;
            if has_ended {
                return Ok(sum);
            }
            block.clear();
        }
    }

    fn add_block<S: Float>(&mut self, block: &mut DirectionBlock<S>) -> Result<(), NotFinite> {
        self.pair_count = self.pair_count.saturating_add(block.len());
        block.pad();
        match BlockSum::new(block) {
            Some(block_sum) => self.add(&block_sum, 0, block),
            None => self.add_extreme_block(block)?,
        }
        Ok(())
    }

    /// The slow path, for a block whose total weight is zero, or which has a component that is NaN,
    /// infinite or outside the safe range.
    #[cold]
    fn add_extreme_block<S: Float>(
        &mut self,
        block: &mut DirectionBlock<S>,
    ) -> Result<(), NotFinite> {
        if !block.pairs().all(Pair::is_finite) {
            return Err(NotFinite);
        }
        let Some(heaviest) = block.pairs().filter_map(weight_exponent).max() else {
            return Ok(());
        };

        for index in 0..block.len() {
            let pair = rescale_pair(block.get(index).pair, heaviest);
            block.set(index, WeightedPair::unweighted(pair.map(narrow)));
        }

        let block_sum = BlockSum::new(block).ok_or(NotFinite)?;
        self.add(&block_sum, heaviest, block);
        Ok(())
    }

    /// Adds the sums of a block whose weights have been divided by 2^`exponent`. This may remove a
    /// pair from `block`, so the contents of `block` must not be used afterwards.
    #[inline]
    fn add<S: Float>(
        &mut self,
        block_sum: &BlockSum,
        exponent: i32,
        block: &mut DirectionBlock<S>,
    ) {
        if exponent > self.exponent {
            self.raise_exponent(exponent);
        }
        let factor = ldexp(1.0, exponent - self.exponent);

        for (row, totals) in self.covariance.iter_mut().enumerate() {
            for (axis, total) in totals.iter_mut().enumerate() {
                let entry = DoubleDouble {
                    high: block_sum.high[row][axis],
                    low: block_sum.low[row][axis],
                };
                *total = *total + entry.scaled(factor);
            }
        }
        self.total_weight += block_sum.total_weight * factor;
        self.sensitivity_bound.add_block(block_sum, factor, block);
    }

    /// Changes `self.exponent` to `exponent`, and scales the stored sums to match.
    #[inline]
    fn raise_exponent(&mut self, exponent: i32) {
        let is_empty = self.total_weight == 0.0;
        if !is_empty {
            let factor = ldexp(1.0, self.exponent - exponent);
            for entry in self.covariance.as_flattened_mut() {
                *entry = entry.scaled(factor);
            }
            self.total_weight *= factor;
            self.sensitivity_bound.scale(factor);
        }
        self.exponent = exponent;
    }
}

/// Returns the approximate binary exponent of the weight |to| |from|, or `None` if the weight is
/// zero.
fn weight_exponent(pair: Pair) -> Option<i32> {
    Some(max_exponent(pair.from)? + max_exponent(pair.to)?)
}

/// Scales the two vectors so that `from` has a length near 1, and the weight |to| |from| is divided
/// by 2^`exponent`. The directions do not change.
fn rescale_pair(pair: Pair, exponent: i32) -> Pair {
    let FromTo {
        from: Some(from_exponent),
        to: Some(_),
    } = pair.map(max_exponent)
    else {
        return Pair::default();
    };
    Pair {
        from: pair.from.map(|x| ldexp(x, -from_exponent)),
        to: pair.to.map(|x| ldexp(x, from_exponent - exponent)),
    }
}
