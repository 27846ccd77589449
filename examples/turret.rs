//! A turret with joint limits, turn rates and an offset barrel, on a parent that tilts and moves.
//! You can copy this file into your own project.
//!
//! ```sh
//! cargo run --example turret --features glam
//! ```
//!
//! The turret yaws about its parent's +Y axis, and then pitches its barrel up from +Z. If your
//! world's up vector is not +Y, pass a parent rotation that maps +Y onto your up vector.
//!
//! In each frame, the turret lists a few candidate poses, chooses the one with the lowest cost as
//! its goal, and moves each joint toward that goal. The cost of a pose is its aiming error, plus a
//! small cost for the distance that the joints must turn to reach it.
//!
//! Because turning has a cost, a target that sways across a joint limit does not make the turret
//! swing back and forth the long way around. **The disadvantage is that the turret waits at a joint
//! limit while the target is less than about 3° past it**, even if it could hit the target by going
//! the long way around. For a target just past the vertical, which needs only a half turn of the
//! yaw, the turret waits until the target is 1.6° past the limit.
//!
//! # Limitations
//!
//! The turret knows only where the target is now:
//!
//! - A target that sways more than 3° past a joint limit still makes the turret go the long way
//!   around.
//! - Suppose that the two yaw limits meet behind the turret, and the turret faces forward. A left
//!   turn and a right turn to a target at that place are then about equally long. If the target
//!   sways by more than 0.6°, the turret can reverse again and again.
//! - The turret does not plan ahead. It follows a target up to a joint limit, and then loses the
//!   target while it goes around, even if starting from the other side would have avoided that.
//! - The turret does not aim ahead of a moving target.

use glam::{Quat, Vec3};
use rotation_arc::{Aim, RotationArcExt};
use std::f32::consts::{PI, TAU};

/// The largest aiming error that counts as a hit, in radians.
const MAX_HIT_ERROR: f32 = 1e-3;

/// A target within this many radians of the yaw axis counts as overhead. There, a small movement of
/// the target needs a large change of yaw, so the turret yaws only if that results in a hit.
const OVERHEAD: f32 = 0.1;

/// One radian of turning costs as much as an aiming error of this many radians.
const COST_OF_TURNING: f32 = 0.007;

/// The distance from the previous goal also has a cost, which is multiplied by this weight. It
/// stops the turret from reversing after it has started to go around.
const LAST_GOAL_WEIGHT: f32 = 0.25;

/// Wraps an angle into the range from −π to π.
fn wrap(angle: f32) -> f32 {
    angle - TAU * (angle / TAU).round()
}

/// One hinge. Its angles are in radians. They are always between its limits, which may lie beyond
/// ±π.
#[derive(Clone, Copy, Debug)]
struct Joint {
    /// The minimum and maximum angles, or `None` for a joint that turns freely.
    limits: Option<[f32; 2]>,
    /// The maximum turn rate, in radians per second.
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

    /// The nearest angle that the joint can reach.
    fn allowed(&self, angle: f32) -> f32 {
        match self.limits {
            Some([min, max]) => angle.clamp(min, max),
            None => wrap(angle),
        }
    }

    /// The angles to try for `wanted`: the short way from the previous goal, and the long way
    /// around in each direction. Each angle is clamped to the limits.
    fn choices(&self, wanted: f32) -> [f32; 3] {
        let short_way = self.goal + wrap(wanted - self.goal);
        [short_way, short_way - TAU, short_way + TAU].map(|angle| self.allowed(angle))
    }

    /// The signed angle that the joint must turn through to get from one angle to another.
    fn travel(&self, from: f32, to: f32) -> f32 {
        match self.limits {
            Some(_) => to - from,
            None => wrap(to - from),
        }
    }

    /// The cost of making `angle` the goal, in radians of aiming error.
    fn cost(&self, angle: f32) -> f32 {
        let from_here = self.travel(self.angle, angle).abs();
        let from_last_goal = self.travel(self.goal, angle).abs();
        COST_OF_TURNING * (from_here + LAST_GOAL_WEIGHT * from_last_goal)
    }

    fn step(&mut self, dt: f32) {
        let remaining = self.travel(self.angle, self.goal);
        let max_step = self.rate * dt;
        self.angle = if remaining.abs() <= max_step {
            self.goal
        } else {
            self.allowed(self.angle + max_step.copysign(remaining))
        };
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Status {
    /// A shot now would hit.
    OnTarget,
    /// The turret can reach the target, and is turning toward it.
    Turning,
    /// No pose hits the target, or every pose that does costs too much. The turret points near it.
    OutOfReach,
    /// The target is closer to the pivot than the muzzle is, or is NaN or infinite. The turret
    /// keeps its previous goal.
    NoSolution,
}

/// A pose that could be the goal.
#[derive(Clone, Copy)]
struct Candidate {
    yaw: f32,
    pitch: f32,
    /// The angle between the line of fire and the target, in radians.
    aiming_error: f32,
    /// The aiming error, plus the costs of the two joints.
    cost: f32,
}

impl Candidate {
    fn hits(&self) -> bool {
        self.aiming_error <= MAX_HIT_ERROR
    }

    fn cheaper(self, other: Self) -> Self {
        if self.cost <= other.cost { self } else { other }
    }
}

#[derive(Clone, Copy, Debug)]
struct Turret {
    mount: Aim<Quat>,
    yaw: Joint,
    pitch: Joint,
    /// The position of the muzzle relative to the pivot, when both angles are zero. A shot leaves
    /// along +Z. The muzzle must not be behind the pivot, so `z` must not be negative.
    muzzle: Vec3,
}

impl Turret {
    fn new(yaw: Joint, pitch: Joint, muzzle: Vec3) -> Self {
        // `choose_goal` handles a target that is overhead, so the `Aim` needs no tolerance.
        let mount = Quat::aim(Vec3::Z).upright(Vec3::Y, Vec3::Y).tolerance(0.0);
        Self {
            mount,
            yaw,
            pitch,
            muzzle,
        }
    }

    /// The barrel's rotation in its parent's space.
    fn rotation(&self) -> Quat {
        self.mount.at_angles(self.yaw.angle, self.pitch.angle)
    }

    /// Advances by `dt` seconds. The parent's rotation, the pivot and the target are in world
    /// space.
    fn update(&mut self, parent: Quat, pivot: Vec3, target: Vec3, dt: f32) -> Status {
        let dt = dt.max(0.0);
        let target = parent.inverse() * (target - pivot);

        let has_solution = target.is_finite() && target.length() > self.muzzle.length();
        let goal = has_solution.then(|| self.choose_goal(target));
        if let Some(goal) = goal {
            self.yaw.goal = goal.yaw;
            self.pitch.goal = goal.pitch;
        }
        self.yaw.step(dt);
        self.pitch.step(dt);

        match goal {
            None => Status::NoSolution,
            Some(_) if self.aiming_error(self.rotation(), target) <= MAX_HIT_ERROR => {
                Status::OnTarget
            }
            Some(goal) if goal.hits() => Status::Turning,
            Some(_) => Status::OutOfReach,
        }
    }

    /// In this function and those below it, `target` is in the parent's space, relative to the
    /// pivot.
    fn choose_goal(&self, target: Vec3) -> Candidate {
        let [first, others @ ..] = self.candidates(target);
        let best = others.into_iter().fold(first, Candidate::cheaper);

        let without_yawing = self.best_at_yaw(self.yaw.goal, target);
        let is_overhead = from_yaw_axis(target) < OVERHEAD * target.y.abs();
        if is_overhead && (without_yawing.hits() || !best.hits()) {
            without_yawing
        } else {
            best
        }
    }

    /// The best pose at each yaw that is worth trying.
    fn candidates(&self, target: Vec3) -> [Candidate; 6] {
        let (bearing, _) = self.mount.angles((self.yaw.goal, 0.0), target);

        // A barrel with a sideways offset must turn inward by this angle.
        let toe_in = angle_of_offset(self.muzzle.x, from_yaw_axis(target));

        // The turret can face the target, or face away from it and pitch past the vertical.
        let facing = self.yaw.choices(bearing - toe_in);
        let facing_away = self.yaw.choices(bearing + toe_in + PI);
        let yaws = [facing, facing_away];
        std::array::from_fn(|index| self.best_at_yaw(yaws.as_flattened()[index], target))
    }

    fn best_at_yaw(&self, yaw: f32, target: Vec3) -> Candidate {
        // After this yaw, the barrel pitches in the YZ plane.
        let seen = self.mount.at_angles(yaw, 0.0).inverse() * target;
        let elevation = seen.y.atan2(seen.z);
        let dip = angle_of_offset(self.muzzle.y, seen.y.hypot(seen.z));

        let candidate = |pitch: f32| {
            let aiming_error = self.aiming_error(self.mount.at_angles(yaw, pitch), target);
            Candidate {
                yaw,
                pitch,
                aiming_error,
                cost: aiming_error + self.yaw.cost(yaw) + self.pitch.cost(pitch),
            }
        };
        let [short_way, down_and_round, up_and_round] =
            self.pitch.choices(elevation - dip).map(candidate);
        short_way.cheaper(down_and_round).cheaper(up_and_round)
    }

    /// The angle between the line of fire and the target, for a barrel with this rotation.
    fn aiming_error(&self, rotation: Quat, target: Vec3) -> f32 {
        let from_muzzle = rotation.inverse() * target - self.muzzle;
        Quat::rotation_arc(Vec3::Z, from_muzzle).rotation_angle()
    }
}

/// How far a point is from the axis that the turret yaws about.
fn from_yaw_axis(point: Vec3) -> f32 {
    point.with_y(0.0).length()
}

/// The angle that corrects for an `offset` perpendicular to the line of fire, for a target at
/// `distance` from the pivot. It is 90° if the distance is less than the offset.
fn angle_of_offset(offset: f32, distance: f32) -> f32 {
    let along_squared = (distance - offset) * (distance + offset);
    offset.atan2(along_squared.max(0.0).sqrt())
}

/// A ship rolls and turns, while an aircraft flies directly over its stern gun.
fn main() {
    let limits = |degrees: [f32; 2]| Some(degrees.map(f32::to_radians));
    let yaw = Joint::new(limits([45.0, 330.0]), 2.0);
    let pitch = Joint::new(limits([-10.0, 85.0]), 1.0);
    let mut turret = Turret::new(yaw, pitch, Vec3::new(0.3, 0.5, 2.0));

    let dt = 1.0 / 60.0;
    let mut last_status = None;
    for frame in 0..1200_u16 {
        let time = f32::from(frame) * dt;
        let ship = Quat::from_rotation_y(0.05 * time) * Quat::from_rotation_z(0.1 * time.sin());
        let pivot = Vec3::new(0.0, 5.0, 8.0 * time);
        let aircraft = Vec3::new(400.0 - 50.0 * time, 120.0, 64.0);

        let status = turret.update(ship, pivot, aircraft, dt);
        if last_status != Some(status) {
            let yaw = turret.yaw.angle.to_degrees();
            let pitch = turret.pitch.angle.to_degrees();
            println!("{time:5.2} s: yaw {yaw:5.1}°, pitch {pitch:4.1}°, {status:?}");
        }
        last_status = Some(status);
    }
}

#[cfg(test)]
#[path = "turret/tests.rs"]
mod tests;
