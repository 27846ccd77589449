//! A turret whose yaw limits meet behind it, and a target near that limit, over a grid of rates and
//! frame times.

use super::*;

/// Radians per second.
const RATES: [f32; 4] = [0.5, 1.0, 2.0, 10.0];
/// Seconds.
const FRAME_TIMES: [f32; 5] = [1.0 / 144.0, DT, 0.1, 0.7, 1.0];
/// How fast a sway's phase moves, in radians per second. The last is a jitter at any frame time.
const PACES: [f32; 4] = [0.5, 2.0, 9.0, 1234.5];
const RANGE: f32 = 50.0;

/// A turret, and the seconds that each of its frames takes.
#[derive(Clone, Copy, Debug)]
struct Scene {
    turret: Turret,
    dt: f32,
}

impl Scene {
    /// Each rate with each frame time, at rest at that yaw in degrees.
    fn grid(yaw: f32) -> impl Iterator<Item = Self> {
        RATES.into_iter().flat_map(move |rate| {
            let mut turret = turret(Some([-180.0, 180.0]), [-10.0, 80.0], Vec3::ZERO);
            turret.yaw.rate = rate;
            turret.yaw.angle = yaw.to_radians();
            turret.yaw.goal = yaw.to_radians();
            FRAME_TIMES.map(|dt| Self { turret, dt })
        })
    }

    fn frame(&mut self, target: Vec3) -> Status {
        self.turret
            .update(Quat::IDENTITY, Vec3::ZERO, target, self.dt)
    }

    /// That many frames of a target that stands at a bearing in degrees. Returns the last status.
    fn hold(&mut self, bearing: f32, frames: usize) -> Status {
        let target = shot(Vec3::ZERO, [bearing, 0.0], RANGE);
        for _ in 1..frames {
            self.frame(target);
        }
        self.frame(target)
    }

    fn frames_to_turn(&self, degrees: f32) -> usize {
        let step = self.turret.yaw.rate * self.dt;
        (degrees.to_radians() / step).ceil() as usize
    }

    fn yaw_in_degrees(&self) -> f32 {
        self.turret.yaw.angle.to_degrees()
    }
}

/// A target that sways by `width` to each side of the limit.
fn swaying(width: f32, pace: f32, time: f32) -> Vec3 {
    Vec3::new(width * (pace * time).sin(), 0.0, -RANGE)
}

/// From the yaw `start`, in degrees, the turret is at the limit as soon as its rate allows, and
/// then stays.
fn assert_arrives_and_stays(start: f32, width: f32, degrees_to_limit: f32) {
    let half_sway = (width / RANGE).atan();
    for pace in PACES {
        for mut scene in Scene::grid(start) {
            let arrival = scene.frames_to_turn(degrees_to_limit);
            let frames_of_a_sway = (TAU / pace / scene.dt) as usize;
            let last_frame = arrival + frames_of_a_sway.max(50);

            for frame in 1..=last_frame {
                scene.frame(swaying(width, pace, frame as f32 * scene.dt));
                let from_stop = PI - scene.turret.yaw.angle.abs();
                assert!(
                    frame < arrival || from_stop <= half_sway + 1e-4,
                    "width {width}, pace {pace}, frame {frame}: {scene:?}"
                );
            }
        }
    }
}

/// The wider sway is 0.57°, which is just under the 0.6° that the example states.
#[test]
fn from_rest_it_reaches_a_target_that_sways_across_the_limit() {
    for width in [0.1, 0.5] {
        for start in [0.0_f32, -120.0] {
            assert_arrives_and_stays(start, width, 180.0 - start.abs());
        }
    }
}

/// The wider sway is 2.9°.
#[test]
fn at_the_limit_it_stays_for_a_wider_sway() {
    for width in [0.1, 2.5] {
        assert_arrives_and_stays(179.9, width, 0.0);
    }
}

#[test]
fn it_goes_round_only_for_a_target_that_is_over_three_degrees_past_the_limit() {
    for start in Scene::grid(179.0) {
        let frames = start.frames_to_turn(360.0);
        for near in [181.0, 183.0] {
            let mut scene = start;
            assert_eq!(scene.hold(near, frames), OutOfReach, "{scene:?}");
            assert_eq!(scene.turret.yaw.angle, PI, "{scene:?}");
        }
        for far in [183.3, 200.0] {
            let mut scene = start;
            assert_eq!(scene.hold(far, frames), OnTarget, "{scene:?}");
            assert!((scene.yaw_in_degrees() - (far - 360.0)).abs() < 1e-3);
        }
    }
}

/// The way back is as long as the way out, so it takes no more frames.
#[test]
fn it_turns_back_at_once_for_a_target_that_comes_back_early() {
    for start in Scene::grid(179.0) {
        let first_half = start.frames_to_turn(180.0) - 1;
        let early = [1, 6, 60, first_half].into_iter();
        for frames_away in early.filter(|frames| (1..=first_half).contains(frames)) {
            let mut scene = start;
            scene.hold(184.0, frames_away);
            assert!(
                scene.turret.yaw.goal < 0.0,
                "it has set out the long way round"
            );
            assert_eq!(scene.hold(179.0, frames_away), OnTarget, "{scene:?}");
        }
    }
}

/// By then the other side of the limit is far nearer, and only 1° from the target.
#[test]
fn it_carries_on_round_for_a_target_that_comes_back_late() {
    for mut scene in Scene::grid(179.0) {
        scene.hold(184.0, scene.frames_to_turn(225.0));
        let status = scene.hold(179.0, scene.frames_to_turn(135.0));
        assert_eq!(
            (status, scene.turret.yaw.angle),
            (OutOfReach, -PI),
            "{scene:?}"
        );
    }
}

#[test]
fn one_long_frame_does_not_swing_it_round() {
    for long_dt in [0.5, 1.7, 2.0] {
        for long_frame in (0..200).step_by(25) {
            for mut scene in Scene::grid(179.9).filter(|scene| scene.dt == DT) {
                let mut time = 0.0;
                for frame in 0..400 {
                    scene.dt = if frame == long_frame { long_dt } else { DT };
                    time += scene.dt;
                    scene.frame(swaying(0.1, 2.0, time));
                    assert!(scene.turret.yaw.angle > 3.1, "{long_dt} s at {long_frame}");
                }
            }
        }
    }
}
