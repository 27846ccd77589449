//! The libraries' snapping thresholds in `f32`: how near two directions must be to equal or to
//! opposite for a library to treat them as exactly so. The manual quotes these figures.

use glam::{Quat, Vec2, Vec3};
use rotation_arc::RotationArcExt;
use support::peers::Peers;

/// An arc from X.
type Arc = fn(Vec3) -> Quat;

const X: [f32; 3] = [1.0, 0.0, 0.0];

const GLAM: [Arc; 3] = [
    |to| Quat::from_rotation_arc(Vec3::X, to),
    |to| Quat::from_rotation_arc_colinear(Vec3::X, to),
    |to| Quat::from_rotation_arc_2d(Vec2::X, to.truncate()),
];

const CGMATH: [Arc; 3] = [
    |to| Quat::from_array(f32::cgmath_arc(X, to.into())),
    |to| Quat::from_array(f32::cgmath_unit_arc(X, to.into())),
    |to| Quat::from_array(f32::cgmath_with_fallback(X, to.into(), [0.0, 1.0, 0.0])),
];

const NALGEBRA: [Arc; 2] = [
    |to| Quat::from_array(f32::nalgebra_arc(X, to.into())),
    |to| Quat::from_array(f32::nalgebra_unit_arc(X, to.into())),
];

const OURS: [Arc; 4] = [
    |to| Quat::rotation_arc(Vec3::X, to),
    |to| Quat::rotation_arc_unit(Vec3::X, to),
    |to| Quat::rotation_arc_colinear(Vec3::X, to),
    |to| Quat::rotation_arc_about(Vec3::X, to, Vec3::Z),
];

/// The resolution of a threshold, in radians.
const STEP: f64 = 1e-6;

/// The largest threshold that can be measured is this many steps.
const MAX_STEPS: u32 = 100_000;

/// Makes a direction from a sign and an angle. It is that angle away from +X or from −X.
type Direction = fn(f32, f64) -> Vec3;

fn on_the_unit_circle(sign: f32, angle: f64) -> Vec3 {
    let (sin, cos) = angle.sin_cos();
    Vec3::new(sign * cos as f32, sin as f32, 0.0)
}

/// (±1, y, 0). It rounds differently from a point on the unit circle, which moves some thresholds.
fn with_x_of_one(sign: f32, angle: f64) -> Vec3 {
    Vec3::new(sign, angle.tan() as f32, 0.0)
}

/// The smallest angles from +X and from −X at which `arc` returns a different result than it does
/// for that axis itself.
fn thresholds(arc: Arc, direction: Direction) -> [f64; 2] {
    [1.0, -1.0].map(|sign| {
        // The comparison uses bits, because nalgebra's `None` is NaN here.
        let result_at = |angle| arc(direction(sign, angle)).to_array().map(f32::to_bits);
        let on_the_axis = result_at(0.0);
        let mut angles = (1..MAX_STEPS).map(|steps| f64::from(steps) * STEP);
        angles
            .find(|&angle| result_at(angle) != on_the_axis)
            .unwrap()
    })
}

/// Also asserts that each of the `arcs` snaps near both +X and −X.
fn largest_threshold(arcs: &[Arc], direction: Direction) -> f64 {
    let all: Vec<f64> = arcs
        .iter()
        .flat_map(|&arc| thresholds(arc, direction))
        .collect();
    assert!(!all.contains(&STEP), "each function snaps: {all:?}");
    all.into_iter().fold(0.0, f64::max)
}

#[test]
fn each_library_snaps_a_direction_on_the_unit_circle() {
    let largest = |arcs| largest_threshold(arcs, on_the_unit_circle);
    assert_eq!(format!("{:.1e}", largest(&GLAM)), "6.5e-4");
    assert_eq!(format!("{:.1e}", largest(&CGMATH)), "7.5e-4");
    assert_eq!(format!("{:.1e}", largest(&NALGEBRA)), "3.0e-4");
}

#[test]
fn each_library_snaps_a_direction_whose_x_is_one() {
    let largest = |arc| largest_threshold(&[arc], with_x_of_one);
    let glam: Arc = |to| Quat::from_array(f32::glam_arc(X, to.into()));
    let [nalgebra, _] = NALGEBRA;
    let [cgmath_from_arc, ..] = CGMATH;
    assert_eq!(format!("{:.1e}", largest(glam)), "6.5e-4");
    assert_eq!(format!("{:.1e}", largest(nalgebra)), "4.2e-4");
    assert_eq!(format!("{:.2e}", largest(cgmath_from_arc)), "1.06e-3");
}

#[test]
fn cgmath_snaps_short_vectors_from_much_further_away() {
    const LENGTH: f32 = 0.01;
    let from_arc: Arc = |to| {
        let [from, to] = [Vec3::X, to].map(|v| (v * LENGTH).to_array());
        Quat::from_array(f32::cgmath_arc(from, to))
    };
    let largest = largest_threshold(&[from_arc], with_x_of_one);
    assert_eq!(format!("{largest:.1e}"), "4.9e-2");
}

#[test]
fn rotation_arc_unit_rotation_arc_colinear_and_rotation_arc_about_do_not_snap() {
    for arc in OURS {
        assert_eq!(thresholds(arc, on_the_unit_circle), [STEP; 2]);
        assert_eq!(thresholds(arc, with_x_of_one), [STEP; 2]);
    }
}

#[test]
fn rotation_arc_with_fallback_keeps_the_true_axis_where_cgmath_snaps() {
    let to = Vec3::new(-1.0, 5e-4, 0.0);
    let theirs = Quat::from_array(f32::cgmath_with_fallback(X, to.into(), Vec3::Y.into()));
    let ours = Quat::rotation_arc_with_fallback(Vec3::X, to, Vec3::Y);
    assert_eq!([theirs.y, ours.y], [1.0, 0.0]);
}
