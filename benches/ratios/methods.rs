//! Every method beside the libraries' own ways to do the same.

use crate::Table;
use crate::input::{COUNT, Sequence, random, vectors};
use crate::race::{filling, looped};
use crate::versus::versus;
use glam::{DQuat, DVec3};
use rotation_arc::{DragStyle, RotationArcExt, Trackball, Viewport};
use std::hint::black_box;
use support::generate::{cross, normalized};
use support::peers::{Peers, Q};
use support::{X, Y, Z, negated, of, wide};

pub fn arcs<S: Peers>(table: &mut Table, input: Sequence) {
    let (a, b, one) = (
        &input.vectors::<S>(1)[..],
        &input.vectors::<S>(2)[..],
        black_box(of([0.3, 0.5, -0.7])),
    );
    versus! { table,
        [
            "`rotation_arc`" => looped!(|a, b| Q::<S>::rotation_arc(a, b)),
            "`try_rotation_arc`" => looped!(|a, b| Q::<S>::try_rotation_arc(a, b).unwrap()),
            "`aim(a).at(b)`" => looped!(|a, b| Q::<S>::aim(a).at(b)),
            "`rotation_arc_pairs`" =>
                filling(COUNT, |out| Q::<S>::rotation_arc_pairs(a, b, out).unwrap()),
        ],
        [
            "glam" => looped!(|a, b| S::glam_arc(a, b)),
            "nalgebra" => looped!(|a, b| S::nalgebra_arc(a, b)),
            "cgmath" => looped!(|a, b| S::cgmath_arc(a, b)),
            "cgmath" => looped!(|a, b| S::cgmath_between_vectors(a, b)),
        ]
    }
    versus! { table,
        ["`rotation_arc`, against the unchecked formula" => looped!(|a, b| Q::<S>::rotation_arc(a, b))],
        ["textbook" => looped!(|a, b| S::textbook_arc(a, b))]
    }
    let aim = &black_box(Q::<S>::aim(one));
    versus! { table,
        [
            "`Aim::at`" => looped!(|b| aim.at(b)),
            "`Aim::try_at`" => looped!(|b| aim.try_at(b).unwrap()),
            "`Aim::at_each`" => filling(COUNT, |out| aim.at_each(b, out).unwrap()),
            "`rotation_arc_each`" =>
                filling(COUNT, |out| Q::<S>::rotation_arc_each(one, b, out).unwrap()),
        ],
        [
            "glam" => looped!(|b| S::glam_arc(one, b)),
            "nalgebra" => looped!(|b| S::nalgebra_arc(one, b)),
            "cgmath" => looped!(|b| S::cgmath_arc(one, b)),
            "cgmath" => looped!(|b| S::cgmath_between_vectors(one, b)),
        ]
    }
    let kept = &black_box(Q::<S>::aim(of(Z)));
    versus! { table,
        ["`aim(Z).at(d)`, against a stored `Aim`" => looped!(|b| Q::<S>::aim(of(Z)).at(b))],
        ["our `at`" => looped!(|b| kept.at(b))]
    }
    versus! { table,
        ["`aim(Z).at(d)`" => looped!(|b| Q::<S>::aim(of(Z)).at(b))],
        [
            "glam" => looped!(|b| S::glam_arc(of(Z), b)),
            "nalgebra" => looped!(|b| S::nalgebra_arc(of(Z), b)),
            "cgmath" => looped!(|b| S::cgmath_arc(of(Z), b)),
            "cgmath" => looped!(|b| S::cgmath_between_vectors(of(Z), b)),
        ]
    }
    let (a, b) = (&input.units::<S, 3>(1)[..], &input.units::<S, 3>(2)[..]);
    versus! { table,
        ["`rotation_arc_unit`" => looped!(|a, b| Q::<S>::rotation_arc_unit(a, b))],
        [
            "glam" => looped!(|a, b| S::glam_unit_arc(a, b)),
            "nalgebra" => looped!(|a, b| S::nalgebra_unit_arc(a, b)),
            "cgmath" => looped!(|a, b| S::cgmath_unit_arc(a, b)),
        ]
    }
}

pub fn look_ats<S: Peers>(table: &mut Table, input: Sequence) {
    let (to, up, one) = (
        &input.vectors::<S>(1)[..],
        &input.vectors::<S>(2)[..],
        black_box(of([0.3, 0.5, -0.7])),
    );
    versus! { table,
        [
            "`look_at`" => looped!(|to, up| Q::<S>::look_at(to, up)),
            "`try_look_at`" => looped!(|to, up| Q::<S>::try_look_at(to, up).unwrap()),
            "`align_axes`, −Z camera" =>
                looped!(|to, up| Q::<S>::align_axes((of(negated(Z)), to), (of(Y), up))),
        ],
        [
            "glam" => looped!(|to, up| S::glam_look_at(to, up)),
            "nalgebra" => looped!(|to, up| S::nalgebra_look_at(to, up)),
            "cgmath" => looped!(|to, up| S::cgmath_look_at(to, up)),
        ]
    }
    let camera = &black_box(Q::<S>::aim(of(negated(Z))).upright(of(Y), one));
    let zipped = |out: &mut [Q<S>]| {
        out.iter_mut()
            .zip(camera.at_iter(to.iter().copied()))
            .for_each(|(out, q)| *out = q)
    };
    versus! { table,
        [
            "`Aim::at`, upright" => looped!(|to| camera.at(to)),
            "`Aim::try_at`, upright" => looped!(|to| camera.try_at(to).unwrap()),
            "`Aim::at_each`, upright" => filling(COUNT, |out| camera.at_each(to, out).unwrap()),
            "`Aim::at_iter`, upright" => filling(COUNT, zipped),
            "`look_at_each`" => filling(COUNT, |out| Q::<S>::look_at_each(to, one, out).unwrap()),
        ],
        [
            "glam" => looped!(|to| S::glam_look_at(to, one)),
            "nalgebra" => looped!(|to| S::nalgebra_look_at(to, one)),
            "cgmath" => looped!(|to| S::cgmath_look_at(to, one)),
        ]
    }
    let forward = &input.units::<S, 3>(3)[..];
    let top = &forward
        .iter()
        .zip(input.units(4))
        .map(|(&a, b)| normalized(cross(a, b)))
        .collect::<Vec<_>>()[..];
    versus! { table,
        [
            "`align_axes`, any axes" =>
                looped!(|forward, to, top, up| Q::<S>::align_axes((forward, to), (top, up))),
        ],
        ["glam" => looped!(|forward, to, top, up| S::glam_align(forward, to, top, up))]
    }
}

pub fn steering<S: Peers>(table: &mut Table, input: Sequence) {
    let [a, b, c] = &[1, 2, 3].map(|seed| input.vectors::<S>(seed));
    let t = &input.values(4, |[t]| S::of(t.abs()));
    versus! { table,
        ["`rotation_arc_colinear`" => looped!(|a, b| Q::<S>::rotation_arc_colinear(a, b))],
        ["glam" => looped!(|a, b| S::glam_colinear(a, b))]
    }
    versus! { table,
        [
            "`rotation_arc_with_fallback`" =>
                looped!(|a, b, c| Q::<S>::rotation_arc_with_fallback(a, b, c)),
        ],
        ["cgmath" => looped!(|a, b, c| S::cgmath_with_fallback(a, b, c))]
    }
    versus! { table,
        ["`rotation_arc_scaled`" => looped!(|a, b, t| Q::<S>::rotation_arc_scaled(a, b, t))],
        ["nalgebra" => looped!(|a, b, t| S::nalgebra_scaled(a, b, t))]
    }
    versus! { table,
        ["`rotation_arc_limited`" => looped!(|a, b, t| Q::<S>::rotation_arc_limited(a, b, t))],
        ["glam" => looped!(|a, b, t| S::glam_limited(a, b, t))]
    }
    versus! { table,
        ["`rotation_arc_about`" => looped!(|a, b, c| Q::<S>::rotation_arc_about(a, b, c))],
        ["glam" => looped!(|a, b, c| S::glam_about(a, b, c))]
    }
    let heading = &input.values(7, of::<S, 2>);
    let sprite = |[x, y]: [S; 2]| Q::<S>::rotation_arc_about(of(Y), [x, y, S::of(0.0)], of(Z));
    versus! { table,
        ["`rotation_arc_about`, a sprite" => looped!(|heading| sprite(heading))],
        ["glam" => looped!(|heading| S::glam_sprite(heading))]
    }
    let (q, goal, forward) = (
        &input.units::<S, 4>(5),
        &input.units::<S, 4>(6),
        black_box(of(Z)),
    );
    versus! { table,
        ["`turn_toward`" => looped!(|q, goal, t| q.turn_toward(goal, t))],
        ["glam" => looped!(|q, goal, t| S::glam_turn_toward(q, goal, t))]
    }
    let aim = &Q::<S>::aim(forward);
    versus! { table,
        ["`Aim::follow`" => looped!(|q, b| aim.follow(q, b))],
        ["glam" => looped!(|q, b| S::glam_follow(q, forward, b))]
    }
    let a_step_on = |(&q, &[x, y, _]): (&Q<S>, &[S; 3])| {
        let step = DVec3::new(x.wide(), y.wide(), 0.0).normalize() * 0.05;
        of((DQuat::from_array(wide(q)) * (DVec3::Z + step)).into())
    };
    let ahead = &q.iter().zip(c).map(a_step_on).collect::<Vec<_>>();
    versus! { table,
        ["`Aim::follow`, by 0.05 rad" => looped!(|q, ahead| aim.follow(q, ahead))],
        ["glam" => looped!(|q, ahead| S::glam_follow(q, forward, ahead))]
    }
    // In an ordinary frame, the target has moved a little, and the roll to upright is within the
    // limit.
    let (camera, max_roll) = (
        &black_box(aim.upright(of(Y), of(Y))),
        black_box(S::of(0.05)),
    );
    let moved = |(to, step): (&[S; 3], &[S; 3])| {
        camera.at([0, 1, 2].map(|i| to[i] + step[i] * S::of(0.005)))
    };
    let before = &b.iter().zip(c).map(moved).collect::<Vec<_>>();
    versus! { table,
        [
            "`Aim::track`" => looped!(|before, b| camera.track(before, b, max_roll)),
            "`Aim::track`, at its limit" => looped!(|q, b| camera.track(q, b, max_roll)),
        ],
        ["our `at` and `follow`" => looped!(|before, b| (camera.at(b), aim.follow(before, b)))]
    }
    versus! { table,
        ["`continuous_with`" => looped!(|q, goal| q.continuous_with(goal))],
        ["glam" => looped!(|q, goal| S::glam_continuous_with(q, goal))]
    }
}

pub fn angles<S: Peers>(table: &mut Table, input: Sequence) {
    let (q, axis) = (&input.units::<S, 4>(1), &input.vectors::<S>(2));
    let angle = &input.values(3, |[t]| S::of(t * std::f64::consts::PI));
    versus! { table,
        [
            "`rotation_from_axis_angle`" =>
                looped!(|axis, angle| Q::<S>::rotation_from_axis_angle(axis, angle)),
        ],
        [
            "glam" => looped!(|axis, angle| S::glam_from_axis_angle(axis, angle)),
            "nalgebra" => looped!(|axis, angle| S::nalgebra_from_axis_angle(axis, angle)),
        ]
    }
    versus! { table,
        ["`rotation_angle`" => looped!(|q| q.rotation_angle())],
        ["nalgebra" => looped!(|q| S::nalgebra_angle(q))]
    }
    versus! { table,
        ["`rotation_axis`" => looped!(|q| q.rotation_axis())],
        ["nalgebra" => looped!(|q| S::nalgebra_axis(q))]
    }
    versus! { table,
        ["`twist_angle`" => looped!(|q, axis| q.twist_angle(axis))],
        ["glam" => looped!(|q, axis| S::glam_twist_angle(q, axis))]
    }
    versus! { table,
        ["`swing_twist`" => looped!(|q, axis| q.swing_twist(axis))],
        ["glam" => looped!(|q, axis| S::glam_swing_twist(q, axis))]
    }
}

pub fn yaw_and_pitch<S: Peers>(table: &mut Table, input: Sequence) {
    let camera = &black_box(Q::<S>::aim(of(negated(Z))).upright(of(Y), of(Y)));
    let to = &input.vectors::<S>(1);
    let yaw = &input.values(2, |[t]| S::of(t * 3.0));
    let pitch = &input.values(3, |[t]| S::of(t * 1.5));
    versus! { table,
        ["`Aim::angles`" => looped!(|yaw, pitch, to| camera.angles((yaw, pitch), to))],
        ["by hand" => looped!(|yaw, to| S::textbook_angles(yaw, to))]
    }
    versus! { table,
        ["`Aim::at_angles`" => looped!(|yaw, pitch| camera.at_angles(yaw, pitch))],
        ["glam" => looped!(|yaw, pitch| S::glam_from_euler(yaw, pitch))]
    }
    let q = &input.units::<S, 4>(4);
    versus! { table,
        ["`Aim::angles_of`" => looped!(|q| camera.angles_of(q))],
        ["glam" => looped!(|q| S::glam_to_euler(q))]
    }
    let robot = &black_box(Q::<S>::aim(of(X)).upright(of(Z), of(Z)));
    versus! { table,
        ["`Aim::angles_of`, with Z up" => looped!(|q| robot.angles_of(q))],
        ["nalgebra" => looped!(|q| S::nalgebra_euler_angles(q))]
    }
}

/// The methods that no library has.
pub fn alone<S: Peers>(table: &mut Table) {
    let (a, b) = (&vectors::<S>(1, COUNT), &vectors::<S>(2, COUNT));
    let [from, to] = &[1, 2].map(|seed| {
        random(seed, COUNT, |[x, y]| {
            of([400.0 + 400.0 * x, 300.0 + 300.0 * y])
        })
    });
    let viewport = black_box(Viewport {
        width: S::of(800.0),
        height: S::of(600.0),
    });
    let ball = black_box(Trackball {
        eye: of([0.0, 0.0, 1.5]),
        center: of([0.0; 3]),
        radius: S::of(1.0),
    });
    let drag = |style| looped!(|from, to| Q::<S>::screen_drag(style, viewport.ball(), from, to));
    let triangle = |((&a, &b), &c)| Q::<S>::fit_points([(a, b), (b, c), (c, a)]).unwrap();
    let fits = &a
        .iter()
        .zip(b)
        .zip(a.iter().rev())
        .map(triangle)
        .collect::<Vec<_>>();
    let rows = [
        ("`PointFit::lever`", looped!(|fits| fits.lever())),
        (
            "`aim`",
            looped!(|a| black_box(Some(Q::<S>::aim(a))).is_some()),
        ),
        (
            "`aim` and `upright`",
            looped!(|a, b| black_box(Some(Q::<S>::aim(a).upright(b, of(Y)))).is_some()),
        ),
        ("`screen_drag`, `Sphere`", drag(DragStyle::Sphere)),
        ("`screen_drag`, `Rounded`", drag(DragStyle::Rounded)),
        ("`screen_drag`, `Arcball`", drag(DragStyle::Arcball)),
        ("`screen_drag`, `Free`", drag(DragStyle::Free)),
        (
            "`screen_drag`, `Turntable`",
            drag(DragStyle::Turntable { up: of(Y) }),
        ),
        (
            "`screen_drag`, `Orbit`",
            drag(DragStyle::Orbit {
                up: of(Y),
                min_pitch: S::of(-1.5),
                max_pitch: S::of(1.5),
            }),
        ),
        (
            "`screen_trackball`",
            looped!(|from, to| Q::<S>::screen_trackball(viewport, from, to)),
        ),
        ("`trackball`", looped!(|a, b| Q::<S>::trackball(ball, a, b))),
        (
            "`Viewport::ray`",
            looped!(|to| viewport.ray(to, black_box(S::of(1.0)))),
        ),
    ];
    for (name, pass) in rows {
        if table.wants(name) {
            let time = table.race(COUNT, [pass])[0];
            table.add(name, [format!("{time:.0}")]);
        }
    }
}

pub fn all<S: Peers>(table: &mut Table, input: Sequence) {
    arcs::<S>(table, input);
    look_ats::<S>(table, input);
    steering::<S>(table, input);
    angles::<S>(table, input);
    yaw_and_pitch::<S>(table, input);
}
