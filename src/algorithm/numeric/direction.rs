//! Vectors of any length, subnormal to `MAX`, treated as directions.
//!
//! `None` means that there is no such direction: a vector is zero or not finite, or two lie on one
//! line.

use super::cold_path;
use super::float::{Float, exponent, ldexp, power_of_two};
use super::lanes::Lanes;
use super::product::accurate_cross;
use super::vector::{Vector, cross, dot, normalize};

/// The exponent of a rescaled vector's largest component. It leaves room above for the tenth powers
/// in the formulas, and room below for the square of an angle of 1e-160 rad.
const RESCALED_EXPONENT: i32 = 60;

/// A moderate vector's squared length is within this factor of 1, so a product of a dozen such
/// lengths is still far from both ends of the range.
const WELL_SCALED_SQUARED_LENGTH: f64 = power_of_two(40);

/// Within this factor of 1, a squared length has not overflowed, and what underflowed in it is far
/// below its last digit.
const SAFE_SQUARED_LENGTH: f64 = power_of_two(500);

/// If four components are each within this factor of 1, their product is normal, with or without
/// rescaling. Every finite `f32` but zero is within this factor.
const SAFE_COMPONENT: f64 = power_of_two(150);

/// The exponent of the largest component.
#[inline]
pub(crate) fn max_exponent<const N: usize>(v: [f64; N]) -> Option<i32> {
    // As integers, NaN sorts above infinity, so neither is passed over.
    let largest_bits = v.iter().fold(0, |bits, x| bits.max(x.abs().to_bits()));
    if largest_bits == 0 || largest_bits >= f64::INFINITY.to_bits() {
        return None;
    }

    let largest = f64::from_bits(largest_bits);
    let largest_exponent = exponent(largest);

    // A processor that flushes to zero reads a subnormal as zero. Only arithmetic can tell: the
    // compiler may turn a plain comparison into a test of the bits.
    let is_normal = largest_exponent >= f64::MIN_EXP;
    (is_normal || ldexp(largest, -largest_exponent) > 0.0).then_some(largest_exponent)
}

/// `v` at a size that suits the formulas. The factor is a power of two, so the direction does not
/// move.
#[inline(always)]
pub(crate) fn rescale<const N: usize>(v: [f64; N]) -> Option<[f64; N]> {
    let exponent_change = RESCALED_EXPONENT - max_exponent(v)?;
    Some(v.map(|x| ldexp(x, exponent_change)))
}

/// Whether a formula of up to the fourth degree in `v` has the same digits without [`rescale`]. `v`
/// holds values of `S`, and has a direction.
///
/// A moderate length would not be enough: the products of a tiny component could still underflow.
#[inline(always)]
pub(crate) fn needs_no_rescaling<S: Float>([x, y, z]: Vector) -> bool {
    let is_safe = |component: f64| {
        let size = component.abs();
        (size == 0.0) | size.between(1.0 / SAFE_COMPONENT, SAFE_COMPONENT)
    };
    S::IS_F32 || (is_safe(x) & is_safe(y) & is_safe(z))
}

/// [`rescale`] for differences of large numbers. `differences` works them out with every number
/// times a factor.
///
/// Rescaling the numbers first could lose what is left of them. So they are taken as they are and,
/// only if that overflows, at `retry_factor` times their size.
#[inline(always)]
pub(crate) fn rescale_differences<const N: usize>(
    differences: impl Fn(f64) -> [f64; N],
    retry_factor: f64,
) -> Option<[f64; N]> {
    rescale(differences(1.0)).or_else(|| rescale(differences(retry_factor)))
}

/// `v` at a moderate length, and that length squared. Nearly all input already has one.
#[inline(always)]
pub(crate) fn well_scaled<const N: usize>(v: [f64; N]) -> Option<([f64; N], f64)> {
    let squared = dot(v, v);
    if squared.between(1.0 / WELL_SCALED_SQUARED_LENGTH, WELL_SCALED_SQUARED_LENGTH) {
        return Some((v, squared));
    }

    let v = cold_path(move || match max_exponent(v) {
        Some(largest_exponent) => v.map(|x| ldexp(x, -largest_exponent)),
        None => [0.0; N],
    });
    let squared = dot(v, v);
    (squared > 0.0).then_some((v, squared))
}

/// `v` at unit length.
#[inline]
pub(crate) fn unit(v: Vector) -> Option<Vector> {
    rescale(v).map(normalize)
}

/// The length of a finite `v`, even where its square would overflow or underflow.
#[inline]
pub(crate) fn length<const N: usize>(v: [f64; N]) -> f64 {
    let squared = dot(v, v);
    if squared.between(1.0 / SAFE_SQUARED_LENGTH, SAFE_SQUARED_LENGTH) {
        return squared.square_root();
    }
    length_at_any_size(v)
}

fn length_at_any_size<const N: usize>(v: [f64; N]) -> f64 {
    let Some(largest_exponent) = max_exponent(v) else {
        return 0.0;
    };
    let near_one = v.map(|x| ldexp(x, -largest_exponent));
    ldexp(dot(near_one, near_one).square_root(), largest_exponent)
}

/// The direction of `a × b`, rescaled. Within about 1e-198 rad of one line counts as on it.
#[inline]
pub(crate) fn normal<S: Float>(a: Vector, b: Vector) -> Option<Vector> {
    // The usual way to have none is for both to lie along one axis, as in a look straight down.
    // That is quick to see.
    let axes_used = (0..3).filter(|&i| a[i] != 0.0 || b[i] != 0.0).count();
    if axes_used < 2 {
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
    let normal = normal::<f64>(v, toward)?;
    Some(normalize(cross(normal, rescale(v)?)))
}

/// Whether `a` and `b` point the same way.
pub(crate) fn same_direction(a: Vector, b: Vector) -> bool {
    if normal::<f64>(a, b).is_some() {
        return false;
    }
    match (rescale(a), rescale(b)) {
        (Some(a), Some(b)) => dot(a, b) > 0.0,
        _ => false,
    }
}
