//! The shortest arc between unit vectors, computed in the caller's precision `S`.
//!
//! Let h = from + to. The rotation is the quaternion (from × h, ½|h|²) / |h|. Near 180°, h is
//! small. The addition is then exact, and h is perpendicular to `from`, so neither part of the
//! quaternion suffers from cancellation.
//!
//! The input is normalized only within rounding error. If the two lengths differ by δ, the scalar
//! part ½|h|² is too large by only ½δ², which changes the rotation by the angle δ²/|h|. That error
//! becomes significant below |h| = 45 ε, so the general [`arc`](super::arc) is used there.

use super::arc::ShortestArc;
use super::formula::Formula;
use super::numeric::cold_path_on;
use super::numeric::float::Float;
use super::numeric::vector::{Quaternion, Vector, add, cross, dot, quaternion, scale};
use super::quaternion::LENGTH_TOLERANCE;

/// |h|² is between these two limits if the angle is more than about 2° from both 180° and 0°.
const MIN_ORDINARY: f64 = 0.001;
const MAX_ORDINARY: f64 = 3.999;

/// If h is shorter than about this many ε, it results more from the length difference δ than from
/// the angle.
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

    // For nearly collinear vectors, δ has a visible effect on |h|. So divide by the actual length
    // of the quaternion instead, which removes that effect and makes the identity exact. The actual
    // squared length should be 2w. Use the general arc if it is below w, or if it is as small as
    // the rounding error.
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
