//! The [twist sum](crate::algorithm::fit::cross_section) from the points themselves, and how far
//! their rounding could move it.
//!
//! A point is rounded by ε of its distance from the origin. That moves the twist sum by as much,
//! times its partner's part across the axis. It moves the score of any rotation by as much, times
//! its partner's whole offset from the centroid.

use super::centroid::Centroid;
use super::moments::{Moments, POINT_NOISE};
use super::source::{Source, sum};
use crate::algorithm::fit::cross_section::{CrossSection, TwistSum};
use crate::algorithm::fit::pair::{Sides, WeightedPair};
use crate::algorithm::fit::sums::Terms;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::lanes::{Lanes, ROUGH_ROOT_EXCESS, Register};
use crate::algorithm::numeric::vector::{Vector, dot};

/// The most that a product of two rough lengths can be over.
const ROUGH_PRODUCT_EXCESS: f64 = 1.13;
const _: () = assert!(ROUGH_PRODUCT_EXCESS >= ROUGH_ROOT_EXCESS * ROUGH_ROOT_EXCESS);

pub(super) struct Across {
    pub(super) twist: TwistSum,
    /// The sum of the lengths of the twist sum's terms. Our own rounding is some u of this.
    pub(super) twist_terms: f64,
    /// How far the points' rounding could move the twist sum.
    pub(super) twist_noise: f64,
    /// How far it could move the score of a rotation.
    pub(super) score_noise: f64,
}

impl Across {
    /// It takes one reading.
    pub(super) fn new<S: Float, const WEIGHTED: bool>(
        sections: Sides<CrossSection>,
        moments: &Moments,
        source: &mut dyn Source<S, WEIGHTED>,
    ) -> Self {
        let terms = AcrossTerms {
            from_centroid: moments.from.centroid,
            to_centroid: moments.to.centroid,
            sections,
        };
        let sums = AcrossSums::unpack(sum(&terms, source));

        let rounding = POINT_NOISE * S::EPS;
        Self {
            twist: TwistSum {
                real: sums.real,
                imaginary: sums.imaginary,
            },
            twist_terms: sums.twist_terms,
            twist_noise: sums.twist_leverage * rounding,
            score_noise: sums.score_leverage * rounding,
        }
    }
}

/// A bound on both kinds of noise that needs no reading, by Cauchy and Schwarz.
pub(super) fn bound_on_noise<S: Float>(moments: &Moments) -> f64 {
    let Moments { from, to, .. } = moments;
    let by_from = from.norm_about_origin(moments.total_weight) * to.norm();
    let by_to = to.norm_about_origin(moments.total_weight) * from.norm();
    ROUGH_PRODUCT_EXCESS * POINT_NOISE * S::EPS * (by_from + by_to)
}

/// What [`Across`] is made from. A leverage is the noise for a relative error of 1 in each point.
struct AcrossSums<T> {
    real: T,
    imaginary: T,
    twist_terms: T,
    twist_leverage: T,
    score_leverage: T,
}

const ACROSS_SUMS: usize = 5;

impl<T> AcrossSums<T> {
    #[inline(always)]
    fn pack(self) -> [T; ACROSS_SUMS] {
        [
            self.real,
            self.imaginary,
            self.twist_terms,
            self.twist_leverage,
            self.score_leverage,
        ]
    }

    fn unpack(sums: [T; ACROSS_SUMS]) -> Self {
        let [real, imaginary, twist_terms, twist_leverage, score_leverage] = sums;
        Self {
            real,
            imaginary,
            twist_terms,
            twist_leverage,
            score_leverage,
        }
    }
}

struct AcrossTerms {
    from_centroid: Centroid,
    to_centroid: Centroid,
    sections: Sides<CrossSection>,
}

impl Terms<ACROSS_SUMS> for AcrossTerms {
    #[inline(always)]
    fn terms<L: Register>(
        &self,
        WeightedPair { pair, weight }: WeightedPair<L>,
    ) -> [L; ACROSS_SUMS] {
        let f = self.from_centroid.offset_of(pair.from);
        let t = self.to_centroid.offset_of(pair.to);

        // w t conj(f), for the parts across the axes.
        let [f_real, f_imaginary] = part_across(f, &self.sections.from);
        let [t_real, t_imaginary] = part_across(t, &self.sections.to);
        let real = weight * (f_real * t_real + f_imaginary * t_imaginary);
        let imaginary = weight * (f_real * t_imaginary - f_imaginary * t_real);

        let f_across = rough_length([f_real, f_imaginary]);
        let t_across = rough_length([t_real, t_imaginary]);
        let twist_terms = weight * f_across * t_across;

        // What a relative error of 1 in each point would do.
        let from_error = rough_length(pair.from) * weight;
        let to_error = rough_length(pair.to) * weight;
        let twist_leverage = to_error * f_across + from_error * t_across;
        let score_leverage = to_error * rough_length(f) + from_error * rough_length(t);

        let terms = AcrossSums {
            real,
            imaginary,
            twist_terms,
            twist_leverage,
            score_leverage,
        };
        terms.pack()
    }
}

#[inline(always)]
fn part_across<L: Lanes>(v: Vector<L>, section: &CrossSection) -> [L; 2] {
    let real = dot(v, v[0].constants(section.real));
    let imaginary = dot(v, v[0].constants(section.imaginary));
    [real, imaginary]
}

/// Roughly the length of `v`. For zero it is exactly zero, or a huge weight would magnify it.
#[inline(always)]
fn rough_length<L: Register, const N: usize>(v: [L; N]) -> L {
    let rough_zero = 0.0.rough_root();
    dot(v, v).rough_root() - v[0].constant(rough_zero)
}
