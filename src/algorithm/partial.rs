//! A part of the [shortest arc](super::arc): a rotation about the same axis c, by a different
//! angle. The symbols c and d are defined in that module.
//!
//! The angle of the whole arc is θ = atan2(|c|, d). Limiting the angle to `max` does not require θ
//! itself, but only the sign of max − θ. That is the sign of sin(max − θ), which is proportional to
//! d sin max − |c| cos max.

use super::arc::{ArcMeasures, MAX_N, MIN_SQUARED_LENGTH, ShortestArc};
use super::axis_angle::{angle, from_half_angle, rotation};
use super::formula::Formula;
use super::numeric::cold_path;
use super::numeric::float::Float;
use super::numeric::trig::{atan2, sin_cos};
use super::numeric::vector::{IDENTITY, Quaternion, Vector, parts};
use core::f64::consts::PI;

/// If the fraction is below this limit, its product with an angle of at most π cannot overflow.
const MAX_FRACTION: f64 = 0.25 * f64::MAX;

/// The whole arc, which is the rotation about c by the angle atan2(|c|, d).
struct WholeArc {
    c: Vector,
    c_length: f64,
    d: f64,
}

impl WholeArc {
    /// Returns `None` if the two vectors are collinear, very large or very small. For all other
    /// input, the fast path of the shortest arc uses the same axis.
    #[inline(always)]
    fn new<S: Float>(from: Vector, to: Vector) -> Option<Self> {
        let ArcMeasures {
            c, c_squared, d, ..
        } = ShortestArc.measure::<S, f64>(from, to);
        let in_range = MIN_SQUARED_LENGTH < c_squared && c_squared + d * d < MAX_N * MAX_N;
        in_range.then(|| Self {
            c,
            c_length: c_squared.square_root(),
            d,
        })
    }
}

#[inline(always)]
pub(crate) fn scaled<S: Float>(from: Vector, to: Vector, fraction: f64) -> Quaternion {
    match WholeArc::new::<S>(from, to) {
        Some(WholeArc { c, c_length, d }) if fraction.abs() < MAX_FRACTION => {
            let half_angle = atan2::<S>(c_length, d) * (0.5 * fraction);
            from_half_angle::<S>(c, c_length, sin_cos::<S>(half_angle))
        }
        _ if !fraction.is_finite() => IDENTITY,
        _ => cold_path(move || scaled_slow_path::<S>(from, to, fraction)),
    }
}

fn scaled_slow_path<S: Float>(from: Vector, to: Vector, fraction: f64) -> Quaternion {
    let arc = ShortestArc.unrounded::<S>(from, to);
    let (axis, _) = parts(arc);
    let scaled_angle = (angle::<f64>(arc) * fraction).clamp(f64::MIN, f64::MAX);
    rotation::<S>(axis, scaled_angle)
}

#[inline(always)]
pub(crate) fn limited<S: Float>(from: Vector, to: Vector, max: f64) -> Quaternion {
    if max.is_nan() || max <= 0.0 {
        return IDENTITY;
    }
    let Some(WholeArc { c, c_length, d }) = WholeArc::new::<S>(from, to) else {
        return cold_path(move || limited_slow_path::<S>(from, to, max));
    };

    if max < PI {
        let half = sin_cos::<S>(0.5 * max);
        let sin_max = 2.0 * half.sin * half.cos;
        let cos_max = (half.cos - half.sin) * (half.cos + half.sin);
        let exceeds_max = d * sin_max < c_length * cos_max;
        if exceeds_max {
            return from_half_angle::<S>(c, c_length, half);
        }
    }
    ShortestArc.unrounded::<S>(from, to)
}

fn limited_slow_path<S: Float>(from: Vector, to: Vector, max: f64) -> Quaternion {
    let arc = ShortestArc.unrounded::<S>(from, to);
    if angle::<f64>(arc) <= max {
        return arc;
    }
    let (axis, _) = parts(arc);
    rotation::<S>(axis, max)
}
