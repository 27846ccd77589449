//! A missile steered by `rotation_arc_limited` turns at its full rate, arrives, and stays.

use rotation_arc::RotationArcExt;
use support::exact::{Vector, rotate};
use support::generate::{Case, Generator, MODERATE_KINDS};
use support::*;

in_both_precisions!(a_missile_arrives_from_any_start);

fn a_missile_arrives_from_any_start<S: Real>() {
    let mut generator = Generator::new(70);
    // One step's error: the constructor's, and the rounding of the new heading.
    let slack = (budget::FAMILY.limit::<S>() + 1.0) * S::EPSILON;
    for &kind in MODERATE_KINDS.iter().cycle().take(100) {
        let case @ Case { a, b, .. } = generator.case::<S>(kind);
        if !has_direction(a) || !has_direction(b) {
            continue;
        }
        let max = S::of(0.25 + 0.15 * generator.signed());
        let (mut heading, target) = (Vector::new(a), Vector::new(b));
        for step in 0..40 {
            let turn = <[S; 4]>::rotation_arc_limited(of(heading.floats()), b, max);
            let next = Vector::new(of::<S, 3>(rotate(turn, &heading).floats()));
            let (to_go, turned, left) = (
                heading.angle_to(&target),
                heading.angle_to(&next),
                next.angle_to(&target),
            );
            let due = to_go.min(max.wide());
            assert!(
                (turned - due).abs() <= slack,
                "step {step} turned {turned}, not {due}: {case:?}"
            );
            assert!(
                (to_go - due - left).abs() <= slack,
                "step {step} left {left} of {to_go}: {case:?}"
            );
            heading = next;
        }
        assert!(
            heading.angle_to(&target) <= 2.0 * S::EPSILON,
            "not on target: {case:?}"
        );
    }
}
