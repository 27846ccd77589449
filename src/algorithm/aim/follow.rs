//! The [steady arc](super::steady), taken in the model's own space, after the orientation that the
//! model has.
//!
//! Bringing the direction into that space rounds it. At δ from the opposite of `forward`, the arc
//! magnifies that error by 2/δ, so near there the direction is brought over with twice the digits.
//! Nearer still, even those leave only noise for the arc's axis, so the cap has a least radius.

use super::steady::SteadyArc;
use crate::algorithm::arc::Measures;
use crate::algorithm::formula::Formula;
use crate::algorithm::numeric::direction::moderate;
use crate::algorithm::numeric::double::Double;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::seldom;
use crate::algorithm::numeric::vector::{IDENTITY, Quaternion, Vector, cross, dot, normalize_for};
use crate::algorithm::quaternion::{as_given, multiply, short_way, unrotate};

/// From here out, an error of a few u² turns the arc by about ε of `f64`. For `f32` it may be that
/// much nearer.
const LEAST_CAP: f64 = 1e-15;

#[inline(always)]
pub(crate) fn follow<S: Float>(
    arc: &SteadyArc,
    forward: Vector,
    current: Quaternion,
    direction: Vector,
) -> Quaternion {
    let (Some((forward, _)), Some((direction, _))) = (moderate(forward), moderate(direction))
    else {
        return as_given(current);
    };
    let q = moderate(current).map_or(IDENTITY, |(q, _)| q);
    let local = unrotate(q, direction);
    let mut measures = Measures::new(cross(forward, local), dot(forward, local));
    // The cosine of the δ from which f64's digits are too few.
    let near = if S::IS_F32 { 1.0 - 1e-10 } else { 0.8 };
    if measures.d < -near * measures.n {
        measures = Measures::new(
            seldom(move || precise_cross(forward, q, direction)),
            measures.d,
        );
    }
    // At these sizes, only opposite directions are out of range.
    let turn = arc
        .at_least(LEAST_CAP * f64::EPSILON / S::EPS)
        .assemble::<S, f64>(measures);
    let turn = if turn.in_range {
        turn
    } else {
        arc.about_face(measures)
    };
    normalize_for::<S, 4>(short_way(multiply(q, turn.quaternion())))
}

fn precise_cross(forward: Vector, q: Quaternion, direction: Vector) -> Vector {
    cross(
        forward.map(Double::from),
        unrotate(q.map(Double::from), direction.map(Double::from)),
    )
    .map(|x| x.high)
}
