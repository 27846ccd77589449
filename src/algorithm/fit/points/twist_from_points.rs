//! The [twist sum](crate::algorithm::fit::cross_section) from the points themselves, and how far
//! their rounding could move it.
//!
//! A point is rounded by ε of its distance from the origin. That moves the twist sum by as much,
//! times its partner's part across the axis. It moves the score of any rotation by as much, times
//! its partner's whole offset from the centroid.

use super::centroid::Centroid;
use super::moments::{Moments, POINT_ROUNDING};
use super::source::{Source, sum};
use crate::algorithm::fit::pair::{FromTo, WeightedPair};
use crate::algorithm::fit::sums::Terms;
use crate::algorithm::fit::twist_sum::{PlaneBasis, TwistSum};
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::lanes::{APPROX_SQRT_MAX_RATIO, Lanes, Register};
use crate::algorithm::numeric::vector::{Vector, dot};

/// The most that a product of two rough lengths can be over.
const APPROX_PRODUCT_MAX_RATIO: f64 = 1.13;
const _: () = assert!(APPROX_PRODUCT_MAX_RATIO >= APPROX_SQRT_MAX_RATIO * APPROX_SQRT_MAX_RATIO);

pub(super) struct TwistFromPoints {
    pub(super) twist: TwistSum,
    /// The sum of the lengths of the twist sum's terms. Our own rounding is some u of this.
    pub(super) sum_of_abs_terms: f64,
    /// How far the points' rounding could move the twist sum.
    pub(super) twist_error: f64,
    /// How far it could move the score of a rotation.
    pub(super) score_error: f64,
}

impl TwistFromPoints {
    /// It takes one reading.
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
            sum_of_abs_terms: sums.sum_of_abs_terms,
            twist_error: sums.twist_sensitivity * rounding,
            score_error: sums.score_sensitivity * rounding,
        }
    }
}

/// A bound on both kinds of noise that needs no reading, by Cauchy and Schwarz.
pub(super) fn input_error_bound<S: Float>(moments: &Moments) -> f64 {
    let Moments { from, to, .. } = moments;
    let by_from = from.norm_about_origin(moments.total_weight) * to.norm();
    let by_to = to.norm_about_origin(moments.total_weight) * from.norm();
    APPROX_PRODUCT_MAX_RATIO * POINT_ROUNDING * S::EPS * (by_from + by_to)
}

/// What [`Across`] is made from. A leverage is the noise for a relative error of 1 in each point.
struct TwistSums<T> {
    real: T,
    imaginary: T,
    sum_of_abs_terms: T,
    twist_sensitivity: T,
    score_sensitivity: T,
}

const TWIST_SUMS: usize = 5;

impl<T> TwistSums<T> {
    #[inline(always)]
    fn pack(self) -> [T; TWIST_SUMS] {
        [
            self.real,
            self.imaginary,
            self.sum_of_abs_terms,
            self.twist_sensitivity,
            self.score_sensitivity,
        ]
    }

    fn unpack(sums: [T; TWIST_SUMS]) -> Self {
        let [
            real,
            imaginary,
            sum_of_abs_terms,
            twist_sensitivity,
            score_sensitivity,
        ] = sums;
        Self {
            real,
            imaginary,
            sum_of_abs_terms,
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

        // w t conj(f), for the parts across the axes.
        let [f_real, f_imaginary] = project(f, &self.planes.from);
        let [t_real, t_imaginary] = project(t, &self.planes.to);
        let real = weight * (f_real * t_real + f_imaginary * t_imaginary);
        let imaginary = weight * (f_real * t_imaginary - f_imaginary * t_real);

        let f_radius = approx_length([f_real, f_imaginary]);
        let t_radius = approx_length([t_real, t_imaginary]);
        let sum_of_abs_terms = weight * f_radius * t_radius;

        // What a relative error of 1 in each point would do.
        let from_error = approx_length(pair.from) * weight;
        let to_error = approx_length(pair.to) * weight;
        let twist_sensitivity = to_error * f_radius + from_error * t_radius;
        let score_sensitivity = to_error * approx_length(f) + from_error * approx_length(t);

        let terms = TwistSums {
            real,
            imaginary,
            sum_of_abs_terms,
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

/// Roughly the length of `v`. For zero it is exactly zero, or a huge weight would magnify it.
#[inline(always)]
fn approx_length<L: Register, const N: usize>(v: [L; N]) -> L {
    let approx_sqrt_of_zero = 0.0.approx_sqrt();
    dot(v, v).approx_sqrt() - v[0].splat(approx_sqrt_of_zero)
}
