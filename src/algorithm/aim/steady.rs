//! The *steady arc*: the [shortest arc](crate::algorithm::arc) from `forward` to a direction, with
//! a stable roll for directions near −`forward`. The symbols c, d, n and p are defined in the
//! module of the shortest arc.
//!
//! Near −`forward`, the shortest arc is almost a half turn about c, and a tiny error in the
//! direction can make c point anywhere. So inside a tolerance cone around −`forward`, the steady
//! arc is built differently. It is a half turn about a fixed unit axis h, followed by the small arc
//! from −`forward` to the direction.
//!
//! The small arc is the unnormalized quaternion (−c, p), with the same c and p. The product of the
//! two rotations is the unnormalized quaternion
//!
//! ```text
//! (p h + h × c,  h · c),    of squared length 2 n p.
//! ```
//!
//! This rotation points `forward` along the direction as accurately as the shortest arc does, and a
//! small change in c causes only a small change in the rotation.
//!
//! For an [upright](super::upright) model, h is the side axis, so the half turn is a change of
//! pitch that keeps the yaw. For any other model, h is the axis of the shortest arc from `forward`
//! to −`forward`, or the axis nearest to X if `forward` is [along Y](is_along_y).

use super::parallel_axes::is_along_y;
use crate::algorithm::arc::{ArcMeasures, ShortestArc, half_turn};
use crate::algorithm::formula::{Formula, Unnormalized};
use crate::algorithm::numeric::direction::rescale;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::lanes::Lanes;
use crate::algorithm::numeric::vector::{
    IDENTITY, Quaternion, Vector, X, add, cross, dot, normalize, parts, quaternion, scale,
};

/// Two opposite cones around an axis. They contain the directions that are within a given angle
/// (the *radius*) of the axis or of its negation.
#[derive(Clone, Copy)]
pub(crate) struct ToleranceCones {
    tan_squared: f64,
}

impl ToleranceCones {
    /// `radius` must be from 0 to 0.5 rad. In that range, the Padé approximation of the tangent
    /// gives the radius to within 0.2%.
    #[inline]
    pub(crate) fn new(radius: f64) -> Self {
        let tan = radius / (1.0 - radius * radius / 3.0);
        Self {
            tan_squared: tan * tan,
        }
    }

    /// Returns these cones, widened to `radius` if they are narrower.
    #[inline(always)]
    pub(crate) fn at_least(self, radius: f64) -> Self {
        Self {
            tan_squared: self.tan_squared.larger(Self::new(radius).tan_squared),
        }
    }

    /// Tests whether either cone contains a direction. `c` and `d` are the cross product and the
    /// dot product of the axis and the direction. The test is |c|² < d² tan²(radius).
    #[inline(always)]
    pub(crate) fn contain<L: Lanes, const N: usize>(self, c: [L; N], d: L) -> L::Mask {
        // With this order of operations, overflow and underflow cannot cause a false positive. They
        // can cause a false negative, but then the result of the formula is out of range, and the
        // slow path repeats the test.
        let perpendicular = dot(c, c) + d.splat(f64::MIN_POSITIVE);
        let boundary = d * (d * d.splat(self.tan_squared));
        perpendicular.less_than(boundary)
    }

    /// Like [`contain`](Self::contain), but tests only the cone around the negated axis, where d is
    /// negative.
    #[inline(always)]
    fn opposite_cone_contains<L: Lanes>(self, c: Vector<L>, d: L) -> L::Mask {
        // Both sides of the comparison are negated, and `boundary` has the sign of d, so one
        // comparison also tests that sign. A separate test would be a branch that is mispredicted
        // half of the time.
        let perpendicular = d.splat(-f64::MIN_POSITIVE) - dot(c, c);
        let boundary = d * (d.abs() * d.splat(self.tan_squared));
        boundary.less_than(perpendicular)
    }
}

/// The [`Formula`] of the steady arc for one `forward` vector. The first argument of the formula
/// must always be that vector.
#[derive(Clone, Copy)]
pub(crate) struct SteadyArc {
    half_turn_axis: Vector,
    pub(crate) cones: ToleranceCones,
}

impl SteadyArc {
    /// Returns the steady arc of a model that is not upright. The components of `forward` must be
    /// representable in `S`. If `forward` is zero or not finite, the half-turn axis is never used.
    #[inline(always)]
    pub(crate) fn new<S: Float>(forward: Vector, cones: ToleranceCones) -> Self {
        // The shortest arc takes the axis nearest to Y, or X if `forward` is exactly along Y. For a
        // `forward` that is along Y except for rounding error, that error would decide the axis.
        let half_turn_axis = if is_along_y(forward) {
            axis_nearest_to_x(forward)
        } else {
            parts(half_turn::<S>(forward, scale(forward, -1.0))).0
        };
        Self::about(half_turn_axis, cones)
    }

    /// `half_turn_axis` must have unit length, and be perpendicular to `forward`.
    #[inline(always)]
    pub(crate) fn about(half_turn_axis: Vector, cones: ToleranceCones) -> Self {
        Self {
            half_turn_axis,
            cones,
        }
    }

    /// Returns this formula with its cones widened to `radius`, if they are narrower.
    #[inline(always)]
    pub(crate) fn with_cones_of_at_least(self, radius: f64) -> Self {
        Self {
            cones: self.cones.at_least(radius),
            ..self
        }
    }

    /// Tests whether the direction is in the tolerance cone around −`forward`.
    #[inline(always)]
    pub(super) fn is_in_opposite_cone<L: Lanes>(&self, measures: ArcMeasures<L>) -> L::Mask {
        self.cones.opposite_cone_contains(measures.c, measures.d)
    }

    /// Returns the half turn about h, followed by the small arc.
    #[inline(always)]
    fn half_turn_then_arc<L: Lanes>(&self, measures: ArcMeasures<L>) -> Unnormalized<L> {
        let ArcMeasures { c, d, n, .. } = measures;
        let h = n.splat_each(self.half_turn_axis);
        let p = n - d;

        let v = add(scale(h, p), cross(h, c));
        let w = dot(h, c);
        let squared_length = (n + n) * p;
        Unnormalized::new(
            quaternion(v, w),
            squared_length,
            measures.in_range(squared_length),
        )
    }
}

/// Returns the unit vector perpendicular to `forward` that is nearest to X, for a `forward` near Y.
/// For a `forward` near −Y it is nearest to −X, as in the shortest arc.
#[inline(always)]
fn axis_nearest_to_x([x, y, z]: Vector) -> Vector {
    // Dividing by y keeps the products in range for any length.
    let line = [x / y, 1.0, z / y];
    let toward_x = cross(cross(line, X), line);
    scale(normalize(toward_x), 1.0_f64.copysign(y))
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
