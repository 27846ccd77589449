//! Vectors and quaternions as plain arrays.
//!
//! The functions that run on SIMD lanes use explicit loops instead of closures. A closure that is
//! not inlined would be compiled without the SIMD target features of its caller.

use super::float::{Arithmetic, Float};

pub(crate) type Vector<T = f64> = [T; 3];
/// The components are in the order x, y, z, w.
pub(crate) type Quaternion<T = f64> = [T; 4];

pub(crate) const X: Vector = [1.0, 0.0, 0.0];
pub(crate) const Y: Vector = [0.0, 1.0, 0.0];
pub(crate) const Z: Vector = [0.0, 0.0, 1.0];
pub(crate) const IDENTITY: Quaternion = [0.0, 0.0, 0.0, 1.0];

#[inline(always)]
pub(crate) fn dot<T: Arithmetic, const N: usize>(a: [T; N], b: [T; N]) -> T {
    let mut sum = a[0] * b[0];
    for i in 1..N {
        sum = sum + a[i] * b[i];
    }
    sum
}

/// The textbook cross product. It suffers from cancellation if `a` and `b` are nearly collinear.
#[inline(always)]
pub(crate) fn cross<T: Arithmetic>([ax, ay, az]: Vector<T>, [bx, by, bz]: Vector<T>) -> Vector<T> {
    [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx]
}

#[inline(always)]
pub(crate) fn add<T: Arithmetic, const N: usize>(mut a: [T; N], b: [T; N]) -> [T; N] {
    for i in 0..N {
        a[i] = a[i] + b[i];
    }
    a
}

#[inline(always)]
pub(crate) fn subtract<T: Arithmetic, const N: usize>(mut a: [T; N], b: [T; N]) -> [T; N] {
    for i in 0..N {
        a[i] = a[i] - b[i];
    }
    a
}

#[inline(always)]
pub(crate) fn scale<T: Arithmetic, const N: usize>(mut v: [T; N], factor: T) -> [T; N] {
    for component in &mut v {
        *component = *component * factor;
    }
    v
}

#[inline(always)]
pub(crate) fn is_finite<const N: usize>(v: [f64; N]) -> bool {
    v.iter().all(|component| component.is_finite())
}

/// Builds a quaternion from its vector part and its scalar part.
#[inline(always)]
pub(crate) fn quaternion<T>([x, y, z]: Vector<T>, w: T) -> Quaternion<T> {
    [x, y, z, w]
}

/// Splits a quaternion into its vector part and its scalar part.
#[inline(always)]
pub(crate) fn parts<T>([x, y, z, w]: Quaternion<T>) -> (Vector<T>, T) {
    ([x, y, z], w)
}

/// Returns `v` divided by its length. The squared length must not overflow or underflow.
#[inline(always)]
pub(crate) fn normalize<S: Float, const N: usize>(v: [S; N]) -> [S; N] {
    let length = dot(v, v).square_root();
    v.map(|component| component / length)
}

/// Like [`normalize`], but with only the precision that a result in `S` needs. For `f32`, it uses
/// one division for all components.
#[inline(always)]
pub(crate) fn normalize_for<S: Float, const N: usize>(v: [f64; N]) -> [f64; N] {
    normalize_with_squared_length::<S, N>(v, dot(v, v))
}

/// Like [`normalize_for`], for a caller that already knows the squared length.
#[inline(always)]
pub(crate) fn normalize_with_squared_length<S: Float, const N: usize>(
    v: [f64; N],
    squared_length: f64,
) -> [f64; N] {
    if S::IS_F32 {
        // This division can run in parallel with the square root.
        let inverse_length = squared_length.square_root() * (1.0 / squared_length);
        scale(v, inverse_length)
    } else {
        let length = squared_length.square_root();
        v.map(|component| component / length)
    }
}

/// Normalizes a vector whose length is already 1 within a few rounding errors. It uses one step of
/// Newton's method, which needs no square root.
#[inline(always)]
pub(crate) fn renormalize<const N: usize>(v: [f64; N]) -> [f64; N] {
    let excess = 0.5 * (dot(v, v) - 1.0);
    subtract(v, scale(v, excess))
}
