//! One `f64`, or several side by side.
//!
//! Formulas that run over slices are written once, over [`Lanes`]. Every operation here has one
//! result under IEEE 754, and a lane never looks at its neighbours, so single calls and slices give
//! the same bits on every processor.

use super::float::{Arithmetic, EXPONENT_BIAS, FRACTION_BITS, Float};
use super::hardware;
use core::ops::{BitAnd, BitOr, Div, Neg, Not};

/// The operations that such a formula may use.
pub(crate) trait Lanes: Arithmetic + Div<Output = Self> + Neg<Output = Self> {
    /// One truth value per lane.
    type Mask: Copy
        + BitAnd<Output = Self::Mask>
        + BitOr<Output = Self::Mask>
        + Not<Output = Self::Mask>;

    /// `value` in every lane. `self` is only the proof that the processor has such lanes.
    fn splat(self, value: f64) -> Self;
    fn sqrt(self) -> Self;
    fn abs(self) -> Self;
    fn copysign(self, sign: Self) -> Self;
    /// [`copysign`](Self::copysign) for a `self` whose own sign is plus, which may be quicker.
    #[inline(always)]
    fn signed_as(self, sign: Self) -> Self {
        self.copysign(sign)
    }
    /// The larger of the two. Either, if one is NaN or both are zero.
    fn larger(self, other: Self) -> Self;
    /// Clears every bit that `mask` lacks.
    fn keep_bits(self, mask: u64) -> Self;
    /// `self * factor - term`, rounded once, if the processor has an instruction for it.
    fn fused_mul_sub(self, factor: Self, term: Self) -> Option<Self>;

    /// False where either is NaN.
    fn less_than(self, other: Self) -> Self::Mask;
    fn select(mask: Self::Mask, yes: Self, no: Self) -> Self;
    fn any(mask: Self::Mask) -> bool;
    /// Whether to do a little extra work that only the lanes in `mask` need. It is true if any lane
    /// needs it, and also where testing the mask would cost more than the work.
    #[inline(always)]
    fn worth_doing(mask: Self::Mask) -> bool {
        Self::any(mask)
    }

    /// [`select`](Self::select) for each component.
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

    /// [`constant`](Self::constant) for each of `values`.
    #[inline(always)]
    fn splat_each<const N: usize>(self, values: [f64; N]) -> [Self; N] {
        let mut lanes = [self; N];
        for i in 0..N {
            lanes[i] = self.splat(values[i]);
        }
        lanes
    }

    /// Where `low < self < high`.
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

/// [`Lanes`] that can be loaded and stored, as sums need.
pub(crate) trait Register: Lanes {
    const LANES: usize;

    /// The first `LANES` of `values`. `self` is only the proof that the processor has such lanes.
    fn load<S: Float>(self, values: &[S]) -> Self;
    fn store(self, out: &mut [f64]);
    /// The square root, or up to 6.1% more, by halving the exponent. It is 2⁻⁵¹¹ or so for zero,
    /// and rubbish for NaN.
    fn approx_sqrt(self) -> Self;
}

/// Half of the exponent's bias, which halving the bits takes away.
pub(crate) const HALF_EXPONENT_BIAS: u64 = (EXPONENT_BIAS as u64) << (FRACTION_BITS - 1);

/// The most that a [rough root](Register::rough_root) can be, over the true one: 1.5 / √2.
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
