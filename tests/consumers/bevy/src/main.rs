//! A Bevy camera, which faces −Z, looks straight down.

use bevy_math::{DQuat, DVec3, Dir3, Quat, Vec3};
use rotation_arc::RotationArcExt;

fn main() {
    let camera = Quat::align_axes((Vec3::NEG_Z, *Dir3::NEG_Y), (Vec3::Y, Vec3::Y));
    assert!((camera * Dir3::NEG_Z).abs_diff_eq(Vec3::NEG_Y, 1e-6));
    assert_eq!(Quat::rotation_arc(Vec3::X, Vec3::NEG_X) * Vec3::Y, Vec3::Y);
    assert_eq!(DQuat::rotation_arc(DVec3::X, DVec3::NEG_X) * DVec3::X, DVec3::NEG_X);
}
