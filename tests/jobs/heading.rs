//! Jobs in which a model must keep its top up: a walker, a vehicle, and a sprite, whose top is its
//! face.

use crate::directions::{UPS, headings, lap, level_axes, with_noise};
use crate::libraries::{ARCS, cgmath_arc, cgmath_with_fallback, glam_arc, nalgebra_arc};
use crate::verdict::*;
use glam::{Quat, Vec3};
use rotation_arc::RotationArcExt;
use std::f32::consts::PI;

/// A model that faces `forward`, and whose top is the world's `up`.
#[derive(Clone, Copy)]
pub struct Model {
    pub forward: Vec3,
    pub up: Vec3,
}

impl Model {
    /// One that faces along each level axis.
    pub fn all(up: Vec3) -> impl Iterator<Item = Self> {
        level_axes(up).map(move |forward| Self { forward, up })
    }

    pub fn is_upright(self, rotation: Quat) -> bool {
        points(rotation, self.up, self.up)
    }

    fn heads(self, rotation: Quat, heading: Vec3) -> bool {
        points(rotation, self.forward, heading) && self.is_upright(rotation)
    }

    /// `turn` takes `forward` and a heading.
    fn turning(self, turn: impl Fn(Vec3, Vec3) -> Quat) -> Vec<Verdict> {
        judge(&headings(self.forward, self.up), |heading| {
            self.heads(turn(self.forward, heading), heading)
        })
    }
}

#[test]
fn a_walker_stays_upright_with_y_up() {
    for walker in Model::all(Vec3::Y) {
        let advised = walker.turning(|forward, heading| Quat::aim(forward).at(heading));
        assert_always_right(&advised);
        for arc in ARCS {
            assert_never_worse(&walker.turning(arc), &advised);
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
fn a_walker_that_heads_back_with_noise_in_its_height() {
    let (forward, up) = (Vec3::Z, Vec3::Y);
    let walker = Model { forward, up };
    let back = Vec3::new(0.0, 1e-7, -1.0);

    assert!(walker.heads(glam_arc(forward, back), back));
    assert!(walker.heads(cgmath_arc(forward, back), back));
    assert!(walker.heads(Quat::aim(forward).at(back), back));
    assert!(points(Quat::rotation_arc(forward, back), up, -up));
    assert!(points(Quat::rotation_arc_unit(forward, back), up, -up));
}

#[test]
fn a_vehicle_stays_upright_in_any_world() {
    for vehicle in UPS.into_iter().flat_map(Model::all) {
        let Model { forward, up } = vehicle;
        let aim = Quat::aim(forward).upright(up, up);
        let advised = vehicle.turning(|_, heading| aim.at(heading));
        assert_always_right(&advised);
        for arc in ARCS {
            assert_never_worse(&vehicle.turning(arc), &advised);
        }
    }
}

/// The arcs bank on a slope, so they are right only straight ahead.
#[test]
fn a_vehicle_does_not_bank_on_a_slope() {
    for Model { forward, up } in UPS.into_iter().flat_map(Model::all) {
        let side = up.cross(forward);
        let on_slopes = |level: Vec3| [-0.5, 0.1].map(|slope| level + up * slope);
        let courses: Vec<Vec3> = lap(forward, up).flat_map(on_slopes).collect();
        let driving = |turn: &dyn Fn(Vec3) -> Quat| {
            judge(&courses, |course| {
                let rotation = turn(course);
                points(rotation, forward, course) && points(rotation, side, up.cross(course))
            })
        };

        let aim = Quat::aim(forward).upright(up, up);
        let advised = driving(&|course| aim.at(course));
        assert_always_right(&advised);
        for arc in ARCS {
            assert_never_worse(&driving(&|course| arc(forward, course)), &advised);
        }
    }
}

#[test]
fn an_about_face_with_z_up_stays_upright_from_any_heading() {
    let up = Vec3::Z;
    let forwards: Vec<Vec3> = lap(Vec3::X, up).chain(level_axes(up)).collect();
    let about_face = |turn: &dyn Fn(Vec3, Vec3) -> Quat| {
        judge(&forwards, |forward| {
            Model { forward, up }.heads(turn(forward, -forward), -forward)
        })
    };

    let by_aim = about_face(&|from, to| Quat::aim(from).upright(up, up).at(to));
    let by_fallback = about_face(&|from, to| Quat::rotation_arc_with_fallback(from, to, up));
    assert_always_right(&by_aim);
    assert_always_right(&by_fallback);

    for arc in [glam_arc, cgmath_arc] {
        let theirs = about_face(&arc);
        assert_never_worse(&theirs, &by_aim);
        assert_worse(&theirs, &about_face(&Quat::rotation_arc));
        assert_worse(&theirs, &about_face(&|from, to| Quat::aim(from).at(to)));
    }
}

#[test]
fn a_sprite_is_never_mirrored() {
    let glam_2d = |from: Vec3, to: Vec3| {
        Quat::from_rotation_arc_2d(from.truncate(), to.truncate().normalize_or_zero())
    };
    for sprite in Model::all(Vec3::Z) {
        let advised = sprite.turning(|from, to| Quat::rotation_arc_about(from, to, Vec3::Z));
        assert_always_right(&advised);
        for arc in ARCS.into_iter().chain([glam_2d as _]) {
            assert_never_worse(&sprite.turning(arc), &advised);
        }
    }
}

#[test]
fn a_sprite_that_points_along_y_and_heads_down() {
    let (forward, face) = (Vec3::Y, Vec3::Z);
    let sprite = Model { forward, up: face };
    let is_mirrored = |rotation: Quat| points(rotation, face, -face);

    for down in [Vec3::NEG_Y, Vec3::new(0.01, -300.0, 0.0)] {
        assert!(sprite.heads(glam_arc(forward, down), down));
        assert!(sprite.heads(Quat::rotation_arc_about(forward, down, face), down));
        assert!(is_mirrored(Quat::aim(forward).at(down)));
    }
    assert!(is_mirrored(Quat::rotation_arc(forward, Vec3::NEG_Y)));
}

/// A program that answers nalgebra's `None` with a half turn, or gives cgmath a fallback, has
/// chosen that axis as an up. Both libraries take it for far noisier input than our fallback does.
#[test]
fn a_half_turn_keeps_the_axis_that_the_program_chose() {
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

        for opposite in with_noise(-forward) {
            assert!(model.heads(by_nalgebra(forward, opposite), opposite));
            assert!(model.heads(by_cgmath(forward, opposite), opposite));
            assert!(model.heads(by_fallback(forward, opposite), opposite));
        }
        for theirs in [model.turning(by_nalgebra), model.turning(by_cgmath)] {
            assert_never_worse(&theirs, &model.turning(by_aim));
            assert_worse(&theirs, &model.turning(by_fallback));
            assert_worse(&theirs, &model.turning(Quat::rotation_arc));
        }
    }
}

/// The most that a model may turn in a frame, in radians.
const MAX_TURN: f32 = 0.1;
/// Enough for a half turn, and some at rest.
const FRAMES: usize = 40;

/// `step` takes a rotation and a heading. The model arrives, and is upright all of the way.
fn steering(model: Model, step: impl Fn(Quat, Vec3) -> Quat) -> Vec<Verdict> {
    judge(&headings(model.forward, model.up), |heading| {
        let mut rotation = Quat::IDENTITY;
        let stays_upright = (0..FRAMES).all(|_| {
            rotation = step(rotation, heading);
            model.is_upright(rotation)
        });
        stays_upright && model.heads(rotation, heading)
    })
}

#[test]
fn a_model_is_steered_upright() {
    for model in UPS.into_iter().flat_map(Model::all) {
        let Model { forward, up } = model;
        let aim = Quat::aim(forward).upright(up, up);
        let theirs = steering(model, |q, heading| {
            q.rotate_towards(glam_arc(forward, heading), MAX_TURN)
        });
        let advised = steering(model, |q, heading| q.turn_toward(aim.at(heading), MAX_TURN));
        assert_always_right(&advised);
        assert_never_worse(&theirs, &advised);
    }
}

/// `step` takes a velocity and a heading. The velocity arrives, and is level all of the way.
fn steering_a_velocity(model: Model, step: impl Fn(Vec3, Vec3) -> Vec3) -> Vec<Verdict> {
    let Model { forward, up } = model;
    judge(&headings(forward, up), |heading| {
        let mut velocity = forward;
        let stays_level = (0..FRAMES).all(|_| {
            velocity = step(velocity, heading);
            velocity.dot(up).abs() < UNSEEN
        });
        stays_level && velocity.distance(heading.normalize_or(forward)) < UNSEEN
    })
}

#[test]
fn a_velocity_is_steered_in_its_plane() {
    for model in UPS.into_iter().flat_map(Model::all) {
        // glam panics on a goal of zero.
        let theirs =
            steering_a_velocity(model, |a, b| a.rotate_towards(b.normalize_or(a), MAX_TURN));
        let advised = steering_a_velocity(model, |a, b| {
            let whole_turn = Quat::rotation_arc_about(a, b, model.up);
            Quat::IDENTITY.turn_toward(whole_turn, MAX_TURN) * a
        });
        assert_always_right(&advised);
        assert_never_worse(&theirs, &advised);

        if model.up == Vec3::Z {
            let limited = |a, b| Quat::rotation_arc_limited(a, b, MAX_TURN) * a;
            assert_worse(&theirs, &steering_a_velocity(model, limited));
        }
    }
}
