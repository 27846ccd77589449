//! glam's `Quat` and `DQuat`, one line per version.

macro_rules! glam {
    ($feature:literal, $glam:ident) => {
        glam!($feature, f32, $glam::Vec3, $glam::Quat);
        glam!($feature, f64, $glam::DVec3, $glam::DQuat);
    };
    ($feature:literal, $scalar:ty, $vector:ty, $quaternion:ty) => {
        #[cfg(feature = $feature)]
        components!(for $vector => [$scalar; 3], |v| v.to_array(), |array| Self::from_array(array));
        #[cfg(feature = $feature)]
        components!(for $quaternion => [$scalar; 4], |q| q.to_array(), |array| Self::from_array(array));

        #[cfg(feature = $feature)]
        impl crate::RotationArcExt for $quaternion {
            type Scalar = $scalar;
            type Vector = $vector;
            type Angle = $scalar;
        }
    };
}

glam!("glam", glam);
