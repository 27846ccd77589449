//! Trigonometry with the same bits on every target, to the precision that a result in `S` needs.
//!
//! Each function turns its argument back by a whole number of equal sectors, and evaluates a polynomial on what is
//! left. The sector comes from a table, because a branch would often be mispredicted.

use super::float::{Float, power_of_two};
use core::f64::consts::FRAC_2_PI;

/// Up to here, an angle's whole quarter turns times the first part of [`QUARTER_TURN`] is exact.
const MAX_ANGLE: f64 = power_of_two(20);
/// π/2 as its first 33 bits, and the rest.
const QUARTER_TURN: (f64, f64) = (1.570_796_326_734_125_6, 6.077_100_506_506_192e-11);
/// Adding this rounds a number to an integer, which is then the sum's last bits.
const ROUNDER: f64 = 1.5 * power_of_two(52);

/// The sine and cosine of a finite angle, each within 2e-10 for `f32` and 1 ε for `f64`.
#[inline(always)]
pub(crate) fn sin_cos<S: Float>(angle: f64) -> (f64, f64) {
    if angle.abs() > MAX_ANGLE {
        return libm::sincos(angle);
    }
    let quarters = (angle * FRAC_2_PI + ROUNDER).to_bits() as i32;
    let x = angle - f64::from(quarters) * QUARTER_TURN.0 - f64::from(quarters) * QUARTER_TURN.1;
    let (x2, terms) = (x * x, if S::NARROW { 5 } else { 8 });
    let sin = x + x * x2 * polynomial(x2, &const { taylor(3) }[..terms]);
    let cos = 1.0 + x2 * polynomial(x2, &const { taylor(2) }[..terms]);
    let (s, c) = const { &[(0.0, 1.0), (1.0, 0.0), (0.0, -1.0), (-1.0, 0.0)] }[quarters as usize % 4];
    (sin * c + cos * s, cos * c - sin * s)
}

/// −1/n!, 1/(n + 2)!, −1/(n + 4)! and so on.
const fn taylor(n: usize) -> [f64; 8] {
    let (mut coefficients, mut factorial, mut k) = ([0.0; 8], 1.0, 1);
    while k < n + 15 {
        factorial *= k as f64;
        if k >= n && (k - n).is_multiple_of(2) {
            coefficients[(k - n) / 2] = if (k - n).is_multiple_of(4) { -1.0 } else { 1.0 } / factorial;
        }
        k += 1;
    }
    coefficients
}

/// The coefficients are in rising order. The even and the odd terms are summed apart, so neither waits for the other.
#[inline(always)]
fn polynomial(x: f64, coefficients: &[f64]) -> f64 {
    let last = coefficients.len() - 1;
    let mut sums = [0.0; 2];
    for (i, &coefficient) in coefficients.iter().enumerate().rev() {
        sums[i % 2] = if i + 2 > last { coefficient } else { sums[i % 2] * (x * x) + coefficient };
    }
    sums[0] + x * sums[1]
}
