//! The rotation that takes +Z to a direction, and +Y as near to `up` as it can be: an arc, and a twist.
//!
//! For a direction (x, y, z) of length n with z ≥ 0, the [arc](super::arc) from +Z is a multiple of (−y, x, 0, p),
//! with p = n + z. What is left is to bring +X onto side = up × direction. Undoing the arc takes `side` into the
//! XY plane, to a multiple of
//!
//! ```text
//! (cos, sin) = (p side.x − x side.z,  p side.y − y side.z),    of length p |side|,
//! ```
//!
//! and the twist is by that angle about Z. It cannot be a second general arc: at 180° that would choose its own
//! axis, and lose the direction.
//!
//! For z < 0 the problem is first turned half way about Y, and the answer turned back, so p never cancels.

use super::arc::Arc;
use super::direction::{normal, require, rescale};
use super::float::{Float, narrow, power_of_two, widen};
use super::formula::{Draft, Formula};
use super::lanes::Lanes;
use super::product::accurate_cross;
use super::vector::{Quaternion, Vector, Z, choose, dot};
use crate::Error;

/// Below this n + |side|, nothing overflows.
const MAX_LENGTHS: f64 = power_of_two(125);
/// Above this squared length of the draft, and with the lengths in range, no square has underflowed.
const MIN_RADICAND: f64 = power_of_two(-400);

pub(crate) struct LookAt;

#[derive(Clone, Copy)]
pub(crate) struct Measures<L> {
    direction: Vector<L>,
    n: L,
    side: Vector<L>,
    side_length: L,
}

impl<L: Lanes> Measures<L> {
    #[inline(always)]
    fn new(direction: Vector<L>, side: Vector<L>) -> Self {
        Self { direction, n: dot(direction, direction).sqrt(), side, side_length: dot(side, side).sqrt() }
    }
}

impl Formula for LookAt {
    type Measures<L: Lanes> = Measures<L>;

    #[inline(always)]
    fn measure<S: Float, L: Lanes>(direction: Vector<L>, up: Vector<L>) -> Measures<L> {
        Measures::new(direction, accurate_cross::<S, L>(up, direction))
    }

    #[inline(always)]
    fn assemble<S: Float, L: Lanes>(Measures { direction: [x, y, z], n, side, side_length }: Measures<L>) -> Draft<L> {
        let (zero, one) = (n.constant(0.0), n.constant(1.0));
        let facing = one.copysign(z);
        let (x, p) = (x * facing, n + z.abs());
        let side = [side[0] * facing, side[1], side[2] * facing];

        let (t, w) = half_angle(p * side[0] - x * side[2], p * side[1] - y * side[2], p * side_length);
        let q = [x * t - y * w, x * w + y * t, p * t, p * w]; // (−y, x, 0, p) times (0, 0, t, w)
        let radicand = (q[0] * q[0] + q[2] * q[2]) + (q[1] * q[1] + q[3] * q[3]);
        let q = choose(facing.below(zero), [q[2], q[3], -q[0], -q[1]], q);

        let factor = (one / radicand).sqrt().copysign(q[3]);
        let in_range = (n + side_length).below(n.constant(MAX_LENGTHS)) & n.constant(MIN_RADICAND).below(radicand);
        Draft::new::<S>(q, factor, (q[3] * q[3]).below(radicand), in_range)
    }

    fn careful<S: Float>(direction: Vector, up: Vector) -> Quaternion {
        frame(direction, up).unwrap_or_else(|| Arc::wide::<S>(Z, direction))
    }
}

/// A multiple of the sine and cosine of half the angle of the point (`cos`, `sin`), which lies at `radius`.
/// The cosine is not negative.
#[inline(always)]
pub(crate) fn half_angle<L: Lanes>(cos: L, sin: L, radius: L) -> (L, L) {
    // As for the arc, (sin, p) serves where cos ≥ 0, and (±p, |sin|) elsewhere. Since p ≥ |sin|, `larger` chooses.
    let p = (radius + cos.abs()).copysign(cos);
    (sin.abs().larger(-p).copysign(sin), sin.abs().larger(p))
}

/// The rotation for vectors of any size, if `direction` and `up` span a plane.
pub(crate) fn frame(direction: Vector, up: Vector) -> Option<Quaternion> {
    let side = normal(up, direction)?;
    Some(LookAt::assemble::<f64, f64>(Measures::new(rescale(direction)?, side)).finish::<f64>())
}

/// The rotation, or the reason why the two vectors do not settle it.
#[inline(always)]
pub(crate) fn checked<S: Float>(direction: Vector<S>, up: Vector<S>) -> Result<Quaternion<S>, Error> {
    if let Some(q) = LookAt::direct::<S>(widen(direction), widen(up)) {
        return Ok(narrow(q));
    }
    require(widen(direction), "direction")?;
    require(widen(up), "up")?;
    frame(widen(direction), widen(up)).map(narrow).ok_or(Error::UpParallelToDirection)
}
