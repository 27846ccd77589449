//! Floats, lanes, vectors, exact products, rescaling and trigonometry. Nothing here knows a
//! rotation.

pub(crate) mod components;
pub(crate) mod direction;
pub(crate) mod double;
pub(crate) mod eigen;
pub(crate) mod exact_dot;
pub(crate) mod float;
pub(crate) mod hardware;
pub(crate) mod lanes;
pub(crate) mod product;
#[cfg(feature = "simd")]
pub(crate) mod simd_lanes;
pub(crate) mod trig;
pub(crate) mod vector;

/// Runs `rare` out of line, so that the code around the call stays small and keeps its numbers in
/// registers.
#[inline(always)]
pub(crate) fn seldom<T: Copy, const N: usize>(rare: impl FnOnce() -> [T; N]) -> [T; N] {
    seldom_on([(); 3], [(); 3], |_, _| rare())
}

/// [`seldom`], with two vectors handed over in registers. For the shortest formulas, what a closure
/// captures costs 3%.
#[inline(always)]
pub(crate) fn seldom_on<S, T: Copy, const N: usize>(
    [ax, ay, az]: [S; 3],
    [bx, by, bz]: [S; 3],
    rare: impl FnOnce([S; 3], [S; 3]) -> [T; N],
) -> [T; N] {
    #[cold]
    #[inline(never)]
    fn out_of_line<S, R>(
        rare: impl FnOnce([S; 3], [S; 3]) -> R,
        ax: S,
        ay: S,
        az: S,
        bx: S,
        by: S,
        bz: S,
    ) -> R {
        rare([ax, ay, az], [bx, by, bz])
    }
    let result = out_of_line(rare, ax, ay, az, bx, by, bz);
    // Copied a number at a time, or the usual result would have to pass through the same memory.
    core::array::from_fn(|i| result[i])
}
