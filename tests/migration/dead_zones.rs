//! The libraries' dead zones in `f32`, measured, and held to the figures that the page prints.

use glam::{Quat, Vec2, Vec3};
use rotation_arc::RotationArcExt;
use std::f64::consts::PI;
use support::peers::Peers;

const PAGE: &str = include_str!("../../docs/migration.md");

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

/// The resolution of a width, in radians.
const STEP: f64 = 1e-6;

/// How far a direction must be from `middle`, which is 0 or π, for `arc` to give another result.
fn width(arc: Arc, middle: f64) -> f64 {
    let result_at = |offset: f64| {
        let (sin, cos) = offset.sin_cos();
        let to = Vec3::new((cos * middle.cos()) as f32, sin as f32, 0.0);
        // As bits, nalgebra's `None` is equal to itself.
        arc(to).to_array().map(f32::to_bits)
    };
    let mut offsets = (1..10_000).map(|steps| f64::from(steps) * STEP);
    offsets
        .find(|&offset| result_at(offset) != result_at(0.0))
        .unwrap()
}

#[test]
fn the_page_has_each_library_s_widest_zone() {
    let libraries = [
        ("glam", &GLAM[..]),
        ("cgmath", &CGMATH),
        ("nalgebra", &NALGEBRA),
    ];
    for (library, arcs) in libraries {
        let at_both_ends = |&arc: &Arc| [width(arc, 0.0), width(arc, PI)];
        let widths: Vec<f64> = arcs.iter().flat_map(at_both_ends).collect();
        let widest = widths.iter().copied().fold(0.0, f64::max);
        assert!(!widths.contains(&STEP), "each has a dead zone");

        let figure = format!("{widest:.1e} in {library}");
        assert!(PAGE.replace('\n', " ").contains(&figure), "{figure}");
    }
}

#[test]
fn ours_have_none() {
    for arc in OURS {
        assert_eq!([width(arc, 0.0), width(arc, PI)], [STEP; 2]);
    }
}

#[test]
fn in_its_dead_zone_cgmath_takes_the_fallback_s_axis_and_we_do_not() {
    let to = Vec3::new(-1.0, 5e-4, 0.0);
    let theirs = Quat::from_array(f32::cgmath_with_fallback(X, to.into(), Vec3::Y.into()));
    let ours = Quat::rotation_arc_with_fallback(Vec3::X, to, Vec3::Y);
    assert_eq!([theirs.y, ours.y], [1.0, 0.0]);
}
