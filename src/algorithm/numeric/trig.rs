//! Trigonometry with the same bits on every target, to the precision that a result in `S` needs.
//!
//! Each of [`sin_cos`] and [`atan2`] turns its argument back by a whole number of equal sectors,
//! and evaluates a polynomial on what is left. The sector comes from a table, because a branch
//! would often be mispredicted. libm's functions alone take as long as the libraries' whole
//! methods, so they serve only for huge angles.

use super::cold_path;
use super::float::{Float, power_of_two};
use super::lanes::Lanes;
use core::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_2, FRAC_PI_4, PI, SQRT_2, TAU};

/// The sine and cosine of an angle or, where that is said, a multiple of the two.
#[derive(Clone, Copy)]
pub(crate) struct SinCos<T = f64> {
    pub(crate) sin: T,
    pub(crate) cos: T,
}

/// How many sectors make a quarter turn, and a whole one.
const SECTORS_PER_QUADRANT: usize = 16;
const SECTORS_PER_TURN: usize = 4 * SECTORS_PER_QUADRANT;

/// The angle of a sector.
const SECTOR: f64 = FRAC_PI_2 / SECTORS_PER_QUADRANT as f64;
const SECTORS_PER_RADIAN: f64 = SECTORS_PER_QUADRANT as f64 / FRAC_PI_2;

/// The same angle with more digits: its first 33 bits, and the rest.
const SECTOR_HIGH: f64 = 1.570_796_326_734_125_6 / SECTORS_PER_QUADRANT as f64;
const SECTOR_LOW: f64 = 6.077_100_506_506_192e-11 / SECTORS_PER_QUADRANT as f64;

/// Up to here, an angle's whole sectors times [`SECTOR_HIGH`] is exact.
pub(crate) const MAX_ANGLE: f64 = power_of_two(16);

/// Adding this rounds a number to an integer, which is then the sum's last bits.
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

/// The sine and cosine of each sector of a whole turn.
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
            // Subtracting from zero negates without making a −0.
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

/// Taylor's series of (sin(x) / x − 1) / x² and of (cos(x) − 1) / x², in x².
const SIN: [f64; 4] = [-1.0 / 6.0, 1.0 / 120.0, -1.0 / 5040.0, 1.0 / 362_880.0];
const COS: [f64; 4] = [-1.0 / 2.0, 1.0 / 24.0, -1.0 / 720.0, 1.0 / 40_320.0];

/// How many of those terms a result in `f32` needs.
const F32_TERMS: usize = 2;

/// The sine and cosine of a finite angle, each within 2e-10 for `f32` and 2 ε for `f64`. For a
/// small angle's sine, that is relative.
#[inline(always)]
pub(crate) fn sin_cos<S: Float>(angle: f64) -> SinCos {
    if angle.abs() > MAX_ANGLE {
        let [sin, cos] = cold_path(move || libm::sincos(angle).into());
        return SinCos { sin, cos };
    }
    sin_cos_by_table::<S>(angle)
}

/// [`sin_cos`] for an angle up to [`MAX_ANGLE`] in size. It has no branch, so the compiler can work
/// on two calls at once.
#[inline(always)]
pub(crate) fn sin_cos_by_table<S: Float>(angle: f64) -> SinCos {
    debug_assert!(angle.abs() <= MAX_ANGLE);

    // The angle is a whole number of sectors, and then x.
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

    // The sum of the two angles, with the small terms added first.
    let SinCos { sin, cos } = CIRCLE[rounded.to_bits() as usize % SECTORS_PER_TURN];
    SinCos {
        sin: sin + (sin * cos_x_minus_1 + cos * sin_x),
        cos: cos + (cos * cos_x_minus_1 - sin * sin_x),
    }
}

/// A multiple of the sine and cosine of half an angle, from a multiple of its own. `radius` is the
/// length of `whole`.
///
/// The result's cosine is not negative, and its squared length is 2 `radius` (`radius` + |cos|).
#[inline(always)]
pub(crate) fn half_angle<L: Lanes>(whole: SinCos<L>, radius: L) -> SinCos<L> {
    let SinCos { sin, cos } = whole;

    // With p = radius + |cos|, which never cancels, the result is (sin, p) where cos ≥ 0, and
    // (±p, |sin|) elsewhere. Since p ≥ |sin|, `larger` can choose between the two by the sign that
    // p is given here. A selection might be compiled to a branch, which would be wrong half of the
    // time.
    let signed_p = (radius + cos.abs()).signed_as(cos);
    SinCos {
        sin: sin.abs().larger(-signed_p).signed_as(sin),
        cos: sin.abs().larger(signed_p),
    }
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

/// A direction in the plane, as a point on it and as an angle.
struct ReferenceDirection {
    x: f64,
    y: f64,
    angle: f64,
}

/// Each multiple of 45° from 0 to π.
#[rustfmt::skip]
const REFERENCE_DIRECTIONS: [ReferenceDirection; 5] = [
    ReferenceDirection { x: 1.0, y: 0.0, angle: 0.0 },
    ReferenceDirection { x: 1.0, y: 1.0, angle: FRAC_PI_4 },
    ReferenceDirection { x: 0.0, y: 1.0, angle: FRAC_PI_2 },
    ReferenceDirection { x: -1.0, y: 1.0, angle: 3.0 * FRAC_PI_4 },
    ReferenceDirection { x: -1.0, y: 0.0, angle: PI },
];

/// The tangent of 22.5°, which is half way between two spokes.
const TAN_PI_8: f64 = SQRT_2 - 1.0;

/// The angle of the point (`x`, `y`), from 0 to π, to a relative 2e-10 for `f32` and 2 ε for `f64`.
/// The point is not the origin, `y` is not negative, and their sum does not overflow.
#[inline(always)]
pub(crate) fn atan2<S: Float>(y: f64, x: f64) -> f64 {
    // Find the nearest spoke, by counting from the nearer end of the X axis.
    let is_past_first = y > x.abs() * TAN_PI_8;
    let is_past_second = y * TAN_PI_8 > x.abs();
    let from_axis = usize::from(is_past_first) + usize::from(is_past_second);
    let axis = (REFERENCE_DIRECTIONS.len() - 1) * usize::from(x < 0.0);
    let nearest = &const { &REFERENCE_DIRECTIONS }[from_axis.abs_diff(axis)];

    // The tangent of the angle from that spoke.
    let t = (y * nearest.x - x * nearest.y) / (x * nearest.x + y * nearest.y);
    let coefficients: &[f64] = if S::IS_F32 { &F32_ATAN } else { &F64_ATAN };
    nearest.angle + (t + t * (t * t) * polynomial(t * t, coefficients))
}

/// [`atan2`] for a `y` of either sign: from −π to π.
#[inline(always)]
pub(crate) fn signed_atan2<S: Float>(y: f64, x: f64) -> f64 {
    atan2::<S>(y.abs(), x).copysign(y)
}

/// From here on, half a turn is under 2 ε of an angle, and [`ROUNDER`] could not count its turns.
const MAX_UNWRAPPED: f64 = power_of_two(53);

/// Two angles that are this many turns from a half turn apart may be exactly so but for rounding.
const TIE_BREAK_TURNS: f64 = 2.0 * f64::EPSILON;

/// `angle`, which is from −π to π, plus the whole turns that bring it nearest to a finite
/// `reference`. At a tie it is the greater.
#[inline(always)]
pub(crate) fn unwrap_angle(angle: f64, reference: f64) -> f64 {
    if reference.abs() >= MAX_UNWRAPPED {
        return reference;
    }
    let turns = (reference - angle) * (1.0 / TAU) + TIE_BREAK_TURNS;
    let whole_turns = (turns + ROUND_TO_INTEGER) - ROUND_TO_INTEGER;
    angle + whole_turns * TAU
}

/// The coefficients are in rising order. The even and the odd terms are summed apart, each by
/// Horner's rule in x², so that neither waits for the other.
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
