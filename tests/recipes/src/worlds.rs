//! Worlds with Y up, Z up and Z down, and the models that are usual in them.

use glam::{Mat3, Quat, Vec3};
use rotation_arc::{Aim, RotationArcExt};

/// A model's own axes, and those of its world. At a yaw of zero, the model faces `ahead`.
#[derive(Clone, Copy, Debug)]
pub struct World {
    pub forward: Vec3,
    pub top: Vec3,
    pub ahead: Vec3,
    pub up: Vec3,
}

pub const WORLDS: [World; 4] = [
    // A camera in Bevy.
    World {
        forward: Vec3::NEG_Z,
        top: Vec3::Y,
        ahead: Vec3::NEG_Z,
        up: Vec3::Y,
    },
    // A robot in ROS.
    World {
        forward: Vec3::X,
        top: Vec3::Z,
        ahead: Vec3::X,
        up: Vec3::Z,
    },
    // A camera in Blender, which looks straight down when it is not rotated.
    World {
        forward: Vec3::NEG_Z,
        top: Vec3::Y,
        ahead: Vec3::Y,
        up: Vec3::Z,
    },
    // An aircraft in north, east and down.
    World {
        forward: Vec3::X,
        top: Vec3::NEG_Z,
        ahead: Vec3::X,
        up: Vec3::NEG_Z,
    },
];

impl World {
    pub fn aim(self) -> Aim<Quat> {
        Quat::aim(self.forward).upright(self.top, self.up)
    }

    /// The same model, in a world whose axes are rotated by `turn`.
    pub fn turned(self, turn: Quat) -> Self {
        Self {
            ahead: turn * self.ahead,
            up: turn * self.up,
            ..self
        }
    }

    /// The model's upright rotation with those angles, by glam alone.
    pub fn pose(self, yaw: f32, pitch: f32) -> Quat {
        let frame = |a: Vec3, b: Vec3| Quat::from_mat3(&Mat3::from_cols(a, b, a.cross(b)));
        let level = frame(self.ahead, self.up) * frame(self.forward, self.top).inverse();
        let right = self.ahead.cross(self.up);
        Quat::from_axis_angle(self.up, yaw) * Quat::from_axis_angle(right, pitch) * level
    }

    /// A target 10 away, at those angles.
    pub fn target(self, yaw: f32, pitch: f32) -> Vec3 {
        self.pose(yaw, pitch) * self.forward * 10.0
    }

    #[track_caller]
    pub fn assert_pose(self, rotation: Quat, yaw: f32, pitch: f32) {
        let angle = crate::apart(rotation, self.pose(yaw, pitch));
        assert!(angle < 1e-5, "{angle} rad off in {self:?}");
    }
}
