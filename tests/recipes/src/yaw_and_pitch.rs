mod yaw_only {
    use crate::{APPROACH, DESTINATION, NO_DIRECTION, arriving, assert_points, camera, hovering};
    recipe!("Yaw only");

    #[test]
    fn it_keeps_its_heading_as_it_arrives_under_its_target() {
        let model = camera();
        for height in [0.0, 0.02, 5.0] {
            let target = DESTINATION + Vec3::Y * height;
            let yaw = arriving().fold(f32::NAN, |yaw, position| {
                yaw_toward(&model, yaw, target - position)
            });
            assert_points(model.at_angles(yaw, 0.0) * Vec3::NEG_Z, APPROACH, 0.01);
        }
    }

    #[test]
    fn a_wide_tolerance_keeps_the_yaw_under_a_hovering_or_bad_target() {
        let model = camera().tolerance(0.05);
        for target in hovering(1.0).chain(NO_DIRECTION) {
            assert_eq!(yaw_toward(&model, 2.0, target), 2.0);
        }
    }

    /// It has a yaw of 20° and a bank of 3°, and pitches up past the vertical.
    #[test]
    fn a_headset_s_twist_is_steady_where_its_forward_axis_is_not() {
        let headset = |pitch: u8| {
            Quat::from_rotation_y(20_f32.to_radians())
                * Quat::from_rotation_z(3_f32.to_radians())
                * Quat::from_rotation_x(f32::from(pitch).to_radians())
        };
        for pitch in 0..=95 {
            assert!((headset(pitch).twist_angle(Vec3::Y).to_degrees() - 20.0).abs() < 3.3);
        }
        assert!((headset(90).twist_angle(Vec3::Y).to_degrees() - 20.0).abs() > 2.9);

        let by_forward_axis = |pitch| camera().angles_of(headset(pitch)).0;
        assert!(
            by_forward_axis(85).to_degrees() > 50.0 && by_forward_axis(95).to_degrees() > 160.0
        );
    }

    #[test]
    fn a_compass_bearing_is_the_negative_of_the_yaw() {
        let ned = [Vec3::X, Vec3::Y, Vec3::NEG_Z];
        let enu = [Vec3::Y, Vec3::X, Vec3::Z];
        for [north, east, up] in [ned, enu] {
            let yaw = yaw_toward(&Quat::aim(north).upright(up, up), 0.0, north + east);
            assert!((yaw.to_degrees() + 45.0).abs() < 1e-4);
        }
    }
}

mod heading {
    recipe!("A heading in 2D");

    #[test]
    fn it_keeps_its_angle_as_it_stops_and_for_nan() {
        let sprite = Quat::aim(Vec3::X).upright(Vec3::Z, Vec3::Z);
        let slowing = std::iter::successors(Some(Vec2::new(5.0, 0.5)), |v| Some(v * 0.9));
        let velocities = slowing.take(2000).chain([Vec2::NAN, Vec2::INFINITY]);
        let angle = velocities.fold(0.0, |angle, velocity| heading(&sprite, angle, velocity));
        assert!((angle - 0.1_f32.atan()).abs() < 1e-6);
    }

    #[test]
    fn a_half_turn_stays_in_the_picture() {
        let sprite = Quat::aim(Vec3::X).upright(Vec3::Z, Vec3::Z);
        let left = sprite.at_angles(heading(&sprite, 0.0, Vec2::NEG_X), 0.0);
        assert!((left * Vec3::X).abs_diff_eq(Vec3::NEG_X, 1e-6));
        assert!((left * Vec3::Z).abs_diff_eq(Vec3::Z, 1e-6));
    }
}

mod damping {
    use crate::printed::{YAW_AND_PITCH, advised};
    use crate::{
        APPROACH, DESTINATION, DT, NO_DIRECTION, a_minute, apart, arriving, assert_points, camera,
        circling_below, full_turns, hovering, tilt,
    };
    use glam::EulerRot;
    recipe!("Damping");

    #[test]
    fn it_takes_one_level_path_at_any_frame_rate() {
        let camera = camera();
        let [yaw, pitch] = [150_f32, -60.0].map(f32::to_radians);
        let to_target = Quat::from_euler(EulerRot::YXZ, yaw, pitch, 0.0) * Vec3::NEG_Z;
        for rate in [4_u16, 30, 60, 144, 1000] {
            let mut damped = Damped::new(&camera, Vec3::NEG_Z);
            for frame in 1..=rate {
                let rotation = damped.update(&camera, to_target, 1.0 / f32::from(rate));
                let time = f32::from(frame) / f32::from(rate);
                let fraction = 1.0 - (-time / HALF_LIFE).exp2();
                let expected =
                    Quat::from_euler(EulerRot::YXZ, fraction * yaw, fraction * pitch, 0.0);
                assert!(apart(rotation, expected) < 1e-4 && tilt(rotation) < 1e-6);
            }
        }
    }

    /// At 20 radians a second, the target is over a full turn ahead.
    #[test]
    fn it_never_turns_back() {
        let camera = camera();
        let mut damped = Damped::new(&camera, Vec3::NEG_Z);
        let mut before = Quat::IDENTITY;
        for time in a_minute().skip(1) {
            let to_target = Quat::from_rotation_y(20.0 * time) * Vec3::NEG_Z;
            let rotation = damped.update(&camera, to_target, DT);
            assert!((rotation * before.inverse()).twist_angle(Vec3::Y) > 0.0);
            before = rotation;
        }
    }

    /// The game is paused, and the last target is the one that the camera already faces.
    #[test]
    fn a_reset_keeps_switches_of_target_from_adding_up_to_a_full_turn() {
        let camera = camera();
        let turns_after_the_pause = |resets: bool| {
            let mut damped = Damped::new(&camera, Vec3::NEG_Z);
            for degrees in [120_f32, 240.0, 0.0] {
                if resets {
                    advised!([YAW_AND_PITCH], damped.goal = (damped.yaw, damped.pitch));
                }
                let to_target = Quat::from_rotation_y(degrees.to_radians()) * Vec3::NEG_Z;
                damped.update(&camera, to_target, 0.0);
            }
            let mut rotations = vec![camera.at_angles(damped.yaw, damped.pitch)];
            rotations.extend(a_minute().map(|_| damped.update(&camera, Vec3::NEG_Z, DT)));
            full_turns(&rotations)
        };
        assert!(turns_after_the_pause(true) < 1e-4);
        assert!(turns_after_the_pause(false) > 0.99);
    }

    /// At a full turn in 10 s. The hour goes by in longer frames, and then the target stops.
    #[test]
    fn it_still_arrives_after_an_hour_of_circling() {
        let camera = camera();
        let mut damped = Damped::new(&camera, Vec3::NEG_Z);
        let target_at = |second: u16| Quat::from_rotation_y(f32::from(second % 10) * TAU / 10.0);
        for second in 1..=3603 {
            damped.update(&camera, target_at(second) * Vec3::NEG_Z, 1.0);
        }

        let goal = target_at(3603);
        let frames = (0..2400).map(|_| damped.update(&camera, goal * Vec3::NEG_Z, 1.0 / 240.0));
        assert!(apart(frames.last().unwrap(), goal).to_degrees() < 0.01);
    }

    #[test]
    fn a_wider_tolerance_stops_the_spin_over_a_circling_target() {
        let run = |camera: Aim<Quat>| -> Vec<Quat> {
            let mut damped = Damped::new(&camera, Vec3::NEG_Y);
            let frame = |to_target| damped.update(&camera, to_target, DT);
            circling_below().map(frame).collect()
        };
        assert!(full_turns(&run(camera())) > 18.0);

        let tolerance = 0.01;
        let frames = run(camera().tolerance(tolerance));
        assert!(full_turns(&frames) < 0.01);
        for (rotation, to_target) in frames.into_iter().zip(circling_below()) {
            assert_points(rotation * Vec3::NEG_Z, to_target, 2.0 * tolerance);
        }
    }

    #[test]
    fn it_keeps_its_heading_as_it_arrives_overhead_and_for_bad_input() {
        let camera = camera();
        let mut damped = Damped::new(&camera, APPROACH);
        for to_target in arriving().map(|eye| DESTINATION - eye).chain(NO_DIRECTION) {
            assert_points(
                damped.update(&camera, to_target, DT) * Vec3::NEG_Z,
                APPROACH,
                0.01,
            );
        }
        for dt in [-1.0, f32::NAN] {
            assert_points(
                damped.update(&camera, Vec3::Y, dt) * Vec3::NEG_Z,
                APPROACH,
                0.01,
            );
        }
        let yaw = damped.yaw;
        for to_target in hovering(0.01) {
            damped.update(&camera, to_target, DT);
            assert!((damped.yaw - yaw).abs() < 0.01);
        }
        assert_points(
            damped.update(&camera, Vec3::X, f32::INFINITY) * Vec3::NEG_Z,
            Vec3::X,
            1e-6,
        );
    }
}

mod mouse_look {
    use crate::{apart, camera, tilt};
    use glam::EulerRot;
    use support::generate::Generator;
    recipe!("Mouse look");

    #[test]
    fn it_is_level_and_never_upside_down_for_a_million_frames() {
        let camera = camera();
        let mut generator = Generator::new(220);
        let mut look = MouseLook::new(&camera, Quat::IDENTITY);
        for _ in 0..1_000_000 {
            let [right, down, _] = generator.vector().map(|x| 100.0 * x as f32);
            let rotation = look.update(&camera, Vec2::new(right + 20.0, down));
            assert!(tilt(rotation) < 1e-6 && (rotation * Vec3::Y).y > -1e-6);
        }
        assert!(look.yaw.abs() < TAU);
    }

    #[test]
    fn it_takes_over_any_rotation_and_drops_its_roll() {
        let camera = camera();
        let pitches_and_rolls = [
            (0.4, 0.0),
            (0.4, 3.0),
            (-1.5, 0.3),
            (FRAC_PI_2, 0.0),
            (-FRAC_PI_2, 0.0),
        ];
        for yaw in [0.0, 2.0, -3.0] {
            for (pitch, roll) in pitches_and_rolls {
                let given = Quat::from_euler(EulerRot::YXZ, yaw, pitch, roll);
                let level = Quat::from_euler(EulerRot::YXZ, yaw, pitch, 0.0);
                let mut look = MouseLook::new(&camera, given);
                assert!(apart(look.update(&camera, Vec2::NAN), level) < 1e-5);
            }
        }
        assert_eq!(
            MouseLook::new(&camera, Quat::NAN).update(&camera, Vec2::ZERO),
            Quat::IDENTITY
        );
    }

    /// The largest error after a rotation near the vertical is saved with few decimals, and loaded.
    fn worst_error_after_saving(decimals: i32, loader: Aim<Quat>) -> f32 {
        let scale = 10_f32.powi(decimals);
        let mut worst = 0.0_f32;
        for degrees in (0..360_u16).step_by(7) {
            for step in 0..400_u16 {
                let yaw = f32::from(degrees).to_radians();
                let pitch = FRAC_PI_2 - 2e-4 * f32::from(step);
                let original = Quat::from_euler(EulerRot::YXZ, yaw, pitch, 0.0);
                let saved =
                    Quat::from_array(original.to_array().map(|x| (x * scale).round() / scale));
                let loaded = MouseLook::new(&loader, saved).update(&camera(), Vec2::ZERO);
                worst = worst.max(apart(loaded, original).to_degrees());
            }
        }
        worst
    }

    #[test]
    fn a_wide_tolerance_loads_a_quaternion_that_was_saved_with_few_decimals() {
        assert!(worst_error_after_saving(3, camera()) > 20.0);
        assert!(worst_error_after_saving(3, camera().tolerance(0.05)) < 2.0);
        assert!(worst_error_after_saving(4, camera().tolerance(0.05)) < 0.2);
    }

    #[test]
    fn it_follows_the_mouse_and_leaves_a_limit_at_once() {
        let camera = camera();
        let mut look = MouseLook::new(&camera, Quat::IDENTITY);
        let forward = look.update(&camera, Vec2::new(50.0, 50.0)) * Vec3::NEG_Z;
        assert!(forward.x > 0.0 && forward.y < 0.0);

        look.update(&camera, Vec2::new(0.0, 1e9));
        look.update(&camera, Vec2::new(0.0, -50.0));
        assert!((look.pitch - (0.1 - MAX_PITCH)).abs() < 1e-6);
    }
}

mod head {
    use crate::{DESTINATION, DT, NO_DIRECTION, a_minute, apart, arriving, camera, hovering, tilt};
    recipe!("A head with limits");

    /// Checks the limits and the rate in each frame. Returns how far the yaw has travelled.
    fn run(head: &mut Head, targets: impl IntoIterator<Item = Vec3>) -> f32 {
        let aim = camera().tolerance(0.3);
        let mut travel = 0.0;
        for to_target in targets {
            let before = aim.at_angles(head.yaw, head.pitch);
            let yaw_before = head.yaw;
            let rotation = head.update(&aim, to_target, DT);
            assert!(apart(before, rotation) < TURN_RATE * DT + 1e-6 && tilt(rotation) < 1e-6);
            assert!(head.yaw.abs() <= MAX_YAW + 1e-6 && head.pitch.abs() <= MAX_PITCH + 1e-6);
            travel += (head.yaw - yaw_before).abs();
        }
        travel
    }

    fn at_rest(yaw: f32) -> Head {
        Head {
            yaw,
            pitch: 0.0,
            goal_yaw: yaw,
        }
    }

    #[test]
    fn it_goes_to_the_nearer_limit_from_the_other() {
        for sign in [1.0, -1.0] {
            let mut head = Head::default();
            for (bearing, limit) in [(80_f32, MAX_YAW), (-115.0, -MAX_YAW), (165.0, MAX_YAW)] {
                run(&mut head, [at_bearing(sign * bearing.to_radians()); 60]);
                assert!((head.yaw - sign * limit).abs() < 1e-6, "{bearing}°");
            }
        }
    }

    fn at_bearing(bearing: f32) -> Vec3 {
        Quat::from_rotation_y(bearing) * Vec3::new(0.0, 0.1, -1.0)
    }

    #[test]
    fn it_changes_side_once_as_the_target_walks_round() {
        let mut head = Head::default();
        let travel = run(
            &mut head,
            a_minute().map(|time| at_bearing(time / 60.0 * 2.0 * PI)),
        );
        assert!((travel - 4.0 * MAX_YAW).abs() < 0.01, "{travel}");
        assert!((head.pitch - 0.1_f32.atan()).abs() < 1e-6);
    }

    /// Straight behind, and where it changes side.
    #[test]
    fn it_does_not_dither_for_a_target_that_hovers_behind() {
        for (bearing, most) in [(PI, 1e-6), (PI + HYSTERESIS, 2.0 * MAX_YAW + 1e-4)] {
            let mut head = at_rest(MAX_YAW);
            let targets = a_minute().map(|time| at_bearing(bearing + 0.01 * (40.0 * time).sin()));
            assert!(run(&mut head, targets) <= most);
        }
    }

    #[test]
    fn it_keeps_its_yaw_overhead_and_for_a_target_that_arrives_or_is_bad() {
        let mut head = at_rest(0.5);
        assert_eq!(run(&mut head, hovering(5.0).chain(NO_DIRECTION)), 0.0);

        let to_targets = || arriving().map(|position| DESTINATION - position);
        run(&mut head, to_targets().take(50));
        assert_eq!(run(&mut head, to_targets().skip(50)), 0.0);

        let before = (head.yaw, head.pitch);
        for dt in [-1.0, 0.0, f32::NAN] {
            head.update(&camera(), Vec3::NEG_Z, dt);
            assert_eq!((head.yaw, head.pitch), before);
        }
    }
}

mod steer {
    use crate::{NO_DIRECTION, apart, assert_points};
    use glam::EulerRot;
    use std::f32::consts::PI;
    recipe!("Steer at a limited rate");

    const MAX_TURN: f32 = 0.1;

    fn robot() -> Aim<Quat> {
        Quat::aim(Vec3::X).upright(Vec3::Z, Vec3::Z)
    }

    fn checked_step(body: Quat, course: Vec3) -> Quat {
        let next = steer(&robot(), body, course, MAX_TURN);
        assert!(
            apart(next, body) < MAX_TURN + 1e-5,
            "{body} toward {course}"
        );
        next
    }

    #[test]
    fn it_never_banks_through_half_turns_and_poles() {
        let half_turns = [
            [0.0, 1.0, 1.0],
            [0.0, -1.0, 1.0],
            [1.0, 0.0, 0.0],
            [-2.0, 0.0, 1e-9],
        ];
        let poles = [[0.0, 0.0, 1.0], [1e-7, 0.0, -1.0], [1.0, 1.0, 0.0]];
        let mut body = Quat::IDENTITY;
        for course in half_turns.into_iter().chain(poles).map(Vec3::from) {
            for _ in 0..36 {
                body = checked_step(body, course);
                assert!((body * Vec3::Y).z.abs() < 1e-5 && (body * Vec3::Z).z > -1e-5);
            }
            assert_points(body * Vec3::X, course, 1e-6);
        }
    }

    #[test]
    fn from_upside_down_it_rolls_upright_on_course() {
        for pitch in [0.0, 1.0, -1.5] {
            let mut body = Quat::from_euler(EulerRot::ZYX, 2.0, pitch, PI);
            let course = body * Vec3::X;
            for _ in 0..32 {
                body = checked_step(body, course);
                assert_points(body * Vec3::X, course, 1e-6);
            }
            assert!(apart(body, Quat::from_euler(EulerRot::ZYX, 2.0, pitch, 0.0)) < 1e-5);
        }
    }

    #[test]
    fn a_tiny_limit_holds_for_a_body_that_has_just_passed_the_vertical() {
        let body = Quat::from_xyzw(0.0, -0.707_424_94, 0.0, 0.706_788_5);
        let max_turn = 1e-4;
        assert!(apart(steer(&robot(), body, Vec3::X, max_turn), body) < max_turn + 1e-6);
    }

    #[test]
    fn it_arrives_from_any_start() {
        let mut generator = support::generate::Generator::new(221);
        for _ in 0..100 {
            let [axis, course] = [(); 2].map(|()| Vec3::from(generator.vector().map(|x| x as f32)));
            let start = Quat::from_scaled_axis(axis * 3.0);
            let body = (0..80).fold(start, |body, _| checked_step(body, course));
            assert!(apart(body, robot().at(course)) < 1e-5);
        }
    }

    #[test]
    fn it_holds_its_course_as_that_decays_and_for_bad_input() {
        let first = Vec3::new(5.0, 0.5, 0.0);
        let decaying = std::iter::successors(Some(first), |course| Some(course * 0.9));
        let body = decaying
            .take(2000)
            .chain(NO_DIRECTION)
            .fold(Quat::IDENTITY, checked_step);
        assert_points(body * Vec3::X, first, 1e-4);

        for max_turn in [0.0, -1.0, f32::NAN] {
            assert!(apart(steer(&robot(), body, Vec3::Y, max_turn), body) < 1e-6);
        }
        assert_eq!(
            steer(&robot(), Quat::NAN, Vec3::X, MAX_TURN),
            Quat::IDENTITY
        );
    }
}
