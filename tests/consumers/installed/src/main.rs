//! A newcomer's first program.

use glam::{Quat, Vec3};
use rotation_arc::RotationArcExt;

fn main() {
    let mut out = [Quat::IDENTITY; 20];
    Quat::rotation_arc_each(Vec3::X, &[Vec3::NEG_X; 20], &mut out).unwrap();
    assert_eq!(out.map(|q| q * Vec3::X), [Vec3::NEG_X; 20]);
}
