//! The fallible methods. Each function returns the result of an algorithm, or the [`Error`] that
//! explains why there is no result.

pub(crate) mod fits;

use crate::Error;
use crate::algorithm::arc::ShortestArc;
use crate::algorithm::formula::Formula;
use crate::algorithm::look_at::{LookAt, frame};
use crate::algorithm::numeric::cold_path_on;
use crate::algorithm::numeric::direction::max_exponent;
use crate::algorithm::numeric::float::{Float, narrow, widen};
use crate::algorithm::numeric::vector::{Quaternion, Vector, is_finite};

/// Returns the shortest arc, or an error if a vector is zero or not finite.
#[inline(always)]
pub(crate) fn arc<S: Float>(from: Vector<S>, to: Vector<S>) -> Result<Quaternion<S>, Error> {
    if let Some(q) = ShortestArc.fast_path::<S>(widen(from), widen(to)) {
        return Ok(narrow(q));
    }
    require_direction(widen(from), "from")?;
    require_direction(widen(to), "to")?;
    Ok(cold_path_on(from, to, |from, to| {
        narrow(ShortestArc.slow_path::<S>(widen(from), widen(to)))
    }))
}

/// Returns the `look_at` rotation, or an error if the two vectors do not determine it.
#[inline(always)]
pub(crate) fn look_at<S: Float>(
    direction: Vector<S>,
    up: Vector<S>,
) -> Result<Quaternion<S>, Error> {
    if let Some(q) = LookAt.fast_path::<S>(widen(direction), widen(up)) {
        return Ok(narrow(q));
    }
    require_direction(widen(direction), "direction")?;
    require_direction(widen(up), "up")?;
    frame::<S>(widen(direction), widen(up))
        .map(narrow)
        .ok_or(Error::UpParallelToDirection)
}

/// Returns an error if `v` is zero or not finite. `argument` is the name that the error reports.
pub(crate) fn require_direction(v: Vector, argument: &'static str) -> Result<(), Error> {
    match max_exponent(v) {
        Some(_) => Ok(()),
        None => Err(no_direction(v, argument)),
    }
}

/// Returns the error for a vector that is zero or not finite.
fn no_direction(v: Vector, argument: &'static str) -> Error {
    if is_finite(v) {
        Error::ZeroLength { argument }
    } else {
        Error::NotFinite { argument }
    }
}

/// Checks that two slices have the same length. Each slice comes with the name that the error
/// reports.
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
