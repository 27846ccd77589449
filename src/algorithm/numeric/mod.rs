//! Floats, lanes, vectors, exact products, rescaling and trigonometry. Nothing here knows a rotation.

pub(crate) mod components;
pub(crate) mod direction;
pub(crate) mod double;
pub(crate) mod eigen;
pub(crate) mod exact_dot;
pub(crate) mod float;
pub(crate) mod hardware;
pub(crate) mod lanes;
pub(crate) mod product;
pub(crate) mod trig;
pub(crate) mod vector;
#[cfg(feature = "simd")]
pub(crate) mod wide;

/// Runs `rare` out of line, so that the code around the call stays small and keeps its numbers in registers.
#[inline(always)]
pub(crate) fn seldom<const N: usize>(rare: impl FnOnce() -> [f64; N]) -> [f64; N] {
    #[cold]
    #[inline(never)]
    fn out_of_line<R>(rare: impl FnOnce() -> R) -> R {
        rare()
    }
    let result = out_of_line(rare);
    // Copied a number at a time, or the usual result would have to pass through the same memory.
    core::array::from_fn(|i| result[i])
}
