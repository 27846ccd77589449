//! Computes rotations from pointer drags on the screen, and from rays.

pub(crate) mod pointer;
pub(crate) mod screen;
pub(crate) mod trackball;
