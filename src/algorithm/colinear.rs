//! The shortest rotation from `from` onto either `to` or −`to`, whichever is nearer.
//!
//! The two targets are 180° apart, so a wrong choice would be a large error. The choice therefore
//! uses the exact sign of the dot product. The symbols c, d and n are defined in
//! [`arc`](super::arc).

use super::arc::{ArcMeasures, ShortestArc};
use super::formula::Formula;
use super::numeric::cold_path;
use super::numeric::exact_dot::is_obtuse;
use super::numeric::float::Float;
use super::numeric::vector::{Quaternion, Vector, scale};

/// A bound on the rounding error of d, relative to n.
const D_ERROR: f64 = 2.0 * f64::EPSILON;

#[inline(always)]
pub(crate) fn arc<S: Float>(from: Vector, to: Vector) -> Quaternion {
    let measures = ShortestArc.measure::<S, f64>(from, to);
    let ArcMeasures { d, n, .. } = measures;

    // Negating `to` negates c and d, and does not change n.
    let mut arc = ShortestArc.assemble::<S, f64>(ArcMeasures {
        d: d.abs(),
        ..measures
    });
    arc.v_factor = arc.v_factor.copysign(d);

    // If |d| is smaller than its rounding error, d may have the wrong sign.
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
