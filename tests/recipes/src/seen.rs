//! What a user sees of an object that follows a [`Motion`], and the properties to assert about it.

use crate::motions::{FRAMES_PER_LAP, Kind, LAPS, Motion};
use crate::worlds::World;
use crate::{angle_between, apart, assert_points};
use glam::{Quat, Vec3};
use std::f32::consts::TAU;

#[derive(Debug)]
pub struct Frame {
    pub world: World,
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
    pub motion: Motion,
    pub frames: Vec<Frame>,
}

/// The largest error that rounding explains, in radians.
const ROUNDING: f32 = 1e-5;
/// The directions of a lap form a polygon. Its area is smaller than that of the circle by at most
/// 2π (π / `FRAMES_PER_LAP`)² · 2 / (9 √3), which is 2.5e-4.
const POLYGON_ERROR: f32 = 2.5e-4;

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

    /// If the motion is a loop, the object has the same rotation at the end of every lap.
    #[track_caller]
    pub fn repeats_in_each_lap(&self) -> &Self {
        let mut ends = self.lap_ends().skip(1);
        if let Some(first) = ends.next() {
            for end in ends {
                let drift = apart(end.after, first.after);
                assert!(drift < ROUNDING, "{drift} rad in {:?}", self.motion);
            }
        }
        self
    }

    /// If the motion is a loop, each lap rolls the object by the area that the direction encloses
    /// on the unit sphere.
    #[track_caller]
    pub fn drifts_by_the_area_of_each_lap(&self) -> &Self {
        let Kind::Loops(lap) = self.motion.kind else {
            return self;
        };
        for (start, end) in self.lap_ends().zip(self.lap_ends().skip(1)) {
            let direction = start.direction.normalize();
            let area = TAU * (1.0 - lap.axis(self.motion.world).dot(direction));
            let expected = Quat::from_axis_angle(direction, area) * start.after;
            let error = apart(end.after, expected);
            assert!(
                error < POLYGON_ERROR + ROUNDING,
                "{error} rad in {:?}",
                self.motion
            );
        }
        self
    }

    /// The first frame of a loop, and the last frame of each lap. Other motions have no laps.
    fn lap_ends(&self) -> impl Iterator<Item = &Frame> {
        let count = if self.motion.loops() { LAPS + 1 } else { 0 };
        self.frames.iter().step_by(FRAMES_PER_LAP).take(count)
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
        } = frame.world;
        let is_level = (frame.after * forward.cross(top)).dot(up).abs() < ROUNDING;
        let is_right_way_up = (frame.after * top).dot(up) > -ROUNDING;
        assert!(
            is_level && is_right_way_up,
            "{frame:?} in {:?}",
            self.motion
        );
    }
}
