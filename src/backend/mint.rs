//! Support for mint's `Quaternion`.

use crate::{RotationArcExt, Scalar};
use mint::{Quaternion, Vector3};

components!(impl<S> for Vector3<S> => [S; 3], |v| v.into(), |array| array.into());
components!(impl<S> for Quaternion<S> => [S; 4], |q| q.into(), |array| array.into());

/// Requires the feature `mint`.
impl<S: Scalar> RotationArcExt for Quaternion<S> {
    type Scalar = S;
    type Vector = Vector3<S>;
    type Angle = S;
}
