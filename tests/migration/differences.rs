//! Inputs for which the page warns that a replacement behaves worse than the library's call, and
//! the remedy that it gives for each.

use glam::{Quat, Vec3};
use nalgebra::{UnitQuaternion, UnitVector3, Vector3};
use rotation_arc::RotationArcExt;
use std::f32::consts::PI;
use support::generate::Generator;
use support::peers::{self, Peers};

/// An angle above this, in radians, is a flip by a half turn.
const FLIPPED: f64 = 3.1;

#[test]
fn a_sweep_in_f64_keeps_its_profile_only_with_a_small_tolerance() {
    let direction = Vector3::new(0.0, 5e-3, -10.0);
    let theirs = UnitQuaternion::rotation_between(&Vector3::z(), &direction).unwrap();
    let aim = UnitQuaternion::<f64>::aim(Vector3::z());

    assert!(aim.at(direction).angle_to(&theirs) > FLIPPED);
    assert!(aim.tolerance(1e-7).at(direction).angle_to(&theirs) < 1e-7);
}

#[test]
fn in_f64_no_library_snaps_beyond_that_tolerance() {
    let direction = [-1.0, 1.1e-7, 0.0];
    for (name, arc) in peers::arcs::<f64>() {
        let [_, _, z, w] = arc([1.0, 0.0, 0.0], direction);
        assert!(z > 0.99 && w > 1e-8, "{name}");
    }
}

#[test]
fn a_joint_axis_between_glam_s_threshold_and_the_tolerance_flips_with_at() {
    for offset in [7e-4, 9.5e-4] {
        let axis = [-1.0, offset, 0.0];
        let theirs = f32::glam_arc([1.0, 0.0, 0.0], axis);
        let ours = Quat::aim(Vec3::X).at(axis).to_array();
        assert!(support::apart(ours, theirs) > FLIPPED);
    }
}

#[test]
fn half_circles_stay_parallel_with_a_named_axis_but_not_with_rotation_arc_scaled() {
    let radius = Vec3::new(0.3, 0.4, 0.0);
    let normal = Vec3::Z;
    let expected_middle = normal.cross(radius);
    let mut generator = Generator::new(430);

    let mut tilted = 0;
    for _ in 0..1000 {
        let center = Vec3::from(support::of(generator.vector())) * 10.0;
        let start = (center + radius) - center;
        let end = (center - radius) - center;

        let middle = Quat::rotation_from_axis_angle(normal, 0.5 * PI) * start;
        assert!(middle.abs_diff_eq(expected_middle, 1e-5));

        let by_arc = Quat::rotation_arc_scaled(start, end, 0.5) * start;
        let exact_ends = Quat::rotation_arc_scaled(radius, -radius, 0.5) * radius;
        tilted += usize::from(by_arc.angle_between(exact_ends) > 0.1);
    }
    assert!(tilted > 100, "{tilted}");
}

#[test]
fn about_a_fixed_axis_opposite_vectors_turn_anticlockwise() {
    for from in [Vec3::X, Vec3::NEG_X, Vec3::Y, Vec3::new(-0.6, -0.8, 0.0)] {
        let turn = Quat::rotation_arc_about(from, -from, Vec3::Z);
        let interpolated = Quat::rotation_from_axis_angle(Vec3::Z, 0.5 * turn.twist_angle(Vec3::Z));
        let limited = Quat::IDENTITY.turn_toward(turn, 0.5 * PI);
        for rotation in [interpolated, limited] {
            assert!(
                (rotation * from).abs_diff_eq(Vec3::Z.cross(from), 1e-6),
                "{from}"
            );
        }
    }
}

#[test]
fn nalgebra_s_slerp_does_not_move_between_opposite_vectors() {
    let x: UnitVector3<f32> = Vector3::x_axis();
    assert_eq!(x.try_slerp(&-x, 0.5, f32::EPSILON), None);
    assert_eq!(x.slerp(&-x, 0.5), x);

    let middle = UnitQuaternion::rotation_arc_scaled(*x, -*x, 0.5) * *x;
    assert!(middle.dot(&x).abs() < 1e-6);
}
