//! The rotation that maps +Z onto a direction, and +Y as close to `up` as possible. It is computed
//! as a twist about Z, followed by the shortest arc.
//!
//! The [shortest arc](super::arc) from +Z to the direction is the unnormalized quaternion
//! (−y, x, 0, w). Here x and y are the components of the direction multiplied by p, and both p and
//! w are defined in [`arc`](super::arc).
//!
//! The twist must make the whole rotation map +X onto side = up × direction. Applying the inverse
//! of the arc to `side` gives a vector in the XY plane, which is proportional to
//!
//! ```text
//! (cos, sin) = (w side.x − x side.z,  w side.y − y side.z),    of length w |side|.
//! ```
//!
//! The angle of the twist is the angle of this vector. A second shortest arc could not replace the
//! twist. At 180°, that arc would choose an arbitrary axis, and +Z would no longer map onto the
//! direction.

use super::arc::{ShortestArc, p_and_w};
use super::formula::{Formula, Unnormalized};
use super::numeric::direction::{normal, rescale};
use super::numeric::float::{Float, power_of_two};
use super::numeric::lanes::Lanes;
use super::numeric::product::{accurate_cross, dot_of};
use super::numeric::trig::{SinCos, half_angle};
use super::numeric::vector::{Quaternion, Vector, Z, dot, parts, scale};

/// The limits on the squared length of the unnormalized quaternion. For `f32` input, these two
/// limits detect every overflow and underflow in `f64`.
const MIN_SQUARED_LENGTH: f64 = power_of_two(-500);
const MAX_SQUARED_LENGTH: f64 = power_of_two(1000);

/// The limit on |direction|² + |side|² for `f64` input. Without it, a huge factor could hide that
/// another factor has underflowed.
const MAX_SUM_OF_SQUARES: f64 = power_of_two(100);

/// The [`Formula`] of `look_at`.
#[derive(Clone, Copy)]
pub(crate) struct LookAt;

#[derive(Clone, Copy)]
pub(crate) struct LookAtMeasures<L> {
    direction: Vector<L>,
    /// The length of `direction`, which is the n of the arc from +Z.
    n: L,
    side: Vector<L>,
    side_length: L,
    /// |direction|² + |side|².
    sum_of_squares: L,
}

impl<L: Lanes> LookAtMeasures<L> {
    #[inline(always)]
    fn new<S: Float>(direction: Vector<L>, side: Vector<L>) -> Self {
        let direction_squared = dot_of::<S, L, _>(direction, direction);
        let side_squared = dot(side, side);
        Self {
            direction,
            n: direction_squared.sqrt(),
            side,
            side_length: side_squared.sqrt(),
            sum_of_squares: direction_squared + side_squared,
        }
    }
}

impl Formula for LookAt {
    type Measures<L: Lanes> = LookAtMeasures<L>;

    #[inline(always)]
    fn measure<S: Float, L: Lanes>(self, direction: Vector<L>, up: Vector<L>) -> LookAtMeasures<L> {
        LookAtMeasures::new::<S>(direction, accurate_cross::<S, L>(up, direction))
    }

    /// For `f32`, `radius` and `squared_length` are computed from closed forms, which have a lower
    /// latency. For `f64`, those forms would not be accurate enough.
    #[inline(always)]
    fn assemble<S: Float, L: Lanes>(self, measures: LookAtMeasures<L>) -> Unnormalized<L> {
        let n = measures.n;

        // The arc, (−y, x, 0, w).
        let [x, y, z] = measures.direction;
        let c_squared = dot_of::<S, L, _>([x, y], [x, y]);
        let (p, w) = p_and_w(c_squared, z, n);
        let x = x * p;
        let y = y * p;

        // The twist, (0, 0, half.sin, half.cos).
        let [side_x, side_y, side_z] = measures.side;
        let cos = w * side_x - x * side_z;
        let sin = w * side_y - y * side_z;
        let radius = if S::IS_F32 {
            w * measures.side_length
        } else {
            (cos * cos + sin * sin).sqrt()
        };
        let half = half_angle(SinCos { sin, cos }, radius);

        // The product arc · twist, which applies the twist first.
        let q = [
            x * half.sin - y * half.cos,
            x * half.cos + y * half.sin,
            w * half.sin,
            w * half.cos,
        ];
        let squared_length = if S::IS_F32 {
            // The squared length of the arc is 2 n p w, and the squared length of the twist is
            // 2 radius (radius + |cos|).
            n * n.splat(4.0) * p * w * radius * (radius + cos.abs())
        } else {
            dot(q, q)
        };

        let is_small_enough = if S::IS_F32 {
            squared_length.less_than(n.splat(MAX_SQUARED_LENGTH))
        } else {
            measures
                .sum_of_squares
                .less_than(n.splat(MAX_SUM_OF_SQUARES))
        };
        let is_large_enough = n.splat(MIN_SQUARED_LENGTH).less_than(squared_length);

        let (v, w) = parts(q);
        Unnormalized {
            v,
            v_factor: n.splat(1.0),
            w,
            squared_length,
            in_range: is_small_enough & is_large_enough,
        }
    }

    #[inline]
    fn slow_path<S: Float>(self, direction: Vector, up: Vector) -> Quaternion {
        frame::<S>(direction, up).unwrap_or_else(|| ShortestArc.unrounded::<S>(Z, direction))
    }
}

/// Returns the rotation for vectors of any length. Returns `None` if `direction` and `up` do not
/// span a plane.
#[inline]
pub(crate) fn frame<S: Float>(direction: Vector, up: Vector) -> Option<Quaternion> {
    let side = normal::<S>(up, direction)?;
    Some(frame_with_side::<S>(rescale(direction)?, side))
}

/// Returns the rotation that maps +Z onto `direction`, and +X onto `side`. The two vectors must be
/// perpendicular, and each must be normalized or [rescaled](rescale).
#[inline]
pub(crate) fn frame_with_side<S: Float>(direction: Vector, side: Vector) -> Quaternion {
    // The unnormalized arc is zero for the direction −Z. So if the direction has a negative z,
    // negate both the direction and `side` first.
    let [_, _, ahead] = direction;
    let facing = 1.0_f64.copysign(ahead);
    let measures = LookAtMeasures::new::<S>(scale(direction, facing), scale(side, facing));
    let q = LookAt
        .assemble::<S, f64>(measures)
        .start_normalizing::<S>()
        .finish();
    if facing > 0.0 {
        return q;
    }

    // A half turn about the local Y axis undoes both negations. This choice of sign, like that of
    // `facing`, is the exception that `numeric::signed_zero` describes.
    let [x, y, z, w] = q;
    scale([z, -w, -x, y], 1.0_f64.copysign(y))
}
