//! All of the maths, on plain arrays. Start with [`arc`]; [`look_at`] and the rest are built from its pieces.
//!
//! Throughout, u is 2⁻⁵³, the largest relative error of one rounding in `f64`. The error analysis is in
//! `docs/accuracy.md`.

// The core.
pub(crate) mod align;
pub(crate) mod arc;
pub(crate) mod look_at;
pub(crate) mod unit;

// The family.
pub(crate) mod about;
pub(crate) mod axis_angle;
pub(crate) mod colinear;
pub(crate) mod fallback;
pub(crate) mod partial;
pub(crate) mod screen;
pub(crate) mod swing_twist;
pub(crate) mod trackball;

// How the core runs: singly, over slices, and on vector instructions.
pub(crate) mod formula;
pub(crate) mod lanes;
#[cfg(feature = "simd")]
pub(crate) mod simd;
pub(crate) mod slice;

// Arithmetic.
pub(crate) mod direction;
pub(crate) mod exact_dot;
pub(crate) mod float;
pub(crate) mod math;
pub(crate) mod product;
pub(crate) mod vector;
