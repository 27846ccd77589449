//! `Aim::at_each` and `Aim::at_iter`.

use super::{aim_along, bad_forwards_and_directions};
use crate::common::assert_identity;
use rotation_arc::RotationArcExt;
use support::generate::{Kind, aim_kinds, cases_of};
use support::library::Library;
use support::*;

in_every_library!(
    at_each_and_at_iter_are_bit_identical_to_single_calls_on_arrays,
    at_iter_gives_the_identity_for_a_bad_direction_or_forward,
);

/// The lengths are every one up to a little over two of the iterator's blocks, and one long length.
fn at_each_and_at_iter_are_bit_identical_to_single_calls_on_arrays<Q: Library>() {
    let kinds = aim_kinds();
    let mut others = cases_of::<Q::Scalar>(&kinds, 120, 1000);
    let mut generator = generate::Generator::new(121);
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
fn at_each_rejects_unequal_lengths() {
    let mut out = [[9.0; 4]; 20];
    let error = aim_along::<[f64; 4]>(Y)
        .at_each(&[X; 19], &mut out)
        .unwrap_err();
    assert_eq!(
        error.to_string(),
        "`directions` and `out` differ in length: 19 and 20 elements"
    );
    assert_eq!(out, [[9.0; 4]; 20]);
}

#[test]
fn at_iter_is_lazy_knows_its_length_and_outlives_its_aim() {
    let read = std::cell::Cell::new(0);
    let mut endless = aim_along::<[f64; 4]>(Y)
        .at_iter(std::iter::repeat(Y).inspect(|_| read.set(read.get() + 1)));
    assert_eq!(
        (read.get(), endless.next(), read.get()),
        (0, Some(IDENTITY), 64)
    );

    let mut hundred = aim_along::<[f64; 4]>(Y).at_iter([X; 100]);
    for left in (0..100).rev() {
        assert_eq!(
            (hundred.next().is_some(), hundred.size_hint()),
            (true, (left, Some(left)))
        );
    }
    assert_eq!([hundred.next(), hundred.next()], [None; 2]);
}

/// `at_iter` reads 64 elements ahead, so most of these lengths are close to 64.
#[test]
fn at_iter_does_not_read_an_iterator_that_has_ended() {
    for len in [0, 3, 63, 64, 70] {
        let mut rotations = aim_along::<[f64; 4]>(Y).at_iter(ending_once(vec![Y; len]));
        assert_eq!(rotations.by_ref().count(), len);
        assert_eq!(rotations.next(), None);
    }
}

fn at_iter_gives_the_identity_for_a_bad_direction_or_forward<Q: Library>() {
    for (aim, direction, _) in bad_forwards_and_directions::<Q>() {
        for q in aim.at_iter([direction; 20]) {
            assert_identity(q, (aim, direction));
        }
    }
}
