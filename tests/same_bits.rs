//! One answer, bit for bit: through every library, singly or in a slice.

use rotation_arc::RotationArcExt;
use support::generate::{Case, cases};
use support::library::Library;
use support::*;

in_every_library!(single_calls_match_arrays, slices_match_single_calls);

type Array<Q> = [<Q as RotationArcExt>::Scalar; 4];

fn single_calls_match_arrays<Q: Library>() {
    for case @ Case { a, b, c, d, .. } in cases::<Q::Scalar>(20, 500) {
        let same = |q: Q, array: Array<Q>| assert_eq!(bits(q.xyzw()), bits(array), "{case:?}");
        let [va, vb, vc, vd] = [a, b, c, d].map(Q::vector);
        let (arc, look) = (Array::<Q>::rotation_arc(a, b), Array::<Q>::look_at(a, b));
        same(Q::rotation_arc(va, vb), arc);
        same(Q::look_at(va, vb), look);
        same(Q::look_rotation(va, vb), look);
        same(
            Q::align_axes((va, vc), (vb, vd)),
            Array::<Q>::align_axes((a, c), (b, d)),
        );

        let valid = has_direction(a) && has_direction(b);
        assert_eq!(
            Q::try_rotation_arc(va, vb).map(|q| same(q, arc)).is_ok(),
            valid,
            "{case:?}"
        );
        if Q::try_look_at(va, vb).map(|q| same(q, look)).is_err() {
            same(Q::rotation_arc(Q::vector(of(Z)), va), look);
        }
        if let (Some(a), Some(b)) = (generate::unit(a), generate::unit(b)) {
            same(
                Q::rotation_arc_unit(Q::vector(a), Q::vector(b)),
                Array::<Q>::rotation_arc_unit(a, b),
            );
        }
    }
}

/// Every length up to five of the widest blocks, and a long one.
fn slices_match_single_calls<Q: Library>() {
    let mut cases = cases::<Q::Scalar>(21, 2000);
    for len in (0..=41).cycle().take(5 * 42).chain([5000]) {
        let one = Q::vector(cases.next().unwrap().a);
        let (a, b): (Vec<_>, Vec<_>) = cases
            .by_ref()
            .take(len)
            .map(|case| (Q::vector(case.a), Q::vector(case.b)))
            .unzip();
        let mut out = [(); 3].map(|()| vec![Q::quaternion(of([f64::NAN; 4])); len]);
        Q::rotation_arc_pairs(&a, &b, &mut out[0]).unwrap();
        Q::rotation_arc_each(one, &b, &mut out[1]).unwrap();
        Q::look_at_each(&a, one, &mut out[2]).unwrap();
        for i in 0..len {
            let singly = [
                Q::rotation_arc(a[i], b[i]),
                Q::rotation_arc(one, b[i]),
                Q::look_at(a[i], one),
            ];
            assert_eq!(
                out.each_ref().map(|out| bits(out[i].xyzw())),
                singly.map(|q| bits(q.xyzw())),
                "element {i} of {len}: {:?}",
                [a[i], b[i], one].map(Q::xyz)
            );
        }
    }
}
