//! The few tests that must reach inside. They compile the maths as a module of their own, so that
//! `src/` has no tests that need `support`, which is not published.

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
