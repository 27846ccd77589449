//! Runs the fits, and converts a failure to the [`Error`] for the first invalid pair.

use super::no_direction;
use crate::Error;
use crate::algorithm::arc::ShortestArc;
use crate::algorithm::fit::directions::{self, NotFinite};
use crate::algorithm::fit::pair::{Pair, WeightedPair};
use crate::algorithm::fit::points::{self, Fit, NoFit, Rotations};
use crate::algorithm::formula::Formula;
use crate::algorithm::numeric::direction::{max_exponent, unit};
use crate::algorithm::numeric::float::{Float, narrow, widen};
use crate::algorithm::numeric::vector::{Quaternion, Vector};

const PAIR_NOT_FINITE: Error = Error::NotFinite { argument: "pairs" };
const WEIGHT_NOT_FINITE: Error = Error::NotFinite { argument: "weight" };

/// Returns the rotation that best matches pairs of directions.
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

/// Returns the next pair of directions in which neither vector is zero.
#[inline]
fn next_with_weight<S: Float>(
    pairs: &mut impl Iterator<Item = Pair<S>>,
) -> Result<Option<Pair<S>>, Error> {
    for pair in pairs {
        let wide = pair.map(widen);
        if max_exponent(wide.from).is_some() && max_exponent(wide.to).is_some() {
            return Ok(Some(pair));
        }
        if !wide.is_finite() {
            return Err(PAIR_NOT_FINITE);
        }
    }
    Ok(None)
}

/// Returns the transform that best matches pairs of points.
#[inline]
pub(crate) fn fit_points<S: Float>(
    pairs: impl Iterator<Item = Pair<S>> + Clone,
    rotations: Rotations,
) -> Result<Fit, Error> {
    fit_or_error::<S, false>(pairs.map(WeightedPair::unweighted), rotations)
}

/// Like [`fit_points`], but each pair has a weight.
#[inline]
pub(crate) fn fit_points_weighted<S: Float>(
    pairs: impl Iterator<Item = WeightedPair<S>> + Clone,
    rotations: Rotations,
) -> Result<Fit, Error> {
    fit_or_error::<S, true>(pairs, rotations)
}

/// Validates and normalizes the caller's `axis`, and returns the set of rotations about it.
#[inline]
pub(crate) fn about(axis: Vector) -> Result<Rotations, Error> {
    unit(axis)
        .map(Rotations::About)
        .ok_or_else(|| no_direction(axis, "axis"))
}

#[inline]
fn fit_or_error<S: Float, const WEIGHTED: bool>(
    pairs: impl Iterator<Item = WeightedPair<S>> + Clone,
    rotations: Rotations,
) -> Result<Fit, Error> {
    points::fit::<S, WEIGHTED>(&pairs, rotations).map_err(|no_fit| match no_fit {
        NoFit::BadPairs => first_error(pairs),
        NoFit::PairsChanged => Error::PairsChanged,
    })
}

#[cold]
fn first_error<S: Float>(mut pairs: impl Iterator<Item = WeightedPair<S>>) -> Error {
    pairs
        .find_map(pair_error)
        .unwrap_or(Error::NoPairWithWeight)
}

#[inline]
fn pair_error<S: Float>(WeightedPair { pair, weight }: WeightedPair<S>) -> Option<Error> {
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
