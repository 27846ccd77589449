//! Trigonometric functions that give bit-identical results on every target. They compute only the
//! precision that a result in `S` needs.
//!
//! [`sin_cos`] and [`atan2`] both use range reduction: they divide the circle into equal sectors,
//! subtract a whole number of sectors from the angle, and evaluate a polynomial for the remainder.
//! The values for each sector come from a table, because a branch would often be mispredicted.
//!
//! libm is used only for huge angles. One call of its functions takes as long as a complete method
//! of glam or nalgebra.

use super::cold_path;
use super::float::{Float, power_of_two};
use super::lanes::Lanes;
use core::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_2, FRAC_PI_4, PI, SQRT_2, TAU};

/// The sine and cosine of an angle. Where a comment says so, both are multiplied by the same
/// factor.
#[derive(Clone, Copy)]
pub(crate) struct SinCos<T = f64> {
    pub(crate) sin: T,
    pub(crate) cos: T,
}

/// The number of sectors in a quarter turn, and in a full turn.
const SECTORS_PER_QUADRANT: usize = 16;
const SECTORS_PER_TURN: usize = 4 * SECTORS_PER_QUADRANT;

/// The angle of one sector, in radians.
const SECTOR: f64 = FRAC_PI_2 / SECTORS_PER_QUADRANT as f64;
const SECTORS_PER_RADIAN: f64 = SECTORS_PER_QUADRANT as f64 / FRAC_PI_2;

/// The angle of one sector with extra precision, for Cody–Waite range reduction. `SECTOR_HIGH` has
/// the first 33 bits, and `SECTOR_LOW` has the rest.
const SECTOR_HIGH: f64 = 1.570_796_326_734_125_6 / SECTORS_PER_QUADRANT as f64;
const SECTOR_LOW: f64 = 6.077_100_506_506_192e-11 / SECTORS_PER_QUADRANT as f64;

/// For an angle up to this limit, the product of its number of sectors and [`SECTOR_HIGH`] is
/// exact.
pub(crate) const MAX_ANGLE: f64 = power_of_two(16);

/// Adding this constant rounds a number to an integer. That integer is then in the lowest bits of
/// the sum.
const ROUND_TO_INTEGER: f64 = 1.5 * power_of_two(52);

/// The sines of 0 to 16 sectors.
const SINES: [f64; SECTORS_PER_QUADRANT + 1] = [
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

/// The sine and cosine of every whole number of sectors in a full turn.
static CIRCLE: [SinCos; SECTORS_PER_TURN] = {
    let mut circle = [SinCos { sin: 0.0, cos: 0.0 }; SECTORS_PER_TURN];
    let mut i = 0;
    while i < SECTORS_PER_TURN {
        circle[i] = if i < SECTORS_PER_QUADRANT {
            SinCos {
                sin: SINES[i],
                cos: SINES[SECTORS_PER_QUADRANT - i],
            }
        } else {
            // Subtracting from zero negates a value without producing −0.
            let before = circle[i - SECTORS_PER_QUADRANT];
            SinCos {
                sin: before.cos,
                cos: 0.0 - before.sin,
            }
        };
        i += 1;
    }
    circle
};

/// The Taylor coefficients of (sin(x) / x − 1) / x² and of (cos(x) − 1) / x², as polynomials in x².
const SIN: [f64; 4] = [-1.0 / 6.0, 1.0 / 120.0, -1.0 / 5040.0, 1.0 / 362_880.0];
const COS: [f64; 4] = [-1.0 / 2.0, 1.0 / 24.0, -1.0 / 720.0, 1.0 / 40_320.0];

/// The number of Taylor coefficients that a result in `f32` needs.
const F32_TERMS: usize = 2;

/// Returns the sine and cosine of a finite angle. The error of each is at most 2e-10 for `f32`, and
/// at most 2 ε for `f64`. For the sine of a small angle, the same bounds hold for the relative
/// error.
#[inline(always)]
pub(crate) fn sin_cos<S: Float>(angle: f64) -> SinCos {
    if angle.abs() > MAX_ANGLE {
        let [sin, cos] = cold_path(move || libm::sincos(angle).into());
        return SinCos { sin, cos };
    }
    sin_cos_by_table::<S>(angle)
}

/// Like [`sin_cos`], but the absolute value of the angle must be at most [`MAX_ANGLE`]. This
/// function has no branch, so the compiler can vectorize two calls together.
#[inline(always)]
pub(crate) fn sin_cos_by_table<S: Float>(angle: f64) -> SinCos {
    debug_assert!(angle.abs() <= MAX_ANGLE);

    // Split the angle into a whole number of sectors and a remainder x.
    let rounded = angle * SECTORS_PER_RADIAN + ROUND_TO_INTEGER;
    let whole = rounded - ROUND_TO_INTEGER;
    let x = if S::IS_F32 {
        angle - whole * SECTOR
    } else {
        angle - whole * SECTOR_HIGH - whole * SECTOR_LOW
    };

    let terms = if S::IS_F32 { F32_TERMS } else { SIN.len() };
    let x_squared = x * x;
    let sin_x = x + x * x_squared * polynomial(x_squared, &SIN[..terms]);
    let cos_x_minus_1 = x_squared * polynomial(x_squared, &COS[..terms]);

    // Apply the angle addition formulas, and add the small terms first.
    let SinCos { sin, cos } = CIRCLE[rounded.to_bits() as usize % SECTORS_PER_TURN];
    SinCos {
        sin: sin + (sin * cos_x_minus_1 + cos * sin_x),
        cos: cos + (cos * cos_x_minus_1 - sin * sin_x),
    }
}

/// Returns the sine and cosine of half of an angle, both multiplied by the same factor. `whole` is
/// the sine and cosine of the whole angle, both multiplied by `radius`.
///
/// The cosine of the result is never negative. The squared length of the result is
/// 2 · radius · (radius + |`whole.cos`|).
#[inline(always)]
pub(crate) fn half_angle<L: Lanes>(whole: SinCos<L>, radius: L) -> SinCos<L> {
    let SinCos { sin, cos } = whole;

    // Let p = radius + |cos|, which has no cancellation. The result is (sin, p) if cos ≥ 0, and
    // (±p, |sin|) otherwise. Because p ≥ |sin|, giving p the sign of cos lets `larger` choose
    // between the two cases. A `select` might be compiled to a branch, which would be mispredicted
    // half of the time.
    let signed_p = (radius + cos.abs()).copysign_nonnegative(cos);
    SinCos {
        sin: sin.abs().larger(-signed_p).copysign_nonnegative(sin),
        cos: sin.abs().larger(signed_p),
    }
}

/// The coefficients of (atan(t) / t − 1) / t² as a polynomial in t², for |t| ≤ tan(π/8). They are
/// Chebyshev approximations, with 6 terms for `f32` and 11 terms for `f64`.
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

/// A direction in the plane, given both as a vector and as an angle.
struct ReferenceDirection {
    x: f64,
    y: f64,
    angle: f64,
}

/// The multiples of 45° from 0° to 180°.
#[rustfmt::skip]
const REFERENCE_DIRECTIONS: [ReferenceDirection; 5] = [
    ReferenceDirection { x: 1.0, y: 0.0, angle: 0.0 },
    ReferenceDirection { x: 1.0, y: 1.0, angle: FRAC_PI_4 },
    ReferenceDirection { x: 0.0, y: 1.0, angle: FRAC_PI_2 },
    ReferenceDirection { x: -1.0, y: 1.0, angle: 3.0 * FRAC_PI_4 },
    ReferenceDirection { x: -1.0, y: 0.0, angle: PI },
];

/// The tangent of 22.5°. That angle is halfway between two reference directions.
const TAN_PI_8: f64 = SQRT_2 - 1.0;

/// Returns the angle of the point (`x`, `y`), from 0 to π. The relative error is at most 2e-10 for
/// `f32`, and at most 2 ε for `f64`.
///
/// The point must not be the origin, `y` must not be negative, and |x| + y must not overflow.
#[inline(always)]
pub(crate) fn atan2<S: Float>(y: f64, x: f64) -> f64 {
    // Find the nearest reference direction, by counting from the nearer of +X and −X.
    let is_past_first = y > x.abs() * TAN_PI_8;
    let is_past_second = y * TAN_PI_8 > x.abs();
    let from_axis = usize::from(is_past_first) + usize::from(is_past_second);
    let axis = (REFERENCE_DIRECTIONS.len() - 1) * usize::from(x < 0.0);
    let nearest = &const { &REFERENCE_DIRECTIONS }[from_axis.abs_diff(axis)];

    // The tangent of the angle between that reference direction and the point.
    let t = (y * nearest.x - x * nearest.y) / (x * nearest.x + y * nearest.y);
    let coefficients: &[f64] = if S::IS_F32 { &F32_ATAN } else { &F64_ATAN };
    nearest.angle + (t + t * (t * t) * polynomial(t * t, coefficients))
}

/// Like [`atan2`], but `y` may be negative. The result is from −π to π.
#[inline(always)]
pub(crate) fn signed_atan2<S: Float>(y: f64, x: f64) -> f64 {
    atan2::<S>(y.abs(), x).copysign(y)
}

/// For an angle of this size or more, a half turn is less than 2 ε times the angle, and
/// [`ROUND_TO_INTEGER`] could not round its number of turns.
const MAX_UNWRAPPED: f64 = power_of_two(53);

/// The tolerance for a tie in [`unwrap_angle`], in turns. If the distance between two angles is
/// within this tolerance of a half turn, it may be exactly a half turn apart from rounding error.
const TIE_BREAK_TURNS: f64 = 2.0 * f64::EPSILON;

/// Adds whole turns to `angle`, so that the result is as near as possible to `reference`. If two
/// results are equally near, it returns the larger one. `angle` must be from −π to π, and
/// `reference` must be finite.
#[inline(always)]
pub(crate) fn unwrap_angle(angle: f64, reference: f64) -> f64 {
    if reference.abs() >= MAX_UNWRAPPED {
        return reference;
    }
    let turns = (reference - angle) * (1.0 / TAU) + TIE_BREAK_TURNS;
    let whole_turns = (turns + ROUND_TO_INTEGER) - ROUND_TO_INTEGER;
    angle + whole_turns * TAU
}

/// Evaluates a polynomial, whose coefficients start with the constant term. The even and the odd
/// terms are summed separately, each by Horner's rule in x², so that the processor can compute both
/// sums in parallel.
#[inline(always)]
fn polynomial(x: f64, coefficients: &[f64]) -> f64 {
    let mut sums = [0.0; 2];
    for (power, &coefficient) in coefficients.iter().enumerate().rev() {
        let sum = &mut sums[power % 2];
        let is_highest = power + 2 >= coefficients.len();
        *sum = if is_highest {
            coefficient
        } else {
            *sum * (x * x) + coefficient
        };
    }
    let [even, odd] = sums;
    even + x * odd
}
