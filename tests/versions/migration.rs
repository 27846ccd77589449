//! The rows of `docs/migration.md` for functions that glam 0.34 no longer has.

use rotation_arc::RotationArcExt;
use support::migration::{assert_same, pairs};

macro_rules! older_glam {
    ($($glam:ident),+) => {$(
        #[test]
        #[allow(deprecated, reason = "from 0.33.1 on")]
        fn $glam() {
            use $glam::{DQuat, DVec3};
            for [d, up] in pairs().map(|pair| pair.map(|v| DVec3::from(v.to_array()))) {
                assert_same([
                    (DQuat::look_to_lh(d, up), DQuat::look_at(d, up).inverse()),
                    (DQuat::look_to_rh(d, up), DQuat::look_at(-d, up).inverse()),
                ]);
            }
            for d in [DVec3::Y, DVec3::ZERO] {
                assert!(DQuat::look_to_lh(d, DVec3::Y).is_nan());
                assert!(DQuat::look_to_rh(d, DVec3::Y).is_nan());
            }
        }
    )+};
}

older_glam!(glam_030, glam_031, glam_032, glam_033);

macro_rules! older_views {
    ($($glam:ident),+) => {
        mod views {$(
            #[test]
            #[allow(deprecated, reason = "from 0.33.1 on")]
            fn $glam() {
                use rotation_arc::RotationArcExt;
                use $glam::{Affine3A, Mat4, Quat, Vec3};

                /// The view matrix from each function. `top` takes the direction of the camera's +Z
                /// axis, and returns the up vector to use.
                fn views(eye: Vec3, target: Vec3, top: impl Fn(Vec3) -> Vec3) -> [Mat4; 8] {
                    let d = (target - eye).normalize();
                    [
                        Mat4::look_at_rh(eye, target, top(eye - target)),
                        Mat4::look_at_lh(eye, target, top(target - eye)),
                        Mat4::look_to_rh(eye, d, top(-d)),
                        Mat4::look_to_lh(eye, d, top(d)),
                        Affine3A::look_at_rh(eye, target, top(eye - target)).into(),
                        Affine3A::look_at_lh(eye, target, top(target - eye)).into(),
                        Affine3A::look_to_rh(eye, d, top(-d)).into(),
                        Affine3A::look_to_lh(eye, d, top(d)).into(),
                    ]
                }
                let theirs = |eye, target, up: Vec3| views(eye, target, |_| up);
                let advised =
                    |eye, target, up| views(eye, target, |z| Quat::look_at(z, up) * Vec3::Y);

                let eye = Vec3::new(1.0, 2.0, 3.0);
                for pair in support::migration::pairs() {
                    let [d, up] = pair.map(|v| Vec3::from(v.as_vec3().to_array()));
                    let before = theirs(eye, eye + d, up);
                    let after = advised(eye, eye + d, up);
                    assert!(before.iter().zip(after).all(|(a, b)| a.abs_diff_eq(b, 2e-6)));
                }

                let below = eye - Vec3::Y;
                assert!(theirs(eye, below, Vec3::Y).iter().all(Mat4::is_nan));
                let below_in_each =
                    advised(eye, below, Vec3::Y).map(|view| view.transform_point3(below));
                assert_eq!(below_in_each[..], [Vec3::NEG_Z, Vec3::Z].repeat(4));
            }
        )+}
    };
}

older_views!(glam_027, glam_029, glam_030, glam_031, glam_032, glam_033);
