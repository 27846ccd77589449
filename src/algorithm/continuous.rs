//! The choice between `q` and `-q`, which are one rotation. The nearer to `previous` is the one
//! whose dot product with it is positive, and that sign is found exactly.

use super::numeric::exact_dot::is_obtuse;
use super::numeric::float::{Float, narrow, widen};
use super::numeric::vector::{Quaternion, scale};
use super::quaternion::normalize_if_needed;

#[inline(always)]
pub(crate) fn nearer_sign<S: Float>(q: Quaternion, previous: Quaternion) -> Quaternion {
    // Rounded first, so that the choice holds for the numbers that the caller gets.
    let q = widen(narrow::<S, 4>(normalize_if_needed(q)));
    scale(q, if is_obtuse(q, previous) { -1.0 } else { 1.0 })
}
