mod between {
    use crate::NO_DIRECTION;
    use std::f32::consts::PI;
    recipe!("The angle between two vectors or two rotations");

    #[test]
    fn it_keeps_its_digits_near_a_half_turn_and_is_zero_for_bad_input() {
        let nearly_opposite = Vec3::new(-1.0, 1e-4, 0.0);
        for length in [1.0, 1e-30] {
            assert!(
                (between_vectors(Vec3::X, nearly_opposite * length) - (PI - 1e-4)).abs() < 1e-6
            );
        }
        assert_eq!(NO_DIRECTION.map(|v| between_vectors(Vec3::X, v)), [0.0; 3]);
        assert_eq!(between_rotations(Quat::IDENTITY, Quat::NAN), 0.0);
    }
}

mod signed {
    use crate::NO_DIRECTION;
    recipe!("A signed angle");

    #[test]
    fn a_half_turn_is_positive_and_a_vector_with_no_projection_gives_zero() {
        assert_eq!(
            signed_angle(Vec3::ONE, -Vec3::ONE, Vec3::Y),
            std::f32::consts::PI
        );
        for to in NO_DIRECTION.into_iter().chain([Vec3::Y]) {
            assert_eq!(signed_angle(Vec3::X, to, Vec3::Y), 0.0);
        }
    }
}

mod turns {
    recipe!("Count full turns");

    /// Each step is under an ulp of the angle.
    #[test]
    fn small_steps_are_not_lost() {
        let angles = (1..=50_000).map(|step| 1000.0 + 2e-5 * f64::from(step));
        let wheels = angles.map(|angle| glam::DQuat::from_rotation_z(angle).as_quat());
        let angle = wheels.fold(1000.0, |last, wheel| unwound(last, wheel, Vec3::Z));
        assert!((angle - 1001.0).abs() < 1e-4);
    }

    #[test]
    fn nan_does_not_stay() {
        assert_eq!(unwound(7.0, Quat::NAN, Vec3::Z), 7.0);
        assert!((unwound(f32::NAN, Quat::from_rotation_z(1.0), Vec3::Z) - 1.0).abs() < 1e-6);
    }
}

mod vector {
    use crate::NO_DIRECTION;
    recipe!("A rotation vector");

    #[test]
    fn a_long_one_comes_back_the_short_way_and_a_bad_one_is_the_identity() {
        let short = Vec3::X * (4.0 - std::f32::consts::TAU);
        assert!(to_vector(from_vector(Vec3::X * 4.0)).abs_diff_eq(short, 1e-6));
        assert_eq!(NO_DIRECTION.map(from_vector), [Quat::IDENTITY; 3]);
        assert_eq!(to_vector(Quat::NAN), Vec3::ZERO);
    }
}
