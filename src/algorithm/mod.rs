//! All of the maths, on plain arrays. Start with [`arc`]; [`look_at`] and the rest are built from its pieces.
//!
//! Throughout, u is 2⁻⁵³, the largest relative error of one rounding in `f64`. The error analysis is in
//! `docs/accuracy.md`.

// The core.
pub(crate) mod align;
pub(crate) mod arc;
pub(crate) mod look_at;
pub(crate) mod unit;

// How the core runs: singly, over slices, and on vector instructions.
pub(crate) mod formula;
pub(crate) mod lanes;
#[cfg(feature = "simd")]
pub(crate) mod simd;
pub(crate) mod slice;

// Arithmetic.
pub(crate) mod direction;
pub(crate) mod float;
pub(crate) mod product;
pub(crate) mod vector;
