//! Aiming while upright: [`align`](crate::algorithm::align) for a fixed `forward`, `top` and `up`,
//! as two turns.
//!
//! Let M take (+Z, +Y) to the model's (`forward`, `top`), and W take +Y to `up`. The rotation is
//!
//! ```text
//! W · yaw · dip · M⁻¹,
//! ```
//!
//! with the yaw about Y, and the *dip* about X: the pitch, counted downward. Both angles come from
//! the [arc](crate::algorithm::arc)'s measures of `up` and the direction. The yaw turns W's X onto
//! c. The direction rises by the angle of the point (|c|, d), so the sine and cosine of half the
//! dip are a multiple of (−d, n + |c|), which never cancels.
//!
//! The product is linear in yaw · dip, so W and M⁻¹ are one 4 × 4 matrix, worked out once.
//!
//! Near `up`'s line, noise sets the yaw. There the [steady arc](super::steady) takes over.

use super::steady::SteadyArc;
use crate::algorithm::arc::{ArcMeasures, ShortestArc, products};
use crate::algorithm::formula::{Formula, Unnormalized};
use crate::algorithm::look_at::frame;
use crate::algorithm::numeric::cold_path_one;
use crate::algorithm::numeric::direction::{perpendicular, rescale, same_direction};
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::lanes::Lanes;
use crate::algorithm::numeric::trig::{SinCos, half_angle};
use crate::algorithm::numeric::vector::{
    Quaternion, Vector, Y, Z, add, cross, dot, normalize, scale,
};
use crate::algorithm::quaternion::{conjugate, multiply};
use core::array::from_fn;

/// What does not depend on the direction.
#[derive(Clone, Copy)]
pub(crate) struct Gimbal {
    pub(super) up: Vector,
    /// Whether the yaw here is a half turn from the one that the caller counts. That is so for a
    /// `forward` along `up`: the level heading here is toward `top`, but the model has pitched up
    /// from the opposite one.
    pub(super) faces_backward: bool,
    /// Where c points at a yaw of 0°.
    side_at_zero: Vector,
    /// Where c points at a yaw of 90°.
    side_at_quarter_turn: Vector,
    /// W · e · M⁻¹, for each of the quaternions e = i, j, k and 1.
    columns: [Quaternion; 4],
}

impl Gimbal {
    /// `None` if a vector has no direction, or `top` is along `forward`.
    pub(crate) fn new(forward: Vector, top: Vector, up: Vector) -> Option<Self> {
        let model = frame::<f64>(forward, top)?;

        // Any level heading would do. The model's own makes W equal to M where the two share their
        // axes.
        let own_heading = perpendicular(up, forward);
        let ahead = own_heading.or_else(|| perpendicular(up, top))?;
        let faces_backward = own_heading.is_none() && same_direction(forward, up);
        let world = frame::<f64>(ahead, up)?;
        let up = rescale(up)?;

        let columns = from_fn(|column| {
            let e = from_fn(|component| f64::from(component == column));
            multiply(multiply(world, e), conjugate(model))
        });
        Some(Self {
            up,
            faces_backward,
            side_at_zero: normalize(cross(up, ahead)),
            side_at_quarter_turn: scale(ahead, -1.0),
            columns,
        })
    }

    /// The gimbal of a model that was given no `top` and no `up`: both are Y, or else Z.
    #[cold]
    pub(crate) fn by_default(forward: Vector) -> Option<Self> {
        Self::new(forward, Y, Y).or_else(|| Self::new(forward, Z, Z))
    }

    /// A multiple of the sine and cosine of the yaw that puts the model's side along c.
    #[inline(always)]
    pub(super) fn yaw<L: Lanes>(&self, c: Vector<L>) -> SinCos<L> {
        let lanes = c[0];
        SinCos {
            cos: dot(c, lanes.splat_each(self.side_at_zero)),
            sin: dot(c, lanes.splat_each(self.side_at_quarter_turn)),
        }
    }

    /// W · yaw · dip · M⁻¹, from multiples of the sines and cosines of half of each angle.
    #[inline(always)]
    pub(super) fn orientation<L: Lanes>(
        &self,
        half_yaw: SinCos<L>,
        half_dip: SinCos<L>,
    ) -> Quaternion<L> {
        // The yaw about Y, after the dip about X.
        let x = half_yaw.cos * half_dip.sin;
        let y = half_yaw.sin * half_dip.cos;
        let z = half_yaw.sin * -half_dip.sin;
        let w = half_yaw.cos * half_dip.cos;

        let [i, j, k, one] = self.columns;
        let first_half = add(scale(x.splat_each(i), x), scale(y.splat_each(j), y));
        let second_half = add(scale(z.splat_each(k), z), scale(w.splat_each(one), w));
        add(first_half, second_half)
    }

    /// W⁻¹ · `rotation` · M, which undoes [`orientation`](Self::orientation): the columns are
    /// orthonormal.
    #[inline(always)]
    pub(super) fn to_gimbal_frame(&self, rotation: Quaternion) -> Quaternion {
        self.columns.map(|column| dot(column, rotation))
    }

    /// The upright rotation, from the measures of `up` and the direction.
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

/// The formula. Both of its parts were made for one `forward`, which is always its first argument.
#[derive(Clone, Copy)]
pub(crate) struct Upright<'a> {
    pub(crate) gimbal: &'a Gimbal,
    pub(crate) arc: &'a SteadyArc,
}

impl Upright<'_> {
    /// The upright rotation, unless `direction` has none or is in a cap about `up`'s line.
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
    /// The lanes whose direction is in a cap about `up`'s line.
    at_pole: L::Mask,
    /// The direction against `forward` in those lanes, and against `up` in the others.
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
