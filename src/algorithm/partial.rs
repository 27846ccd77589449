//! Part of an [arc](super::arc): the same axis c, and another angle.
//!
//! The whole angle θ is that of the point (d, |c|). A limit needs only its sign against θ, which is
//! that of sin(max − θ), a multiple of d sin max − |c| cos max.

use super::arc::{MAX_N, MIN_SQUARED_LENGTH, Measures, ShortestArc};
use super::axis_angle::{angle, rotation, turn};
use super::formula::Formula;
use super::numeric::float::Float;
use super::numeric::seldom;
use super::numeric::trig::{atan2, sin_cos};
use super::numeric::vector::{IDENTITY, Quaternion, Vector, parts};
use core::f64::consts::PI;

/// c, |c| and d, unless the two are on one line, or of extreme size. Within these limits, the arc
/// takes the same axis.
#[inline(always)]
fn measure<S: Float>(from: Vector, to: Vector) -> Option<(Vector, f64, f64)> {
    let Measures {
        c, c_squared, d, ..
    } = ShortestArc.measure::<S, f64>(from, to);
    let in_range = MIN_SQUARED_LENGTH < c_squared && c_squared + d * d < MAX_N * MAX_N;
    in_range.then(|| (c, c_squared.square_root(), d))
}

#[inline(always)]
pub(crate) fn scaled<S: Float>(from: Vector, to: Vector, fraction: f64) -> Quaternion {
    match measure::<S>(from, to) {
        Some((c, c_length, d)) if fraction.abs() < 0.25 * f64::MAX => turn::<S>(
            c,
            c_length,
            sin_cos::<S>(atan2::<S>(c_length, d) * (0.5 * fraction)),
        ),
        _ if !fraction.is_finite() => IDENTITY,
        _ => seldom(move || {
            let arc = ShortestArc.unrounded::<S>(from, to);
            rotation::<S>(
                parts(arc).0,
                (angle::<f64>(arc) * fraction).clamp(f64::MIN, f64::MAX),
            )
        }),
    }
}

#[inline(always)]
pub(crate) fn limited<S: Float>(from: Vector, to: Vector, max: f64) -> Quaternion {
    if max.is_nan() || max <= 0.0 {
        return IDENTITY;
    }
    let Some((c, c_length, d)) = measure::<S>(from, to) else {
        return seldom(move || {
            let arc = ShortestArc.unrounded::<S>(from, to);
            if angle::<f64>(arc) <= max {
                arc
            } else {
                rotation::<S>(parts(arc).0, max)
            }
        });
    };
    if max < PI {
        let half @ (sin, cos) = sin_cos::<S>(0.5 * max);
        if d * (2.0 * sin * cos) < c_length * ((cos - sin) * (cos + sin)) {
            return turn::<S>(c, c_length, half);
        }
    }
    ShortestArc.unrounded::<S>(from, to)
}
