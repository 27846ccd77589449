//! The rotation that takes +Z to a direction, and +Y as near to `up` as it can be: an arc, and a
//! twist.
//!
//! The [arc](super::arc) from +Z to the direction is a multiple of (−y, x, 0, w), where x and y are
//! the direction's own, times p. What is left is to bring +X onto side = up × direction. Undoing
//! the arc takes `side` into the XY plane, to a multiple of
//!
//! ```text
//! (cos, sin) = (w side.x − x side.z,  w side.y − y side.z),    of length w |side|,
//! ```
//!
//! and the twist is by that angle about Z. It cannot be a second general arc: at 180° that would
//! choose its own axis, and lose the direction.

use super::arc::{ShortestArc, weights};
use super::formula::{Formula, Multiple};
use super::numeric::direction::{normal, rescale};
use super::numeric::float::{Float, power_of_two};
use super::numeric::lanes::Lanes;
use super::numeric::product::{accurate_cross, dot_of};
use super::numeric::vector::{Quaternion, Vector, Z, dot, scale};

/// The limits on the multiple's squared length. For `f32` input, nothing else can leave the range
/// of `f64` unnoticed.
const MIN_SQUARED_LENGTH: f64 = power_of_two(-500);
const MAX_SQUARED_LENGTH: f64 = power_of_two(1000);
/// The limit on |direction|² + |side|² for `f64` input, so that no huge factor hides one that has
/// underflowed.
const MAX_SIZE: f64 = power_of_two(100);

#[derive(Clone, Copy)]
pub(crate) struct LookAt;

#[derive(Clone, Copy)]
pub(crate) struct Measures<L> {
    direction: Vector<L>,
    n: L,
    side: Vector<L>,
    side_length: L,
    size: L,
}

impl<L: Lanes> Measures<L> {
    #[inline(always)]
    fn new<S: Float>(direction: Vector<L>, side: Vector<L>) -> Self {
        let squares = (dot_of::<S, L, _>(direction, direction), dot(side, side));
        Self {
            direction,
            n: squares.0.sqrt(),
            side,
            side_length: squares.1.sqrt(),
            size: squares.0 + squares.1,
        }
    }
}

impl Formula for LookAt {
    type Measures<L: Lanes> = Measures<L>;

    #[inline(always)]
    fn measure<S: Float, L: Lanes>(self, direction: Vector<L>, up: Vector<L>) -> Measures<L> {
        Measures::new::<S>(direction, accurate_cross::<S, L>(up, direction))
    }

    #[inline(always)]
    fn assemble<S: Float, L: Lanes>(self, measures: Measures<L>) -> Multiple<L> {
        let Measures {
            direction: [x, y, z],
            n,
            side,
            side_length,
            size,
        } = measures;
        let (p, w) = weights(dot_of::<S, L, _>([x, y], [x, y]), z, n);
        let (x, y) = (x * p, y * p);

        // Twice below, f32 takes a closed form, which is ready sooner. In f64 its rounding errors
        // would show.
        let (cos, sin) = (w * side[0] - x * side[2], w * side[1] - y * side[2]);
        let radius = if S::IS_F32 {
            w * side_length
        } else {
            (cos * cos + sin * sin).sqrt()
        };
        let [s, c] = half_angle(cos, sin, radius);

        let q = [x * s - y * c, x * c + y * s, w * s, w * c]; // (−y, x, 0, w) times (0, 0, s, c)
        let (squared_length, small_enough) = if S::IS_F32 {
            let squared_length = n * n.constant(4.0) * p * w * radius * (radius + cos.abs());
            (
                squared_length,
                squared_length.below(n.constant(MAX_SQUARED_LENGTH)),
            )
        } else {
            (dot(q, q), size.below(n.constant(MAX_SIZE)))
        };
        let in_range = small_enough & n.constant(MIN_SQUARED_LENGTH).below(squared_length);
        Multiple {
            v: [q[0], q[1], q[2]],
            weight: n.constant(1.0),
            w: q[3],
            squared_length,
            in_range,
        }
    }

    #[inline]
    fn slow_path<S: Float>(self, direction: Vector, up: Vector) -> Quaternion {
        frame::<S>(direction, up).unwrap_or_else(|| ShortestArc.unrounded::<S>(Z, direction))
    }
}

/// A multiple of the sine and cosine of half the angle of the point (`cos`, `sin`), which lies at
/// `radius`. The cosine is not negative, and the squared length is 2 `radius` (`radius` + |`cos`|).
#[inline(always)]
pub(crate) fn half_angle<L: Lanes>(cos: L, sin: L, radius: L) -> [L; 2] {
    // As for the arc, (sin, p) serves where cos ≥ 0, and (±p, |sin|) elsewhere. Since p ≥ |sin|,
    // `larger` can choose between them. A selection might be compiled to a branch, which would be
    // wrong half of the time.
    let p = (radius + cos.abs()).signed_as(cos);
    [sin.abs().larger(-p).signed_as(sin), sin.abs().larger(p)]
}

/// The rotation for vectors of any size, if `direction` and `up` span a plane.
#[inline]
pub(crate) fn frame<S: Float>(direction: Vector, up: Vector) -> Option<Quaternion> {
    let (side, direction) = (normal::<S>(up, direction)?, rescale(direction)?);
    // The arc vanishes at −Z. So what is behind is turned to the front, and back by a half turn
    // about its own Y.
    let facing = 1.0_f64.copysign(direction[2]);
    let q @ [x, y, z, w] = LookAt
        .assemble::<S, f64>(Measures::new::<S>(
            scale(direction, facing),
            scale(side, facing),
        ))
        .draft::<S>()
        .finish();
    Some(if facing > 0.0 {
        q
    } else {
        scale([z, -w, -x, y], 1.0_f64.copysign(y))
    })
}
