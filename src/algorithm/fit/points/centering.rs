//! Finding the [`Moments`] without losing digits, however far the points are from the origin.
//!
//! The centroids are not known until the pairs have been read. So the sums are taken about two
//! guesses, the *centres*, and then moved. With m the mean of a set's offsets from its centre,
//!
//! ```text
//! Σ w |f|² = Σ w |from − centre|² − W |m|²,    where W = Σ w,
//! ```
//!
//! and likewise for the covariance. That difference cancels if a centre is far from its centroid.
//! The sums are then taken again, about the centroids just found. Each reading gains some 15 digits
//! on the distance, so ordinary input needs two at most.

use super::centroid::Centroid;
use super::moments::{Moments, PointSet};
use super::offset_sums::{OffsetSums, OffsetTerms};
use super::source::Source;
use crate::algorithm::fit::block::Block;
use crate::algorithm::fit::pair::{Pair, WeightedPair};
use crate::algorithm::fit::sums::{Totals, sum_block};
use crate::algorithm::numeric::direction::length;
use crate::algorithm::numeric::float::{Float, power_of_two};
use crate::algorithm::numeric::matrix::{self, Matrix3, outer};
use crate::algorithm::numeric::vector::{Vector, add, dot, is_finite, scale, subtract};

// These three guard the promised accuracy.

/// How many times larger a sum of squares may be about its centre than about its centroid. Its
/// rounding error grows by that factor. For a result in `f32`, there are digits to spare.
const fn max_growth_of_squares<S: Float>() -> f64 {
    if S::IS_F32 { 32.0 } else { 1.25 }
}

/// How many times larger than the covariance the terms may be that the centres' distance adds to
/// it. Up to here `f32` has the digits to spare, and in `f64` the [precise](super::precise)
/// covariance wins them back.
const MAX_GROWTH_OF_COVARIANCE: f64 = 1e3;

/// A smaller sum of squares may have lost terms to underflow that the covariance still has. Such
/// points count as coinciding.
const MIN_SUM_OF_SQUARES: f64 = power_of_two(-850);

// These two limit the readings. They guard the accuracy only together: the limit is enough because
// of the jump to the origin.

/// From any first guess, four readings bring a centre as near as a float can be: see
/// [`RawSide::next_center`]. A fifth may be needed to see that there is no more progress. The limit
/// itself stops only sums that are of no use: those that have underflowed, and those of pairs that
/// change.
const MAX_PASSES: usize = 5;

/// A mean is found to within about 2⁻⁴⁸ of the centre's distance. A coordinate that has shrunk
/// below this part of the centre's may be mostly that error, and jumps to the origin.
const SNAP_TO_ZERO_RATIO: f64 = power_of_two(-40);

// These three only set the speed: each saves readings that would gain no digits.

/// The mean of this many points in no particular order is nearly always near enough to the
/// centroid.
const SAMPLE_SIZE: usize = 32;

/// A centre is not worth moving if the nearest float is still this part of its distance from the
/// centroid.
const NO_IMPROVEMENT_RATIO: f64 = 0.9;

/// A reading that shrinks the excess in the covariance by less than this factor has come as near as
/// rounding allows.
const STALL_RATIO: f64 = 1e-3;

/// `None` if there are no pairs, or a sum is NaN or infinite.
pub(super) fn moments<S: Float, const WEIGHTED: bool>(
    source: &mut dyn Source<S, WEIGHTED>,
) -> Option<Moments> {
    let mut sums = RawSums::about(None, source)?;
    let mut previous_excess = f64::INFINITY;

    for _ in 1..MAX_PASSES {
        let squares_are_good =
            sums.from.is_accurate_enough::<S>() && sums.to.is_accurate_enough::<S>();

        // A light, far point can hide a centre's distance from the squares, but not from B.
        let excess = sums.excess_in_covariance();
        let allowed_excess = MAX_GROWTH_OF_COVARIANCE * matrix::norm(sums.covariance());
        let has_stalled = excess > STALL_RATIO * previous_excess;
        if squares_are_good && (excess <= allowed_excess || has_stalled) {
            break;
        }

        let references = Pair {
            from: sums.from.next_reference(),
            to: sums.to.next_reference(),
        };
        sums = RawSums::about(Some(references), source)?;
        previous_excess = excess;
    }

    Some(sums.into_moments())
}

/// The sums of one reading, about its centres.
struct RawSums {
    total_weight: f64,
    from: RawSetSums,
    to: RawSetSums,
    /// Σ w (to − its centre) (from − its centre)ᵀ.
    products: Matrix3,
}

impl RawSums {
    /// Without `centers`, it guesses them from the first block. `None` if there are no pairs, or a
    /// sum is NaN or infinite.
    fn about<S: Float, const WEIGHTED: bool>(
        mut references: Option<Pair>,
        source: &mut dyn Source<S, WEIGHTED>,
    ) -> Option<Self> {
        let mut totals = Totals::ZERO;
        source.read(&mut |block| {
            let references = *references.get_or_insert_with(|| guess_centroids(block));
            totals.add(sum_block(&OffsetTerms { references }, block));
        });
        let references = references?;

        let packed = totals.finish();
        let OffsetSums {
            total_weight,
            offsets,
            squares,
            products,
        } = OffsetSums::unpack(packed);

        let from = RawSetSums::new(references.from, offsets.from, squares.from, total_weight);
        let to = RawSetSums::new(references.to, offsets.to, squares.to, total_weight);

        let all_finite = is_finite(packed) && is_finite(from.mean) && is_finite(to.mean);
        all_finite.then_some(Self {
            total_weight,
            from,
            to,
            products,
        })
    }

    /// The products, moved to the centroids.
    fn covariance(&self) -> Matrix3 {
        let [x, y, z] = self.products;
        let [x_excess, y_excess, z_excess] = outer(self.to.sum, self.from.mean);
        [
            subtract(x, x_excess),
            subtract(y, y_excess),
            subtract(z, z_excess),
        ]
    }

    /// A bound on the terms that the centres' distance from the centroids adds to the products:
    /// each side's distance, times the other side's whole offsets.
    fn excess_in_covariance(&self) -> f64 {
        let Self { from, to, .. } = self;
        let by_from =
            from.excess_squares().square_root() * to.squares_about_reference.square_root();
        let by_to = to.excess_squares().square_root() * from.squares_about_reference.square_root();
        by_from + by_to
    }

    fn into_moments(self) -> Moments {
        let from = self.from.point_set();
        let to = self.to.point_set();
        let covariance = if from.squares == 0.0 || to.squares == 0.0 {
            [[0.0; 3]; 3]
        } else {
            self.covariance()
        };
        Moments {
            total_weight: self.total_weight,
            from,
            to,
            covariance,
            covariance_is_compensated: false,
        }
    }
}

/// A first guess at the centroids, from the first block.
fn guess_centroids<S: Float, const WEIGHTED: bool>(block: &Block<S, WEIGHTED>) -> Pair {
    // For `f32`, nearly any of the points is near enough.
    let first = block.get(0).pair;
    if S::IS_F32 {
        return first;
    }

    // The mean is taken from the first point, so that points that coincide are exactly their own
    // mean.
    let mut sample_weight = 0.0;
    let mut sums = Pair::default();
    for index in 0..block.len().min(SAMPLE_SIZE) {
        let WeightedPair { pair, weight } = block.get(index);
        sample_weight += weight;
        sums.from = add(sums.from, scale(subtract(pair.from, first.from), weight));
        sums.to = add(sums.to, scale(subtract(pair.to, first.to), weight));
    }
    // In other units, light pairs can have no weight left.
    if sample_weight == 0.0 {
        return first;
    }
    Pair {
        from: add(first.from, sums.from.map(|sum| sum / sample_weight)),
        to: add(first.to, sums.to.map(|sum| sum / sample_weight)),
    }
}

/// The sums of one side, about its centre.
struct RawSetSums {
    reference: Vector,
    /// Σ w (point − centre).
    sum: Vector,
    /// The centroid less the centre.
    mean: Vector,
    /// Σ w |point − centre|².
    squares_about_reference: f64,
}

impl RawSetSums {
    fn new(
        reference: Vector,
        sum: Vector,
        squares_about_reference: f64,
        total_weight: f64,
    ) -> Self {
        Self {
            reference,
            sum,
            mean: sum.map(|x| x / total_weight),
            squares_about_reference,
        }
    }

    /// W |m|²: what the centre's distance from the centroid adds to the squares.
    fn excess_squares(&self) -> f64 {
        dot(self.sum, self.mean)
    }

    /// Σ w |point − centroid|².
    fn squares(&self) -> f64 {
        (self.squares_about_reference - self.excess_squares()).max(0.0)
    }

    fn centroid(&self) -> Centroid {
        Centroid::new(self.reference, self.mean)
    }

    /// The centroid, as far as these sums show it.
    ///
    /// From a centre that is vastly further from the origin than the centroid is, they show only
    /// rounding error, and 15 digits a reading would be slow. The origin is then the better guess:
    /// from there, one reading comes within a few ulps.
    fn next_reference(&self) -> Vector {
        let mut next = self.centroid().high;
        for (coordinate, before) in next.iter_mut().zip(self.reference) {
            if coordinate.abs() < SNAP_TO_ZERO_RATIO * before.abs() {
                *coordinate = 0.0;
            }
        }
        next
    }

    /// Whether the squares cancel little enough, or no float is much nearer to the centroid.
    ///
    /// It is not enough to ask if the centre would move. With the centroid half way between two
    /// floats, it would move back and forth.
    fn is_accurate_enough<S: Float>(&self) -> bool {
        self.squares_about_reference <= max_growth_of_squares::<S>() * self.squares()
            || length(self.centroid().low) >= NO_IMPROVEMENT_RATIO * length(self.mean)
    }

    fn point_set(&self) -> PointSet {
        let squares = self.squares();
        PointSet {
            centroid: self.centroid(),
            squares: if squares > MIN_SUM_OF_SQUARES {
                squares
            } else {
                0.0
            },
        }
    }
}
