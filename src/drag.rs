//! The settings of a mouse drag.

use crate::Scalar;
use crate::algorithm::drag::pointer::Pointer;
use crate::algorithm::drag::screen::{self, Travel};
use crate::algorithm::numeric::float::widen;
use crate::algorithm::numeric::vector::Quaternion;
#[cfg(feature = "serde")]
use crate::stored::not_finite::{
    load_array, load_max_pitch, load_min_pitch, load_number, save_max_pitch, save_min_pitch,
};

/// A sphere that the user drags, and the position of the eye, for
/// [`trackball`](crate::RotationArcExt::trackball).
///
/// `V` is your library's 3D vector type, and `S` is its scalar type. The points may be in any
/// space, provided that the rays are in the same space.
///
/// ```
/// use glam::{Quat, Vec3};
/// use rotation_arc::{RotationArcExt, Trackball};
///
/// let ball = Trackball {
///     eye: Vec3::Z * 5.0,
///     center: Vec3::ZERO,
///     radius: 1.0,
/// };
///
/// // A drag to the right moves the near side of the sphere to the right.
/// let rotation = Quat::trackball(ball, Vec3::NEG_Z, Vec3::new(0.1, 0.0, -1.0));
/// assert!((rotation * Vec3::Z).x > 0.4);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(
    feature = "serde",
    serde(bound(deserialize = "V: serde::Deserialize<'de>, S: serde::Deserialize<'de>"))
)]
pub struct Trackball<V, S> {
    /// The position of the camera, where the rays start.
    pub eye: V,
    /// The centre of the sphere. The object rotates about this point.
    pub center: V,
    /// The radius of the sphere. Use `bounding.min(0.4 * distance)`, where `bounding` is the radius
    /// of the object's bounding sphere, and `distance` is from `eye` to `center`.
    ///
    /// The limit `0.4 * distance` keeps the eye well outside the sphere when the camera zooms in.
    /// Without that limit, a drag turns the object less and less as the eye approaches the surface,
    /// and turns it the other way once the eye is inside. At the limit, the sphere roughly fills
    /// the height of a 45° field of view.
    #[cfg_attr(feature = "serde", serde(deserialize_with = "load_number"))]
    pub radius: S,
}

/// A circle on the screen that sets the centre and the speed of a drag, for
/// [`screen_drag`](crate::RotationArcExt::screen_drag).
///
/// It has the same units as the pointer position, usually pixels. The origin is the top left
/// corner, and y points down. [`Viewport::ball`](crate::Viewport::ball) returns the largest circle
/// that fits in the window.
///
/// ```
/// use glam::{Quat, Vec3};
/// use rotation_arc::{DragStyle, RotationArcExt, ScreenBall};
///
/// let ball = ScreenBall {
///     center: [600.0, 250.0],
///     radius: 100.0,
/// };
///
/// // A drag by half of the radius moves the near side of the object by half of its radius.
/// let rotation = Quat::screen_drag(DragStyle::Sphere, ball, [600.0, 250.0], [650.0, 250.0]);
/// assert!(((rotation * Vec3::Z).x - 0.5).abs() < 1e-6);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(
    feature = "serde",
    serde(bound(deserialize = "S: serde::Deserialize<'de>"))
)]
pub struct ScreenBall<S> {
    /// The screen position of the point that the object rotates about.
    #[cfg_attr(feature = "serde", serde(deserialize_with = "load_array"))]
    pub center: [S; 2],
    /// The radius of the circle. A drag is measured in radii, so a smaller radius makes the object
    /// rotate faster.
    #[cfg_attr(feature = "serde", serde(deserialize_with = "load_number"))]
    pub radius: S,
}

/// Selects how [`screen_drag`](crate::RotationArcExt::screen_drag) turns a pointer movement into a
/// rotation.
///
/// Every style returns a rotation in view space, and the object's new rotation is
/// `result * rotation_at_from`. The [recipes](crate::recipes::drag) show complete code, including
/// for a camera.
///
/// Start with [`Rounded`](Self::Rounded) to rotate an object freely, or with [`Orbit`](Self::Orbit)
/// to keep the horizon level. To try the styles, run `cargo run --package trackball` in the
/// repository.
///
/// In the formulas below, all distances are in radii of the [`ScreenBall`]. r is the distance from
/// the ball's centre to the pointer. `right` and `down` are the distances that the pointer has
/// moved.
///
/// ```
/// use glam::Quat;
/// use rotation_arc::{DragStyle, RotationArcExt, ScreenBall};
///
/// let ball = ScreenBall {
///     center: [0.0; 2],
///     radius: 100.0,
/// };
///
/// // The same drag, by half of a radius, in three styles.
/// let degrees = |style| {
///     let rotation = Quat::screen_drag(style, ball, [0.0, 0.0], [50.0, 0.0]);
///     rotation.rotation_angle().to_degrees().round()
/// };
/// assert_eq!(degrees(DragStyle::Rounded), 30.0);
/// assert_eq!(degrees(DragStyle::Arcball), 60.0);
/// assert_eq!(degrees(DragStyle::Free), 29.0);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(
    feature = "serde",
    serde(bound(deserialize = "S: serde::Deserialize<'de>"))
)]
#[cfg_attr(
    feature = "serde",
    serde(bound(serialize = "S: Scalar + serde::Serialize"))
)]
#[non_exhaustive]
pub enum DragStyle<S> {
    // Binary formats store a variant by its position, so add any new variant at the end.
    /// The classic trackball, in which the pointer drags the surface of a sphere.
    ///
    /// With an orthographic camera, the grabbed point stays under the pointer. However, a drag
    /// outside the ball only rolls the object. If a drag starts outside the ball and reaches the
    /// opposite edge of the ball, the object can jump by 180° within one pixel.
    ///
    /// Each pointer position is projected onto the sphere, at the height √(1 − r²). A position
    /// outside the ball is moved to the nearest point of its edge. The result is the shortest
    /// rotation between the two projected points.
    Sphere,
    /// A trackball whose edge is smoothed, so that the object does not stick or jump there. This is
    /// the default style.
    ///
    /// Each pointer position is projected onto Bell's surface. The height of that surface is
    /// √(1 − r²) up to r² = ½, and 1/(2r) further out. The result is the shortest rotation between
    /// the two projected points.
    #[default]
    Rounded,
    /// Rotates by twice the angle of [`Rounded`](Self::Rounded), as Shoemake's arcball does.
    ///
    /// The result does not depend on the path of the pointer. So a series of drags that forms a
    /// closed loop returns the object to its first rotation.
    Arcball,
    /// The object rotates in the direction in which the pointer moves, at the same speed everywhere
    /// in the window. A single drag never rolls it about the view direction.
    ///
    /// The axis of the rotation is the vector (`down`, `right`, 0), and the angle in radians is the
    /// length of that vector.
    Free,
    /// A turntable, which keeps the horizon level. It rotates by `right` radians about `up`, and
    /// then by `down` radians about the screen's x axis.
    ///
    /// The pitch is not limited, so a long vertical drag turns the object upside down. To prevent
    /// that, use [`Orbit`](Self::Orbit).
    ///
    /// An object that is upside down turns in the opposite direction to the pointer. To correct
    /// that, negate `up` if its y component is below −1e-3 times its length when the drag begins.
    /// Do not compare y with zero, because in a top view y is only rounding error.
    Turntable {
        /// The object's up axis in view space, at the time when the pointer was at `from`. For an
        /// object whose up axis is Y, that is `rotation_at_from * Y`, where the rotation is in view
        /// space. It may have any length.
        #[cfg_attr(feature = "serde", serde(deserialize_with = "load_array"))]
        up: [S; 3],
    },
    /// A [`Turntable`](Self::Turntable) whose pitch stays between two limits, so that the object
    /// does not turn upside down.
    ///
    /// The pitch is the angle by which the camera looks **down** on the object, in radians. It is
    /// `atan2(up.z, up.y)`. Note that the pitch of an [`Aim`](crate::Aim) has the opposite sign.
    /// The limits may be exactly ±π/2, and horizontal drags still work while the pitch is at a
    /// limit.
    ///
    /// ```
    /// use glam::{Quat, Vec3};
    /// use rotation_arc::{DragStyle, RotationArcExt, Viewport};
    /// use std::f32::consts::FRAC_PI_2;
    ///
    /// let style = DragStyle::Orbit {
    ///     up: Vec3::Y.into(),
    ///     min_pitch: -FRAC_PI_2,
    ///     max_pitch: FRAC_PI_2,
    /// };
    /// let viewport = Viewport {
    ///     width: 800.0,
    ///     height: 600.0,
    /// };
    ///
    /// // A long drag down stops when the top of the object faces the viewer.
    /// let rotation = Quat::screen_drag(style, viewport.ball(), [400.0, 0.0], [400.0, 600.0]);
    /// assert!((rotation * Vec3::Y).abs_diff_eq(Vec3::Z, 1e-6));
    /// ```
    ///
    /// # Edge cases
    ///
    /// - If the pitch starts outside the limits, it does not jump. It can move toward the nearer
    ///   limit, but not further away from it.
    /// - The range may include an upside-down view, such as from 2 to 4 radians, provided that it
    ///   is less than a full turn wide. If the range is wider, the pitch is wrapped to between −π
    ///   and π, so a limit beyond ±π may never be reached.
    /// - An infinite limit means that there is no limit on that side. A text format such as JSON
    ///   stores it as −1e9 or 1e9, which no real drag reaches.
    /// - If a limit is NaN, or if `min_pitch > max_pitch`, the result is the identity.
    Orbit {
        /// The object's up axis in view space, at the time when the pointer was at `from`. For an
        /// object whose up axis is Y, that is `rotation_at_from * Y`, where the rotation is in view
        /// space. It may have any length.
        #[cfg_attr(feature = "serde", serde(deserialize_with = "load_array"))]
        up: [S; 3],
        /// The minimum pitch. At −π/2, the camera looks straight up.
        #[cfg_attr(feature = "serde", serde(serialize_with = "save_min_pitch"))]
        #[cfg_attr(feature = "serde", serde(deserialize_with = "load_min_pitch"))]
        min_pitch: S,
        /// The maximum pitch. At π/2, the camera looks straight down.
        #[cfg_attr(feature = "serde", serde(serialize_with = "save_max_pitch"))]
        #[cfg_attr(feature = "serde", serde(deserialize_with = "load_max_pitch"))]
        max_pitch: S,
    },
}

impl<S: Scalar> DragStyle<S> {
    /// The rotation for a drag in this style. `None` if the input is invalid.
    pub(crate) fn rotation(
        self,
        ball: ScreenBall<S>,
        from: [S; 2],
        to: [S; 2],
    ) -> Option<Quaternion> {
        let center = widen(ball.center);
        let radius = ball.radius.to_wide();
        let from = widen(from);
        let to = widen(to);

        // These also check the input, for every style.
        let start = Pointer::by_ball(center, radius, from)?;
        let end = Pointer::by_ball(center, radius, to)?;
        let travel = || Travel::new(radius, from, to);

        match self {
            Self::Sphere => Some(screen::sphere(start, end)),
            Self::Rounded => Some(screen::rounded(start, end)),
            Self::Arcball => screen::arcball(start, end),
            Self::Free => Some(screen::free(travel())),
            Self::Turntable { up } => screen::turntable(travel(), up),
            Self::Orbit {
                up,
                min_pitch,
                max_pitch,
            } => screen::orbit(travel(), up, min_pitch.to_wide(), max_pitch.to_wide()),
        }
    }
}
