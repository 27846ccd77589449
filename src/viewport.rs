//! [`Viewport`]: the size of the window in which the pointer moves.

use crate::algorithm::drag::pointer;
use crate::algorithm::numeric::float::{narrow, widen};
#[cfg(feature = "serde")]
use crate::stored::not_finite::load_number;
use crate::{Scalar, ScreenBall};

/// The size of a window or a view, in the same units as the pointer position, usually pixels.
///
/// The origin is the top left corner, and y points down. A viewport is *empty* if its width or its
/// height is not a positive, finite number. A drag in an empty viewport gives the identity.
///
/// ```
/// use glam::Quat;
/// use rotation_arc::{RotationArcExt, Viewport};
///
/// let minimized = Viewport {
///     width: 0.0,
///     height: 0.0,
/// };
/// let rotation = Quat::screen_trackball(minimized, [1.0, 2.0], [3.0, 4.0]);
/// assert_eq!(rotation, Quat::IDENTITY);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(
    feature = "serde",
    serde(bound(deserialize = "S: serde::Deserialize<'de>"))
)]
pub struct Viewport<S> {
    /// The horizontal size.
    #[cfg_attr(feature = "serde", serde(deserialize_with = "load_number"))]
    pub width: S,
    /// The vertical size.
    #[cfg_attr(feature = "serde", serde(deserialize_with = "load_number"))]
    pub height: S,
}

impl<S: Scalar> Viewport<S> {
    /// Returns the largest circle that fits in the middle of this viewport, for
    /// [`screen_drag`](crate::RotationArcExt::screen_drag).
    ///
    /// ```
    /// let viewport = rotation_arc::Viewport {
    ///     width: 800.0_f32,
    ///     height: 600.0,
    /// };
    /// let ball = viewport.ball();
    /// assert_eq!(ball.center, [400.0, 300.0]);
    /// assert_eq!(ball.radius, 300.0);
    /// ```
    ///
    /// If the viewport is empty, the radius is zero, and a drag on that ball gives the identity.
    #[inline]
    #[must_use]
    pub fn ball(self) -> ScreenBall<S> {
        let size = widen([self.width, self.height]);
        let is_empty = !size.iter().all(|&side| side > 0.0 && side.is_finite());
        let [x, y] = if is_empty {
            [0.0; 2]
        } else {
            size.map(|side| 0.5 * side)
        };
        ScreenBall {
            center: narrow([x, y]),
            radius: S::from_wide(x.min(y)),
        }
    }

    /// Returns the direction from the eye through the pixel `pointer`, for
    /// [`trackball`](crate::RotationArcExt::trackball) or for picking.
    ///
    /// The result is a unit vector in view space, for a perspective camera that looks along −Z,
    /// with x pointing right and y pointing up. `fov_y` is the full vertical field of view, in
    /// radians.
    ///
    /// ```
    /// use glam::Vec3;
    ///
    /// let viewport = rotation_arc::Viewport {
    ///     width: 800.0,
    ///     height: 600.0,
    /// };
    /// let fov_y = 90_f32.to_radians();
    /// assert_eq!(Vec3::from(viewport.ray([400.0, 300.0], fov_y)), Vec3::NEG_Z);
    ///
    /// // The top edge of the window is 45° above the view direction.
    /// let top_edge = Vec3::from(viewport.ray([400.0, 0.0], fov_y));
    /// assert!(top_edge.abs_diff_eq(Vec3::new(0.0, 1.0, -1.0).normalize(), 1e-6));
    /// ```
    ///
    /// # Edge cases
    ///
    /// The result is the zero vector if `fov_y` is not between 0 and π, if the viewport is empty,
    /// or if `pointer` is NaN or infinite. In `f64`, it can also be zero if `fov_y` is a subnormal
    /// number (below about 2e-308). [`trackball`](crate::RotationArcExt::trackball) returns the
    /// identity for a zero ray.
    #[inline]
    #[must_use]
    pub fn ray(self, pointer: [S; 2], fov_y: S) -> [S; 3] {
        let size = widen([self.width, self.height]);
        let ray = pointer::ray(size, widen(pointer), fov_y.to_wide());
        narrow(ray.unwrap_or([0.0; 3]))
    }
}
