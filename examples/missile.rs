//! A missile with a limited turn rate catches a moving target that starts right behind it.
//!
//! ```sh
//! cargo run --example missile --features glam
//! ```

use glam::{Quat, Vec3};
use rotation_arc::RotationArcExt;

const STEP: f32 = 1.0 / 60.0; // seconds
const SPEED: f32 = 300.0; // metres a second
const TURN_RATE: f32 = 2.0; // radians a second
const FUSE_RANGE: f32 = 5.0; // metres

/// Flies for up to a minute. Gives the time of the hit.
fn chase() -> Option<f32> {
    let (mut position, mut orientation) = (Vec3::ZERO, Quat::IDENTITY);
    for step in 0..3600_u16 {
        let time = f32::from(step) * STEP;
        let target = Vec3::new(0.0, 0.0, -900.0) + Vec3::new(100.0, 30.0, -50.0) * time;
        let (heading, to_target) = (orientation * Vec3::Z, target - position);
        if to_target.length() < FUSE_RANGE {
            return Some(time);
        }
        if step % 30 == 0 {
            let off = Quat::rotation_arc(heading, to_target)
                .rotation_angle()
                .to_degrees();
            println!(
                "{time:4.1} s: {:4.0} m to go, {off:5.1}° off",
                to_target.length()
            );
        }

        let turn = Quat::rotation_arc_limited(heading, to_target, TURN_RATE * STEP);
        orientation = (turn * orientation).normalize();
        position += orientation * Vec3::Z * SPEED * STEP;
    }
    None
}

fn main() {
    match chase() {
        Some(time) => println!("{time:4.1} s: hit"),
        None => println!("missed"),
    }
}

/// It cannot cover the 900 m in under 3 s, and it is more than twice as fast as its target.
#[test]
fn the_missile_hits() {
    assert!(chase().is_some_and(|time| (3.0..10.0).contains(&time)));
}
