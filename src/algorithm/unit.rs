//! The arc between unit vectors, in the caller's own precision.
//!
//! With h = from + to, the rotation is (from × h, ½|h|²) / |h|. The sum is exact where it is small,
//! and then at right angles to `from`, so neither part cancels near 180°. Lengths that differ by δ
//! add only ½δ² to the second part, which turns the result by δ²/|h|. Below |h| = 45 ε, where that
//! would start to show, the general arc takes over.

use super::arc::ShortestArc;
use super::formula::Formula;
use super::numeric::cold_path_on;
use super::numeric::float::Float;
use super::numeric::vector::{Quaternion, Vector, add, cross, dot, quaternion, scale};
use super::quaternion::LENGTH_TOLERANCE;

/// |h|² is between these when the angle is more than about 2° from both 180° and 0°.
const MIN_ORDINARY: f64 = 0.001;
const MAX_ORDINARY: f64 = 3.999;

/// An h that is shorter than about this many ε is more δ than angle.
const MIN_H_IN_EPSILONS: f64 = 32.0;

#[inline(always)]
#[cfg_attr(debug_assertions, track_caller)]
pub(crate) fn arc<S: Float>(from: Vector<S>, to: Vector<S>) -> Quaternion<S> {
    debug_assert_unit(from, "from");
    debug_assert_unit(to, "to");

    let h = add(from, to);
    let h_squared = dot(h, h);
    let c = cross(from, h);
    if S::from_wide(MIN_ORDINARY) < h_squared && h_squared < S::from_wide(MAX_ORDINARY) {
        let length = h_squared.square_root();
        return quaternion(
            scale(c, S::from_wide(1.0) / length),
            length * S::from_wide(0.5),
        );
    }

    // Near one line, δ shows in |h|. Dividing by the true length hides it, and makes the identity
    // exact. That length squared should be 2w. If it is under w, or lost in the noise, the general
    // arc takes over.
    let w = h_squared * S::from_wide(0.5);
    let length_squared = dot(c, c) + w * w;
    let min_h = MIN_H_IN_EPSILONS * S::EPS;
    if length_squared > w + S::from_wide(min_h * min_h) {
        let length = length_squared.square_root();
        return quaternion(c, w).map(|component| component / length);
    }
    cold_path_on(from, to, |from, to| ShortestArc.single(from, to))
}

#[inline(always)]
#[cfg_attr(debug_assertions, track_caller)]
fn debug_assert_unit<S: Float>(v: Vector<S>, argument: &str) {
    let squared = dot(v, v).to_wide();
    debug_assert!(
        (squared - 1.0).abs() <= LENGTH_TOLERANCE,
        "`rotation_arc_unit` needs unit vectors, but `{argument}` has squared length {squared}; \
         `rotation_arc` takes any length"
    );
}
