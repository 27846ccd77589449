//! The algebra of quaternions of any length.

use super::numeric::direction::rescale;
use super::numeric::float::Arithmetic;
use super::numeric::seldom;
use super::numeric::vector::{
    IDENTITY, Quaternion, Vector, add, cross, dot, normalize, parts, quaternion, scale,
};

/// How far from 1 a squared length may be, and still count as normalised. It is glam's limit.
pub(crate) const LENGTH_TOLERANCE: f64 = 2e-4;

/// `a` after `b`.
#[inline(always)]
pub(crate) fn multiply(a: Quaternion, b: Quaternion) -> Quaternion {
    let ((u, a_w), (v, b_w)) = (parts(a), parts(b));
    quaternion(
        add(add(scale(u, b_w), scale(v, a_w)), cross(u, v)),
        a_w * b_w - dot(u, v),
    )
}

#[inline(always)]
pub(crate) fn conjugate([x, y, z, w]: Quaternion) -> Quaternion {
    [-x, -y, -z, w]
}

/// `v` with the rotation `q` undone, times |q|².
#[inline(always)]
pub(crate) fn unrotate<T: Arithmetic>(q: Quaternion<T>, v: Vector<T>) -> Vector<T> {
    let (u, w) = parts(q);
    let half = add(scale(u, dot(u, v)), scale(cross(v, u), w));
    add(scale(v, w * w - dot(u, u)), add(half, half))
}

/// `v` turned by `q`, which has a moderate length.
pub(crate) fn rotate(q: Quaternion, v: Vector) -> Vector {
    scale(unrotate(conjugate(q), v), 1.0 / dot(q, q))
}

/// Whichever of `q` and `-q` has `w >= 0`.
#[inline(always)]
pub(crate) fn short_way(q: Quaternion) -> Quaternion {
    scale(q, 1.0_f64.copysign(q[3]))
}

/// The same one of `q` and `-q` for both, to the bit: the one with w > 0 or, for a half turn, v
/// leading positive.
#[inline(always)]
pub(crate) fn canonical(q @ [x, y, z, w]: Quaternion) -> Quaternion {
    let [lead] = if w != 0.0 {
        [w]
    } else {
        seldom(move || [[x, y].into_iter().find(|&x| x != 0.0).unwrap_or(z)])
    };
    add(scale(q, 1.0_f64.copysign(lead)), [0.0; 4])
}

/// A caller's own orientation, to hand back: untouched if it is normalised, and otherwise made so.
#[inline(always)]
pub(crate) fn as_given(q: Quaternion) -> Quaternion {
    let normalized = move || rescale(q).map_or(IDENTITY, |q| normalize(short_way(q)));
    if (dot(q, q) - 1.0).abs() <= LENGTH_TOLERANCE {
        q
    } else {
        seldom(normalized)
    }
}

/// Whether `q` is not the identity, but so near it that it may be the rounding noise of equal
/// directions.
#[inline(always)]
pub(crate) fn may_be_noise(q: Quaternion) -> bool {
    let (v, w) = parts(q);
    dot(v, v) < f64::EPSILON * (w * w) && v != [0.0; 3]
}
