//! View matrices, checked by their effect. Each must be rigid, put the target straight ahead, and
//! map points to the same positions as the library's own matrix does.

use super::camera::camera;
use super::consts::FRAC_PI_2;
use super::directions::{AXES, UPS, all_round, random_directions};
use super::errors::*;
use super::view_matrix_calls::{LIBRARIES, Library, LookAt};
use super::{Quat, Scalar, Vec3};
use glam::{DMat3, DMat4, DVec3};
use rotation_arc::RotationArcExt;
use support::Real;

/// The error allowed in a view matrix. The library builds the matrix in the scalar's own precision,
/// so most of this is the library's rounding error.
const ROUNDING: f64 = 12.0 * EPSILON;

/// One target is near the origin, and the other is 1e5 from it.
const TARGETS: [Vec3; 2] = [Vec3::new(1.0, 2.0, -3.0), Vec3::new(6e4, 0.0, -8e4)];

/// How far a camera is from its target.
const DISTANCE: Scalar = 30.0;

#[derive(Clone, Copy, Debug)]
struct Shot {
    eye: Vec3,
    target: Vec3,
}

impl Shot {
    /// A shot of each target along each direction that is not zero.
    fn all_along(directions: impl IntoIterator<Item = Vec3>) -> Vec<Self> {
        let of_each_target = |direction: Vec3| {
            TARGETS.map(|target| Self {
                eye: target - direction * DISTANCE,
                target,
            })
        };
        let directions = directions.into_iter().filter(|&d| d != Vec3::ZERO);
        directions.flat_map(of_each_target).collect()
    }

    fn direction(self) -> DVec3 {
        wide(self.target - self.eye).normalize()
    }

    /// The rounding error of a point's position in view space is proportional to this length.
    fn size(self) -> f64 {
        wide(self.eye).length() + wide(self.target - self.eye).length()
    }

    /// How far `view` is from being rigid, with the target straight along `ahead`.
    fn error(self, view: DMat4, ahead: DVec3) -> f64 {
        let direction_error = distance(view.transform_vector3(self.direction()), ahead);

        let target_in_view = ahead * wide(self.target).distance(wide(self.eye));
        let target_error = distance(view.transform_point3(wide(self.target)), target_in_view);
        skew(view)
            .max(direction_error)
            .max(target_error / self.size())
    }

    /// The largest difference between two view matrices, on the axes and on points near the target.
    fn difference(self, a: DMat4, b: DMat4) -> f64 {
        let along = |axis: DVec3| {
            let turn = distance(a.transform_vector3(axis), b.transform_vector3(axis));
            let point = wide(self.target) + axis;
            let shift = distance(a.transform_point3(point), b.transform_point3(point));
            turn.max(shift / self.size())
        };
        DVec3::AXES.map(along).into_iter().fold(0.0, f64::max)
    }
}

/// How far the axes of a view matrix are from being right-handed and orthonormal.
fn skew(view: DMat4) -> f64 {
    let DMat3 {
        x_axis: x,
        y_axis: y,
        z_axis: z,
    } = DMat3::from_mat4(view);
    let errors = [(x, y, z), (y, z, x), (z, x, y)].map(|(a, b, c)| distance(a.cross(b), c));
    errors.into_iter().fold(0.0, f64::max)
}

/// One of a library's functions.
#[derive(Clone, Copy)]
struct Call {
    library: &'static Library,
    look_at: LookAt,
    is_right_handed: bool,
}

impl Call {
    fn all() -> impl Iterator<Item = Self> {
        let of_library = |library: &'static Library| {
            let right_handed = library.right_handed.iter().map(|&look_at| (look_at, true));
            let left_handed = library.left_handed.iter().map(|&look_at| (look_at, false));
            let call = move |(look_at, is_right_handed)| Self {
                library,
                look_at,
                is_right_handed,
            };
            right_handed.chain(left_handed).map(call)
        };
        LIBRARIES.iter().flat_map(of_library)
    }

    fn theirs(self, Shot { eye, target }: Shot, up: Vec3) -> DMat4 {
        (self.look_at)(eye, target, up)
    }

    fn advised(self, Shot { eye, target }: Shot, up: Vec3) -> DMat4 {
        let screen_up = if self.is_right_handed {
            (self.library.screen_up)(eye - target, up)
        } else {
            (self.library.screen_up)(target - eye, up)
        };
        (self.look_at)(eye, target, screen_up)
    }

    fn error(self, shot: Shot, view: DMat4) -> f64 {
        let ahead = if self.is_right_handed {
            DVec3::NEG_Z
        } else {
            DVec3::Z
        };
        shot.error(view, ahead)
    }

    #[track_caller]
    fn assert_advice_is_right(self, shot: Shot, up: Vec3) {
        let error = self.error(shot, self.advised(shot, up));
        let name = self.library.name;
        assert!(error <= ROUNDING, "{name}, {shot:?}, {up}: {error}");
    }
}

fn slanted_up() -> Vec3 {
    Vec3::new(1.0, 5.0, 7.0).normalize()
}

#[test]
fn look_at_makes_any_view_matrix_right_and_changes_none_that_worked() {
    let shots = Shot::all_along(all_round());
    for up in UPS.into_iter().chain([slanted_up()]) {
        for call in Call::all() {
            for &shot in &shots {
                call.assert_advice_is_right(shot, up);

                // Near a slanted `up`, the error of the library's own roll is its rounding error
                // divided by the sine.
                let sine = shot.direction().cross(wide(up)).length();
                let growth = if UPS.contains(&up) { 1.0 } else { 1.0 / sine };
                if sine > 0.0 {
                    let change = shot.difference(call.theirs(shot, up), call.advised(shot, up));
                    assert!(change <= ROUNDING * growth, "{shot:?}, {up}: {change}");
                }
            }
        }
    }
}

#[test]
fn look_at_prevents_nan_when_looking_straight_down() {
    let over_a_point = Shot {
        eye: Vec3::new(100.0, 30.0, 100.0),
        target: Vec3::new(100.0, 0.0, 100.0),
    };
    let mut shots = Shot::all_along([Vec3::NEG_Y]);
    shots.push(over_a_point);

    for call in Call::all() {
        for &shot in &shots {
            assert!(call.theirs(shot, Vec3::Y).is_nan());
            call.assert_advice_is_right(shot, Vec3::Y);

            let x_in_view = call.advised(shot, Vec3::Y).transform_vector3(DVec3::X);
            assert!(
                distance(x_in_view, DVec3::X) <= ROUNDING,
                "X is to the right"
            );
        }
    }
}

#[test]
fn look_at_prevents_skew_when_looking_along_a_slanted_up() {
    for call in Call::all() {
        let mut silently_wrong = 0;
        for up in random_directions().into_iter().chain([slanted_up()]) {
            let from_the_origin = Shot {
                eye: Vec3::ZERO,
                target: -up * DISTANCE,
            };
            let theirs = call.theirs(from_the_origin, up);
            if !theirs.is_nan() && call.error(from_the_origin, theirs) > 0.01 {
                silently_wrong += 1;
            }

            call.assert_advice_is_right(from_the_origin, up);
            for shot in Shot::all_along([up, -up]) {
                call.assert_advice_is_right(shot, up);
            }
        }
        let ups = random_directions().len();
        assert!(2 * silently_wrong > ups, "{}", call.library.name);
    }
}

/// A camera glides along a slanted floor, and looks straight down at it.
#[test]
fn within_rounding_error_of_up_only_an_explicit_screen_up_holds_the_roll() {
    let up = slanted_up();
    let north = up.cross(Vec3::X).normalize();
    let shot_at = |frame: u8| {
        let target = north * Scalar::from(frame);
        let eye = target + up * DISTANCE;
        Shot { eye, target }
    };

    for call in Call::all() {
        let worst_roll = |up: Vec3| {
            let roll = |shot: Shot| {
                let north_in_view = call.advised(shot, up).transform_vector3(wide(north));
                distance(north_in_view, DVec3::Y)
            };
            (0..30).map(shot_at).map(roll).fold(0.0, f64::max)
        };
        assert!(worst_roll(up) > 1.0);
        assert!(worst_roll(north) <= ROUNDING);
    }
}

#[test]
fn the_faces_of_a_cube_map_are_unchanged() {
    let ups_of_the_faces = [
        Vec3::NEG_Y,
        Vec3::NEG_Y,
        Vec3::Z,
        Vec3::NEG_Z,
        Vec3::NEG_Y,
        Vec3::NEG_Y,
    ];
    for call in Call::all() {
        for (face, up) in AXES.into_iter().zip(ups_of_the_faces) {
            for shot in Shot::all_along([face]) {
                assert_eq!(call.advised(shot, up), call.theirs(shot, up), "{shot:?}");
            }
        }
    }
}

#[test]
fn a_matrix_from_look_at_matches_the_library_and_is_never_nan() {
    let shots = Shot::all_along(all_round());
    for library in LIBRARIES {
        let view = |Shot { eye, target }: Shot, up: Vec3| {
            (library.from_rotation)(Quat::look_at(eye - target, up), eye)
        };
        let look_at_rh = library.right_handed[0];
        for up in UPS {
            for &shot in &shots {
                let ours = view(shot, up);
                assert!(shot.error(ours, DVec3::NEG_Z) <= ROUNDING, "{shot:?}");

                let theirs = look_at_rh(shot.eye, shot.target, up);
                let is_the_same = shot.difference(theirs, ours) <= ROUNDING;
                assert!(is_the_same || theirs.is_nan(), "{shot:?}");
            }

            for eye in TARGETS {
                assert!(look_at_rh(eye, eye, up).is_nan());
                let unrotated = DMat4::from_translation(-wide(eye));
                assert_eq!(view(Shot { eye, target: eye }, up), unrotated);
            }
        }
    }
}

#[test]
fn a_matrix_from_track_stays_on_a_target_that_passes_overhead() {
    for library in LIBRARIES {
        for (eye, up) in TARGETS.into_iter().zip(UPS) {
            let camera = camera(up);
            let mut rotation = camera.at_angles(0.0, 0.0);
            for frame in -200..=200_i16 {
                let target = eye + up * 100.0 + Vec3::X * Scalar::from(frame);
                rotation = camera.track(rotation, target - eye, 0.05);

                let view = (library.from_rotation)(rotation, eye);
                let error = Shot { eye, target }.error(view, DVec3::NEG_Z);
                assert!(error <= ROUNDING, "{}, {frame}: {error}", library.name);
            }
        }
    }
}

#[test]
fn a_matrix_from_at_angles_keeps_its_heading_down_to_the_vertical() {
    let camera = camera(Vec3::Y);
    for library in LIBRARIES {
        for eye in TARGETS {
            for frame in 0..=360_u16 {
                let yaw = Scalar::from(frame).to_radians();
                let pitch = (-yaw).max(-FRAC_PI_2);
                let view = (library.from_rotation)(camera.at_angles(yaw, pitch), eye);

                let expected = DMat4::from_rotation_x(-pitch.wide())
                    * DMat4::from_rotation_y(-yaw.wide())
                    * DMat4::from_translation(-wide(eye));
                let shot = Shot {
                    eye,
                    target: eye + Vec3::X,
                };
                assert!(shot.difference(view, expected) <= ROUNDING, "{frame}");
            }
        }
    }
}

#[test]
fn a_shadow_matrix_from_rotation_arc_turns_only_as_fast_as_the_sun() {
    let step = Scalar::to_radians(0.05);
    let shining = |frame: i16| {
        let (sin, cos) = ((Scalar::from(frame) + 0.5) * step).sin_cos();
        Vec3::new(0.6 * sin, -cos, 0.8 * sin)
    };
    // At this distance, the rounding error of the eye's position hardly changes the viewing
    // direction.
    let sun_distance = 1e5;

    for call in Call::all() {
        for target in TARGETS {
            let largest_turn = |screen_up: fn(Vec3) -> Vec3| {
                let view_in = |frame: i16| {
                    let eye = target - shining(frame) * sun_distance;
                    let shot = Shot { eye, target };
                    (shot, call.theirs(shot, screen_up(shining(frame))))
                };
                let frames: Vec<(Shot, DMat4)> = (-200..200).map(view_in).collect();
                let mut largest = 0.0_f64;
                for (&(_, before), &(shot, view)) in frames.iter().zip(&frames[1..]) {
                    assert!(call.error(shot, view) <= ROUNDING);
                    largest = largest.max(shot.difference(before, view));
                }
                largest
            };

            let advised = |d| Quat::rotation_arc(Vec3::NEG_Y, d) * Vec3::NEG_Z;
            assert!(largest_turn(advised) <= step.wide() + ROUNDING);
            // A half turn moves a unit vector by 2.
            assert!(largest_turn(|_| Vec3::Y) > 1.9);
        }
    }
}
