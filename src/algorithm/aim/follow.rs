//! An orientation q, turned by the [steady arc](super::steady) from its nose to a direction.
//!
//! **An ordinary turn** stays in the world's space. Write `forward` and the direction as the pure
//! quaternions f and t, and let n = |f| |t|. The nose is q f q⁻¹, and the arc from there to t is a
//! multiple of n − t (q f q⁻¹). So the arc after q is a multiple of
//!
//! ```text
//! n q − t q f,    of length 2 n |q| cos ½θ,
//! ```
//!
//! where θ is the arc's angle. That difference cancels only as θ nears 180°, which its own length
//! shows.
//!
//! **A large turn** is taken in the model's own space, where the cap is. Bringing the direction
//! into that space rounds it. At δ from the opposite of `forward`, the arc magnifies that error by
//! 2/δ, so near there the direction is brought over with twice the digits. Nearer still, even those
//! leave only noise for the arc's axis, so the cap has a least radius.

use super::steady::SteadyArc;
use crate::algorithm::arc::ArcMeasures;
use crate::algorithm::formula::Formula;
use crate::algorithm::numeric::cold_path;
use crate::algorithm::numeric::direction::well_scaled;
use crate::algorithm::numeric::double_double::DoubleDouble;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::vector::{
    IDENTITY, Quaternion, Vector, cross, dot, normalize_for, scale, subtract,
};
use crate::algorithm::quaternion::{
    inverse_rotate, multiply, normalize_if_needed, quaternion_times_vector,
    vector_times_quaternion, with_nonnegative_w,
};

/// The least cos² ½θ of an ordinary turn. For a result in `f64`, θ is up to 120°, where the
/// difference loses one bit. For one in `f32` it is up to 150°, which is just outside the widest
/// cap.
const fn min_half_cos_squared<S: Float>() -> f64 {
    if S::IS_F32 { 0.067 } else { 0.25 }
}

/// The cap's least radius. From there out, an error of a few u² turns the arc by about ε.
const fn min_cone_radius<S: Float>() -> f64 {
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
    match unnormalized::<S>(arc, forward, current, direction) {
        Some(turned) => with_nonnegative_w(normalize_for::<S, 4>(turned)),
        None => normalize_if_needed(current),
    }
}

/// A multiple of the result. `None` if `forward` or `direction` has no direction.
#[inline(always)]
pub(super) fn unnormalized<S: Float>(
    arc: &SteadyArc,
    forward: Vector,
    current: Quaternion,
    direction: Vector,
) -> Option<Quaternion> {
    let (forward, forward_squared) = well_scaled(forward)?;
    let (direction, direction_squared) = well_scaled(direction)?;
    let (q, q_squared) = well_scaled(current).unwrap_or((IDENTITY, 1.0));

    let n_squared = forward_squared * direction_squared;
    let tqf = vector_times_quaternion(direction, quaternion_times_vector(q, forward));
    let turned = subtract(scale(q, n_squared.square_root()), tqf);

    let min_squared_length = 4.0 * min_half_cos_squared::<S>() * n_squared * q_squared;
    if dot(turned, turned) > min_squared_length {
        Some(turned)
    } else {
        Some(large_turn::<S>(arc, forward, q, direction))
    }
}

/// A multiple of the result, for input of moderate length.
#[inline(always)]
fn large_turn<S: Float>(
    arc: &SteadyArc,
    forward: Vector,
    current: Quaternion,
    direction: Vector,
) -> Quaternion {
    let local_direction = inverse_rotate(current, direction);
    let mut measures = ArcMeasures::new(
        cross(forward, local_direction),
        dot(forward, local_direction),
    );
    if measures.d < -cos_near_opposite::<S>() * measures.n {
        let c = cold_path(move || precise_cross(forward, current, direction));
        measures = ArcMeasures::new(c, measures.d);
    }

    let turn = arc
        .with_cones_of_at_least(min_cone_radius::<S>())
        .assemble::<S, f64>(measures);
    // At moderate lengths, only a direction far inside the least cap could take the plain arc out
    // of range.
    debug_assert!(turn.in_range);
    multiply(current, turn.quaternion())
}

/// `forward` × the direction in the model's own space, with twice the digits.
fn precise_cross(forward: Vector, current: Quaternion, direction: Vector) -> Vector {
    let local_direction = inverse_rotate(
        current.map(DoubleDouble::from),
        direction.map(DoubleDouble::from),
    );
    cross(forward.map(DoubleDouble::from), local_direction).map(|component| component.high)
}
