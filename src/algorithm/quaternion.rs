//! Quaternion algebra. The quaternions do not need to have unit length.

use super::numeric::direction::rescale;
use super::numeric::float::Arithmetic;
use super::numeric::matrix::Matrix3;
use super::numeric::signed_zero::{sign, with_positive_zeros};
use super::numeric::vector::{
    IDENTITY, Quaternion, Vector, add, cross, dot, normalize, parts, quaternion, scale,
};
use super::numeric::{cold_path, cold_path_one};

/// A value is treated as normalized if its squared length is within this tolerance of 1. glam uses
/// the same tolerance.
pub(crate) const LENGTH_TOLERANCE: f64 = 2e-4;

/// Returns the product `a * b`, which applies `b` first and then `a`.
#[inline(always)]
pub(crate) fn multiply(a: Quaternion, b: Quaternion) -> Quaternion {
    let (a_v, a_w) = parts(a);
    let (b_v, b_w) = parts(b);
    let v = add(add(scale(a_v, b_w), scale(b_v, a_w)), cross(a_v, b_v));
    quaternion(v, a_w * b_w - dot(a_v, b_v))
}

/// Returns the product of `a` and the pure quaternion (`b`, 0).
#[inline(always)]
pub(crate) fn quaternion_times_vector(a: Quaternion, b: Vector) -> Quaternion {
    let (a_v, a_w) = parts(a);
    quaternion(add(scale(b, a_w), cross(a_v, b)), -dot(a_v, b))
}

/// Returns the product of the pure quaternion (`a`, 0) and `b`.
#[inline(always)]
pub(crate) fn vector_times_quaternion(a: Vector, b: Quaternion) -> Quaternion {
    let (b_v, b_w) = parts(b);
    quaternion(add(scale(a, b_w), cross(a, b_v)), -dot(a, b_v))
}

#[inline(always)]
pub(crate) fn conjugate([x, y, z, w]: Quaternion) -> Quaternion {
    [-x, -y, -z, w]
}

/// Returns `v` rotated by the inverse of `q`, and multiplied by |q|².
#[inline(always)]
pub(crate) fn inverse_rotate<T: Arithmetic>(q: Quaternion<T>, v: Vector<T>) -> Vector<T> {
    // (w² − |u|²) v + 2 ((u · v) u + w v × u)
    let (u, w) = parts(q);
    let kept = scale(v, w * w - dot(u, u));
    let half_of_rest = add(scale(u, dot(u, v)), scale(cross(v, u), w));
    add(kept, add(half_of_rest, half_of_rest))
}

/// Returns `v` rotated by `q`. `q` must be [well scaled](super::numeric::direction::well_scaled).
pub(crate) fn rotate(q: Quaternion, v: Vector) -> Vector {
    scale(inverse_rotate(conjugate(q), v), 1.0 / dot(q, q))
}

/// Returns the rotation matrix of `q`, which must be
/// [well scaled](super::numeric::direction::well_scaled).
#[inline]
pub(crate) fn to_matrix(q: Quaternion) -> Matrix3 {
    let [x, y, z, w] = q;
    let [xx, yy, zz, ww] = [x * x, y * y, z * z, w * w];
    let times_squared_length = [
        [
            (ww + xx) - (yy + zz),
            2.0 * (x * y - w * z),
            2.0 * (x * z + w * y),
        ],
        [
            2.0 * (x * y + w * z),
            (ww + yy) - (xx + zz),
            2.0 * (y * z - w * x),
        ],
        [
            2.0 * (x * z - w * y),
            2.0 * (y * z + w * x),
            (ww + zz) - (xx + yy),
        ],
    ];
    let inverse_squared_length = 1.0 / ((ww + xx) + (yy + zz));
    times_squared_length.map(|row| scale(row, inverse_squared_length))
}

/// Returns either `q` or `-q`, whichever has `w >= 0`. A half turn keeps its axis.
#[inline(always)]
pub(crate) fn with_nonnegative_w(q: Quaternion) -> Quaternion {
    let (_, w) = parts(q);
    scale(q, sign(w))
}

/// Returns either `q` or `-q`, so that both give a bit-identical result. The result has w > 0. If w
/// is zero, the first nonzero component of the result is positive.
#[inline(always)]
pub(crate) fn canonical(q: Quaternion) -> Quaternion {
    let [x, y, z, w] = q;
    let leading = if w != 0.0 {
        w
    } else {
        cold_path_one(move || [x, y].into_iter().find(|&part| part != 0.0).unwrap_or(z))
    };
    with_positive_zeros(scale(q, 1.0_f64.copysign(leading)))
}

/// Prepares a quaternion from the caller to be returned to the caller. A quaternion that is already
/// normalized is returned unchanged. Any other is normalized, or replaced with the identity if it
/// is zero or not finite.
#[inline(always)]
pub(crate) fn normalize_if_needed(q: Quaternion) -> Quaternion {
    if is_normalized(q) {
        return q;
    }
    cold_path(move || match rescale(q) {
        Some(q) => normalize(with_nonnegative_w(q)),
        None => IDENTITY,
    })
}

#[inline(always)]
pub(crate) fn is_normalized(q: Quaternion) -> bool {
    (dot(q, q) - 1.0).abs() <= LENGTH_TOLERANCE
}

/// Returns true if `q` is not the identity, but is so close to it that the difference may be only
/// rounding error from two equal directions.
#[inline(always)]
pub(crate) fn may_be_rounded_identity(q: Quaternion) -> bool {
    let (v, w) = parts(q);
    dot(v, v) < f64::EPSILON * (w * w) && v != [0.0; 3]
}
