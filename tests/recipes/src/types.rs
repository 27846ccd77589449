//! The table "What to pass", and generic code. Bevy's rows are in `tests/consumers/bevy`.

use rotation_arc::{DragStyle, RotationArcExt, Viewport};

#[test]
fn glam_s_rows() {
    use glam::{Quat, Vec2, Vec3, Vec3A};

    let aim = Quat::aim(Vec3::Y);
    let arc = Quat::rotation_arc(Vec3::Y, Vec3::X);
    assert_eq!(aim.at(Vec3A::X), arc);
    assert_eq!(Quat::rotation_arc(Vec3::Y, Vec3A::X.into()), arc);

    let normals: &[[f32; 3]] = &[[1.0, 0.0, 0.0]];
    assert!(aim.at_iter(normals.iter().copied()).eq([arc]));

    let viewport = Viewport {
        width: 2.0,
        height: 2.0,
    };
    assert_eq!(viewport.ray(Vec2::ONE.into(), 1.0), [0.0, 0.0, -1.0]);
    let style = DragStyle::Turntable { up: Vec3::Y.into() };
    let turn = Quat::screen_drag(style, viewport.ball(), Vec2::ZERO.into(), Vec2::X.into());
    assert!(turn.abs_diff_eq(Quat::from_rotation_y(1.0), 1e-6));
}

#[test]
fn nalgebra_s_rows() {
    use nalgebra::{UnitQuaternion, Vector3};

    let (reference, unit) = (&Vector3::<f64>::x(), Vector3::y_axis());
    let arc = UnitQuaternion::rotation_arc(*reference, *unit);
    assert!((arc * reference - *unit).norm() < 1e-15);

    let borrowed_unit = &unit;
    assert_eq!(
        UnitQuaternion::rotation_arc(*reference, **borrowed_unit),
        arc
    );
}

#[test]
fn cgmath_s_row() {
    use cgmath::{Deg, Quaternion, Vector3};

    let turn = Quaternion::<f64>::rotation_from_axis_angle(Vector3::unit_z(), Deg(5.0).into());
    let Deg(degrees) = Deg::from(turn.rotation_angle());
    assert!((degrees - 5.0).abs() < 1e-14);
}

mod generic {
    use support::generate::{Case, cases};
    recipe!("Generic scalars");

    #[test]
    fn face_towards_is_nalgebra_s_and_is_never_nan() {
        let eye = Point3::new(100.0, 2.0, 100.0);
        let up = Vector3::y();
        let target = eye + Vector3::new(1.0, 2.0, -3.0);
        let theirs = Isometry3::face_towards(&eye, &target, &up).to_matrix();
        assert!((face_towards(eye, target, up).to_matrix() - theirs).norm() < 1e-15);

        assert!((face_towards(eye, eye - up, up) * Vector3::z() + up).norm() < 1e-15);
        assert_eq!(face_towards(eye, eye, up), Isometry3::from(eye));
    }

    #[test]
    fn by_way_of_f64_the_arc_is_as_accurate() {
        for Case { a, b, .. } in cases::<f32>(381, 500) {
            let by_way_of_f64 = rotation_between(&a.into(), &b.into());
            let direct = <[f32; 4]>::rotation_arc(a, b);
            let apart = support::apart(by_way_of_f64.coords.into(), direct);
            assert!(apart <= f32::EPSILON.into(), "{a:?} to {b:?}");
        }
    }
}
