//! 3 × 3 matrices as plain arrays.

use super::direction::length;
use super::float::Arithmetic;
use super::vector::{Vector, dot, scale};

/// Three rows.
pub(crate) type Matrix3<T = f64> = [Vector<T>; 3];

/// M v.
#[inline(always)]
pub(crate) fn transform<T: Arithmetic>([x, y, z]: Matrix3<T>, v: Vector<T>) -> Vector<T> {
    [dot(x, v), dot(y, v), dot(z, v)]
}

/// a bᵀ.
#[inline(always)]
pub(crate) fn outer<T: Arithmetic>([x, y, z]: Vector<T>, b: Vector<T>) -> Matrix3<T> {
    [scale(b, x), scale(b, y), scale(b, z)]
}

/// The nine entries, row by row.
#[inline(always)]
pub(crate) fn entries([[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]]: Matrix3) -> [f64; 9] {
    [xx, xy, xz, yx, yy, yz, zx, zy, zz]
}

/// The Frobenius norm: the root of the sum of the squares of the entries.
#[inline]
pub(crate) fn norm(matrix: Matrix3) -> f64 {
    length(entries(matrix))
}
