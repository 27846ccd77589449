//! A turret with limits, rates and an offset barrel, on a parent that tilts and moves. Written to
//! be copied out.
//!
//! ```sh
//! cargo run --example turret --features glam
//! ```
//!
//! The turret yaws about its parent's +Y, and then pitches its barrel up from +Z. Each frame it
//! lists the poses that could be the best, takes one as its goal, and moves each joint toward that.

use glam::{Quat, Vec3};
use rotation_arc::RotationArcExt;
use std::f32::consts::{PI, TAU};

/// A barrel that points this near to the target is on it, in radians.
const HIT: f32 = 1e-3;
/// This near to the yaw axis, in radians, noise would choose the yaw. Any yaw then hits.
const OVERHEAD: f32 = HIT / 2.0;
/// How many radians nearer a new goal must point, for each radian that it is from the last. It
/// keeps noise from swinging the turret between two poses that are as good.
const RELUCTANCE: f32 = 0.02;

/// The same angle, from −π to π.
fn wrap(angle: f32) -> f32 {
    angle - TAU * (angle / TAU).round()
}

/// One hinge. Its angles are in radians, and lie between its limits, even where those are beyond
/// ±π.
#[derive(Clone, Copy, Debug)]
struct Joint {
    /// The least angle and the greatest, or `None` for a joint that turns freely.
    limits: Option<[f32; 2]>,
    /// Radians a second.
    rate: f32,
    angle: f32,
    goal: f32,
}

impl Joint {
    fn new(limits: Option<[f32; 2]>, rate: f32) -> Self {
        let angle = limits.map_or(0.0, |[min, max]| 0_f32.clamp(min, max));
        Self {
            limits,
            rate,
            angle,
            goal: angle,
        }
    }

    /// The angles to try for `wanted`: the nearest that is allowed, and each limit.
    fn choices(&self, wanted: f32) -> impl Iterator<Item = f32> + use<> {
        let nearest = self.limits.map_or(wanted, |[min, max]| {
            // Measured from the middle of the range, a clamp takes the nearer limit, and the way
            // there stays inside. A range of over a whole turn has more than one such middle: take
            // the one nearest the last goal.
            let (middle, spare) = ((min + max) / 2.0, ((max - min) / 2.0 - PI).max(0.0));
            let middle = self.goal.clamp(middle - spare, middle + spare);
            (middle + wrap(wanted - middle)).clamp(min, max)
        });
        [nearest]
            .into_iter()
            .chain(self.limits.into_iter().flatten())
    }

    /// How far it has to turn from one angle to another.
    fn way(&self, from: f32, to: f32) -> f32 {
        if self.limits.is_some() {
            to - from
        } else {
            wrap(to - from)
        }
    }

    fn step(&mut self, dt: f32) {
        let (way, max) = (self.way(self.angle, self.goal), (self.rate * dt).max(0.0));
        let angle = if way.abs() <= max {
            self.goal
        } else {
            self.angle + max.copysign(way)
        };
        self.angle = self
            .limits
            .map_or(wrap(angle), |[min, max]| angle.clamp(min, max));
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Status {
    /// A shot now would hit.
    OnTarget,
    /// It can reach the target, and is on its way.
    Turning,
    /// No pose hits the target. The turret points as near to it as it can.
    OutOfReach,
    /// The target is nearer to the pivot than the muzzle is, or is NaN or infinite. The turret
    /// keeps its last goal.
    NoSolution,
}

#[derive(Clone, Copy, Debug)]
struct Turret {
    yaw: Joint,
    pitch: Joint,
    /// Where a shot starts, from the pivot, with both angles at zero. It leaves along +Z, so `z` is
    /// not negative.
    muzzle: Vec3,
}

/// The barrel's rotation in its parent's space.
fn rotation([yaw, pitch]: [f32; 2]) -> Quat {
    Quat::rotation_from_axis_angle(Vec3::Y, yaw)
        * Quat::rotation_from_axis_angle(Vec3::NEG_X, pitch)
}

fn signed_angle(from: Vec3, to: Vec3, axis: Vec3) -> f32 {
    Quat::rotation_arc_about(from, to, axis).twist_angle(axis)
}

/// The other side of a right triangle, or zero if the first is too long.
fn other_leg(hypotenuse: f32, leg: f32) -> f32 {
    ((hypotenuse - leg) * (hypotenuse + leg)).max(0.0).sqrt()
}

impl Turret {
    /// One frame of `dt` seconds. The parent's rotation, the pivot and the target are in the world.
    fn update(&mut self, parent: Quat, pivot: Vec3, target: Vec3, dt: f32) -> Status {
        let target = parent.inverse() * (target - pivot);
        let goal = (target.is_finite() && target.length() > self.muzzle.length())
            .then(|| self.best_pose(target));
        if let Some([yaw, pitch]) = goal {
            (self.yaw.goal, self.pitch.goal) = (yaw, pitch);
        }
        self.yaw.step(dt);
        self.pitch.step(dt);
        match goal {
            None => Status::NoSolution,
            Some(_) if self.miss(self.pose(), target) <= HIT => Status::OnTarget,
            Some(goal) if self.miss(goal, target) <= HIT => Status::Turning,
            Some(_) => Status::OutOfReach,
        }
    }

    /// The yaw and the pitch.
    fn pose(&self) -> [f32; 2] {
        [self.yaw.angle, self.pitch.angle]
    }

    /// By how many radians a shot from that pose passes the target.
    fn miss(&self, pose: [f32; 2], target: Vec3) -> f32 {
        Quat::rotation_arc(Vec3::Z, rotation(pose).inverse() * target - self.muzzle)
            .rotation_angle()
    }

    /// A pose that hits, if there is one; and otherwise the one that points nearest.
    fn best_pose(&self, target: Vec3) -> [f32; 2] {
        let yaws = self
            .yaws(target)
            .into_iter()
            .flat_map(|yaw| self.yaw.choices(yaw));
        let poses = yaws.flat_map(|yaw| {
            self.pitch
                .choices(self.pitch_at(yaw, target))
                .map(move |pitch| [yaw, pitch])
        });
        let scored = poses.map(|pose @ [yaw, pitch]| {
            let change = self.yaw.way(self.yaw.goal, yaw).abs()
                + self.pitch.way(self.pitch.goal, pitch).abs();
            let miss = self.miss(pose, target);
            (miss > HIT, miss + RELUCTANCE * change, pose)
        });
        scored
            .min_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)))
            .map_or(self.pose(), |best| best.2)
    }

    /// The two yaws that put the target in the plane that the barrel pitches in: ahead, and behind,
    /// over the top.
    fn yaws(&self, target: Vec3) -> [f32; 2] {
        let from_axis = target.x.hypot(target.z);
        if from_axis <= OVERHEAD * (target.length() - self.muzzle.length()) {
            return [self.yaw.goal; 2];
        }
        let ahead = other_leg(from_axis, self.muzzle.x);
        [ahead, -ahead].map(|z| signed_angle(Vec3::new(self.muzzle.x, 0.0, z), target, Vec3::Y))
    }

    /// The pitch that brings the line of fire to the target: it turns the point of that line that
    /// is as far away.
    fn pitch_at(&self, yaw: f32, target: Vec3) -> f32 {
        let target = rotation([yaw, 0.0]).inverse() * target;
        let range = other_leg(target.y.hypot(target.z), self.muzzle.y);
        signed_angle(self.muzzle.with_z(range), target, Vec3::NEG_X)
    }
}

/// A ship rolls and turns, while an aircraft crosses right over its stern gun.
fn main() {
    let limits = |degrees: [f32; 2]| Some(degrees.map(f32::to_radians));
    let (yaw, pitch) = (
        Joint::new(limits([45.0, 330.0]), 2.0),
        Joint::new(limits([-10.0, 85.0]), 1.0),
    );
    let (mut turret, mut last) = (
        Turret {
            yaw,
            pitch,
            muzzle: Vec3::new(0.3, 0.5, 2.0),
        },
        None,
    );
    for frame in 0..1200_u16 {
        let time = f32::from(frame) / 60.0;
        let ship = Quat::from_rotation_y(0.05 * time) * Quat::from_rotation_z(0.1 * time.sin());
        let (pivot, aircraft) = (
            Vec3::new(0.0, 5.0, 8.0 * time),
            Vec3::new(400.0 - 50.0 * time, 120.0, 64.0),
        );
        let status = turret.update(ship, pivot, aircraft, 1.0 / 60.0);
        if last.replace(status) != Some(status) {
            let [yaw, pitch] = turret.pose().map(f32::to_degrees);
            println!("{time:5.2} s: yaw {yaw:5.1}°, pitch {pitch:4.1}°, {status:?}");
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Status::*, *};

    const DT: f32 = 1.0 / 60.0;
    const OFFSET: Vec3 = Vec3::new(0.3, 0.5, 1.0);

    /// The limits are in degrees.
    fn turret(yaw: Option<[f32; 2]>, pitch: [f32; 2], muzzle: Vec3) -> Turret {
        let joint = |limits: Option<[f32; 2]>, rate| {
            Joint::new(limits.map(|both| both.map(f32::to_radians)), rate)
        };
        Turret {
            yaw: joint(yaw, 3.0),
            pitch: joint(Some(pitch), 2.0),
            muzzle,
        }
    }

    /// The point that far along the line of fire of a pose in degrees, by glam alone.
    fn shot(muzzle: Vec3, pose: [f32; 2], range: f32) -> Vec3 {
        let [yaw, pitch] = pose.map(f32::to_radians);
        Quat::from_rotation_y(yaw) * Quat::from_rotation_x(-pitch) * (muzzle + Vec3::Z * range)
    }

    /// Runs a frame for each target, which is given in the space of a parent that tilts and moves,
    /// so it is rounded anew each time. Checks the limits, the rates and each claim to hit. Gives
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
                    let travel = after.way(before.angle, after.angle).abs();
                    assert!(travel <= after.rate * DT + 1e-6, "{before:?} to {after:?}");
                    travel
                });
            let [start, end] = [0.0, 1.0]
                .map(|range| shot(turret.muzzle, turret.pose().map(f32::to_degrees), range));
            let miss = (end - start).distance((target - start).normalize());
            assert!(
                status != OnTarget || miss < 1.1 * HIT,
                "{turret:?} misses {target} by {miss}"
            );
            (status, travel[0] + travel[1])
        };
        targets.into_iter().enumerate().map(frame).collect()
    }

    /// Gives it time to arrive, and checks that it then stands still. Gives the status that it
    /// stays in.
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
            rotation(turret.pose())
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
                (frames.iter().map(|frame| frame.1).sum::<f32>().to_degrees() - degrees).abs()
                    < 0.1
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
    fn a_target_that_passes_overhead_is_followed_over_the_top_or_round() {
        for (highest, is_lost) in [(180.0, false), (90.0, true)] {
            let mut turret = turret(None, [-10.0, highest], Vec3::Z);
            settle(&mut turret, Vec3::new(-30.0, 20.0, 0.0));
            let frames = run(
                &mut turret,
                (-300..=300).map(|x| Vec3::new(x as f32 / 10.0, 20.0, 0.0)),
            );
            let lost = frames.iter().filter(|frame| frame.0 != OnTarget).count();
            // Half a turn takes 63 frames.
            assert!(
                if is_lost {
                    (60..=63).contains(&lost)
                } else {
                    lost == 0
                },
                "{lost} frames"
            );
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
}
