//! The fits: their results, or the [`Error`] for the first pair that is bad.

use crate::Error;
use crate::algorithm::arc::ShortestArc;
use crate::algorithm::fit::directions::{self, NotFinite};
use crate::algorithm::fit::pair::{Pair, WeightedPair};
use crate::algorithm::fit::points::{self, Fit};
use crate::algorithm::formula::Formula;
use crate::algorithm::numeric::direction::magnitude;
use crate::algorithm::numeric::float::{Float, narrow, widen};
use crate::algorithm::numeric::vector::Quaternion;

const PAIR_NOT_FINITE: Error = Error::NotFinite { argument: "pairs" };
const WEIGHT_NOT_FINITE: Error = Error::NotFinite { argument: "weight" };

/// The rotation that best matches pairs of directions.
#[inline]
pub(crate) fn best_fit<S: Float>(
    mut pairs: impl Iterator<Item = Pair<S>>,
) -> Result<Quaternion<S>, Error> {
    let first = next_with_weight(&mut pairs)?.ok_or(Error::NoPairWithWeight)?;
    let Some(second) = next_with_weight(&mut pairs)? else {
        return Ok(ShortestArc.single(first.from, first.to));
    };
    match directions::fit([first, second], pairs) {
        Ok(rotation) => Ok(narrow(rotation)),
        Err(NotFinite) => Err(PAIR_NOT_FINITE),
    }
}

/// The next pair of directions in which neither vector is zero.
#[inline]
fn next_with_weight<S: Float>(
    pairs: &mut impl Iterator<Item = Pair<S>>,
) -> Result<Option<Pair<S>>, Error> {
    for pair in pairs {
        let wide = pair.map(widen);
        if magnitude(wide.from).is_some() && magnitude(wide.to).is_some() {
            return Ok(Some(pair));
        }
        if !wide.is_finite() {
            return Err(PAIR_NOT_FINITE);
        }
    }
    Ok(None)
}

/// The motion that best matches pairs of points.
#[inline]
pub(crate) fn fit_points<S: Float>(
    pairs: impl Iterator<Item = Pair<S>> + Clone,
) -> Result<Fit, Error> {
    let pairs = pairs.map(WeightedPair::with_unit_weight);
    points::fit::<S, false>(pairs.clone()).ok_or_else(|| first_fault(pairs))
}

/// The same with weights.
#[inline]
pub(crate) fn fit_points_weighted<S: Float>(
    pairs: impl Iterator<Item = WeightedPair<S>> + Clone,
) -> Result<Fit, Error> {
    let with_weight = pairs.clone().filter_map(|item| {
        if item.weight > S::ZERO {
            return Some(item);
        }
        // No weight leaves a pair out. Anything worse must spoil the sums.
        fault(item).map(|_| WeightedPair {
            weight: S::from_wide(f64::NAN),
            ..item
        })
    });
    points::fit::<S, true>(with_weight).ok_or_else(|| first_fault(pairs))
}

#[cold]
fn first_fault<S: Float>(mut pairs: impl Iterator<Item = WeightedPair<S>>) -> Error {
    pairs.find_map(fault).unwrap_or(Error::NoPairWithWeight)
}

#[inline]
fn fault<S: Float>(WeightedPair { pair, weight }: WeightedPair<S>) -> Option<Error> {
    if !pair.map(widen).is_finite() {
        Some(PAIR_NOT_FINITE)
    } else if !weight.to_wide().is_finite() {
        Some(WEIGHT_NOT_FINITE)
    } else if weight < S::ZERO {
        Some(Error::NegativeWeight)
    } else {
        None
    }
}
