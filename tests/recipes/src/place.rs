mod stand {
    use crate::{NO_DIRECTION, assert_points};
    recipe!("Stand on a surface");

    #[test]
    fn a_tolerance_above_the_noise_gives_a_scanned_ceiling_one_roll() {
        let mut generator = support::generate::Generator::new(410);
        let mut noise = || Vec3::from(generator.vector().map(|x| 0.01 * x as f32));
        let normals = [(); 1000].map(|()| Vec3::NEG_Y + noise());
        let spread = |lamp: Aim<Quat>| {
            let first = stand(&lamp, normals[0], 0.0);
            let from_first = normals.map(|normal| crate::apart(stand(&lamp, normal, 0.0), first));
            from_first.into_iter().fold(0.0, f32::max)
        };
        assert!(spread(Quat::aim(Vec3::Y)) > 3.0);
        assert!(spread(Quat::aim(Vec3::Y).tolerance(0.05)) < 0.03);
    }

    #[test]
    fn a_bad_normal_or_spin_is_left_out() {
        let lamp = Quat::aim(Vec3::Y);
        for normal in NO_DIRECTION {
            assert_points(stand(&lamp, normal, 1.0) * Vec3::Y, Vec3::Y, 1e-6);
        }
        for spin in [1e9, f32::NAN] {
            assert_points(stand(&lamp, Vec3::ONE, spin) * Vec3::Y, Vec3::ONE, 1e-6);
        }
    }
}

mod walk {
    use crate::{apart, assert_points};
    recipe!("Walk around a planet");

    #[test]
    fn a_hundred_circuits_leave_it_as_it_began() {
        let stand = Quat::aim(Vec3::Y);
        let center = Vec3::splat(1000.0);
        let mut walker = Quat::IDENTITY;
        for degrees in (0..100).flat_map(|_| 1..=360_u16) {
            let (sin, cos) = f32::from(degrees).to_radians().sin_cos();
            let position = center + Vec3::new(0.6 * sin, cos, 0.8 * sin) * 500.0;
            let next = walk(&stand, walker, position, center);
            assert!(apart(next, walker) < 0.018);
            walker = next;
        }
        assert!(walker.rotation_angle() < 1e-3 && (walker.length() - 1.0).abs() < 2e-7);
    }

    /// The leaf hangs straight down, and sways across the boundary of the tolerance cone.
    #[test]
    fn a_swaying_leaf_does_not_spin_as_it_does_with_at() {
        let stand = Quat::aim(Vec3::Y);
        let [inside, outside] = [0.0009, 0.0011].map(|x| Vec3::new(x, -1.0, 0.0));
        assert!(apart(stand.at(inside), stand.at(outside)) > 3.1);

        let mut leaf = stand.at(Vec3::NEG_Y);
        for time in crate::a_minute() {
            let stem = Vec3::new(0.002 * time.sin(), -1.0, 0.0);
            let next = walk(&stand, leaf, stem, Vec3::ZERO);
            assert!(apart(next, leaf) < 0.002 * crate::DT + 1e-6);
            leaf = next;
        }
    }

    #[test]
    fn an_arc_from_the_rest_pose_does_not_accumulate_roll_as_a_leaf_circles() {
        let rest = Quat::aim(Vec3::Y).at(Vec3::NEG_Y);
        for time in crate::a_minute() {
            let sway = 0.2 * (0.1 * time).sin();
            let stem = Vec3::new(sway * time.sin(), -1.0, sway * time.cos());
            let leaf = Quat::rotation_arc(Vec3::NEG_Y, stem) * rest;
            assert_points(leaf * Vec3::Y, stem, 1e-6);
            assert!(apart(leaf, rest) < sway.abs() + 1e-6);
        }
    }

    #[test]
    fn it_can_start_at_the_far_pole_and_outlasts_a_bad_position() {
        let stand = Quat::aim(Vec3::Y);
        let walker = walk(&stand, Quat::IDENTITY, Vec3::NEG_Y, Vec3::ZERO);
        assert_points(walker * Vec3::Y, Vec3::NEG_Y, 1e-6);
        for position in [Vec3::ZERO, Vec3::NAN] {
            assert_eq!(walk(&stand, walker, position, Vec3::ZERO), walker);
        }
    }
}

mod tube {
    use crate::printed::{PLACE, advised};
    use crate::{apart, assert_points};
    use std::f32::consts::TAU;
    recipe!("Frames along a tube");

    fn open(points: &[[f32; 3]]) -> Vec<Quat> {
        let points: Vec<_> = points.iter().copied().map(Vec3::from).collect();
        frames(&Quat::aim(Vec3::Z), Quat::IDENTITY, &points, false)
    }

    fn knot() -> Vec<Vec3> {
        let point = |t: f32| {
            Vec3::new(
                t.sin() + 2.0 * (2.0 * t).sin(),
                t.cos() - 2.0 * (2.0 * t).cos(),
                -(3.0 * t).sin(),
            )
        };
        (0..200_u8)
            .map(|i| point(f32::from(i) * TAU / 200.0))
            .collect()
    }

    /// The roll from each frame to the next, in degrees, and from the last to the first.
    fn rolls(points: &[Vec3], is_closed: bool) -> Vec<f32> {
        let frames = frames(&Quat::aim(Vec3::Z), Quat::IDENTITY, points, is_closed);
        let roll =
            |(a, b): (&Quat, &Quat)| (a.inverse() * b).twist_angle(Vec3::Z).to_degrees().abs();
        frames
            .iter()
            .zip(frames.iter().cycle().skip(1))
            .map(roll)
            .collect()
    }

    #[test]
    fn an_open_curve_does_not_twist_and_a_closed_one_has_no_seam() {
        let open = rolls(&knot(), false);
        assert!(open[..199].iter().all(|&roll| roll < 1e-3) && open[199] > 127.0);
        assert!(rolls(&knot(), true).iter().all(|&roll| roll < 1.0));
    }

    #[test]
    fn a_closed_curve_may_repeat_its_first_point_or_lose_one() {
        let mut points = knot();
        points.push(points[0]);
        let closed = frames(&Quat::aim(Vec3::Z), Quat::IDENTITY, &points, true);
        assert!(apart(closed[0], closed[200]) < 1e-4);

        points[50] = Vec3::NAN;
        assert!(rolls(&points, true).iter().all(|&roll| roll < 1.0));
    }

    #[test]
    fn repeated_and_nearly_repeated_points_stay_along_the_line() {
        let x = |x: f32| [x, 0.0, 0.0];
        let lines = [
            [x(0.0), x(0.0), x(1.0), x(2.0)],
            [x(0.0), x(1.0), x(1.0), x(1.0)],
            [x(9.0), x(10.0), [10.0, 1e-6, 0.0], x(11.0)],
            [x(0.0), x(1.0), x(f32::NAN), x(2.0)],
        ];
        for frame in lines.iter().flat_map(|line| open(line)) {
            assert_points(frame * Vec3::Z, Vec3::X, 1e-5);
        }
    }

    #[test]
    fn a_hairpin_stays_along_the_line() {
        let tip = Vec3::new(3.0, 1.0, 0.0);
        let frames = open(&[[0.0; 3], tip.into(), [0.9, 0.3, 0.0]]);
        for (frame, direction) in frames.into_iter().zip([tip, tip, -tip]) {
            assert_points(frame * Vec3::Z, direction, 1e-6);
        }
    }

    #[test]
    fn a_small_edit_is_a_small_change_from_the_last_first_frame() {
        let tube = Quat::aim(Vec3::Z);
        let first_frame = |start, end| frames(&tube, start, &[Vec3::ZERO, end], false)[0];
        let before = first_frame(Quat::IDENTITY, Vec3::new(0.02, 0.0, -10.0));
        let edited = Vec3::new(0.0, 0.02, -10.0);

        assert!(apart(first_frame(before, edited), before) < 0.003);
        assert!(apart(first_frame(Quat::IDENTITY, edited), before) > 3.0);
    }

    /// The rope swings in a circle 20° from straight down, while its anchor turns.
    #[test]
    fn a_rope_turns_with_its_anchor_and_does_not_wind_up() {
        let tube = Quat::aim(Vec3::Z);
        let rest = tube.at(Vec3::NEG_Y);
        let swing = 20_f32.to_radians();
        for time in crate::a_minute() {
            let anchor_rotation = Quat::from_rotation_y(0.3 * time);
            let start = advised!([PLACE], anchor_rotation * rest);

            let along = Quat::from_rotation_y(TAU * time) * Quat::from_rotation_x(swing);
            let points = [0.0, 1.0, 2.0].map(|length| along * Vec3::NEG_Y * length);
            for frame in frames(&tube, start, &points, false) {
                assert_points(frame * Vec3::Z, points[1], 1e-6);
                assert!((start.inverse() * frame).twist_angle(Vec3::Z).abs() < 1e-6);
            }
        }
    }

    /// A coil of five turns, bent into a ring of radius 2.
    fn coil(radius: f32) -> Vec<Vec3> {
        let point = |step: u8| {
            let angle = f32::from(step) * TAU / 200.0;
            let in_section = Quat::from_rotation_z(5.0 * angle) * Vec3::X * radius;
            Quat::from_rotation_y(angle) * (in_section + Vec3::X * 2.0)
        };
        (0..200).map(point).collect()
    }

    /// As the coil swells, its seam passes 180°.
    #[test]
    fn a_closed_curve_that_moves_flips_and_an_open_one_does_not() {
        let tube = Quat::aim(Vec3::Z);
        let largest_step = |is_closed| {
            let mut last = frames(&tube, Quat::IDENTITY, &coil(0.0), is_closed);
            let mut largest = 0.0_f32;
            for step in 1..100_u8 {
                let next = frames(&tube, last[0], &coil(0.003 * f32::from(step)), is_closed);
                largest = largest.max(apart(last[100], next[100]));
                last = next;
            }
            largest
        };
        assert!(largest_step(true) > 3.0 && largest_step(false) < 0.1);
    }

    #[test]
    fn a_handrail_banks_unless_its_aim_is_upright() {
        let point = |step: u8| {
            let fraction = f32::from(step) / 100.0;
            let (sin, cos) = (fraction * TAU / 2.0).sin_cos();
            Vec3::new(1.5 * cos, 2.7 * fraction, 1.5 * sin)
        };
        let rail: Vec<_> = (0..=100).map(point).collect();
        let upright = Quat::aim(Vec3::Z).upright(Vec3::Y, Vec3::Y);

        let level = frames(&upright, Quat::IDENTITY, &rail, false);
        assert!(level.iter().all(|&frame| crate::tilt(frame) < 1e-6));

        let carried = frames(&Quat::aim(Vec3::Z), level[0], &rail, false);
        assert_eq!(apart(carried[100], level[100]).to_degrees().round(), 89.0);
    }

    #[test]
    fn too_few_points_give_identities() {
        for count in 0..4 {
            for is_closed in [false, true] {
                let frames = frames(
                    &Quat::aim(Vec3::Z),
                    Quat::IDENTITY,
                    &vec![Vec3::ONE; count],
                    is_closed,
                );
                assert_eq!(frames, vec![Quat::IDENTITY; count]);
            }
        }
    }
}

mod instances {
    recipe!("Many instances");

    #[test]
    fn any_number_of_good_and_bad_normals_will_do() {
        let stand = Quat::aim(Vec3::Y);
        for count in [0, 1, 100] {
            let normals = [Vec3::NAN, Vec3::Y, Vec3::ZERO].repeat(count);
            assert_eq!(rotations(&stand, &normals), vec![Quat::IDENTITY; 3 * count]);
            assert!(
                plant(&stand, &normals)
                    .iter()
                    .all(|blade| blade.rotation == Quat::IDENTITY)
            );
        }
    }
}
