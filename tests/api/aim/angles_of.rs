//! `Aim::angles_of`.

use crate::common::vector;
use glam::{DQuat, DVec3};
use rotation_arc::{Aim, RotationArcExt};
use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI, TAU};
use std::fmt::Debug;
use support::budget::{MIN_CONE_RADIUS, PITCH_OF_ROTATION};
use support::generate::{Generator, aim_kinds, cases_of, shifted};
use support::library::Library;
use support::measure::assert_cases_within_budget;
use support::*;

in_both_precisions!(
    is_within_budget,
    the_roll_is_ignored_outside_the_cones,
    at_a_pole_the_heading_is_kept_at_any_tolerance,
    the_roll_counts_as_yaw_just_inside_a_cone_and_not_just_outside,
    in_a_cone_at_angles_gives_the_rotation_back_within_twice_the_tolerance,
    sign_and_length_do_not_change_the_result,
    a_half_turn_has_a_yaw_of_plus_pi,
    bad_input_gives_the_documented_result,
);

in_every_library!(known_answers);

/// A model's axes and its world's. At a yaw and a pitch of zero, the model faces `ahead`.
#[derive(Clone, Copy, Debug)]
struct Axes {
    forward: DVec3,
    top: DVec3,
    up: DVec3,
    ahead: DVec3,
}

const BEVY_CAMERA: Axes = Axes {
    forward: DVec3::NEG_Z,
    top: DVec3::Y,
    up: DVec3::Y,
    ahead: DVec3::NEG_Z,
};

const ROBOT: Axes = Axes {
    forward: DVec3::X,
    top: DVec3::Z,
    up: DVec3::Z,
    ahead: DVec3::X,
};

/// It looks straight down when it is not rotated.
const BLENDER_CAMERA: Axes = Axes {
    forward: DVec3::NEG_Z,
    top: DVec3::Y,
    up: DVec3::Z,
    ahead: DVec3::Y,
};

/// It points straight up when it is not rotated.
const ROCKET: Axes = Axes {
    forward: DVec3::Y,
    top: DVec3::X,
    up: DVec3::Y,
    ahead: DVec3::NEG_X,
};

/// Its `forward` is `ahead` plus `up`.
const ON_A_SLANT: Axes = Axes {
    forward: DVec3::new(3.0, 1.0, -3.0),
    top: DVec3::new(0.0, 1.0, 5.0),
    up: DVec3::new(1.0, 2.0, -3.0),
    ahead: DVec3::new(2.0, -1.0, 0.0),
};

const ALL_AXES: [Axes; 5] = [BEVY_CAMERA, ROBOT, BLENDER_CAMERA, ROCKET, ON_A_SLANT];

impl Axes {
    fn aim<S: Real>(self) -> Aim<[S; 4]> {
        let [forward, top, up] = [self.forward, self.top, self.up].map(|v| of::<S, 3>(v.into()));
        <[S; 4]>::aim(forward).upright(top, up)
    }

    /// The model's rotation, computed by glam alone.
    fn pose<S: Real>(self, yaw: f64, pitch: f64, roll: f64) -> [S; 4] {
        let frame = |direction: DVec3, top: DVec3| {
            let direction = direction.normalize();
            let top = top.normalize();
            glam::dcamera::model::look_to_quat(direction, top, DVec3::Z, DVec3::Y)
        };
        let level = frame(self.ahead, self.up) * frame(self.forward, self.top).inverse();
        let about = |axis: DVec3, angle: f64| DQuat::from_axis_angle(axis.normalize(), angle);

        let right = self.ahead.cross(self.up);
        let upright = about(self.up, yaw) * about(right, pitch) * level;
        of((upright * about(self.forward, roll)).into())
    }
}

const YAWS: [f64; 5] = [0.0, 0.3, FRAC_PI_2, -2.0, 3.1];

const ROLLS: [f64; 5] = [0.0, 0.4, -FRAC_PI_2, 3.0, PI];

/// Twice the error budget, to allow for the rounding of a pose.
fn allowed_error<S: Real>() -> f64 {
    2.0 * PITCH_OF_ROTATION.limit::<S>() * S::EPSILON
}

#[track_caller]
fn assert_angles<S: Real>(actual: (S, S), (yaw, pitch): (f64, f64), allowed_in_yaw: f64) {
    let difference = actual.0.wide() - yaw;
    let yaw_error = (difference - TAU * (difference / TAU).round()).abs();
    let pitch_error = (actual.1.wide() - pitch).abs();
    assert!(
        yaw_error <= allowed_in_yaw && pitch_error <= allowed_error::<S>(),
        "{actual:?} is not ({yaw}, {pitch})"
    );
}

fn is_within_budget<S: Real>() {
    assert_cases_within_budget::<S>(angles::angles_of, cases_of(&aim_kinds(), 390, 10));
}

fn known_answers<Q: Library>() {
    let vector = vector::<Q>;
    let camera = Q::aim(vector(negated(Z))).upright(vector(Y), vector(Y));
    let angles = |q| <[_; 2]>::from(camera.angles_of(Q::quaternion(of(q)))).map(Q::in_radians);

    let left_and_half_way_up = BEVY_CAMERA.pose(FRAC_PI_2, FRAC_PI_4, 1.0);
    assert_near(angles(left_and_half_way_up), [FRAC_PI_2, FRAC_PI_4], 4.0);

    let left_and_straight_down = [-1.0, 1.0, 1.0, 1.0];
    assert_near(angles(left_and_straight_down), [FRAC_PI_2, -FRAC_PI_2], 2.0);
}

fn the_roll_is_ignored_outside_the_cones<S: Real>() {
    for axes in ALL_AXES {
        let aim = axes.aim::<S>();
        for (yaw, roll) in YAWS
            .into_iter()
            .flat_map(|yaw| ROLLS.map(|roll| (yaw, roll)))
        {
            for pitch in [0.0, 0.7, -1.2, 1.56, -1.56] {
                let angles = aim.angles_of(axes.pose(yaw, pitch, roll));
                assert_angles(angles, (yaw, pitch), allowed_error::<S>() / pitch.cos());
            }
        }
    }
}

fn at_a_pole_the_heading_is_kept_at_any_tolerance<S: Real>() {
    for axes in ALL_AXES {
        for tolerance in [0.0, 1e-3, 0.5] {
            let aim = axes.aim::<S>().tolerance(S::of(tolerance));
            for (yaw, pitch) in YAWS
                .into_iter()
                .flat_map(|yaw| [(yaw, FRAC_PI_2), (yaw, -FRAC_PI_2)])
            {
                let by_glam = axes.pose(yaw, pitch, 0.0);
                let by_the_aim = aim.at_angles(S::of(yaw), S::of(pitch));
                for rotation in [by_glam, by_the_aim] {
                    assert_angles(aim.angles_of(rotation), (yaw, pitch), allowed_error::<S>());
                }
            }
        }
    }
}

/// When the model looks up, a roll about its forward axis is a rotation about `up`, so it adds to
/// the yaw. When the model looks down, the roll subtracts from the yaw.
fn the_roll_counts_as_yaw_just_inside_a_cone_and_not_just_outside<S: Real>() {
    let yaw = 0.3;
    let roll = 1.0;
    let least_radius = MIN_CONE_RADIUS.limit::<S>();
    // Each row has a tolerance, an angle from the pole that is inside its cone, and one that is
    // outside.
    let cones = [
        (1e-3, 0.99e-3, 1.01e-3),
        (0.5, 0.495, 0.505),
        (0.0, 0.7 * least_radius, 1.5 * least_radius),
    ];
    for axes in ALL_AXES {
        for (tolerance, inside, outside) in cones {
            let aim = axes.aim::<S>().tolerance(S::of(tolerance));
            for pole in [1.0, -1.0] {
                let pitch = pole * (FRAC_PI_2 - inside);
                let angles = aim.angles_of(axes.pose(yaw, pitch, roll));
                assert_angles(angles, (yaw + pole * roll, pitch), allowed_error::<S>());

                let pitch = pole * (FRAC_PI_2 - outside);
                let angles = aim.angles_of(axes.pose(yaw, pitch, roll));
                let allowed_in_yaw = (allowed_error::<S>() / outside).min(0.25 * roll);
                assert_angles(angles, (yaw, pitch), allowed_in_yaw);
            }
        }
    }
}

fn in_a_cone_at_angles_gives_the_rotation_back_within_twice_the_tolerance<S: Real>() {
    for axes in ALL_AXES {
        for tolerance in [1e-3, 0.3] {
            let aim = axes.aim::<S>().tolerance(S::of(tolerance));
            for roll in ROLLS {
                let rotation = axes.pose(2.0, 0.98 * tolerance - FRAC_PI_2, roll);
                let (yaw, pitch) = aim.angles_of(rotation);
                assert!(apart(aim.at_angles(yaw, pitch), rotation) <= 2.0 * tolerance);
            }
        }
    }
}

fn sign_and_length_do_not_change_the_result<S: Real>() {
    let mut generator = Generator::new(391);
    let (lowest, highest) = S::EXPONENTS;
    for axes in ALL_AXES {
        let aim = axes.aim::<S>();
        let angles = |q: [f64; 4]| bits(<[S; 2]>::from(aim.angles_of(of(q))));
        for _ in 0..100 {
            // Small whole numbers are exact at any scale, and often give a pole or a half turn.
            let q = [(); 4].map(|()| f64::from(generator.integer(-2, 2)));
            assert_eq!(angles(negated(q)), angles(q), "{q:?}");
            for exponent in (lowest..highest - 1).step_by(23).chain([highest - 1]) {
                let resized = q.map(|x| shifted(x, exponent));
                assert_eq!(angles(resized), angles(q), "{resized:?}");
            }
        }
    }
}

fn a_half_turn_has_a_yaw_of_plus_pi<S: Real>() {
    for half_turn in [[0.0, 1.0, 0.0, 0.0], [0.0, -1.0, 0.0, 0.0]] {
        let angles = BEVY_CAMERA.aim::<S>().angles_of(of(half_turn));
        assert_eq!(angles, (S::of(PI), S::of(0.0)));
    }
}

fn bad_input_gives_the_documented_result<S: Real>() {
    for bad in without_direction::<S, 4>() {
        assert_angles(BEVY_CAMERA.aim().angles_of(bad), (0.0, 0.0), 0.0);
        let straight_down = BLENDER_CAMERA.aim().angles_of(bad);
        assert_angles(straight_down, (0.0, -FRAC_PI_2), allowed_error::<S>());
    }

    let rotation = BEVY_CAMERA.pose::<S>(2.0, 0.5, 1.0);
    for bad in without_direction::<S, 3>() {
        let no_forward = <[S; 4]>::aim(bad).upright(of(Y), of(Y));
        assert_eq!(no_forward.angles_of(rotation), (S::of(0.0), S::of(0.0)));

        let not_upright = BEVY_CAMERA.aim::<S>().upright(of(X), bad);
        assert_angles(
            not_upright.angles_of(rotation),
            (2.0, 0.5),
            allowed_error::<S>(),
        );
    }
}

fn y_up_camera() -> Aim<DQuat> {
    DQuat::aim(DVec3::NEG_Z).upright(DVec3::Y, DVec3::Y)
}

#[test]
fn a_pitch_past_the_vertical_is_reflected_but_twist_angle_recovers_it() {
    let (yaw, pitch) = (0.7, -91_f64.to_radians());
    let gimbal = DQuat::from_rotation_y(yaw) * DQuat::from_rotation_x(pitch);

    let (found_yaw, found_pitch) = y_up_camera().angles_of(gimbal);
    assert!((found_yaw - (yaw - PI)).abs() < 1e-12);
    assert!((found_pitch.to_degrees() + 89.0).abs() < 1e-12);

    assert!((gimbal.twist_angle(DVec3::Y) - yaw).abs() < 1e-12);
    assert!((gimbal.twist_angle(DVec3::X) - pitch).abs() < 1e-12);
}

#[test]
fn in_the_local_frame_on_a_globe_the_yaw_is_the_negative_of_the_bearing() {
    let pole = DVec3::Z;
    let bearing = 2.0_f64;
    for normal in [[1.0, 0.0, 0.0], [-1.0, 2.0, 3.0], [0.1, -0.2, -5.0]] {
        let normal = DVec3::from(normal).normalize();
        let east = pole.cross(normal).normalize();
        let north = normal.cross(east);
        let course = north * bearing.cos() + east * bearing.sin();
        let vehicle = DQuat::from_mat3(&glam::DMat3::from_cols(
            course.cross(normal),
            normal,
            -course,
        ));

        let frame = DQuat::align_axes((DVec3::Y, normal), (DVec3::NEG_Z, pole));
        let (yaw, pitch) = y_up_camera().angles_of(frame.inverse() * vehicle);
        assert!((yaw + bearing).abs() < 1e-12 && pitch.abs() < 1e-12);
    }
}
