//! The rotation that best matches many pairs: of [`directions`], or of [`points`].
//!
//! Both kinds of fit sum their pairs into one 3 × 3 matrix, the *covariance* B = Σ to · fromᵀ, and
//! work out how far the rounding of their input could have moved it. The [`solver`] turns B into a
//! rotation. Read that first: it defines the *gap*, the *main axis* and a *tie*.
//!
//! Pairs come from an iterator, and are summed a [`block`] at a time on SIMD lanes.

mod block;
pub(crate) mod directions;
pub(crate) mod pair;
pub(crate) mod points;
pub(crate) mod solver;
mod sums;
pub(crate) mod twist_sum;
