//! Numerical building blocks: floats, SIMD lanes, vectors, exact products, rescaling, trigonometry
//! and eigenvectors. Nothing in this module is specific to rotations.

mod cold_path;
pub(crate) mod components;
pub(crate) mod direction;
pub(crate) mod double_double;
pub(crate) mod eigen;
pub(crate) mod exact_dot;
pub(crate) mod float;
pub(crate) mod hardware;
pub(crate) mod lanes;
pub(crate) mod matrix;
pub(crate) mod product;
pub(crate) mod signed_zero;
#[cfg(feature = "simd")]
pub(crate) mod simd_lanes;
pub(crate) mod trig;
pub(crate) mod vector;

pub(crate) use cold_path::{cold_path, cold_path_on, cold_path_one};
