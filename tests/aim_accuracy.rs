//! `Aim`, `turn_toward` and `continuous_with` against the oracle, and their steadiness.

use glam::{DQuat, DVec3};
use rotation_arc::RotationArcExt;
use std::f64::consts::FRAC_1_SQRT_2 as ROOT_HALF;
use support::exact::{Rotation, Vector};
use support::generate::{Case, Generator, Kind, aim_kinds, cases_of, shifted};
use support::measure::{assert_cases_within_budget, assert_within_budget, landing};
use support::*;

in_both_precisions!(
    at_is_within_budget,
    upright_at_is_within_budget,
    follow_is_within_budget,
    follow_is_within_budget_where_it_changes_its_formula,
    a_power_of_two_changes_no_bit_of_follow,
    an_about_face_is_within_budget_at_any_tolerance,
    an_about_face_has_its_axis_however_small_a_component_is,
    track_is_within_budget,
    a_max_roll_of_a_half_turn_or_more_reaches_any_roll,
    turn_toward_is_within_budget,
    a_goal_is_in_reach_from_exactly_its_angle,
    nearly_a_half_turn_away_the_step_goes_the_short_way,
    track_keeps_its_limit_at_any_length_and_after_an_about_face,
    continuous_with_chooses_exactly,
    noise_moves_an_aim_no_more_than_itself,
    noise_spins_the_exact_methods,
    the_rim_is_within_a_percent_and_no_dead_zone,
    the_rim_does_not_depend_on_lengths,
    a_tolerance_of_zero_leaves_only_the_exact_line,
);

fn at_is_within_budget<S: Real>() {
    assert_cases_within_budget::<S>(aim::at, cases_of(&aim_kinds(), 110, 150));
}

fn upright_at_is_within_budget<S: Real>() {
    assert_cases_within_budget::<S>(aim::upright_at, cases_of(&aim_kinds(), 111, 150));
}

fn follow_is_within_budget<S: Real>() {
    assert_cases_within_budget::<S>(aim::follow, cases_of(&aim_kinds(), 112, 100));
}

/// That is at a turn of 120° in `f64`, and of 150° in `f32`, which is next to the widest cap.
fn follow_is_within_budget_where_it_changes_its_formula<S: Real>() {
    let mut generator = Generator::new(125);
    for case in cases_of::<S>(&[Kind::Ordinary], 126, 300) {
        let forward = DVec3::from(wide(case.a));
        let is_at_the_f64_change = generator.integer(0, 1) == 0;
        let change = if is_at_the_f64_change { 120.0 } else { 150.0 };
        let degrees: f64 = change + 3.0 * generator.signed();
        let turn = DQuat::from_axis_angle(forward.any_orthonormal_vector(), degrees.to_radians());
        let with_the_widest_cap = Case {
            c: of((turn * forward).into()),
            t: S::of(-0.5),
            ..case
        };
        let errors = aim::follow(&with_the_widest_cap);
        assert_eq!(measure::fault::<S>(&errors), None, "{degrees}°, {case:?}");
    }
}

fn a_power_of_two_changes_no_bit_of_follow<S: Real>() {
    let (lowest, highest) = S::EXPONENTS;
    for Case { a, b, c, t, .. } in cases_of::<S>(&[Kind::Ordinary], 127, 200) {
        let current = [b[0], b[1], b[2], t];
        let expected = bits(<[S; 4]>::aim(a).follow(current, c));
        for exponent in [lowest / 2, -30, 30, highest - 1] {
            let resized = |x: S| S::of(shifted(x.wide(), exponent));
            let aim = <[S; 4]>::aim(a.map(resized));
            assert_eq!(
                bits(aim.follow(current.map(resized), c.map(resized))),
                expected
            );
        }
    }
}

/// Small whole numbers make an orientation that turns `forward` exactly, so the direction is
/// exactly behind, or off it by one tiny component. The quaternion's own length brings in the
/// rounding.
fn an_about_face_is_within_budget_at_any_tolerance<S: Real>() {
    let mut generator = Generator::new(116);
    for case in cases_of::<S>(&[Kind::WholeNumbers], 117, 1500).filter(|case| has_direction(case.b))
    {
        let whole = [case.b[0], case.b[1], case.b[2], case.d[0]].map(|x| x.wide().clamp(-2.0, 2.0));
        let squared = exact::big(-generate::dot(whole, whole));
        let behind = exact::rotate(whole, &Vector::new(case.a))
            .times(&squared)
            .floats()
            .map(f64::round);
        let (off, length) = (
            generator.spread(-120, -10) * generator.integer(0, 1) as f64,
            S::of(generator.spread(-1, 0)),
        );
        let direction = of(behind.map(|x| if x == 0.0 { off } else { x }));
        let case = Case {
            t: S::of(-generator.spread(-140, -20).abs()),
            ..case
        };
        let errors = aim::follow_from(&case, whole.map(|x| S::of(x) * length), direction);
        assert_eq!(
            measure::fault::<S>(&errors),
            None,
            "{whole:?} times {length:?}, {direction:?}, {case:?}"
        );
    }
}

/// The axis is found without rescaling, unless a component is of extreme size.
fn an_about_face_has_its_axis_however_small_a_component_is<S: Real>() {
    let sizes = (-1070..1020).map(|exponent| S::of(shifted(1.0, exponent)).wide());
    for size in sizes.filter(|size| size.is_normal()) {
        // Of the perpendiculars to (x, y, 0), the nearest to Y is (−y, x, 0).
        let forward = of::<S, 3>([size, 1.0, 0.0]);
        let length = size.hypot(1.0);
        let half_turn = [-1.0 / length, size / length, 0.0, 0.0];

        let q = <[S; 4]>::aim(forward).at(negated(forward));
        assert_near(q, half_turn, 2.0);
    }
}

fn track_is_within_budget<S: Real>() {
    assert_cases_within_budget::<S>(aim::track, cases_of(&aim_kinds(), 118, 40));
}

/// Just over a whole turn, the sine and cosine of `max_roll` are those of a tiny step.
fn a_max_roll_of_a_half_turn_or_more_reaches_any_roll<S: Real>() {
    let camera = <[S; 4]>::aim(of(Z)).upright(of(Y), of(Y));
    let max_rolls = (32..140).map(|tenths| f64::from(tenths) / 10.0);
    for max_roll in max_rolls {
        for roll in [0.5, 2.0, 3.0, 3.13, -3.13] {
            let rolled = of(DQuat::from_rotation_z(roll).into());
            let tracked = camera.track(rolled, of(Z), S::of(max_roll));
            assert_eq!(wide(tracked), IDENTITY, "{roll} rad, by {max_roll}");
        }
    }
}

fn a_goal_is_in_reach_from_exactly_its_angle<S: Real>() {
    for Case { a, b, t, .. } in cases_of::<S>(&[Kind::Ordinary, Kind::NearlyParallel], 123, 60) {
        let [current, goal] = [a, b].map(|[x, y, z]| generate::normalized([x, y, z, x * t]));
        let (_, angle) = Rotation::of(goal)
            .after(&Rotation::of(current).inverse())
            .axis_angle();
        let angle = exact::float(&angle);
        for max in [
            S::of(angle).step(1),
            S::of((angle - 20.0 * S::EPSILON).max(0.0)),
        ] {
            assert_eq!(
                measure::fault::<S>(&aim::turn_from(current, goal, max)),
                None,
                "{current:?}, {goal:?}, {max:?}"
            );
        }
    }
}

/// The two are at right angles in four dimensions, but for a last component that is lost in a
/// rounded dot product.
fn nearly_a_half_turn_away_the_step_goes_the_short_way<S: Real>() {
    for Case { a: [x, y, z], .. } in cases_of::<S>(&[Kind::Ordinary], 124, 20) {
        for tiny in [1e-20, -1e-20].map(S::of) {
            let (current, goal) = ([x, z, y, S::of(0.0)], [y, tiny, -x, z]);
            assert_eq!(
                measure::fault::<S>(&aim::turn_from(current, goal, S::of(0.5))),
                None,
                "{current:?}, {goal:?}"
            );
        }
    }
}

/// In the cap behind, the roll is not the twist of the turn to upright, and squares of extreme size
/// show neither.
fn track_keeps_its_limit_at_any_length_and_after_an_about_face<S: Real>() {
    let (lowest, highest) = S::EXPONENTS;
    let sizes = [lowest / 2 - 1, 0, highest / 2 + 1].map(|exponent| shifted(1.0, exponent));
    for (size, length) in sizes
        .into_iter()
        .flat_map(|size| [size, 1.0 / size, 1.0, 1.9, 6.0].map(|length| (size, length)))
    {
        let case = Case {
            a: of([size, 0.0, 0.0]),
            b: of(Z),
            c: of(X),
            d: of(Z),
            t: S::of(-0.45),
        };
        let rolled = of([0.06, 0.0, 0.0, 1.0].map(|x| x * length));
        for (current, direction) in [
            (rolled, X),
            (of(IDENTITY.map(|x| x * length)), [-1.0, 0.3, 0.0]),
        ] {
            let errors = aim::track_from(&case, current, of(direction), S::of(0.1));
            assert_eq!(
                measure::fault::<S>(&errors),
                None,
                "{size}, {current:?}, {direction:?}"
            );
        }
    }
}

fn continuous_with_chooses_exactly<S: Real>() {
    assert_within_budget::<S>(aim::continuous_with, 119, 200);
    // The two large products cancel, and the larger of two tiny ones decides.
    let tiny = shifted(1.0, S::EXPONENTS.0);
    let q = of::<S, 4>([ROOT_HALF, ROOT_HALF, 4.0 * tiny, 3.0 * tiny]);
    for sign in [1.0, -1.0] {
        let previous = of([S::MAX, -S::MAX, sign * tiny, -sign * tiny]);
        assert_eq!(q.continuous_with(previous), q.map(|x| x * S::of(sign)));
    }
}

fn turn_toward_is_within_budget<S: Real>() {
    assert_within_budget::<S>(aim::turn_toward, 113, 60);
}

/// Of 500 pairs of directions that are both `middle` but for noise, how many get results that are
/// further apart than the noise explains. `forward` is well off `up`'s line, where the arc turns at
/// most ten times as fast as its target.
fn unsteady<S: Real>(
    middle: fn(&Case<S>) -> [S; 3],
    method: impl Fn(&Case<S>, [S; 3]) -> [S; 4],
) -> usize {
    let mut generator = Generator::new(114);
    let off_up =
        |case: &Case<S>| (0.2..2.9).contains(&Vector::new(case.a).angle_to(&Vector::new(case.d)));
    let is_unsteady = |case: &Case<S>| {
        let (middle, size) = (
            Vector::new(middle(case)).unit().floats(),
            generator.spread(2 - S::DIGITS, -13),
        );
        let [a, b] = [(); 2].map(|()| of(middle.map(|x| x + generator.signed() * size)));
        apart(method(case, a), method(case, b))
            > 10.1 * Vector::new(a).angle_to(&Vector::new(b)) + 32.0 * S::EPSILON
    };
    cases_of::<S>(&[Kind::Noisy], 115, 1000)
        .filter(off_up)
        .take(500)
        .filter(is_unsteady)
        .count()
}

fn noise_moves_an_aim_no_more_than_itself<S: Real>() {
    let upright = |case: &Case<S>, to| <[S; 4]>::aim(case.a).upright(case.b, case.d).at(to);
    assert_eq!(
        unsteady::<S>(
            |case| negated(case.a),
            |case, to| <[S; 4]>::aim(case.a).at(to)
        ),
        0
    );
    assert_eq!(
        [
            unsteady(|case| case.d, upright),
            unsteady(|case| negated(case.d), upright)
        ],
        [0, 0]
    );
    // Here the two caps coincide.
    assert_eq!(
        unsteady::<S>(
            |case| negated(case.d),
            |case, to| <[S; 4]>::aim(case.d).upright(case.a, case.d).at(to)
        ),
        0
    );
}

/// The property has teeth.
fn noise_spins_the_exact_methods<S: Real>() {
    assert!(
        unsteady::<S>(
            |case| negated(case.a),
            |case, to| <[S; 4]>::rotation_arc(case.a, to)
        ) > 450
    );
    assert!(unsteady::<S>(|case| case.d, |case, to| <[S; 4]>::look_at(to, case.d)) > 450);
}

/// Whether a direction that far from −Y, toward +X, is in the cap: there the half turn is about X,
/// and outside about Z.
fn is_in_cap<S: Real>(aim: rotation_arc::Aim<[S; 4]>, angle: f64, length: f64) -> bool {
    let direction = of([angle.sin() * length, -angle.cos() * length, 0.0]);
    let q = aim.at(direction);
    assert!(
        landing(q, of(Y), direction) <= budget::AIM_LANDING.limit::<S>(),
        "{aim:?}, {direction:?}"
    );
    q[0].wide().abs() > 0.9
}

fn the_rim_is_within_a_percent_and_no_dead_zone<S: Real>() {
    let aim = <[S; 4]>::aim(of(Y));
    let set = [1e-30, 1e-6, 0.1, 0.5, 0.6, f64::INFINITY]
        .map(|angle| (aim.tolerance(S::of(angle)), angle.min(0.5)));
    for (aim, radius) in set.into_iter().chain([(aim, 1e-3)]) {
        assert_eq!(
            [0.99, 1.01].map(|part| is_in_cap(aim, part * radius, 1.0)),
            [true, false],
            "{aim:?}"
        );
        let upright = aim.upright(of(Z), of(Y));
        for sign in [1.0, -1.0] {
            let level = |angle: f64| {
                upright
                    .try_at(of([0.0, sign * angle.cos(), angle.sin()]))
                    .is_ok()
            };
            assert_eq!(
                [0.99, 1.01].map(|part| level(part * radius)),
                [false, true],
                "{upright:?}"
            );
        }
    }
}

fn the_rim_does_not_depend_on_lengths<S: Real>() {
    let (lowest, highest) = S::EXPONENTS;
    for exponent in lowest + 20..highest {
        for forward in [0, (-exponent).clamp(lowest, highest)]
            .map(|exponent| of([0.0, shifted(1.0, exponent), 0.0]))
        {
            let (aim, length) = (
                <[S; 4]>::aim(forward).tolerance(S::of(0.25)),
                shifted(1.0, exponent),
            );
            assert_eq!(
                [0.247, 0.253].map(|angle| is_in_cap(aim, angle, length)),
                [true, false],
                "{aim:?}, {length}"
            );
            let upright = aim.upright(of(Z), of(Y));
            let is_plain = |angle: f64| {
                let direction = of([angle.sin() * length, angle.cos() * length, 0.0]);
                upright.at(direction) == aim.at(direction)
            };
            assert_eq!(
                [0.247, 0.253].map(is_plain),
                [true, false],
                "{upright:?}, {length}"
            );
        }
    }
}

fn a_tolerance_of_zero_leaves_only_the_exact_line<S: Real>() {
    for none in [0.0, -1.0, f64::NAN, f64::NEG_INFINITY] {
        let aim = <[S; 4]>::aim(of(Y)).tolerance(S::of(none));
        assert_eq!(
            [0.0, 1e-30].map(|angle| is_in_cap(aim, angle, 1.0)),
            [true, false],
            "{none}"
        );
        assert_eq!(
            wide(aim.follow(of(IDENTITY), of(negated(Y)))),
            [1.0, 0.0, 0.0, 0.0],
            "{none}"
        );
        let (camera, rotation) = (aim.upright(of(Z), of(Y)), of([0.0, 0.6, 0.0, 0.8]));
        assert!(
            camera.try_at(of(Y)).is_err() && camera.try_at(of([1e-30, 1.0, 0.0])).is_ok(),
            "{none}"
        );
        assert_rotation(camera.follow(rotation, of(Y)), wide(rotation));
    }
}

/// The test that upright is in reach multiplies squared lengths. At some length, one side of it
/// overflows and the other does not.
#[test]
fn track_keeps_its_limit_at_every_power_of_two() {
    let rolled = |angle: f64| [0.0, 0.0, (angle / 2.0).sin(), (angle / 2.0).cos()];
    for exponent in -1000..=1020 {
        let length = shifted(1.5, exponent);
        let lengths = [1.0, 1.9, 1e15].map(|other| [(length, other), (other, length)]);
        for (forward_length, current_length) in lengths.into_iter().flatten() {
            let camera = <[f64; 4]>::aim([0.0, 0.0, forward_length]).upright(Y, Y);
            let current = rolled(0.2).map(|x| x * current_length);
            assert_rotation(camera.track(current, Z, 0.01), rolled(0.19));
        }
    }
}
