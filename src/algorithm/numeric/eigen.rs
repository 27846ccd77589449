//! The eigenvectors of a symmetric 4 × 4 matrix: the first quickly, if it stands out, or all of
//! them.
//!
//! Squaring a matrix squares the ratios of its eigenvalues, and keeps its eigenvectors. So if none
//! is negative, a few squarings leave only the first, in every row.
//!
//! Jacobi's method needs no gap. A turn in the plane of two coordinates clears the entry that joins
//! them, and moves its square onto the diagonal. Sweeps of such turns leave only the diagonal, and
//! their product holds the eigenvectors, at right angles to each other however close the
//! eigenvalues are.

use super::float::{Float, power_of_two};
use super::vector::{add, dot, scale};
use core::array::from_fn;

pub(crate) type Matrix = [[f64; 4]; 4];

/// Each two share no coordinate, so the processor can work on both at once.
const PLANES: [(usize, usize); 6] = [(0, 1), (2, 3), (0, 2), (1, 3), (0, 3), (1, 2)];
/// The digits double with each sweep, so about five are enough.
const MAX_SWEEPS: usize = 20;

/// Enough for a gap of 1e-3 of the matrix's size, and too few for one of 1e-4.
const MAX_SQUARINGS: usize = 16;

/// A multiple of the eigenvector of the largest eigenvalue, unless the next is close. The trace of
/// `m` is zero, and `size` is the root of the sum of its squares.
pub(crate) fn dominant(mut m: Matrix, size: f64) -> Option<[f64; 4]> {
    let trace = |m: &Matrix| (m[0][0] + m[1][1]) + (m[2][2] + m[3][3]);
    // With no trace, no eigenvalue is below −√¾ `size`.
    (0..4).for_each(|i| m[i][i] += 0.875 * size);
    for _ in 0..MAX_SQUARINGS {
        let before = trace(&m);
        let factor = 1.0 / (before * before);
        let times_m = |row: [f64; 4]| {
            add(
                add(scale(m[0], row[0]), scale(m[1], row[1])),
                add(scale(m[2], row[2]), scale(m[3], row[3])),
            )
        };
        m = from_fn(|i| scale(times_m(m[i]), factor));
        // What the trace lacks of 1 is twice the share that the other eigenvalues had. Now they
        // have its square.
        if trace(&m) > 1.0 - power_of_two(-27) {
            return (0..4)
                .max_by(|&i, &j| m[i][i].total_cmp(&m[j][j]))
                .map(|i| m[i]);
        }
    }
    None
}

/// Each eigenvalue with its unit eigenvector. The squares of the entries must not overflow.
pub(crate) fn eigenpairs(mut m: Matrix) -> [(f64, [f64; 4]); 4] {
    let mut vectors: Matrix = from_fn(|i| from_fn(|j| f64::from(i == j)));
    // An entry whose square is under this is smaller than the matrix's own rounding.
    let negligible = squared_size(&m) * power_of_two(-112) + f64::MIN_POSITIVE;
    for _ in 0..MAX_SWEEPS {
        if PLANES.iter().all(|&(p, q)| m[p][q] * m[p][q] <= negligible) {
            break;
        }
        for (p, q) in PLANES {
            if m[p][q] * m[p][q] > negligible {
                clear(&mut m, &mut vectors, p, q);
            }
        }
    }
    from_fn(|i| (m[i][i], vectors[i]))
}

/// The sum of the squares of the entries.
fn squared_size(m: &Matrix) -> f64 {
    m.iter().map(|&row| dot(row, row)).sum()
}

/// Clears `m[p][q]` by the smaller turn that does: half the angle of the point
/// (`m[q][q] - m[p][p]`, `2 m[p][q]`).
#[inline(always)]
fn clear(m: &mut Matrix, vectors: &mut Matrix, p: usize, q: usize) {
    let (x, y) = (m[q][q] - m[p][p], 2.0 * m[p][q]);
    let tan = y / (x + (x * x + y * y).square_root().copysign(x));
    let cos = 1.0 / (1.0 + tan * tan).square_root();
    let turn = |a: f64, b: f64| (cos * (a - tan * b), cos * (b + tan * a));
    for i in 0..4 {
        (vectors[p][i], vectors[q][i]) = turn(vectors[p][i], vectors[q][i]);
        if i != p && i != q {
            (m[p][i], m[q][i]) = turn(m[p][i], m[q][i]);
            (m[i][p], m[i][q]) = (m[p][i], m[q][i]);
        }
    }
    (m[p][p], m[q][q]) = (m[p][p] - tan * m[p][q], m[q][q] + tan * m[p][q]);
    (m[p][q], m[q][p]) = (0.0, 0.0);
}
