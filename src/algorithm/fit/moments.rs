//! The centroids of two sets of points, and their second moments about those.
//!
//! The sums are taken about two centres, and then moved to the centroids by taking away Σ w times a product of the
//! means. That cancels if a centre is far from its centroid, and then they are taken again, about the centroids just
//! found. Each time gains some 15 digits on the distance, so ordinary input needs it once at most.

use super::Pair;
use super::terms::{About, Centroids, Precise};
use crate::algorithm::batch::sums::{Pass, Terms};
use crate::algorithm::numeric::direction::length;
use crate::algorithm::numeric::double::two_sum;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::vector::{add, dot, scale};
use core::array::from_fn;

/// Enough to cross the whole range of `f64`.
const MAX_PASSES: usize = 48;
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
    pub(super) fn new<S: Float, const N: usize>(pass: Pass<S, N>, mut centers: Pair) -> Option<Self> {
        // How many times larger the sums may be than what is left of them. `f32` has digits to spare.
        let cancelling = if S::NARROW { 32.0 } else { 1.25 };
        let mut passes = 0;
        loop {
            let sums = About(centers).sum(pass);
            let (weight, about_centers) = (sums[17], [sums[15], sums[16]]);
            let firsts = [9, 12].map(|i| [sums[i], sums[i + 1], sums[i + 2]]);
            let means = firsts.map(|first| first.map(|x| x / weight));
            if !sums.iter().chain(means.as_flattened()).all(|x| x.is_finite()) {
                return None;
            }
            let squares = [0, 1].map(|side| (about_centers[side] - dot(firsts[side], means[side])).max(0.0));
            let high = [0, 1].map(|side| add(centers[side], means[side]));
            let is_near =
                |side: usize| about_centers[side] <= cancelling * squares[side] || high[side] == centers[side];
            passes += 1;
            if is_near(0) && is_near(1) || passes == MAX_PASSES {
                let low = [0, 1].map(|side| from_fn(|i| two_sum(centers[side][i], means[side][i]).1));
                let b = from_fn(|i| sums[i] - firsts[1][i / 3] * means[0][i % 3]);
                return Some(Self { weight, centroids: Centroids { high, low }, b, squares });
            }
            centers = high;
        }
    }

    /// The root of Σ w |point|², on each side.
    pub(super) fn reach(&self) -> [f64; 2] {
        let far = |side: usize| dot(scale(self.centroids.high[side], self.weight), self.centroids.high[side]);
        [0, 1].map(|side| (self.squares[side] + far(side)).square_root())
    }

    /// The roots of `squares`.
    pub(super) fn sizes(&self) -> [f64; 2] {
        self.squares.map(f64::square_root)
    }

    /// Sums B again with twice the digits, if its terms cancel so far that their rounding could show in the
    /// rotation. They hardly cancel unless the two sets match poorly. In `f32`, the points' own rounding is always more.
    pub(super) fn sharpen<S: Float, const N: usize>(&mut self, pass: Pass<S, N>) {
        let [from, to] = self.sizes();
        if !S::NARROW && from * to > MOST_CANCELLING * length(self.b) {
            let sums = Precise { centroids: &self.centroids, bias: 16.0 * from * to }.sum(pass);
            self.b = from_fn(|i| sums[i] + sums[9 + i]);
        }
    }
}
