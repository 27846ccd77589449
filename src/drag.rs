//! What a drag is made on, and how.

use crate::Scalar;
use crate::algorithm::drag::pointer::Pointer;
use crate::algorithm::drag::screen::{self, Travel};
use crate::algorithm::numeric::float::widen;
use crate::algorithm::numeric::vector::Quaternion;

/// A sphere to drag, and where it is seen from, for
/// [`trackball`](crate::RotationArcExt::trackball).
///
/// `V` is the library's 3-vector, and `S` its scalar. Any space will do, if the rays are in it too.
///
/// ```
/// use rotation_arc::{RotationArcExt, Trackball};
///
/// let ball = Trackball {
///     eye: [0.0, 0.0, 5.0],
///     center: [0.0; 3],
///     radius: 1.0,
/// };
/// let drag_right = <[f32; 4]>::trackball(ball, [0.0, 0.0, -1.0], [0.1, 0.0, -1.0]);
/// assert_eq!(drag_right.rotation_axis(), Some([0.0, 1.0, 0.0]));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Trackball<V, S> {
    /// The point that the rays start from.
    pub eye: V,
    /// The point that the object turns about.
    pub center: V,
    /// The sphere's radius. The object's bounding sphere feels right.
    pub radius: S,
}

/// A circle on the screen to drag, for [`screen_drag`](crate::RotationArcExt::screen_drag).
///
/// It is in the units of the pointer, usually pixels, with the origin at the top left and y down.
/// [`Viewport::ball`](crate::Viewport::ball) gives the usual one.
///
/// ```
/// use rotation_arc::{DragStyle, RotationArcExt, ScreenBall};
///
/// let off_center = ScreenBall {
///     center: [600.0, 250.0],
///     radius: 100.0,
/// };
/// let q = <[f32; 4]>::screen_drag(
///     DragStyle::Sphere,
///     off_center,
///     [600.0, 250.0],
///     [650.0, 250.0],
/// );
/// approx::assert_relative_eq!(q.twist_angle([0.0, 1.0, 0.0]).to_degrees(), 30.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct ScreenBall<S> {
    /// Where the point that the object turns about is drawn.
    pub center: [S; 2],
    /// The unit that a drag is measured in, so a smaller ball is a faster one.
    pub radius: S,
}

/// How [`screen_drag`](crate::RotationArcExt::screen_drag) makes a rotation of a drag.
///
/// Below, a pointer is r from the ball's centre, and a drag goes `right` and `down`, all in radii.
///
/// ```
/// use rotation_arc::{DragStyle, RotationArcExt, ScreenBall};
///
/// let ball = ScreenBall {
///     center: [0.0; 2],
///     radius: 100.0,
/// };
/// let angle =
///     |style| <[f32; 4]>::screen_drag(style, ball, [0.0, 0.0], [50.0, 0.0]).rotation_angle();
/// approx::assert_relative_eq!(angle(DragStyle::default()).to_degrees(), 30.0);
/// approx::assert_relative_eq!(angle(DragStyle::Arcball).to_degrees(), 60.0);
/// approx::assert_relative_eq!(angle(DragStyle::Free), 0.5);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum DragStyle<S> {
    // Binary formats store a variant by its position, so a new one goes last.
    /// The classic trackball: the pointer drags a sphere. It is the arc between points of height
    /// √(1 − r²), or of the rim for a pointer outside the ball.
    ///
    /// With an orthographic camera, the grabbed point stays under the pointer. But outside the ball
    /// a drag can only roll, and one from there to the far rim can jump by 180° in a pixel.
    Sphere,
    /// A sphere with a skirt, and the best first choice. It is the arc between points of height √(1
    /// − r²) up to r² = ½, and 1/(2r) beyond: Bell's surface.
    ///
    /// It has no rim to stick on or jump at.
    #[default]
    Rounded,
    /// Twice the arc of [`Rounded`](Self::Rounded), as in Shoemake's arcball.
    ///
    /// The path does not matter: drags that make a closed loop leave no twist.
    Arcball,
    /// The object rolls the way that the pointer goes: a turn about (`down`, `right`, 0), by that
    /// vector's length in radians.
    ///
    /// It feels the same everywhere in the window, and has no roll within a drag.
    Free,
    /// Keeps a level horizon level: a turn by `right` radians about `up`, and then by `down` about
    /// x.
    ///
    /// Nothing stops it at the poles: a long drag down turns the object over.
    /// [`Orbit`](Self::Orbit) does not. An object that is upside down turns against the pointer, so
    /// negate an `up` whose y is negative when the drag begins.
    Turntable {
        /// The up axis of what is being turned, in view space, when the pointer was at `from`. Any
        /// length will do.
        up: [S; 3],
    },
    /// [`Turntable`](Self::Turntable), with the pitch held between two limits, so that it does not
    /// turn over.
    ///
    /// The pitch is `atan2(up.z, up.y)`: how far the camera looks down, in radians. Yaw goes on at
    /// a limit, and limits of ±π/2 work.
    ///
    /// - A pitch that starts outside the limits may move back toward the nearer one, but no further
    ///   out, and never jumps.
    /// - Limits that are under a whole turn apart may lie past ±π. With any others, the pitch
    ///   counts from −π to π.
    /// - An infinite limit is none. A NaN one, or `min_pitch > max_pitch`, gives the identity.
    ///
    /// ```
    /// use rotation_arc::{DragStyle, RotationArcExt, Viewport};
    ///
    /// // From a pitch of 0.4, a drag down of 1.67 radii turns only as far as the limit.
    /// let style = DragStyle::Orbit {
    ///     up: [0.0, 0.4_f32.cos(), 0.4_f32.sin()],
    ///     min_pitch: -1.5,
    ///     max_pitch: 1.5,
    /// };
    /// let ball = Viewport {
    ///     width: 800.0,
    ///     height: 600.0,
    /// }
    /// .ball();
    /// let q = <[f32; 4]>::screen_drag(style, ball, [400.0, 50.0], [400.0, 550.0]);
    /// approx::assert_relative_eq!(q.twist_angle([1.0, 0.0, 0.0]), 1.1);
    /// ```
    Orbit {
        /// The up axis of what is being turned, in view space, when the pointer was at `from`. Any
        /// length will do.
        up: [S; 3],
        /// The least pitch: −π/2 looks straight up.
        min_pitch: S,
        /// The greatest pitch: π/2 looks straight down.
        max_pitch: S,
    },
}

impl<S: Scalar> DragStyle<S> {
    /// `None` for bad input.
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
            Self::Turntable { up } => screen::turntable(travel(), widen(up)),
            Self::Orbit {
                up,
                min_pitch,
                max_pitch,
            } => screen::orbit(
                travel(),
                widen(up),
                min_pitch.to_wide(),
                max_pitch.to_wide(),
            ),
        }
    }
}
