//! The rows for the libraries' quaternions.

use glam::{DQuat, DVec3, dcamera};
use rotation_arc::RotationArcExt;
use std::f64::consts::{FRAC_1_SQRT_2 as ROOT_HALF, PI, TAU};
use support::migration::{assert_same, pairs};
use support::peers::Peers;
use support::{X, Y, Z, assert_rotation, negated};

#[test]
fn glam() {
    let x = DVec3::X;
    let y = DVec3::Y;
    let z = DVec3::Z;
    for [a, b] in pairs() {
        let flat_a = a.truncate().normalize();
        let flat_b = b.truncate().normalize();
        let q = DQuat::from_axis_angle(a, 1.0);
        assert_same([
            (DQuat::from_rotation_arc(a, b), DQuat::rotation_arc(a, b)),
            (
                DQuat::from_rotation_arc(a, b),
                DQuat::rotation_arc_unit(a, b),
            ),
            (
                DQuat::from_rotation_arc_colinear(a, b),
                DQuat::rotation_arc_colinear(a, b),
            ),
            (
                DQuat::from_rotation_arc_2d(flat_a, flat_b),
                DQuat::rotation_arc_about(flat_a.extend(0.0), flat_b.extend(0.0), z),
            ),
            (
                dcamera::model::look_to_quat(a, b, x, z),
                DQuat::aim(x).upright(z, b).at(a),
            ),
            (
                dcamera::model::look_to_quat(a, b, x, z),
                DQuat::align_axes((x, a), (z, b)),
            ),
            (
                dcamera::model::look_to_quat(a, b, z, y),
                DQuat::look_at(a, b),
            ),
            (
                dcamera::lh::view::look_to_quat(a, b),
                DQuat::look_at(a, b).inverse(),
            ),
            (
                dcamera::rh::view::look_to_quat(a, b),
                DQuat::look_at(-a, b).inverse(),
            ),
            (q, DQuat::rotation_from_axis_angle(a, 1.0)),
            (
                q.rotate_towards(DQuat::from_scaled_axis(b), 0.3),
                q.turn_toward(DQuat::from_scaled_axis(b), 0.3),
            ),
        ]);
        let (axis, angle) = q.to_axis_angle();
        assert!(
            axis.abs_diff_eq(q.rotation_axis().unwrap(), 1e-14)
                && (angle - q.rotation_angle()).abs() < 1e-14
        );
        assert!(
            a.rotate_towards(b, 0.3)
                .abs_diff_eq(DQuat::rotation_arc_limited(a, b, 0.3) * a, 1e-14)
        );
    }

    let nearly_x = DVec3::new(1.0, 1e-8, 0.0);
    assert!(
        DQuat::from_rotation_arc(x, nearly_x) == DQuat::IDENTITY
            && DQuat::rotation_arc(x, nearly_x).z == 5e-9
    );
    assert!(
        dcamera::lh::view::look_to_quat(y, y).is_nan()
            && dcamera::rh::view::look_to_quat(y, y).is_nan()
    );
    assert_same([(DQuat::look_at(y, y), DQuat::from_rotation_arc(z, y))]);
    let long_way = DQuat::from_rotation_y(4.0);
    approx::assert_relative_eq!(
        [long_way.to_axis_angle().1, long_way.rotation_angle()][..],
        [4.0, TAU - 4.0],
        epsilon = 1e-14
    );
    assert_eq!(
        (
            DQuat::IDENTITY.to_axis_angle().0,
            DQuat::IDENTITY.rotation_axis()
        ),
        (x, None)
    );
    assert!(x.rotate_towards(-x, PI / 2.0).abs_diff_eq(y, 1e-15));
    assert!((DQuat::rotation_arc_limited(x, -x, PI / 2.0) * x).abs_diff_eq(-z, 1e-15));
    assert!(
        x.rotate_towards(y, -0.1).y < 0.0
            && DQuat::rotation_arc_limited(x, y, -0.1) == DQuat::IDENTITY
    );
    assert!(
        long_way.rotate_towards(DQuat::IDENTITY, -0.1) != long_way
            && long_way.turn_toward(DQuat::IDENTITY, -0.1) == long_way
    );
}

#[test]
fn nalgebra() {
    use nalgebra::{Unit, Vector3};
    type Q = nalgebra::UnitQuaternion<f64>;

    for [a, b] in pairs().map(|pair| pair.map(|v| Vector3::from(v.to_array()))) {
        let [unit_a, unit_b] = [a, b].map(Unit::new_normalize);
        let q = Q::from_scaled_axis(b * 4.0);
        let rows = [
            (Q::rotation_between(&a, &b).unwrap(), Q::rotation_arc(a, b)),
            (
                Q::rotation_between_axis(&unit_a, &unit_b).unwrap(),
                Q::rotation_arc_unit(*unit_a, *unit_b),
            ),
            (
                Q::scaled_rotation_between(&a, &b, 0.3).unwrap(),
                Q::rotation_arc_scaled(a, b, 0.3),
            ),
            (Q::face_towards(&a, &b), Q::look_at(a, b)),
            (Q::look_at_lh(&a, &b), Q::look_at(a, b).inverse()),
            (Q::look_at_rh(&a, &b), Q::look_at(-a, b).inverse()),
            (
                Q::from_axis_angle(&unit_a, 1.0),
                Q::rotation_from_axis_angle(a, 1.0),
            ),
        ];
        assert_same(rows.map(|(theirs, ours)| (theirs.coords, ours.coords)));

        let matrix = Q::from_scaled_axis(a).to_rotation_matrix().into_inner() * 2.0;
        let axes = [Vector3::x(), Vector3::y(), Vector3::z()];
        let nearest = Q::best_fit(axes.map(|axis| (axis, matrix * axis))).unwrap();
        assert_same([(Q::from_matrix(&matrix).coords, nearest.coords)]);

        approx::assert_relative_eq!(q.angle(), q.rotation_angle(), epsilon = 1e-14);
        approx::assert_relative_eq!(
            *q.axis().unwrap(),
            q.rotation_axis().unwrap(),
            epsilon = 1e-14
        );
    }

    let x = Vector3::x_axis();
    let opposite = [
        Q::rotation_between(&x, &-*x),
        Q::rotation_between_axis(&x, &-x),
        Q::scaled_rotation_between(&x, &-*x, 0.5),
    ];
    assert_eq!(
        (opposite, Q::rotation_arc(*x, -*x).angle()),
        ([None; 3], PI)
    );
    assert!(
        [Q::face_towards, Q::look_at_lh, Q::look_at_rh]
            .iter()
            .all(|theirs| theirs(&x, &x).angle().is_nan())
    );
}

#[test]
fn cgmath() {
    use cgmath::{Rad, Vector3, prelude::*};
    type Q = cgmath::Quaternion<f64>;

    let x = Vector3::unit_x();
    let y = Vector3::unit_y();
    let z = Vector3::unit_z();
    for [a, b] in pairs().map(|pair| pair.map(|v| Vector3::from(v.to_array()))) {
        let axis = a.cross(b).normalize();
        assert_same([
            (Q::between_vectors(a, b), Q::rotation_arc(a, b)),
            (Q::from_arc(a, b, None), Q::rotation_arc(a, b)),
            (
                Q::from_arc(a, b, Some(axis)),
                Q::rotation_arc_with_fallback(a, b, axis),
            ),
            (
                Q::from_arc(a, -a, Some(axis)),
                Q::rotation_arc_with_fallback(a, -a, axis + a),
            ),
            (
                <Q as Rotation>::look_at(a, b),
                Q::look_rotation(a, b).invert(),
            ),
            (
                Q::from_axis_angle(a, Rad(1.0)),
                Q::rotation_from_axis_angle(a, Rad(1.0)),
            ),
        ]);
    }
    assert_same([
        (Q::between_vectors(x, -x), Q::from_sv(0.0, z)),
        (Q::rotation_arc(x, -x), Q::from_sv(0.0, y)),
    ]);
    assert!(<Q as Rotation>::look_at(y, y).s.is_nan());
}

#[test]
fn the_axes_of_an_exact_half_turn() {
    // Each row has `from`, and then the axes that glam, cgmath and this crate choose.
    let rows = [(X, [Y, Z, Y]), (Y, [Z, Z, X]), (Z, [Y, Y, Y])];
    let arcs = [f64::glam_arc, f64::cgmath_arc, <[f64; 4]>::rotation_arc];
    for (line, axes) in rows {
        for from in [line, negated(line)] {
            for (arc, [x, y, z]) in arcs.into_iter().zip(axes) {
                assert_rotation(arc(from, negated(from)), [x, y, z, 0.0]);
            }
        }
    }
}

#[test]
fn along_a_slanted_up_the_libraries_can_give_an_arbitrary_rotation() {
    for (library, look_at) in support::peers::look_ats::<f64>() {
        let is_wrong_without_nan = |[up, _]: [DVec3; 2]| {
            let rotation = DQuat::from_array(look_at((up * 3.0).into(), up.into()));
            (rotation * DVec3::Z).distance(up) > 0.1
        };
        assert!(pairs().any(is_wrong_without_nan), "{library}");
    }
}

#[test]
fn turn_toward_does_not_jump_to_a_near_goal_as_glam_does() {
    use glam::Quat;
    let goal = Quat::from_rotation_y(4e-4);
    assert_eq!(Quat::IDENTITY.rotate_towards(goal, 0.0), goal);
    assert_eq!(Quat::IDENTITY.turn_toward(goal, 0.0), Quat::IDENTITY);
}

/// For a rotation R and a diagonal D, the rotation nearest to R D is R. That holds for a D that
/// mirrors or flattens too, if it does so along the axis that it stretches least.
#[test]
fn best_fit_finds_the_rotation_nearest_to_a_matrix() {
    let quarter_turn = DQuat::from_xyzw(0.0, 0.0, ROOT_HALF, ROOT_HALF);
    let half_turns = pairs().map(|[axis, _]| DQuat::from_axis_angle(axis, PI));
    let others = pairs().map(|[a, b]| DQuat::from_scaled_axis(a + b));
    let stretches = [[1.0; 3], [2.0, 3.0, 0.5], [2.0, 3.0, -0.5], [2.0, 3.0, 0.0]];

    for rotation in half_turns.chain(others).chain([quarter_turn]) {
        for stretch in stretches.map(DVec3::from) {
            let axes_and_columns = DVec3::AXES.map(|axis| (axis, rotation * (stretch * axis)));
            assert_same([(rotation, DQuat::best_fit(axes_and_columns).unwrap())]);
        }
    }
}
