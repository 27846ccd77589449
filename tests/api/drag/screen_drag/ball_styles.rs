//! The styles that roll a ball: `Sphere`, `Arcball` and `Rounded`.

use super::{drag, pixel};
use crate::drag::{tiny_ball_far_from_the_origin, viewport};
use glam::DQuat;
use rotation_arc::DragStyle::{Arcball, Rounded, Sphere};
use rotation_arc::{DragStyle, RotationArcExt, ScreenBall};
use std::f64::consts::PI;
use support::generate::Generator;
use support::*;

in_both_precisions!(
    sphere_is_bit_identical_to_screen_trackball,
    an_arcball_depends_only_on_the_ends,
    a_tiny_ball_far_from_the_origin_keeps_its_shape,
);

fn sphere_is_bit_identical_to_screen_trackball<S: Real>() {
    let mut generator = Generator::new(142);
    let viewport = viewport(1600.0, 600.0);
    for _ in 0..2000 {
        let [from, to] = [(); 2].map(|()| pixel(&mut generator).map(|x| x + generator.signed()));
        assert_eq!(
            bits(drag::<S>(Sphere, from, to)),
            bits(<[S; 4]>::screen_trackball(viewport, of(from), of(to)))
        );
    }
}

fn an_arcball_depends_only_on_the_ends<S: Real>() {
    let mut generator = Generator::new(143);
    for _ in 0..100 {
        let path = [(); 11].map(|()| pixel(&mut generator));
        let detour = |style: DragStyle<S>| {
            let legs = path
                .windows(2)
                .map(|leg| DQuat::from_array(wide(drag(style, leg[0], leg[1]))));
            apart(
                legs.fold(DQuat::IDENTITY, |q, leg| leg * q).into(),
                wide(drag(style, path[0], path[10])),
            )
        };
        assert!(
            detour(Arcball) <= 11.0 * budget::ROTATION.limit::<S>() * S::EPSILON,
            "{path:?}"
        );
        assert!(detour(Rounded) > 1e-3, "{path:?}");
    }
}

/// Bell's surface never reaches the plane of the screen, so this drag is just under a half turn. A
/// fraction of the rotation must move the front of the ball in the same direction as the pointer.
#[test]
fn a_drag_right_across_a_tiny_ball_still_goes_over_its_front() {
    let ball = ScreenBall {
        center: [0.0; 2],
        radius: 1e-200,
    };
    for right in [1.0, -1.0] {
        let [x, y, z, w] = <[f64; 4]>::screen_drag(Rounded, ball, [-right, 0.0], [right, 0.0]);
        assert_near([x, y, z], [0.0, right, 0.0], 2.0);
        assert!(w > 0.0);
    }
}

fn a_tiny_ball_far_from_the_origin_keeps_its_shape<S: Real>() {
    let (viewport, from, to) = tiny_ball_far_from_the_origin::<S>();
    let q = <[S; 4]>::screen_drag(Sphere, viewport.ball(), from, to);
    assert_rotation(q, DQuat::from_rotation_x(PI / 6.0).into());
}
