//! Aims a model while keeping it upright. The result is that of [`align`](crate::algorithm::align)
//! for a fixed `forward`, `top` and `up`, but it is computed as a yaw and a pitch. `top` is the
//! local up axis of the model, and `up` is the up vector of the world.
//!
//! Let M be the rotation that maps (+Z, +Y) onto (`forward`, `top`). Let W be a rotation that maps
//! +Y onto `up`. The result is
//!
//! ```text
//! W · yaw · dip · M⁻¹,
//! ```
//!
//! where the yaw is a rotation about Y, and the *dip* is a rotation about X. The dip is the negated
//! pitch, so a positive dip points downward.
//!
//! W maps +Z onto the heading whose yaw is 0, which is the heading of the unrotated model. That is
//! the horizontal part of `forward`. If `forward` is [parallel](super::parallel_axes) to `up`, it
//! is the heading that the model has after pitching to level: toward `top` if it faces down, and
//! away from `top` if it faces up.
//!
//! Both angles come from c = up × direction, d = up · direction and n = |up| |direction|, which are
//! computed as for the [shortest arc](crate::algorithm::arc). The yaw rotates the X axis of W onto
//! c. The pitch is atan2(d, |c|). So the sine and cosine of half of the dip are proportional to
//! (−d, n + |c|), which has no cancellation.
//!
//! The result is linear in the quaternion yaw · dip. So W and M⁻¹ are combined into one 4 × 4
//! matrix, which [`Gimbal`] computes once.
//!
//! For a direction near ±`up`, a tiny error can change the yaw by any amount. So inside the
//! tolerance cones around ±`up`, the [steady arc](super::steady) is used instead.

use super::parallel_axes::{are_parallel_axes, is_along_y};
use super::steady::SteadyArc;
use crate::algorithm::arc::{ArcMeasures, ShortestArc, products};
use crate::algorithm::formula::{Formula, Unnormalized};
use crate::algorithm::look_at::frame_with_side;
use crate::algorithm::numeric::cold_path_one;
use crate::algorithm::numeric::direction::{normal, rescale};
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::lanes::Lanes;
use crate::algorithm::numeric::signed_zero::{with_positive_zero, with_positive_zeros};
use crate::algorithm::numeric::trig::{SinCos, half_angle};
use crate::algorithm::numeric::vector::{
    Quaternion, Vector, Y, Z, add, cross, dot, normalize, scale,
};
use crate::algorithm::quaternion::{conjugate, multiply};
use core::array::from_fn;

/// The precomputed frame in which yaw and pitch are measured. It does not depend on the direction.
#[derive(Clone, Copy)]
pub(crate) struct Gimbal {
    pub(super) up: Vector,
    /// The unit axis, in the space of the model, about which a positive pitch turns.
    pub(crate) pitch_axis: Vector,
    /// The direction of c at a yaw of 0°.
    side_at_zero: Vector,
    /// The direction of c at a yaw of 90°.
    side_at_quarter_turn: Vector,
    /// The columns of the 4 × 4 matrix: W · e · M⁻¹ for each of the quaternions e = i, j, k and 1.
    columns: [Quaternion; 4],
}

impl Gimbal {
    /// Returns `None` if a vector is zero or not finite, or if `top` is parallel to `forward`.
    pub(crate) fn new(forward: Vector, top: Vector, up: Vector) -> Option<Self> {
        let is_vertical = are_parallel_axes(forward, up);
        let forward = rescale(with_positive_zeros(forward))?;
        let up = rescale(with_positive_zeros(up))?;
        let model_side = normal::<f64>(with_positive_zeros(top), forward)?;
        let model = frame_with_side::<f64>(forward, model_side);

        // The side axis of the unrotated model is horizontal if `forward` is vertical.
        let side = if is_vertical {
            model_side
        } else {
            normal::<f64>(up, forward)?
        };
        let ahead = with_positive_zeros(normalize(cross(side, up)));
        let world_side = cross(up, ahead);
        let world = frame_with_side::<f64>(ahead, world_side);

        let columns = from_fn(|column| {
            let e = from_fn(|component| f64::from(component == column));
            multiply(multiply(world, e), conjugate(model))
        });
        Some(Self {
            up,
            pitch_axis: scale(normalize(model_side), -1.0),
            side_at_zero: normalize(world_side),
            side_at_quarter_turn: scale(ahead, -1.0),
            columns,
        })
    }

    /// Returns the gimbal for an aim without `top` and `up`. Both default to Y, or to Z if
    /// `forward` is parallel to Y.
    #[cold]
    pub(crate) fn by_default(forward: Vector) -> Option<Self> {
        let up = if is_along_y(forward) { Z } else { Y };
        Self::new(forward, up, up)
    }

    /// Returns the yaw that points the side axis of the model along c. The sine and cosine are
    /// multiplied by a common factor. The yaw of the direction straight behind is +π.
    #[inline(always)]
    pub(super) fn yaw<L: Lanes>(&self, c: Vector<L>) -> SinCos<L> {
        let lanes = c[0];
        let cos = dot(c, lanes.splat_each(self.side_at_zero));
        let sin = dot(c, lanes.splat_each(self.side_at_quarter_turn));
        SinCos {
            cos: with_positive_zero(cos),
            sin: with_positive_zero(sin),
        }
    }

    /// Returns W · yaw · dip · M⁻¹, given the sine and cosine of half of each angle. If a sine and
    /// its cosine are multiplied by a common factor, so is the result.
    #[inline(always)]
    pub(super) fn orientation<L: Lanes>(
        &self,
        half_yaw: SinCos<L>,
        half_dip: SinCos<L>,
    ) -> Quaternion<L> {
        // The product yaw · dip, where the yaw is about Y and the dip is about X.
        let x = half_yaw.cos * half_dip.sin;
        let y = half_yaw.sin * half_dip.cos;
        let z = half_yaw.sin * -half_dip.sin;
        let w = half_yaw.cos * half_dip.cos;

        let [i, j, k, one] = self.columns;
        let first_half = add(scale(x.splat_each(i), x), scale(y.splat_each(j), y));
        let second_half = add(scale(z.splat_each(k), z), scale(w.splat_each(one), w));
        add(first_half, second_half)
    }

    /// Returns W⁻¹ · `rotation` · M, which is the inverse of the mapping in
    /// [`orientation`](Self::orientation). The matrix is orthonormal, so its inverse is its
    /// transpose.
    #[inline(always)]
    pub(super) fn in_gimbal_frame(&self, rotation: Quaternion) -> Quaternion {
        self.columns.map(|column| dot(column, rotation))
    }

    /// Returns the upright rotation, given c, d and n for `up` and the direction.
    #[inline(always)]
    fn assemble<L: Lanes>(&self, measures: ArcMeasures<L>, c_length: L) -> Unnormalized<L> {
        let ArcMeasures { c, d, n, .. } = measures;
        let half_yaw = half_angle(self.yaw(c), c_length);
        let half_dip = SinCos {
            sin: -d,
            cos: n + c_length,
        };

        let q = self.orientation(half_yaw, half_dip);
        let squared_length = dot(q, q);
        Unnormalized::new(q, squared_length, measures.in_range(squared_length))
    }
}

/// The [`Formula`] of the upright rotation. `gimbal` and `arc` must be built for the same `forward`
/// vector, and the first argument of the formula must always be that vector.
#[derive(Clone, Copy)]
pub(crate) struct Upright<'a> {
    pub(crate) gimbal: &'a Gimbal,
    pub(crate) arc: &'a SteadyArc,
}

impl Upright<'_> {
    /// Returns the upright rotation. Returns `None` if `direction` is zero or not finite, or if it
    /// is in a tolerance cone around ±`up`.
    #[inline(always)]
    pub(crate) fn outside_cones<S: Float>(self, direction: Vector) -> Option<Quaternion> {
        let unnormalized = self.unnormalized_outside_cones::<S>(direction)?;
        unnormalized
            .normalized::<S>()
            .or_else(|| cold_path_one(move || self.outside_cones_at_any_size::<S>(direction)))
    }

    fn outside_cones_at_any_size<S: Float>(self, direction: Vector) -> Option<Quaternion> {
        self.unnormalized_outside_cones::<S>(rescale(direction)?)?
            .normalized::<S>()
    }

    #[inline(always)]
    fn unnormalized_outside_cones<S: Float>(self, direction: Vector) -> Option<Unnormalized<f64>> {
        let measures = ShortestArc.measure::<S, f64>(self.gimbal.up, direction);
        if self.arc.cones.contain(measures.c, measures.d) {
            return None;
        }
        Some(
            self.gimbal
                .assemble(measures, measures.c_squared.square_root()),
        )
    }
}

#[derive(Clone, Copy)]
pub(crate) struct UprightMeasures<L: Lanes> {
    /// True in the lanes whose direction is in a tolerance cone around ±`up`.
    at_pole: L::Mask,
    /// The products of `forward` and the direction in the `at_pole` lanes, and the products of `up`
    /// and the direction in the other lanes.
    arc: ArcMeasures<L>,
    c_length: L,
}

impl Formula for Upright<'_> {
    type Measures<L: Lanes> = UprightMeasures<L>;

    #[inline(always)]
    fn measure<S: Float, L: Lanes>(
        self,
        forward: Vector<L>,
        direction: Vector<L>,
    ) -> UprightMeasures<L> {
        let up = direction[0].splat_each(self.gimbal.up);
        let (mut c, mut d) = products::<S, L>(up, direction);

        let at_pole = self.arc.cones.contain(c, d);
        if L::any(at_pole) {
            let (pole_c, pole_d) = products::<S, L>(forward, direction);
            c = L::select_each(at_pole, pole_c, c);
            d = L::select(at_pole, pole_d, d);
        }

        let arc = ArcMeasures::new(c, d);
        UprightMeasures {
            at_pole,
            arc,
            c_length: arc.c_squared.sqrt(),
        }
    }

    #[inline(always)]
    fn assemble<S: Float, L: Lanes>(self, measures: UprightMeasures<L>) -> Unnormalized<L> {
        let upright = self.gimbal.assemble(measures.arc, measures.c_length);
        if L::any(measures.at_pole) {
            upright.replace(measures.at_pole, self.arc.assemble::<S, L>(measures.arc))
        } else {
            upright
        }
    }

    fn slow_path<S: Float>(self, forward: Vector, direction: Vector) -> Quaternion {
        match self.outside_cones_at_any_size::<S>(direction) {
            Some(q) => q,
            None => self.arc.unrounded::<S>(forward, direction),
        }
    }
}
