//! Support for nalgebra's `UnitQuaternion`. Each supported version of nalgebra has one macro call.
//!
//! The implementation has no `RealField` bound, because `f32` and `f64` do not implement that trait
//! without `std`.

macro_rules! nalgebra {
    ($feature:literal, $na:ident) => {
        #[cfg(feature = $feature)]
        components!(
            impl<S> for $na::Vector3<S> => [S; 3],
            |v| v.data.0[0],
            |[x, y, z]| Self::new(x, y, z)
        );
        #[cfg(feature = $feature)]
        components!(
            impl<S> for $na::UnitQuaternion<S> => [S; 4],
            |q| q.into_inner().coords.data.0[0],
            |[x, y, z, w]| Self::new_unchecked($na::Quaternion::new(w, x, y, z))
        );

        #[cfg(feature = $feature)]
        #[doc = concat!("Requires the feature `", $feature, "`.")]
        impl<S: crate::Scalar> crate::RotationArcExt for $na::UnitQuaternion<S> {
            type Scalar = S;
            type Vector = $na::Vector3<S>;
            type Angle = S;
        }
    };
}

nalgebra!("nalgebra-033", nalgebra_033);
nalgebra!("nalgebra-034", nalgebra_034);
nalgebra!("nalgebra-035", nalgebra);
