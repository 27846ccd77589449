//! The [steady arc](super::steady), taken in the model's own space, after the orientation that the
//! model has.
//!
//! Bringing the direction into that space rounds it. At δ from the opposite of `forward`, the arc
//! magnifies that error by 2/δ, so near there the direction is brought over with twice the digits.
//! Nearer still, even those leave only noise for the arc's axis, so the cap has a least radius.

use super::steady::SteadyArc;
use crate::algorithm::arc::ArcMeasures;
use crate::algorithm::formula::Formula;
use crate::algorithm::numeric::direction::moderate;
use crate::algorithm::numeric::double::Double;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::seldom;
use crate::algorithm::numeric::vector::{IDENTITY, Quaternion, Vector, cross, dot, normalize_for};
use crate::algorithm::quaternion::{as_given, multiply, short_way, unrotate};

/// The cap's least radius. From there out, an error of a few u² turns the arc by about ε.
const fn least_cap<S: Float>() -> f64 {
    const IN_F64: f64 = 1e-15;
    IN_F64 * f64::EPSILON / S::EPS
}

/// The cosine of the δ within which the digits of `f64` are too few: δ is 1.4e-5 rad for a result
/// in `f32`, and 37° for one in `f64`.
const fn cos_near_opposite<S: Float>() -> f64 {
    if S::IS_F32 { 1.0 - 1e-10 } else { 0.8 }
}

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
    let (current, _) = moderate(current).unwrap_or((IDENTITY, 1.0));

    let local_direction = unrotate(current, direction);
    let mut measures = ArcMeasures::new(
        cross(forward, local_direction),
        dot(forward, local_direction),
    );
    if measures.d < -cos_near_opposite::<S>() * measures.n {
        let c = seldom(move || precise_cross(forward, current, direction));
        measures = ArcMeasures::new(c, measures.d);
    }

    let turn = arc
        .with_caps_of_at_least(least_cap::<S>())
        .assemble::<S, f64>(measures);
    // At moderate lengths, only a direction far inside the least cap could take the plain arc out
    // of range.
    debug_assert!(turn.in_range);
    normalize_for::<S, 4>(short_way(multiply(current, turn.quaternion())))
}

/// `forward` × the direction in the model's own space, with twice the digits.
fn precise_cross(forward: Vector, current: Quaternion, direction: Vector) -> Vector {
    let local_direction = unrotate(current.map(Double::from), direction.map(Double::from));
    cross(forward.map(Double::from), local_direction).map(|component| component.high)
}
