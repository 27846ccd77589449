//! The recipe "A second axis that moves", on an arm from motion capture and on a satellite.

use crate::{DT, NO_DIRECTION, a_minute, apart, assert_points};
use std::f32::consts::PI;
use support::generate::Generator;
recipe!("A second axis that moves");

const FORWARD: Vec3 = Vec3::X;
const TOP: Vec3 = Vec3::Z;
/// The largest error in each component of a measured unit vector.
const NOISE: f32 = 0.02;

/// One frame: the true rotation, the true angle between the two directions, and their measurements.
#[derive(Clone, Copy)]
struct Sample {
    truth: Quat,
    bend: f32,
    direction: Vec3,
    second: Vec3,
}

/// A minute of measurements. `state` gives the true rotation and the bend at each time.
fn measured(state: impl Fn(f32) -> (Quat, f32)) -> Vec<Sample> {
    let mut generator = Generator::new(409);
    let mut noisy = |v: Vec3| v + Vec3::from(generator.vector().map(|x| x as f32)) * NOISE;
    let sample = |time| {
        let (truth, bend) = state(time);
        Sample {
            truth,
            bend,
            direction: noisy(truth * FORWARD),
            second: noisy(truth * (FORWARD * bend.cos() + TOP * bend.sin())),
        }
    };
    a_minute().map(sample).collect()
}

/// The arm swings and twists. Its elbow is straight for half of the time.
fn arm() -> Vec<Sample> {
    measured(|time| {
        let swing = Quat::from_rotation_z(time) * Quat::from_rotation_y((0.7 * time).sin());
        let twist = Quat::from_rotation_x(0.5 * (1.3 * time).sin());
        (swing * twist, (2.0 * time).sin().max(0.0))
    })
}

fn run(samples: &[Sample]) -> Vec<Quat> {
    let model = Quat::aim(FORWARD);
    let mut rotation = samples[0].truth;
    let frame = |sample: &Sample| {
        rotation = orient(&model, TOP, rotation, sample.direction, sample.second, DT);
        rotation
    };
    samples.iter().map(frame).collect()
}

fn steps(rotations: &[Quat]) -> impl Iterator<Item = f32> {
    rotations.windows(2).map(|two| apart(two[0], two[1]))
}

/// The model points along its direction and never jumps. Once the two directions are well apart,
/// and it has had the time to catch up by a half turn, the roll is right within the noise.
#[track_caller]
fn assert_follows(samples: &[Sample]) {
    let rotations = run(samples);
    let largest_swing = 5.0 * NOISE;
    assert!(steps(&rotations).all(|step| step < largest_swing.hypot(ROLL_RATE * DT)));

    let frames_to_catch_up = (PI / (ROLL_RATE * DT)).ceil() as usize;
    let mut usable_frames = 0;
    let mut checked_frames = 0;
    for (frame, (sample, rotation)) in samples.iter().zip(rotations).enumerate() {
        if sample.direction.is_finite() {
            assert_points(rotation * FORWARD, sample.direction, 1e-6);
        }
        if sample.bend.sin() < TOLERANCE || sample.second == Vec3::ZERO {
            usable_frames = 0;
        } else if sample.direction.is_finite() && sample.second.is_finite() {
            usable_frames += 1;
        }

        let is_well_apart = sample.bend.sin() > 0.8;
        if is_well_apart && usable_frames >= frames_to_catch_up {
            let error = apart(rotation, sample.truth);
            assert!(error < 7.0 * NOISE, "{error} rad in frame {frame}");
            checked_frames += 1;
        }
    }
    assert!(checked_frames > samples.len() / 20);
}

#[test]
fn an_arm_that_is_often_straight_does_not_jump_as_with_align_axes() {
    let samples = arm();
    assert_follows(&samples);

    let align =
        |sample: &Sample| Quat::align_axes((FORWARD, sample.direction), (TOP, sample.second));
    let aligned: Vec<_> = samples.iter().map(align).collect();
    let jumps = steps(&aligned)
        .filter(|step| step.to_degrees() > 30.0)
        .count();
    assert!(jumps > samples.len() / 3);
}

#[test]
fn an_arm_survives_dropped_frames_of_either_direction() {
    let mut samples = arm();
    for sample in samples.iter_mut().step_by(7) {
        sample.direction = Vec3::NAN;
    }
    for sample in samples.iter_mut().step_by(11) {
        sample.second = Vec3::NAN;
    }
    assert_follows(&samples);
}

#[test]
fn a_lost_direction_changes_nothing_and_a_lost_second_one_does_not_roll() {
    let model = Quat::aim(FORWARD);
    let previous = Quat::from_rotation_x(1.0);
    let turn = Quat::from_rotation_z(0.1);
    for lost in NO_DIRECTION {
        assert_eq!(orient(&model, TOP, previous, lost, Vec3::Z, DT), previous);
        let turned = orient(&model, TOP, previous, turn * FORWARD, lost, DT);
        assert!(apart(turned, turn * previous) < 1e-6);
    }
}

/// The arm twists by 2 rad while it is straight, and bends again after two seconds.
#[test]
fn a_twist_of_a_straight_arm_is_unknown_until_the_elbow_bends() {
    let twist = 2.0;
    let bends_at = 120;
    let samples = measured(|time| {
        let is_bent = time > (bends_at as f32 - 0.5) * DT;
        (Quat::from_rotation_x(time.min(twist)), f32::from(is_bent))
    });
    let rotations = run(&samples);
    assert!(apart(rotations[bends_at - 1], Quat::IDENTITY) < 3.0 * NOISE);

    let caught_up_at = bends_at + (twist / (ROLL_RATE * DT)) as usize;
    assert!(apart(rotations[caught_up_at], samples[caught_up_at].truth) < 5.0 * NOISE);
}

/// The sun is almost in the plane of the orbit, so the two directions are nearly parallel twice in
/// each orbit. The sensor cannot see the sun in the Earth's shadow.
#[test]
fn a_satellite_passes_noon_and_an_eclipse() {
    let sun = Vec3::new(1.0, 0.0, 0.05);
    let mut samples = measured(|time| {
        let to_earth = Quat::from_rotation_z(0.5 * time + 2.0) * Vec3::X;
        let across = sun.reject_from(to_earth).normalize();
        let axes = glam::Mat3::from_cols(to_earth, across.cross(to_earth), across);
        (Quat::from_mat3(&axes), to_earth.angle_between(sun))
    });
    for sample in samples.iter_mut().filter(|sample| sample.bend < 0.5) {
        sample.second = Vec3::ZERO;
    }
    assert_follows(&samples);
}
