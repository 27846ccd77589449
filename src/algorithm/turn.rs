//! Rotates one orientation toward another, by at most a given angle.
//!
//! Treat the quaternions a (the current orientation) and b (the goal) as vectors in four
//! dimensions. The angle between these vectors is half of the angle of the rotation from a to b.
//!
//! The component of b perpendicular to a is proportional to t = b |a|² − a (a · b). Let
//! r = |t| / |a|. Along the shorter path, the angle between the vectors is atan2(r, |a · b|).
//! Moving by the angle φ along that path gives the unnormalized quaternion
//!
//! ```text
//! a r cos φ ± t sin φ,    where ± is the sign of a · b.
//! ```
//!
//! When a and b are close, t consists mostly of rounding error. This does no harm, because φ is
//! then even smaller than the angle between a and b, and the factor sin φ scales the error down.

use super::numeric::cold_path_one;
use super::numeric::direction::well_scaled;
use super::numeric::exact_dot::exact_dot;
use super::numeric::float::Float;
use super::numeric::trig::{SinCos, sin_cos};
use super::numeric::vector::{IDENTITY, Quaternion, add, dot, normalize_for, scale};
use super::quaternion::{normalize_if_needed, with_nonnegative_w};
use core::f64::consts::PI;

/// A bound on the rounding error in the angle between a and b. If the goal is beyond the step by no
/// more than this angle, the step is treated as reaching the goal.
const ANGLE_ERROR: f64 = 2.0 * f64::EPSILON;

#[inline(always)]
pub(crate) fn toward<S: Float>(current: Quaternion, goal: Quaternion, max: f64) -> Quaternion {
    if max.is_nan() || max <= 0.0 {
        return normalize_if_needed(current);
    }
    let Some((b, _)) = well_scaled(goal) else {
        return normalize_if_needed(current);
    };
    if max >= PI {
        return normalize_if_needed(goal);
    }

    let (a, a_squared) = well_scaled(current).unwrap_or((IDENTITY, 1.0));
    let along = dot(a, b);
    let t = add(scale(b, a_squared), scale(a, -along));
    let r = (dot(t, t) / a_squared).square_root();

    let step = sin_cos::<S>(0.5 * max);
    if is_within_step(SinCos { sin: r, cos: along }, step) {
        return normalize_if_needed(goal);
    }

    // If the goal is about a half turn away, rounding error could give `along` the wrong sign,
    // which would select the longer path. At exactly a half turn, the path toward b is taken, and
    // not the one toward −b.
    let with_true_sign = if along.abs() > 2.0 * ANGLE_ERROR * r {
        along
    } else {
        cold_path_one(move || exact_dot(a, b))
    };
    let stepped = add(
        scale(a, r * step.cos),
        scale(t, step.sin.copysign(with_true_sign)),
    );
    normalize_for::<S, 4>(with_nonnegative_w(stepped))
}

/// Returns true if a step is large enough to reach a goal along the shorter path.
///
/// `step` is the sine and cosine of half of the step angle, and the step angle must be less than π.
/// `apart` is proportional to the sine and cosine of half of the rotation angle to the goal.
#[inline(always)]
pub(crate) fn is_within_step(apart: SinCos, step: SinCos) -> bool {
    apart.sin.abs() * step.cos <= apart.cos.abs() * (step.sin + ANGLE_ERROR)
}
