//! Plain arrays, and a plain number as an angle.

use crate::{RotationArcExt, Scalar};

components!(impl<S> for S => [S; 1], |radians| [radians], |[radians]| radians);

/// x, y, z, w.
impl<S: Scalar> RotationArcExt for [S; 4] {
    type Scalar = S;
    type Vector = [S; 3];
    type Angle = S;
}
