//! The rotation that best matches many pairs, by Davenport's method.
//!
//! Σ |q · from − to|² is least where Σ to · (q · from) is greatest. With B = Σ to · fromᵀ and z = Σ
//! from × to, that sum is qᵀ K q, for the symmetric matrix
//!
//! ```text
//! K = | B + Bᵀ − (tr B) I   z    |
//!     | zᵀ                  tr B |,
//! ```
//!
//! so the best q is the eigenvector of K's largest eigenvalue. It is a rotation whatever the data,
//! and no angle is special. In B's signed singular values, the two largest eigenvalues are s₁ ±
//! (s₂ + s₃). Call s₂ + s₃ the gap.
//!
//! Their two eigenvectors span the rotations that take the main axis of `from` to that of `to`, and
//! differ by a twist about it. A narrow gap leaves that twist to K's last digits. But it depends
//! only on the pairs' parts across the axes: with those as complex numbers, it is the angle of Σ to
//! · conj(from), whose length is the gap. That sum has no s₁ in it, so it keeps its digits.
//!
//! Where eigenvalues tie, every q in the span of their eigenvectors is as good, and the smallest
//! rotation among those is the identity's projection on that span.

use super::Pair;
use crate::algorithm::look_at::half_angle;
use crate::algorithm::numeric::direction::{length, magnitude, rescale};
use crate::algorithm::numeric::eigen::{Matrix, dominant, eigenpairs};
use crate::algorithm::numeric::float::{Float, shift};
use crate::algorithm::numeric::vector::{
    IDENTITY, Quaternion, X, Y, add, cross, dot, normalize, parts, scale,
};
use crate::algorithm::quaternion::{canonical, conjugate, multiply, rotate};

/// How far rounding can move K's eigenvalues, as a part of s₁.
pub(super) const OWN_NOISE: f64 = 8.0 * f64::EPSILON;

/// K, in units of 2 to the power `exponent`.
pub(super) struct Davenport {
    k: Matrix,
    /// The root of the sum of the squares of B's entries, which is at least s₁.
    size: f64,
    exponent: i32,
}

impl Davenport {
    /// From B, row by row.
    pub(super) fn new(b: [f64; 9]) -> Self {
        let exponent = magnitude(b).unwrap_or(0);
        let b @ [xx, xy, xz, yx, yy, yz, zx, zy, zz] = b.map(|x| shift(x, -exponent));
        let k = [
            [xx - yy - zz, xy + yx, xz + zx, zy - yz],
            [xy + yx, yy - zz - xx, yz + zy, xz - zx],
            [xz + zx, yz + zy, zz - xx - yy, yx - xy],
            [zy - yz, xz - zx, yx - xy, xx + yy + zz],
        ];
        Self {
            k,
            size: dot(b, b).square_root(),
            exponent,
        }
    }

    /// The best rotation, if it is quick to see that the gap is over `least`.
    pub(super) fn clear_best(&self, least: f64) -> Option<Quaternion> {
        let q = normalize(canonical(dominant(self.k, 2.0 * self.size)?));
        // `dominant` finds no narrower gap than the first. The second is s₁ + s₂ + s₃ less at least
        // s₁.
        let least = shift(least, -self.exponent);
        (1e-4 * self.size > least || dot(q, self.k.map(|row| dot(row, q))) - self.size > least)
            .then_some(q)
    }

    pub(super) fn candidates(&self) -> Candidates {
        let mut pairs = eigenpairs(self.k);
        pairs.sort_unstable_by(|a, b| b.0.total_cmp(&a.0));
        Candidates {
            values: pairs.map(|pair| shift(pair.0, self.exponent)),
            vectors: pairs.map(|pair| pair.1),
        }
    }
}

/// K's eigenvalues, largest first, and their eigenvectors.
pub(super) struct Candidates {
    values: [f64; 4],
    vectors: [Quaternion; 4],
}

impl Candidates {
    pub(super) fn s1(&self) -> f64 {
        0.5 * (self.values[0] + self.values[1])
    }

    /// Two unit vectors across the main axis of `from`, each with where the first eigenvector takes
    /// it: the real axes and the imaginary ones.
    pub(super) fn across(&self) -> [Pair; 2] {
        let [first, second, ..] = self.vectors;
        let (axis, _) = parts(multiply(conjugate(first), second));
        let real = normalize(cross(axis, if axis[0].abs() < 0.5 { X } else { Y }));
        [real, normalize(cross(axis, real))].map(|v| [v, rotate(first, v)])
    }

    /// Σ to · conj(from), to K's own digits.
    pub(super) fn twist(&self) -> [f64; 2] {
        [0.5 * (self.values[0] - self.values[1]), 0.0]
    }

    /// The best rotation, given Σ to · conj(from).
    pub(super) fn best(&self, twist: [f64; 2]) -> Quaternion {
        let twist @ [real, imaginary] = rescale(twist).unwrap_or([1.0, 0.0]);
        let [sin, cos] = half_angle(real, imaginary, length(twist));
        normalize(canonical(add(
            scale(self.vectors[0], cos),
            scale(self.vectors[1], sin),
        )))
    }

    /// How many eigenvalues tie, given that the first two do, if rounding the pairs can move them
    /// by `noise`.
    pub(super) fn ties(&self, noise: f64) -> usize {
        let reach = 2.0 * (noise + OWN_NOISE * self.s1());
        2 + self.values[2..]
            .iter()
            .filter(|&&value| self.values[0] - value <= reach)
            .count()
    }

    /// The smallest rotation in the span of that many eigenvectors.
    pub(super) fn smallest(&self, ties: usize, noise: f64) -> Quaternion {
        if ties == 4 {
            return IDENTITY;
        }
        let projection = |i: usize| {
            self.vectors[..ties]
                .iter()
                .fold([0.0; 4], |sum, &q| add(sum, scale(q, q[i])))
        };
        // If all of those are half turns but for noise, take the axis that an arc would: nearest Y,
        // or else X.
        let least = (noise / self.s1().abs()).min(0.25);
        let q = [3, 1, 0, 2]
            .into_iter()
            .map(projection)
            .find(|&q| dot(q, q) > least * least);
        normalize(canonical(q.unwrap_or(IDENTITY)))
    }
}
