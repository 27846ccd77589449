//! Importing `RotationArcExt` beside a library's prelude does not hide any of the library's own
//! methods.
//!
//! Each library call here has a signature or a result that differs from this crate's. The one
//! conflict, cgmath's `look_at`, is tested by the examples on `RotationArcExt::look_at`.

use rotation_arc::RotationArcExt;

#[test]
fn glam() {
    use glam::prelude::*;

    let nearly_x = Vec3::new(1.0, 1e-4, 0.0);
    assert_eq!(
        Quat::from_rotation_arc(Vec3::X, nearly_x),
        Quat::IDENTITY,
        "glam snaps to the identity"
    );
    assert_ne!(Quat::rotation_arc(Vec3::X, nearly_x), Quat::IDENTITY);

    let q = Quat::from_axis_angle(Vec3::Z, 1.0);
    approx::assert_relative_eq!(q.to_axis_angle().0, Vec3::Z, epsilon = 1e-6);
    approx::assert_relative_eq!(q.angle_between(Quat::IDENTITY), 1.0, epsilon = 1e-4);
    assert_eq!(Quat::IDENTITY.rotate_towards(q, 0.0), Quat::IDENTITY);
    assert_eq!(
        Quat::from_rotation_arc_colinear(Vec3::X, -Vec3::X),
        Quat::IDENTITY
    );
    assert_eq!(Quat::look_at(Vec3::Z, Vec3::Y), Quat::IDENTITY);
}

#[test]
fn nalgebra() {
    use nalgebra::*;

    let x = Vector3::<f64>::x();
    let y = Vector3::y();
    let z = Vector3::z();
    assert_eq!(UnitQuaternion::rotation_between(&x, &-x), None);
    assert_eq!(
        UnitQuaternion::rotation_arc(x, -x) * x,
        -x,
        "the scalar is inferred"
    );

    let q = UnitQuaternion::from_axis_angle(&Vector3::z_axis(), 1.0);
    assert_eq!(q.axis(), Some(Vector3::z_axis()));
    approx::assert_relative_eq!(q.angle(), 1.0);
    approx::assert_relative_eq!(q.rotation_to(&q), UnitQuaternion::identity());
    approx::assert_relative_eq!(UnitQuaternion::look_at_rh(&x, &y) * x, -z);
    approx::assert_relative_eq!(
        UnitQuaternion::face_towards(&x, &y),
        UnitQuaternion::look_at(x, y)
    );
}

#[test]
fn cgmath() {
    use cgmath::{Deg, Quaternion, Vector3, assert_relative_eq, prelude::*};

    let x = Vector3::<f64>::unit_x();
    let y = Vector3::unit_y();
    let z = Vector3::unit_z();
    assert_relative_eq!(Quaternion::from_arc(x, -x, Some(z)).v, z);
    assert_relative_eq!(Quaternion::between_vectors(x, -x).v, z);
    assert_relative_eq!(Quaternion::rotation_arc(x, -x).v, y);

    let q = Quaternion::from_axis_angle(z, Deg(90.0));
    assert_relative_eq!(q.rotate_vector(x), y);
    assert_relative_eq!(q.angle(q).0, 0.0, epsilon = 1e-7);
    assert_relative_eq!(
        <Quaternion<f64> as Rotation>::look_at(x, y),
        Quaternion::look_rotation(x, y).invert()
    );
}

/// The rows of `docs/recipes/types.md` that need no engine. Bevy's are in `tests/consumers/bevy`.
#[test]
fn other_types_go_in_as_the_manual_says() {
    use glam::{Quat, Vec2, Vec3, Vec3A};
    use rotation_arc::{DragStyle, Viewport};

    let stand = Quat::aim(Vec3A::Y);
    assert_eq!(
        stand.at(Vec3A::X),
        Quat::rotation_arc(Vec3A::Y.into(), Vec3A::X.into())
    );

    let normals: &[[f32; 3]] = &[[0.0, 1.0, 0.0]];
    assert!(stand.at_iter(normals.iter().copied()).eq([Quat::IDENTITY]));

    let viewport = Viewport {
        width: 2.0,
        height: 2.0,
    };
    let cursor = Vec2::ONE;
    let style = DragStyle::Turntable { up: Vec3::Y.into() };
    let no_drag = Quat::screen_drag(style, viewport.ball(), cursor.into(), cursor.into());
    assert_eq!(no_drag, Quat::IDENTITY);
    assert_eq!(viewport.ray(cursor.into(), 1.0), [0.0, 0.0, -1.0]);
}

/// Both crates have a `Scalar`. An import by name takes priority over a glob import.
#[test]
fn our_scalar_can_be_imported_beside_nalgebra() {
    use nalgebra::*;
    use rotation_arc::Scalar;

    fn arc<T: Scalar>(from: &Vector3<T>, to: &Vector3<T>) -> UnitQuaternion<T> {
        UnitQuaternion::rotation_arc(*from, *to)
    }
    assert_eq!(
        arc(&Vector3::<f64>::x(), &Vector3::x()),
        UnitQuaternion::identity()
    );
}
