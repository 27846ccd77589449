//! Chooses between `q` and `-q`, which represent the same rotation.
//!
//! The one that is nearer to `previous` has a positive dot product with `previous`. The sign of
//! that dot product is computed exactly.

use super::numeric::cold_path;
use super::numeric::direction::rescale;
use super::numeric::exact_dot::is_obtuse;
use super::numeric::float::{Float, narrow, widen};
use super::numeric::vector::{Quaternion, scale};
use super::quaternion::{is_normalized, normalize_if_needed};

/// If `q` is zero or not finite, `previous` takes its place.
#[inline(always)]
pub(crate) fn nearer_sign<S: Float>(q: Quaternion, previous: Quaternion) -> Quaternion {
    if is_normalized(q) {
        return toward(q, previous);
    }
    cold_path(move || {
        let valid = if rescale(q).is_some() { q } else { previous };
        // Round to `S` first, so that the choice is correct for the values that the caller
        // receives.
        let rounded = widen(narrow::<S, 4>(normalize_if_needed(valid)));
        toward(rounded, previous)
    })
}

#[inline(always)]
fn toward(q: Quaternion, previous: Quaternion) -> Quaternion {
    scale(q, if is_obtuse(q, previous) { -1.0 } else { 1.0 })
}
