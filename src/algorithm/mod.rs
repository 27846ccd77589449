//! All of the maths, on plain arrays. Start with [`arc`]; [`look_at`] and most of the rest are
//! built from its pieces.
//!
//! Throughout, u is 2⁻⁵³, the largest relative error of one rounding in `f64`. The error analysis
//! is in `docs/accuracy.md`.
//!
//! What runs on lanes is always inlined, in a debug build too: out of line it would lose the
//! caller's SIMD level.

pub(crate) mod about;
pub(crate) mod aim;
pub(crate) mod align;
pub(crate) mod arc;
pub(crate) mod axis_angle;
pub(crate) mod batch;
pub(crate) mod colinear;
pub(crate) mod continuous;
pub(crate) mod drag;
pub(crate) mod fallback;
pub(crate) mod fit;
pub(crate) mod formula;
pub(crate) mod look_at;
pub(crate) mod numeric;
pub(crate) mod partial;
pub(crate) mod quaternion;
pub(crate) mod swing_twist;
pub(crate) mod turn;
pub(crate) mod unit;
