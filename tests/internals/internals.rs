//! The few tests that need private items. They compile `src/algorithm` again as one of their own
//! modules. They are not in `src/` because they need the `support` package, which is not published.

#[allow(dead_code, reason = "these tests use only a part of it")]
#[path = "../../src/algorithm/mod.rs"]
mod algorithm;

mod eigen;
mod fit_error_bounds;
mod product;
mod rounding;
#[cfg(feature = "simd")]
mod simd_levels;
mod trig;
