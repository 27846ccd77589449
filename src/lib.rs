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
//! call that also receives the previous rotation, or a yaw and a pitch, can avoid the flip.
//!
//! The table uses these names. It is written for glam, and angles are in radians.
//!
//! - `q` is the object's rotation, and `dt` is the frame time in seconds.
//! - `aim` is `Quat::aim(forward)`, an [`Aim`]. `forward` is the model's axis that should point
//!   along the direction. For a Bevy or OpenGL camera, pass −Z, and do not negate the direction.
//! - `upright_aim` is `Quat::aim(forward).upright(top, up)`. `top` is the **model's** own up axis,
//!   and `up` is the **world's** up vector. For a sprite, both are Z, which points out of
//!   the screen.
//! - `swing` is the angle to the target in this frame:
//!   `Quat::rotation_arc(q * forward, direction).rotation_angle()`.
//!
//! | Task | Call | Where the roll flips |
//! |---|---|---|
//! | Point a cylinder, whose roll does not matter | [`q = Quat::rotation_arc(forward, direction)`](RotationArcExt::rotation_arc) | Opposite to `forward` |
//! | Sway a leaf that rests at the rotation `q0`, pointing along `d0` | [`q = Quat::rotation_arc(d0, direction) * q0`](RotationArcExt::rotation_arc) | Opposite to `d0` |
//! | Point an object's +Z axis, once | [`q = Quat::look_at(direction, up)`](RotationArcExt::look_at) | Straight up and down |
//! | Place a static object on a surface. For noisy normals, use `aim.tolerance(0.05).at(normal)`. | [`q = aim.at(normal)`](Aim::at) | 1e-3 rad (the tolerance) away from `-forward` |
//! | Walk around a planet. `forward` is the walker's up axis. | [`q = aim.follow(q, normal)`](Aim::follow) | Nowhere |
//! | Turn a sprite in 2D | [`q = upright_aim.follow(q, velocity.extend(0.0))`](Aim::follow) | Nowhere |
//! | Face a target, and always be upright | [`q = upright_aim.follow(q, direction)`](Aim::follow) | Straight up and down |
//! | Keep a camera on a moving target. The last argument limits the roll. | [`q = upright_aim.track(q, direction, 3.0 * dt + 2.0 * swing)`](Aim::track) | Nowhere. After an overhead pass, it rolls back to upright. |
//! | Turn a character at `rate` rad/s. `velocity` must be horizontal. | [`q = q.turn_toward(upright_aim.follow(q, velocity), rate * dt)`](RotationArcExt::turn_toward) | Nowhere |
//! | Steer a missile at `rate` rad/s, with any roll | [`q = (Quat::rotation_arc_limited(q * forward, direction, rate * dt) * q).normalize()`](RotationArcExt::rotation_arc_limited) | Nowhere |
//! | Set a yaw and a pitch, as for mouse look | [`q = upright_aim.at_angles(yaw, pitch)`](Aim::at_angles) | Nowhere |
//! | Get the yaw and the pitch of a rotation, without its roll | [`(yaw, pitch) = upright_aim.angles_of(q)`](Aim::angles_of) | The yaw jumps by 180° when the object passes the vertical. |
//!
//! "Nowhere" assumes that the direction moves smoothly. A call that receives `q` keeps the heading
//! while the direction is zero or NaN. If friction slows an object, the direction of its velocity
//! becomes unreliable, so skip the call below a minimum speed. A yaw of 0 is the heading of the
//! unrotated model. A positive yaw turns anticlockwise when seen from above, and a positive pitch
//! looks up.
//!
//! In the figure, a target moves slowly past straight down. That is opposite to `up`, and for
//! `rotation_arc`, `at` and `follow` it is also opposite to `forward`. Those plots do not use
//! `upright`. In the grey band, the target is within 1e-3 rad of straight down, which is the
//! default tolerance of an `Aim`.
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
//!   radians. With cgmath they have the type `Rad`, except for the field of view of
//!   [`Viewport::ray`] and the limits of [`DragStyle::Orbit`], which are plain numbers.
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
