//! A bound on how far pairs of directions lie across their main axes, kept before those axes are known.
//!
//! What is wanted is Σ w (sin a + sin b), for pairs of weight w at angles a and b from the axes. Most blocks of pairs
//! are plainly off any one line, and for them 2 Σ w will do. For the others, the second moments of the unit vectors
//! give Σ w sin² a for any axis, and Σ w sin a is at most √(Σ w · Σ w sin² a). That is loose where one pair outweighs
//! the rest, so the heaviest is kept whole.

use super::Pair;
use crate::algorithm::numeric::float::{Float, power_of_two};
use crate::algorithm::numeric::vector::{Vector, add, cross, dot, scale};

/// A block is plainly off one line if its s₂ is over this part of its weight, which is far over any rounding.
const PLAINLY_OFF: f64 = power_of_two(-14);
/// The second moments are rounded too coarsely to show a smaller sine.
const LEAST_SINE: f64 = power_of_two(-22);

#[derive(Clone, Copy, Default)]
pub(super) struct Spread {
    /// The weight of the blocks that are plainly off one line.
    off: f64,
    /// Of the other pairs, the heaviest: its weight and its unit vectors.
    heaviest: (f64, Pair),
    /// The weight of the rest, and their Σ w v vᵀ on each side.
    rest: f64,
    moments: [[Vector; 3]; 2],
}

impl Spread {
    /// Takes in a block of pairs of moderate size, which has that Σ to · fromᵀ and that weight, both times `unit`.
    #[inline]
    pub(super) fn add_block(&mut self, b: [f64; 9], weight: f64, unit: f64, pairs: impl Iterator<Item = Pair>) {
        let b = scale(b, 1.0 / weight);
        let [x, y, z] = [0, 3, 6].map(|i| [b[i], b[i + 1], b[i + 2]]);
        // The cofactors are about as large as s₁ s₂, and the entries as s₁.
        let cofactors = [cross(x, y), cross(y, z), cross(z, x)].map(|v| dot(v, v));
        if cofactors[0] + cofactors[1] + cofactors[2] > PLAINLY_OFF * PLAINLY_OFF * dot(b, b) {
            self.off += weight * unit;
        } else {
            pairs.for_each(|pair| self.add_pair(pair, unit));
        }
    }

    #[inline]
    fn add_pair(&mut self, pair: Pair, unit: f64) {
        let lengths = pair.map(|v| dot(v, v).square_root());
        let mut pair = (lengths[0] * lengths[1] * unit, [0, 1].map(|side| scale(pair[side], 1.0 / lengths[side])));
        if pair.0 > self.heaviest.0 {
            core::mem::swap(&mut pair, &mut self.heaviest);
        }
        let (weight, directions) = pair;
        if weight > 0.0 {
            self.rest += weight;
            for (moment, v) in self.moments.iter_mut().zip(directions) {
                *moment = [0, 1, 2].map(|i| add(moment[i], scale(v, weight * v[i])));
            }
        }
    }

    /// Multiplies every weight by `factor`.
    pub(super) fn scale(&mut self, factor: f64) {
        [self.off, self.heaviest.0, self.rest] = scale([self.off, self.heaviest.0, self.rest], factor);
        self.moments = self.moments.map(|moment| moment.map(|row| scale(row, factor)));
    }

    /// The bound, given two unit vectors across the main axis on each side.
    pub(super) fn across(&self, axes: [Pair; 2]) -> f64 {
        let on_side = |side: usize| {
            let heaviest = axes.map(|axis| dot(axis[side], self.heaviest.1[side]));
            let [a, b] = axes.map(|axis| dot(axis[side], self.moments[side].map(|row| dot(row, axis[side]))));
            // With no weight, or a negative sum, the root is NaN, and `max` passes over it.
            let sine = ((a + b) / self.rest).square_root().max(LEAST_SINE);
            self.off + self.heaviest.0 * dot(heaviest, heaviest).square_root() + self.rest * sine.min(1.0)
        };
        on_side(0) + on_side(1)
    }
}
