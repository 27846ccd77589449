//! Aiming while upright: [`align`](crate::algorithm::align) for a fixed `forward`, `top` and `up`,
//! as a yaw and a pitch.
//!
//! Let M take (+Z, +Y) to the model's (`forward`, `top`), and W take +Y to `up`. The rotation is W
//! · yaw · pitch · M⁻¹, with the yaw about Y and the pitch about X. Both angles come from the
//! [arc](crate::algorithm::arc)'s measures of `up` and the direction. The yaw turns W's X onto c.
//! The direction rises by the angle of the point (|c|, d), so the sine and cosine of half the pitch
//! are a multiple of (−d, n + |c|), which never cancels.
//!
//! The product is linear in yaw · pitch, so W and M⁻¹ are one 4 × 4 matrix, worked out once.
//!
//! Near `up`'s line, noise sets the yaw. There the [steady arc](super::steady) takes over.

use super::steady::SteadyArc;
use crate::algorithm::arc::{Measures, ShortestArc, products};
use crate::algorithm::formula::{Formula, Multiple};
use crate::algorithm::look_at::{frame, half_angle};
use crate::algorithm::numeric::direction::{perpendicular, rescale};
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::lanes::Lanes;
use crate::algorithm::numeric::seldom;
use crate::algorithm::numeric::vector::{Quaternion, Vector, add, cross, dot, normalize, scale};
use crate::algorithm::quaternion::{conjugate, multiply};
use core::array::from_fn;

/// What does not depend on the direction.
#[derive(Clone, Copy)]
pub(crate) struct Gimbal {
    up: Vector,
    /// Where c points at a yaw of 0° and of 90°.
    sides: [Vector; 2],
    /// W · e · M⁻¹, for e = i, j, k and 1.
    columns: [Quaternion; 4],
}

impl Gimbal {
    /// `None` if a vector has no direction, or `top` is along `forward`.
    pub(crate) fn new(forward: Vector, top: Vector, up: Vector) -> Option<Self> {
        let model = frame::<f64>(forward, top)?;
        // Any level heading would do. The model's own makes W equal to M where the two share their
        // axes.
        let ahead = perpendicular(up, forward).or_else(|| perpendicular(up, top))?;
        let (world, up) = (frame::<f64>(ahead, up)?, rescale(up)?);
        let column = |e| {
            multiply(
                multiply(world, from_fn(|i| f64::from(i == e))),
                conjugate(model),
            )
        };
        Some(Self {
            up,
            sides: [normalize(cross(up, ahead)), scale(ahead, -1.0)],
            columns: from_fn(column),
        })
    }

    #[inline(always)]
    fn turn<L: Lanes>(
        &self,
        measures @ Measures { c, d, n, .. }: Measures<L>,
        c_length: L,
    ) -> Multiple<L> {
        let (cos, sin) = (
            dot(c, n.constants(self.sides[0])),
            dot(c, n.constants(self.sides[1])),
        );
        let ([yaw_sin, yaw_cos], [pitch_sin, pitch_cos]) =
            (half_angle(cos, sin, c_length), [-d, n + c_length]);
        let [i, j, k, one] = self.columns;
        let q = add(
            add(
                scale(n.constants(i), yaw_cos * pitch_sin),
                scale(n.constants(j), yaw_sin * pitch_cos),
            ),
            add(
                scale(n.constants(k), yaw_sin * -pitch_sin),
                scale(n.constants(one), yaw_cos * pitch_cos),
            ),
        );
        let squared_length = dot(q, q);
        Multiple::of(q, squared_length, measures.in_range(squared_length))
    }
}

/// The formula, for the one `forward` of both its parts, which is always its first argument.
#[derive(Clone, Copy)]
pub(crate) struct Upright<'a>(pub(crate) &'a Gimbal, pub(crate) &'a SteadyArc);

impl Upright<'_> {
    /// The upright rotation, unless `direction` has none or is in a cap about `up`'s line.
    #[inline(always)]
    pub(crate) fn level<S: Float>(self, direction: Vector) -> Option<Quaternion> {
        self.multiple_outside_caps::<S>(direction)?
            .unit::<S>()
            .or_else(|| {
                let [level] = seldom(move || [self.level_at_any_size::<S>(direction)]);
                level
            })
    }

    fn level_at_any_size<S: Float>(self, direction: Vector) -> Option<Quaternion> {
        self.multiple_outside_caps::<S>(rescale(direction)?)?
            .unit::<S>()
    }

    #[inline(always)]
    fn multiple_outside_caps<S: Float>(self, direction: Vector) -> Option<Multiple<f64>> {
        let Self(gimbal, arc) = self;
        let measures = ShortestArc.measure::<S, f64>(gimbal.up, direction);
        if arc.caps.hold(measures.c, measures.d) {
            return None;
        }
        Some(gimbal.turn(measures, measures.c_squared.square_root()))
    }
}

impl Formula for Upright<'_> {
    /// The lanes that are in a cap; the measures, which there are against `forward` and elsewhere
    /// against `up`; and |c|.
    type Measures<L: Lanes> = (L::Mask, Measures<L>, L);

    #[inline(always)]
    fn measure<S: Float, L: Lanes>(
        self,
        forward: Vector<L>,
        direction: Vector<L>,
    ) -> Self::Measures<L> {
        let Self(gimbal, arc) = self;
        let (mut c, mut d) = products::<S, L>(direction[0].constants(gimbal.up), direction);
        let at_pole = arc.caps.hold(c, d);
        if L::any(at_pole) {
            let (pole_c, pole_d) = products::<S, L>(forward, direction);
            (c, d) = (
                L::select_each(at_pole, pole_c, c),
                L::select(at_pole, pole_d, d),
            );
        }
        let measures = Measures::new(c, d);
        (at_pole, measures, measures.c_squared.sqrt())
    }

    #[inline(always)]
    fn assemble<S: Float, L: Lanes>(
        self,
        (at_pole, measures, c_length): Self::Measures<L>,
    ) -> Multiple<L> {
        let Self(gimbal, arc) = self;
        let level = gimbal.turn(measures, c_length);
        if L::any(at_pole) {
            level.replace(at_pole, arc.assemble::<S, L>(measures))
        } else {
            level
        }
    }

    fn slow_path<S: Float>(self, forward: Vector, direction: Vector) -> Quaternion {
        self.level_at_any_size::<S>(direction)
            .unwrap_or_else(|| self.1.unrounded::<S>(forward, direction))
    }
}
