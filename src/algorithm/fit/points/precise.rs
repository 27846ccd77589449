//! The covariance again, with twice the digits, for sets that match so poorly that its terms
//! cancel.
//!
//! Each term w t fᵀ is cut in two. Adding it to a large *bias*, and taking the bias away again,
//! leaves a multiple of the bias's last digit: the *coarse* part. Sums of those are exact. The
//! *fine* part is what is left of the exact term, and is so small that its sum's rounding does not
//! matter.

use super::centroid::Centroid;
use super::moments::Moments;
use super::source::{Source, sum};
use crate::algorithm::fit::pair::WeightedPair;
use crate::algorithm::fit::sums::Terms;
use crate::algorithm::numeric::double::two_sum;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::lanes::{Lanes, Register};
use crate::algorithm::numeric::matrix::{self, Matrix3};
use crate::algorithm::numeric::product::{add_product, lost_by_product};
use crate::algorithm::numeric::vector::{Vector, add};

/// How many times larger than a plain sum its terms may be in all, for a result in `f64`. With
/// more, their rounding could pass the bound on the rotation.
pub(super) const MAX_CANCELLATION: f64 = 3.0;

/// The bias over the bound on Σ w |t| |f|. It must be at least 4, and the rest is a margin.
const BIAS_PER_BOUND: f64 = 16.0;

/// By Cauchy and Schwarz, this is at least Σ w |t| |f|.
fn bound_on_terms(moments: &Moments) -> f64 {
    moments.from.norm() * moments.to.norm()
}

/// Whether the rounding of a plain sum of the covariance could show in an `f64` rotation.
pub(super) fn covariance_cancels(moments: &Moments) -> bool {
    bound_on_terms(moments) > MAX_CANCELLATION * matrix::norm(moments.covariance)
}

/// Sums the covariance again. It takes one reading.
pub(super) fn sharpen_covariance<S: Float, const WEIGHTED: bool>(
    moments: &mut Moments,
    source: &mut dyn Source<S, WEIGHTED>,
) {
    let terms = SplitTerms {
        from_centroid: moments.from.centroid,
        to_centroid: moments.to.centroid,
        bias: BIAS_PER_BOUND * bound_on_terms(moments),
    };
    let SplitSums { coarse, fine } = SplitSums::unpack(sum(&terms, source));
    moments.covariance = [0, 1, 2].map(|row| add(coarse[row], fine[row]));
}

/// The two parts of Σ w t fᵀ.
struct SplitSums<T> {
    coarse: Matrix3<T>,
    fine: Matrix3<T>,
}

const SPLIT_SUMS: usize = 18;

impl<T: Copy> SplitSums<T> {
    #[inline(always)]
    #[rustfmt::skip]
    fn pack(self) -> [T; SPLIT_SUMS] {
        let [[c0, c1, c2], [c3, c4, c5], [c6, c7, c8]] = self.coarse;
        let [[f0, f1, f2], [f3, f4, f5], [f6, f7, f8]] = self.fine;
        [c0, c1, c2, c3, c4, c5, c6, c7, c8, f0, f1, f2, f3, f4, f5, f6, f7, f8]
    }

    #[rustfmt::skip]
    fn unpack(sums: [T; SPLIT_SUMS]) -> Self {
        let [c0, c1, c2, c3, c4, c5, c6, c7, c8, f0, f1, f2, f3, f4, f5, f6, f7, f8] = sums;
        Self {
            coarse: [[c0, c1, c2], [c3, c4, c5], [c6, c7, c8]],
            fine: [[f0, f1, f2], [f3, f4, f5], [f6, f7, f8]],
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
        let f = PreciseOffset::new(pair.from, &self.from_centroid);
        let t = PreciseOffset::new(pair.to, &self.to_centroid);
        let bias = weight.constant(self.bias);

        let mut coarse = [[bias; 3]; 3];
        let mut fine = [[bias; 3]; 3];
        for row in 0..3 {
            let wt_high = weight * t.high[row];
            let wt_low = lost_by_product(weight, t.high[row]) + weight * t.low[row];

            for axis in 0..3 {
                let mut biased = bias;
                let lost = add_product(&mut biased, wt_high, f.high[axis]);
                let from_low_parts = wt_high * f.low[axis] + wt_low * (f.high[axis] + f.low[axis]);
                coarse[row][axis] = biased - bias;
                fine[row][axis] = lost + from_low_parts;
            }
        }
        SplitSums { coarse, fine }.pack()
    }
}

/// A point less its centroid, as `high + low`.
struct PreciseOffset<L> {
    high: Vector<L>,
    low: Vector<L>,
}

impl<L: Lanes> PreciseOffset<L> {
    #[inline(always)]
    fn new(point: Vector<L>, centroid: &Centroid) -> Self {
        let mut high = point;
        let mut low = point;
        for (axis, x) in point.into_iter().enumerate() {
            let (rounded, lost) = two_sum(x, x.constant(-centroid.high[axis]));
            high[axis] = rounded;
            low[axis] = lost - x.constant(centroid.low[axis]);
        }
        Self { high, low }
    }
}
