//! The instructions that `core` does not reach: through `std` if it is there, and otherwise from
//! libm. Either way they are exactly rounded, so the bits are the same.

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

/// `a * b + c` rounded once, if the compiler may use an instruction for it.
#[inline(always)]
pub(crate) fn fma(_a: f64, _b: f64, _c: f64) -> Option<f64> {
    #[cfg(all(feature = "std", any(target_feature = "fma", target_arch = "aarch64")))]
    return Some(_a.mul_add(_b, _c));
    #[cfg(not(all(feature = "std", any(target_feature = "fma", target_arch = "aarch64"))))]
    return None;
}
