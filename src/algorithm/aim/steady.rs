//! The [arc](crate::algorithm::arc), with a roll that noise cannot choose.
//!
//! Near the opposite of `forward`, the arc is nearly a half turn about c, and noise can point c
//! anywhere. So inside a cap there, take a half turn about a fixed axis h, and then the tiny arc
//! from −`forward`. That arc is a multiple of (−c, p), with the same c and p, so the two together
//! are a multiple of
//!
//! ```text
//! (p h + h × c,  h · c),    of squared length 2 n p.
//! ```
//!
//! It lands as exactly as the arc does, and a small change in c is a small change in it.

use crate::algorithm::arc::{ArcMeasures, ShortestArc, half_turn};
use crate::algorithm::formula::{Formula, Unnormalized};
use crate::algorithm::numeric::direction::rescale;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::lanes::Lanes;
use crate::algorithm::numeric::vector::{
    IDENTITY, Quaternion, Vector, add, cross, dot, parts, quaternion, scale,
};

/// The directions within some angle of either end of a line.
#[derive(Clone, Copy)]
pub(crate) struct ToleranceCones {
    tan_squared: f64,
}

impl ToleranceCones {
    /// For a `radius` from 0 to 0.5 rad. There, a Padé approximation of the tangent puts the rim
    /// within 0.2%.
    #[inline]
    pub(crate) fn new(radius: f64) -> Self {
        let tan = radius / (1.0 - radius * radius / 3.0);
        Self {
            tan_squared: tan * tan,
        }
    }

    /// The same, with at least that radius.
    #[inline(always)]
    pub(crate) fn at_least(self, radius: f64) -> Self {
        Self {
            tan_squared: self.tan_squared.larger(Self::new(radius).tan_squared),
        }
    }

    /// Whether they hold the direction that has the cross product `c` and the dot product `d` with
    /// the line: whether |c|² < d² tan².
    #[inline(always)]
    pub(crate) fn contain<L: Lanes, const N: usize>(self, c: [L; N], d: L) -> L::Mask {
        // In this order, neither overflow nor underflow gives a false yes. Where one gives a false
        // no, the result is out of range, and the slow path asks again.
        let across = dot(c, c) + d.splat(f64::MIN_POSITIVE);
        let boundary = d * (d * d.splat(self.tan_squared));
        across.less_than(boundary)
    }

    /// The same for the cap at the line's far end alone, where d is negative.
    #[inline(always)]
    fn opposite_cone_contains<L: Lanes>(self, c: Vector<L>, d: L) -> L::Mask {
        // Both sides are negated, and the rim has the sign of d. On its own, a test of that sign
        // would be a branch that is wrong half of the time.
        let across = d.splat(-f64::MIN_POSITIVE) - dot(c, c);
        let boundary = d * (d.abs() * d.splat(self.tan_squared));
        boundary.less_than(across)
    }
}

/// The formula, for one `forward`, which is always its first argument.
#[derive(Clone, Copy)]
pub(crate) struct SteadyArc {
    half_turn_axis: Vector,
    pub(crate) cones: ToleranceCones,
}

impl SteadyArc {
    /// `forward` holds values of `S`. If it has no direction, the axis is never used.
    #[inline(always)]
    pub(crate) fn new<S: Float>(forward: Vector, cones: ToleranceCones) -> Self {
        let (half_turn_axis, _) = parts(half_turn::<S>(forward, scale(forward, -1.0)));
        Self {
            half_turn_axis,
            cones,
        }
    }

    /// The same, with caps of at least that radius.
    #[inline(always)]
    pub(crate) fn with_cones_of_at_least(self, radius: f64) -> Self {
        Self {
            cones: self.cones.at_least(radius),
            ..self
        }
    }

    /// Whether the direction is in the cap about −`forward`.
    #[inline(always)]
    fn is_in_opposite_cone<L: Lanes>(&self, measures: ArcMeasures<L>) -> L::Mask {
        self.cones.opposite_cone_contains(measures.c, measures.d)
    }

    /// The half turn, and then the tiny arc.
    #[inline(always)]
    fn half_turn_then_arc<L: Lanes>(&self, measures: ArcMeasures<L>) -> Unnormalized<L> {
        let ArcMeasures { c, d, n, .. } = measures;
        let h = n.splat_each(self.half_turn_axis);
        let p = n - d;

        let v = add(scale(h, p), cross(h, c));
        // Adding zero turns −0 into 0, so that exactly opposite input keeps the sign of h.
        let w = dot(h, c) + n.splat(0.0);
        let squared_length = (n + n) * p;
        Unnormalized::new(
            quaternion(v, w),
            squared_length,
            measures.in_range(squared_length),
        )
    }
}

impl Formula for &SteadyArc {
    type Measures<L: Lanes> = ArcMeasures<L>;

    #[inline(always)]
    fn measure<S: Float, L: Lanes>(
        self,
        forward: Vector<L>,
        direction: Vector<L>,
    ) -> ArcMeasures<L> {
        ShortestArc.measure::<S, L>(forward, direction)
    }

    #[inline(always)]
    fn assemble<S: Float, L: Lanes>(self, measures: ArcMeasures<L>) -> Unnormalized<L> {
        let arc = ShortestArc.assemble::<S, L>(measures);
        let in_opposite_cone = self.is_in_opposite_cone(measures);
        if L::any(in_opposite_cone) {
            arc.replace(in_opposite_cone, self.half_turn_then_arc(measures))
        } else {
            arc
        }
    }

    fn slow_path<S: Float>(self, forward: Vector, direction: Vector) -> Quaternion {
        let (Some(a), Some(b)) = (rescale(forward), rescale(direction)) else {
            return IDENTITY;
        };
        let measures = self.measure::<S, f64>(a, b);
        if self.is_in_opposite_cone(measures) {
            self.half_turn_then_arc(measures)
                .start_normalizing::<S>()
                .finish()
        } else {
            ShortestArc.unrounded::<S>(forward, direction)
        }
    }
}
