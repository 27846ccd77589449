//! Which rotation takes this direction to that one?
//!
//! Import [`RotationArcExt`], and your maths library's quaternion gains [`rotation_arc`],
//! [`look_at`] and the tools around them. They stay accurate at and near 0° and 180°. All but
//! [`rotation_arc_unit`] take vectors of any length, and never give NaN.
//!
//! For directions that carry noise, as mesh normals and `target - position` do, use [`Aim`]. See
//! also the [`recipes`], and the [`migration`] tables from your library's functions to ours.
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
//! - Rotations are **right-handed**: a positive angle about +Z takes +X toward +Y. Angles are in
//!   radians.
//! - A quaternion as an array is **x, y, z, w**.
//! - Results have **`w >= 0`**, unless the method says otherwise, so a smooth motion changes sign
//!   as it passes a half turn. Before you filter, blend or store components, use
//!   [`continuous_with`].
//! - **+Z is forward** and +Y is up for [`look_at`]. For other axes, such as Bevy's −Z, use
//!   [`Aim`].
//! - A result is **an object's rotation**, from its own space to **its parent's**, or to the world
//!   if it has no parent. So directions must be in the parent's space too: see [Aim under a
//!   parent](recipes::aim#aim-under-a-parent). A view's rotation is the inverse.
//! - Arguments are **directions, not points**. To face a point, pass `target - position`.
//!
//! # Features
//!
//! | Feature | Gives |
//! |---|---|
//! | always | `[f32; 4]` and `[f64; 4]` |
//! | `glam-027`, `glam-029` to `glam-034` | `Quat` and `DQuat` of that version. `glam` is `glam-034`, for good. |
//! | `nalgebra-033` to `nalgebra-035` | `UnitQuaternion` of that version. `nalgebra` is `nalgebra-035`, for good. |
//! | `cgmath` | `Quaternion` of cgmath 0.18, which is unmaintained upstream |
//! | `mint` | `mint::Quaternion` |
//! | `simd` (default) | Vector instructions for slices and fits, chosen at run time, with the same results |
//! | `std` (default) | Square roots from `std`. `simd`, `glam-027` and `cgmath` turn it on. |
//! | `libm` | The same from libm, for `no_std`. Unused if `std` is on. |
//!
//! If the compiler finds no `rotation_arc` on your `Quat`, the feature is for another version than
//! yours: `cargo tree --duplicates --depth 1` shows both, and who uses each.
//!
//! [`rotation_arc`]: RotationArcExt::rotation_arc
//! [`continuous_with`]: RotationArcExt::continuous_with
//! [`look_at`]: RotationArcExt::look_at
//! [`rotation_arc_unit`]: RotationArcExt::rotation_arc_unit

#![no_std]
#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(not(any(feature = "std", feature = "libm")))]
compile_error!(
    "rotation_arc needs a square root: turn on its feature `std` or, for `no_std`, its feature `libm`"
);

mod aim;
mod algorithm;
mod backend;
mod checked;
mod drag;
mod error;
mod ext;
mod point_fit;
mod scalar;
mod viewport;

pub use aim::Aim;
pub use drag::{DragStyle, ScreenBall, Trackball};
pub use error::Error;
pub use ext::RotationArcExt;
pub use point_fit::PointFit;
pub use scalar::Scalar;
pub use viewport::Viewport;

#[cfg(any(doc, doctest))]
pub mod recipes;

#[cfg(doc)]
#[doc = include_str!("../docs/migration.md")]
pub mod migration {}

#[cfg(doc)]
#[doc = include_str!("../docs/storing.md")]
pub mod storing {}

/// Compiles and runs the code in the README.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
