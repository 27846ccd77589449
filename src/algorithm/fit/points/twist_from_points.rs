//! Computes the [twist sum](crate::algorithm::fit::twist_sum) directly from the points, together
//! with bounds on the effect of rounding error in the input.
//!
//! The rounding error of a point is proportional to ε times its distance from the origin. An error
//! of δ in one point of a pair has two effects, each multiplied by the weight of the pair:
//!
//! - It changes the twist sum by at most δ times the distance of the other point from the axis.
//! - It changes the [score](crate::algorithm::fit::solver) of any rotation by at most δ times the
//!   distance of the other point from its centroid.
//!
//! The symbols w, f and t are defined in [`points`](super).

use super::centroid::Centroid;
use super::moments::{Moments, POINT_ROUNDING};
use super::source::{Source, sum};
use crate::algorithm::fit::pair::{FromTo, WeightedPair};
use crate::algorithm::fit::sums::Terms;
use crate::algorithm::fit::twist_sum::{PlaneBasis, TwistSum};
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::lanes::{APPROX_SQRT_MAX_RATIO, Lanes, Register};
use crate::algorithm::numeric::vector::{Vector, dot};

/// The largest factor by which a product of two [approximate lengths](approx_length) can exceed the
/// true product.
const APPROX_PRODUCT_MAX_RATIO: f64 = 1.13;
const _: () = assert!(APPROX_PRODUCT_MAX_RATIO >= APPROX_SQRT_MAX_RATIO * APPROX_SQRT_MAX_RATIO);

/// The twist sum, and the bounds that decide whether it is accurate or indicates a tie.
pub(super) struct TwistFromPoints {
    twist: TwistSum,
    /// A bound on the error in the twist sum that is caused by the rounding of the input.
    pub(super) twist_error: f64,
    /// A bound on the error in the score of any rotation that is caused by the rounding of the
    /// input.
    pub(super) score_error: f64,
}

impl TwistFromPoints {
    /// Makes one pass over the pairs.
    pub(super) fn new<S: Float, const WEIGHTED: bool>(
        planes: FromTo<PlaneBasis>,
        moments: &Moments,
        source: &mut dyn Source<S, WEIGHTED>,
    ) -> Self {
        let terms = TwistTerms {
            from_centroid: moments.from.centroid,
            to_centroid: moments.to.centroid,
            planes,
        };
        let sums = TwistSums::unpack(sum(&terms, source));

        let rounding = POINT_ROUNDING * S::EPS;
        Self {
            twist: TwistSum {
                real: sums.real,
                imaginary: sums.imaginary,
            },
            twist_error: sums.twist_sensitivity * rounding,
            score_error: sums.score_sensitivity * rounding,
        }
    }

    /// Chooses between the twist sum from the points and `from_covariance`, which is the same sum
    /// computed from the covariance. `covariance_error` is a bound on the error of
    /// `from_covariance` if the covariance is compensated.
    ///
    /// Each of the two is inaccurate for some input:
    ///
    /// - The sum from the covariance is inaccurate if the points extend much further along the axis
    ///   than perpendicular to it, as in a thin rod.
    /// - The sum from the points is not compensated, so its error can be about as large as
    ///   `twist_error`. That is too large if the terms of the covariance cancel.
    ///
    /// So the covariance is used if it is compensated, and its error is smaller than `twist_error`.
    /// The error of the covariance then cannot make a tie look like a unique result.
    pub(super) fn more_accurate_twist(
        &self,
        from_covariance: TwistSum,
        covariance_error: f64,
        moments: &Moments,
    ) -> TwistSum {
        if moments.covariance_is_compensated && covariance_error < self.twist_error {
            from_covariance
        } else {
            self.twist
        }
    }
}

/// Returns an upper bound on both `twist_error` and `score_error` of [`TwistFromPoints`], without a
/// pass over the pairs. The bound follows from the Cauchy–Schwarz inequality.
pub(super) fn input_error_bound<S: Float>(moments: &Moments) -> f64 {
    let Moments { from, to, .. } = moments;
    let by_from = from.norm_about_origin(moments.total_weight) * to.norm();
    let by_to = to.norm_about_origin(moments.total_weight) * from.norm();
    APPROX_PRODUCT_MAX_RATIO * POINT_ROUNDING * S::EPS * (by_from + by_to)
}

/// The sums from which [`TwistFromPoints`] is computed. A *sensitivity* is the error bound divided
/// by the relative error of the points.
struct TwistSums<T> {
    real: T,
    imaginary: T,
    twist_sensitivity: T,
    score_sensitivity: T,
}

const TWIST_SUMS: usize = 4;

impl<T> TwistSums<T> {
    #[inline(always)]
    fn pack(self) -> [T; TWIST_SUMS] {
        [
            self.real,
            self.imaginary,
            self.twist_sensitivity,
            self.score_sensitivity,
        ]
    }

    fn unpack(sums: [T; TWIST_SUMS]) -> Self {
        let [real, imaginary, twist_sensitivity, score_sensitivity] = sums;
        Self {
            real,
            imaginary,
            twist_sensitivity,
            score_sensitivity,
        }
    }
}

struct TwistTerms {
    from_centroid: Centroid,
    to_centroid: Centroid,
    planes: FromTo<PlaneBasis>,
}

impl Terms<TWIST_SUMS> for TwistTerms {
    #[inline(always)]
    fn terms<L: Register>(
        &self,
        WeightedPair { pair, weight }: WeightedPair<L>,
    ) -> [L; TWIST_SUMS] {
        let f = self.from_centroid.offset_of(pair.from);
        let t = self.to_centroid.offset_of(pair.to);

        // The complex product w t conj(f), where f and t are projected onto their planes.
        let [f_real, f_imaginary] = project(f, &self.planes.from);
        let [t_real, t_imaginary] = project(t, &self.planes.to);
        let real = weight * (f_real * t_real + f_imaginary * t_imaginary);
        let imaginary = weight * (f_real * t_imaginary - f_imaginary * t_real);

        let f_radius = approx_length([f_real, f_imaginary]);
        let t_radius = approx_length([t_real, t_imaginary]);

        // The weighted error of each point, if its relative error were 1.
        let from_error = approx_length(pair.from) * weight;
        let to_error = approx_length(pair.to) * weight;
        let twist_sensitivity = to_error * f_radius + from_error * t_radius;
        let score_sensitivity = to_error * approx_length(f) + from_error * approx_length(t);

        let terms = TwistSums {
            real,
            imaginary,
            twist_sensitivity,
            score_sensitivity,
        };
        terms.pack()
    }
}

#[inline(always)]
fn project<L: Lanes>(v: Vector<L>, plane: &PlaneBasis) -> [L; 2] {
    let real = dot(v, v[0].splat_each(plane.real));
    let imaginary = dot(v, v[0].splat_each(plane.imaginary));
    [real, imaginary]
}

/// Returns the approximate length of `v`. The result for a zero vector must be exactly zero,
/// because a huge weight would magnify any other value. `approx_sqrt(0)` is slightly above zero, so
/// that value is subtracted.
#[inline(always)]
fn approx_length<L: Register, const N: usize>(v: [L; N]) -> L {
    let approx_sqrt_of_zero = 0.0.approx_sqrt();
    dot(v, v).approx_sqrt() - v[0].splat(approx_sqrt_of_zero)
}
