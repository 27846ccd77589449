//! Which rotation takes this direction to that one?
//!
//! Import [`RotationArcExt`], and your maths library's quaternion gains [`rotation_arc`], [`look_at`] and the tools
//! around them. They take vectors of any length, stay accurate at and near 0° and 180°, and never give NaN.
//!
//! ```
//! use rotation_arc::RotationArcExt;
//!
//! // Plain arrays always work. With the feature `glam`, this is `Quat::rotation_arc(Vec3::X, -Vec3::X)`.
//! let about_face = <[f32; 4]>::rotation_arc([1.0, 0.0, 0.0], [-1.0, 0.0, 0.0]);
//! assert_eq!(about_face, [0.0, 1.0, 0.0, 0.0]);
//! ```
//!
//! # Conventions
//!
//! - Rotations are **right-handed**: a positive angle about +Z takes +X toward +Y. Angles are in radians.
//! - A quaternion as an array is **x, y, z, w**.
//! - **+Z is forward** and +Y is up for [`look_at`]. For other axes, use [`align_axes`].
//! - A result is **an object's rotation**, from its own space to the world. A view's rotation is the inverse.
//! - Arguments are **directions, not points**. To face a point, pass `target - position`.
//!
//! [`rotation_arc`]: RotationArcExt::rotation_arc
//! [`look_at`]: RotationArcExt::look_at
//! [`align_axes`]: RotationArcExt::align_axes

#![forbid(unsafe_code)]

mod algorithm;
mod backend;
mod error;
mod ext;
mod scalar;
mod trackball;

pub use error::Error;
pub use ext::RotationArcExt;
pub use scalar::Scalar;
pub use trackball::{Trackball, Viewport};
