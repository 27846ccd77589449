use rotation_arc::ScreenBall;

pub const BALL: ScreenBall<f32> = ScreenBall {
    center: [400.0, 300.0],
    radius: 300.0,
};
const NOWHERE: [f32; 2] = [f32::NAN; 2];

/// The pointer in that frame, as it goes round a circle of that radius in that many frames.
fn on_a_circle(frame: usize, radius: f32, frames_a_lap: usize) -> [f32; 2] {
    let fraction = (frame % frames_a_lap) as f32 / frames_a_lap as f32;
    let (sin, cos) = (fraction * std::f32::consts::TAU).sin_cos();
    [400.0 + radius * cos, 300.0 + radius * sin]
}

mod spin {
    use super::{BALL, NOWHERE};
    use crate::apart;
    recipe!("Spin an object");

    #[test]
    fn a_drag_down_turns_about_the_screen_s_x_if_the_ball_is_on_the_object() {
        let object = [300.0, 450.0];
        let window = Viewport {
            width: 1600.0,
            height: 900.0,
        }
        .ball();
        let axis_with = |ball| {
            let press = Press {
                ball,
                pointer: object,
                rotation: Quat::IDENTITY,
            };
            dragged(&press, Quat::IDENTITY, [300.0, 550.0])
                .rotation_axis()
                .unwrap()
        };
        let on_the_object = ScreenBall {
            center: object,
            ..window
        };
        assert!(axis_with(on_the_object).x > 0.999);
        assert!(axis_with(window).x < 0.5);
    }

    #[test]
    fn a_loop_leaves_no_twist_as_it_would_in_steps() {
        let camera = Quat::from_rotation_y(1.0);
        let leg = |rotation, pointer, end| {
            let press = Press {
                ball: BALL,
                pointer,
                rotation,
            };
            dragged(&press, camera, end)
        };
        let path = [[50.0, 300.0], [700.0, 300.0], [500.0, 500.0], [50.0, 300.0]];

        let start = Quat::from_rotation_x(0.4);
        assert!(apart(leg(start, path[0], path[3]), start) < 1e-6);
        assert!(apart(leg(start, path[0], NOWHERE), start) < 1e-6);

        let in_steps = path
            .windows(2)
            .fold(start, |rotation, ends| leg(rotation, ends[0], ends[1]));
        assert!(apart(in_steps, start) > 0.1);
    }
}

mod grab {
    recipe!("Grab a point in an orthographic view");

    #[test]
    fn outside_the_ball_it_rolls_and_with_no_ball_it_rests() {
        let outside = grab(Vec2::ZERO, 2.0, 50.0, Vec2::X * 500.0, Vec2::NEG_Y * 900.0);
        assert!((outside * Vec3::X).abs_diff_eq(Vec3::Y, 1e-6));
        for zoom in [0.0, f32::NAN] {
            assert_eq!(
                grab(Vec2::ZERO, 2.0, zoom, Vec2::X, Vec2::Y),
                Quat::IDENTITY
            );
        }
    }
}

mod turntable {
    use super::{BALL, NOWHERE, on_a_circle};
    use crate::apart;
    recipe!("A turntable that may be upside down");

    #[test]
    fn steps_add_up_only_if_each_takes_its_own_up() {
        let start = Quat::from_rotation_x(0.4);
        let after_a_circle = |up_of: &dyn Fn(Quat) -> Vec3| {
            (0..60).fold(start, |rotation, frame| {
                let [from, to] = [frame, frame + 1].map(|frame| on_a_circle(frame, 150.0, 60));
                let up = up_of(rotation).into();
                Quat::screen_drag(DragStyle::Turntable { up }, BALL, from, to) * rotation
            })
        };
        assert!(apart(after_a_circle(&|rotation| rotation * Vec3::Y), start) < 1e-5);
        assert!(apart(after_a_circle(&|_| start * Vec3::Y), start) > 0.5);
    }

    #[test]
    fn the_near_side_follows_the_pointer_at_every_pitch() {
        for pitch in [0.0, 1.5, 1.6, 3.1, -1.6, -1.5] {
            let start = Quat::from_rotation_x(pitch);
            let near_side = start.inverse() * Vec3::Z;
            assert!(
                (turned(Vec3::Y, start, BALL, [400.0, 300.0], [450.0, 300.0]) * near_side).x > 0.0
            );
            assert!(
                (turned(Vec3::Y, start, BALL, [400.0, 300.0], [400.0, 350.0]) * near_side).y < 0.0
            );
            assert!(apart(turned(Vec3::Y, start, BALL, [400.0, 300.0], NOWHERE), start) < 1e-6);
        }
    }
}

mod orbit {
    use super::{BALL, NOWHERE, on_a_circle};
    use crate::{apart, tilt};
    use support::generate::Generator;
    recipe!("Orbit with a level horizon");

    fn assert_stays_level(frames: usize) {
        let mut generator = Generator::new(222);
        let mut camera = Quat::from_rotation_x(-0.4);
        for _ in 0..frames {
            let [right, down, _] = generator.vector().map(|x| 40.0 * x as f32);
            camera = orbit(camera, Vec3::Y, BALL, [0.0; 2], [right, down]);
            assert!(tilt(camera) < 0.01_f32.to_radians() && (camera * Vec3::Y).y > -1e-5);
        }
    }

    #[test]
    fn it_is_level_and_never_upside_down() {
        assert_stays_level(100_000);
    }

    #[test]
    #[ignore = "long: see docs/development.md"]
    fn it_is_still_level_after_two_million_frames() {
        assert_stays_level(2_000_000);
    }

    /// The same steps come round again and again, so their roundings do not average out.
    #[test]
    #[ignore = "long: see docs/development.md"]
    fn it_is_nearly_level_after_two_million_frames_of_circles() {
        // The worst of 35 circles for each up.
        for (up, radius, frames_a_lap) in [(Vec3::Y, 80.0, 1000), (Vec3::Z, 30.0, 600)] {
            let mut camera = Quat::rotation_arc(Vec3::Y, up) * Quat::from_rotation_x(-0.4);
            for frame in 0..2_000_000 {
                let before = on_a_circle(frame, radius, frames_a_lap);
                let now = on_a_circle(frame + 1, radius, frames_a_lap);
                camera = orbit(camera, up, BALL, before, now);
                assert!((camera * Vec3::X).dot(up).abs() < 0.4_f32.to_radians());
            }
        }
    }

    #[test]
    fn a_roll_looks_larger_toward_a_pole() {
        let roll = |camera: Quat| apart(camera, level(camera, Vec3::Y));
        let rolled = Quat::from_rotation_z(0.3);
        let looking_down = orbit(rolled, Vec3::Y, BALL, [0.0; 2], [0.0, 400.0]);
        assert!(roll(looking_down) > 2.0 * roll(rolled));
    }

    #[test]
    fn it_leaves_a_limit_as_soon_as_the_pointer_turns_back() {
        let at_limit = orbit(Quat::IDENTITY, Vec3::Y, BALL, [0.0; 2], [0.0, 2000.0]);
        let back = orbit(at_limit, Vec3::Y, BALL, [0.0, 2000.0], [0.0, 1970.0]);
        assert!(apart(back, Quat::from_rotation_x(0.1 - FRAC_PI_2)) < 1e-6);
        assert!(apart(orbit(back, Vec3::Y, BALL, [0.0; 2], NOWHERE), back) < 1e-6);
    }

    #[test]
    fn a_rolled_camera_is_levelled_and_one_at_a_pole_keeps_its_heading() {
        let view = Quat::from_rotation_y(2.0) * Quat::from_rotation_x(-0.4);
        for roll in [0.3, 3.0] {
            assert!(apart(level(view * Quat::from_rotation_z(roll), Vec3::Y), view) < 1e-6);
        }
        let down = Quat::from_rotation_y(2.0) * Quat::from_rotation_x(-FRAC_PI_2);
        assert!(apart(level(down, Vec3::Y), down) < 1e-6);
    }

    #[test]
    fn a_picked_point_stays_where_it_is_on_the_screen() {
        let picked = Vec3::new(3.0, 1.0, 0.0);
        let mut camera = Quat::IDENTITY;
        let pivot = Pivot::new(picked, Vec3::new(0.0, 0.0, 10.0), camera);
        for _ in 0..10_000 {
            let seen_at = camera.inverse() * (picked - pivot.eye(camera));
            assert!(seen_at.abs_diff_eq(Vec3::new(3.0, 1.0, -10.0), 2e-5));
            camera = orbit(camera, Vec3::Y, BALL, [0.0; 2], [7.0, 0.1]);
        }
    }
}

/// The advice for the radius of a `Trackball`.
mod trackball {
    use crate::printed::{DRAG, DRAG_SETTINGS, advised};
    use glam::{Quat, Vec3};
    use rotation_arc::{RotationArcExt, Trackball, Viewport};

    const BOUNDING_RADIUS: f32 = 1.0;
    const VIEWPORT: Viewport<f32> = Viewport {
        width: 800.0,
        height: 600.0,
    };

    /// The turn about the screen's y axis, in degrees, for a drag of 100 pixels to the right.
    fn turn(distance: f32, radius: f32) -> f32 {
        let ball = Trackball {
            eye: Vec3::ZERO,
            center: Vec3::NEG_Z * distance,
            radius,
        };
        let ray = |pointer| VIEWPORT.ray(pointer, 45_f32.to_radians()).into();
        let rotation = Quat::trackball(ball, ray([400.0, 300.0]), ray([500.0, 300.0]));
        rotation.twist_angle(Vec3::Y).to_degrees()
    }

    /// The second ray is α = 7.86° from the first. By the law of sines, the object turns by
    /// asin(sin α · distance / radius) − α, which is 12.1° for a ratio of 2.5. A ray that misses
    /// the sphere turns it by less than 90°.
    #[test]
    fn it_neither_stalls_nor_reverses_from_far_outside_to_inside_its_object() {
        let bounding = BOUNDING_RADIUS;
        for distance in [1000.0, 20.0, 5.0, 2.5, 1.2, 1.01, 1.0, 0.99, 0.5, 1e-3] {
            let radius = advised!([DRAG, DRAG_SETTINGS], bounding.min(0.4 * distance));
            let degrees = turn(distance, radius);
            assert!((12.1..90.0).contains(&degrees), "{degrees}° at {distance}");
        }
    }

    #[test]
    fn the_bounding_sphere_alone_stalls_and_then_reverses() {
        assert!(turn(1.01, BOUNDING_RADIUS) < 0.1);
        assert!(turn(0.99, BOUNDING_RADIUS) < -15.0);
    }
}
