//! What the two trackballs take as arguments.

/// A sphere to drag, and where it is seen from, for [`trackball`](crate::RotationArcExt::trackball).
///
/// `V` is the library's 3-vector, and `S` its scalar. Any space will do, if the rays are in it too.
///
/// ```
/// use rotation_arc::{RotationArcExt, Trackball};
///
/// let ball = Trackball { eye: [0.0, 0.0, 5.0], center: [0.0; 3], radius: 1.0 };
/// let drag_right = <[f32; 4]>::trackball(ball, [0.0, 0.0, -1.0], [0.1, 0.0, -1.0]);
/// assert_eq!(drag_right.rotation_axis(), Some([0.0, 1.0, 0.0]));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Trackball<V, S> {
    /// The point that the rays start from.
    pub eye: V,
    /// The point that the object turns about.
    pub center: V,
    /// The sphere's radius. The object's bounding sphere feels right.
    pub radius: S,
}
