//! `Aim::follow`, `Aim::track` and `turn_toward` over many frames, both near the origin and far
//! from it. The model must not jump, stall, drift or end upside down.

use glam::{DQuat, DVec3};
use rotation_arc::RotationArcExt;
use std::f64::consts::{PI, TAU};
use support::generate::Generator;
use support::*;

in_both_precisions!(
    follow_pitches_a_camera_to_the_pole_and_back,
    follow_keeps_unit_length_for_a_million_frames,
    follow_takes_a_walker_round_a_planet,
    track_stays_on_a_target_that_passes_overhead,
    track_keeps_an_ordinary_pan_upright,
    follow_and_turn_toward_reverse_a_ship_in_32_level_steps,
    follow_and_turn_toward_reverse_a_vehicle_on_a_slope,
);

/// Twenty positions, each with a rotation of the whole world. The first eight rotations only change
/// the heading, and the others also tilt the world.
fn scenes() -> impl Iterator<Item = (DVec3, DQuat)> {
    let mut generator = Generator::new(130);
    (0..20).map(move |i| {
        let place = DVec3::from(generator.vector());
        let axis = DVec3::from(generator.vector()).normalize();
        let heading = DQuat::from_rotation_y(f64::from(i));
        let distance = if i % 2 == 0 { 0.0 } else { 1000.0 };
        let is_level = i < 8;
        let world = if is_level {
            heading
        } else {
            DQuat::from_axis_angle(axis, 1.0) * heading
        };
        (place * distance, world)
    })
}

/// `target - position`, as a program would round it.
fn seen_from<S: Real>(position: DVec3, offset: DVec3) -> [S; 3] {
    [0, 1, 2].map(|i| S::of(position[i] + offset[i]) - S::of(position[i]))
}

fn assert_unit<S: Real>(q: [S; 4]) {
    assert!(measure::length(q) <= budget::LENGTH.limit::<S>(), "{q:?}");
}

fn follow_pitches_a_camera_to_the_pole_and_back<S: Real>() {
    for ((eye, world), sign) in scenes().zip([1.0, 1.0, -1.0, -1.0].into_iter().cycle()) {
        let camera = <[S; 4]>::aim(of(negated(Z))).upright(of(Y), of((world * DVec3::Y).into()));
        let mut rotation = of(world.into());
        for (frame, degrees) in (0..90).chain([90; 500]).chain((0..90).rev()).enumerate() {
            let expected = world * DQuat::from_rotation_x(sign * f64::from(degrees).to_radians());
            // The eye moves, so the rounding error differs from frame to frame.
            let moved_eye = eye * (1.0 + frame as f64 / 997.0);
            let to_target = expected * DVec3::NEG_Z * 50.0;
            rotation = camera.follow(rotation, seen_from(moved_eye, to_target));
            // The rounding error of the direction is 10 ε at 50 m. One degree from the pole, the
            // error of the heading is 57 times as large.
            assert!(
                apart(wide(rotation), expected.into()) < 2000.0 * S::EPSILON,
                "frame {frame} at {eye}: {rotation:?}"
            );
        }
        assert_unit(rotation);
    }
}

/// A path along a great circle causes no roll, so any roll at the end is accumulated error.
fn follow_keeps_unit_length_for_a_million_frames<S: Real>() {
    let aim = <[S; 4]>::aim(of(Z));
    let world = DQuat::from_scaled_axis(DVec3::new(0.3, -1.0, 2.0));
    let expected = |frame: i32| world * DQuat::from_rotation_x(1e-6 * f64::from(frame));
    let step = |q, frame| aim.follow(q, of((expected(frame) * DVec3::Z).into()));
    let last = (1..=1_000_000).fold(of(world.into()), step);
    assert_unit(last);
    assert!(
        apart(wide(last), expected(1_000_000).into()) < 3e4 * S::EPSILON,
        "{last:?}"
    );
}

/// On a great circle through both poles, a walker only pitches. So after each full turn, its
/// rotation is the one that it started with.
fn follow_takes_a_walker_round_a_planet<S: Real>() {
    let stand = <[S; 4]>::aim(of(Y));
    for (center, world) in scenes() {
        let mut walker = of(world.into());
        for step in 1..=3600 {
            let expected = world * DQuat::from_rotation_x(f64::from(step) * TAU / 360.0);
            walker = stand.follow(walker, seen_from(center, expected * DVec3::Y * 100.0));
            assert!(
                apart(wide(walker), expected.into()) < 500.0 * S::EPSILON,
                "step {step} at {center}: {walker:?}"
            );
        }
        assert_unit(walker);
    }
}

/// The target passes exactly overhead, or through the tolerance cone, or just outside it.
fn track_stays_on_a_target_that_passes_overhead<S: Real>() {
    let forward = of::<S, 3>(negated(Z));
    for ((eye, world), aside) in scenes().zip([0.0, 5e-4, 2e-3, -0.05, 0.0].into_iter().cycle()) {
        let camera = <[S; 4]>::aim(forward).upright(of(Y), of((world * DVec3::Y).into()));
        let direction = |frame: i32| {
            seen_from(
                eye,
                world * DVec3::new(f64::from(frame) / 100.0, 1.0, aside),
            )
        };
        let mut rotation = camera.at(direction(-200));
        for frame in -199..=200 {
            let max_roll = 0.05;
            let next = camera.track(rotation, direction(frame), S::of(max_roll));
            let turn =
                DQuat::from_array(wide(rotation)).conjugate() * DQuat::from_array(wide(next));
            let roll = 2.0 * (turn.z / turn.w).atan();
            assert!(
                roll.abs() <= max_roll + 16.0 * S::EPSILON,
                "frame {frame} at {eye}"
            );
            assert!(
                measure::angular_error(next, forward, direction(frame))
                    <= budget::AIM_ANGULAR_ERROR.limit::<S>()
            );
            rotation = next;
        }
        assert_eq!(bits(rotation), bits(camera.at(direction(200))), "{eye}");
    }
}

/// A pan at a rate r and an elevation e needs a `max_roll` of r sin e to stay upright.
fn track_keeps_an_ordinary_pan_upright<S: Real>() {
    const RATE: f64 = 0.02;
    let camera = <[S; 4]>::aim(of(negated(Z))).upright(of(Y), of(Y));
    for (elevation, share) in [0.1, -0.7, 1.5]
        .into_iter()
        .flat_map(|e| [(e, 1.01), (e, 0.99)])
    {
        let turn = |frame: i32| {
            DQuat::from_rotation_y(RATE * f64::from(frame)) * DQuat::from_rotation_x(elevation)
        };
        let direction = |frame| of((turn(frame) * DVec3::NEG_Z).into());
        let max = S::of(share * RATE * elevation.sin().abs());
        let mut rotation = camera.at(direction(0));
        for frame in 1..700 {
            rotation = camera.track(rotation, direction(frame), max);
            assert_eq!(
                bits(rotation) == bits(camera.at(direction(frame))),
                share > 1.0,
                "{elevation}, frame {frame}"
            );
        }
    }
}

fn follow_and_turn_toward_reverse_a_ship_in_32_level_steps<S: Real>() {
    let pilot = <[S; 4]>::aim(of(Z)).upright(of(Y), of(Y));
    let course = of([0.0, 1e-7, -1.0]);
    let mut ship = of(IDENTITY);
    for step in 1..=40 {
        ship = ship.turn_toward(pilot.follow(ship, course), S::of(0.1));
        assert!(
            (DQuat::from_array(wide(ship)) * DVec3::Y).distance(DVec3::Y) < 1e-6,
            "step {step}: {ship:?}"
        );
        assert_eq!(ship == pilot.at(course), step >= 32, "step {step}");
    }
}

fn follow_and_turn_toward_reverse_a_vehicle_on_a_slope<S: Real>() {
    const MAX_TURN: f64 = 0.05;
    for ((position, world), slope) in scenes().zip([0.0, 0.1, -0.2].into_iter().cycle()) {
        let start = world * DQuat::from_rotation_x(slope);
        let up = world * DVec3::Y;
        let driver = <[S; 4]>::aim(of(Z)).upright(of(Y), of(up.into()));
        let course = seen_from(position, start * DVec3::NEG_Z * 30.0);
        let mut vehicle = of(start.into());
        for step in 1..=70 {
            let next = vehicle.turn_toward(driver.follow(vehicle, course), S::of(MAX_TURN));
            let due = (PI - MAX_TURN * f64::from(step - 1)).clamp(0.0, MAX_TURN);
            assert!(
                (apart(vehicle, next) - due).abs() < 1e-4,
                "step {step} at {position}: {next:?}"
            );
            let top = DQuat::from_array(wide(next)) * DVec3::Y;
            assert!(
                top.distance(start * DVec3::Y) < 1e-4,
                "step {step} at {position}: {next:?}"
            );
            vehicle = next;
        }
        assert!(
            measure::angular_error(vehicle, of(Z), course)
                <= budget::AIM_ANGULAR_ERROR.limit::<S>()
        );
    }
}
