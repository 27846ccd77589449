//! 3 × 3 matrices as plain arrays.

use super::direction::length;
use super::float::Arithmetic;
use super::vector::{Vector, dot, scale};

/// A 3 × 3 matrix, stored as three rows.
pub(crate) type Matrix3<T = f64> = [Vector<T>; 3];

/// Returns the product M v of a matrix and a vector.
#[inline(always)]
pub(crate) fn transform<T: Arithmetic>([x, y, z]: Matrix3<T>, v: Vector<T>) -> Vector<T> {
    [dot(x, v), dot(y, v), dot(z, v)]
}

/// Returns the outer product a bᵀ of two vectors.
#[inline(always)]
pub(crate) fn outer<T: Arithmetic>([x, y, z]: Vector<T>, b: Vector<T>) -> Matrix3<T> {
    [scale(b, x), scale(b, y), scale(b, z)]
}

/// Returns the nine entries in row-major order.
#[inline(always)]
pub(crate) fn entries([[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]]: Matrix3) -> [f64; 9] {
    [xx, xy, xz, yx, yy, yz, zx, zy, zz]
}

/// Returns the Frobenius norm, which is the square root of the sum of the squared entries.
#[inline]
pub(crate) fn norm(matrix: Matrix3) -> f64 {
    length(entries(matrix))
}
