//! The implementation of [`Lanes`] for a SIMD register of `f64` values.

use super::float::Float;
use super::lanes::{HALF_EXPONENT_BIAS, Lanes, Register};
use core::ops::{Add, Div, Mul, Neg, Sub};
use fearless_simd::prelude::*;

/// The largest number of lanes at any SIMD level, which is that of AVX-512. The code for slices
/// relies on this limit, and fails to compile for a level with more lanes.
pub(crate) const MAX_LANES: usize = 8;

#[derive(Clone, Copy)]
pub(crate) struct SimdLanes<I: Simd>(pub(crate) I::f64s);

macro_rules! forward_operators {
    ($($operator:ident::$method:ident($($other:ident)?)),*) => {$(
        impl<I: Simd> $operator for SimdLanes<I> {
            type Output = Self;

            #[inline(always)]
            fn $method(self $(, $other: Self)?) -> Self {
                Self(self.0.$method($($other.0)?))
            }
        }
    )*};
}

forward_operators!(
    Add::add(other),
    Sub::sub(other),
    Mul::mul(other),
    Div::div(other),
    Neg::neg()
);

/// Returns true if this SIMD level has a fused multiply-add instruction. The result is known at
/// compile time.
#[inline(always)]
fn has_fma(_simd: impl Simd) -> bool {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    return _simd.level().as_avx2().is_some();
    #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
    return cfg!(all(target_arch = "aarch64", target_feature = "neon"));
}

impl<I: Simd> Lanes for SimdLanes<I> {
    type Mask = I::mask64s;

    #[inline(always)]
    fn splat(self, value: f64) -> Self {
        Self(I::f64s::splat(self.0.token(), value))
    }

    #[inline(always)]
    fn sqrt(self) -> Self {
        Self(self.0.sqrt())
    }

    #[inline(always)]
    fn abs(self) -> Self {
        Self(self.0.abs())
    }

    #[inline(always)]
    fn copysign(self, sign: Self) -> Self {
        Self(self.0.copysign(sign.0))
    }

    #[inline(always)]
    fn copysign_nonnegative(self, sign: Self) -> Self {
        const SIGN_BIT: u64 = 1 << 63;
        let sign_bit = sign.0.to_bits() & SIGN_BIT;
        Self(I::f64s::from_bits(self.0.to_bits() | sign_bit))
    }

    #[inline(always)]
    fn larger(self, other: Self) -> Self {
        Self(self.0.max(other.0))
    }

    #[inline(always)]
    fn keep_bits(self, mask: u64) -> Self {
        Self(I::f64s::from_bits(self.0.to_bits() & mask))
    }

    #[inline(always)]
    fn fused_mul_sub(self, factor: Self, term: Self) -> Option<Self> {
        if has_fma(self.0.token()) {
            Some(Self(self.0.mul_sub_precise(factor.0, term.0)))
        } else {
            None
        }
    }

    #[inline(always)]
    fn less_than(self, other: Self) -> Self::Mask {
        self.0.simd_lt(other.0)
    }

    #[inline(always)]
    fn select(mask: Self::Mask, yes: Self, no: Self) -> Self {
        Self(mask.select(yes.0, no.0))
    }

    #[inline(always)]
    fn any(mask: Self::Mask) -> bool {
        mask.any_true()
    }

    #[inline(always)]
    fn worth_doing(mask: Self::Mask) -> bool {
        // With FMA, the extra work is cheaper than a branch that is mispredicted half of the time.
        has_fma(mask.token()) || mask.any_true()
    }
}

impl<I: Simd> Register for SimdLanes<I> {
    const LANES: usize = I::f64s::LEN;

    #[inline(always)]
    fn load<S: Float>(self, values: &[S]) -> Self {
        let values = &values[..Self::LANES];
        Self(I::f64s::from_fn(
            self.0.token(),
            #[inline(always)]
            |lane| values[lane].to_wide(),
        ))
    }

    #[inline(always)]
    fn store(self, out: &mut [f64]) {
        self.0.store_slice(&mut out[..Self::LANES]);
    }

    #[inline(always)]
    fn approx_sqrt(self) -> Self {
        Self(I::f64s::from_bits(
            (self.0.to_bits() >> 1) + HALF_EXPONENT_BIAS,
        ))
    }
}

impl<I: Simd> SimdLanes<I> {
    #[inline(always)]
    pub(crate) fn zero(simd: I) -> Self {
        Self(I::f64s::splat(simd, 0.0))
    }
}
