//! A turret with limits, rates and an offset barrel, on a parent that tilts and moves. It is
//! written to be copied out.
//!
//! ```sh
//! cargo run --example turret --features glam
//! ```
//!
//! The turret yaws about its parent's +Y, and then pitches its barrel up from +Z. In each frame it
//! lists the poses that could be the best, takes the one of least cost as its goal, and moves each
//! joint toward that. In a world whose up is not +Y, pass a parent's rotation that takes +Y to it.
//!
//! A pose's cost is its miss, plus a little for the way there. So a target that sways across a
//! *stop*, which is a joint's limit, does not swing the turret to and fro. **The price is that it
//! never reaches a target that stays under about 3° past a stop.** Where the way round is only a
//! half turn, as for a target that is past the top, the price is 1.6°.
//!
//! # What it cannot do
//!
//! It sees only where the target is now:
//!
//! - A target that sways further past a stop still swings it the long way round. And while the
//!   turret is far from the stop, both ways are about as long, so a sway of over 0.6° can turn it
//!   back again and again.
//! - It does not plan a pass. It follows a target up to a stop, and loses it while it goes round,
//!   where starting on the other side would have kept it. Nor does it lead a target.

use glam::{Quat, Vec3};
use rotation_arc::{Aim, RotationArcExt};
use std::f32::consts::{PI, TAU};

/// A shot that passes this near to the target hits it, in radians.
const HIT: f32 = 1e-3;

/// A target this near to the yaw axis is overhead, in radians. There a small move of the target
/// asks for a large yaw, so the turret yaws only if that makes it hit.
const OVERHEAD: f32 = 0.1;

/// A radian of turning costs as much as a miss by this many radians.
const COST_OF_TURNING: f32 = 0.007;

/// The way from the last goal counts too, by this share. It holds the turret to a way round once it
/// has set out.
const LOYALTY: f32 = 0.25;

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

    /// The nearest angle that the joint can take.
    fn allowed(&self, angle: f32) -> f32 {
        match self.limits {
            Some([min, max]) => angle.clamp(min, max),
            None => wrap(angle),
        }
    }

    /// The angles to try for `wanted`: the short way from the last goal, and the long way round in
    /// each direction. Each stops at the limit that is in its way.
    fn choices(&self, wanted: f32) -> [f32; 3] {
        let short_way = self.goal + wrap(wanted - self.goal);
        [short_way, short_way - TAU, short_way + TAU].map(|angle| self.allowed(angle))
    }

    /// How far it has to turn from one angle to another.
    fn way(&self, from: f32, to: f32) -> f32 {
        match self.limits {
            Some(_) => to - from,
            None => wrap(to - from),
        }
    }

    /// What it costs to make `angle` the goal, in radians of miss.
    fn cost(&self, angle: f32) -> f32 {
        let from_here = self.way(self.angle, angle).abs();
        let from_last_goal = self.way(self.goal, angle).abs();
        COST_OF_TURNING * (from_here + LOYALTY * from_last_goal)
    }

    fn step(&mut self, dt: f32) {
        let way = self.way(self.angle, self.goal);
        let max_step = self.rate * dt;
        self.angle = if way.abs() <= max_step {
            self.goal
        } else {
            self.allowed(self.angle + max_step.copysign(way))
        };
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Status {
    /// A shot now would hit.
    OnTarget,
    /// It can reach the target, and is on its way.
    Turning,
    /// No pose hits the target, or none that is worth the turn. The turret points near to it.
    OutOfReach,
    /// The target is nearer to the pivot than the muzzle is, or is NaN or infinite. The turret
    /// keeps its last goal.
    NoSolution,
}

/// A pose that could be the goal.
#[derive(Clone, Copy)]
struct Candidate {
    yaw: f32,
    pitch: f32,
    /// By how many radians a shot passes the target.
    miss: f32,
    /// The miss, plus the two joints' costs.
    cost: f32,
}

impl Candidate {
    fn hits(&self) -> bool {
        self.miss <= HIT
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
    /// Where a shot starts, from the pivot, with both angles at zero. It leaves along +Z, so `z` is
    /// not negative.
    muzzle: Vec3,
}

impl Turret {
    fn new(yaw: Joint, pitch: Joint, muzzle: Vec3) -> Self {
        // The turret has a rule of its own for a target overhead, so the aim needs no cap.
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

    /// One frame of `dt` seconds. The parent's rotation, the pivot and the target are in the world.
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
            Some(_) if self.miss(self.rotation(), target) <= HIT => Status::OnTarget,
            Some(goal) if goal.hits() => Status::Turning,
            Some(_) => Status::OutOfReach,
        }
    }

    /// From here on, the target is in the parent's space, and measured from the pivot.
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

        // A barrel that is off to the side must turn in by this much.
        let toe_in = angle_of_offset(self.muzzle.x, from_yaw_axis(target));

        // It can face the target, or face away and pitch over the top.
        let facing = self.yaw.choices(bearing - toe_in);
        let over_the_top = self.yaw.choices(bearing + toe_in + PI);
        let yaws = [facing, over_the_top];
        std::array::from_fn(|index| self.best_at_yaw(yaws.as_flattened()[index], target))
    }

    fn best_at_yaw(&self, yaw: f32, target: Vec3) -> Candidate {
        // In the plane that the barrel pitches in.
        let seen = self.mount.at_angles(yaw, 0.0).inverse() * target;
        let elevation = seen.y.atan2(seen.z);
        let dip = angle_of_offset(self.muzzle.y, seen.y.hypot(seen.z));

        let candidate = |pitch: f32| {
            let miss = self.miss(self.mount.at_angles(yaw, pitch), target);
            Candidate {
                yaw,
                pitch,
                miss,
                cost: miss + self.yaw.cost(yaw) + self.pitch.cost(pitch),
            }
        };
        let [short_way, down_and_round, up_and_round] =
            self.pitch.choices(elevation - dip).map(candidate);
        short_way.cheaper(down_and_round).cheaper(up_and_round)
    }

    /// By how many radians a shot from a barrel with that rotation passes the target.
    fn miss(&self, rotation: Quat, target: Vec3) -> f32 {
        let from_muzzle = rotation.inverse() * target - self.muzzle;
        Quat::rotation_arc(Vec3::Z, from_muzzle).rotation_angle()
    }
}

/// How far a point is from the axis that the turret yaws about.
fn from_yaw_axis(point: Vec3) -> f32 {
    point.with_y(0.0).length()
}

/// The angle that an `offset` across the line of fire takes up, at that distance from the pivot. It
/// is a quarter turn for a target that is nearer than the offset.
fn angle_of_offset(offset: f32, distance: f32) -> f32 {
    let along_squared = (distance - offset) * (distance + offset);
    offset.atan2(along_squared.max(0.0).sqrt())
}

/// A ship rolls and turns, while an aircraft crosses right over its stern gun.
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
