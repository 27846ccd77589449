//! macroquad's prelude, beside our import.

use macroquad::prelude::*;
use rotation_arc::RotationArcExt;

fn main() {
    let camera = Camera3D::default();
    let direction = camera.target - camera.position;
    let q = Quat::look_at(direction, camera.up);
    assert!((q * Vec3::Z).abs_diff_eq(direction.normalize(), 1e-6));
    assert!((q * Vec3::Y).abs_diff_eq(camera.up, 1e-6));
}
