//! Runtime dispatch to the best SIMD level that the processor supports.

use crate::algorithm::numeric::lanes::Register;
#[cfg(feature = "simd")]
use crate::algorithm::numeric::simd_lanes::SimdLanes;

/// A computation that is generic over the SIMD register type. It is a trait because a closure
/// cannot be generic.
pub(crate) trait Kernel {
    type Output;

    /// `zero` is a register of zeros. It selects the register type.
    fn run<L: Register>(self, zero: L) -> Self::Output;
}

#[cfg(feature = "simd")]
#[inline]
pub(crate) fn run_on_best_lanes<K: Kernel>(kernel: K) -> K::Output {
    let level = fearless_simd::Level::new();
    fearless_simd::dispatch!(level, simd => kernel.run(SimdLanes::zero(simd)))
}

#[cfg(not(feature = "simd"))]
#[inline]
pub(crate) fn run_on_best_lanes<K: Kernel>(kernel: K) -> K::Output {
    kernel.run(0.0)
}

/// Runs `kernel` with scalar `f64`, compiled for AVX2 if the processor supports it.
///
/// This avoids AVX-512. With AVX-512, the compiler loads the fields of the caller's structs with
/// gather instructions, which can be slower than plain loads.
#[inline]
pub(crate) fn run_without_gathers<K: Kernel>(kernel: K) -> K::Output {
    #[cfg(all(feature = "simd", any(target_arch = "x86", target_arch = "x86_64")))]
    if let Some(avx2) = fearless_simd::Level::new().as_avx2() {
        return fearless_simd::Simd::vectorize(
            avx2,
            #[inline(always)]
            || kernel.run(0.0),
        );
    }
    kernel.run(0.0)
}
