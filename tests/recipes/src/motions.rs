//! The motions of a target that break code which runs in every frame, and what a user sees of an
//! object that follows them.

use crate::worlds::{WORLDS, World};
use crate::{angle_between, apart, assert_points};
use glam::{Quat, Vec3};
use std::iter::repeat_n;

/// Each motion ends with this many equal frames, so that a turn at a limited rate can finish.
const SETTLING_FRAMES: usize = 90;
/// A target pans for this many frames, by this many radians in each.
const PAN_FRAMES: u8 = 20;
const PAN_STEP: f32 = 0.02;
/// A target that passes overhead takes this many frames to move by its height.
const OVERHEAD_FRAMES_PER_UNIT: f32 = 50.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Stops,
    /// The target jumps to behind the object, and then this angle higher.
    Reverses {
        above: f32,
    },
    /// The target passes this far beside the vertical, at a height of 1.
    PassesOverhead {
        beside: f32,
    },
    IsNanForAFrame,
}

const KINDS: [Kind; 8] = [
    Kind::Stops,
    Kind::Reverses { above: 0.0 },
    Kind::Reverses { above: 1e-6 },
    Kind::Reverses { above: 0.01 },
    Kind::Reverses { above: -0.01 },
    Kind::PassesOverhead { beside: 0.0 },
    Kind::PassesOverhead { beside: 0.01 },
    Kind::IsNanForAFrame,
];

/// The object starts upright and on target, with this yaw and pitch.
#[derive(Clone, Copy, Debug)]
pub struct Motion {
    pub world: World,
    pub kind: Kind,
    pub yaw: f32,
    pub pitch: f32,
}

/// Each kind of motion in each world, from along an axis, from another heading and from a slope.
pub fn motions() -> impl Iterator<Item = Motion> {
    let starts = [(0.0, 0.0), (2.0, 0.0), (-1.0, 0.5)];
    let in_world = move |world| {
        KINDS.into_iter().flat_map(move |kind| {
            starts.map(|(yaw, pitch)| Motion {
                world,
                kind,
                yaw,
                pitch,
            })
        })
    };
    WORLDS.into_iter().flat_map(in_world)
}

impl Motion {
    pub fn passes_overhead(self) -> bool {
        matches!(self.kind, Kind::PassesOverhead { .. })
    }

    /// The direction to the target in each frame.
    pub fn directions(self) -> Vec<Vec3> {
        let Self {
            world, yaw, pitch, ..
        } = self;
        let start = world.target(yaw, pitch);
        let panned = |frame: u8| world.target(yaw + PAN_STEP * f32::from(frame), pitch);

        let mut directions: Vec<Vec3> = match self.kind {
            Kind::Stops => (0..PAN_FRAMES).map(panned).chain([Vec3::ZERO]).collect(),
            Kind::Reverses { above } => vec![start, world.up * above * start.length() - start],
            Kind::PassesOverhead { beside } => {
                let heading = world.target(yaw, 0.0).normalize();
                let overhead = world.up + world.up.cross(heading) * beside;
                let passing =
                    |frame: i8| overhead - heading * f32::from(frame) / OVERHEAD_FRAMES_PER_UNIT;
                [start]
                    .into_iter()
                    .chain((-100..=100).map(passing))
                    .collect()
            }
            Kind::IsNanForAFrame => {
                let dropping = |frame| {
                    if frame == PAN_FRAMES / 2 {
                        Vec3::NAN
                    } else {
                        panned(frame)
                    }
                };
                (0..PAN_FRAMES).map(dropping).collect()
            }
        };
        directions.extend(repeat_n(directions[directions.len() - 1], SETTLING_FRAMES));
        directions
    }

    /// Calls `update` in each frame, with the object's rotation and the direction to the target.
    pub fn run(self, update: impl FnMut(Quat, Vec3) -> Quat) -> Seen {
        self.run_along(self.directions(), update)
    }

    /// Like [`run`](Self::run), for an object on the ground. It gets only the horizontal part of
    /// each direction, so a target that passes overhead slows down, stops and reverses.
    pub fn run_on_the_ground(self, update: impl FnMut(Quat, Vec3) -> Quat) -> Seen {
        let horizontal = |direction: Vec3| direction.reject_from_normalized(self.world.up);
        let directions = self.directions().into_iter().map(horizontal).collect();
        Self { pitch: 0.0, ..self }.run_along(directions, update)
    }

    fn run_along(self, directions: Vec<Vec3>, mut update: impl FnMut(Quat, Vec3) -> Quat) -> Seen {
        let mut rotation = self.world.pose(self.yaw, self.pitch);
        let frame = |direction| {
            let before = rotation;
            rotation = update(before, direction);
            Frame {
                direction,
                before,
                after: rotation,
            }
        };
        Seen {
            motion: self,
            frames: directions.into_iter().map(frame).collect(),
        }
    }
}

#[derive(Debug)]
pub struct Frame {
    pub direction: Vec3,
    pub before: Quat,
    pub after: Quat,
}

impl Frame {
    fn has_target(&self) -> bool {
        self.direction.try_normalize().is_some()
    }
}

/// What a user saw of one motion. Each method asserts one property.
pub struct Seen {
    motion: Motion,
    pub frames: Vec<Frame>,
}

/// The largest error that rounding explains, in radians.
const ROUNDING: f32 = 1e-5;

impl Seen {
    #[track_caller]
    pub fn is_on_target(&self) -> &Self {
        for frame in self.frames_with_a_target() {
            self.assert_on_target(frame);
        }
        self
    }

    #[track_caller]
    pub fn is_upright(&self) -> &Self {
        for frame in self.frames_with_a_target() {
            self.assert_upright(frame);
        }
        self
    }

    #[track_caller]
    pub fn ends_on_target(&self) -> &Self {
        self.assert_on_target(self.last_with_target());
        self
    }

    /// The object is upright in every frame, except for a while after a target passes overhead.
    #[track_caller]
    pub fn is_upright_except_after_an_overhead_pass(&self) -> &Self {
        if !self.motion.passes_overhead() {
            return self.is_upright();
        }
        self.assert_upright(self.last_with_target());
        self
    }

    #[track_caller]
    pub fn keeps_its_heading_without_a_target(&self) -> &Self {
        self.without_a_target_is(|frame| frame.before)
    }

    #[track_caller]
    pub fn without_a_target_is(&self, expected: impl Fn(&Frame) -> Quat) -> &Self {
        for frame in self.frames.iter().filter(|frame| !frame.has_target()) {
            let error = apart(frame.after, expected(frame));
            assert!(error < ROUNDING, "{frame:?} in {:?}", self.motion);
        }
        self
    }

    /// `limit` gives the largest step from the angle between the old heading and the target.
    #[track_caller]
    pub fn steps_by_at_most(&self, limit: impl Fn(f32) -> f32) -> &Self {
        for frame in self.frames_with_a_target() {
            let heading = frame.before * self.motion.world.forward;
            let swing = angle_between(heading, frame.direction);
            let step = apart(frame.before, frame.after);
            assert!(
                step < limit(swing) + ROUNDING,
                "{frame:?} in {:?}",
                self.motion
            );
        }
        self
    }

    pub fn frames_with_a_target(&self) -> impl DoubleEndedIterator<Item = &Frame> {
        self.frames.iter().filter(|frame| frame.has_target())
    }

    fn last_with_target(&self) -> &Frame {
        self.frames_with_a_target().next_back().unwrap()
    }

    #[track_caller]
    fn assert_on_target(&self, frame: &Frame) {
        assert_points(
            frame.after * self.motion.world.forward,
            frame.direction,
            ROUNDING,
        );
    }

    #[track_caller]
    fn assert_upright(&self, frame: &Frame) {
        let World {
            forward, top, up, ..
        } = self.motion.world;
        let is_level = (frame.after * forward.cross(top)).dot(up).abs() < ROUNDING;
        let is_right_way_up = (frame.after * top).dot(up) > -ROUNDING;
        assert!(
            is_level && is_right_way_up,
            "{frame:?} in {:?}",
            self.motion
        );
    }
}
