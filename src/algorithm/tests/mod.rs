//! The tests that must reach inside. The others use the public methods, from `tests/`.

mod eigen;
mod product;
mod rounding;
#[cfg(feature = "simd")]
mod simd_levels;
mod trig;
