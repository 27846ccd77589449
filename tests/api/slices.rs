//! `rotation_arc_pairs`, `rotation_arc_each` and `look_at_each`.

use crate::common::{assert_bit_identical, bad_vectors, good_vectors, vector};
use rotation_arc::Error;
use support::generate::cases;
use support::library::Library;
use support::*;

in_every_library!(
    rotation_arc_pairs_is_bit_identical_to_single_calls,
    rotation_arc_each_is_bit_identical_to_single_calls,
    look_at_each_is_bit_identical_to_single_calls,
    rotation_arc_pairs_isolates_a_bad_element,
    rotation_arc_each_isolates_a_bad_element,
    look_at_each_isolates_a_bad_element,
    rotation_arc_pairs_rejects_unequal_lengths,
    rotation_arc_each_rejects_unequal_lengths,
    look_at_each_rejects_unequal_lengths,
);

/// A value that no method returns, which shows that an element of the output was not written.
const UNWRITTEN: [f64; 4] = [9.0; 4];

/// Calls `check` with a single vector and two slices. The slices have every length up to five of
/// the widest SIMD groups, and then one long length.
fn for_every_length<Q: Library>(check: impl Fn(Q::Vector, &[Q::Vector], &[Q::Vector])) {
    let mut cases = cases::<Q::Scalar>(21, 2000);
    for len in (0..=41).cycle().take(5 * 42).chain([5000]) {
        let single = Q::vector(cases.next().unwrap().a);
        let (a, b): (Vec<_>, Vec<_>) = cases
            .by_ref()
            .take(len)
            .map(|case| (Q::vector(case.a), Q::vector(case.b)))
            .unzip();
        check(single, &a, &b);
    }
}

/// Asserts that `fill` writes `expected(i)` to each element `i` of an output of length `len`.
#[track_caller]
fn assert_fills<Q: Library>(
    len: usize,
    fill: impl Fn(&mut [Q]) -> Result<(), Error>,
    expected: impl Fn(usize) -> Q,
) {
    let mut out = vec![Q::quaternion(of(UNWRITTEN)); len];
    fill(&mut out).unwrap();
    for (i, q) in out.into_iter().enumerate() {
        assert_bit_identical(q, expected(i), format_args!("element {i} of {len}"));
    }
}

fn rotation_arc_pairs_is_bit_identical_to_single_calls<Q: Library>() {
    for_every_length::<Q>(|_, from, to| {
        assert_fills(
            from.len(),
            |out| Q::rotation_arc_pairs(from, to, out),
            |i| Q::rotation_arc(from[i], to[i]),
        );
    });
}

fn rotation_arc_each_is_bit_identical_to_single_calls<Q: Library>() {
    for_every_length::<Q>(|from, _, to| {
        assert_fills(
            to.len(),
            |out| Q::rotation_arc_each(from, to, out),
            |i| Q::rotation_arc(from, to[i]),
        );
    });
}

fn look_at_each_is_bit_identical_to_single_calls<Q: Library>() {
    for_every_length::<Q>(|up, directions, _| {
        assert_fills(
            directions.len(),
            |out| Q::look_at_each(directions, up, out),
            |i| Q::look_at(directions[i], up),
        );
    });
}

/// This length covers whole SIMD groups and a remainder.
const LEN: usize = 19;

/// Passes copies of `good` to `fill`, with one of them replaced by a bad vector. The result must be
/// the identity for that element, and `usual` for the others.
#[track_caller]
fn assert_isolates_bad_elements<Q: Library>(
    good: Q::Vector,
    usual: Q,
    fill: impl Fn(&[Q::Vector], &mut [Q]) -> Result<(), Error>,
) {
    for (bad, position) in bad_vectors::<Q>().zip((0..LEN).cycle()) {
        let mut input = [good; LEN];
        input[position] = bad;
        let mut out = [Q::quaternion(of(UNWRITTEN)); LEN];
        fill(&input, &mut out).unwrap();

        let mut expected = [wide(usual.xyzw()); LEN];
        expected[position] = IDENTITY;
        assert_eq!(
            out.map(|q| wide(q.xyzw())),
            expected,
            "{bad:?} at {position}"
        );
    }
}

fn rotation_arc_pairs_isolates_a_bad_element<Q: Library>() {
    let [a, b, ..] = good_vectors::<Q>();
    assert_isolates_bad_elements(a, Q::rotation_arc(a, b), |from, out| {
        Q::rotation_arc_pairs(from, &[b; LEN], out)
    });
    assert_isolates_bad_elements(a, Q::rotation_arc(b, a), |to, out| {
        Q::rotation_arc_pairs(&[b; LEN], to, out)
    });
}

fn rotation_arc_each_isolates_a_bad_element<Q: Library>() {
    let [to, from, ..] = good_vectors::<Q>();
    assert_isolates_bad_elements(to, Q::rotation_arc(from, to), |to, out| {
        Q::rotation_arc_each(from, to, out)
    });
}

fn look_at_each_isolates_a_bad_element<Q: Library>() {
    let [direction, up, ..] = good_vectors::<Q>();
    assert_isolates_bad_elements(direction, Q::look_at(direction, up), |directions, out| {
        Q::look_at_each(directions, up, out)
    });
}

/// Asserts that `fill` fails with `message` on an output of 20 elements, and writes none of them.
#[track_caller]
fn assert_rejects<Q: Library>(fill: impl Fn(&mut [Q]) -> Result<(), Error>, message: &str) {
    let mut out = [Q::quaternion(of(UNWRITTEN)); 20];
    assert_eq!(fill(&mut out).unwrap_err().to_string(), message);
    assert_eq!(out.map(|q| wide(q.xyzw())), [UNWRITTEN; 20]);
}

fn rotation_arc_pairs_rejects_unequal_lengths<Q: Library>() {
    let v = vector::<Q>(X);
    assert_rejects(
        |out| Q::rotation_arc_pairs(&[v; 20], &[v; 19], out),
        "`from` and `to` differ in length: 20 and 19 elements",
    );
    assert_rejects(
        |out| Q::rotation_arc_pairs(&[v; 21], &[v; 21], out),
        "`from` and `out` differ in length: 21 and 20 elements",
    );
}

fn rotation_arc_each_rejects_unequal_lengths<Q: Library>() {
    assert_rejects(
        |out| Q::rotation_arc_each(vector::<Q>(X), &[], out),
        "`to` and `out` differ in length: 0 and 20 elements",
    );
}

fn look_at_each_rejects_unequal_lengths<Q: Library>() {
    let v = vector::<Q>(X);
    assert_rejects(
        |out| Q::look_at_each(&[v; 19], v, out),
        "`directions` and `out` differ in length: 19 and 20 elements",
    );
}
