//! The twist about an axis, from the parts of the pairs that lie across it.
//!
//! Give the plane across the axis a real and an imaginary direction, on the side of `from` and on
//! the side of `to`. Each vector's part in that plane is then a complex number, and a twist by θ
//! multiplies it by e^(iθ). So the best twist is by the angle of
//!
//! ```text
//! Σ to · conj(from),
//! ```
//!
//! which is called the *twist sum* here. Its length is how firmly the pairs hold that twist.

use super::pair::FromTo;
use crate::algorithm::numeric::direction::{length, rescale};
use crate::algorithm::numeric::float::Arithmetic;
use crate::algorithm::numeric::matrix::{Matrix3, transform};
use crate::algorithm::numeric::trig::{SinCos, half_angle};
use crate::algorithm::numeric::vector::{Vector, X, Y, cross, dot, normalize};

/// The plane across an axis, as two unit vectors at right angles. With the axis, they are
/// right-handed.
#[derive(Clone, Copy)]
pub(crate) struct PlaneBasis {
    pub(crate) real: Vector,
    pub(crate) imaginary: Vector,
}

impl PlaneBasis {
    /// For a unit `axis`.
    pub(super) fn new(axis: Vector) -> Self {
        // Either way this is at least 30° from the axis, so the cross product keeps its digits.
        let off_axis = if axis[0].abs() < 0.5 { X } else { Y };
        let real = normalize(cross(axis, off_axis));
        let imaginary = normalize(cross(axis, real));
        Self { real, imaginary }
    }
}

/// Σ to · conj(from).
#[derive(Clone, Copy)]
pub(super) struct TwistSum<T = f64> {
    pub(super) real: T,
    pub(super) imaginary: T,
}

impl<T: Arithmetic + From<f64>> TwistSum<T> {
    /// From the covariance B, in which Σ (to · b)(from · a) is bᵀ B a for any vectors a and b.
    pub(super) fn from_covariance(covariance: Matrix3<T>, planes: FromTo<PlaneBasis>) -> Self {
        let FromTo { from, to } = planes;
        let sum_along = |from_direction: Vector, to_direction: Vector| {
            let image = transform(covariance, from_direction.map(T::from));
            dot(image, to_direction.map(T::from))
        };
        Self {
            real: sum_along(from.real, to.real) + sum_along(from.imaginary, to.imaginary),
            imaginary: sum_along(from.real, to.imaginary) - sum_along(from.imaginary, to.real),
        }
    }
}

impl TwistSum {
    pub(super) fn length(self) -> f64 {
        length([self.real, self.imaginary])
    }

    /// A multiple of the sine and cosine of half its angle. A sum of zero has the angle 0.
    pub(super) fn half_angle(self) -> SinCos {
        let [cos, sin] = rescale([self.real, self.imaginary]).unwrap_or([1.0, 0.0]);
        half_angle(SinCos { sin, cos }, length([cos, sin]))
    }
}
