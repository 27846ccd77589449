//! Use cases in which a model must stay upright: a walker, a vehicle and a sprite. A sprite's local
//! up axis points out of the screen.

use super::consts::PI;
use super::directions::{UPS, full_turn, headings, level_axes, with_rounding_error};
use super::errors::*;
use super::libraries::{ARCS, cgmath_arc, cgmath_with_fallback, glam_arc, nalgebra_arc};
use super::{Quat, Scalar, Vec3};
use rotation_arc::RotationArcExt;

/// A model that faces `forward`, and whose local up axis is the world's `up`.
#[derive(Clone, Copy)]
pub struct Model {
    pub forward: Vec3,
    pub up: Vec3,
}

impl Model {
    /// One model for each level axis, which is its forward axis.
    pub fn all(up: Vec3) -> impl Iterator<Item = Self> {
        level_axes(up).map(move |forward| Self { forward, up })
    }

    /// The angular error of the model's side axis, which should be level and perpendicular to
    /// `heading`.
    pub fn bank(self, rotation: Quat, heading: Vec3) -> f64 {
        let side = self.up.cross(self.forward);
        angular_error(rotation, side, self.up.cross(heading))
    }

    pub fn errors(self, rotation: Quat, heading: Vec3) -> Errors {
        Errors {
            direction: angular_error(rotation, self.forward, heading),
            roll: self.bank(rotation, heading),
        }
    }

    /// `turn` takes `forward` and a heading.
    fn turning(self, turn: impl Fn(Vec3, Vec3) -> Quat) -> Vec<Frame> {
        judge(&headings(self.forward, self.up), |heading| {
            self.errors(turn(self.forward, heading), heading)
        })
    }
}

#[test]
fn aim_at_keeps_a_walker_upright_with_y_up() {
    for walker in Model::all(Vec3::Y) {
        let advised = walker.turning(|forward, heading| Quat::aim(forward).at(heading));
        assert_exact_except_for_rounding_in_the_roll(&advised);
        for arc in ARCS {
            assert_only_mostly_right(&walker.turning(arc));
        }

        let theirs = walker.turning(glam_arc);
        let unit_arc = |forward, heading: Vec3| {
            Quat::rotation_arc_unit(forward, heading.normalize_or(forward))
        };
        assert_worse(&theirs, &walker.turning(Quat::rotation_arc));
        assert_worse(&theirs, &walker.turning(unit_arc));
    }
}

#[test]
fn aim_at_turns_a_walker_back_despite_rounding_error_in_its_height() {
    let forward = Vec3::Z;
    let up = Vec3::Y;
    let walker = Model { forward, up };
    let back = Vec3::new(0.0, Scalar::EPSILON, -1.0);

    for arc in [glam_arc, cgmath_arc] {
        assert!(walker.errors(arc(forward, back), back).is_roughly_right());
    }
    assert!(walker.errors(Quat::aim(forward).at(back), back).is_exact());
    assert!(points(Quat::rotation_arc(forward, back), up, -up));
    assert!(points(Quat::rotation_arc_unit(forward, back), up, -up));
}

#[test]
fn a_vehicle_stays_upright_in_any_world() {
    for vehicle in UPS.into_iter().flat_map(Model::all) {
        let Model { forward, up } = vehicle;
        let aim = Quat::aim(forward).upright(up, up);
        assert_exact(&vehicle.turning(|_, heading| aim.at(heading)));
        for arc in ARCS {
            assert_only_mostly_right(&vehicle.turning(arc));
        }
    }
}

#[test]
fn a_vehicle_does_not_bank_on_a_slope() {
    for vehicle in UPS.into_iter().flat_map(Model::all) {
        let Model { forward, up } = vehicle;
        let on_slopes = |level: Vec3| [-0.5, 0.1].map(|slope| level + up * slope);
        let courses: Vec<Vec3> = full_turn(forward, up).flat_map(on_slopes).collect();

        let aim = Quat::aim(forward).upright(up, up);
        assert_exact(&judge(&courses, |course| {
            vehicle.errors(aim.at(course), course)
        }));

        let is_right = |arc: fn(Vec3, Vec3) -> Quat, course: Vec3| {
            let errors = vehicle.errors(arc(forward, course), course);
            errors.is_roughly_right()
        };
        for arc in ARCS {
            let straight_ahead = on_slopes(forward);
            let to_the_side = on_slopes(up.cross(forward));
            assert_eq!(straight_ahead.map(|d| is_right(arc, d)), [true; 2]);
            assert_eq!(to_the_side.map(|d| is_right(arc, d)), [false; 2]);
        }
    }
}

#[test]
fn upright_and_rotation_arc_with_fallback_make_a_level_half_turn_with_z_up() {
    let up = Vec3::Z;
    let forwards: Vec<Vec3> = full_turn(Vec3::X, up).chain(level_axes(up)).collect();
    let half_turn = |turn: &dyn Fn(Vec3, Vec3) -> Quat| {
        judge(&forwards, |forward| {
            Model { forward, up }.errors(turn(forward, -forward), -forward)
        })
    };

    assert_exact(&half_turn(&|from, to| {
        Quat::aim(from).upright(up, up).at(to)
    }));
    assert_exact(&half_turn(&|from, to| {
        Quat::rotation_arc_with_fallback(from, to, up)
    }));

    for arc in [glam_arc, cgmath_arc] {
        let theirs = half_turn(&arc);
        assert_worse(&theirs, &half_turn(&Quat::rotation_arc));
        assert_worse(&theirs, &half_turn(&|from, to| Quat::aim(from).at(to)));
    }
}

#[test]
fn rotation_arc_about_never_mirrors_a_sprite() {
    let glam_2d = |from: Vec3, to: Vec3| {
        Quat::from_rotation_arc_2d(from.truncate(), to.truncate().normalize_or_zero())
    };
    for sprite in Model::all(Vec3::Z) {
        assert_exact(&sprite.turning(|from, to| Quat::rotation_arc_about(from, to, Vec3::Z)));
        for arc in ARCS.into_iter().chain([glam_2d as _]) {
            assert_only_mostly_right(&sprite.turning(arc));
        }
    }
}

#[test]
fn rotation_arc_about_turns_a_sprite_from_y_to_straight_down() {
    let forward = Vec3::Y;
    let face = Vec3::Z;
    let sprite = Model { forward, up: face };
    let is_mirrored = |rotation: Quat| points(rotation, face, -face);

    for down in [Vec3::NEG_Y, Vec3::new(0.01, -300.0, 0.0)] {
        let theirs = glam_arc(forward, down);
        let advised = Quat::rotation_arc_about(forward, down, face);
        assert!(sprite.errors(theirs, down).is_roughly_right());
        assert!(sprite.errors(advised, down).is_exact());
        assert!(is_mirrored(Quat::aim(forward).at(down)));
    }
    assert!(is_mirrored(Quat::rotation_arc(forward, Vec3::NEG_Y)));
}

/// A program that replaces nalgebra's `None` with a half turn, or that gives cgmath a fallback
/// axis, uses that axis as an up vector. Both libraries use the axis much further from opposite
/// than `rotation_arc_with_fallback` does.
#[test]
fn upright_and_rotation_arc_with_fallback_keep_the_axis_that_the_program_chose() {
    for model in [Vec3::X, Vec3::Y, Vec3::Z].into_iter().flat_map(Model::all) {
        let Model { forward, up: axis } = model;
        let by_nalgebra = |from, to| {
            let arc = nalgebra_arc(from, to);
            let half_turn = Quat::from_axis_angle(axis, PI);
            if arc.is_nan() { half_turn } else { arc }
        };
        let by_cgmath = |from, to| cgmath_with_fallback(from, to, axis);
        let by_fallback = |from, to| Quat::rotation_arc_with_fallback(from, to, axis);
        let by_aim = |from, to| Quat::aim(from).upright(axis, axis).at(to);

        let opposites: Vec<Vec3> = with_rounding_error(-forward).collect();
        let half_turn = |turn: &dyn Fn(Vec3, Vec3) -> Quat| {
            judge(&opposites, |to| model.errors(turn(forward, to), to))
        };
        assert_roughly_right(&half_turn(&by_nalgebra));
        assert_roughly_right(&half_turn(&by_cgmath));
        assert_exact(&half_turn(&by_fallback));

        assert_exact(&model.turning(by_aim));
        for theirs in [model.turning(by_nalgebra), model.turning(by_cgmath)] {
            assert_worse(&theirs, &model.turning(by_fallback));
            assert_worse(&theirs, &model.turning(Quat::rotation_arc));
        }
    }
}
