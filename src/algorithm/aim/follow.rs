//! Rotates an orientation q by the [steady arc](super::steady), so that its forward axis points
//! along a given direction.
//!
//! **An ordinary rotation** is computed in world space. Write `forward` and the direction as the
//! pure quaternions f and t, and let n = |f| |t|. The forward axis in world space is q f q⁻¹. The
//! shortest arc from that axis to t is the unnormalized quaternion n − t (q f q⁻¹). Multiplying
//! this arc by q gives the result, as the unnormalized quaternion
//!
//! ```text
//! n q − t q f,    of length 2 n |q| cos ½θ,
//! ```
//!
//! where θ is the angle of the arc. This difference suffers from cancellation only as θ approaches
//! 180°, and the length of the result detects that case.
//!
//! **A large rotation** is computed in the local space of the model, where the tolerance cone is
//! defined. Transforming the direction into local space adds rounding error. If the direction is at
//! the angle δ from −`forward`, the arc magnifies that error by 2/δ. So for a small δ, the
//! direction is transformed in double-double precision. For an extremely small δ, even that
//! precision leaves only rounding error in the axis of the arc. Therefore the tolerance cone has a
//! minimum radius.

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

/// Returns the smallest cos² ½θ for which the formula in world space is used. For `f64`, this
/// allows θ up to 120°, where the difference loses one bit of precision. For `f32`, it allows θ up
/// to 150°, which is just outside the widest tolerance cone.
const fn min_half_cos_squared<S: Float>() -> f64 {
    if S::IS_F32 { 0.067 } else { 0.25 }
}

/// Returns the minimum radius of the tolerance cone behind the model. Outside this radius, an error
/// of a few u² in the direction changes the arc by at most about ε.
const fn min_reversal_cone_radius<S: Float>() -> f64 {
    const IN_F64: f64 = 1e-15;
    IN_F64 * f64::EPSILON / S::EPS
}

/// Returns the cosine of the angle δ below which `f64` is not precise enough, and double-double
/// precision is used. This angle is 1.4e-5 rad for a result in `f32`, and 37° for a result in
/// `f64`.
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
        Some(turned) => turned.normalized::<S>(),
        None => normalize_if_needed(current),
    }
}

/// The result of [`follow`], before it is normalized.
pub(super) struct Turned {
    pub(super) orientation: Quaternion,
    /// True if the direction was in the tolerance cone behind the model.
    pub(super) is_reversal: bool,
}

impl Turned {
    #[inline(always)]
    pub(super) fn normalized<S: Float>(self) -> Quaternion {
        with_nonnegative_w(normalize_for::<S, 4>(self.orientation))
    }
}

/// Returns `None` if `forward` or `direction` is zero or not finite.
#[inline(always)]
pub(super) fn unnormalized<S: Float>(
    arc: &SteadyArc,
    forward: Vector,
    current: Quaternion,
    direction: Vector,
) -> Option<Turned> {
    let (forward, forward_squared) = well_scaled(forward)?;
    let (direction, direction_squared) = well_scaled(direction)?;
    let (q, q_squared) = well_scaled(current).unwrap_or((IDENTITY, 1.0));

    let n_squared = forward_squared * direction_squared;
    let tqf = vector_times_quaternion(direction, quaternion_times_vector(q, forward));
    let turned = subtract(scale(q, n_squared.square_root()), tqf);

    let min_squared_length = 4.0 * min_half_cos_squared::<S>() * n_squared * q_squared;
    if dot(turned, turned) > min_squared_length {
        Some(Turned {
            orientation: turned,
            is_reversal: false,
        })
    } else {
        Some(large_rotation::<S>(arc, forward, q, direction))
    }
}

/// Computes the unnormalized result in local space. The arguments must be
/// [well scaled](well_scaled).
#[inline(always)]
fn large_rotation<S: Float>(
    arc: &SteadyArc,
    forward: Vector,
    current: Quaternion,
    direction: Vector,
) -> Turned {
    let local_direction = inverse_rotate(current, direction);
    let mut measures = ArcMeasures::new(
        cross(forward, local_direction),
        dot(forward, local_direction),
    );
    if measures.d < -cos_near_opposite::<S>() * measures.n {
        let c = cold_path(move || double_double_cross(forward, current, direction));
        measures = ArcMeasures::new(c, measures.d);
    }

    let arc = arc.with_cones_of_at_least(min_reversal_cone_radius::<S>());
    let turn = arc.assemble::<S, f64>(measures);
    // For well-scaled input, the shortest arc is out of range only for a direction far inside the
    // smallest tolerance cone, and there the shortest arc is not used.
    debug_assert!(turn.in_range);
    Turned {
        orientation: multiply(current, turn.quaternion()),
        is_reversal: arc.is_in_opposite_cone(measures),
    }
}

/// Transforms `direction` into local space, and returns `forward` × that vector. It computes in
/// double-double precision.
fn double_double_cross(forward: Vector, current: Quaternion, direction: Vector) -> Vector {
    let local_direction = inverse_rotate(
        current.map(DoubleDouble::from),
        direction.map(DoubleDouble::from),
    );
    cross(forward.map(DoubleDouble::from), local_direction).map(|component| component.high)
}
