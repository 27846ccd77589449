//! Computes the best rotation about a known axis (the *twist*), as a two-dimensional problem.
//!
//! Only the components perpendicular to the axis affect the twist. Choose a real and an imaginary
//! direction in the plane perpendicular to the axis, once for the `from` vectors and once for the
//! `to` vectors. The projection of each vector onto its plane is then a complex number, and a twist
//! by the angle θ multiplies that number by e^(iθ). So the best twist angle is the argument of the
//! complex number
//!
//! ```text
//! Σ to · conj(from),
//! ```
//!
//! which these files call the *twist sum*. Its length (modulus) measures how well the pairs
//! determine the twist. If the length is zero, every twist fits equally well.

use super::pair::FromTo;
use crate::algorithm::numeric::direction::{length, rescale};
use crate::algorithm::numeric::float::Arithmetic;
use crate::algorithm::numeric::matrix::{Matrix3, transform};
use crate::algorithm::numeric::signed_zero::with_positive_zeros;
use crate::algorithm::numeric::trig::{SinCos, half_angle};
use crate::algorithm::numeric::vector::{Vector, X, Y, cross, dot, normalize};

/// An orthonormal basis of the plane perpendicular to an axis. The vectors (`real`, `imaginary`,
/// axis) are right-handed.
#[derive(Clone, Copy)]
pub(crate) struct PlaneBasis {
    pub(crate) real: Vector,
    pub(crate) imaginary: Vector,
}

impl PlaneBasis {
    /// `axis` must have unit length.
    pub(super) fn new(axis: Vector) -> Self {
        // `off_axis` is at least 30° from the axis, so the cross product is accurate.
        let off_axis = if axis[0].abs() < 0.5 { X } else { Y };
        let real = normalize(cross(axis, off_axis));
        let imaginary = normalize(cross(axis, real));
        Self { real, imaginary }
    }
}

/// The complex number Σ to · conj(from).
#[derive(Clone, Copy)]
pub(super) struct TwistSum<T = f64> {
    pub(super) real: T,
    pub(super) imaginary: T,
}

impl<T: Arithmetic + From<f64>> TwistSum<T> {
    /// Computes the twist sum from the covariance B = Σ to · fromᵀ, without the pairs. This uses
    /// the identity Σ (to · b)(from · a) = bᵀ B a, which holds for any vectors a and b.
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

    /// Returns the sine and cosine of half of the twist angle, both multiplied by the same positive
    /// factor. The angle of a zero sum is 0, and the angle of a half turn is +π.
    pub(super) fn half_angle(self) -> SinCos {
        let sum = with_positive_zeros([self.real, self.imaginary]);
        let [cos, sin] = rescale(sum).unwrap_or([1.0, 0.0]);
        half_angle(SinCos { sin, cos }, length([cos, sin]))
    }
}
