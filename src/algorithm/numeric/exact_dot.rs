//! A dot product that keeps its digits when the vectors are nearly perpendicular.

use super::double::Double;
use super::vector::dot;

/// `a · b`, with the right sign and a relative error of a few u. The products must neither overflow nor underflow.
pub(crate) fn exact_dot<const N: usize>(a: [f64; N], b: [f64; N]) -> f64 {
    let rounded = dot(a, b);
    if 2.0 * rounded.abs() > dot(a.map(f64::abs), b.map(f64::abs)) {
        return rounded;
    }
    // Two floats hold each product exactly. Shewchuk's sweeps keep their sum, and leave them in rising order
    // with no bits in common, so that adding them up no longer cancels.
    let mut terms: [_; N] = core::array::from_fn(|i| Double::product(a[i], b[i])).map(|x| [x.high, x.low]);
    let terms = terms.as_flattened_mut();
    for new in 1..terms.len() {
        for old in 0..new {
            Double { high: terms[new], low: terms[old] } = Double::sum(terms[new], terms[old]);
        }
    }
    terms.iter().sum()
}
