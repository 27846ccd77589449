//! The directions that the jobs are given.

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

/// The ups of the two usual worlds. In 2D, Z is out of the picture.
pub const UPS: [Vec3; 2] = [Vec3::Y, Vec3::Z];

/// Offsets that are made on purpose, in radians.
fn offsets() -> [Scalar; 5] {
    let deep_in_the_dead_zones = Scalar::EPSILON.sqrt() / 16.0;
    let [in_a_cap, far_out_in_a_cap] = [3e-4, 6e-4];
    let [just_outside_a_cap, well_outside] = [2e-3, 2e-2];
    [
        deep_in_the_dead_zones,
        in_a_cap,
        far_out_in_a_cap,
        just_outside_a_cap,
        well_outside,
    ]
}

/// The four axes at right angles to `up`.
pub fn level_axes(up: Vec3) -> impl Iterator<Item = Vec3> {
    AXES.into_iter().filter(move |axis| axis.dot(up) == 0.0)
}

/// `start`, turned about `up` a degree at a time.
pub fn lap(start: Vec3, up: Vec3) -> impl Iterator<Item = Vec3> {
    let turn = move |degrees: u16| Quat::from_axis_angle(up, Scalar::from(degrees).to_radians());
    (0..360).map(move |degrees| turn(degrees) * start)
}

/// A unit `direction`, as it is and with an ulp of noise along each axis.
pub fn with_noise(direction: Vec3) -> impl Iterator<Item = Vec3> {
    let noisy = AXES.map(|axis| direction + axis * Scalar::EPSILON);
    [direction].into_iter().chain(noisy)
}

/// A unit `direction`, moved by each of the offsets along `side`, both ways.
fn with_offsets(direction: Vec3, side: Vec3) -> impl Iterator<Item = Vec3> {
    let offsets = offsets().into_iter().flat_map(|offset| [offset, -offset]);
    offsets.map(move |offset| direction + side * offset)
}

/// Level headings for a model that faces `forward`: a lap, straight ahead and straight behind with
/// offsets, noise on all of those, and zero.
pub fn headings(forward: Vec3, up: Vec3) -> Vec<Vec3> {
    let side = up.cross(forward);
    let level = lap(forward, up)
        .chain([-forward])
        .chain(with_offsets(forward, side))
        .chain(with_offsets(-forward, side));
    level.flat_map(with_noise).chain([Vec3::ZERO]).collect()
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
