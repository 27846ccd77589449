//! The import is harmless: beside each library's prelude, the library's own methods are still its own.
//!
//! Each call here has a signature or a result that ours does not have. The one clash, cgmath's `look_at`, is pinned
//! by the examples on `RotationArcExt::look_at`.

use rotation_arc::RotationArcExt;

#[test]
#[cfg(feature = "glam-034")]
fn glam() {
    use glam::prelude::*;

    let nearly_x = Vec3::new(1.0, 1e-4, 0.0);
    assert_eq!(Quat::from_rotation_arc(Vec3::X, nearly_x), Quat::IDENTITY, "glam's has a dead zone");
    assert_ne!(Quat::rotation_arc(Vec3::X, nearly_x), Quat::IDENTITY);

    let q = Quat::from_axis_angle(Vec3::Z, 1.0);
    approx::assert_relative_eq!(q.to_axis_angle().0, Vec3::Z, epsilon = 1e-6);
    approx::assert_relative_eq!(q.angle_between(Quat::IDENTITY), 1.0, epsilon = 1e-4);
    assert_eq!(Quat::IDENTITY.rotate_towards(q, 0.0), Quat::IDENTITY);
    assert_eq!(Quat::from_rotation_arc_colinear(Vec3::X, -Vec3::X), Quat::IDENTITY);
    assert_eq!(Quat::look_at(Vec3::Z, Vec3::Y), Quat::IDENTITY);
}

#[test]
#[cfg(feature = "nalgebra-035")]
fn nalgebra() {
    use nalgebra::*;

    let (x, y, z) = (Vector3::<f64>::x(), Vector3::y(), Vector3::z());
    assert_eq!(UnitQuaternion::rotation_between(&x, &-x), None);
    assert_eq!(UnitQuaternion::rotation_arc(x, -x) * x, -x, "the scalar is inferred");

    let q = UnitQuaternion::from_axis_angle(&Vector3::z_axis(), 1.0);
    assert_eq!(q.axis(), Some(Vector3::z_axis()));
    approx::assert_relative_eq!(q.angle(), 1.0);
    approx::assert_relative_eq!(q.rotation_to(&q), UnitQuaternion::identity());
    approx::assert_relative_eq!(UnitQuaternion::look_at_rh(&x, &y) * x, -z);
    approx::assert_relative_eq!(UnitQuaternion::face_towards(&x, &y), UnitQuaternion::look_at(x, y));
}

#[test]
#[cfg(feature = "cgmath")]
fn cgmath() {
    use cgmath::{Deg, Quaternion, Vector3, assert_relative_eq, prelude::*};

    let (x, y, z) = (Vector3::<f64>::unit_x(), Vector3::unit_y(), Vector3::unit_z());
    assert_relative_eq!(Quaternion::from_arc(x, -x, Some(z)).v, z);
    assert_relative_eq!(Quaternion::between_vectors(x, -x).v, z);
    assert_relative_eq!(Quaternion::rotation_arc(x, -x).v, y);

    let q = Quaternion::from_axis_angle(z, Deg(90.0));
    assert_relative_eq!(q.rotate_vector(x), y);
    assert_relative_eq!(q.angle(q).0, 0.0, epsilon = 1e-7);
    assert_relative_eq!(<Quaternion<f64> as Rotation>::look_at(x, y), Quaternion::look_rotation(x, y).invert());
}

/// The private traits that seal ours have methods too. In generic code they must not compete with the user's.
#[test]
fn the_seal_s_own_names_stay_free() {
    trait Mine: Sized {
        fn into_components(self) -> &'static str {
            "mine"
        }

        fn to_wide(self) -> &'static str {
            "mine"
        }
    }
    impl<T> Mine for T {}

    fn names<Q: RotationArcExt<Scalar: Mine> + Mine>(q: Q, scalar: Q::Scalar) -> [&'static str; 2] {
        [q.into_components(), scalar.to_wide()]
    }
    assert_eq!(names([0.0_f32; 4], 0.0), ["mine"; 2]);
}

/// The conventions in the table of `docs/recipes.md`, for the functions that `look_at` and `align_axes` replace.
#[test]
#[cfg(all(feature = "glam-034", feature = "nalgebra-035"))]
fn views_are_inverses() {
    use approx::assert_relative_eq;
    use glam::{DQuat, DVec3, dcamera};
    use nalgebra::UnitQuaternion;

    let [d, up] = [DVec3::new(1.0, 2.0, 3.0), DVec3::new(0.0, 5.0, 1.0)].map(DVec3::normalize);
    let (forward, backward) = (DQuat::look_at(d, up), DQuat::align_axes((-DVec3::Z, d), (DVec3::Y, up)));
    let [na_d, na_up] = [d, up].map(|v| nalgebra::Vector3::from(v.to_array()));
    let from_na = |q: UnitQuaternion<f64>| DQuat::from_array(q.coords.into());
    let pairs = [
        (dcamera::model::look_to_quat(d, up, DVec3::X, DVec3::Z), DQuat::align_axes((DVec3::X, d), (DVec3::Z, up))),
        (dcamera::lh::view::look_to_quat(d, up), forward.inverse()),
        (dcamera::rh::view::look_to_quat(d, up), backward.inverse()),
        (from_na(UnitQuaternion::look_at_lh(&na_d, &na_up)), forward.inverse()),
        (from_na(UnitQuaternion::look_at_rh(&na_d, &na_up)), backward.inverse()),
    ];
    for (theirs, ours) in pairs {
        assert_relative_eq!(theirs.dot(ours).abs(), 1.0, epsilon = 1e-14);
    }
}
