//! Recomputes the covariance by compensated summation, with about twice the precision of `f64`.
//! This is needed if the two sets match so poorly that the terms of the covariance cancel.
//!
//! Each product is split into a high and a low part by adding it to a large constant, the *bias*,
//! as [`add_product_biased`] explains. Here every term is added to a new copy of the bias, so that
//! the high parts and the low parts can each go into an ordinary [`sum`]. The sum of the high parts
//! is exact. The low parts are so small that the rounding error of their sum is negligible.
//!
//! The symbols B, w, f and t are defined in [`points`](super).

use super::centroid::Centroid;
use super::moments::Moments;
use super::source::{Source, sum};
use crate::algorithm::fit::pair::WeightedPair;
use crate::algorithm::fit::sums::Terms;
use crate::algorithm::numeric::double_double::two_sum;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::lanes::{Lanes, Register};
use crate::algorithm::numeric::matrix::{self, Matrix3};
use crate::algorithm::numeric::product::{add_product_biased, flushed_product_error};
use crate::algorithm::numeric::vector::{Vector, add};

/// The largest cancellation that a plain sum may have, for a result in `f64`. The cancellation is
/// the sum of the absolute terms, divided by the size of the covariance B.
///
/// The rounding error of a sum is proportional to its absolute terms, but the documented error
/// bound of the rotation allows only an error proportional to B.
///
/// This value is measured, not derived. With this value, the largest error that the accuracy sweep
/// finds for the rotation of a fit is under a fifth of the documented bound. `docs/accuracy.md` says
/// how to run the sweep.
const MAX_CANCELLATION: f64 = 3.0;

/// The bias divided by the upper bound on Σ w |t| |f|. It must be at least 4, and the rest is a
/// safety margin.
const BIAS_PER_BOUND: f64 = 16.0;

/// Returns true if the rounding error of the plainly summed covariance could affect a rotation in
/// `f64`.
pub(super) fn covariance_cancels(moments: &Moments) -> bool {
    moments.product_of_norms() > MAX_CANCELLATION * matrix::norm(moments.covariance)
}

/// Replaces the covariance in `moments` with a compensated one. This makes one pass over the pairs.
pub(super) fn sum_covariance_again<S: Float, const WEIGHTED: bool>(
    moments: &mut Moments,
    source: &mut dyn Source<S, WEIGHTED>,
) {
    let terms = SplitTerms {
        from_centroid: moments.from.centroid,
        to_centroid: moments.to.centroid,
        bias: BIAS_PER_BOUND * moments.product_of_norms(),
    };
    let SplitSums { high, low } = SplitSums::unpack(sum(&terms, source));
    moments.covariance = [0, 1, 2].map(|row| add(high[row], low[row]));
    moments.covariance_is_compensated = true;
}

/// The high and the low part of Σ w t fᵀ.
struct SplitSums<T> {
    high: Matrix3<T>,
    low: Matrix3<T>,
}

const SPLIT_SUMS: usize = 18;

impl<T: Copy> SplitSums<T> {
    #[inline(always)]
    #[rustfmt::skip]
    fn pack(self) -> [T; SPLIT_SUMS] {
        let [[h0, h1, h2], [h3, h4, h5], [h6, h7, h8]] = self.high;
        let [[l0, l1, l2], [l3, l4, l5], [l6, l7, l8]] = self.low;
        [h0, h1, h2, h3, h4, h5, h6, h7, h8, l0, l1, l2, l3, l4, l5, l6, l7, l8]
    }

    #[rustfmt::skip]
    fn unpack(sums: [T; SPLIT_SUMS]) -> Self {
        let [h0, h1, h2, h3, h4, h5, h6, h7, h8, l0, l1, l2, l3, l4, l5, l6, l7, l8] = sums;
        Self {
            high: [[h0, h1, h2], [h3, h4, h5], [h6, h7, h8]],
            low: [[l0, l1, l2], [l3, l4, l5], [l6, l7, l8]],
        }
    }
}

struct SplitTerms {
    from_centroid: Centroid,
    to_centroid: Centroid,
    bias: f64,
}

impl Terms<SPLIT_SUMS> for SplitTerms {
    #[inline(always)]
    fn terms<L: Register>(
        &self,
        WeightedPair { pair, weight }: WeightedPair<L>,
    ) -> [L; SPLIT_SUMS] {
        let f = CompensatedOffset::new(pair.from, &self.from_centroid);
        let t = CompensatedOffset::new(pair.to, &self.to_centroid);
        let bias = weight.splat(self.bias);

        let mut high = [[bias; 3]; 3];
        let mut low = [[bias; 3]; 3];
        for row in 0..3 {
            let wt_high = weight * t.high[row];
            let wt_low = flushed_product_error(weight, t.high[row]) + weight * t.low[row];

            for axis in 0..3 {
                let mut biased = bias;
                let product_low = add_product_biased(&mut biased, wt_high, f.high[axis]);
                let from_low_parts = wt_high * f.low[axis] + wt_low * (f.high[axis] + f.low[axis]);
                high[row][axis] = biased - bias;
                low[row][axis] = product_low + from_low_parts;
            }
        }
        SplitSums { high, low }.pack()
    }
}

/// A point minus its centroid, in double-double precision: the offset is `high + low`.
struct CompensatedOffset<L> {
    high: Vector<L>,
    low: Vector<L>,
}

impl<L: Lanes> CompensatedOffset<L> {
    #[inline(always)]
    fn new(point: Vector<L>, centroid: &Centroid) -> Self {
        let mut high = point;
        let mut low = point;
        for (axis, x) in point.into_iter().enumerate() {
            (high[axis], low[axis]) = two_sum(x, x.splat(-centroid.high[axis]));
            low[axis] = low[axis] - x.splat(centroid.low[axis]);
        }
        Self { high, low }
    }
}
