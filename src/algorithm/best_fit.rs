//! The rotation that best matches many pairs of directions, by Davenport's method.
//!
//! Σ |q · from − to|² is least where Σ to · (q · from) is greatest. With B = Σ to · fromᵀ and z = Σ from × to, that sum
//! is qᵀ K q, for the symmetric matrix
//!
//! ```text
//! K = | B + Bᵀ − (tr B) I   z    |
//!     | zᵀ                  tr B |,
//! ```
//!
//! so the best q is the eigenvector of K's largest eigenvalue. It is a rotation whatever the data, and no angle is
//! special. In B's signed singular values, the two largest eigenvalues are s₁ ± (s₂ + s₃).
//!
//! Where they tie, every q in the span of their eigenvectors is as good, and the smallest rotation among those is the
//! identity's projection on that span. Rounding the pairs by ε moves s₂ + s₃ by at most ε W, with W = Σ |to| |from|.
//! Only the pairs' parts across the main axis count toward it, which makes that ε √(W (W − s₁)) too. So a light second
//! pair still settles the twist, however heavy the first is.

use super::batch::outer_sum::OuterSum;
use super::numeric::eigen::{Matrix, dominant, eigenpairs, squared_size};
use super::numeric::float::{Float, exponent, shift};
use super::numeric::vector::{IDENTITY, Quaternion, add, dot, normalize, scale};
use super::quaternion::canonical;

/// Directions that were computed carry several roundings. Up to this many count as noise.
const ROUNDINGS: f64 = 8.0;

pub(crate) fn rotation<S: Float>(sum: &OuterSum) -> Quaternion {
    let unit = shift(1.0, -exponent(sum.weight));
    let (k, weight) = (davenport(sum.entries.map(|x| (x.high + x.low) * unit)), sum.weight * unit);
    // With K this large, any gap that `dominant` can find is far wider than the noise.
    let size = squared_size(&k).square_root();
    let only_best = if size > weight / 256.0 { dominant(k, size) } else { None };
    normalize(canonical(only_best.unwrap_or_else(|| smallest_best::<S>(k, weight))))
}

/// A multiple of the smallest of the rotations that are best but for noise.
#[cold]
fn smallest_best<S: Float>(k: Matrix, weight: f64) -> Quaternion {
    let mut pairs = eigenpairs(k);
    pairs.sort_unstable_by(|a, b| b.0.total_cmp(&a.0));
    let (largest, s1) = (pairs[0].0, 0.5 * (pairs[0].0 + pairs[1].0));

    let across = (weight * (weight - s1).max(0.0)).square_root();
    let noise = S::EPS * weight.min(ROUNDINGS * across) + ROUNDINGS * f64::EPSILON * s1;
    let tied = pairs.iter().take_while(|pair| largest - pair.0 <= 2.0 * noise);
    let projection = |i: usize| tied.clone().fold([0.0; 4], |sum, &(_, q)| add(sum, scale(q, q[i])));

    // If all of those are half turns but for noise, take the axis that an arc would: nearest Y, or else X.
    let least = (ROUNDINGS * S::EPS * weight / s1.abs()).min(0.25);
    [3, 1, 0, 2].into_iter().map(projection).find(|&q| dot(q, q) > least * least).unwrap_or(IDENTITY)
}

fn davenport([xx, xy, xz, yx, yy, yz, zx, zy, zz]: [f64; 9]) -> Matrix {
    [
        [xx - yy - zz, xy + yx, xz + zx, zy - yz],
        [xy + yx, yy - zz - xx, yz + zy, xz - zx],
        [xz + zx, yz + zy, zz - xx - yy, yx - xy],
        [zy - yz, xz - zx, yx - xy, xx + yy + zz],
    ]
}
