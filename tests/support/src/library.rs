//! Each library's quaternion, seen through that library's own constructors and operators.

use super::Real;
use rotation_arc::RotationArcExt;

pub trait Library: RotationArcExt<Scalar: Real> {
    fn vector(v: [Self::Scalar; 3]) -> Self::Vector;
    fn radians(angle: Self::Scalar) -> Self::Angle;
    fn quaternion(xyzw: [Self::Scalar; 4]) -> Self;
    fn xyzw(self) -> [Self::Scalar; 4];
    fn xyz(v: Self::Vector) -> [Self::Scalar; 3];
    fn in_radians(angle: Self::Angle) -> Self::Scalar;
    /// Asserts that the library's own `q * from` is `to`, by its own `approx` implementation.
    fn assert_maps(self, from: Self::Vector, to: Self::Vector);
}

/// What a library's own `q * v` may add to our error, in ε.
const TOLERANCE: f64 = 8.0;

macro_rules! library {
    (
        $quaternion:ty, |$q:ident, $v:ident| $rotated:expr, $compare:path,
        $build:expr, $read:expr
    ) => {
        library!(
            $quaternion,
            |$q, $v| $rotated,
            $compare,
            $build,
            $read,
            |angle| angle,
            |angle| angle
        );
    };
    (
        $quaternion:ty, |$q:ident, $v:ident| $rotated:expr, $compare:path,
        $build:expr, $read:expr, $wrap:expr, $unwrap:expr
    ) => {
        impl super::Library for $quaternion {
            fn vector(v: [S; 3]) -> Self::Vector {
                v.into()
            }

            fn radians(angle: S) -> Self::Angle {
                ($wrap as fn(S) -> Self::Angle)(angle)
            }

            fn quaternion(xyzw: [S; 4]) -> Self {
                ($build as fn([S; 4]) -> Self)(xyzw)
            }

            fn xyzw(self) -> [S; 4] {
                ($read as fn(Self) -> [S; 4])(self)
            }

            fn xyz(v: Self::Vector) -> [S; 3] {
                v.into()
            }

            fn in_radians(angle: Self::Angle) -> S {
                ($unwrap as fn(Self::Angle) -> S)(angle)
            }

            fn assert_maps(self, $v: Self::Vector, to: Self::Vector) {
                use $compare as assert_abs_diff_eq;
                let $q = self;
                assert_abs_diff_eq!(
                    $rotated,
                    <Self as super::Library>::xyz(to).into(),
                    epsilon = super::TOLERANCE as S * S::EPSILON
                );
            }
        }
    };
}

macro_rules! libraries {
    ($module:ident, $scalar:ty, $glam:ident) => {
        mod $module {
            type S = $scalar;

            // Arrays and mint have no `q * v` of their own, so they borrow glam's.
            library!(
                [S; 4],
                |q, v| glam::$glam::from_array(q).mul_vec3(v.into()),
                approx::assert_abs_diff_eq,
                |q| q,
                |q| q
            );
            library!(
                glam::$glam,
                |q, v| q * v,
                approx::assert_abs_diff_eq,
                Self::from_array,
                |q| q.to_array()
            );
            library!(
                nalgebra::UnitQuaternion<S>,
                |q, v| q * v,
                approx::assert_abs_diff_eq,
                |q| Self::new_unchecked(q.into()),
                |q| [q.i, q.j, q.k, q.w]
            );
            library!(
                mint::Quaternion<S>,
                |q, v| glam::$glam::from_xyzw(q.v.x, q.v.y, q.v.z, q.s)
                    .mul_vec3([v.x, v.y, v.z].into()),
                approx::assert_abs_diff_eq,
                |q| q.into(),
                |q| q.into()
            );
            library!(
                cgmath::Quaternion<S>,
                |q, v| q * v,
                cgmath::assert_abs_diff_eq,
                |[x, y, z, w]| Self::from_sv(w, [x, y, z].into()),
                |q| [q.v.x, q.v.y, q.v.z, q.s],
                cgmath::Rad,
                |angle| angle.0
            );
        }
    };
}

libraries!(single, f32, Quat);
libraries!(double, f64, DQuat);

/// Runs each named generic function as one test per quaternion type.
#[macro_export]
macro_rules! in_every_library {
    ($($test:ident),+ $(,)?) => {$(
        mod $test {
            $crate::in_every_library! { @ $test:
                array_f32: [f32; 4], array_f64: [f64; 4],
                glam_f32: glam::Quat, glam_f64: glam::DQuat,
                nalgebra_f32: nalgebra::UnitQuaternion<f32>,
                nalgebra_f64: nalgebra::UnitQuaternion<f64>,
                cgmath_f32: cgmath::Quaternion<f32>, cgmath_f64: cgmath::Quaternion<f64>,
                mint_f32: mint::Quaternion<f32>, mint_f64: mint::Quaternion<f64>
            }
        }
    )+};
    (@ $test:ident: $($name:ident: $quaternion:ty),+) => {$(
        #[test]
        fn $name() {
            super::$test::<$quaternion>();
        }
    )+};
}
