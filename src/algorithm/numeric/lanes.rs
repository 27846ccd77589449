//! An abstraction over one `f64` and a SIMD register of several `f64` values.
//!
//! A formula that runs over slices is written once, and is generic over [`Lanes`]. IEEE 754 defines
//! a unique result for every operation here, and no lane depends on another lane. So single calls
//! and slices give bit-identical results on every processor.

use super::float::{Arithmetic, EXPONENT_BIAS, FRACTION_BITS, Float};
use super::hardware;
use core::ops::{BitAnd, BitOr, Div, Neg, Not};

/// The operations that a formula may use if it runs on both scalars and SIMD registers.
pub(crate) trait Lanes: Arithmetic + Div<Output = Self> + Neg<Output = Self> {
    /// One boolean for each lane.
    type Mask: Copy
        + BitAnd<Output = Self::Mask>
        + BitOr<Output = Self::Mask>
        + Not<Output = Self::Mask>;

    /// Returns `value` in every lane. The value of `self` is ignored: it only proves that the
    /// processor supports this SIMD type.
    fn splat(self, value: f64) -> Self;
    fn sqrt(self) -> Self;
    fn abs(self) -> Self;
    fn copysign(self, sign: Self) -> Self;
    /// Like [`copysign`](Self::copysign), but the sign bit of `self` must be clear. This can be
    /// faster.
    #[inline(always)]
    fn copysign_nonnegative(self, sign: Self) -> Self {
        self.copysign(sign)
    }
    /// Returns the maximum. If one value is NaN, or if both are zero, it may return either value.
    fn larger(self, other: Self) -> Self;
    /// Returns the bitwise AND of each lane with `mask`.
    fn keep_bits(self, mask: u64) -> Self;
    /// Returns `self * factor - term` with a single rounding. Returns `None` if the processor has
    /// no fused multiply-add (FMA) instruction.
    fn fused_mul_sub(self, factor: Self, term: Self) -> Option<Self>;

    /// The result is false in the lanes where either value is NaN.
    fn less_than(self, other: Self) -> Self::Mask;
    fn select(mask: Self::Mask, yes: Self, no: Self) -> Self;
    fn any(mask: Self::Mask) -> bool;
    /// Decides whether to do a small amount of extra work that only the lanes in `mask` need.
    /// Returns true if any lane needs the work. It also returns true if testing the mask would cost
    /// more than the work.
    #[inline(always)]
    fn worth_doing(mask: Self::Mask) -> bool {
        Self::any(mask)
    }

    /// Applies [`select`](Self::select) to each component.
    #[inline(always)]
    fn select_each<const N: usize>(
        mask: Self::Mask,
        mut yes: [Self; N],
        no: [Self; N],
    ) -> [Self; N] {
        for i in 0..N {
            yes[i] = Self::select(mask, yes[i], no[i]);
        }
        yes
    }

    /// Applies [`splat`](Self::splat) to each of `values`.
    #[inline(always)]
    fn splat_each<const N: usize>(self, values: [f64; N]) -> [Self; N] {
        let mut lanes = [self; N];
        for i in 0..N {
            lanes[i] = self.splat(values[i]);
        }
        lanes
    }

    /// Tests `low < self < high` in each lane.
    #[inline(always)]
    fn between(self, low: f64, high: f64) -> Self::Mask {
        self.splat(low).less_than(self) & self.less_than(self.splat(high))
    }
}

impl Lanes for f64 {
    type Mask = bool;

    #[inline(always)]
    fn splat(self, value: f64) -> Self {
        value
    }

    #[inline(always)]
    fn sqrt(self) -> Self {
        self.square_root()
    }

    #[inline(always)]
    fn abs(self) -> Self {
        f64::abs(self)
    }

    #[inline(always)]
    fn copysign(self, sign: Self) -> Self {
        f64::copysign(self, sign)
    }

    #[inline(always)]
    fn larger(self, other: Self) -> Self {
        if self > other { self } else { other }
    }

    #[inline(always)]
    fn keep_bits(self, mask: u64) -> Self {
        f64::from_bits(self.to_bits() & mask)
    }

    #[inline(always)]
    fn fused_mul_sub(self, factor: Self, term: Self) -> Option<Self> {
        hardware::fma(self, factor, -term)
    }

    #[inline(always)]
    fn less_than(self, other: Self) -> bool {
        self < other
    }

    #[inline(always)]
    fn select(mask: bool, yes: Self, no: Self) -> Self {
        if mask { yes } else { no }
    }

    #[inline(always)]
    fn any(mask: bool) -> bool {
        mask
    }
}

/// [`Lanes`] that can also be loaded from and stored to memory, which the sums of the fits need.
pub(crate) trait Register: Lanes {
    const LANES: usize;

    /// Loads the first `LANES` elements of `values`. The value of `self` is ignored: it only proves
    /// that the processor supports this SIMD type.
    fn load<S: Float>(self, values: &[S]) -> Self;
    fn store(self, out: &mut [f64]);
    /// Approximates the square root by halving the exponent. The result is never too small, and is
    /// at most 6.1% too large. It is about 2⁻⁵¹¹ for zero, and is meaningless for NaN.
    fn approx_sqrt(self) -> Self;
}

/// Shifting the bits of an `f64` right by one also halves the exponent bias. Adding this constant
/// restores the bias.
pub(crate) const HALF_EXPONENT_BIAS: u64 = (EXPONENT_BIAS as u64) << (FRACTION_BITS - 1);

/// The largest ratio of [`Register::approx_sqrt`] to the true square root. It is 1.5 / √2, rounded
/// up.
pub(crate) const APPROX_SQRT_MAX_RATIO: f64 = 1.061;

impl Register for f64 {
    const LANES: usize = 1;

    #[inline(always)]
    fn load<S: Float>(self, values: &[S]) -> Self {
        values[0].to_wide()
    }

    #[inline(always)]
    fn store(self, out: &mut [f64]) {
        out[0] = self;
    }

    #[inline(always)]
    fn approx_sqrt(self) -> Self {
        f64::from_bits((self.to_bits() >> 1) + HALF_EXPONENT_BIAS)
    }
}
