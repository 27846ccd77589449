//! Functions that treat vectors as directions. They accept any length, from subnormal to `MAX`.
//!
//! A result of `None` means that the requested direction does not exist: a vector is zero or not
//! finite, or two vectors are collinear.

use super::cold_path;
use super::float::{Float, exponent, ldexp, power_of_two};
use super::lanes::Lanes;
use super::product::accurate_cross;
use super::vector::{Vector, cross, dot, normalize};

/// The binary exponent of the largest component after [`rescale`]. At this size, the tenth powers
/// in the formulas do not overflow, and the square of an angle of 1e-160 rad does not underflow.
const RESCALED_EXPONENT: i32 = 60;

/// A vector is *well scaled* if its squared length is within this factor of 1. A product of a dozen
/// such lengths is still far from overflow and underflow.
const WELL_SCALED_SQUARED_LENGTH: f64 = power_of_two(40);

/// If a squared length is within this factor of 1, it has not overflowed, and any term that has
/// underflowed is far below its last digit.
const SAFE_SQUARED_LENGTH: f64 = power_of_two(500);

/// If four components are each within this factor of 1, their product is a normal number, with or
/// without rescaling. Every finite, nonzero `f32` is within this factor of 1.
const SAFE_COMPONENT: f64 = power_of_two(150);

/// Returns the binary exponent of the largest component. Returns `None` if `v` is zero or not
/// finite.
#[inline]
pub(crate) fn max_exponent<const N: usize>(v: [f64; N]) -> Option<i32> {
    // Compare the bits as integers. NaN is then larger than infinity, so the maximum detects both.
    let largest_bits = v.iter().fold(0, |bits, x| bits.max(x.abs().to_bits()));
    if largest_bits == 0 || largest_bits >= f64::INFINITY.to_bits() {
        return None;
    }

    let largest = f64::from_bits(largest_bits);
    let largest_exponent = exponent(largest);

    // A processor in flush-to-zero mode reads a subnormal number as zero. Only an arithmetic
    // operation detects this reliably, because the compiler may replace a plain comparison with a
    // test of the bits.
    let is_normal = largest_exponent >= f64::MIN_EXP;
    (is_normal || ldexp(largest, -largest_exponent) > 0.0).then_some(largest_exponent)
}

/// Scales `v` so that its largest component has the exponent [`RESCALED_EXPONENT`]. The factor is a
/// power of two, so the direction does not change.
#[inline(always)]
pub(crate) fn rescale<const N: usize>(v: [f64; N]) -> Option<[f64; N]> {
    let exponent_change = RESCALED_EXPONENT - max_exponent(v)?;
    Some(v.map(|x| ldexp(x, exponent_change)))
}

/// Returns true if a formula of at most the fourth degree in `v` gives the same digits with and
/// without [`rescale`]. `v` must be finite and nonzero, and its components must be representable in
/// `S`.
///
/// It would not be enough to test the length of `v`, because the products of one tiny component
/// could still underflow.
#[inline(always)]
pub(crate) fn needs_no_rescaling<S: Float>([x, y, z]: Vector) -> bool {
    let is_safe = |component: f64| {
        let size = component.abs();
        (size == 0.0) | size.between(1.0 / SAFE_COMPONENT, SAFE_COMPONENT)
    };
    S::IS_F32 || (is_safe(x) & is_safe(y) & is_safe(z))
}

/// Computes differences of numbers that may be large, and [rescales](rescale) the result.
/// `differences(factor)` must compute the differences after multiplying every operand by `factor`.
///
/// Scaling the operands down could make a small difference underflow. So the first attempt uses the
/// operands unchanged. Only if that attempt fails, for example by overflow, does a second attempt
/// multiply the operands by `retry_factor`.
#[inline(always)]
pub(crate) fn rescale_differences<const N: usize>(
    differences: impl Fn(f64) -> [f64; N],
    retry_factor: f64,
) -> Option<[f64; N]> {
    rescale(differences(1.0)).or_else(|| rescale(differences(retry_factor)))
}

/// Returns `v` and its squared length. If the length of `v` is not within a factor of 2²⁰ of 1, `v`
/// is first scaled by a power of two to a length near 1. Almost no input needs that scaling.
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

/// Returns `v` normalized.
#[inline]
pub(crate) fn unit(v: Vector) -> Option<Vector> {
    rescale(v).map(normalize)
}

/// Returns the length of a finite `v`, even if the squared length would overflow or underflow.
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

/// Returns `a × b`, [rescaled](rescale). Vectors that are within about 1e-198 rad of collinear are
/// treated as collinear.
#[inline]
pub(crate) fn normal<S: Float>(a: Vector, b: Vector) -> Option<Vector> {
    // The most common collinear input is two vectors on the same coordinate axis, as when a camera
    // looks straight down. That case is cheap to detect.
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

/// Returns the unit vector perpendicular to `v` that is nearest to `toward`.
pub(crate) fn perpendicular(v: Vector, toward: Vector) -> Option<Vector> {
    let normal = normal::<f64>(v, toward)?;
    Some(normalize(cross(normal, rescale(v)?)))
}

/// Returns true if `a` and `b` have the same direction.
pub(crate) fn same_direction(a: Vector, b: Vector) -> bool {
    if normal::<f64>(a, b).is_some() {
        return false;
    }
    match (rescale(a), rescale(b)) {
        (Some(a), Some(b)) => dot(a, b) > 0.0,
        _ => false,
    }
}
