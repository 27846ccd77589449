//! From pointers and rays to rotations.

pub(crate) mod screen;
pub(crate) mod trackball;
