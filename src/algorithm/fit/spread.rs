//! A bound on how far pairs of directions lie across their main axes, kept before those axes are
//! known.
//!
//! What is wanted is Σ w (sin a + sin b), for pairs of weight w at angles a and b from the axes.
//! Most blocks of pairs are plainly off any one line, and for them 2 Σ w will do. For the others,
//! the second moments of the unit vectors give Σ w sin² a for any axis, and Σ w sin a is at most
//! √(Σ w · Σ w sin² a). That is loose where one pair outweighs the rest, so the heaviest is kept
//! whole.

use super::{Pair, pair, record};
use crate::algorithm::fit::{block::Block, sums::Terms};
use crate::algorithm::numeric::float::{Float, power_of_two};
use crate::algorithm::numeric::lanes::Register;
use crate::algorithm::numeric::vector::{Vector, add, cross, dot, normalize, scale};
use core::array::from_fn;

/// A block is plainly off one line if its s₂ is over this part of its weight, which is far over any
/// rounding.
const PLAINLY_OFF: f64 = power_of_two(-14);
/// The second moments are rounded too coarsely to show a smaller sine.
const LEAST_SINE: f64 = power_of_two(-22);

#[derive(Clone, Copy, Default)]
pub(super) struct Spread {
    /// The weight of the blocks that are plainly off one line.
    off: f64,
    /// Of the other pairs, the heaviest: its weight and its unit vectors.
    heaviest: (f64, Pair),
    /// The [`SecondMoments`] of the rest.
    rest: [f64; 13],
}

/// w, and then the upper half of w v vᵀ for the unit vector v on each side.
struct SecondMoments;

impl Terms<13> for SecondMoments {
    #[inline(always)]
    fn terms<L: Register, const N: usize>(&self, record: [L; N]) -> [L; 13] {
        let (vectors @ [from, to], zero) = (pair(record), record[0].constant(0.0));
        let partners = [dot(to, to), dot(from, from)];
        let weight = (partners[0] * partners[1]).sqrt();
        let (inverse, mut terms) = (
            L::select(zero.below(weight), zero.constant(1.0) / weight, zero),
            [weight; 13],
        );
        for side in 0..2 {
            let (v @ [x, y, z], first) = (vectors[side], 1 + 6 * side);
            let [wx, wy, wz] = scale(v, partners[side] * inverse);
            terms[first..first + 6].copy_from_slice(&[
                wx * x,
                wy * y,
                wz * z,
                wx * y,
                wy * z,
                wz * x,
            ]);
        }
        terms
    }
}

impl Spread {
    /// Takes in a block of pairs of moderate size, which has that Σ to · fromᵀ and that weight,
    /// both times `unit`.
    #[inline]
    pub(super) fn add_block<S: Float>(
        &mut self,
        b: [f64; 9],
        weight: f64,
        unit: f64,
        block: &mut Block<S, 6>,
    ) {
        let b = scale(b, 1.0 / weight);
        let [x, y, z] = [0, 3, 6].map(|i| [b[i], b[i + 1], b[i + 2]]);
        // The cofactors are about as large as s₁ s₂, and the entries as s₁.
        let cofactors = [cross(x, y), cross(y, z), cross(z, x)].map(|v| dot(v, v));
        if cofactors[0] + cofactors[1] + cofactors[2] > PLAINLY_OFF * PLAINLY_OFF * dot(b, b) {
            self.off += weight * unit;
        } else {
            self.add_thin_block(unit, block);
        }
    }

    fn add_thin_block<S: Float>(&mut self, unit: f64, block: &mut Block<S, 6>) {
        let squares = block
            .records()
            .map(pair)
            .map(|[from, to]| dot(from, from) * dot(to, to))
            .enumerate();
        let (index, squared) = squares.fold(
            (0, 0.0),
            |most, next| if next.1 > most.1 { next } else { most },
        );
        let (weight, (before, directions)) = (squared.square_root() * unit, self.heaviest);
        if weight > before {
            self.heaviest = (weight, pair(block.load(0.0, index)).map(normalize));
            block.set(index, [S::from_wide(0.0); 6]);
            self.rest = add(
                self.rest,
                scale(SecondMoments.terms(record(directions)), before),
            );
        }
        self.rest = add(self.rest, scale(SecondMoments.sum_block(block), unit));
    }

    /// Multiplies every weight by `factor`.
    pub(super) fn scale(&mut self, factor: f64) {
        (self.off, self.heaviest.0, self.rest) = (
            self.off * factor,
            self.heaviest.0 * factor,
            scale(self.rest, factor),
        );
    }

    /// The bound, given two unit vectors across the main axis on each side.
    pub(super) fn across(&self, axes: [Pair; 2]) -> f64 {
        let on_side = |side: usize| {
            let heaviest = axes.map(|axis| dot(axis[side], self.heaviest.1[side]));
            let (rest, moments) = (self.rest[0], from_fn(|i| self.rest[1 + 6 * side + i]));
            let along = |[x, y, z]: Vector| {
                dot(
                    moments,
                    [x * x, y * y, z * z, 2.0 * x * y, 2.0 * y * z, 2.0 * z * x],
                )
            };
            // With no weight, or a negative sum, the root is NaN, and `max` passes over it.
            let sine = ((along(axes[0][side]) + along(axes[1][side])) / rest)
                .square_root()
                .max(LEAST_SINE);
            self.off + self.heaviest.0 * dot(heaviest, heaviest).square_root() + rest * sine
        };
        on_side(0) + on_side(1)
    }
}
