//! The directions that the use cases run on.

use super::{Quat, Scalar, Vec3};
use support::generate::Generator;

pub const AXES: [Vec3; 6] = [
    Vec3::X,
    Vec3::NEG_X,
    Vec3::Y,
    Vec3::NEG_Y,
    Vec3::Z,
    Vec3::NEG_Z,
];

/// The two usual up vectors. In 2D, Z points out of the screen.
pub const UPS: [Vec3; 2] = [Vec3::Y, Vec3::Z];

/// Intentional offsets in radians, as opposed to rounding error.
fn offsets() -> [Scalar; 5] {
    let far_below_the_snapping_thresholds = Scalar::EPSILON.sqrt() / 16.0;
    let [in_a_cone, far_out_in_a_cone] = [3e-4, 6e-4];
    let [just_outside_a_cone, well_outside] = [2e-3, 2e-2];
    [
        far_below_the_snapping_thresholds,
        in_a_cone,
        far_out_in_a_cone,
        just_outside_a_cone,
        well_outside,
    ]
}

/// The four axes at right angles to `up`.
pub fn level_axes(up: Vec3) -> impl Iterator<Item = Vec3> {
    AXES.into_iter().filter(move |axis| axis.dot(up) == 0.0)
}

/// `start`, turned about `up` a degree at a time.
pub fn full_turn(start: Vec3, up: Vec3) -> impl Iterator<Item = Vec3> {
    let turn = move |degrees: u16| Quat::from_axis_angle(up, Scalar::from(degrees).to_radians());
    (0..360).map(move |degrees| turn(degrees) * start)
}

/// A unit `direction`, unchanged and with an ulp of rounding error along each axis.
pub fn with_rounding_error(direction: Vec3) -> impl Iterator<Item = Vec3> {
    let perturbed = AXES.map(|axis| direction + axis * Scalar::EPSILON);
    [direction].into_iter().chain(perturbed)
}

/// A unit `direction`, moved by each of the offsets along `side`, both ways.
fn with_offsets(direction: Vec3, side: Vec3) -> impl Iterator<Item = Vec3> {
    let offsets = offsets().into_iter().flat_map(|offset| [offset, -offset]);
    offsets.map(move |offset| direction + side * offset)
}

/// Level headings for a model that faces `forward`. They are a full turn, and small offsets from
/// straight ahead and straight behind, each with and without rounding error. The last heading is
/// zero.
pub fn headings(forward: Vec3, up: Vec3) -> Vec<Vec3> {
    let side = up.cross(forward);
    let level = full_turn(forward, up)
        .chain([-forward])
        .chain(with_offsets(forward, side))
        .chain(with_offsets(-forward, side));
    level
        .flat_map(with_rounding_error)
        .chain([Vec3::ZERO])
        .collect()
}

/// Unit directions all over the sphere.
pub fn random_directions() -> Vec<Vec3> {
    let mut generator = Generator::new(330);
    let mut random = || Vec3::from(support::of(generator.vector())).normalize();
    (0..200).map(|_| random()).collect()
}

/// The random directions, each axis with and without offsets, and zero.
pub fn all_round() -> Vec<Vec3> {
    let mut directions = random_directions();
    for axis in AXES {
        directions.push(axis);
        directions.extend(level_axes(axis).flat_map(|side| with_offsets(axis, side)));
    }
    directions.push(Vec3::ZERO);
    directions
}
