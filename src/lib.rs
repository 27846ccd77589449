//! Which rotation takes this direction to that one?
//!
//! Import [`RotationArcExt`], and the quaternions of glam, nalgebra, cgmath and mint gain a
//! shortest arc, a `look_at`, and the tools around them. They stay accurate at and near 0° and
//! 180°, and never give NaN.
//!
//! ```
//! use glam::{Quat, Vec3};
//! use rotation_arc::RotationArcExt;
//!
//! // The shortest rotation between two directions, of any length. These are opposite.
//! let about_face = Quat::rotation_arc(Vec3::X, Vec3::new(-40.0, 0.0, 0.0));
//! assert_eq!(about_face * Vec3::X, Vec3::NEG_X);
//!
//! // Point +Z along a direction, with +Y up. This one is straight down.
//! let looking_down = Quat::look_at(Vec3::NEG_Y, Vec3::Y);
//! assert!((looking_down * Vec3::Z).abs_diff_eq(Vec3::NEG_Y, 1e-6));
//! ```
//!
//! The call is the same in each library:
#![cfg_attr(all(feature = "nalgebra-035", feature = "cgmath"), doc = "```")]
#![cfg_attr(
    not(all(feature = "nalgebra-035", feature = "cgmath")),
    doc = "```ignore"
)]
//! use rotation_arc::RotationArcExt;
//!
//! let x = glam::Vec3::X;
//! assert_eq!(glam::Quat::rotation_arc(x, -x) * x, -x);
//!
//! let x = nalgebra::Vector3::<f32>::x();
//! assert_eq!(nalgebra::UnitQuaternion::rotation_arc(x, -x) * x, -x);
//!
//! let x = cgmath::Vector3::<f32>::unit_x();
//! assert_eq!(cgmath::Quaternion::rotation_arc(x, -x) * x, -x);
//! ```
//!
//! # A camera
//!
//! A camera that is pointed afresh takes [`look_at`], and so does [a view
//! matrix](RotationArcExt#a-view-matrix). One that follows a moving target takes [`Aim::track`].
//! Here the target is a bird that flies right over it:
//!
//! ```
//! use glam::{Quat, Vec3};
//! use rotation_arc::RotationArcExt;
//!
//! // The camera's own axes, as in Bevy and OpenGL, and the world's vertical.
//! let (forward, top, world_up) = (Vec3::NEG_Z, Vec3::Y, Vec3::Y);
//! let camera = Quat::aim(forward).upright(top, world_up);
//! let roll_rate = 3.0; // radians a second
//! let roll_per_swing = 2.0;
//! let dt = 1.0 / 60.0;
//!
//! let mut rotation = Quat::IDENTITY;
//! for x in -100..=100_i16 {
//!     let to_bird = Vec3::new(f32::from(x), 100.0, 0.0);
//!     let swing = Quat::rotation_arc(rotation * camera.forward(), to_bird).rotation_angle();
//!
//!     // Enough roll to keep a pan level, but not to flip when the bird passes overhead.
//!     let max_roll = roll_rate * dt + roll_per_swing * swing;
//!     rotation = camera.track(rotation, to_bird, max_roll);
//!     assert!((rotation * forward).abs_diff_eq(to_bird.normalize(), 1e-6));
//! }
//! ```
//!
//! # By task
//!
//! | To | Start with | Code to copy |
//! |---|---|---|
//! | Turn one direction to another | [`rotation_arc`] | |
//! | Point a camera afresh | [`look_at`] | |
//! | Make a view matrix, as `look_at_rh` does | [`look_at`](RotationArcExt#a-view-matrix) | [Views and shadows](recipes::view) |
//! | Turn a sprite, in 2D | [`rotation_arc_about`] | [A heading in 2D](recipes::yaw_and_pitch#a-heading-in-2d) |
//! | Place a model on a computed direction | [`Aim::at`] | [Place and carry](recipes::place) |
//! | Keep a camera or a model on a moving target | [`Aim::track`] | [Aim at a target](recipes::aim) |
//! | Limit, damp or steer a yaw and a pitch | [`Aim::angles`] | [Yaw and pitch](recipes::yaw_and_pitch) |
//! | Start a mouse look from a rotation | [`Aim::angles_of`] | [Mouse look](recipes::yaw_and_pitch#mouse-look) |
//! | Stand things on surfaces, thousands at once | [`Aim::at_iter`] | [Place and carry](recipes::place) |
//! | Walk on a planet, or sweep a tube | [`Aim::follow`] | [Place and carry](recipes::place) |
//! | Limit a joint | [`swing_twist`] | [Limit a joint](recipes::joints) |
//! | Measure an angle | [`rotation_angle`] | [Measure angles](recipes::measure) |
//! | Prepare keyframes | [`continuous_with`] | [Blend and combine](recipes::blend) |
//! | Match measured directions | [`best_fit`] | [Blend and combine](recipes::blend) |
//! | Find the rotation nearest to a matrix | [`best_fit`] | [Its example](RotationArcExt#the-rotation-nearest-to-a-matrix) |
//! | Match two sets of points | [`fit_points`] | [Fit points](recipes::fit) |
//! | Spin a model, or orbit, with the mouse | [`screen_drag`] | [Drag with the mouse](recipes::drag) |
//!
//! To replace a function of your library's, find its job in [`migration`]. If an argument has the
//! wrong type, see [Your library's types](recipes::types).
//!
//! # Conventions
//!
//! - Rotations are **right-handed**: a positive angle about +Z takes +X toward +Y. Angles are in
//!   radians.
//! - A quaternion as an array is **x, y, z, w**.
//! - Results have **`w >= 0`**, unless the method says otherwise, so a smooth motion changes sign
//!   as it passes a half turn. Before you filter, blend or store components, use
//!   [`continuous_with`].
//! - **+Z is forward** and +Y is up for [`look_at`]. For a camera that faces −Z, as in Bevy and
//!   OpenGL, pass it the opposite direction. An [`Aim`] takes a model's own axes.
//! - A result is **an object's rotation**, from its own space to **its parent's**, or to the world
//!   if it has no parent. So directions must be in the parent's space too: see [Aim under a
//!   parent](recipes::aim#aim-under-a-parent). A view's rotation is the inverse.
//! - Arguments are **directions, not points**, except in a fit of points and in a drag. To face a
//!   point, pass `target - position`.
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
//! | `serde` | `Serialize` and `Deserialize` for [`Aim`] and the types of a drag: see [`storing`] |
//! | `simd` (default) | Vector instructions for slices and fits, chosen at run time, with the same results |
//! | `std` (default) | Square roots from `std`. `simd`, `glam-027` and `cgmath` turn it on. |
//! | `libm` | The same from libm, for `no_std`. Unused if `std` is on. |
//!
//! If the compiler finds no `rotation_arc` on your `Quat`, the feature is for another version than
//! yours: `cargo tree --duplicates --depth 1` shows both, and who uses each.
//!
//! [`rotation_arc`]: RotationArcExt::rotation_arc
//! [`rotation_arc_about`]: RotationArcExt::rotation_arc_about
//! [`continuous_with`]: RotationArcExt::continuous_with
//! [`look_at`]: RotationArcExt::look_at
//! [`swing_twist`]: RotationArcExt::swing_twist
//! [`rotation_angle`]: RotationArcExt::rotation_angle
//! [`best_fit`]: RotationArcExt::best_fit
//! [`fit_points`]: RotationArcExt::fit_points
//! [`screen_drag`]: RotationArcExt::screen_drag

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

// Of two definitions of a link, Markdown takes the first, so these replace the links to files.
/// [types]: crate::recipes::types
/// [view]: crate::recipes::view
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
