//! The square root and the fused multiply-add (FMA), which `core` does not provide.
//!
//! The square root comes from `std` if that feature is enabled, and otherwise from libm. Both are
//! correctly rounded, so their results are bit-identical.

#[cfg(feature = "std")]
extern crate std;

#[cfg(not(feature = "std"))]
pub(crate) use libm::{sqrt, sqrtf};

#[cfg(feature = "std")]
#[inline(always)]
pub(crate) fn sqrtf(x: f32) -> f32 {
    x.sqrt()
}

#[cfg(feature = "std")]
#[inline(always)]
pub(crate) fn sqrt(x: f64) -> f64 {
    x.sqrt()
}

/// Returns `a * b + c` with a single rounding. Returns `None` if the build cannot use an FMA
/// instruction.
#[inline(always)]
pub(crate) fn fma(_a: f64, _b: f64, _c: f64) -> Option<f64> {
    #[cfg(all(feature = "std", any(target_feature = "fma", target_arch = "aarch64")))]
    return Some(_a.mul_add(_b, _c));
    #[cfg(not(all(feature = "std", any(target_feature = "fma", target_arch = "aarch64"))))]
    return None;
}
