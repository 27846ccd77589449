//! Trigonometry with the same bits on every target, to the precision that a result in `S` needs.
//!
//! Each function turns its argument back by a whole number of equal sectors, and evaluates a
//! polynomial on what is left. The sector comes from a table, because a branch would often be
//! mispredicted. libm's functions alone take as long as the libraries' whole methods, so they serve
//! only for huge angles.

use super::float::{Float, power_of_two};
use super::seldom;
use core::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_2, FRAC_PI_4, PI, SQRT_2};

/// Up to here, an angle's whole sectors times the first part of [`SECTOR`] is exact.
const MAX_ANGLE: f64 = power_of_two(16);
/// π/32 as its first 33 bits, and the rest.
const SECTOR: (f64, f64) = (
    1.570_796_326_734_125_6 / 16.0,
    6.077_100_506_506_192e-11 / 16.0,
);
/// Adding this rounds a number to an integer, which is then the sum's last bits.
const ROUNDER: f64 = 1.5 * power_of_two(52);
/// The sines of 0 to 16 sectors.
const SINES: [f64; 17] = [
    0.0,
    0.0980171403295606,
    0.19509032201612828,
    0.2902846772544624,
    0.3826834323650898,
    0.47139673682599764,
    0.5555702330196022,
    0.6343932841636455,
    FRAC_1_SQRT_2,
    0.773010453362737,
    0.8314696123025452,
    0.881921264348355,
    0.9238795325112867,
    0.9569403357322088,
    0.9807852804032304,
    0.9951847266721969,
    1.0,
];
/// The sine and cosine of each sector of a whole turn.
static CIRCLE: [(f64, f64); 64] = {
    let (mut circle, mut i) = ([(0.0, 0.0); 64], 0);
    while i < 64 {
        circle[i] = if i < 16 {
            (SINES[i], SINES[16 - i])
        } else {
            (circle[i - 16].1, 0.0 - circle[i - 16].0)
        };
        i += 1;
    }
    circle
};
/// Taylor's series of (sin(x) / x − 1) / x² and of (cos(x) − 1) / x², in x².
const SIN: [f64; 4] = [-1.0 / 6.0, 1.0 / 120.0, -1.0 / 5040.0, 1.0 / 362_880.0];
const COS: [f64; 4] = [-1.0 / 2.0, 1.0 / 24.0, -1.0 / 720.0, 1.0 / 40_320.0];

/// The sine and cosine of a finite angle, each within 2e-10 for `f32` and 2 ε for `f64`. For a
/// small angle's sine, that is relative.
#[inline(always)]
pub(crate) fn sin_cos<S: Float>(angle: f64) -> (f64, f64) {
    if angle.abs() > MAX_ANGLE {
        return seldom(move || libm::sincos(angle).into()).into();
    }
    let sectors = (angle * (32.0 / PI) + ROUNDER).to_bits() as i32;
    let (whole, (sin, cos)) = (f64::from(sectors), CIRCLE[sectors as usize % 64]);
    let x = if S::IS_F32 {
        angle - whole * (PI / 32.0)
    } else {
        angle - whole * SECTOR.0 - whole * SECTOR.1
    };
    let (x2, terms) = (x * x, if S::IS_F32 { 2 } else { 4 });
    let (sin_x, cos_x_less_1) = (
        x + x * x2 * polynomial(x2, &SIN[..terms]),
        x2 * polynomial(x2, &COS[..terms]),
    );
    (
        sin + (sin * cos_x_less_1 + cos * sin_x),
        cos + (cos * cos_x_less_1 - sin * sin_x),
    )
}

/// (atan(t) / t − 1) / t² as a polynomial in t², for |t| up to tan(π/8): Chebyshev fits of 6 and of
/// 11 terms.
const F32_ATAN: [f64; 6] = [
    -0.333333332792548,
    0.19999977258688387,
    -0.14284151193628614,
    0.11071365021884794,
    -0.08624676145249494,
    0.050481385120797445,
];
const F64_ATAN: [f64; 11] = [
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
const EIGHTHS: [(f64, f64, f64); 5] = [
    (1.0, 0.0, 0.0),
    (1.0, 1.0, FRAC_PI_4),
    (0.0, 1.0, FRAC_PI_2),
    (-1.0, 1.0, 3.0 * FRAC_PI_4),
    (-1.0, 0.0, PI),
];

/// The angle of the point (`x`, `y`), from 0 to π, to a relative 2e-10 for `f32` and 2 ε for `f64`.
/// The point is not the origin, `y` is not negative, and their sum does not overflow.
#[inline(always)]
pub(crate) fn atan2<S: Float>(y: f64, x: f64) -> f64 {
    const TAN: f64 = SQRT_2 - 1.0;
    let from_axis = usize::from(y > x.abs() * TAN) + usize::from(y * TAN > x.abs());
    let (cos, sin, angle) = const { &EIGHTHS }[from_axis.abs_diff(4 * usize::from(x < 0.0))];
    let t = (y * cos - x * sin) / (x * cos + y * sin);
    angle + (t + t * (t * t) * polynomial(t * t, if S::IS_F32 { &F32_ATAN } else { &F64_ATAN }))
}

/// The coefficients are in rising order. The even and the odd terms are summed apart, so neither
/// waits for the other.
#[inline(always)]
fn polynomial(x: f64, coefficients: &[f64]) -> f64 {
    let last = coefficients.len() - 1;
    let mut sums = [0.0; 2];
    for (i, &coefficient) in coefficients.iter().enumerate().rev() {
        sums[i % 2] = if i + 2 > last {
            coefficient
        } else {
            sums[i % 2] * (x * x) + coefficient
        };
    }
    sums[0] + x * sums[1]
}
