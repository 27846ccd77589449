//! Floats, lanes, vectors, exact products, rescaling and trigonometry. Nothing here knows a rotation.

pub(crate) mod components;
pub(crate) mod direction;
pub(crate) mod double;
pub(crate) mod eigen;
pub(crate) mod exact_dot;
pub(crate) mod float;
pub(crate) mod lanes;
pub(crate) mod math;
pub(crate) mod product;
pub(crate) mod trig;
pub(crate) mod vector;
#[cfg(feature = "simd")]
pub(crate) mod wide;
