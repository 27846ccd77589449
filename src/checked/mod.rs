//! The calls that can fail: the algorithm's result, or the [`Error`] that says why there is none.

pub(crate) mod fits;

use crate::Error;
use crate::algorithm::arc::ShortestArc;
use crate::algorithm::formula::Formula;
use crate::algorithm::look_at::{LookAt, frame};
use crate::algorithm::numeric::cold_path_on;
use crate::algorithm::numeric::direction::max_exponent;
use crate::algorithm::numeric::float::{Float, narrow, widen};
use crate::algorithm::numeric::vector::{Quaternion, Vector, is_finite};

/// The arc, or the reason why there is none.
#[inline(always)]
pub(crate) fn arc<S: Float>(from: Vector<S>, to: Vector<S>) -> Result<Quaternion<S>, Error> {
    if let Some(q) = ShortestArc.fast_path::<S>(widen(from), widen(to)) {
        return Ok(narrow(q));
    }
    require(widen(from), "from")?;
    require(widen(to), "to")?;
    Ok(cold_path_on(from, to, |from, to| {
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

/// Says why `v`, the caller's `argument`, has no direction, if it has none.
pub(crate) fn require(v: Vector, argument: &'static str) -> Result<(), Error> {
    match max_exponent(v) {
        Some(_) => Ok(()),
        None => Err(no_direction(v, argument)),
    }
}

/// The error for a `v` that has no direction.
fn no_direction(v: Vector, argument: &'static str) -> Error {
    if is_finite(v) {
        Error::ZeroLength { argument }
    } else {
        Error::NotFinite { argument }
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
