//! Helpers that call a slow path from a fast path.
//!
//! Each function only calls its closure, but it does so from a function that is `#[cold]` and never
//! inlined. The fast path then stays small, and keeps its values in registers.

/// Calls a slow path that returns a vector or a quaternion.
#[inline(always)]
pub(crate) fn cold_path<T: Copy, const N: usize>(slow_path: impl FnOnce() -> [T; N]) -> [T; N] {
    let nothing = [(); 3];
    cold_path_on(nothing, nothing, |_, _| slow_path())
}

/// Calls a slow path that returns a single value.
#[inline(always)]
pub(crate) fn cold_path_one<T: Copy>(slow_path: impl FnOnce() -> T) -> T {
    let [value] = cold_path(move || [slow_path()]);
    value
}

/// Like [`cold_path`], but passes two vectors to the slow path in registers. Values that a closure
/// captures are passed through memory, which makes the shortest formulas 3% slower.
#[inline(always)]
pub(crate) fn cold_path_on<S, T: Copy, const N: usize>(
    [ax, ay, az]: [S; 3],
    [bx, by, bz]: [S; 3],
    slow_path: impl FnOnce([S; 3], [S; 3]) -> [T; N],
) -> [T; N] {
    let result = out_of_line(slow_path, ax, ay, az, bx, by, bz);
    // Copy the result one component at a time. Otherwise the compiler would also pass the result of
    // the fast path through the memory of `result`.
    core::array::from_fn(|i| result[i])
}

#[cold]
#[inline(never)]
fn out_of_line<S, R>(
    slow_path: impl FnOnce([S; 3], [S; 3]) -> R,
    ax: S,
    ay: S,
    az: S,
    bx: S,
    by: S,
    bz: S,
) -> R {
    slow_path([ax, ay, az], [bx, by, bz])
}
