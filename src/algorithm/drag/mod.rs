//! From pointers and rays to rotations.

pub(crate) mod pointer;
pub(crate) mod screen;
pub(crate) mod trackball;
