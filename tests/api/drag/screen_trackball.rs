//! `screen_trackball`.

use super::{
    assert_turn, assert_undoes, cases_with_viewports, extreme_sizes, tiny_ball_far_from_the_origin,
    viewport,
};
use crate::common::{NOT_FINITE, NOT_POSITIVE, assert_identity};
use glam::DQuat;
use rotation_arc::RotationArcExt;
use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, FRAC_PI_6, PI};
use support::exact::{Vector, big};
use support::generate::Generator;
use support::library::Library;
use support::*;

in_both_precisions!(
    the_grabbed_point_stays_under_the_pointer,
    the_ball_is_round_in_any_window,
    a_drag_outside_the_ball_rolls,
    any_drag_is_a_rotation_and_dragging_back_undoes_it,
    is_the_same_at_any_size,
    a_tiny_ball_far_from_the_origin_keeps_its_shape,
);

in_every_library!(
    the_ball_is_round_in_a_wide_window,
    a_bad_number_gives_the_identity,
);

fn the_grabbed_point_stays_under_the_pointer<S: Real>() {
    let mut generator = Generator::new(83);
    let on_ball = |[x, y]: [S; 2]| {
        let x = big(x) - big(400.0);
        let y = big(300.0) - big(y);
        let z = (big(300.0 * 300.0) - &x * &x - &y * &y).sqrt();
        Vector([x, y, z])
    };
    for _ in 0..300 {
        let [from, to] =
            [(); 2].map(|()| of([400.0, 300.0].map(|center| center + 180.0 * generator.signed())));
        let q = <[S; 4]>::screen_trackball(viewport(800.0, 600.0), from, to);
        let exact = oracle::arc(&on_ball(from), &on_ball(to)).rotation();
        assert_eq!(
            measure::fault::<S>(&measure::against(q, &exact, budget::ROTATION)),
            None,
            "{from:?}, {to:?}"
        );
    }
}

fn the_ball_is_round_in_any_window<S: Real>() {
    for (width, height) in [(400.0, 400.0), (1600.0, 400.0), (400.0, 3000.0)] {
        let x = width / 2.0;
        let y = height / 2.0;
        for (right, down) in [(100.0, 0.0), (0.0, 100.0), (-60.0, 80.0), (28.0, -96.0)] {
            let q = <[S; 4]>::screen_trackball(
                viewport(width, height),
                of([x, y]),
                of([x + right, y + down]),
            );
            assert_turn(q, [down / 100.0, right / 100.0, 0.0], PI / 6.0);
        }
    }
}

fn the_ball_is_round_in_a_wide_window<Q: Library>() {
    let viewport = viewport(1600.0, 400.0);
    let (sin, cos) = FRAC_PI_6.sin_cos();
    for (to, front_goes_to) in [
        ([900.0, 200.0], [sin, 0.0, cos]),
        ([800.0, 300.0], [0.0, -sin, cos]),
    ] {
        let q = Q::screen_trackball(viewport, of([800.0, 200.0]), of(to));
        assert_near([Q::in_radians(q.rotation_angle())], [FRAC_PI_6], 2.0);
        q.assert_maps(Q::vector(of(Z)), Q::vector(of(front_goes_to)));
    }
}

fn a_drag_outside_the_ball_rolls<S: Real>() {
    let drag = |to| <[S; 4]>::screen_trackball(viewport(800.0, 400.0), of([700.0, 200.0]), of(to));
    assert_turn(drag([600.0, 0.0]), Z, FRAC_PI_4);
    assert_turn(drag([400.0, 5000.0]), negated(Z), FRAC_PI_2);
    assert_turn(drag([0.0, 200.0]), Z, PI);
    assert_eq!(
        [drag([600.0, 200.0]), drag([799.0, 200.0])].map(wide),
        [IDENTITY; 2]
    );
}

fn any_drag_is_a_rotation_and_dragging_back_undoes_it<S: Real>() {
    for (case, viewport) in cases_with_viewports::<S>() {
        let [a, b] = [case.a, case.b].map(|[x, y, _]| [x, y]);
        let drag = |from, to| <[S; 4]>::screen_trackball(viewport, from, to);
        assert_undoes(drag(a, b), drag(b, a), case);
    }
}

fn is_the_same_at_any_size<S: Real>() {
    for size in extreme_sizes::<S>() {
        let q = <[S; 4]>::screen_trackball(viewport(size, size), of([size, size]), of([size, 0.0]));
        assert_turn(q, Z, FRAC_PI_2);
    }
}

fn a_tiny_ball_far_from_the_origin_keeps_its_shape<S: Real>() {
    let (viewport, from, to) = tiny_ball_far_from_the_origin::<S>();
    let q = <[S; 4]>::screen_trackball(viewport, from, to);
    assert_rotation(q, DQuat::from_rotation_x(PI / 6.0).into());
}

fn a_bad_number_gives_the_identity<Q: Library>() {
    let drag = |[width, height, from_x, from_y, to_x, to_y]: [f64; 6]| {
        Q::screen_trackball(
            viewport(width, height),
            of([from_x, from_y]),
            of([to_x, to_y]),
        )
    };
    for bad in NOT_FINITE {
        for position in 0..6 {
            let mut numbers = [800.0, 600.0, 300.0, 300.0, 400.0, 200.0];
            numbers[position] = bad;
            assert_identity(drag(numbers), numbers);
        }
    }
    for bad in NOT_POSITIVE {
        for [width, height] in [[bad, 600.0], [800.0, bad], [bad, bad]] {
            assert_identity(drag([width, height, 1.0, 2.0, 30.0, 4.0]), bad);
        }
    }
}
