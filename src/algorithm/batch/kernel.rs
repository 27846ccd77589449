//! Running a piece of work on the best lanes that the processor has.

use crate::algorithm::numeric::lanes::Register;
#[cfg(feature = "simd")]
use crate::algorithm::numeric::simd_lanes::SimdLanes;

/// Work that can be done on any number of lanes. It would be a closure, if those could be generic.
pub(crate) trait Kernel {
    type Output;

    /// `zero` is a register of the kind to work on.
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
