//! Chooses between `q` and `-q`, which represent the same rotation.
//!
//! The one that is nearer to `previous` has a positive dot product with `previous`. The sign of
//! that dot product is computed exactly.

use super::numeric::exact_dot::is_obtuse;
use super::numeric::float::{Float, narrow, widen};
use super::numeric::vector::{Quaternion, scale};
use super::quaternion::normalize_if_needed;

#[inline(always)]
pub(crate) fn nearer_sign<S: Float>(q: Quaternion, previous: Quaternion) -> Quaternion {
    // Round to `S` first, so that the choice is correct for the values that the caller receives.
    let q = widen(narrow::<S, 4>(normalize_if_needed(q)));
    scale(q, if is_obtuse(q, previous) { -1.0 } else { 1.0 })
}
