//! Bad points and bad weights.

use crate::common::NOT_FINITE;
use rotation_arc::{Error, RotationArcExt};
use support::*;

in_both_precisions!(bad_input_is_named_wherever_it_is);

fn bad_input_is_named_wherever_it_is<S: Real>() {
    let good @ (x, y, one) = (of::<S, 3>(X), of::<S, 3>(Y), S::of(1.0));
    let components = without_direction::<S, 3>()
        .into_iter()
        .skip(2)
        .flat_map(|bad| [(bad, y, one), (x, bad, S::of(0.0))]);
    let components = components.map(|pair| (pair, "`pairs` has a NaN or infinite component"));
    let weights = NOT_FINITE.map(|bad| (bad, "a weight in `pairs` is NaN or infinite"));
    let weights = weights
        .into_iter()
        .chain([(-1e-30, "a weight in `pairs` is negative")]);
    for (pair, message) in
        components.chain(weights.map(|(bad, message)| ((x, y, S::of(bad)), message)))
    {
        for position in [0, 1, 127, 128, 138] {
            let pairs = (0..139).map(|i| if i == position { pair } else { good });
            assert_eq!(
                <[S; 4]>::fit_points_weighted(pairs.clone())
                    .unwrap_err()
                    .to_string(),
                message,
                "{pair:?}"
            );
            let unweighted = <[S; 4]>::fit_points(pairs.map(|(from, to, _)| (from, to))).err();
            assert_eq!(
                unweighted,
                message
                    .contains("component")
                    .then_some(Error::NotFinite { argument: "pairs" })
            );
        }
    }
    assert_eq!(<[S; 4]>::fit_points([]), Err(Error::NoPairWithWeight));
    assert_eq!(
        <[S; 4]>::fit_points_weighted([(x, y, S::of(0.0))]),
        Err(Error::NoPairWithWeight)
    );
}
