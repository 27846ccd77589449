//! Zero, NaN and infinity in every position, and slices of unequal length.

use rotation_arc::Error;
use support::library::Library;
use support::*;

in_every_library!(
    a_bad_direction_gives_the_identity,
    a_bad_up_gives_the_plain_arc,
    try_forms_name_the_argument_and_the_cause,
    a_bad_element_affects_only_itself,
    unequal_slices_leave_the_output_untouched,
);

/// Good vectors to put beside a bad one: a zero component times infinity is a case of its own.
fn good<Q: Library>() -> [Q::Vector; 4] {
    [[1.0, 2.0, 3.0], X, negated(Z), [Q::Scalar::MAX; 3]].map(|v| Q::vector(of(v)))
}

fn a_bad_direction_gives_the_identity<Q: Library>() {
    let up = Q::vector(of(Y));
    for bad in without_direction::<Q::Scalar, 3>() {
        let v = Q::vector(bad);
        for other in good::<Q>().into_iter().chain([v]) {
            let results = [
                Q::rotation_arc(v, other),
                Q::rotation_arc(other, v),
                Q::look_at(v, other),
                Q::align_axes((v, other), (up, up)),
                Q::align_axes((other, v), (up, up)),
            ];
            assert_eq!(
                results.map(|q| wide(q.xyzw())),
                [IDENTITY; 5],
                "{bad:?}, {:?}",
                Q::xyz(other)
            );
        }
    }
}

fn a_bad_up_gives_the_plain_arc<Q: Library>() {
    let [y, z] = [Y, Z].map(|v| Q::vector(of(v)));
    for direction in good::<Q>() {
        let along = [Q::xyz(direction), negated(Q::xyz(direction))];
        for bad in without_direction::<Q::Scalar, 3>().into_iter().chain(along) {
            let v = Q::vector(bad);
            let results = [
                [Q::look_at(direction, v), Q::rotation_arc(z, direction)],
                [
                    Q::align_axes((z, direction), (y, v)),
                    Q::rotation_arc(z, direction),
                ],
                [
                    Q::align_axes((direction, z), (v, y)),
                    Q::rotation_arc(direction, z),
                ],
            ];
            for [q, arc] in results {
                assert_eq!(
                    bits(q.xyzw()),
                    bits(arc.xyzw()),
                    "{bad:?}, {:?}",
                    Q::xyz(direction)
                );
            }
        }
    }
}

fn try_forms_name_the_argument_and_the_cause<Q: Library>() {
    for bad in without_direction::<Q::Scalar, 3>() {
        let cause = if wide(bad) == [0.0; 3] {
            "has zero length"
        } else {
            "has a NaN or infinite component"
        };
        for (v, other) in good::<Q>().map(|other| (Q::vector(bad), other)) {
            let results = [
                ("from", Q::try_rotation_arc(v, other)),
                ("from", Q::try_rotation_arc(v, v)),
                ("to", Q::try_rotation_arc(other, v)),
                ("direction", Q::try_look_at(v, other)),
                ("up", Q::try_look_at(other, v)),
            ];
            for (argument, result) in results {
                assert_eq!(
                    result.err().map(|error| error.to_string()),
                    Some(format!("`{argument}` {cause}"))
                );
            }
        }
    }
}

fn a_bad_element_affects_only_itself<Q: Library>() {
    let [a, b, ..] = good::<Q>();
    for (bad, position) in without_direction::<Q::Scalar, 3>()
        .into_iter()
        .zip((0..19).cycle())
    {
        let (mut spoiled, mut out) = ([a; 19], [[Q::quaternion(of([9.0; 4])); 19]; 4]);
        spoiled[position] = Q::vector(bad);
        Q::rotation_arc_pairs(&spoiled, &[b; 19], &mut out[0]).unwrap();
        Q::rotation_arc_pairs(&[b; 19], &spoiled, &mut out[1]).unwrap();
        Q::rotation_arc_each(b, &spoiled, &mut out[2]).unwrap();
        Q::look_at_each(&spoiled, b, &mut out[3]).unwrap();
        let usual = [
            Q::rotation_arc(a, b),
            Q::rotation_arc(b, a),
            Q::rotation_arc(b, a),
            Q::look_at(a, b),
        ];
        for (out, usual) in out.into_iter().zip(usual) {
            let mut expected = [wide(usual.xyzw()); 19];
            expected[position] = IDENTITY;
            assert_eq!(
                out.map(|q| wide(q.xyzw())),
                expected,
                "{bad:?} at {position}"
            );
        }
    }
}

fn unequal_slices_leave_the_output_untouched<Q: Library>() {
    let v = Q::vector(of(X));
    let mut out = [Q::quaternion(of([9.0; 4])); 20];
    let errors = [
        Q::rotation_arc_pairs(&[v; 20], &[v; 19], &mut out),
        Q::rotation_arc_pairs(&[v; 21], &[v; 21], &mut out),
        Q::rotation_arc_each(v, &[], &mut out),
        Q::look_at_each(&[v; 19], v, &mut out),
    ];
    let expected = [
        "`from` and `to` differ in length: 20 and 19 elements",
        "`from` and `out` differ in length: 21 and 20 elements",
        "`to` and `out` differ in length: 0 and 20 elements",
        "`directions` and `out` differ in length: 19 and 20 elements",
    ];
    assert_eq!(
        errors.map(|result| result.unwrap_err().to_string()),
        expected
    );
    assert_eq!(out.map(|q| wide(q.xyzw())), [[9.0; 4]; 20]);
}

#[test]
fn an_error_can_be_boxed() {
    let boxed: Box<dyn core::error::Error + Send + Sync> = Error::UpParallelToDirection.into();
    assert_eq!(boxed.to_string(), "`up` is parallel to `direction`");
}
