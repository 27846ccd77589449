//! The arc onto the nearer end of a line. The two ends are 180° apart, so the choice between them is made exactly.

use super::arc::{Measures, ShortestArc};
use super::batch::formula::Formula;
use super::numeric::exact_dot::exact_dot;
use super::numeric::float::{Float, exponent, shift};
use super::numeric::seldom;
use super::numeric::vector::{Quaternion, Vector, dot, scale};

#[inline(always)]
pub(crate) fn arc<S: Float>(from: Vector, to: Vector) -> Quaternion {
    // Reversing `to` negates c and d, and changes nothing else.
    let measures @ Measures { d, n, .. } = ShortestArc.measure::<S, f64>(from, to);
    let mut arc = ShortestArc.assemble::<S, f64>(Measures { d: d.abs(), ..measures });
    arc.weight = arc.weight.copysign(d);
    // Within its own rounding error of zero, d may have the wrong sign.
    arc.in_range &= d.abs() > 2.0 * f64::EPSILON * n;
    let careful = move || ShortestArc.wide::<S>(from, if is_obtuse(from, to) { scale(to, -1.0) } else { to });
    arc.unit::<S>().unwrap_or_else(|| seldom(careful))
}

/// Whether `a · b < 0`, for finite components of any size.
fn is_obtuse(a: Vector, b: Vector) -> bool {
    let (rounded, size) = (dot(a, b), dot(a.map(f64::abs), b.map(f64::abs)));
    if rounded.abs() > 2.0 * f64::EPSILON * size + f64::MIN_POSITIVE {
        return rounded < 0.0;
    }
    // Bring the largest product near 1. One that is 2⁸⁰⁰ times smaller can only break a tie, so it stops there.
    let exponents = [0, 1, 2].map(|i| exponent(a[i]) + exponent(b[i]));
    let largest = (0..3).filter(|&i| a[i] != 0.0 && b[i] != 0.0).map(|i| exponents[i]).max().unwrap_or(0);
    let significand = |x| shift(x, -exponent(x));
    let a = [0, 1, 2].map(|i| shift(significand(a[i]), (exponents[i] - largest).clamp(-800, 0)));
    exact_dot(a, b.map(significand)) < 0.0
}
