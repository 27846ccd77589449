//! The functions that `core` lacks: from `std` if it is there, and otherwise from libm.

#[cfg(all(feature = "libm", not(feature = "std")))]
pub(crate) use libm::{atan2, sincos, sqrt, sqrtf};
#[cfg(any(feature = "std", not(feature = "libm")))]
pub(crate) use with_std::{atan2, sincos, sqrt, sqrtf};

/// `a * b + c` rounded once, if the compiler may use an instruction for it.
#[inline(always)]
pub(crate) fn hardware_fma(_a: f64, _b: f64, _c: f64) -> Option<f64> {
    #[cfg(all(feature = "std", any(target_feature = "fma", target_arch = "aarch64")))]
    return Some(_a.mul_add(_b, _c));
    #[cfg(not(all(feature = "std", any(target_feature = "fma", target_arch = "aarch64"))))]
    return None;
}

// Also compiled with neither feature, so that the error in `lib.rs` is the only one.
#[cfg(any(feature = "std", not(feature = "libm")))]
mod with_std {
    extern crate std;

    #[inline(always)]
    pub(crate) fn sqrtf(x: f32) -> f32 {
        x.sqrt()
    }

    #[inline(always)]
    pub(crate) fn sqrt(x: f64) -> f64 {
        x.sqrt()
    }

    #[inline]
    pub(crate) fn sincos(x: f64) -> (f64, f64) {
        x.sin_cos()
    }

    #[inline]
    pub(crate) fn atan2(y: f64, x: f64) -> f64 {
        y.atan2(x)
    }
}
