//! A dot product that stays accurate when the vectors are nearly perpendicular.

use super::cold_path_one;
use super::double_double::{DoubleDouble, two_sum};
use super::float::{exponent, ldexp};
use super::vector::dot;
use core::array::from_fn;

/// A bound on the error of an ordinary dot product of four components, relative to Σ |term|.
const DOT_ERROR: f64 = 2.0 * f64::EPSILON;

/// The largest difference that [`with_sign_of_dot`] keeps between the exponents of consecutive
/// products. A product that is this many bits below the previous one affects the sign only if the
/// larger products cancel exactly. So making it even smaller would not change the sign.
const MAX_EXPONENT_STEP: i32 = 200;

/// Returns `a · b` with the correct sign, and with a relative error of a few u. The products must
/// not overflow or underflow.
pub(crate) fn exact_dot<const N: usize>(a: [f64; N], b: [f64; N]) -> f64 {
    let rounded = dot(a, b);
    let has_little_cancellation = 2.0 * rounded.abs() > sum_of_abs_products(a, b);
    if has_little_cancellation {
        return rounded;
    }

    // Represent each product exactly, as the sum of two floats.
    let mut products: [[f64; 2]; N] = from_fn(|i| {
        let DoubleDouble { high, low } = DoubleDouble::product(a[i], b[i]);
        [high, low]
    });
    let terms = products.as_flattened_mut();

    // This is Shewchuk's Grow-Expansion algorithm. It does not change the exact sum of the terms.
    // Afterwards the terms are in increasing order of size and their bits do not overlap, so adding
    // them has no cancellation.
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

/// Returns true if the exact value of `a · b` is negative. The vectors may have up to four
/// components, of any size. Returns false if a component is NaN or infinite.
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

/// One term of a dot product, with the value `a * b` · 2^`exponent`.
struct Term {
    a: f64,
    b: f64,
    exponent: i32,
}

/// Returns a number that has the same sign as `a · b`. Returns NaN if a component is NaN or
/// infinite.
fn with_sign_of_dot<const N: usize>(a: [f64; N], b: [f64; N]) -> f64 {
    let mut terms: [Term; N] = from_fn(|i| Term {
        a: ldexp(a[i], -exponent(a[i])),
        b: ldexp(b[i], -exponent(b[i])),
        exponent: exponent(a[i]) + exponent(b[i]),
    });
    terms.sort_unstable_by_key(|term| -term.exponent);

    // Keep the largest product near 1, and scale each following product relative to the previous
    // one.
    let mut scaled_a: [f64; N] = from_fn(|i| terms[i].a);
    let mut depth = 0;
    for i in 1..N {
        depth += (terms[i - 1].exponent - terms[i].exponent).min(MAX_EXPONENT_STEP);
        scaled_a[i] = ldexp(terms[i].a, -depth);
    }

    exact_dot(scaled_a, terms.map(|term| term.b))
}
