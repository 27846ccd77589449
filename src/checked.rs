//! The calls that can fail: the algorithm's result, or the [`Error`] that says why there is none.

use crate::Error;
use crate::algorithm::arc::ShortestArc;
use crate::algorithm::fit::{Pair, directions, outer_sum::OuterSum, points, record};
use crate::algorithm::formula::Formula;
use crate::algorithm::look_at::{LookAt, frame};
use crate::algorithm::numeric::direction::magnitude;
use crate::algorithm::numeric::float::{Float, narrow, widen};
use crate::algorithm::numeric::seldom_on;
use crate::algorithm::numeric::vector::{Quaternion, Vector};

/// The arc, or the reason why there is none.
#[inline(always)]
pub(crate) fn arc<S: Float>(from: Vector<S>, to: Vector<S>) -> Result<Quaternion<S>, Error> {
    if let Some(q) = ShortestArc.fast_path::<S>(widen(from), widen(to)) {
        return Ok(narrow(q));
    }
    require(widen(from), "from")?;
    require(widen(to), "to")?;
    Ok(seldom_on(from, to, |from, to| {
        narrow(ShortestArc.slow_path::<S>(widen(from), widen(to)))
    }))
}

/// The rotation, or the reason why the two vectors do not settle it.
#[inline(always)]
pub(crate) fn look_at<S: Float>(
    direction: Vector<S>,
    up: Vector<S>,
) -> Result<Quaternion<S>, Error> {
    if let Some(q) = LookAt.fast_path::<S>(widen(direction), widen(up)) {
        return Ok(narrow(q));
    }
    require(widen(direction), "direction")?;
    require(widen(up), "up")?;
    frame::<S>(widen(direction), widen(up))
        .map(narrow)
        .ok_or(Error::UpParallelToDirection)
}

/// The rotation that best matches the pairs, or the reason why there is none.
#[inline]
pub(crate) fn best_fit<S: Float>(
    mut pairs: impl Iterator<Item = Pair<S>>,
) -> Result<Quaternion<S>, Error> {
    let not_finite = Error::NotFinite { argument: "pairs" };
    let mut next_with_weight = || {
        for pair in pairs.by_ref() {
            match pair.map(|v| require(widen(v), "pairs")) {
                [Ok(()), Ok(())] => return Ok(Some(pair)),
                faults if faults.contains(&Err(not_finite)) => return Err(not_finite),
                _ => {}
            }
        }
        Ok(None)
    };
    let first @ [from, to] = next_with_weight()?.ok_or(Error::NoPairWithWeight)?;
    let Some(second) = next_with_weight()? else {
        return Ok(ShortestArc.single(from, to));
    };
    let sum = OuterSum::new([first, second], pairs).ok_or(not_finite)?;
    Ok(narrow(directions::rotation::<S>(&sum)))
}

/// The motion that best matches the pairs, or the reason why there is none.
#[inline]
pub(crate) fn fit_points<S: Float>(
    pairs: impl Iterator<Item = Pair<S>> + Clone,
) -> Result<points::Fit, Error> {
    points::fit(pairs.clone().map(record))
        .ok_or_else(|| first_fault(pairs.map(|pair| (pair, S::from_wide(1.0)))))
}

/// The same with weights.
#[inline]
pub(crate) fn fit_points_weighted<S: Float>(
    pairs: impl Iterator<Item = (Pair<S>, S)> + Clone,
) -> Result<points::Fit, Error> {
    let records = pairs
        .clone()
        .filter_map(|(pair @ [[a, b, c], [d, e, f]], weight)| {
            if weight.to_wide() > 0.0 {
                return Some([a, b, c, d, e, f, weight]);
            }
            // No weight leaves a pair out. Anything worse must spoil the sums.
            fault((pair, weight)).map(|_| [S::from_wide(f64::NAN); 7])
        });
    points::fit(records).ok_or_else(|| first_fault(pairs))
}

#[cold]
fn first_fault<S: Float>(mut pairs: impl Iterator<Item = (Pair<S>, S)>) -> Error {
    pairs.find_map(fault).unwrap_or(Error::NoPairWithWeight)
}

#[inline]
fn fault<S: Float>((pair, weight): (Pair<S>, S)) -> Option<Error> {
    if !widen(record(pair)).iter().all(|x| x.is_finite()) {
        Some(Error::NotFinite { argument: "pairs" })
    } else if !weight.to_wide().is_finite() {
        Some(Error::NotFinite { argument: "weight" })
    } else {
        (weight.to_wide() < 0.0).then_some(Error::NegativeWeight)
    }
}

/// Says why `v`, the caller's `argument`, has no direction, if it has none.
pub(crate) fn require(v: Vector, argument: &'static str) -> Result<(), Error> {
    match magnitude(v) {
        Some(_) => Ok(()),
        None if v.iter().all(|x| x.is_finite()) => Err(Error::ZeroLength { argument }),
        None => Err(Error::NotFinite { argument }),
    }
}

/// Checks that two of the caller's slices, each given with its name, are equally long.
#[inline]
pub(crate) fn same_length<A, B>(
    (first, a): (&'static str, &[A]),
    (second, b): (&'static str, &[B]),
) -> Result<(), Error> {
    if a.len() == b.len() {
        return Ok(());
    }
    Err(Error::LengthMismatch {
        first,
        first_len: a.len(),
        second,
        second_len: b.len(),
    })
}
