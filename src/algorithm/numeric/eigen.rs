//! Eigenvectors of a symmetric 4 × 4 matrix.
//!
//! **[`dominant`] uses power iteration by repeated squaring.** It is fast, but it finds only the
//! eigenvector of the largest eigenvalue, and only if that eigenvalue is well separated from the
//! others. Squaring a matrix squares the ratios of its eigenvalues, and does not change its
//! eigenvectors. So if no eigenvalue is negative, every row is a multiple of the dominant
//! eigenvector after a few squarings.
//!
//! **[`eigenpairs`] uses the Jacobi eigenvalue algorithm.** It finds all eigenvectors, however
//! close the eigenvalues are. A rotation in the plane of two coordinates makes one off-diagonal
//! entry zero, and moves the square of that entry into the squares of the diagonal. Repeated sweeps
//! of such rotations make the matrix diagonal. The product of the rotations contains the
//! eigenvectors, which are always orthogonal.
//!
//! The norm of a matrix is always its Frobenius norm.

use super::float::{Float, power_of_two};
use super::vector::dot;
use core::array::from_fn;

/// A 4 × 4 matrix, stored as four rows.
pub(crate) type Matrix4 = [[f64; 4]; 4];

/// [`dominant`] fails if the two largest eigenvalues differ by less than this fraction of the norm
/// of the matrix. It succeeds if they differ by ten times as much. `tests/internals/eigen.rs`
/// checks both statements.
pub(crate) const MIN_GAP: f64 = 1e-4;

/// With this many squarings, the last convergence test examines the matrix raised to a power of at
/// most 4 / [`MIN_GAP`]. An eigenvalue within that gap of the largest then still has about e⁻⁴ of
/// the size of the largest, so the test fails.
const MAX_SQUARINGS: u32 = ((1.0 / MIN_GAP) as u32).ilog2() + 3;

/// If the trace is zero, no eigenvalue is below −√¾ times the norm. So after this fraction of the
/// norm is added to the diagonal, no eigenvalue is negative.
const DIAGONAL_SHIFT: f64 = 0.875;

/// The convergence threshold. When the other eigenvalues make up less than half of this fraction of
/// the trace, one more squaring makes them smaller than the rounding error.
const CONVERGED: f64 = power_of_two(-27);

/// The coordinate planes of one Jacobi sweep. The first and second planes share no coordinate, nor
/// do the third and fourth, or the fifth and sixth. So the processor can work on two planes in
/// parallel.
const PLANES: [(usize, usize); 6] = [(0, 1), (2, 3), (0, 2), (1, 3), (0, 3), (1, 2)];

/// A safety limit. The number of correct digits doubles with each sweep, so about five sweeps are
/// enough.
const MAX_SWEEPS: usize = 20;

/// An entry below this fraction of the norm (u / 8) is smaller than the rounding error of the
/// matrix.
const NEGLIGIBLE: f64 = power_of_two(-56);

/// Returns the eigenvector of the largest eigenvalue, not normalized. Returns `None` if the second
/// eigenvalue is too close to the largest. The trace of `m` must be zero, and `norm` must be the
/// Frobenius norm of `m`.
#[inline]
pub(crate) fn dominant(mut m: Matrix4, norm: f64) -> Option<[f64; 4]> {
    for (i, row) in m.iter_mut().enumerate() {
        row[i] += DIAGONAL_SHIFT * norm;
    }

    for _ in 0..MAX_SQUARINGS {
        // Divide the matrix by its trace and square it, in one step. The division makes the
        // eigenvalues add up to 1 before they are squared.
        let trace_before = trace(&m);
        let factor = 1.0 / (trace_before * trace_before);
        m = scaled_square(&m, factor);

        // 1 minus the new trace is about twice the sum of the other eigenvalues before the
        // squaring.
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

/// Returns m² multiplied by `factor`. Both m and m² are symmetric, so each entry is the dot product
/// of two rows, and only the upper triangle needs to be computed.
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
    /// The eigenvector, which has unit length.
    pub(crate) vector: [f64; 4],
}

/// Returns all eigenvalues with their eigenvectors, unsorted. The squares of the entries of `m`
/// must not overflow.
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

/// Applies the Jacobi rotation that makes `m[p][q]` zero, to both `m` and `vectors`. Of the
/// rotations that do this, it uses the smallest.
#[inline(always)]
fn jacobi_rotate(m: &mut Matrix4, vectors: &mut Matrix4, p: usize, q: usize) {
    let entry = m[p][q];

    // The rotation angle is ½ atan(y / x).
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
