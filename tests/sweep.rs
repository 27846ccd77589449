//! The long search for the largest errors. It prints the tables of `docs/accuracy.md`, which also
//! gives the command that runs it.

use rotation_arc::RotationArcExt;
use std::thread;
use support::budget::Budget;
use support::exact::{Rotation, Vector};
use support::generate::{Case, Generator, KINDS, Kind, MODERATE_KINDS, aim_kinds, cases_of};
use support::measure::{self, Measure, fault};
use support::peers::{self, Function, Peer, Peers};
use support::{
    Real, aim, angles, arc_variants, axis_angle, drag, fit, has_direction, mismatched_rod, oracle,
    points,
};

/// The work is cut into this many parts, each with its own seed, so the result does not depend on
/// the machine.
const PARTS: usize = 8;

/// The worst error so far under each budget, and its input.
struct Records<S>(Vec<(Budget, f64, Case<S>)>);

impl<S: Real> Records<S> {
    fn note(&mut self, budget: Budget, error: f64, case: Case<S>) {
        match self
            .0
            .iter_mut()
            .find(|record| record.0.name == budget.name)
        {
            Some(record) if error > record.1 => *record = (budget, error, case),
            Some(_) => {}
            None => self.0.push((budget, error, case)),
        }
    }

    fn try_case(&mut self, measure: Measure<S>, case: Case<S>) {
        let errors = measure(&case);
        assert_eq!(fault::<S>(&errors), None, "{case:?}");
        errors
            .into_iter()
            .for_each(|(budget, error)| self.note(budget, error, case));
    }
}

/// Tries `count` generated cases, and then a tenth as many steps of hill climbing. Each step
/// slightly changes the input of a record, and replaces the record if the error grows.
fn search<S: Real>(measure: Measure<S>, kinds: &[Kind], seed: u64, count: usize) -> Records<S> {
    let mut records = Records(Vec::new());
    let mut generator = Generator::new(seed + 1);
    cases_of::<S>(kinds, seed, count.div_ceil(kinds.len()))
        .for_each(|case| records.try_case(measure, case));
    for step in 0..count / 10 {
        let mut case = records.0[step % records.0.len()].2;
        let reach = 1 << generator.integer(0, 20);
        for x in [&mut case.a, &mut case.b, &mut case.c, &mut case.d]
            .into_iter()
            .flatten()
        {
            if generator.integer(0, 2) == 0 {
                *x = x.step(generator.integer(-reach, reach).into());
            }
        }
        records.try_case(measure, case);
    }
    records
}

fn sweep<S: Real>(name: &str, measure: Measure<S>, count: usize) {
    sweep_over(&KINDS, name, measure, count);
}

fn sweep_over<S: Real>(kinds: &[Kind], name: &str, measure: Measure<S>, count: usize) {
    let mut records = Records(Vec::new());
    thread::scope(|scope| {
        let parts: [_; PARTS] = std::array::from_fn(|part| {
            scope.spawn(move || search(measure, kinds, 1000 + 2 * part as u64, count / PARTS))
        });
        for (budget, error, case) in parts.into_iter().flat_map(|part| part.join().unwrap().0) {
            records.note(budget, error, case);
        }
    });
    for (budget, error, _) in records.0 {
        println!(
            "| `{name}` | {} | {count:e} | {} | {error:.4} | {} |",
            S::NAME,
            budget.name,
            budget.limit::<S>()
        );
    }
}

#[test]
#[ignore = "long: see docs/accuracy.md"]
fn the_arc() {
    sweep::<f32>("rotation_arc", measure::rotation_arc, 100_000_000);
    sweep::<f64>("rotation_arc", measure::rotation_arc, 10_000_000);
}

#[test]
#[ignore = "long: see docs/accuracy.md"]
fn the_unit_arc_and_look_at() {
    fn run<S: Real>() {
        sweep::<S>("rotation_arc_unit", measure::rotation_arc_unit, 4_000_000);
        sweep::<S>("look_at", measure::look_at, 4_000_000);
    }
    run::<f32>();
    run::<f64>();
}

#[test]
#[ignore = "long: see docs/accuracy.md"]
fn the_other_methods() {
    fn run<S: Real>() {
        let methods: [(_, Measure<S>); 8] = [
            ("align_axes", measure::align_axes),
            ("rotation_arc_with_fallback", arc_variants::with_fallback),
            ("rotation_arc_colinear", arc_variants::colinear),
            ("rotation_arc_scaled", arc_variants::scaled),
            ("rotation_arc_limited", arc_variants::limited),
            ("rotation_arc_about", arc_variants::about),
            ("rotation_from_axis_angle", axis_angle::from_axis_angle),
            (
                "rotation_angle`, `rotation_axis",
                axis_angle::angle_and_axis,
            ),
        ];
        methods
            .into_iter()
            .for_each(|(name, measure)| sweep(name, measure, 200_000));
    }
    run::<f32>();
    run::<f64>();
}

#[test]
#[ignore = "long: see docs/accuracy.md"]
fn the_swing_and_twist() {
    sweep::<f32>(
        "swing_twist`, `twist_angle",
        axis_angle::swing_twist,
        200_000,
    );
    sweep::<f64>(
        "swing_twist`, `twist_angle",
        axis_angle::swing_twist,
        200_000,
    );
}

#[test]
#[ignore = "long: see docs/accuracy.md"]
fn the_aims() {
    fn run<S: Real>() {
        sweep_over::<S>(&aim_kinds(), "Aim::at", aim::at, 200_000);
        sweep_over::<S>(&aim_kinds(), "Aim::at`, `upright", aim::upright_at, 200_000);
        sweep_over::<S>(&aim_kinds(), "Aim::follow", aim::follow, 200_000);
        sweep_over::<S>(&aim_kinds(), "Aim::track", aim::track, 50_000);
        sweep::<S>("turn_toward", aim::turn_toward, 50_000);
    }
    run::<f32>();
    run::<f64>();
}

#[test]
#[ignore = "long: see docs/accuracy.md"]
fn the_yaw_and_pitch() {
    fn run<S: Real>() {
        sweep_over::<S>(&aim_kinds(), "Aim::angles", angles::angles, 20_000);
        sweep_over::<S>(&aim_kinds(), "Aim::at_angles", angles::at_angles, 20_000);
    }
    run::<f32>();
    run::<f64>();
}

#[test]
#[ignore = "long: see docs/accuracy.md"]
fn the_angles_of_a_rotation() {
    sweep_over::<f32>(&aim_kinds(), "Aim::angles_of", angles::angles_of, 50_000);
    sweep_over::<f64>(&aim_kinds(), "Aim::angles_of", angles::angles_of, 50_000);
}

#[test]
#[ignore = "long: see docs/accuracy.md"]
fn the_fits() {
    fn run<S: Real>() {
        sweep::<S>("best_fit", fit::best_fit, 50_000);
        sweep::<S>("fit_points", points::fit_points, 20_000);
        sweep::<S>("fit_points`, `clouds", points::fit_cloud, 20_000);
        sweep::<S>("fit_points_about", points::fit_points_about, 20_000);
        sweep::<S>(
            "fit_points_about`, `clouds",
            points::fit_cloud_about,
            20_000,
        );
        sweep::<S>("fit_points`, `rods", mismatched_rod::fit_points, 20_000);
        sweep::<S>(
            "fit_points_about`, `rods",
            mismatched_rod::fit_points_about,
            20_000,
        );
    }
    run::<f32>();
    run::<f64>();
}

#[test]
#[ignore = "long: see docs/accuracy.md"]
fn the_drags() {
    fn run<S: Real>() {
        drag::measures::<S>()
            .into_iter()
            .for_each(|(name, measure)| sweep(name, measure, 50_000));
    }
    run::<f32>();
    run::<f64>();
}

/// Compares this crate with the other libraries. All lengths are near 1, so nothing overflows, and
/// each `look_at` case has exactly one right answer.
#[test]
#[ignore = "long: see docs/accuracy.md"]
fn the_peers() {
    /// Prints each function's largest error in radians, and how often it returned `None` or NaN.
    /// The first column is this crate's. The table in `docs/accuracy.md` must have the same
    /// figures.
    fn compare<S: Real>(
        use_case: &str,
        ours: Function<S>,
        peers: [Peer<S>; 3],
        error: fn([S; 4], &Case<S>) -> f64,
    ) {
        let mut generator = Generator::new(2000);
        let settled = |case: &Case<S>| {
            let valid = has_direction(case.a) && has_direction(case.b);
            valid
                && (use_case == "arc"
                    || !oracle::on_one_line(&Vector::new(case.a), &Vector::new(case.b)))
        };
        let kinds = MODERATE_KINDS.iter().cycle();
        let cases: Vec<_> = kinds
            .map(|&kind| generator.case::<S>(kind))
            .filter(settled)
            .take(200_000)
            .collect();
        let results = [ours, peers[0].1, peers[1].1, peers[2].1].map(|function| {
            let answers = cases
                .iter()
                .map(|case| (function(case.a, case.b), case))
                .filter(|(q, _)| has_direction(*q));
            let (count, worst) = answers.fold((0, 0.0_f64), |(n, worst), (q, case)| {
                (n + 1, worst.max(error(q, case)))
            });
            (
                worst,
                100.0 * (cases.len() - count) as f64 / cases.len() as f64,
            )
        });
        let cell = |(worst, unanswered): (f64, f64)| {
            if unanswered == 0.0 {
                format!("{worst:.1e}")
            } else {
                format!("{worst:.1e} ({unanswered:.1}%)")
            }
        };
        let row = format!("| {} | {} |", S::NAME, results.map(cell).join(" | "));
        println!("| {use_case} {row}");
        assert!(include_str!("../docs/accuracy.md").contains(&row));
        assert!(results[0].1 == 0.0 && results[1..].iter().all(|peer| peer.0 > results[0].0));
    }

    fn run<S: Peers>() {
        compare::<S>("arc", <[S; 4]>::rotation_arc, peers::arcs(), |q, case| {
            measure::angular_error(q, case.a, case.b) * S::EPSILON
        });
        compare::<S>(
            "`look_at`",
            <[S; 4]>::look_at,
            peers::look_ats(),
            |q, case| {
                Rotation::of(q)
                    .angle_to(&oracle::look_at(&Vector::new(case.a), &Vector::new(case.b)))
            },
        );
    }
    run::<f32>();
    run::<f64>();
}
