use glam::Vec3;
use support::generate::Generator;

/// A random vector, from a cube, whose length has that rms.
fn scattered(generator: &mut Generator, rms: f32) -> Vec3 {
    Vec3::from(generator.vector().map(|x| x as f32)) * rms
}

mod scan {
    use super::{Generator, scattered};
    recipe!("A model to its scan");

    #[test]
    fn a_million_points_far_from_the_origin_are_matched() {
        let grid = |i: i32| [i % 100, i / 100 % 100, i / 10_000].map(|n| 1000.0 + 0.01 * n as f32);
        let model: Vec<_> = (0..1_000_000).map(grid).map(Vec3::from).collect();
        let turn = Quat::from_rotation_z(0.5);
        let scan: Vec<_> = model.iter().map(|point| turn * point).collect();

        let transform = register(&model, &scan, 1e-3).unwrap();
        let is_matched = |(&from, &to)| transform.transform_point3(from).abs_diff_eq(to, 1e-3);
        assert!(model.iter().zip(&scan).all(is_matched));

        let one_row = register(&model[..100], &scan[..100], 1e-3);
        assert!(matches!(one_row, Err(Rejection::Underdetermined { .. })));
    }

    #[test]
    fn a_mirror_image_is_rejected_with_its_rms_unless_it_is_in_one_plane() {
        let model = [Vec3::ZERO, Vec3::X * 10.0, Vec3::Y * 10.0, Vec3::Z];
        let mirrored = model.map(|point| point.with_x(-point.x));
        let rejection = register(&model, &mirrored, 0.01);
        assert!(matches!(rejection, Err(Rejection::PoorMatch { rms }) if rms > 0.5));

        assert!(register(&model[..3], &mirrored[..3], 0.01).is_ok());
    }

    #[test]
    fn one_wrong_match_in_thirty_is_rejected_and_no_good_scan_is() {
        let mut generator = Generator::new(224);
        let noise = 0.001;
        for _ in 0..1000 {
            let turn = Quat::from_scaled_axis(scattered(&mut generator, 2.0));
            let model = [(); 30].map(|()| scattered(&mut generator, 1.0));
            let mut scan = model.map(|point| turn * point + scattered(&mut generator, noise));
            assert!(register(&model, &scan, noise).is_ok());

            scan[0] = scan[1];
            let rejection = register(&model, &scan, noise);
            assert!(matches!(rejection, Err(Rejection::PoorMatch { .. })));
        }
    }

    #[test]
    fn unequal_lists_repeated_points_a_poor_match_and_nan_are_rejected() {
        let corners = [Vec3::ZERO, Vec3::X, Vec3::Y, Vec3::Z];
        assert!(register(&corners, &corners, 0.01).is_ok());
        assert!(register(&corners, &corners, f32::NAN).is_err());

        let nearly_repeated = corners.map(|corner| Vec3::ONE + corner * 1e-6);
        let mirrored = corners.map(|corner| -corner);
        for scan in [
            &corners[..3],
            &[Vec3::ONE; 4],
            &nearly_repeated,
            &mirrored,
            &[Vec3::NAN; 4],
        ] {
            assert!(register(&corners, scan, 0.01).is_err());
        }
        let no_pairs = Rejection::BadInput(Error::NoPairWithWeight);
        assert_eq!(register(&[], &[], 0.01), Err(no_pairs));
    }
}

mod survey {
    recipe!("Fit nalgebra's points, with a scale");

    #[test]
    fn what_would_give_no_scale_or_no_roll_is_rejected() {
        let bent = |y, z| [[0.0; 3], [10.0, y, z], [20.0, 0.0, 0.0]].map(Point3::from);
        let site = bent(5.0, 0.0);
        assert!(register(&site, &site, 0.01).is_ok());

        for map in [&site[..2], &[site[1]; 3], &bent(f64::NAN, 0.0)] {
            assert!(register(&site, map, 0.0).is_err());
        }
        let line = register(&bent(0.01, 0.0), &bent(0.0, 0.01), 0.01);
        assert!(matches!(line, Err(Rejection::Underdetermined { .. })));
    }

    #[test]
    fn swapped_easting_and_northing_show_in_the_rms_and_if_in_one_plane_in_a_fit_about_up() {
        let noise = 0.02;
        let site = |hill| {
            let corners = [
                [0.0; 3],
                [100.0, 0.0, 0.0],
                [0.0, 50.0, 0.0],
                [60.0, 40.0, hill],
            ];
            corners.map(Point3::from)
        };
        let swapped = |point: Point3<f64>| Point3::new(point.y + 5.4e6, point.x + 5e5, point.z);

        let hilly = register(&site(1.0), &site(1.0).map(swapped), noise);
        assert!(matches!(hilly, Err(Rejection::PoorMatch { .. })));

        let flat = site(0.0);
        assert!(register(&flat, &flat.map(swapped), noise).is_ok());

        // Three points are in one plane, however hilly the site is.
        let three = [[0.0; 3], [100.0, 0.0, 8.0], [0.0, 50.0, 3.0]].map(Point3::from);
        let mirrored = register(&three, &three.map(swapped), noise).unwrap();
        let up = nalgebra::Vector3::z();
        assert!((mirrored * up).z < -0.9);

        for in_one_plane in [&flat[..], &three[..]] {
            let pairs = in_one_plane
                .iter()
                .map(|&point| (point.coords, swapped(point).coords));
            let about_up = UnitQuaternion::fit_points_about(pairs, up).unwrap();
            assert!(about_up.with_scale().rms > MAX_RMS_OVER_NOISE * noise);
        }
    }
}

mod landmarks {
    recipe!("Landmarks to a template, in 2D");

    #[test]
    fn two_points_give_any_angle_and_scale() {
        let landmarks = [Vec2::new(100.0, 100.0), Vec2::new(140.0, 110.0)];
        for angle in [0.0, -1.0, 3.1] {
            let template =
                landmarks.map(|point| 0.25 * Vec2::from_angle(angle).rotate(point) + Vec2::X);
            let found = register(&landmarks, &template, 0.5).unwrap();
            assert!((found.angle - angle).abs() < 1e-5 && (found.scale - 0.25).abs() < 1e-5);
            assert!(found.translation.abs_diff_eq(Vec2::X, 1e-3));
        }
    }

    /// The eyes, the tip of the nose and the corners of the mouth, seen from one side.
    #[test]
    fn a_face_in_profile_is_fitted_and_its_rms_says_how_it_differs() {
        let face = [
            [-18.0, -20.0, 0.0],
            [18.0, -20.0, 0.0],
            [0.0, 0.0, 20.0],
            [-15.0, 20.0, 0.0],
            [15.0, 20.0, 0.0],
        ]
        .map(Vec3::from);
        let template = face.map(Vec3::truncate);
        for yaw in [60_f32, 85.0] {
            let turn = Quat::from_rotation_y(yaw.to_radians());
            let landmarks = face.map(|point| (turn * point).truncate());
            let found = register(&landmarks, &template, 1.0).unwrap();

            let miss_squared = |(&from, to): (&Vec2, Vec2)| {
                (found.scale * from + found.translation).distance_squared(to)
            };
            let squares: f32 = landmarks.iter().zip(template).map(miss_squared).sum();
            assert!(found.angle.abs() < 1e-6 && found.rms > 10.0);
            assert!((found.rms - (squares / 5.0).sqrt()).abs() < 1e-4);
        }
    }

    #[test]
    fn unequal_lists_repeated_points_a_mirror_image_and_nan_are_rejected() {
        let template = [Vec2::ZERO, Vec2::X, Vec2::ONE, Vec2::Y];
        let mirrored = template.map(|point| point.with_x(-point.x));
        for landmarks in [&template[..3], &[Vec2::ONE; 4], &mirrored, &[Vec2::NAN; 4]] {
            assert!(register(landmarks, &template, 0.01).is_err());
        }
    }
}

mod track {
    recipe!("A trajectory with a known up direction");

    #[test]
    fn a_standstill_a_lift_unequal_lists_and_no_up_are_rejected() {
        let jitter = [DVec3::X, DVec3::Y, DVec3::NEG_ONE].map(|v| v * 0.01);
        let along = |way: DVec3| [jitter[0], jitter[1] + way, jitter[2] + 2.0 * way];
        let drive = along(DVec3::X);
        assert!(register(&drive, &drive, DVec3::Z, 0.02).is_ok());

        for track in [along(DVec3::ZERO), along(DVec3::Z), along(DVec3::NAN)] {
            assert!(register(&track, &track, DVec3::Z, 0.02).is_err());
        }
        assert_eq!(
            register(&drive, &drive[..2], DVec3::Z, 0.02),
            Err(Rejection::UnequalLengths)
        );
        assert!(register(&drive, &drive, DVec3::ZERO, 0.02).is_err());
    }

    /// The estimate is in a camera's axes, in which up is −Y.
    #[test]
    fn an_estimate_with_another_up_is_rejected_until_it_is_levelled() {
        let its_up = DVec3::NEG_Y;
        let on_a_bend = |step: u8| DQuat::from_rotation_y(0.1 * f64::from(step)) * DVec3::X;
        let estimate: Vec<_> = (0..20).map(on_a_bend).collect();
        let turned =
            |turn: DQuat| -> Vec<_> { estimate.iter().map(|point| turn * point).collect() };

        for up in [DVec3::Y, DVec3::Z] {
            let truth =
                turned(DQuat::from_axis_angle(up, 2.0) * DQuat::from_rotation_arc(its_up, up));
            let rejection = register(&estimate, &truth, up, 0.01);
            assert!(matches!(rejection, Err(Rejection::PoorMatch { .. })));

            let levelled = turned(DQuat::rotation_arc(its_up, up));
            let transform = register(&levelled, &truth, up, 0.01).unwrap();
            assert!(
                transform
                    .transform_point3(levelled[7])
                    .abs_diff_eq(truth[7], 1e-12)
            );
        }
    }
}

mod directions {
    use super::{Generator, scattered};
    use crate::apart;
    recipe!("Directions");

    #[test]
    fn two_close_directions_are_rejected_with_their_lever() {
        let close = (Vec3::new(0.001, 0.0, 0.5), Vec3::new(0.0, 0.001, 0.5));
        let pairs = [(Vec3::Z, Vec3::Z), close];
        let rejection = register(&pairs, 0.001);

        // About their main axis, the two have a second moment of 0.8e-6 in all.
        let expected = (0.8e-6_f32 / 2.0).sqrt();
        assert!(
            matches!(rejection, Err(Rejection::Underdetermined { lever }) if (lever - expected).abs() < 1e-6)
        );
        assert!(
            apart(
                register(&pairs, 1e-5).unwrap(),
                Quat::best_fit(pairs).unwrap()
            ) < 1e-6
        );
    }

    #[test]
    fn it_is_the_best_fit_and_rejects_a_mirror_image() {
        let mut generator = Generator::new(225);
        let noise = 0.001;
        for _ in 0..200 {
            let turn = Quat::from_scaled_axis(scattered(&mut generator, 2.0));
            let stars = [(); 8].map(|()| scattered(&mut generator, 1.0).normalize());
            let pairs = stars.map(|star| (star, turn * star + scattered(&mut generator, noise)));
            let rotation = register(&pairs, noise).unwrap();
            assert!(apart(rotation, Quat::best_fit(pairs).unwrap()) < 1e-6);

            let mirrored = register(&pairs.map(|(from, to)| (from, -to)), noise);
            assert!(matches!(mirrored, Err(Rejection::PoorMatch { .. })));
        }
    }
}
