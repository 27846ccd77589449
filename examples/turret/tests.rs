//! The turret over many frames. Nothing here needs to be copied with it.

#[path = "limit_tests.rs"]
mod limit_tests;

use super::{Status::*, *};

const DT: f32 = 1.0 / 60.0;
const OFFSET: Vec3 = Vec3::new(0.3, 0.5, 1.0);

/// The limits are in degrees.
fn turret(yaw: Option<[f32; 2]>, pitch: [f32; 2], muzzle: Vec3) -> Turret {
    let joint = |limits: Option<[f32; 2]>, rate| {
        Joint::new(limits.map(|both| both.map(f32::to_radians)), rate)
    };
    Turret::new(joint(yaw, 3.0), joint(Some(pitch), 2.0), muzzle)
}

/// The point that far along the line of fire of a pose in degrees, by glam alone.
fn shot(muzzle: Vec3, pose: [f32; 2], range: f32) -> Vec3 {
    let [yaw, pitch] = pose.map(f32::to_radians);
    Quat::from_rotation_y(yaw) * Quat::from_rotation_x(-pitch) * (muzzle + Vec3::Z * range)
}

/// Runs a frame for each target, which is given in the space of a parent that tilts and moves, so
/// it is rounded differently each time. Checks the limits, the rates and each `OnTarget`. Returns
/// each frame's status and travel.
fn run(turret: &mut Turret, targets: impl IntoIterator<Item = Vec3>) -> Vec<(Status, f32)> {
    let frame = |(frame, target): (usize, Vec3)| {
        let (time, before) = (frame as f32 * DT, *turret);
        let parent = Quat::from_rotation_z(0.5 * time.sin()) * Quat::from_rotation_y(time);
        let pivot = Vec3::new(50.0 + time, 3.0, -40.0);
        let status = turret.update(parent, pivot, pivot + parent * target, DT);
        let travel =
            [(before.yaw, turret.yaw), (before.pitch, turret.pitch)].map(|(before, after)| {
                assert!(
                    after
                        .limits
                        .is_none_or(|[min, max]| (min..=max).contains(&after.angle)),
                    "{turret:?}"
                );
                let travel = after.travel(before.angle, after.angle).abs();
                assert!(travel <= after.rate * DT + 1e-6, "{before:?} to {after:?}");
                travel
            });
        let [start, end] = [0.0, 1.0].map(|range| {
            shot(
                turret.muzzle,
                [turret.yaw.angle, turret.pitch.angle].map(f32::to_degrees),
                range,
            )
        });
        let error = (end - start).distance((target - start).normalize());
        assert!(
            status != OnTarget || error < 1.1 * MAX_HIT_ERROR,
            "{turret:?} misses {target} by {error}"
        );
        (status, travel[0] + travel[1])
    };
    targets.into_iter().enumerate().map(frame).collect()
}

/// Gives the turret time to arrive, and checks that it then stands still. Returns the status that
/// it stays in.
fn settle(turret: &mut Turret, target: Vec3) -> Status {
    let frames = run(turret, [target; 260]);
    let (status, _) = frames[220];
    assert!(
        frames[220..]
            .iter()
            .all(|&frame| frame.0 == status && frame.1 < 1e-3),
        "{turret:?} at {target}"
    );
    status
}

#[test]
fn it_hits_whatever_it_can_reach() {
    let yaws = [
        None,
        Some([-225.0, 45.0]),
        Some([0.0, 350.0]),
        Some([-20.0, 20.0]),
        Some([-270.0, 270.0]),
    ];
    for (yaw, pitch) in yaws
        .into_iter()
        .flat_map(|yaw| [[-4.0, 135.0], [-100.0, 110.0]].map(|pitch| (yaw, pitch)))
    {
        for muzzle in [Vec3::ZERO, OFFSET] {
            let mut turret = turret(yaw, pitch, muzzle);
            for (i, j) in [
                (0.0, 0.0),
                (1.0, 1.0),
                (0.1, 0.9),
                (0.8, 0.3),
                (0.5, 1.0),
                (0.02, 0.5),
                (1.0, 0.0),
            ] {
                let part = |[min, max]: [f32; 2], share: f32| min + (max - min) * share;
                let pose = [part(yaw.unwrap_or([-180.0, 180.0]), i), part(pitch, j)];
                assert_eq!(
                    settle(&mut turret, shot(muzzle, pose, 2.0 + 99.0 * i)),
                    OnTarget,
                    "{turret:?}, {pose:?}"
                );
            }
        }
    }
}

#[test]
fn a_barrel_above_its_pivot_pitches_down() {
    let mut turret = turret(None, [-10.0, 80.0], Vec3::new(0.0, 0.5, 0.0));
    assert_eq!(
        turret.update(Quat::IDENTITY, Vec3::ZERO, Vec3::Z * 5.0, 1.0),
        OnTarget
    );
    assert!(
        turret
            .rotation()
            .abs_diff_eq(Quat::from_xyzw(0.050062775, 0.0, 0.0, 0.9987461), 1e-6)
    );
}

#[test]
fn it_goes_the_long_way_round_a_forbidden_arc_and_else_the_short_way() {
    for (limits, degrees) in [
        (Some([0.0, 350.0]), 330.0),
        (None, 30.0),
        (Some([-270.0, 270.0]), 30.0),
    ] {
        let mut turret = turret(limits, [-10.0, 80.0], OFFSET);
        settle(&mut turret, shot(OFFSET, [10.0, 0.0], 50.0));
        let frames = run(&mut turret, [shot(OFFSET, [340.0, 0.0], 50.0); 130]);
        assert!(
            (frames.iter().map(|frame| frame.1).sum::<f32>().to_degrees() - degrees).abs() < 0.1
        );
        assert_eq!([frames[0].0, frames[129].0], [Turning, OnTarget]);
    }
}

#[test]
fn it_waits_at_the_nearer_limit_and_does_not_dither_between_the_two() {
    let mut turret = turret(Some([-225.0, 45.0]), [-10.0, 80.0], Vec3::ZERO);
    for (bearing, limit) in [(60.0, 45.0), (90.0, 45.0), (120.0, -225.0), (90.0, -225.0)] {
        assert_eq!(
            settle(&mut turret, shot(Vec3::ZERO, [bearing, 0.0], 5.0)),
            OutOfReach
        );
        assert!(
            (turret.yaw.angle.to_degrees() - limit).abs() < 1e-3,
            "{turret:?}"
        );
    }
}

#[test]
fn it_keeps_its_yaw_under_a_target_that_hovers_overhead() {
    for (highest, muzzle, status) in [
        (90.0, Vec3::ZERO, OnTarget),
        (80.0, Vec3::Z, OutOfReach),
        (120.0, OFFSET, OutOfReach),
    ] {
        let mut turret = turret(None, [-10.0, highest], muzzle);
        settle(&mut turret, shot(muzzle, [70.0, 30.0], 20.0));
        assert_eq!(settle(&mut turret, Vec3::Y * 20.0), status);
        assert!(
            (turret.yaw.angle.to_degrees() - 70.0).abs() < 1e-3,
            "{turret:?}"
        );
    }
}

#[test]
fn a_target_that_passes_overhead_is_followed_over_the_vertical_or_round() {
    for (highest, is_lost) in [(180.0, false), (90.0, true)] {
        let mut turret = turret(None, [-10.0, highest], Vec3::Z);
        settle(&mut turret, Vec3::new(-30.0, 20.0, 0.0));
        let frames = run(
            &mut turret,
            (-300..=300).map(|x| Vec3::new(x as f32 / 10.0, 20.0, 0.0)),
        );
        let lost = frames.iter().filter(|frame| frame.0 != OnTarget).count();
        // It starts to turn once its error is 1.6°, after 5 frames. Half a turn then takes 63.
        let expected = if is_lost { 65..=68 } else { 0..=0 };
        assert!(expected.contains(&lost), "{lost} frames");
    }
}

#[test]
fn it_holds_still_for_a_target_inside_the_offset_or_a_bad_one() {
    let mut turret = turret(None, [-10.0, 80.0], OFFSET);
    settle(&mut turret, Vec3::new(9.0, 4.0, 1.0));
    let targets = [
        Vec3::ZERO,
        Vec3::X * 0.2,
        Vec3::NEG_Z,
        Vec3::NAN,
        Vec3::INFINITY,
    ];
    assert_eq!(run(&mut turret, targets), [(NoSolution, 0.0); 5]);
}

/// A minute of a target that moves by `path`, as a function of time.
fn a_minute_of(path: impl Fn(f32) -> Vec3) -> impl Iterator<Item = Vec3> {
    (0..3600_u16).map(move |frame| path(f32::from(frame) * DT))
}

#[test]
fn it_stays_at_one_limit_for_a_target_that_hovers_across_it() {
    struct Hover {
        yaw_limits: Option<[f32; 2]>,
        middle: Vec3,
        widest_sway: f32,
    }
    // The yaw's limits meet behind the turret.
    let behind = Hover {
        yaw_limits: Some([-180.0, 180.0]),
        middle: Vec3::NEG_Z,
        widest_sway: 2.0,
    };
    // The barrel cannot pitch past the vertical. This sway is 1.5°, and the example allows for 1.6°.
    let overhead = Hover {
        yaw_limits: None,
        middle: Vec3::Y,
        widest_sway: 1.3,
    };

    for Hover {
        yaw_limits,
        middle,
        widest_sway,
    } in [behind, overhead]
    {
        for sway in [0.1, widest_sway] {
            let mut turret = turret(yaw_limits, [-10.0, 90.0], Vec3::ZERO);
            settle(&mut turret, middle * 50.0 + Vec3::X * sway);
            for target in a_minute_of(|time| middle * 50.0 + Vec3::X * sway * (2.0 * time).sin()) {
                turret.update(Quat::IDENTITY, Vec3::ZERO, target, DT);
                let error = (turret.rotation() * Vec3::Z).distance(target.normalize());
                assert!(
                    error <= sway / 50.0 + 1e-6,
                    "{turret:?} misses {target} by {error}"
                );
            }
        }
    }
}

#[test]
fn it_makes_a_half_turn_only_for_a_target_that_is_well_past_the_vertical() {
    for (past_the_vertical, status) in [(1.5, OutOfReach), (1.7, OnTarget)] {
        let mut turret = turret(None, [-10.0, 90.0], Vec3::ZERO);
        settle(&mut turret, shot(Vec3::ZERO, [0.0, 89.0], 50.0));
        let target = shot(Vec3::ZERO, [0.0, 90.0 + past_the_vertical], 50.0);
        assert_eq!(settle(&mut turret, target), status, "{past_the_vertical}°");
    }
}

#[test]
fn it_keeps_its_yaw_under_a_target_that_circles_above_its_highest_pitch() {
    for radius in [0.1, 4.0] {
        let mut turret = turret(None, [-10.0, 60.0], Vec3::ZERO);
        let circle = |time: f32| {
            Vec3::new(
                radius * (2.0 * time).sin(),
                50.0,
                radius * (2.0 * time).cos(),
            )
        };
        let frames = run(&mut turret, a_minute_of(circle));
        let travel: f32 = frames.iter().map(|frame| frame.1).sum();
        assert!(
            (travel.to_degrees() - 60.0).abs() < 1e-3 && turret.yaw.angle == 0.0,
            "{turret:?}"
        );
    }
}

#[test]
fn a_bad_time_step_moves_nothing() {
    let mut turret = turret(None, [-10.0, 80.0], OFFSET);
    for dt in [-1.0, f32::NAN] {
        assert_eq!(
            turret.update(Quat::IDENTITY, Vec3::ZERO, Vec3::X * 9.0, dt),
            Turning
        );
        assert_eq!(turret.rotation(), Quat::IDENTITY);
    }
}
