//! The shortest rotation from one direction to another.
//!
//! Let c = from × to, d = from · to and n = √(|c|² + d²). For the angle θ between the two, |c| = n
//! sin θ and d = n cos θ, so tan ½θ = |c| / (n + d), and the rotation is a multiple of (c, n + d).
//!
//! The sum n + d cancels as θ nears 180°. But (n + d)(n − d) = |c|², so with p = n + |d|, which
//! never cancels, the rotation is also a multiple of
//!
//! ```text
//! (c p, w)    where w = p² = |c|² + 2 d p   if d ≥ 0,
//!                   w =      |c|²           if d < 0.
//! ```
//!
//! Both cases are w = |c|² + (d + |d|) p, without a branch, and in both the squared length is 2 n p
//! w, where n p = |c|² + |d| p. Every sum is of terms of one sign, so the result is as accurate as
//! c is.

use super::formula::{Formula, Unnormalized};
use super::numeric::cold_path;
use super::numeric::direction::{needs_no_rescaling, rescale};
use super::numeric::float::{Float, power_of_two};
use super::numeric::lanes::Lanes;
use super::numeric::product::{accurate_cross, dot_of};
use super::numeric::vector::{
    IDENTITY, Quaternion, Vector, X, Y, cross, dot, normalize, quaternion, scale,
};

/// Below this n, nothing overflows.
pub(crate) const MAX_N: f64 = power_of_two(150);
/// Above this 2 n p w, and with n in range, |c|² has not underflowed where it matters.
pub(crate) const MIN_SQUARED_LENGTH: f64 = power_of_two(-600);

#[derive(Clone, Copy)]
pub(crate) struct ShortestArc;

/// c, |c|², d and n.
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

    /// Whether a formula of at most the fourth degree in these, whose result has that squared
    /// length, can be trusted.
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

        // At this size, only opposite directions are out of range.
        self.fast_path::<S>(a, b)
            .unwrap_or_else(|| half_turn::<S>(from, to))
    }
}

/// c and d.
#[inline(always)]
pub(crate) fn products<S: Float, L: Lanes>(from: Vector<L>, to: Vector<L>) -> (Vector<L>, L) {
    (
        accurate_cross::<S, L>(from, to),
        dot_of::<S, L, _>(from, to),
    )
}

/// The p and w of the rotation (c p, w).
#[inline(always)]
pub(crate) fn p_and_w<L: Lanes>(c_squared: L, d: L, n: L) -> (L, L) {
    let p = n + d.abs();
    (p, c_squared + (d + d.abs()) * p)
}

/// The half turn between two opposite directions, which hold values of `S`.
#[inline(always)]
pub(crate) fn half_turn<S: Float>(from: Vector, to: Vector) -> Quaternion {
    // Work from the same one of the two in either order, so that swapping them gives exactly the
    // conjugate.
    let (line, sign) = if from < to { (to, -1.0) } else { (from, 1.0) };
    quaternion(scale(half_turn_axis::<S>(line), sign), 0.0)
}

/// The unit perpendicular to `line` that is nearest +Y, or X if `line` is along Y.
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
