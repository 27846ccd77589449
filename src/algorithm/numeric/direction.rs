//! Vectors of any length, subnormal to `MAX`, treated as directions.
//!
//! `None` means that there is no such direction: a vector is zero or not finite, or two lie on one
//! line.

use super::float::{Float, exponent, power_of_two, shift};
use super::lanes::Lanes;
use super::product::accurate_cross;
use super::seldom;
use super::vector::{Vector, cross, dot, normalize};

/// The exponent of a rescaled vector's largest component. It leaves room above for the tenth powers
/// in the formulas, and room below for the square of an angle of 1e-160 rad.
const RESCALED_EXPONENT: i32 = 60;

/// The exponent of the largest component.
#[inline]
pub(crate) fn magnitude<const N: usize>(v: [f64; N]) -> Option<i32> {
    // As integers, NaN sorts above infinity, so neither is passed over.
    let largest = v.iter().fold(0, |bits, x| bits.max(x.abs().to_bits()));
    let largest = (1..f64::INFINITY.to_bits())
        .contains(&largest)
        .then(|| f64::from_bits(largest))?;
    let size = exponent(largest);
    // A processor that flushes to zero reads a subnormal as zero. Only arithmetic can tell: the
    // compiler may turn a plain comparison into a test of the bits.
    (size >= f64::MIN_EXP || shift(largest, -size) > 0.0).then_some(size)
}

/// `v` at a size that suits the formulas. The factor is a power of two, so the direction does not
/// move.
#[inline(always)]
pub(crate) fn rescale<const N: usize>(v: [f64; N]) -> Option<[f64; N]> {
    let by = RESCALED_EXPONENT - magnitude(v)?;
    Some(v.map(|x| shift(x, by)))
}

/// `v` with a length between 2⁻²⁰ and 2²⁰, and that length squared. Nearly all input already has
/// one.
#[inline(always)]
pub(crate) fn moderate<const N: usize>(v: [f64; N]) -> Option<([f64; N], f64)> {
    let squared = dot(v, v);
    if squared.between(power_of_two(-40), power_of_two(40)) {
        return Some((v, squared));
    }
    let v = seldom(move || magnitude(v).map_or([0.0; N], |size| v.map(|x| shift(x, -size))));
    let squared = dot(v, v);
    (squared > 0.0).then_some((v, squared))
}

/// `v` at unit length.
#[inline]
pub(crate) fn unit(v: Vector) -> Option<Vector> {
    rescale(v).map(normalize)
}

/// The length of a finite `v`, even where its square would overflow or underflow.
pub(crate) fn length<const N: usize>(v: [f64; N]) -> f64 {
    magnitude(v).map_or(0.0, |size| {
        let v = v.map(|x| shift(x, -size));
        shift(dot(v, v).square_root(), size)
    })
}

/// The direction of `a × b`, rescaled. Within about 1e-198 rad of one line counts as on it.
#[inline]
pub(crate) fn normal<S: Float>(a: Vector, b: Vector) -> Option<Vector> {
    // Both along one axis, as in a look straight down, is the usual way to have none, and quick to
    // see.
    if (0..3).filter(|&i| a[i] != 0.0 || b[i] != 0.0).count() < 2 {
        return None;
    }
    let normal = accurate_cross::<S, f64>(rescale(a)?, rescale(b)?);
    if dot(normal, normal) > 0.0 {
        rescale(normal)
    } else {
        None
    }
}

/// The unit vector at right angles to `v` that is nearest to `toward`.
pub(crate) fn perpendicular(v: Vector, toward: Vector) -> Option<Vector> {
    Some(normalize(cross(normal::<f64>(v, toward)?, rescale(v)?)))
}

/// Whether `a` and `b` point the same way.
pub(crate) fn same_direction(a: Vector, b: Vector) -> bool {
    normal::<f64>(a, b).is_none()
        && rescale(a)
            .zip(rescale(b))
            .is_some_and(|(a, b)| dot(a, b) > 0.0)
}
