//! Support for glam's `Quat` and `DQuat`. Each supported version of glam has one macro call.

macro_rules! glam {
    ($feature:literal, $glam:ident) => {
        glam!($feature, f32, $glam::Vec3, $glam::Quat);
        glam!($feature, f64, $glam::DVec3, $glam::DQuat);
    };
    ($feature:literal, $scalar:ty, $vector:ty, $quaternion:ty) => {
        #[cfg(feature = $feature)]
        components!(for $vector => [$scalar; 3], |v| v.to_array(), |array| Self::from_array(array));
        #[cfg(feature = $feature)]
        components!(
            for $quaternion => [$scalar; 4],
            |q| q.to_array(),
            |array| Self::from_array(array)
        );

        #[cfg(feature = $feature)]
        #[doc = concat!("Requires the feature `", $feature, "`.")]
        impl crate::RotationArcExt for $quaternion {
            type Scalar = $scalar;
            type Vector = $vector;
            type Angle = $scalar;
        }
    };
}

glam!("glam-027", glam_027);
glam!("glam-029", glam_029);
glam!("glam-030", glam_030);
glam!("glam-031", glam_031);
glam!("glam-032", glam_032);
glam!("glam-033", glam_033);
glam!("glam-034", glam);
