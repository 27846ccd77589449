//! Support for cgmath's `Quaternion`.

use crate::{RotationArcExt, Scalar};
use cgmath::{Quaternion, Rad, Vector3};

components!(impl<S> for Rad<S> => [S; 1], |angle| [angle.0], |[radians]| Rad(radians));
components!(impl<S> for Vector3<S> => [S; 3], |v| [v.x, v.y, v.z], |[x, y, z]| Self { x, y, z });
components!(
    impl<S> for Quaternion<S> => [S; 4],
    |q| [q.v.x, q.v.y, q.v.z, q.s],
    |[x, y, z, w]| Self::new(w, x, y, z)
);

/// Requires the feature `cgmath`. Angles have the type `Rad`.
impl<S: Scalar> RotationArcExt for Quaternion<S> {
    type Scalar = S;
    type Vector = Vector3<S>;
    type Angle = Rad<S>;
}
