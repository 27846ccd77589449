//! A dot product that keeps its digits when the vectors are nearly perpendicular.

use super::double::Double;
use super::float::{exponent, shift};
use super::seldom;
use super::vector::dot;
use core::array::from_fn;

/// `a · b`, with the right sign and a relative error of a few u. The products must neither overflow
/// nor underflow.
pub(crate) fn exact_dot<const N: usize>(a: [f64; N], b: [f64; N]) -> f64 {
    let rounded = dot(a, b);
    if 2.0 * rounded.abs() > dot(a.map(f64::abs), b.map(f64::abs)) {
        return rounded;
    }
    // Two floats hold each product exactly. Shewchuk's sweeps keep their sum, and leave them in
    // rising order with no bits in common, so that adding them up no longer cancels.
    let mut terms: [_; N] = from_fn(|i| Double::product(a[i], b[i])).map(|x| [x.high, x.low]);
    let terms = terms.as_flattened_mut();
    for new in 1..terms.len() {
        for old in 0..new {
            Double {
                high: terms[new],
                low: terms[old],
            } = Double::sum(terms[new], terms[old]);
        }
    }
    terms.iter().sum()
}

/// Whether `a · b < 0`, for up to four components of any size. False if one is NaN or infinite.
#[inline(always)]
pub(crate) fn is_obtuse<const N: usize>(a: [f64; N], b: [f64; N]) -> bool {
    let (rounded, size) = (dot(a, b), dot(a.map(f64::abs), b.map(f64::abs)));
    let is_clear = rounded.abs() > 2.0 * f64::EPSILON * size + f64::MIN_POSITIVE;
    let [sign] = if is_clear {
        [rounded]
    } else {
        seldom(move || [with_sign_of_dot(a, b)])
    };
    sign < 0.0
}

/// NaN if a component is NaN or infinite.
fn with_sign_of_dot<const N: usize>(a: [f64; N], b: [f64; N]) -> f64 {
    let mut terms: [_; N] = from_fn(|i| (exponent(a[i]) + exponent(b[i]), a[i], b[i]));
    terms.sort_unstable_by_key(|term| -term.0);
    // Bring the largest product near 1. One that is 2²⁰⁰ times smaller than the last can only break
    // a tie, so no step down need be longer.
    let size = |i: usize| {
        (0..i)
            .map(|j| (terms[j + 1].0 - terms[j].0).max(-200))
            .sum()
    };
    let significand = |x| shift(x, -exponent(x));
    exact_dot::<N>(
        from_fn(|i| shift(significand(terms[i].1), size(i))),
        from_fn(|i| significand(terms[i].2)),
    )
}
