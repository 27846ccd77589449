//! The window, as a pointer sees it.

use crate::algorithm::drag::pointer;
use crate::algorithm::numeric::float::{narrow, widen};
use crate::{Scalar, ScreenBall};

/// The size of a window or a view, in the units of the pointer: usually pixels.
///
/// The origin is at the top left, and y points down. It is empty unless both sides are positive and
/// finite.
///
/// ```
/// use rotation_arc::{RotationArcExt, Viewport};
///
/// let minimized = Viewport {
///     width: 0.0,
///     height: 0.0,
/// };
/// assert_eq!(
///     <[f32; 4]>::screen_trackball(minimized, [1.0, 2.0], [3.0, 4.0]),
///     [0.0, 0.0, 0.0, 1.0]
/// );
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Viewport<S> {
    /// The size along x.
    pub width: S,
    /// The size along y.
    pub height: S,
}

impl<S: Scalar> Viewport<S> {
    /// The usual ball to drag in this viewport: its inscribed circle.
    ///
    /// That of an empty viewport has a radius of zero, so a drag on it is the identity.
    ///
    /// ```
    /// use rotation_arc::{ScreenBall, Viewport};
    ///
    /// let ball = Viewport {
    ///     width: 800.0_f32,
    ///     height: 600.0,
    /// }
    /// .ball();
    /// assert_eq!(
    ///     ball,
    ///     ScreenBall {
    ///         center: [400.0, 300.0],
    ///         radius: 300.0
    ///     }
    /// );
    /// ```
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

    /// The direction from the eye through `pointer`, for
    /// [`trackball`](crate::RotationArcExt::trackball) or for picking.
    ///
    /// It is a unit vector in view space, for a perspective camera that faces −Z, with x right and
    /// y up.
    ///
    /// `fov_y` is the whole vertical field of view, in radians. If it is not between 0 and π, or
    /// the viewport is empty, or `pointer` is NaN or infinite, the result is the zero vector, from
    /// which [`trackball`](crate::RotationArcExt::trackball) gives the identity.
    ///
    /// ```
    /// let viewport = rotation_arc::Viewport {
    ///     width: 800.0_f32,
    ///     height: 600.0,
    /// };
    /// assert_eq!(viewport.ray([400.0, 300.0], 1.0), [0.0, 0.0, -1.0]);
    ///
    /// let [_, y, z] = viewport.ray([400.0, 0.0], 1.0);
    /// approx::assert_relative_eq!(y.atan2(-z), 0.5);
    /// ```
    #[inline]
    #[must_use]
    pub fn ray(self, pointer: [S; 2], fov_y: S) -> [S; 3] {
        let size = widen([self.width, self.height]);
        let ray = pointer::ray(size, widen(pointer), fov_y.to_wide());
        narrow(ray.unwrap_or([0.0; 3]))
    }
}
