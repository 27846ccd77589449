//! Bad pairs, and iterators that need care.

use rotation_arc::{Error, RotationArcExt};
use std::f64::consts::FRAC_1_SQRT_2 as ROOT_HALF;
use support::*;

in_both_precisions!(bad_input_is_named_wherever_it_is);

fn bad_input_is_named_wherever_it_is<S: Real>() {
    let good = (of::<S, 3>(X), of::<S, 3>(Y));
    let zero = of([0.0; 3]);
    for bad in without_direction::<S, 3>()
        .into_iter()
        .filter(|&bad| bad != zero)
    {
        for (position, pair) in [0, 1, 2, 127, 128, 299]
            .into_iter()
            .flat_map(|i| [(i, (bad, zero)), (i, (good.0, bad))])
        {
            let pairs = (0..300).map(|i| if i == position { pair } else { good });
            assert_eq!(
                <[S; 4]>::best_fit(pairs),
                Err(Error::NotFinite { argument: "pairs" }),
                "{pair:?} at {position}"
            );
        }
    }
    for pairs in [vec![], vec![(zero, good.1), (good.0, zero)]] {
        let message = <[S; 4]>::best_fit(pairs).unwrap_err().to_string();
        assert_eq!(
            message,
            "no pair has weight: `pairs` is empty, or each has a zero vector or a zero weight"
        );
    }
    let padded = [good, (good.1, good.0)]
        .into_iter()
        .chain([(zero, good.0); 300]);
    assert_eq!(
        <[S; 4]>::best_fit(padded),
        <[S; 4]>::best_fit([good, (good.1, good.0)])
    );
}

/// A fit reads blocks of 128 pairs, so these lengths include those close to 128.
#[test]
fn an_iterator_is_not_read_again_once_it_has_ended() {
    for len in [1, 2, 3, 63, 127, 128, 129] {
        let q = <[f64; 4]>::best_fit(ending_once(vec![(X, Y); len])).unwrap();
        assert_rotation(q, [0.0, 0.0, ROOT_HALF, ROOT_HALF]);
    }
}
