//! The arc onto the nearer end of a line. The two ends are 180° apart, so the choice between them
//! is made exactly.

use super::arc::{Measures, ShortestArc};
use super::formula::Formula;
use super::numeric::exact_dot::is_obtuse;
use super::numeric::float::Float;
use super::numeric::seldom;
use super::numeric::vector::{Quaternion, Vector, scale};

#[inline(always)]
pub(crate) fn arc<S: Float>(from: Vector, to: Vector) -> Quaternion {
    // Reversing `to` negates c and d, and changes nothing else.
    let measures @ Measures { d, n, .. } = ShortestArc.measure::<S, f64>(from, to);
    let mut arc = ShortestArc.assemble::<S, f64>(Measures {
        d: d.abs(),
        ..measures
    });
    arc.weight = arc.weight.copysign(d);
    // Within its own rounding error of zero, d may have the wrong sign.
    arc.in_range &= d.abs() > 2.0 * f64::EPSILON * n;
    let careful = move || {
        ShortestArc.unrounded::<S>(
            from,
            if is_obtuse(from, to) {
                scale(to, -1.0)
            } else {
                to
            },
        )
    };
    arc.unit::<S>().unwrap_or_else(|| seldom(careful))
}
