//! Trigonometry with the same bits on every target, to the precision that a result in `S` needs.
//!
//! Each function turns its argument back by a whole number of equal sectors, and evaluates a polynomial on what is
//! left. The sector comes from a table, because a branch would often be mispredicted. That makes them several times as
//! fast as libm's, which serves only for huge angles.

use super::float::{Float, power_of_two};
use super::seldom;
use core::f64::consts::{FRAC_2_PI, FRAC_PI_2, FRAC_PI_4, PI, SQRT_2};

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
        return seldom(move || libm::sincos(angle).into()).into();
    }
    let quarters = (angle * FRAC_2_PI + ROUNDER).to_bits() as i32;
    let x = angle - f64::from(quarters) * QUARTER_TURN.0 - f64::from(quarters) * QUARTER_TURN.1;
    let (x2, terms) = (x * x, if S::NARROW { 5 } else { 8 });
    let sin = x + x * x2 * polynomial(x2, &const { taylor(3) }[..terms]);
    let cos = 1.0 + x2 * polynomial(x2, &const { taylor(2) }[..terms]);
    let (s, c) = const { &[(0.0, 1.0), (1.0, 0.0), (0.0, -1.0), (-1.0, 0.0)] }[quarters as usize % 4];
    (sin * c + cos * s, cos * c - sin * s)
}

/// (atan(t) / t − 1) / t² as a polynomial in t², for |t| up to tan(π/8): Chebyshev fits of 6 and of 11 terms.
const NARROW_ATAN: [f64; 6] = [
    -0.333333332792548,
    0.19999977258688387,
    -0.14284151193628614,
    0.11071365021884794,
    -0.08624676145249494,
    0.050481385120797445,
];
const WIDE_ATAN: [f64; 11] = [
    -0.3333333333333333,
    0.1999999999999552,
    -0.14285714284666542,
    0.11111111015256361,
    -0.09090904578123903,
    0.07692183190826087,
    -0.06664511447381948,
    0.0585814891280221,
    -0.0508544973794026,
    0.03923165829558719,
    -0.01917688711906226,
];
/// Each multiple of 45° from 0 to π, after a multiple of its cosine and sine.
const EIGHTHS: [(f64, f64, f64); 5] =
    [(1.0, 0.0, 0.0), (1.0, 1.0, FRAC_PI_4), (0.0, 1.0, FRAC_PI_2), (-1.0, 1.0, 3.0 * FRAC_PI_4), (-1.0, 0.0, PI)];

/// The angle of the point (`x`, `y`), from 0 to π, to a relative 2e-10 for `f32` and 2 ε for `f64`. The point is not
/// the origin, `y` is not negative, and their sum does not overflow.
#[inline(always)]
pub(crate) fn atan2<S: Float>(y: f64, x: f64) -> f64 {
    const TAN: f64 = SQRT_2 - 1.0;
    let from_axis = usize::from(y > x.abs() * TAN) + usize::from(y * TAN > x.abs());
    let (cos, sin, angle) = const { &EIGHTHS }[from_axis.abs_diff(4 * usize::from(x < 0.0))];
    let t = (y * cos - x * sin) / (x * cos + y * sin);
    angle + (t + t * (t * t) * polynomial(t * t, if S::NARROW { &NARROW_ATAN } else { &WIDE_ATAN }))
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
