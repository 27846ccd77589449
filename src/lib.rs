//! Finds the rotation that takes one direction to another.
//!
//! Import [`RotationArcExt`] to add [`rotation_arc`], [`look_at`] and related methods to the
//! quaternion types of glam, nalgebra, cgmath and mint. The methods are accurate at every angle,
//! including 0° and 180°, and they never return NaN.
//!
//! ```
//! use glam::{Quat, Vec3};
//! use rotation_arc::RotationArcExt;
//!
//! // The shortest rotation between two directions. The vectors may have any length.
//! let half_turn = Quat::rotation_arc(Vec3::X, Vec3::new(-40.0, 0.0, 0.0));
//! assert_eq!(half_turn * Vec3::X, Vec3::NEG_X);
//!
//! // Point an object's +Z axis along a direction, with an up vector. Here the two are parallel.
//! let facing_down = Quat::look_at(Vec3::NEG_Y, Vec3::Y);
//! assert!((facing_down * Vec3::Z).abs_diff_eq(Vec3::NEG_Y, 1e-6));
//! ```
//!
//! The documentation of [`rotation_arc`] and [`look_at`] has the same examples for nalgebra and
//! cgmath. With cgmath's prelude, write [`look_rotation`] in place of `look_at`.
//!
//! # Which call to use
//!
//! A direction does not fully determine a rotation. An object that points along a direction can
//! still *roll* about that direction, so every call must choose a roll.
//!
//! The roll *flips* when a tiny change of the direction suddenly spins the object. **If a call sees
//! only the direction, there is always some direction at which its roll flips.** This follows from
//! the hairy ball theorem, so it is true in every library. The calls differ in where they flip. A
//! call that also receives the previous rotation, or a yaw and a pitch, does not need to flip at
//! all.
//!
//! In the table below, `aim` is an [`Aim`], which stores the axes of your model.
//! `Quat::aim(forward)` creates one, where `forward` is the model's axis that should point along
//! the direction. Add [`upright`](Aim::upright) to keep the model upright.
//!
//! | Your situation | Use | Where the roll flips |
//! |---|---|---|
//! | Any roll is acceptable, as for a cylinder. | [`rotation_arc(from, to)`][`rotation_arc`] | Where `to` is opposite to `from`. Close to that direction, rounding error in the input changes the roll. |
//! | An object stays close to a rest pose, like a leaf in the wind. At rest, it has the rotation `q0` and points along `d0`. | `rotation_arc(d0, direction) * q0` | Only opposite to `d0`, where the object never points. |
//! | You point a camera or an object once, with an up vector. | [`look_at(direction, up)`][`look_at`] | Where `direction` is parallel or opposite to `up`. Close to that direction, rounding error in the input changes the roll. |
//! | You place static objects along computed directions, such as mesh normals. | [`aim.at(direction)`](Aim::at) | Where `direction` enters or leaves a small cone (1e-3 rad) around `-forward`. An upright model has two cones instead, around straight up and straight down. Inside a cone, rounding error cannot change the roll. For example, the normals of a flat ceiling are all inside one cone, so they all get the same roll. |
//! | The direction changes in every frame, and the world has no fixed up vector. An example is a character that walks around a planet: `forward` is then the character's up axis, and `direction` is the surface normal. | [`aim.follow(previous, direction)`](Aim::follow) | Nowhere, as long as the direction moves smoothly. |
//! | The direction changes in every frame, and the object should stay upright. | [`aim.track(previous, direction, max_roll)`](Aim::track) | Nowhere, as long as the direction moves smoothly. After the target passes overhead, the object rolls back to upright by at most `max_roll` per call. |
//! | You store a yaw and a pitch, as for an orbit camera or mouse look. | [`aim.at_angles(yaw, pitch)`](Aim::at_angles) | Nowhere. |
//!
//! The table is for 3D. For a sprite in 2D, use
//! [`rotation_arc_about`](RotationArcExt::rotation_arc_about).
//!
//! In the figure, a target moves slowly past straight down, which is both opposite to `from` and
//! parallel to `up`. The target is closest to straight down in frame 120. The grey band marks the
//! frames in which the target is inside the cone of 1e-3 rad.
//!
//! <div style="overflow-x: auto">
#![doc = include_str!("../docs/roll.svg")]
//! </div>
//!
//! For every other task, see the [index by task](recipes), which links to code that you can copy.
//! To replace a call to your maths library, see [`migration`]. If the compiler rejects an argument,
//! see [Your library's types](recipes::types).
//!
//! # Conventions
//!
//! - Rotations are **right-handed**: a positive angle about +Z turns +X toward +Y. Angles are in
//!   radians.
//! - A quaternion as an array has the order **x, y, z, w**.
//! - Results have **`w >= 0`**, unless a method says otherwise. So all four components change sign
//!   when the angle of a smoothly changing rotation passes 180°. The rotation itself does not jump,
//!   because `q` and `-q` are the same rotation. If you filter, interpolate or compress the
//!   components, call [`continuous_with`] first.
//! - For [`look_at`], an object's **forward axis is +Z** and its up axis is +Y. A camera in Bevy or
//!   OpenGL looks along −Z, so pass the opposite direction for it. With an [`Aim`], you name the
//!   model's axes yourself.
//! - A result is **the rotation of an object**: it maps the object's own space to the space of its
//!   parent, or to world space if it has no parent. So the directions that you pass must be in the
//!   parent's space too: see [Aim under a parent](recipes::aim#aim-under-a-parent). The rotation in
//!   a view matrix is the inverse of the camera's rotation.
//! - Arguments are **directions, not points**, except when you fit points or drag with the mouse.
//!   To face a point, pass `target - position`.
//!
//! # Features
//!
//! | Feature | What it adds |
//! |---|---|
//! | None is needed | The methods for `[f32; 4]` and `[f64; 4]` |
//! | `glam-027`, and `glam-029` to `glam-034` | The methods for `Quat` and `DQuat` of that version of glam. The feature `glam` will always mean `glam-034`. |
//! | `nalgebra-033` to `nalgebra-035` | The methods for `UnitQuaternion` of that version of nalgebra. The feature `nalgebra` will always mean `nalgebra-035`. |
//! | `cgmath` | The methods for `Quaternion` of cgmath 0.18, which is no longer maintained |
//! | `mint` | The methods for `mint::Quaternion` |
//! | `serde` | `Serialize` and `Deserialize` for [`Aim`] and the settings of a mouse drag: see [`storing`] |
//! | `simd` (default) | SIMD instructions for slices and fits. They are selected at run time, and do not change any result. |
//! | `std` (default) | The standard library's square root. The features `simd`, `glam-027` and `cgmath` also turn on `std`. |
//! | `libm` | The square root of the `libm` crate, for `no_std`. It is not used if `std` is on. |
//!
//! If the compiler cannot find `rotation_arc` on your quaternion type (error E0599), check that you
//! have imported [`RotationArcExt`], and that the feature for your library is turned on. If the
//! error remains, the feature is for a different version of your library.
//! `cargo tree --duplicates --depth 1` then shows both versions, and which crates use each.
//!
//! [`rotation_arc`]: RotationArcExt::rotation_arc
//! [`look_at`]: RotationArcExt::look_at
//! [`look_rotation`]: RotationArcExt::look_rotation
//! [`continuous_with`]: RotationArcExt::continuous_with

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
#[cfg(feature = "serde")]
mod stored;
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

// `recipes.rs` explains `page_links.md`.
#[cfg(doc)]
#[doc = include_str!("page_links.md")]
#[doc = include_str!("../docs/migration.md")]
pub mod migration {}

#[cfg(doc)]
#[doc = include_str!("../docs/storing.md")]
pub mod storing {}

/// Compiles and runs the code in the README, which uses all three libraries.
#[cfg(all(doctest, feature = "nalgebra-035", feature = "cgmath"))]
#[doc = include_str!("../README.md")]
struct Readme;
