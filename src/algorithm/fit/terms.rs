//! What each pair of points adds to the sums of a fit. Below, f and t are its two points less their
//! centres, and w is its weight.

use super::{Pair, pair};
use crate::algorithm::fit::sums::Terms;
use crate::algorithm::numeric::double::two_sum;
use crate::algorithm::numeric::lanes::{Lanes, Register};
use crate::algorithm::numeric::product::{add_product, lost_by_product};
use crate::algorithm::numeric::vector::{Quaternion, Vector, X, Y, Z, add, dot, scale, subtract};
use crate::algorithm::quaternion::rotate;

#[inline(always)]
pub(super) fn weight<L: Lanes, const N: usize>(record: [L; N]) -> L {
    if N > 6 {
        record[N - 1]
    } else {
        record[0].constant(1.0)
    }
}

#[inline(always)]
fn less<L: Lanes>([from, to]: Pair<L>, centers: Pair) -> Pair<L> {
    [
        subtract(from, from[0].constants(centers[0])),
        subtract(to, to[0].constants(centers[1])),
    ]
}

/// The centroids, as rounded values and what the rounding lost.
#[derive(Clone, Copy)]
pub(super) struct Centroids {
    pub(super) high: Pair,
    pub(super) low: Pair,
}

impl Centroids {
    /// f and t, each to 2 u of its own length.
    #[inline(always)]
    pub(super) fn centered<L: Lanes>(&self, pair: Pair<L>) -> Pair<L> {
        less(less(pair, self.high), self.low)
    }
}

/// About any two centres: w t fᵀ, w f, w t, w |f|², w |t|² and w.
pub(super) struct About(pub(super) Pair);

impl Terms<18> for About {
    #[inline(always)]
    fn terms<L: Register, const N: usize>(&self, record: [L; N]) -> [L; 18] {
        let ([f, t], w) = (less(pair(record), self.0), weight(record));
        let (wf, wt, mut terms) = (scale(f, w), scale(t, w), [w; 18]);
        for i in 0..3 {
            [terms[3 * i], terms[3 * i + 1], terms[3 * i + 2]] = scale(f, wt[i]);
            (terms[9 + i], terms[12 + i]) = (wf[i], wt[i]);
        }
        (terms[15], terms[16]) = (w * dot(f, f), w * dot(t, t));
        terms
    }
}

/// w t fᵀ with twice the digits: the parts that are multiples of the last digit of `bias`, whose
/// sums are exact, and then the rest. `bias` is over four times Σ w |t| |f|.
pub(super) struct Precise<'a> {
    pub(super) centroids: &'a Centroids,
    pub(super) bias: f64,
}

impl Terms<18> for Precise<'_> {
    #[inline(always)]
    fn terms<L: Register, const N: usize>(&self, record: [L; N]) -> [L; 18] {
        let (mut high, w) = (pair(record), weight(record));
        let (mut low, bias) = (high, w.constant(self.bias));
        for (side, i) in [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2)] {
            let (rounded, lost) = two_sum(high[side][i], w.constant(-self.centroids.high[side][i]));
            (high[side][i], low[side][i]) =
                (rounded, lost - w.constant(self.centroids.low[side][i]));
        }
        let ([f, t], [f_low, t_low], mut terms) = (high, low, [w; 18]);
        for i in 0..3 {
            let (wt, wt_low) = (w * t[i], lost_by_product(w, t[i]) + w * t_low[i]);
            for j in 0..3 {
                let mut sum = bias;
                terms[9 + 3 * i + j] =
                    add_product(&mut sum, wt, f[j]) + (wt * f_low[j] + wt_low * (f[j] + f_low[j]));
                terms[3 * i + j] = sum - bias;
            }
        }
        terms
    }
}

/// With f and t as complex numbers across the main axes: the two parts of w t conj(f), and its
/// size. Then each point's distance from the origin, times w and its partner's part across the
/// axis; and the same with its whole partner.
pub(super) struct Across<'a> {
    pub(super) centroids: &'a Centroids,
    pub(super) axes: [Pair; 2],
}

impl Terms<5> for Across<'_> {
    #[inline(always)]
    fn terms<L: Register, const N: usize>(&self, record: [L; N]) -> [L; 5] {
        let ([from, to], w, [real, imaginary]) = (pair(record), weight(record), self.axes);
        let [f, t] = self.centroids.centered([from, to]);
        let a = [
            dot(f, w.constants(real[0])),
            dot(f, w.constants(imaginary[0])),
        ];
        let b = [
            dot(t, w.constants(real[1])),
            dot(t, w.constants(imaginary[1])),
        ];
        let (partners, across) = (scale([size(to), size(from)], w), [size(a), size(b)]);
        let (twist, sine) = (w * dot(a, b), w * (a[0] * b[1] - a[1] * b[0]));
        [
            twist,
            sine,
            w * across[0] * across[1],
            dot(partners, across),
            dot(partners, [size(f), size(t)]),
        ]
    }
}

/// Roughly the length of `v`, and exactly zero for zero, which the heaviest weight must not
/// magnify.
#[inline(always)]
fn size<L: Register, const N: usize>(v: [L; N]) -> L {
    dot(v, v).rough_root() - v[0].constant(0.0.rough_root())
}

/// w |t − M f|², for the matrix M of a rotation and a scale.
pub(super) struct Residual<'a> {
    centroids: &'a Centroids,
    columns: [Vector; 3],
    /// What the centroids' low parts add.
    offset: Vector,
}

impl<'a> Residual<'a> {
    pub(super) fn new(centroids: &'a Centroids, rotation: Quaternion, factor: f64) -> Self {
        let columns = [X, Y, Z].map(|axis| scale(rotate(rotation, axis), factor));
        let without = Self {
            centroids,
            columns,
            offset: [0.0; 3],
        };
        Self {
            offset: without.between(centroids.low),
            ..without
        }
    }

    #[inline(always)]
    pub(super) fn of<L: Lanes>(&self, pair: Pair<L>) -> Vector<L> {
        self.between(less(pair, self.centroids.high))
    }

    #[inline(always)]
    fn between<L: Lanes>(&self, [[x, y, z], t]: Pair<L>) -> Vector<L> {
        let [i, j, k] = self.columns;
        let moved = add(
            add(scale(x.constants(i), x), scale(x.constants(j), y)),
            scale(x.constants(k), z),
        );
        subtract(subtract(t, x.constants(self.offset)), moved)
    }
}

impl Terms<1> for Residual<'_> {
    #[inline(always)]
    fn terms<L: Register, const N: usize>(&self, record: [L; N]) -> [L; 1] {
        let miss = self.of(pair(record));
        [dot(scale(miss, weight(record)), miss)]
    }
}
