mod face {
    use crate::{
        APPROACH, DESTINATION, NO_DIRECTION, apart, arriving, assert_points, camera, hovering, tilt,
    };
    recipe!("Face a point");

    #[test]
    fn it_keeps_its_heading_as_it_arrives() {
        let camera = camera();
        let last = arriving().fold(Quat::IDENTITY, |rotation, position| {
            face(&camera, rotation, position, DESTINATION)
        });
        assert_points(last * Vec3::NEG_Z, APPROACH, 0.01);
    }

    #[test]
    fn it_starts_upright_and_keeps_its_heading_under_a_hovering_or_bad_target() {
        let camera = camera();
        let start = face(&camera, Quat::NAN, Vec3::ZERO, Vec3::new(1.0, 5.0, 10.0));
        assert!(tilt(start) < 1e-6 && (start * Vec3::Y).y > 0.0);

        let last = hovering(0.01).fold(start, |rotation, target| {
            face(&camera, rotation, Vec3::ZERO, target)
        });
        assert_points(last * Vec3::X, start * Vec3::X, 1e-3);
        for target in NO_DIRECTION {
            assert!(apart(face(&camera, start, Vec3::ZERO, target), start) == 0.0);
        }
    }
}

mod track_target {
    use crate::{
        APPROACH, DESTINATION, DT, NO_DIRECTION, apart, arriving, assert_points, camera,
        circling_below, full_turns, hovering, tilt,
    };
    use support::generate::Generator;
    recipe!("A camera on a moving target");

    fn run_with(camera: Aim<Quat>, dt: f32, targets: impl IntoIterator<Item = Vec3>) -> Vec<Quat> {
        let mut rotation = Quat::IDENTITY;
        let frame = |to_target| {
            rotation = track_target(&camera, rotation, to_target, dt);
            rotation
        };
        targets.into_iter().map(frame).collect()
    }

    fn run(targets: impl IntoIterator<Item = Vec3>) -> Vec<Quat> {
        run_with(camera(), DT, targets)
    }

    fn is_upright(rotation: &Quat) -> bool {
        tilt(*rotation) < 1e-6 && (rotation * Vec3::Y).y > 0.0
    }

    #[test]
    fn a_look_behind_starts_upright_after_a_target_at_the_camera_too() {
        let behind = Vec3::new(0.0, -5.0, 10.0);
        for frames in [run([behind]), run([Vec3::ZERO, behind])] {
            assert_points(frames[frames.len() - 1] * Vec3::NEG_Z, behind, 1e-6);
            assert!(frames.iter().all(is_upright));
        }
    }

    #[test]
    fn any_jump_from_a_level_view_is_upright_with_no_time_at_all() {
        let mut generator = Generator::new(223);
        for _ in 0..20_000 {
            let to_target = Vec3::from(generator.vector().map(|x| 100.0 * x as f32));
            let frames = run_with(camera(), 0.0, [to_target]);
            assert!(is_upright(&frames[0]), "{to_target}");
        }
    }

    #[test]
    fn a_pan_in_a_paused_game_is_level_up_to_63_degrees() {
        for (elevation, is_level) in [(-30_f32, true), (63.0, true), (65.0, false)] {
            let ahead = Quat::from_rotation_x(elevation.to_radians()) * Vec3::NEG_Z;
            let round = |yaw: u8| Quat::from_rotation_y(f32::from(yaw).to_radians()) * ahead;
            let frames = run_with(camera(), 0.0, (0..=90).map(round));
            assert_eq!(frames.iter().all(is_upright), is_level, "{elevation}°");
        }
    }

    #[test]
    fn the_steeper_the_view_the_slower_a_pan_must_be_to_stay_level() {
        let tilt_after_turn = |elevation: f32, turn: u8| {
            let ahead = Quat::from_rotation_x(elevation.to_radians()) * Vec3::NEG_Z;
            let turned = Quat::from_rotation_y(f32::from(turn).to_radians()) * ahead;
            tilt(run_with(camera(), 0.0, [ahead, turned])[1])
        };
        assert!((0..=180).all(|turn| tilt_after_turn(44.9, turn) < 1e-6));
        assert!((0..=90).all(|turn| tilt_after_turn(60.0, turn) < 1e-6));
        assert!(tilt_after_turn(50.0, 180) > 0.2);
    }

    #[test]
    fn it_stays_level_for_a_car_that_passes_close() {
        let car = |frame: i8| Vec3::new(30.0 * f32::from(frame) * DT, -1.5, 2.0);
        assert!(run((-60..=60).map(car)).iter().all(is_upright));
    }

    #[test]
    fn a_wider_tolerance_stops_the_spin_over_a_circling_target() {
        assert!(full_turns(&run(circling_below())) > 18.0);

        let frames = run_with(camera().tolerance(0.01), DT, circling_below());
        assert!(full_turns(&frames) < 0.01);
        for (rotation, to_target) in frames.into_iter().zip(circling_below()) {
            assert_points(rotation * Vec3::NEG_Z, to_target, 1e-6);
        }
    }

    #[test]
    fn it_keeps_its_heading_as_it_arrives() {
        let rotations = run(arriving().map(|eye| DESTINATION - eye));
        assert_points(rotations[399] * Vec3::NEG_Z, APPROACH, 0.01);
    }

    #[test]
    fn it_never_jumps_under_a_hovering_target() {
        for radius in [0.01, 0.05, 0.1] {
            let rotations = run(hovering(radius));
            assert!(
                rotations
                    .windows(2)
                    .all(|two| apart(two[0], two[1]) < 0.051)
            );
        }
    }

    #[test]
    fn a_bad_target_or_time_changes_nothing() {
        let start = camera().at(Vec3::X);
        for to_target in NO_DIRECTION {
            assert_eq!(track_target(&camera(), start, to_target, DT), start);
        }
        for dt in [-1.0, f32::NAN] {
            assert!(apart(track_target(&camera(), start, Vec3::X, dt), start) < 1e-6);
        }
    }
}

mod parent {
    use crate::{APPROACH, DESTINATION, arriving, assert_points, camera};
    recipe!("Aim under a parent");

    fn parent(scale: Vec3, position: Vec3) -> Affine3A {
        Affine3A::from_scale_rotation_translation(scale, Quat::from_rotation_y(0.7), position)
    }

    #[test]
    fn it_is_on_target_under_any_scale_and_a_mirror() {
        let position = Vec3::new(0.0, 0.5, 0.0);
        let target = Vec3::new(5.0, 6.0, -3.0);
        for scale in [[1.0, 3.0, 1.0], [-1.0, 1.0, 1.0], [0.1, 2.0, 5.0]] {
            let parent = parent(scale.into(), Vec3::X);
            let rotation = face_under_parent(&camera(), parent, Quat::IDENTITY, position, target);
            let forward = parent.transform_vector3(rotation * Vec3::NEG_Z).normalize();
            assert_points(forward, target - parent.transform_point3(position), 1e-5);
        }
    }

    #[test]
    fn it_keeps_its_heading_as_its_parent_arrives() {
        let camera = camera();
        let last = arriving().fold(Quat::IDENTITY, |rotation, position| {
            face_under_parent(
                &camera,
                parent(Vec3::ONE, position),
                rotation,
                Vec3::ZERO,
                DESTINATION,
            )
        });
        assert_points(
            Quat::from_rotation_y(0.7) * last * Vec3::NEG_Z,
            APPROACH,
            0.01,
        );
    }

    #[test]
    fn a_parent_with_no_inverse_changes_nothing() {
        let start = Quat::from_rotation_y(1.0);
        for scale in [Vec3::ZERO, Vec3::new(1.0, 0.0, 1.0), Vec3::NAN] {
            let parent = parent(scale, Vec3::X);
            assert_eq!(
                face_under_parent(&camera(), parent, start, Vec3::ZERO, Vec3::ONE),
                start
            );
        }
    }
}

mod billboards {
    use crate::assert_points;
    recipe!("Billboards");

    #[test]
    fn a_sprite_at_the_eye_right_above_it_or_nowhere_spoils_no_other() {
        let positions = [Vec3::ZERO, Vec3::NAN, Vec3::Y, Vec3::new(1.0, 2.0, -3.0)];
        for camera in [Quat::IDENTITY, Quat::NAN] {
            let sprites: Vec<_> = billboards(camera, Vec3::ZERO, &positions).collect();
            assert_eq!(sprites[..2], [Quat::IDENTITY; 2]);
            assert_points(sprites[2] * Vec3::Z, -positions[2], 1e-6);
            assert_points(sprites[3] * Vec3::Z, -positions[3], 1e-6);
        }
    }
}

mod barrel {
    use crate::{NO_DIRECTION, camera, hovering};
    recipe!("A barrel above its pivot");

    #[test]
    fn it_hits_from_above_its_pivot_and_from_below() {
        let gun = camera();
        for height in [0.5, 0.0, -0.5] {
            for target in [
                [0.0, 0.0, -5.0],
                [1e-7, 5.0, 0.0],
                [0.0, 0.0, 0.6],
                [0.0, -0.6, 0.0],
            ] {
                let (yaw, pitch) = aim_barrel(&gun, (1.0, 0.0), height, target.into()).unwrap();
                let seen = gun.at_angles(yaw, pitch).inverse() * Vec3::from(target);
                assert!(seen.with_z(0.0).abs_diff_eq(Vec3::Y * height, 1e-5) && seen.z < 0.0);
            }
        }
    }

    #[test]
    fn it_keeps_its_yaw_overhead_and_rejects_what_it_cannot_hit() {
        let gun = camera();
        for target in hovering(0.01) {
            assert_eq!(aim_barrel(&gun, (1.0, 0.0), 0.5, target).unwrap().0, 1.0);
        }
        for target in NO_DIRECTION.into_iter().chain([Vec3::Z * 0.4]) {
            assert_eq!(aim_barrel(&gun, (0.0, 0.0), 0.5, target), None);
        }
    }
}
