//! The eigenvectors of a symmetric 4 × 4 matrix: the first quickly, if it stands out, or all of
//! them.
//!
//! **The first.** Squaring a matrix squares the ratios of its eigenvalues, and keeps its
//! eigenvectors. So if no eigenvalue is negative, a few squarings leave only the first eigenvector,
//! in every row.
//!
//! **All of them.** Jacobi's method needs no gap. A turn in the plane of two coordinates clears the
//! entry that joins them, and moves its square onto the diagonal. Sweeps of such turns leave only
//! the diagonal. The product of the turns holds the eigenvectors, at right angles to each other
//! however close the eigenvalues are.

use super::float::{Float, power_of_two};
use super::vector::dot;
use core::array::from_fn;

/// Four rows.
pub(crate) type Matrix4 = [[f64; 4]; 4];

/// [`dominant`] fails if the first two eigenvalues are closer than this part of the matrix's norm.
/// It succeeds if they are ten times as far apart.
pub(crate) const MIN_GAP: f64 = 1e-4;

/// The last test for convergence sees the matrix to a power of at most 4 / [`LEAST_GAP`]. An
/// eigenvalue within that gap of the first then still has about e⁻⁴ of its size, and fails the
/// test.
const MAX_SQUARINGS: u32 = ((1.0 / MIN_GAP) as u32).ilog2() + 3;

/// With a trace of zero, no eigenvalue is below −√¾ of the norm. Adding this part of the norm to
/// the diagonal therefore leaves none negative.
const DIAGONAL_SHIFT: f64 = 0.875;

/// Once the other eigenvalues have half of this share of the trace, one more squaring takes them
/// below the rounding.
const CONVERGED: f64 = power_of_two(-27);

/// The planes of one sweep. Each two share no coordinate, so the processor can work on both at
/// once.
const PLANES: [(usize, usize); 6] = [(0, 1), (2, 3), (0, 2), (1, 3), (0, 3), (1, 2)];

/// The digits double with each sweep, so about five are enough.
const MAX_SWEEPS: usize = 20;

/// An entry under this part of the norm, u / 8, is smaller than the matrix's own rounding.
const NEGLIGIBLE: f64 = power_of_two(-56);

/// A multiple of the eigenvector of the largest eigenvalue, unless the next is close. The trace of
/// `m` is zero, and `norm` is the root of the sum of the squares of its entries.
#[inline]
pub(crate) fn dominant(mut m: Matrix4, norm: f64) -> Option<[f64; 4]> {
    for (i, row) in m.iter_mut().enumerate() {
        row[i] += DIAGONAL_SHIFT * norm;
    }

    for _ in 0..MAX_SQUARINGS {
        // Square the matrix as if its trace were 1, so that its eigenvalues are shares of a whole.
        let trace_before = trace(&m);
        let factor = 1.0 / (trace_before * trace_before);
        m = scaled_square(&m, factor);

        // What the new trace lacks of 1 is twice the share that the other eigenvalues had.
        if trace(&m) > 1.0 - CONVERGED {
            let longest_row = (0..4).max_by(|&i, &j| m[i][i].total_cmp(&m[j][j]))?;
            return Some(m[longest_row]);
        }
    }
    None
}

#[inline(always)]
fn trace(m: &Matrix4) -> f64 {
    (m[0][0] + m[1][1]) + (m[2][2] + m[3][3])
}

/// `m` times itself, times `factor`. Both are symmetric, so an entry is the dot product of two
/// rows, and only half need be worked out.
#[inline(always)]
fn scaled_square(m: &Matrix4, factor: f64) -> Matrix4 {
    let mut square = [[0.0; 4]; 4];
    for i in 0..4 {
        for j in i..4 {
            let [a, b, c, d]: [f64; 4] = from_fn(|k| m[i][k] * m[j][k]);
            square[i][j] = ((a + b) + (c + d)) * factor;
            square[j][i] = square[i][j];
        }
    }
    square
}

#[derive(Clone, Copy)]
pub(crate) struct Eigenpair {
    pub(crate) value: f64,
    /// Of unit length.
    pub(crate) vector: [f64; 4],
}

/// In no particular order. The squares of the entries must not overflow.
pub(crate) fn eigenpairs(mut m: Matrix4) -> [Eigenpair; 4] {
    let squared_norm: f64 = m.iter().map(|&row| dot(row, row)).sum();
    let negligible_square = squared_norm * (NEGLIGIBLE * NEGLIGIBLE) + f64::MIN_POSITIVE;
    let is_significant = |entry: f64| entry * entry > negligible_square;

    let mut vectors: Matrix4 = from_fn(|i| from_fn(|j| f64::from(i == j)));
    for _ in 0..MAX_SWEEPS {
        if !PLANES.iter().any(|&(p, q)| is_significant(m[p][q])) {
            break;
        }
        for (p, q) in PLANES {
            if is_significant(m[p][q]) {
                jacobi_rotate(&mut m, &mut vectors, p, q);
            }
        }
    }

    from_fn(|i| Eigenpair {
        value: m[i][i],
        vector: vectors[i],
    })
}

/// Clears `m[p][q]` by the smaller turn that does so, and turns `vectors` with it.
#[inline(always)]
fn jacobi_rotate(m: &mut Matrix4, vectors: &mut Matrix4, p: usize, q: usize) {
    let entry = m[p][q];

    // The turn is by half the angle of the point (x, y).
    let x = m[q][q] - m[p][p];
    let y = 2.0 * entry;
    let radius = (x * x + y * y).square_root();
    let tan = y / (x + radius.copysign(x));
    let cos = 1.0 / (1.0 + tan * tan).square_root();
    let rotate = |a: f64, b: f64| (cos * (a - tan * b), cos * (b + tan * a));

    for i in 0..4 {
        (vectors[p][i], vectors[q][i]) = rotate(vectors[p][i], vectors[q][i]);
        if i != p && i != q {
            (m[p][i], m[q][i]) = rotate(m[p][i], m[q][i]);
            m[i][p] = m[p][i];
            m[i][q] = m[q][i];
        }
    }

    m[p][p] -= tan * entry;
    m[q][q] += tan * entry;
    m[p][q] = 0.0;
    m[q][p] = 0.0;
}
