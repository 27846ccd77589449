//! The way from a fast path to a slow one.
//!
//! Each function here just calls its closure, but out of line and marked as cold. The code around
//! the call then stays small, and keeps its numbers in registers.

/// For a slow path that gives a vector or a quaternion.
#[inline(always)]
pub(crate) fn cold_path<T: Copy, const N: usize>(slow_path: impl FnOnce() -> [T; N]) -> [T; N] {
    let nothing = [(); 3];
    cold_path_on(nothing, nothing, |_, _| slow_path())
}

/// For a slow path that gives one value.
#[inline(always)]
pub(crate) fn cold_path_one<T: Copy>(slow_path: impl FnOnce() -> T) -> T {
    let [value] = cold_path(move || [slow_path()]);
    value
}

/// [`cold_path`], with two vectors handed over in registers. What a closure captures goes through
/// memory, which costs the shortest formulas 3%.
#[inline(always)]
pub(crate) fn cold_path_on<S, T: Copy, const N: usize>(
    [ax, ay, az]: [S; 3],
    [bx, by, bz]: [S; 3],
    slow_path: impl FnOnce([S; 3], [S; 3]) -> [T; N],
) -> [T; N] {
    let result = out_of_line(slow_path, ax, ay, az, bx, by, bz);
    // It is copied a number at a time, or the fast path's result would have to pass through the
    // same memory.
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
