//! A step from one orientation toward another.
//!
//! As points in four dimensions, two orientations a and b are half as far apart as the rotation
//! between them is large. The part of b at right angles to a is a multiple of t = b |a|² − a (a ·
//! b). With r = |t| / |a|, the two are apart by the angle of the point (|a · b|, r), and a step of
//! φ the short way leads to a multiple of
//!
//! ```text
//! a r cos φ ± t sin φ,    with the sign of a · b.
//! ```
//!
//! When a and b are close, t is mostly rounding error, but then the step is shorter still, and
//! scales that error down.

use super::numeric::cold_path_one;
use super::numeric::direction::well_scaled;
use super::numeric::exact_dot::exact_dot;
use super::numeric::float::Float;
use super::numeric::trig::{SinCos, sin_cos};
use super::numeric::vector::{IDENTITY, Quaternion, add, dot, normalize_for, scale};
use super::quaternion::{normalize_if_needed, with_nonnegative_w};
use core::f64::consts::PI;

/// The rounding error in the angle between a and b. A goal that is further off by no more than this
/// is in reach.
const ANGLE_ERROR: f64 = 2.0 * f64::EPSILON;

#[inline(always)]
pub(crate) fn toward<S: Float>(current: Quaternion, goal: Quaternion, max: f64) -> Quaternion {
    if max.is_nan() || max <= 0.0 {
        return normalize_if_needed(current);
    }
    if max >= PI {
        return normalize_if_needed(goal);
    }

    let (a, a_squared) = well_scaled(current).unwrap_or((IDENTITY, 1.0));
    let (b, _) = well_scaled(goal).unwrap_or((IDENTITY, 1.0));
    let along = dot(a, b);
    let t = add(scale(b, a_squared), scale(a, -along));
    let r = (dot(t, t) / a_squared).square_root();

    let step = sin_cos::<S>(0.5 * max);
    if is_within_step(SinCos { sin: r, cos: along }, step) {
        return normalize_if_needed(goal);
    }

    // A half turn away, rounding could give `along` the sign of the long way round.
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

/// Whether a step covers the short way to a goal. `step` is the sine and cosine of half the step,
/// which is under a half turn. `apart` is a multiple of the same for the turn to the goal.
#[inline(always)]
pub(crate) fn is_within_step(apart: SinCos, step: SinCos) -> bool {
    apart.sin.abs() * step.cos <= apart.cos.abs() * (step.sin + ANGLE_ERROR)
}
