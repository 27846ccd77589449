mod keyframes {
    use crate::apart;
    recipe!("Keyframes");

    #[test]
    fn two_full_turns_are_smooth_only_with_continuous_signs() {
        let heading = |time: f32| Quat::from_rotation_y(time / 2.0);
        let worst = |keys: &[Quat]| {
            let times = (10..250_u8).map(|tenths| f32::from(tenths) / 10.0);
            times
                .map(|time| apart(sample(keys, time).unwrap(), heading(time)))
                .fold(0.0, f32::max)
        };
        let key = |time: u8| Quat::look_at(heading(time.into()) * Vec3::Z, Vec3::Y);
        let mut keys: Vec<_> = (0..27).map(key).collect();

        assert!(worst(&keys) > 3.0);
        make_continuous(&mut keys);
        assert!(worst(&keys) < 1e-3);
    }

    #[test]
    fn it_rests_at_the_ends() {
        let [first, last] =
            [0_f32, 90.0].map(|degrees| Quat::from_rotation_y(degrees.to_radians()));
        for time in [-0.33, f32::NEG_INFINITY, f32::NAN] {
            assert!(apart(sample(&[first, last], time).unwrap(), first) < 1e-6);
        }
        for time in [1.0, 1.33, f32::INFINITY] {
            assert!(apart(sample(&[first, last], time).unwrap(), last) < 1e-6);
        }
    }

    #[test]
    fn it_takes_one_key_repeated_keys_or_none() {
        let key = Quat::from_rotation_y(1.0);
        for count in 1..4 {
            assert!(apart(sample(&vec![key; count], 0.5).unwrap(), key) < 1e-6);
        }
        assert_eq!(sample(&[], 0.0), None);

        let mut keys = [key, Quat::NAN, -key];
        make_continuous(&mut keys);
        assert_eq!(keys, [key; 3]);
    }
}

mod mean {
    use crate::apart;
    recipe!("The mean of rotations");

    /// The mean of turns about one axis is the angle of the weighted sum of their (cos, sin).
    #[test]
    fn a_weight_counts_once() {
        let quarter_turn = Quat::from_rotation_z(90_f32.to_radians());
        let left_out = Quat::from_rotation_x(1.0);
        let found = mean(&[(Quat::IDENTITY, 1.0), (quarter_turn, 3.0), (left_out, 0.0)]);
        assert!(apart(found.unwrap(), Quat::from_rotation_z(3_f32.atan())) < 1e-6);
    }

    /// The mean is atan2(0.25 sin 170°, 0.75 + 0.25 cos 170°).
    #[test]
    fn rotations_that_are_far_apart_need_slerp_to_fade() {
        let far = Quat::from_rotation_z(170_f32.to_radians());
        let degrees = |q: Quat| q.twist_angle(Vec3::Z).to_degrees();
        let found = mean(&[(Quat::IDENTITY, 0.75), (far, 0.25)]).unwrap();
        assert!((degrees(found) - 4.9).abs() < 0.05);
        assert!((degrees(Quat::IDENTITY.slerp(far, 0.25)) - 42.5).abs() < 1e-3);
    }

    #[test]
    fn repeats_of_either_sign_are_their_own_mean_and_bad_input_is_an_error() {
        let q = Quat::from_scaled_axis(Vec3::ONE);
        assert!(apart(mean(&[(q, 1.0), (-q, 2.0), (q, 0.5)]).unwrap(), q) < 1e-6);
        assert_eq!(mean(&[]), Err(Error::NoPairWithWeight));
        assert_eq!(
            mean(&[(q, 1.0), (Quat::NAN, 1.0)]),
            Err(Error::NotFinite { argument: "pairs" })
        );
    }
}

mod attitude {
    use crate::{NO_DIRECTION, apart};
    recipe!("An attitude from gravity and north");

    fn with_z_up(accelerometer: Vec3, compass: Vec3) -> Option<Quat> {
        attitude(accelerometer, compass, Vec3::Z, Vec3::X)
    }

    const GRAVITY: Vec3 = Vec3::new(0.0, 0.0, 9.8);

    #[test]
    fn the_field_s_dip_does_not_matter() {
        for body in [
            Quat::IDENTITY,
            Quat::from_rotation_z(3.0),
            Quat::from_rotation_x(3.1),
        ] {
            for dip in [-60_f32, 0.0, 30.0, 85.0].map(f32::to_radians) {
                let field = Vec3::new(dip.cos(), 0.0, -dip.sin()) * 50e-6;
                let found = with_z_up(body.inverse() * GRAVITY, body.inverse() * field);
                assert!(apart(found.unwrap(), body) < 1e-5);
            }
        }
    }

    #[test]
    fn the_unit_arc_differs_from_the_attitude_only_in_its_heading() {
        for tilt in [0.0, 1.0, std::f32::consts::PI] {
            let body = Quat::from_rotation_z(2.0) * Quat::from_rotation_x(tilt);
            let reading = body.inverse() * GRAVITY;
            let tilt_alone = Quat::rotation_arc_unit(reading.normalize(), Vec3::Z);
            let difference = body * tilt_alone.inverse();
            assert!((difference * Vec3::Z).abs_diff_eq(Vec3::Z, 1e-6));
        }
    }

    #[test]
    fn without_a_compass_the_heading_is_steady_upside_down() {
        let readings = [Vec3::new(0.01, 0.0, -9.81), Vec3::new(0.0, 0.01, -9.81)];
        let [first, second] =
            readings.map(|reading| Quat::align_axes((reading, Vec3::Z), (Vec3::X, Vec3::Y)));
        assert!(apart(first, second) < 2e-3);
        crate::assert_points(first * Vec3::X, Vec3::Y, 2e-3);

        let [first, second] =
            readings.map(|reading| Quat::rotation_arc_unit(reading.normalize(), Vec3::Z));
        assert!(apart(first, second) > 3.1);
    }

    #[test]
    fn free_fall_a_vertical_field_and_bad_readings_are_rejected() {
        assert_eq!(with_z_up(Vec3::splat(0.05), Vec3::X), None);
        assert_eq!(with_z_up(GRAVITY, Vec3::new(1e-7, 0.0, -50e-6)), None);
        for bad in NO_DIRECTION {
            assert_eq!(
                [with_z_up(bad, Vec3::X), with_z_up(GRAVITY, bad)],
                [None; 2]
            );
        }
    }
}

/// The advice of the index and of `best_fit` for a transform that may be mirrored.
mod matrix {
    use crate::printed::{METHODS, from_example};
    use glam::{Mat3, Quat, Vec3};
    use rotation_arc::RotationArcExt;

    fn rotation_of(matrix: Mat3) -> Quat {
        from_example! { METHODS,
            let [x, y, z] = [matrix.x_axis, matrix.y_axis, matrix.z_axis];
            let longest_edge = x.length().max(y.length()).max(z.length());
            let face_areas = x.cross(y).length() + y.cross(z).length() + z.cross(x).length();
            let max_flat_thickness = 1e-5 * longest_edge;
            let is_mirrored = matrix.determinant() < -max_flat_thickness * face_areas;
            let z_sign = if is_mirrored { -1.0 } else { 1.0 };
            let columns = [x, y, z * z_sign];
        }
        Quat::best_fit(Vec3::AXES.into_iter().zip(columns)).unwrap()
    }

    #[test]
    fn a_mirrored_transform_is_split_after_one_column_is_negated() {
        let turn = Quat::from_rotation_y(90_f32.to_radians());
        let scales = [
            [1.0, 1.0, -1.0],
            [1.000001, 1.0, -1.0],
            [-2.0, 3.0, 0.5],
            [1.0, 1e-3, -1e-3],
        ];
        for scale in scales {
            let matrix = Mat3::from_quat(turn) * Mat3::from_diagonal(scale.into());
            let rotation = rotation_of(matrix);

            let found_scale = Vec3::from(scale).abs() * Vec3::new(1.0, 1.0, -1.0);
            let rebuilt = Mat3::from_quat(rotation) * Mat3::from_diagonal(found_scale);
            assert!(rebuilt.abs_diff_eq(matrix, 1e-5), "{scale:?}");
        }
    }

    /// The object is flattened along one of its own axes, or along a slanted direction. The sign of
    /// the determinant is then rounding error, and the nearest rotation is still the object's own.
    #[test]
    fn a_flattened_transform_is_not_treated_as_mirrored() {
        for local in [Vec3::X, Vec3::Y, Vec3::Z, Vec3::new(1.0, 2.0, 3.0)] {
            let mut negative_determinants = 0;
            for time in crate::a_minute().step_by(10) {
                let turn = Quat::from_scaled_axis(Vec3::new(time, 1.0, 2.0));
                let flat = (turn * local).normalize();
                let [x, y, z] = Vec3::AXES.map(|axis| (turn * axis).reject_from_normalized(flat));
                let matrix = Mat3::from_cols(x, y, z);
                negative_determinants += u32::from(matrix.determinant() < 0.0);
                assert!(crate::apart(rotation_of(matrix), turn) < 1e-5, "{matrix}");
            }
            assert!(negative_determinants > 0);
        }
    }
}
