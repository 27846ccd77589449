//! The centroids of two sets of points, and their second moments about those.
//!
//! The sums are taken about two centres, and then moved to the centroids by taking away Σ w times a
//! product of the means. That cancels if a centre is far from its centroid, and then they are taken
//! again, about the centroids just found. Each time gains some 15 digits on the distance, so
//! ordinary input needs it once at most.

use super::Pair;
use super::terms::{About, Centroids, Precise};
use crate::algorithm::fit::sums::{Pass, Terms};
use crate::algorithm::numeric::direction::length;
use crate::algorithm::numeric::double::two_sum;
use crate::algorithm::numeric::float::{Float, power_of_two};
use crate::algorithm::numeric::vector::{add, dot, scale};
use core::array::from_fn;

/// Enough to cross the whole range of `f64`.
const MAX_PASSES: usize = 48;
/// A smaller sum of squares may have lost terms to underflow that B still has. Such points count as
/// coinciding.
const LEAST_SQUARES: f64 = power_of_two(-850);
/// How many times larger than a plain sum its terms may be in all, for a result in `f64`.
pub(super) const MOST_CANCELLING: f64 = 3.0;

pub(super) struct Moments {
    pub(super) weight: f64,
    pub(super) centroids: Centroids,
    /// Σ w t fᵀ, row by row.
    pub(super) b: [f64; 9],
    /// Σ w |f|² and Σ w |t|².
    pub(super) squares: [f64; 2],
}

impl Moments {
    /// `None` if a sum is NaN or infinite.
    pub(super) fn new<S: Float, const N: usize>(
        pass: Pass<S, N>,
        mut centers: Pair,
    ) -> Option<Self> {
        // How many times larger the sums may be than what is left of them. `f32` has digits to
        // spare.
        let cancelling = if S::IS_F32 { 32.0 } else { 1.25 };
        let (mut passes, mut offsets_in_b) = (0, f64::INFINITY);
        loop {
            let sums = About(centers).sum(pass);
            let (weight, about_centers) = (sums[17], [sums[15], sums[16]]);
            let firsts = [9, 12].map(|i| [sums[i], sums[i + 1], sums[i + 2]]);
            let means = firsts.map(|first| first.map(|x| x / weight));
            if !sums
                .iter()
                .chain(means.as_flattened())
                .all(|x| x.is_finite())
            {
                return None;
            }
            let offsets = [0, 1].map(|side| dot(firsts[side], means[side]));
            let squares = [0, 1].map(|side| (about_centers[side] - offsets[side]).max(0.0));
            let b = from_fn(|i| sums[i] - firsts[1][i / 3] * means[0][i % 3]);
            let high = [0, 1].map(|side| add(centers[side], means[side]));
            let is_near = |side: usize| {
                about_centers[side] <= cancelling * squares[side] || high[side] == centers[side]
            };
            // A light, far point can hide an offset from the squares, but not from B.
            let in_b =
                |side: usize| offsets[side].square_root() * about_centers[1 - side].square_root();
            let before = core::mem::replace(&mut offsets_in_b, in_b(0) + in_b(1));
            let is_settled = offsets_in_b <= 1e3 * length(b) || offsets_in_b > 1e-3 * before;
            passes += 1;
            if is_near(0) && is_near(1) && is_settled || passes == MAX_PASSES {
                let low =
                    [0, 1].map(|side| from_fn(|i| two_sum(centers[side][i], means[side][i]).1));
                let squares = squares.map(|x| if x > LEAST_SQUARES { x } else { 0.0 });
                let b = if squares.contains(&0.0) { [0.0; 9] } else { b };
                return Some(Self {
                    weight,
                    centroids: Centroids { high, low },
                    b,
                    squares,
                });
            }
            centers = high;
        }
    }

    /// The root of Σ w |point|², on each side.
    pub(super) fn reach(&self) -> [f64; 2] {
        let far = |side: usize| {
            dot(
                scale(self.centroids.high[side], self.weight),
                self.centroids.high[side],
            )
        };
        [0, 1].map(|side| (self.squares[side] + far(side)).square_root())
    }

    /// The roots of `squares`.
    pub(super) fn sizes(&self) -> [f64; 2] {
        self.squares.map(f64::square_root)
    }

    /// Sums B again with twice the digits, if its terms cancel so far that their rounding could
    /// show in the rotation. They hardly cancel unless the two sets match poorly.
    pub(super) fn sharpen<S: Float, const N: usize>(&mut self, pass: Pass<S, N>) {
        let [from, to] = self.sizes();
        if from * to > MOST_CANCELLING * length(self.b) {
            let sums = Precise {
                centroids: &self.centroids,
                bias: 16.0 * from * to,
            }
            .sum(pass);
            self.b = from_fn(|i| sums[i] + sums[9 + i]);
        }
    }
}
