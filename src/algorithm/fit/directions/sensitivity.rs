//! A bound on how far pairs of directions lie across their main axes, kept before those axes are
//! known.
//!
//! Without it, any gap under ε W would have to count as a tie. In `f32`, that would lose the twist
//! of directions that are under 3e-4 rad apart, and of a second pair with under 1e-7 of the weight:
//! a compass in tesla, beside gravity in m/s². A fit of points reads its pairs again for this, but
//! `best_fit` may read them only once.
//!
//! What is wanted is the twist sum's *leverage*, Σ w (sin a + sin b), for pairs of weight w whose
//! `from` and `to` are at angles a and b from their axes. It is bounded in three parts:
//!
//! - Most blocks are plainly not on any one line. For those, a sine of 1 will do.
//! - In the other blocks, which are *thin*, the second moments of the unit vectors give Σ w sin² a
//!   for any axis, and Σ w sin a is at most √(Σ w · Σ w sin² a).
//! - That bound is loose where one pair outweighs the rest, so the heaviest pair of the thin blocks
//!   is kept whole.

use super::block_sum::{BlockSum, DirectionBlock};
use crate::algorithm::fit::pair::{FromTo, Pair, WeightedPair};
use crate::algorithm::fit::sums::{Terms, sum_block};
use crate::algorithm::fit::twist_sum::PlaneBasis;
use crate::algorithm::numeric::float::{Arithmetic, Float, power_of_two};
use crate::algorithm::numeric::lanes::Register;
use crate::algorithm::numeric::matrix::entries;
use crate::algorithm::numeric::vector::{Vector, add, cross, dot, normalize, scale};

/// A block is thin if its s₂ is under this part of its weight, which is far over any rounding.
const COLLINEAR_RATIO: f64 = power_of_two(-14);

/// The second moments are rounded too coarsely to show a smaller sine.
const MIN_SINE: f64 = power_of_two(-22);

#[derive(Clone, Copy, Default)]
pub(super) struct SensitivityBound {
    /// The weight of the blocks that are not thin.
    non_collinear_weight: f64,
    /// The heaviest pair of the thin blocks, as unit vectors.
    heaviest: Pair,
    heaviest_weight: f64,
    /// The [`SecondMoments`] of the other pairs of the thin blocks, packed.
    others: [f64; SECOND_MOMENTS],
}

impl SensitivityBound {
    /// Takes in a block that is in range, and whose weights count times `factor`. The block is used
    /// up: a pair may have been taken out of it.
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

    /// If the block has the heaviest pair so far, moves it from there to `heaviest`. The pair that
    /// was the heaviest joins the others.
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

    /// The bound on the leverage, given the planes across the two main axes.
    pub(super) fn evaluate(&self, planes: FromTo<PlaneBasis>) -> f64 {
        let others = SecondMoments::unpack(self.others);

        let for_set = |plane: PlaneBasis, heaviest: Vector, moment: Symmetric<f64>| {
            let heaviest_across = [dot(plane.real, heaviest), dot(plane.imaginary, heaviest)];
            let heaviest_sine = dot(heaviest_across, heaviest_across).square_root();

            let squared_sines = moment.along(plane.real) + moment.along(plane.imaginary);
            // With no weight, or a negative sum, the root is NaN, and `max` passes over it.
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

    // The cofactors are about as large as s₁ s₂, and the entries as s₁.
    let [xy, yz, zx] = [cross(x, y), cross(y, z), cross(z, x)];
    let cofactors_squared = dot(xy, xy) + dot(yz, yz) + dot(zx, zx);
    let entries_squared = dot(entries(rows), entries(rows));
    cofactors_squared <= COLLINEAR_RATIO * COLLINEAR_RATIO * entries_squared
}

/// The index of a block's heaviest pair, and its weight.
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
    /// `factor` times v vᵀ.
    #[inline(always)]
    fn outer(v: Vector<T>, factor: T) -> Self {
        let [x, y, z] = v;
        let [fx, fy, fz] = scale(v, factor);
        Self([fx * x, fy * y, fz * z, fx * y, fy * z, fz * x])
    }
}

impl Symmetric<f64> {
    /// vᵀ M v, for this matrix M.
    fn along(self, [x, y, z]: Vector) -> f64 {
        let products = [x * x, y * y, z * z, 2.0 * x * y, 2.0 * y * z, 2.0 * z * x];
        dot(self.0, products)
    }
}

/// Σ w, and Σ w v vᵀ for the unit vectors v of each side.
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

        // w / |from|² is |to|² / w, so one division serves both sides.
        SecondMoments {
            total_weight: weight,
            from: Symmetric::outer(from, to_squared * inverse_weight),
            to: Symmetric::outer(to, from_squared * inverse_weight),
        }
        .pack()
    }
}
