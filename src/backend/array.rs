//! Support for plain arrays. Their angle type is the scalar itself.

use crate::{RotationArcExt, Scalar};

components!(impl<S> for S => [S; 1], |radians| [radians], |[radians]| radians);

/// The components are in the order x, y, z, w.
impl<S: Scalar> RotationArcExt for [S; 4] {
    type Scalar = S;
    type Vector = [S; 3];
    type Angle = S;
}
