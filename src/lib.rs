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
//! still *roll* about that direction. So first ask: **what decides the roll of your object?** The
//! table has a group of calls for each answer. A call from the wrong group can look right at first,
//! and fail later:
//!
//! - **A call that sees only the direction always *flips* somewhere**: a tiny change of the
//!   direction suddenly spins the object. This follows from the hairy ball theorem, and is true in
//!   every library.
//! - **A call that uses only the previous frame always *drifts***: each time the direction moves
//!   around a loop, the object can gain any amount of roll. The cause is geometry, and not rounding
//!   error.
//!
//! The table is written for glam, and angles are in radians. It uses these names:
//!
//! - `q` is the object's rotation, `dt` is the frame time in seconds, and `rate` is a limit in
//!   rad/s.
//! - `swing` is this frame's turn: `Quat::rotation_arc(q * forward, direction).rotation_angle()`.
//! - `forward` is the model's axis that should point along `direction` or `normal`. `top` is the
//!   **model's** own up axis, and `up` is the **world's** up vector. A Bevy or OpenGL camera has −Z
//!   as `forward` and Y as `top`.
//! - If the object turns with a base, such as a ship, work in the base's space, with the base's
//!   `up`.
//! - `aim` is `Quat::aim(forward)`, and `upright_aim` is `aim.upright(top, up)`. Each is an
//!   [`Aim`], a value that stores those axes. `aim` has no best roll at `-forward`, and
//!   `upright_aim` has none at the vertical. Noise cannot spin the object within a small angle of
//!   these, called the *tolerance*. The default is 1e-3 rad. If your directions are noisier than
//!   that, add `.tolerance(angle)`.
//!
//! | Task | Call | What can go wrong |
//! |---|---|---|
//! | **Nothing decides the roll.** | *Any roll is acceptable.* | |
//! | Point a round object: a beam, a vector in a plot | [`q = Quat::rotation_arc(forward, direction)`](RotationArcExt::rotation_arc) | It spins fast, and flips, near `-forward`. |
//! | Place objects on a mesh, so that parallel faces give the same roll: rocks, ceiling lamps | [`q = aim.at(normal)`](Aim::at) | It flips near `-forward`, at the edge of the tolerance. |
//! | **A rest pose decides the roll.** | *The object leans away from one pose, and stays well away from the opposite direction.* | |
//! | Lean from the rotation `q0`, which points along `d0`: a leaf, a hanging rope, a robot's tool over a table | [`q = Quat::rotation_arc(d0, direction) * q0`](RotationArcExt::rotation_arc) | It spins fast, and flips, near `-d0`. |
//! | Lean with the ground, where `level` is the rotation on flat ground: a vehicle on terrain, a boat on waves | [`q = Quat::rotation_arc(up, normal) * level`](RotationArcExt::rotation_arc) | It spins fast, and flips, near `-up`. |
//! | **An up vector or a second direction decides the roll.** | *One side of the object must face up, or must face along another direction that you know.* | |
//! | Point +Z along a direction, with any up vector that is never parallel to it: a prop, a cart on rails | [`q = Quat::look_at(direction, up)`](RotationArcExt::look_at) | It flips where the two vectors are parallel. |
//! | Place a picture on any surface, the right way up: a decal, a poster | [`q = upright_aim.tolerance(0.05).at(normal)`](Aim::at) | It flips on a floor or a ceiling whose slope is about 0.05 rad. |
//! | Face a direction at once, and be upright in every frame: a figure that faces the player, a sprite in a side view (with Y as `top` and `up`) | [`q = upright_aim.follow(q, direction)`](Aim::follow) | It flips at the vertical. |
//! | Face a direction at once, but roll back to upright gradually: a camera or a label whose target passes overhead | [`q = upright_aim.track(q, direction, 3.0 * dt + 2.0 * swing)`](Aim::track) | The last argument limits the roll, so the object is not always upright. |
//! | Turn a sprite that is seen from above, with Z as both `top` and `up`: a car on a map, a compass needle | [`q = upright_aim.follow(q, velocity.extend(0.0))`](Aim::follow) | In a side view, it would turn the sprite upside down. |
//! | Steer at a limited rate, and stay upright: a character, a tank | [`q = q.turn_toward(upright_aim.follow(q, velocity), rate * dt)`](RotationArcExt::turn_toward) | `velocity` must be horizontal. If the object also pitches, copy [the steering recipe](recipes::yaw_and_pitch#steer-at-a-limited-rate). |
//! | Apply a yaw and a pitch that you already have: mouse look, an orbit camera | [`q = upright_aim.at_angles(yaw, pitch)`](Aim::at_angles) | The yaw can jump if `up` changes. See [mouse look on walls](recipes::place#walk-around-a-planet). |
//! | Face `direction`, and roll `top` toward another moving direction, `second`: a limb, a banking bird, a chase camera | [`q = aim.upright(top, second).tolerance(0.2).track(q, direction, rate * dt)`](Aim::track) | A fast roll lags, unless `rate` is high enough. It drifts while the two directions are nearly parallel, and rolls by 180° if they cross. |
//! | **Only the previous frame decides the roll.** | *No other group fits, and the same direction does not need to give the same roll again.* | |
//! | Follow a direction that can point anywhere: the vertical of a walker on a planet, the nose of a spaceship | [`q = aim.follow(q, direction)`](Aim::follow) | It drifts. |
//! | Turn by the shortest path, at a limited rate: a missile, a round spotlight | [`q = q.turn_toward(aim.follow(q, direction), rate * dt)`](RotationArcExt::turn_toward) | It drifts. |
//!
//! A call that receives `q` does not change `q` while the direction is zero or NaN. The direction
//! of a tiny velocity is unreliable, so skip the call below a minimum speed. A yaw of 0 is the
//! heading of the unrotated model. A positive yaw turns anticlockwise when seen from above, and a
//! positive pitch looks up. To get the two angles of a rotation, call
//! `(yaw, pitch) = upright_aim.angles_of(q)`.
//!
//! The figure shows the roll of each call while its target moves slowly past straight down.
//! Straight down is `-forward` in the plots of `rotation_arc`, `at` and `follow`, and `-up` in the
//! other three plots. The grey band marks the frames in which the target is within the default
//! tolerance of straight down.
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
//! have imported [`RotationArcExt`], and that the feature for your library is turned on. Also check
//! that the type is a quaternion: for nalgebra's `Rotation3`, call the method on `UnitQuaternion`,
//! and add `.into()`. If the error remains, the feature is for a different version of your library.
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
