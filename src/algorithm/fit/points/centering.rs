//! Computes the [`Moments`] accurately, however far the points are from the origin.
//!
//! The moments are sums about the centroids, but the centroids are known only after a pass over the
//! pairs. So this module uses the shifted-data algorithm for the variance. It sums about a
//! *reference point* for each set, which is an estimate of the centroid, and then corrects the
//! sums. Let m be the weighted mean of (point − reference), and let W = Σ w be the total weight.
//! Then
//!
//! ```text
//! Σ w |point − centroid|² = Σ w |point − reference|² − W |m|².
//! ```
//!
//! The covariance has a correction of the same form. The term that is subtracted is called the
//! *excess* below.
//!
//! The subtraction suffers from cancellation if a reference point is far from its centroid. In that
//! case the pass is repeated, with the centroids from the previous pass as the new reference
//! points. Each pass reduces the distance to the centroid by a factor of about 1e15, so ordinary
//! input needs at most two passes.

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

// The documented accuracy depends on the next three thresholds. The first two are not
// derived from that accuracy: only the accuracy tests support them.

/// The largest allowed ratio of a sum of squares about the reference point to the same sum about
/// the centroid. The rounding error grows by this ratio. The limit is higher for `f32`, because the
/// sums are in `f64` and have precision to spare.
const fn max_growth_of_squares<S: Float>() -> f64 {
    if S::IS_F32 { 32.0 } else { 1.25 }
}

/// The largest allowed ratio of [`RawSums::excess_in_covariance`] to the norm of the covariance. Up
/// to this ratio, the sums have enough spare precision for `f32`. For `f64`, the
/// [compensated](super::compensated) covariance recovers the precision that is lost.
const MAX_EXCESS_IN_COVARIANCE: f64 = 1e3;

/// Below this limit, some terms of a sum of squares may have underflowed, while the corresponding
/// terms of the covariance have not. The two would then be inconsistent. Such a set is negligibly
/// small, so its points are treated as coincident.
const MIN_SUM_OF_SQUARES: f64 = power_of_two(-850);

// The next two constants limit the number of passes. The accuracy depends on both together:
// `MAX_PASSES` is enough only because `SNAP_TO_ZERO_RATIO` speeds up the convergence.

/// The largest number of passes.
///
/// From any first estimate, four passes bring a reference point as close to the centroid as an
/// `f64` can be. See [`RawSetSums::next_reference`]. A fifth pass may be needed to detect that
/// there is no more progress. So the limit stops the loop only if the sums are useless anyway: if
/// they have underflowed, or if the iterator yields different pairs in each pass.
const MAX_PASSES: usize = 5;

/// If a coordinate of the new centroid is smaller than this fraction of the same coordinate of the
/// reference point, the next reference point uses zero instead.
///
/// The error of a computed mean is about 2⁻⁴⁸ times the distance to the reference point, so such a
/// small coordinate may consist mostly of rounding error.
const SNAP_TO_ZERO_RATIO: f64 = power_of_two(-40);

// The next three constants affect only the speed. Each avoids passes that would not improve the
// accuracy. They are heuristics, not derived values.

/// The number of points that are averaged for the first reference point. If the points are in
/// random order, the mean of this many is almost always close enough to the centroid.
const SAMPLE_SIZE: usize = 32;

/// Let d be the distance from a reference point to its centroid. If the nearest `f64` point to the
/// centroid is still this fraction of d away from the centroid, then that set does not ask for
/// another pass.
const NO_IMPROVEMENT_RATIO: f64 = 0.9;

/// If a pass leaves more than this fraction of the previous excess in the covariance, then rounding
/// error prevents further progress.
const STALL_RATIO: f64 = 1e-3;

/// Computes the moments. Returns `None` if there are no pairs, or if a sum is NaN or infinite.
pub(super) fn moments<S: Float, const WEIGHTED: bool>(
    source: &mut dyn Source<S, WEIGHTED>,
) -> Option<Moments> {
    let mut sums = RawSums::about(None, source)?;
    let mut previous_excess = f64::INFINITY;

    for _ in 1..MAX_PASSES {
        let squares_are_accurate =
            sums.from.is_accurate_enough::<S>() && sums.to.is_accurate_enough::<S>();

        // The covariance needs its own test. A distant point with a small weight can dominate the
        // squares, so that they pass their test although the reference point is too far from the
        // centroid for the covariance.
        let excess = sums.excess_in_covariance();
        let allowed_excess = MAX_EXCESS_IN_COVARIANCE * matrix::norm(sums.covariance());
        let has_stalled = excess > STALL_RATIO * previous_excess;
        if squares_are_accurate && (excess <= allowed_excess || has_stalled) {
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

/// The sums from one pass. They are taken about the reference points, and are not yet corrected.
struct RawSums {
    total_weight: f64,
    from: RawSetSums,
    to: RawSetSums,
    /// Σ w (to − reference of `to`) (from − reference of `from`)ᵀ.
    products: Matrix3,
}

impl RawSums {
    /// Makes one pass. If `references` is `None`, the reference points are estimated from the first
    /// block. Returns `None` if there are no pairs, or if a sum is NaN or infinite.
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

    /// Returns the covariance about the centroids, which is `products` minus the excess.
    fn covariance(&self) -> Matrix3 {
        let [x, y, z] = self.products;
        let [x_excess, y_excess, z_excess] = outer(self.to.sum, self.from.mean);
        [
            subtract(x, x_excess),
            subtract(y, y_excess),
            subtract(z, z_excess),
        ]
    }

    /// Returns a bound on the extra terms that `products` contains because the reference points are
    /// not at the centroids. For each set, the bound is √(W |m|²) for that set, times
    /// √(Σ w |point − reference|²) for the other set.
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

/// Estimates the centroids from the first block.
fn guess_centroids<S: Float, const WEIGHTED: bool>(block: &Block<S, WEIGHTED>) -> Pair {
    // For `f32`, almost any point of the set is close enough to the centroid.
    let first = block.get(0).pair;
    if S::IS_F32 {
        return first;
    }

    // Average the offsets from the first point, not the points themselves. If all points coincide,
    // the mean is then exactly that point.
    let mut sample_weight = 0.0;
    let mut sums = Pair::default();
    for index in 0..block.len().min(SAMPLE_SIZE) {
        let WeightedPair { pair, weight } = block.get(index);
        sample_weight += weight;
        sums.from = add(sums.from, scale(subtract(pair.from, first.from), weight));
        sums.to = add(sums.to, scale(subtract(pair.to, first.to), weight));
    }
    // Prescaling can make small weights underflow to zero.
    if sample_weight == 0.0 {
        return first;
    }
    Pair {
        from: add(first.from, sums.from.map(|sum| sum / sample_weight)),
        to: add(first.to, sums.to.map(|sum| sum / sample_weight)),
    }
}

/// The sums of one point set (`from` or `to`), taken about its reference point.
struct RawSetSums {
    reference: Vector,
    /// Σ w (point − reference).
    sum: Vector,
    /// The weighted mean m of (point − reference), which equals centroid − reference.
    mean: Vector,
    /// Σ w |point − reference|².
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

    /// Returns W |m|², the amount by which the sum of squares about the reference point exceeds the
    /// sum of squares about the centroid.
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

    /// Returns the reference point for the next pass, which is normally the centroid from this
    /// pass.
    ///
    /// If the reference point is vastly further from the origin than the true centroid is, the
    /// computed centroid consists only of rounding error. Gaining 15 digits in each pass would then
    /// take many passes. The origin is a better estimate in that case, because one pass from the
    /// origin finds the centroid to within a few ulps.
    fn next_reference(&self) -> Vector {
        let mut next = self.centroid().high;
        for (coordinate, before) in next.iter_mut().zip(self.reference) {
            if coordinate.abs() < SNAP_TO_ZERO_RATIO * before.abs() {
                *coordinate = 0.0;
            }
        }
        next
    }

    /// Returns true if the cancellation in the sum of squares is small enough, or if no `f64` point
    /// is much closer to the centroid than the reference point is.
    ///
    /// It would not be enough to test whether the next reference point equals the current one. If
    /// the centroid is halfway between two floats, the reference point could alternate between
    /// them.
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
