//! The arc onto the nearer end of a line. The two ends are 180° apart, so the choice between them
//! is made exactly.

use super::arc::{ArcMeasures, ShortestArc};
use super::formula::Formula;
use super::numeric::cold_path;
use super::numeric::exact_dot::is_obtuse;
use super::numeric::float::Float;
use super::numeric::vector::{Quaternion, Vector, scale};

/// The most that rounding can move d, as a part of n.
const D_ERROR: f64 = 2.0 * f64::EPSILON;

#[inline(always)]
pub(crate) fn arc<S: Float>(from: Vector, to: Vector) -> Quaternion {
    let measures = ShortestArc.measure::<S, f64>(from, to);
    let ArcMeasures { d, n, .. } = measures;

    // Reversing `to` negates c and d, and changes nothing else.
    let mut arc = ShortestArc.assemble::<S, f64>(ArcMeasures {
        d: d.abs(),
        ..measures
    });
    arc.v_factor = arc.v_factor.copysign(d);

    // Within its own rounding error of zero, d may have the wrong sign.
    arc.in_range &= d.abs() > D_ERROR * n;
    match arc.normalized::<S>() {
        Some(q) => q,
        None => cold_path(move || slow_path::<S>(from, to)),
    }
}

fn slow_path<S: Float>(from: Vector, to: Vector) -> Quaternion {
    let nearer_end = if is_obtuse(from, to) {
        scale(to, -1.0)
    } else {
        to
    };
    ShortestArc.unrounded::<S>(from, nearer_end)
}
