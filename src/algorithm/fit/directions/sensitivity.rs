//! An upper bound on how sensitive the [twist sum](crate::algorithm::fit::twist_sum) is to errors
//! in the input directions.
//!
//! Let a pair have the weight w = |to| |from|. Let a be the angle between `from` and its
//! [principal axis](crate::algorithm::fit::solver), and let b be the same angle for `to`. The
//! *sensitivity* is
//!
//! ```text
//! Σ w (sin a + sin b).
//! ```
//!
//! A relative error of δ in every vector changes the twist sum by at most δ times the sensitivity.
//!
//! Without this bound, every gap below ε Σ w would have to be treated as a tie. In `f32`, the fit
//! would then lose the twist of directions that are less than 3e-4 rad apart. It would also ignore
//! a second pair with less than 1e-7 of the total weight, such as a magnetic field in tesla next to
//! gravity in m/s².
//!
//! The principal axes are known only after all pairs have been summed. A fit of points makes
//! another pass at that time, but `best_fit` can iterate over its pairs only once. So this module
//! accumulates enough data to bound the sensitivity for any axes. The bound is the sum of three
//! parts:
//!
//! - Most blocks are clearly not collinear. For their pairs, each sine is bounded by 1.
//! - For the nearly collinear blocks, the second moments of the unit vectors are accumulated. They
//!   give Σ w sin² a for any axis. By the Cauchy–Schwarz inequality,
//!   Σ w sin a ≤ √(Σ w · Σ w sin² a).
//! - That inequality is loose if one pair has most of the weight. So the heaviest pair of the
//!   nearly collinear blocks is left out of the moments, and is stored separately.

use super::block_sum::{BlockSum, DirectionBlock};
use crate::algorithm::fit::pair::{FromTo, Pair, WeightedPair};
use crate::algorithm::fit::sums::{Terms, sum_block};
use crate::algorithm::fit::twist_sum::PlaneBasis;
use crate::algorithm::numeric::float::{Arithmetic, Float, power_of_two};
use crate::algorithm::numeric::lanes::Register;
use crate::algorithm::numeric::matrix::entries;
use crate::algorithm::numeric::vector::{Vector, add, cross, dot, normalize, scale};

/// A block is nearly collinear if the second singular value of its covariance, s₂, is less than
/// this fraction of its total weight. The fraction is far larger than any rounding error.
const COLLINEAR_RATIO: f64 = power_of_two(-14);

/// The smallest sine that the second moments can resolve, given their rounding error.
const MIN_SINE: f64 = power_of_two(-22);

/// The data that is accumulated for the bound, one block at a time.
#[derive(Clone, Copy, Default)]
pub(super) struct SensitivityBound {
    /// The total weight of the blocks that are not nearly collinear.
    non_collinear_weight: f64,
    /// The heaviest pair of the nearly collinear blocks, as unit vectors.
    heaviest: Pair,
    heaviest_weight: f64,
    /// The packed [`SecondMoments`] of all other pairs of the nearly collinear blocks.
    others: [f64; SECOND_MOMENTS],
}

impl SensitivityBound {
    /// Adds a block whose values are in the safe range, with its weights multiplied by `factor`.
    /// This may remove a pair from `block`, so the contents of `block` must not be used afterwards.
    #[inline]
    pub(super) fn add_block<S: Float>(
        &mut self,
        block_sum: &BlockSum,
        factor: f64,
        block: &mut DirectionBlock<S>,
    ) {
        if is_nearly_collinear(block_sum) {
            self.take_out_heaviest(factor, block);
            self.add_to_others(sum_block(&SecondMomentTerms, block), factor);
        } else {
            self.non_collinear_weight += block_sum.total_weight * factor;
        }
    }

    /// If `block` contains the heaviest pair so far, moves that pair from `block` to
    /// `self.heaviest`. The previous heaviest pair is then added to `self.others`.
    fn take_out_heaviest<S: Float>(&mut self, factor: f64, block: &mut DirectionBlock<S>) {
        let (index, weight_in_block) = heaviest_pair(block);
        let weight = weight_in_block * factor;
        if weight > self.heaviest_weight {
            let demoted = WeightedPair::unweighted(self.heaviest);
            self.add_to_others(SecondMomentTerms.terms(demoted), self.heaviest_weight);

            self.heaviest = block.take(index).map(normalize);
            self.heaviest_weight = weight;
        }
    }

    fn add_to_others(&mut self, moments: [f64; SECOND_MOMENTS], factor: f64) {
        self.others = add(self.others, scale(moments, factor));
    }

    /// Multiplies every weight by `factor`.
    pub(super) fn scale(&mut self, factor: f64) {
        self.non_collinear_weight *= factor;
        self.heaviest_weight *= factor;
        self.others = scale(self.others, factor);
    }

    /// Returns the bound on the sensitivity, given the planes perpendicular to the two principal
    /// axes.
    pub(super) fn evaluate(&self, planes: FromTo<PlaneBasis>) -> f64 {
        let others = SecondMoments::unpack(self.others);

        let for_set = |plane: PlaneBasis, heaviest: Vector, moment: Symmetric<f64>| {
            let projection = [dot(plane.real, heaviest), dot(plane.imaginary, heaviest)];
            let heaviest_sine = dot(projection, projection).square_root();

            let squared_sines = moment.along(plane.real) + moment.along(plane.imaginary);
            // If the total weight is zero or `squared_sines` is negative, the square root is NaN,
            // and `max` returns `MIN_SINE`.
            let rms_sine = (squared_sines / others.total_weight)
                .square_root()
                .max(MIN_SINE);

            self.non_collinear_weight
                + self.heaviest_weight * heaviest_sine
                + others.total_weight * rms_sine
        };

        for_set(planes.from, self.heaviest.from, others.from)
            + for_set(planes.to, self.heaviest.to, others.to)
    }
}

#[inline]
fn is_nearly_collinear(block_sum: &BlockSum) -> bool {
    let inverse_weight = 1.0 / block_sum.total_weight;
    let rows = block_sum.high.map(|row| scale(row, inverse_weight));
    let [x, y, z] = rows;

    // The cofactors are of the order of s₁ s₂, and the entries are of the order of s₁. So the ratio
    // of their norms estimates s₂.
    let [xy, yz, zx] = [cross(x, y), cross(y, z), cross(z, x)];
    let cofactors_squared = dot(xy, xy) + dot(yz, yz) + dot(zx, zx);
    let entries_squared = dot(entries(rows), entries(rows));
    cofactors_squared <= COLLINEAR_RATIO * COLLINEAR_RATIO * entries_squared
}

/// Returns the index and the weight of the heaviest pair in a block.
fn heaviest_pair<S: Float>(block: &DirectionBlock<S>) -> (usize, f64) {
    let mut heaviest_index = 0;
    let mut heaviest_squared = 0.0;
    for (index, Pair { from, to }) in block.pairs().enumerate() {
        let weight_squared = dot(from, from) * dot(to, to);
        if weight_squared > heaviest_squared {
            heaviest_index = index;
            heaviest_squared = weight_squared;
        }
    }
    (heaviest_index, heaviest_squared.square_root())
}

/// A symmetric 3 × 3 matrix, as its entries xx, yy, zz, xy, yz and zx.
#[derive(Clone, Copy)]
struct Symmetric<T>([T; 6]);

impl<T: Arithmetic> Symmetric<T> {
    /// Returns the outer product v vᵀ, multiplied by `factor`.
    #[inline(always)]
    fn outer(v: Vector<T>, factor: T) -> Self {
        let [x, y, z] = v;
        let [fx, fy, fz] = scale(v, factor);
        Self([fx * x, fy * y, fz * z, fx * y, fy * z, fz * x])
    }
}

impl Symmetric<f64> {
    /// Returns the quadratic form vᵀ M v, where M is this matrix.
    fn along(self, [x, y, z]: Vector) -> f64 {
        let products = [x * x, y * y, z * z, 2.0 * x * y, 2.0 * y * z, 2.0 * z * x];
        dot(self.0, products)
    }
}

/// The total weight Σ w, and the second moment Σ w v vᵀ of each set, where v is the normalized
/// `from` or `to`.
struct SecondMoments<T> {
    total_weight: T,
    from: Symmetric<T>,
    to: Symmetric<T>,
}

const SECOND_MOMENTS: usize = 13;

impl<T: Copy> SecondMoments<T> {
    #[inline(always)]
    fn pack(self) -> [T; SECOND_MOMENTS] {
        let Symmetric([f0, f1, f2, f3, f4, f5]) = self.from;
        let Symmetric([t0, t1, t2, t3, t4, t5]) = self.to;
        let total_weight = self.total_weight;
        [f0, f1, f2, f3, f4, f5, t0, t1, t2, t3, t4, t5, total_weight]
    }

    fn unpack(sums: [T; SECOND_MOMENTS]) -> Self {
        let [f0, f1, f2, f3, f4, f5, t0, t1, t2, t3, t4, t5, total_weight] = sums;
        Self {
            total_weight,
            from: Symmetric([f0, f1, f2, f3, f4, f5]),
            to: Symmetric([t0, t1, t2, t3, t4, t5]),
        }
    }
}

struct SecondMomentTerms;

impl Terms<SECOND_MOMENTS> for SecondMomentTerms {
    #[inline(always)]
    fn terms<L: Register>(&self, item: WeightedPair<L>) -> [L; SECOND_MOMENTS] {
        let Pair { from, to } = item.pair;
        let from_squared = dot(from, from);
        let to_squared = dot(to, to);
        let weight = (to_squared * from_squared).sqrt();

        let zero = weight.splat(0.0);
        let inverse_weight = L::select(zero.less_than(weight), weight.splat(1.0) / weight, zero);

        // w / |from|² = |to|² / w, and w / |to|² = |from|² / w, so one division is enough.
        SecondMoments {
            total_weight: weight,
            from: Symmetric::outer(from, to_squared * inverse_weight),
            to: Symmetric::outer(to, from_squared * inverse_weight),
        }
        .pack()
    }
}
