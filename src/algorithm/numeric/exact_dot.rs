//! A dot product that keeps its digits when the vectors are nearly perpendicular.

use super::cold_path_one;
use super::double_double::{DoubleDouble, two_sum};
use super::float::{exponent, ldexp};
use super::vector::dot;
use core::array::from_fn;

/// The most that a rounded dot product of four components is off, as a part of Σ |term|.
const DOT_ERROR: f64 = 2.0 * f64::EPSILON;

/// A product that is this many binary digits below the one before can only break a tie, so it need
/// not be put any lower.
const MAX_EXPONENT_STEP: i32 = 200;

/// `a · b`, with the right sign and a relative error of a few u. The products must neither overflow
/// nor underflow.
pub(crate) fn exact_dot<const N: usize>(a: [f64; N], b: [f64; N]) -> f64 {
    let rounded = dot(a, b);
    let loses_under_a_bit = 2.0 * rounded.abs() > sum_of_abs_products(a, b);
    if loses_under_a_bit {
        return rounded;
    }

    // Two floats hold each product exactly.
    let mut products: [[f64; 2]; N] = from_fn(|i| {
        let DoubleDouble { high, low } = DoubleDouble::product(a[i], b[i]);
        [high, low]
    });
    let terms = products.as_flattened_mut();

    // Shewchuk's sweeps keep the terms' sum, and leave them in rising order with no bits in common,
    // so that adding them up no longer cancels.
    for new in 1..terms.len() {
        for old in 0..new {
            (terms[new], terms[old]) = two_sum(terms[new], terms[old]);
        }
    }
    terms.iter().sum()
}

#[inline(always)]
fn sum_of_abs_products<const N: usize>(a: [f64; N], b: [f64; N]) -> f64 {
    dot(a.map(f64::abs), b.map(f64::abs))
}

/// Whether `a · b < 0`, for up to four components of any size. False if one is NaN or infinite.
#[inline(always)]
pub(crate) fn is_obtuse<const N: usize>(a: [f64; N], b: [f64; N]) -> bool {
    let rounded = dot(a, b);
    let error_bound = DOT_ERROR * sum_of_abs_products(a, b) + f64::MIN_POSITIVE;
    let with_true_sign = if rounded.abs() > error_bound {
        rounded
    } else {
        cold_path_one(move || with_sign_of_dot(a, b))
    };
    with_true_sign < 0.0
}

/// One product of a dot product: `a * b` times 2 to the power `exponent`.
struct Term {
    a: f64,
    b: f64,
    exponent: i32,
}

/// A number with the sign of `a · b`. NaN if a component is NaN or infinite.
fn with_sign_of_dot<const N: usize>(a: [f64; N], b: [f64; N]) -> f64 {
    let mut terms: [Term; N] = from_fn(|i| Term {
        a: ldexp(a[i], -exponent(a[i])),
        b: ldexp(b[i], -exponent(b[i])),
        exponent: exponent(a[i]) + exponent(b[i]),
    });
    terms.sort_unstable_by_key(|term| -term.exponent);

    // Leave the largest product near 1, and step down from each to the next.
    let mut scaled_a: [f64; N] = from_fn(|i| terms[i].a);
    let mut depth = 0;
    for i in 1..N {
        depth += (terms[i - 1].exponent - terms[i].exponent).min(MAX_EXPONENT_STEP);
        scaled_a[i] = ldexp(terms[i].a, -depth);
    }

    exact_dot(scaled_a, terms.map(|term| term.b))
}
