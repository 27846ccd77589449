/// Limits, a wanted angle and the allowed one, in degrees.
const CASES: [([f32; 2], f32, f32); 4] = [
    ([-10.0, 10.0], 40.0, 10.0),
    ([-225.0, 45.0], 170.0, -190.0),
    ([-4.0, 135.0], 181.0, 135.0),
    ([0.0, 350.0], -20.0, 340.0),
];

/// Angles that hover about a half turn.
fn hovering_behind() -> impl Iterator<Item = f32> {
    crate::a_minute().map(|time| std::f32::consts::PI + 0.01 * (2.0 * time).sin())
}

mod hinge {
    use super::{CASES, hovering_behind};
    recipe!("A hinge");

    fn hinge(degrees: [f32; 2]) -> Hinge {
        let [min, max] = degrees.map(f32::to_radians);
        Hinge {
            axis: Vec3::Y,
            min,
            max,
        }
    }

    #[test]
    fn it_takes_the_nearer_limit_from_any_start() {
        for (limits, wanted, allowed) in CASES {
            for last in [0.0, 100.0, -100.0, f32::NAN] {
                let angle = hinge(limits).limit(Quat::from_rotation_y(wanted.to_radians()), last);
                assert!((angle.to_degrees() - allowed).abs() < 1e-3);
            }
        }
    }

    #[test]
    fn it_stays_at_one_limit_for_an_angle_that_hovers_behind() {
        for limit in [60.0, 180.0] {
            let hinge = hinge([-limit, limit]);
            let mut angle = hinge.max;
            for wanted in hovering_behind() {
                angle = hinge.limit(Quat::from_rotation_y(wanted), angle);
                assert!(hinge.max - angle < 0.011);
            }
        }
    }

    /// The wanted angle hovers about the very point at which the hinge changes its limit.
    #[test]
    fn it_crosses_only_once_as_it_steps_toward_its_goal() {
        let hinge = hinge([-1_f32, 1.0].map(f32::to_degrees));
        let mut angle = hinge.max;
        let mut goal = angle;
        let mut travel = 0.0;
        for time in crate::a_minute() {
            let wanted = std::f32::consts::PI + 0.015 + 0.01 * (10.0 * time).sin();
            goal = hinge.limit(Quat::from_rotation_y(wanted), goal);
            let next = step(angle, goal, 2.0 * crate::DT);
            travel += (next - angle).abs();
            angle = next;
        }
        assert!((travel - 2.0).abs() < 1e-4, "{travel}");
    }

    #[test]
    fn it_points_its_arm_by_the_turn_about_its_axis() {
        let hinge = Hinge {
            axis: Vec3::X,
            ..hinge([-45.0, 45.0])
        };
        let arm = Vec3::Y;
        let direction = Vec3::new(-1.0, 1.0, -1.0);
        let arm_for = |wanted| Quat::from_axis_angle(hinge.axis, hinge.limit(wanted, 0.0)) * arm;

        let nearest = Vec3::new(0.0, 1.0, -1.0).normalize();
        let advised = arm_for(Quat::rotation_arc_about(arm, direction, hinge.axis));
        assert!(advised.abs_diff_eq(nearest, 1e-6));
        assert!(arm_for(Quat::rotation_arc(arm, direction)).distance(nearest) > 0.08);
    }

    /// The hinge's angle is the twist about X between its frames on the two bodies.
    #[test]
    fn two_bodies_that_share_one_frame_are_at_rest() {
        let angle_between = |bodies: [Quat; 2], frame_on: &dyn Fn(Quat) -> Quat| {
            let [first, second] = bodies.map(|body| body * frame_on(body));
            (first.inverse() * second).twist_angle(Vec3::X).abs()
        };

        let mut generator = support::generate::Generator::new(382);
        let mut random = || Vec3::from(support::of(generator.vector()));
        let mut worst_by_arcs = 0.0_f32;
        for axis in [Vec3::NEG_X, Vec3::Y, random(), random()].repeat(25) {
            let bodies = [(); 2].map(|()| Quat::from_scaled_axis(random() * 2.0));
            let frame = Quat::aim(Vec3::X).at(axis);
            let shared = |body: Quat| body.inverse() * frame;
            assert!(angle_between(bodies, &shared) < 1e-6);
            for body in bodies {
                crate::assert_points(body * shared(body) * Vec3::X, axis, 1e-6);
            }

            let own_arc = |body: Quat| Quat::rotation_arc(Vec3::X, body.inverse() * axis);
            worst_by_arcs = worst_by_arcs.max(angle_between(bodies, &own_arc));
        }
        assert!(worst_by_arcs.to_degrees() > 89.0);
    }

    #[test]
    fn nan_neither_panics_nor_stays() {
        let hinge = hinge([-60.0, 60.0]);
        assert_eq!(hinge.limit(Quat::NAN, 0.5), 0.5);
        assert_eq!(hinge.limit(Quat::NAN, f32::NAN), hinge.min);
        assert_eq!(step(f32::NAN, 1.0, 0.1), 1.0);
        assert_eq!(
            [f32::NAN, -1.0, 0.25, 9.0].map(|max| step(0.5, 1.0, max)),
            [0.5, 0.5, 0.75, 1.0]
        );
    }
}

mod ball_joint {
    use super::{CASES, hovering_behind};
    use crate::apart;
    use crate::printed::{JOINTS, advised};
    recipe!("A cone and a twist");

    fn joint(degrees: [f32; 2]) -> BallJoint {
        let [min_twist, max_twist] = degrees.map(f32::to_radians);
        BallJoint {
            bone: Vec3::Y,
            max_swing: 0.5,
            min_twist,
            max_twist,
        }
    }

    fn pose(swing: f32, twist: f32) -> Quat {
        Quat::from_rotation_x(swing) * Quat::from_rotation_y(twist)
    }

    #[test]
    fn it_limits_the_swing_and_takes_the_nearer_limit_of_the_twist() {
        for (limits, wanted, allowed) in CASES {
            for last in [Quat::IDENTITY, Quat::NAN] {
                let rotation = joint(limits).constrain(pose(1.0, wanted.to_radians()), last);
                assert!(apart(rotation, pose(0.5, allowed.to_radians())) < 1e-6);
            }
        }
    }

    #[test]
    fn its_cone_is_around_the_rest_pose() {
        let rest = Quat::from_rotation_z(2.0);
        for (swing, allowed_swing) in [(0.0, 0.0), (0.3, 0.3), (1.0, 0.5)] {
            let local = rest * pose(swing, 0.2);
            let wanted = advised!([JOINTS], rest.inverse() * local);
            let allowed = joint([-60.0, 60.0]).constrain(wanted, Quat::IDENTITY);
            let rotation = advised!([JOINTS], rest * allowed);
            assert!(apart(rotation, rest * pose(allowed_swing, 0.2)) < 1e-6);
        }
    }

    #[test]
    fn it_stays_at_one_limit_for_a_twist_that_hovers_behind_and_for_nan() {
        let joint = joint([-60.0, 60.0]);
        let at_limit = pose(0.3, joint.max_twist);
        let mut rotation = at_limit;
        for twist in hovering_behind().chain([f32::NAN]) {
            rotation = joint.constrain(pose(0.3, twist), rotation);
            assert!(apart(rotation, at_limit) < 1e-6);
        }
    }
}
