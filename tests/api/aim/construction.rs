//! What an `Aim` stores: `Aim::forward`, and equality.

use super::aim_along;
use crate::common::{radians, vector};
use support::generate::{Case, cases};
use support::library::Library;
use support::*;

in_every_library!(
    forward_returns_the_vector_as_it_was_given,
    equality_compares_forward_upright_and_tolerance,
);

fn forward_returns_the_vector_as_it_was_given<Q: Library>() {
    for Case { a, b, d, t, .. } in cases::<Q::Scalar>(392, 20) {
        let plain = Q::aim(Q::vector(a));
        let upright = plain.upright(Q::vector(b), Q::vector(d));
        for aim in [plain, upright.tolerance(Q::radians(t))] {
            // The comparison uses text, which distinguishes −0 from 0 and is the same for every
            // NaN.
            assert_eq!(format!("{:?}", Q::xyz(aim.forward())), format!("{a:?}"));
        }
    }
}

fn equality_compares_forward_upright_and_tolerance<Q: Library>() {
    let [x, y] = [X, Y].map(vector::<Q>);
    let within = |angle| aim_along::<Q>(Z).tolerance(radians::<Q>(angle));
    let all = [
        aim_along(Z),
        aim_along([0.0, 0.0, 2.0]),
        within(0.1),
        aim_along(Z).upright(y, y),
        aim_along(Z).upright(x, y),
        aim_along(Z).upright(y, x),
    ];
    for (i, a) in all.iter().enumerate() {
        assert!(
            all.iter().enumerate().all(|(j, b)| (a == b) == (i == j)),
            "{a:?}"
        );
    }
    assert_eq!(
        [within(1e-3), within(f64::NAN), within(9.0)],
        [aim_along(Z), within(0.0), within(0.5)]
    );
    assert_eq!(
        aim_along::<Q>(Z).upright(x, x).upright(y, y),
        aim_along(Z).upright(y, y)
    );
    assert_ne!(aim_along::<Q>([f64::NAN; 3]), aim_along([f64::NAN; 3]));
}
