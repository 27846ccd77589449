//! The motions of a target that break code which runs in every frame.

use crate::seen::{Frame, Seen};
use crate::worlds::{WORLDS, World};
use glam::{Quat, Vec3};
use std::f32::consts::{FRAC_PI_2, FRAC_PI_4, PI, TAU};
use std::iter::repeat_n;

/// Each motion ends with this many equal frames, so that a turn at a limited rate can finish.
const SETTLING_FRAMES: usize = 90;
/// A target pans for this many frames, by this many radians in each.
const PAN_FRAMES: u8 = 20;
const PAN_STEP: f32 = 0.02;
/// A target that passes overhead takes this many frames to move by its height.
const OVERHEAD_FRAMES_PER_UNIT: f32 = 50.0;
pub const LAPS: usize = 10;
/// At 60 frames per second, a loop turns at 2.1 rad/s, which the advised calls can follow.
pub const FRAMES_PER_LAP: usize = 180;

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
    Loops(Loop),
}

/// The target makes full turns about an axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Loop {
    /// The yaw and the pitch of the target at the start of each lap.
    start: (f32, f32),
    /// The yaw and the pitch of the axis.
    axis: (f32, f32),
    /// Whether the up vector turns with the target, as on a planet or on walls.
    turns_up: bool,
}

impl Loop {
    const fn of_the_target(start: (f32, f32), axis: (f32, f32)) -> Self {
        Self {
            start,
            axis,
            turns_up: false,
        }
    }

    const fn of_up(axis: (f32, f32)) -> Self {
        Self {
            start: (-1.0, 0.5),
            axis,
            turns_up: true,
        }
    }

    pub fn axis(self, world: World) -> Vec3 {
        let (yaw, pitch) = self.axis;
        world.target(yaw, pitch).normalize()
    }
}

// Directions, as a yaw and a pitch.
const VERTICAL: (f32, f32) = (0.0, FRAC_PI_2);
const AHEAD: (f32, f32) = (0.0, 0.0);
const BEHIND: (f32, f32) = (PI, 0.0);
const RIGHT: (f32, f32) = (-FRAC_PI_2, 0.0);
const AHEAD_AND_LEFT: (f32, f32) = (1.0, 0.0);
/// The axis of a planet, as seen from a latitude of 45°.
const POLE_STAR: (f32, f32) = (2.0, FRAC_PI_4);

/// A full pan, 0.5 rad above the horizon.
const ALL_ROUND: Loop = Loop::of_the_target((0.0, 0.5), VERTICAL);
/// A circle with a radius of 20°.
const AROUND_A_HEADING: Loop = Loop::of_the_target((2.0, 0.35), (2.0, 0.0));
/// A circle with a radius of 0.2 rad.
const AROUND_THE_BACK: Loop = Loop::of_the_target((PI, 0.2), BEHIND);
/// A circle with a radius of 0.1 rad.
pub const AROUND_THE_VERTICAL: Loop = Loop::of_the_target((0.0, FRAC_PI_2 - 0.1), VERTICAL);
/// A great circle that passes 0.01 rad beside straight up and straight down.
const OVER_BOTH_POLES: Loop = Loop::of_the_target(AHEAD, (-FRAC_PI_2, 0.01));

const LOOPS: [Loop; 9] = [
    ALL_ROUND,
    AROUND_A_HEADING,
    AROUND_THE_BACK,
    AROUND_THE_VERTICAL,
    OVER_BOTH_POLES,
    Loop::of_up(RIGHT),
    Loop::of_up(AHEAD),
    Loop::of_up(AHEAD_AND_LEFT),
    Loop::of_up(POLE_STAR),
];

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
/// The [`loops`] follow.
pub fn motions() -> impl Iterator<Item = Motion> {
    let starts = [(0.0, 0.0), (2.0, 0.0), (-1.0, 0.5)];
    let in_world = move |world| {
        KINDS
            .into_iter()
            .flat_map(move |kind| starts.map(|start| Motion::new(world, kind, start)))
    };
    WORLDS.into_iter().flat_map(in_world).chain(loops())
}

/// Each loop in each world.
pub fn loops() -> impl Iterator<Item = Motion> {
    let in_world = |world| LOOPS.map(|lap| Motion::new(world, Kind::Loops(lap), lap.start));
    WORLDS.into_iter().flat_map(in_world)
}

impl Motion {
    fn new(world: World, kind: Kind, (yaw, pitch): (f32, f32)) -> Self {
        Self {
            world,
            kind,
            yaw,
            pitch,
        }
    }

    pub fn passes_overhead(self) -> bool {
        matches!(
            self.kind,
            Kind::PassesOverhead { .. } | Kind::Loops(OVER_BOTH_POLES)
        )
    }

    pub fn loops(self) -> bool {
        matches!(self.kind, Kind::Loops(_))
    }

    pub fn turns_up(self) -> bool {
        matches!(self.kind, Kind::Loops(Loop { turns_up: true, .. }))
    }

    /// The same directions, in a world that does not turn.
    pub fn with_a_constant_up(mut self) -> Self {
        if let Kind::Loops(lap) = &mut self.kind {
            lap.turns_up = false;
        }
        self
    }

    /// How far a loop has turned in that frame. Other motions give the identity.
    fn turn(self, frame: usize) -> Quat {
        match self.kind {
            Kind::Loops(lap) if frame < LAPS * FRAMES_PER_LAP => {
                let fraction = (frame % FRAMES_PER_LAP) as f32 / FRAMES_PER_LAP as f32;
                Quat::from_axis_angle(lap.axis(self.world), fraction * TAU)
            }
            _ => Quat::IDENTITY,
        }
    }

    fn world_in(self, frame: usize) -> World {
        if self.turns_up() {
            self.world.turned(self.turn(frame))
        } else {
            self.world
        }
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
            Kind::Loops(_) => {
                let frames = 0..=LAPS * FRAMES_PER_LAP;
                frames.map(|frame| self.turn(frame) * start).collect()
            }
        };
        directions.extend(repeat_n(directions[directions.len() - 1], SETTLING_FRAMES));
        directions
    }

    /// Calls `update` in each frame, with the world, the object's rotation and the direction to the
    /// target.
    pub fn run(self, update: impl FnMut(World, Quat, Vec3) -> Quat) -> Seen {
        self.run_along(self.directions(), update)
    }

    /// Like [`run`](Self::run), for an object on the ground. It gets only the horizontal part of
    /// each direction, so a target that passes overhead slows down, stops and reverses.
    pub fn run_on_the_ground(self, update: impl FnMut(World, Quat, Vec3) -> Quat) -> Seen {
        let horizontal = |(frame, direction): (usize, Vec3)| {
            direction.reject_from_normalized(self.world_in(frame).up)
        };
        let directions = self.directions().into_iter().enumerate().map(horizontal);
        Self { pitch: 0.0, ..self }.run_along(directions.collect(), update)
    }

    fn run_along(
        self,
        directions: Vec<Vec3>,
        mut update: impl FnMut(World, Quat, Vec3) -> Quat,
    ) -> Seen {
        let mut rotation = self.world.pose(self.yaw, self.pitch);
        let frame = |(index, direction)| {
            let world = self.world_in(index);
            let before = rotation;
            rotation = update(world, before, direction);
            Frame {
                world,
                direction,
                before,
                after: rotation,
            }
        };
        Seen {
            motion: self,
            frames: directions.into_iter().enumerate().map(frame).collect(),
        }
    }
}
