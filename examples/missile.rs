//! A missile with a limited turn rate chases a target that moves in a straight line.
//!
//! ```sh
//! cargo run --example missile --features glam
//! ```
//!
//! The missile flies toward the target's current position, and does not predict its motion. So it
//! must be much faster than the target. The tests check thousands of targets with up to a third of
//! its speed.

use glam::{Quat, Vec3};
use rotation_arc::RotationArcExt;

/// The missile's own forward axis.
const FORWARD: Vec3 = Vec3::Z;
const TIME_STEP: f32 = 1.0 / 60.0; // seconds
const MAX_STEPS: u16 = 3600;
const SPEED: f32 = 300.0; // metres per second
const TURN_RATE: f32 = 2.0; // radians per second
const FUSE_RANGE: f32 = 5.0; // metres

/// The radius of the circle that the missile flies when it turns at its maximum rate.
const TURN_RADIUS: f32 = SPEED / TURN_RATE;
/// The missile enlarges that circle by this factor when it checks whether a target is inside.
const TURN_MARGIN: f32 = 1.2;

/// Launches a missile from the origin along +Z, at a target that starts at `start` and moves with
/// `velocity`. Returns the time of the hit, or `None` if there is no hit within a minute.
fn chase(start: Vec3, velocity: Vec3) -> Option<f32> {
    let mut position = Vec3::ZERO;
    let mut orientation = Quat::IDENTITY;
    for step in 0..MAX_STEPS {
        let time = f32::from(step) * TIME_STEP;
        let to_target = start + velocity * time - position;
        if to_target.length() < FUSE_RANGE {
            return Some(time);
        }

        let heading = orientation * FORWARD;
        if !needs_room_to_turn(heading, to_target) {
            let turn = Quat::rotation_arc_limited(heading, to_target, TURN_RATE * TIME_STEP);
            orientation = (turn * orientation).normalize();
        }
        position += orientation * FORWARD * SPEED * TIME_STEP;
    }
    None
}

/// Whether the target is behind the missile and inside its turning circle. A missile that turned
/// toward such a target would circle it for ever, so the missile must first fly straight on.
fn needs_room_to_turn(heading: Vec3, to_target: Vec3) -> bool {
    let distance_ahead = to_target.dot(heading);
    let distance_aside = to_target.cross(heading).length();
    let distance_from_center = distance_ahead.hypot(distance_aside - TURN_RADIUS);
    distance_ahead < 0.0 && distance_from_center < TURN_MARGIN * TURN_RADIUS
}

fn main() {
    let directly_behind = (Vec3::new(0.0, 0.0, -900.0), Vec3::new(100.0, 30.0, -50.0));
    let inside_turning_circle = (Vec3::new(100.0, 0.0, 0.0), Vec3::ZERO);

    for (start, velocity) in [directly_behind, inside_turning_circle] {
        print!("target at {start} m, moving at {velocity} m/s: ");
        match chase(start, velocity) {
            Some(time) => println!("hit after {time:.1} s"),
            None => println!("no hit"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The points of a cubic grid around the origin, with `steps` points on each side of it.
    fn grid(half_width: f32, steps: i8) -> impl Iterator<Item = Vec3> {
        let spacing = half_width / f32::from(steps);
        let line = move || (-steps..=steps).map(move |step| f32::from(step) * spacing);
        line().flat_map(move |x| line().flat_map(move |y| line().map(move |z| Vec3::new(x, y, z))))
    }

    /// The missile needs at least 3 s for the 900 m. It is over twice as fast as the target, so
    /// 10 s is enough.
    #[test]
    fn it_hits_a_target_that_starts_directly_behind() {
        let time = chase(Vec3::new(0.0, 0.0, -900.0), Vec3::new(100.0, 30.0, -50.0));
        assert!(time.is_some_and(|time| (3.0..10.0).contains(&time)));
    }

    #[test]
    fn it_hits_a_still_target_inside_its_turning_circle() {
        assert!(chase(Vec3::new(100.0, 0.0, 0.0), Vec3::ZERO).is_some());
    }

    #[test]
    fn it_hits_every_still_target_nearby() {
        for start in grid(250.0, 5) {
            assert!(chase(start, Vec3::ZERO).is_some(), "{start}");
        }
    }

    #[test]
    fn it_hits_every_target_with_up_to_a_third_of_its_speed() {
        for start in grid(250.0, 2).chain(grid(1000.0, 1)) {
            for course in grid(1.0, 1).filter_map(Vec3::try_normalize) {
                for speed in [SPEED / 10.0, SPEED / 3.0] {
                    let velocity = course * speed;
                    assert!(chase(start, velocity).is_some(), "{start}, {velocity}");
                }
            }
        }
    }
}
