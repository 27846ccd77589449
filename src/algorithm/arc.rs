//! The shortest rotation from one direction to another.
//!
//! Let c = from × to, d = from · to, and n = √(|c|² + d²), which equals |from| |to|. If θ is the
//! angle between the two vectors, then |c| = n sin θ and d = n cos θ. So tan ½θ = |c| / (n + d),
//! and the rotation is the unnormalized quaternion (c, n + d).
//!
//! The sum n + d suffers from cancellation as θ approaches 180°. The identity (n + d)(n − d) = |c|²
//! avoids this. Let p = n + |d|, which has no cancellation. Then the same rotation is the
//! unnormalized quaternion
//!
//! ```text
//! (c p, w)    where w = p² = |c|² + 2 d p   if d ≥ 0,
//!                   w =      |c|²           if d < 0.
//! ```
//!
//! The formula w = |c|² + (d + |d|) p covers both cases without a branch. In both cases, the
//! squared length of the quaternion is 2 n p w, where n p = |c|² + |d| p. All terms in each of
//! these sums have the same sign, so the result is as accurate as c is.

use super::formula::{Formula, Unnormalized};
use super::numeric::cold_path;
use super::numeric::direction::{needs_no_rescaling, rescale};
use super::numeric::float::{Float, power_of_two};
use super::numeric::lanes::Lanes;
use super::numeric::product::{accurate_cross, dot_of};
use super::numeric::vector::{
    IDENTITY, Quaternion, Vector, X, Y, cross, dot, normalize, quaternion, scale,
};

/// If n is below this limit, nothing overflows.
pub(crate) const MAX_N: f64 = power_of_two(150);
/// If the squared length 2 n p w is above this limit, and n is below [`MAX_N`], then any underflow
/// in |c|² is too small to affect the result.
pub(crate) const MIN_SQUARED_LENGTH: f64 = power_of_two(-600);

/// The [`Formula`] of `rotation_arc`.
#[derive(Clone, Copy)]
pub(crate) struct ShortestArc;

/// The cross product c of two vectors, its squared length, their dot product d, and the product n
/// of their lengths.
#[derive(Clone, Copy)]
pub(crate) struct ArcMeasures<L> {
    pub(crate) c: Vector<L>,
    pub(crate) c_squared: L,
    pub(crate) d: L,
    pub(crate) n: L,
}

impl<L: Lanes> ArcMeasures<L> {
    #[inline(always)]
    pub(crate) fn new(c: Vector<L>, d: L) -> Self {
        let c_squared = dot(c, c);
        Self {
            c,
            c_squared,
            d,
            n: (c_squared + d * d).sqrt(),
        }
    }

    /// Returns true where overflow and underflow cannot have affected a formula whose result has
    /// the given squared length. The formula must be of at most the fourth degree in c, d and n.
    #[inline(always)]
    pub(crate) fn in_range(self, squared_length: L) -> L::Mask {
        self.n.less_than(self.n.splat(MAX_N))
            & self.n.splat(MIN_SQUARED_LENGTH).less_than(squared_length)
    }
}

impl Formula for ShortestArc {
    type Measures<L: Lanes> = ArcMeasures<L>;

    #[inline(always)]
    fn measure<S: Float, L: Lanes>(self, from: Vector<L>, to: Vector<L>) -> ArcMeasures<L> {
        let (c, d) = products::<S, L>(from, to);
        ArcMeasures::new(c, d)
    }

    #[inline(always)]
    fn assemble<S: Float, L: Lanes>(self, measures: ArcMeasures<L>) -> Unnormalized<L> {
        let ArcMeasures { c, c_squared, d, n } = measures;
        let (p, w) = p_and_w(c_squared, d, n);
        let squared_length = (c_squared + d.abs() * p) * (w + w);
        Unnormalized {
            v: c,
            v_factor: p,
            w,
            squared_length,
            in_range: measures.in_range(squared_length),
        }
    }

    #[inline(always)]
    fn slow_path<S: Float>(self, from: Vector, to: Vector) -> Quaternion {
        let (Some(a), Some(b)) = (rescale(from), rescale(to)) else {
            return IDENTITY;
        };

        // After rescaling, the fast path fails only for opposite directions.
        self.fast_path::<S>(a, b)
            .unwrap_or_else(|| half_turn::<S>(from, to))
    }
}

/// Returns the cross product c and the dot product d.
#[inline(always)]
pub(crate) fn products<S: Float, L: Lanes>(from: Vector<L>, to: Vector<L>) -> (Vector<L>, L) {
    (
        accurate_cross::<S, L>(from, to),
        dot_of::<S, L, _>(from, to),
    )
}

/// Returns p and w for the unnormalized quaternion (c p, w).
#[inline(always)]
pub(crate) fn p_and_w<L: Lanes>(c_squared: L, d: L, n: L) -> (L, L) {
    let p = n + d.abs();
    (p, c_squared + (d + d.abs()) * p)
}

/// Returns the half turn between two opposite directions. Their components must be representable in
/// `S`.
#[inline(always)]
pub(crate) fn half_turn<S: Float>(from: Vector, to: Vector) -> Quaternion {
    // Compute the axis from the same vector whatever the order of the arguments is. Swapping the
    // arguments then gives exactly the conjugate.
    let (line, sign) = if from < to { (to, -1.0) } else { (from, 1.0) };
    quaternion(scale(half_turn_axis::<S>(line), sign), 0.0)
}

/// Returns the unit vector perpendicular to `line` that is nearest to +Y. Returns X if `line` is
/// parallel to Y.
#[inline(always)]
fn half_turn_axis<S: Float>(line: Vector) -> Vector {
    let side = cross(line, Y);
    let toward_y = if needs_no_rescaling::<S>(line) {
        cross(side, line)
    } else {
        cold_path(move || match (rescale(side), rescale(line)) {
            (Some(side), Some(line)) => cross(side, line),
            _ => [0.0; 3],
        })
    };

    if dot(toward_y, toward_y) > 0.0 {
        normalize(toward_y)
    } else {
        X
    }
}
