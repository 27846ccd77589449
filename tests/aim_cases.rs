//! `Aim` and `turn_toward` through every back end: input on which noise chose the roll, bad input,
//! and slices.

use rotation_arc::{Aim, Error, RotationArcExt};
use std::f64::consts::FRAC_1_SQRT_2 as ROOT_HALF;
use support::generate::{Kind, aim_kinds, cases_of};
use support::library::Library;
use support::*;

in_every_library!(
    noise_does_not_choose_the_roll,
    a_camera_keeps_its_heading_straight_up,
    a_goal_that_differs_in_roll_is_reached,
    an_about_face_lands_with_no_tolerance,
    a_heading_keeps_its_sign_past_a_half_turn,
    aims_are_equal_on_what_they_were_made_from,
    track_without_a_roll_to_make_is_follow,
    a_bad_direction_or_forward_changes_nothing,
    a_bad_top_or_up_is_not_upright,
    a_bad_quaternion_or_step_has_its_result,
    slices_and_iterators_match_single_calls_on_arrays,
);

fn vector<Q: Library>(v: [f64; 3]) -> Q::Vector {
    Q::vector(of(v))
}

fn aim<Q: Library>(forward: [f64; 3]) -> Aim<Q> {
    Q::aim(vector::<Q>(forward))
}

fn noise_does_not_choose_the_roll<Q: Library>() {
    let v = vector::<Q>;
    let along_up = aim::<Q>(Z).upright(v(Y), v([0.1, 0.3, 0.0]));
    assert_rotation(
        along_up.at(v([1.0, 3.0, 0.0])).xyzw(),
        [-0.670820393, 0.223606798, 0.0, ROOT_HALF],
    );
    assert_eq!(
        along_up.try_at(v([1.0, 3.0, 0.0])).err(),
        Some(Error::UpParallelToDirection)
    );

    let opposite = aim::<Q>([0.0, 0.1, 0.3]).at(v([0.0, -1.0, -3.0]));
    assert_rotation(opposite.xyzw(), [0.0, 0.948683298, -0.316227766, 0.0]);

    for x in [0.0, 3e-33] {
        assert_rotation(
            aim::<Q>(Y).at(v([x, -1.0, 0.0])).xyzw(),
            [1.0, 0.0, 0.0, 0.0],
        );
    }
}

fn a_camera_keeps_its_heading_straight_up<Q: Library>() {
    let (v, (sin, cos)) = (vector::<Q>, 89_f64.to_radians().sin_cos());
    let camera = aim::<Q>(negated(Z)).upright(v(Y), v(Y));
    let before = camera.at(v([-cos, sin, 0.0]));
    let after = camera.follow(before, v(Y));
    assert_rotation(after.xyzw(), [0.5, 0.5, -0.5, 0.5]);
    assert!((apart(before.xyzw(), after.xyzw()).to_degrees() - 1.0).abs() < 1e-4);
}

fn a_goal_that_differs_in_roll_is_reached<Q: Library>() {
    let rolled = |angle: f64| [0.0, 0.0, (angle / 2.0).sin(), (angle / 2.0).cos()];
    let (mut q, goal) = (
        Q::quaternion(of(IDENTITY)),
        Q::quaternion(of(negated(rolled(1.1)))),
    );
    for step in 1..=4 {
        q = q.turn_toward(goal, Q::radians(Real::of(0.25)));
        assert_near(q.xyzw(), rolled(0.25 * f64::from(step)), 4.0);
    }
    assert_eq!(
        bits(q.turn_toward(goal, Q::radians(Real::of(0.25))).xyzw()),
        bits(goal.xyzw())
    );
}

fn an_about_face_lands_with_no_tolerance<Q: Library>() {
    let (forward, direction) = ([1.0, 3.0, 5.0], [-5.0, -3.0, 1.0]);
    let aim = aim::<Q>(forward).tolerance(Q::radians(Real::of(0.0)));
    let (current, to) = (
        Q::quaternion(of([0.0, ROOT_HALF, 0.0, ROOT_HALF])),
        vector::<Q>(direction),
    );
    let upright = aim.upright(vector::<Q>(Y), vector::<Q>(Y));
    for q in [
        aim.follow(current, to),
        upright.track(current, to, Q::radians(Real::of(0.1))),
    ] {
        assert!(
            measure::landing(q.xyzw(), of(forward), of(direction))
                <= budget::AIM_LANDING.limit::<Q::Scalar>()
        );
    }
}

fn a_heading_keeps_its_sign_past_a_half_turn<Q: Library>() {
    let heading = |degrees: f64| {
        aim::<Q>(Z).at(vector::<Q>([
            degrees.to_radians().sin(),
            0.0,
            degrees.to_radians().cos(),
        ]))
    };
    let (before, after) = (heading(179.0), heading(181.0));
    assert_near(
        after.continuous_with(before).xyzw(),
        [0.0, 0.999961923, 0.0, -0.008726535],
        1.0 + 1e-9 / Q::Scalar::EPSILON,
    );
    for previous in without_direction::<Q::Scalar, 4>()
        .into_iter()
        .chain([of([1.0, 0.0, 0.0, 0.0])])
    {
        for q in [after.xyzw(), negated(after.xyzw())] {
            assert_eq!(
                bits(
                    Q::quaternion(q)
                        .continuous_with(Q::quaternion(previous))
                        .xyzw()
                ),
                bits(q),
                "{previous:?}"
            );
        }
    }
}

fn aims_are_equal_on_what_they_were_made_from<Q: Library>() {
    let ([x, y], within) = ([X, Y].map(vector::<Q>), |angle| {
        aim::<Q>(Z).tolerance(Q::radians(Real::of(angle)))
    });
    let all = [
        aim(Z),
        aim([0.0, 0.0, 2.0]),
        within(0.1),
        aim(Z).upright(y, y),
        aim(Z).upright(x, y),
        aim(Z).upright(y, x),
    ];
    for (i, a) in all.iter().enumerate() {
        assert!(
            all.iter().enumerate().all(|(j, b)| (a == b) == (i == j)),
            "{a:?}"
        );
    }
    assert_eq!(
        [within(1e-3), within(f64::NAN), within(9.0)],
        [aim(Z), within(0.0), within(0.5)]
    );
    assert_eq!(
        aim::<Q>(Z).upright(x, x).upright(y, y),
        aim(Z).upright(y, y)
    );
    assert_ne!(aim::<Q>([f64::NAN; 3]), aim([f64::NAN; 3]));
}

fn track_without_a_roll_to_make_is_follow<Q: Library>() {
    let (plain, y, current) = (
        aim::<Q>(Z),
        vector::<Q>(Y),
        Q::quaternion(of([0.5, -0.5, 0.5, -0.5])),
    );
    let (camera, aside) = (plain.upright(y, y), [1.0, 2.0, 3.0]);
    let no_roll = [0.0, -1.0, f64::NAN].map(|max| (camera, aside, max));
    for (aim, to, max) in no_roll
        .into_iter()
        .chain([(plain, aside, 1.0), (camera, [1e-4, 1.0, 0.0], 1.0)])
    {
        let tracked = aim.track(current, vector::<Q>(to), Q::radians(Real::of(max)));
        assert_eq!(
            bits(tracked.xyzw()),
            bits(plain.follow(current, vector::<Q>(to)).xyzw()),
            "{aim:?}, {max}"
        );
    }
    let unlimited = camera.track(
        current,
        vector::<Q>(aside),
        Q::radians(Real::of(f64::INFINITY)),
    );
    assert_eq!(
        bits(unlimited.xyzw()),
        bits(camera.at(vector::<Q>(aside)).xyzw())
    );
}

fn no_direction<S: Real>(bad: [S; 3], argument: &'static str) -> Option<Error> {
    Some(if wide(bad) == [0.0; 3] {
        Error::ZeroLength { argument }
    } else {
        Error::NotFinite { argument }
    })
}

fn a_bad_direction_or_forward_changes_nothing<Q: Library>() {
    let ([y, z], current) = (
        [Y, Z].map(vector::<Q>),
        Q::quaternion(of([0.5, -0.5, 0.5, -0.5])),
    );
    for bad in without_direction::<Q::Scalar, 3>() {
        for (forward, direction, argument) in [
            (z, Q::vector(bad), "direction"),
            (Q::vector(bad), z, "forward"),
        ] {
            for aim in [Q::aim(forward), Q::aim(forward).upright(y, y)] {
                assert_eq!(wide(aim.at(direction).xyzw()), IDENTITY, "{aim:?}, {bad:?}");
                assert_eq!(aim.try_at(direction).err(), no_direction(bad, argument));
                assert_eq!(
                    aim.follow(current, direction).xyzw(),
                    current.xyzw(),
                    "{aim:?}, {bad:?}"
                );
                assert_eq!(
                    aim.track(current, direction, Q::radians(Real::of(0.1)))
                        .xyzw(),
                    current.xyzw()
                );
                assert!(
                    aim.at_iter([direction; 20])
                        .all(|q| wide(q.xyzw()) == IDENTITY),
                    "{aim:?}, {bad:?}"
                );
            }
        }
    }
}

fn a_bad_top_or_up_is_not_upright<Q: Library>() {
    let ([y, direction], plain) = ([Y, [1.0, 2.0, -3.0]].map(vector::<Q>), aim::<Q>(Z));
    let bad = without_direction::<Q::Scalar, 3>()
        .into_iter()
        .flat_map(|bad| {
            [
                (Q::vector(bad), y, no_direction(bad, "top")),
                (y, Q::vector(bad), no_direction(bad, "up")),
            ]
        });
    let along = [2.0, -1.0].map(|z| {
        (
            vector::<Q>([0.0, 0.0, z]),
            y,
            Some(Error::TopParallelToForward),
        )
    });
    for (top, up, error) in bad.chain(along) {
        let (aim, current) = (plain.upright(top, up), plain.at(y));
        assert_eq!(
            aim.at(direction).xyzw(),
            plain.at(direction).xyzw(),
            "{aim:?}"
        );
        assert_eq!(
            aim.follow(current, direction).xyzw(),
            plain.follow(current, direction).xyzw(),
            "{aim:?}"
        );
        assert_eq!(aim.try_at(direction).err(), error);
    }
}

fn a_bad_quaternion_or_step_has_its_result<Q: Library>() {
    let [identity, q] = [IDENTITY, [0.5, 0.5, -0.5, -0.5]].map(|q| Q::quaternion(of(q)));
    let results = |other: Q| {
        let turns = [0.0, 0.1, 3.0, 4.0]
            .map(|max| Q::radians(Real::of(max)))
            .map(|max| [q.turn_toward(other, max), other.turn_toward(q, max)]);
        let camera = aim::<Q>(Z).upright(vector::<Q>(Y), vector::<Q>(Y));
        let tracked = camera.track(
            other,
            vector::<Q>([1.0, 1.0, 1.0]),
            Q::radians(Real::of(0.1)),
        );
        let others = [tracked, other.continuous_with(q)].map(Q::xyzw);
        (
            others,
            turns.map(|both| both.map(Q::xyzw)),
            [X, [0.0; 3]].map(|to| aim::<Q>(Z).follow(other, vector::<Q>(to)).xyzw()),
        )
    };
    for bad in without_direction::<Q::Scalar, 4>() {
        assert_eq!(results(Q::quaternion(bad)), results(identity), "{bad:?}");
    }
    let after = |max| q.turn_toward(identity, Q::radians(Real::of(max))).xyzw();
    assert_eq!(
        [0.0, -0.0, -1.0, f64::NAN, f64::NEG_INFINITY].map(after),
        [q.xyzw(); 5]
    );
    assert_eq!(wide(after(f64::INFINITY)), IDENTITY);
}

/// At every length up to two of an iterator's blocks and a bit, and a long one.
fn slices_and_iterators_match_single_calls_on_arrays<Q: Library>() {
    let kinds = aim_kinds();
    let (mut others, mut generator) = (
        cases_of::<Q::Scalar>(&kinds, 120, 1000),
        generate::Generator::new(121),
    );
    for (len, case) in (0..=140)
        .chain([3000])
        .zip(cases_of::<Q::Scalar>(&[Kind::Noisy], 122, 142))
    {
        let direction = |other: generate::Case<_>| match generator.integer(0, 7) {
            0 => negated(case.a),
            1 => case.d.map(|x| x.step(generator.integer(0, 9).into())),
            2 => case.c,
            _ => other.c,
        };
        let directions: Vec<_> = others.by_ref().take(len).map(direction).collect();
        let vectors: Vec<_> = directions.iter().copied().map(Q::vector).collect();
        let [forward, top, up] = [case.a, case.b, case.d].map(Q::vector);
        let on_arrays = <[Q::Scalar; 4]>::aim(case.a);
        let aims = [
            (Q::aim(forward), on_arrays),
            (
                Q::aim(forward).upright(top, up),
                on_arrays.upright(case.b, case.d),
            ),
        ];
        for (aim, on_arrays) in aims {
            let mut each = vec![Q::quaternion(of([f64::NAN; 4])); len];
            aim.at_each(&vectors, &mut each).unwrap();
            let expected: Vec<_> = directions.iter().map(|&v| bits(on_arrays.at(v))).collect();
            for results in [
                each,
                aim.at_iter(vectors.clone()).collect(),
                vectors.iter().map(|&v| aim.at(v)).collect(),
            ] {
                assert_eq!(
                    results.iter().map(|q| bits(q.xyzw())).collect::<Vec<_>>(),
                    expected,
                    "{aim:?}, {len}"
                );
            }
        }
    }
}

#[test]
fn unequal_slices_leave_the_output_untouched() {
    let mut out = [[9.0; 4]; 20];
    let error = aim::<[f64; 4]>(Y).at_each(&[X; 19], &mut out).unwrap_err();
    assert_eq!(
        error.to_string(),
        "`directions` and `out` differ in length: 19 and 20 elements"
    );
    assert_eq!(out, [[9.0; 4]; 20]);
}

#[test]
fn an_iterator_is_lazy_knows_its_length_and_outlives_its_aim() {
    let read = std::cell::Cell::new(0);
    let mut endless =
        aim::<[f64; 4]>(Y).at_iter(std::iter::repeat(Y).inspect(|_| read.set(read.get() + 1)));
    assert_eq!(
        (read.get(), endless.next(), read.get()),
        (0, Some(IDENTITY), 64)
    );

    let mut hundred = aim::<[f64; 4]>(Y).at_iter([X; 100]);
    for left in (0..100).rev() {
        assert_eq!(
            (hundred.next().is_some(), hundred.size_hint()),
            (true, (left, Some(left)))
        );
    }
    assert_eq!([hundred.next(), hundred.next()], [None; 2]);
}

/// The lengths are about that of the read-ahead, which is 64.
#[test]
fn an_iterator_is_not_read_again_once_it_has_ended() {
    for len in [0, 3, 63, 64, 70] {
        let mut rotations = aim::<[f64; 4]>(Y).at_iter(ending_once(vec![Y; len]));
        assert_eq!(rotations.by_ref().count(), len);
        assert_eq!(rotations.next(), None);
    }
}

#[test]
fn an_aim_can_be_shared_and_printed_in_generic_code() {
    fn printed(aim: impl Copy + Send + Sync + std::fmt::Debug) -> String {
        format!("{aim:?}")
    }
    fn generic<Q: RotationArcExt>(forward: Q::Vector) -> String {
        printed(Q::aim(forward))
    }
    assert_eq!(
        generic::<[f64; 4]>(Y),
        "Aim { forward: [0.0, 1.0, 0.0], tolerance: 0.001 }"
    );
}
