mod scan {
    recipe!("A model to its scan");

    #[test]
    fn a_million_points_far_from_the_origin_land() {
        let grid = |i: i32| [i % 100, i / 100 % 100, i / 10_000].map(|n| 1000.0 + 0.01 * n as f32);
        let model: Vec<_> = (0..1_000_000).map(grid).map(Vec3::from).collect();
        let turn = Quat::from_rotation_z(0.5);
        let scan: Vec<_> = model.iter().map(|point| turn * point).collect();

        let motion = register(&model, &scan, 1e-3).unwrap();
        let lands = |(&from, &to)| motion.transform_point3(from).abs_diff_eq(to, 1e-3);
        assert!(model.iter().zip(&scan).all(lands));

        let one_row = register(&model[..100], &scan[..100], 0.0);
        assert_eq!(one_row, None);
    }

    #[test]
    fn unequal_lists_repeated_points_a_poor_match_and_nan_are_refused() {
        let corners = [Vec3::ZERO, Vec3::X, Vec3::Y, Vec3::Z];
        assert!(register(&corners, &corners, 0.01).is_some());

        let nearly_repeated = corners.map(|corner| Vec3::ONE + corner * 1e-6);
        let mirrored = corners.map(|corner| -corner);
        for scan in [
            &corners[..3],
            &[Vec3::ONE; 4],
            &nearly_repeated,
            &mirrored,
            &[Vec3::NAN; 4],
        ] {
            assert_eq!(register(&corners, scan, 0.01), None);
        }
        assert_eq!(register(&[], &[], 0.01), None);
    }
}

mod survey {
    recipe!("Fit nalgebra's points, with a scale");

    #[test]
    fn what_would_give_no_scale_or_no_roll_is_refused() {
        let bent = |y, z| [[0.0; 3], [10.0, y, z], [20.0, 0.0, 0.0]].map(Point3::from);
        let site = bent(5.0, 0.0);
        assert!(register(&site, &site, 0.01).is_some());

        for map in [&site[..2], &[site[1]; 3], &bent(f64::NAN, 0.0)] {
            assert_eq!(register(&site, map, 0.0), None);
        }
        assert_eq!(register(&bent(0.01, 0.0), &bent(0.0, 0.01), 0.01), None);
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

    #[test]
    fn unequal_lists_repeated_points_a_mirror_image_and_nan_are_refused() {
        let template = [Vec2::ZERO, Vec2::X, Vec2::ONE, Vec2::Y];
        let mirrored = template.map(|point| point.with_x(-point.x));
        for landmarks in [&template[..3], &[Vec2::ONE; 4], &mirrored, &[Vec2::NAN; 4]] {
            assert!(register(landmarks, &template, 0.01).is_none());
        }
    }
}

mod track {
    recipe!("A track whose gravity is known");

    #[test]
    fn a_standstill_a_lift_unequal_lists_and_no_up_are_refused() {
        let jitter = [DVec3::X, DVec3::Y, DVec3::NEG_ONE].map(|v| v * 0.01);
        let along = |way: DVec3| [jitter[0], jitter[1] + way, jitter[2] + 2.0 * way];
        let drive = along(DVec3::X);
        assert!(register(&drive, &drive, DVec3::Z, 0.02).is_some());

        for track in [along(DVec3::ZERO), along(DVec3::Z), along(DVec3::NAN)] {
            assert_eq!(register(&track, &track, DVec3::Z, 0.02), None);
        }
        assert_eq!(register(&drive, &drive[..2], DVec3::Z, 0.02), None);
        assert_eq!(register(&drive, &drive, DVec3::ZERO, 0.02), None);
    }
}
