//! The same bits everywhere: a recorded digest of each method's results, for every build and every target.
//!
//! This is the one test whose expected values are our own output; the others show that the output is right. If a change
//! to a formula moves one, record the new value, and say in the changelog that last bits have changed.

use rotation_arc::DragStyle::{Arcball, Free, Rounded, Sphere, Turntable};
use rotation_arc::{RotationArcExt, Trackball, Viewport};
use std::collections::BTreeMap;
use support::generate::{Case, Real, aim_kinds, cases, cases_of, unit};

/// The input, and the methods whose bits never move, in any release.
const FIXED: &[(&str, u64)] = &[
    ("the input", 0x7257f516fa6ee5de),
    ("rotation_arc", 0x1335bb67b1b5171f),
    ("try_rotation_arc", 0x10ef75636d841b1b),
    ("rotation_arc_unit", 0x8d929267c2346641),
    ("look_at", 0x0050c1b59b3925c3),
    ("look_rotation", 0x043a33dcf020f05a),
    ("try_look_at", 0x196bd3b86a4da27c),
    ("rotation_arc_pairs", 0x1335bb67b1b5171f),
    ("rotation_arc_each", 0x42da841709d73c24),
    ("look_at_each", 0x460602f6fa8e8b48),
];

const RECORDED: &[(&str, u64)] = &[
    ("Aim", 0x99d75cfe0ff05d12),
    ("Viewport::ray", 0xf912631b147fdfc8),
    ("align_axes", 0xa3d65dd6b7912527),
    ("best_fit", 0x5daca630c8a01b7f),
    ("rotation_angle", 0xf0ccf49640455278),
    ("rotation_arc_about", 0xf2a3b2bc9e3542b3),
    ("rotation_arc_colinear", 0x343df00d7d99db94),
    ("rotation_arc_limited", 0xc77c95549daab7b2),
    ("rotation_arc_scaled", 0xc0ab8e45ea67268b),
    ("rotation_arc_with_fallback", 0x153d27cec82a09db),
    ("rotation_axis", 0xe1b55781d9cc9c7b),
    ("rotation_from_axis_angle", 0xc3a467ece3795d98),
    ("screen_drag", 0x79af3815048ad8ef),
    ("screen_trackball", 0x02632ee13e1f55f9),
    ("swing_twist", 0xaa1e860275943fe5),
    ("trackball", 0x1f59f21a05977585),
    ("turn_toward", 0xed947a4273ab9a53),
    ("twist_angle", 0xc4e62f9c6af37c26),
];

/// By name, FNV-1a over the bytes of each value as a little-endian `f64`.
#[derive(Default)]
struct Digests(BTreeMap<&'static str, u64>);

impl Digests {
    fn add<S: Real>(&mut self, name: &'static str, values: &[S]) {
        let digest = self.0.entry(name).or_insert(0xcbf2_9ce4_8422_2325);
        // Which NaN an operation gives depends on the processor. Only the input has any.
        let canonical = values.iter().map(|x| if x.wide().is_nan() { f64::MIN_POSITIVE } else { x.wide() });
        for byte in canonical.flat_map(f64::to_le_bytes) {
            *digest = (*digest ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
        }
    }
}

fn single_calls<S: Real>(digests: &mut Digests, Case { a, b, c, d, t }: Case<S>) {
    let mut add = |name, values: &[S]| digests.add(name, values);
    add("the input", [a, b, c, d].as_flattened());
    add("rotation_arc", &<[S; 4]>::rotation_arc(a, b));
    add("try_rotation_arc", &<[S; 4]>::try_rotation_arc(a, b).unwrap_or_default());
    if let (Some(a), Some(b)) = (unit(a), unit(b)) {
        add("rotation_arc_unit", &<[S; 4]>::rotation_arc_unit(a, b));
    }
    add("look_at", &<[S; 4]>::look_at(a, b));
    add("look_rotation", &<[S; 4]>::look_rotation(c, d));
    add("try_look_at", &<[S; 4]>::try_look_at(a, b).unwrap_or_default());

    let (q, angle) = ([a[0], a[1], a[2], d[0]], t * S::of(20.0));
    add("align_axes", &<[S; 4]>::align_axes((a, c), (b, d)));
    add("rotation_arc_with_fallback", &<[S; 4]>::rotation_arc_with_fallback(a, b, c));
    add("rotation_arc_colinear", &<[S; 4]>::rotation_arc_colinear(a, b));
    add("rotation_arc_scaled", &<[S; 4]>::rotation_arc_scaled(a, b, angle));
    add("rotation_arc_limited", &<[S; 4]>::rotation_arc_limited(a, b, t + t));
    add("rotation_arc_about", &<[S; 4]>::rotation_arc_about(b, c, a));
    add("rotation_from_axis_angle", &<[S; 4]>::rotation_from_axis_angle(a, angle));
    add("rotation_from_axis_angle", &<[S; 4]>::rotation_from_axis_angle(a, b[0]));
    add("rotation_angle", &[q.rotation_angle()]);
    add("rotation_axis", &q.rotation_axis().unwrap_or_default());
    add("twist_angle", &[q.twist_angle(b)]);
    add("swing_twist", <[_; 2]>::from(q.swing_twist(b)).as_flattened());

    add("best_fit", &<[S; 4]>::best_fit([(a, b), (c, d)]).unwrap_or_default());

    let [width, height] = [c[0], c[1]].map(|x| S::of(x.wide().abs()));
    let (viewport, from, to) = (Viewport { width, height }, [a[0], a[1]], [b[0], b[1]]);
    add("trackball", &<[S; 4]>::trackball(Trackball { eye: c, center: d, radius: width }, a, b));
    add("screen_trackball", &<[S; 4]>::screen_trackball(viewport, from, to));
    for style in [Sphere, Rounded, Arcball, Free, Turntable { up: d }] {
        add("screen_drag", &<[S; 4]>::screen_drag(style, viewport.ball(), from, to));
    }
    add("Viewport::ray", &viewport.ray(from, t + S::of(1.5)));
}

fn slices<S: Real>(digests: &mut Digests, cases: &[Case<S>]) {
    let (a, b): (Vec<_>, Vec<_>) = cases.iter().map(|case| (case.a, case.b)).unzip();
    let mut out = vec![[S::of(0.0); 4]; cases.len()];
    <[S; 4]>::rotation_arc_pairs(&a, &b, &mut out).unwrap();
    digests.add("rotation_arc_pairs", out.as_flattened());
    <[S; 4]>::rotation_arc_each(a[0], &b, &mut out).unwrap();
    digests.add("rotation_arc_each", out.as_flattened());
    <[S; 4]>::look_at_each(&a, b[0], &mut out).unwrap();
    digests.add("look_at_each", out.as_flattened());
    // The first leaves out the extreme kinds, whose one heaviest pair would hide the rest.
    let moderate = cases.iter().filter(|case| [case.a, case.b].as_flattened().iter().all(|x| x.wide().abs() < 100.0));
    for pairs in [moderate.map(|case| (case.a, case.b)).collect(), a.into_iter().zip(b).collect::<Vec<_>>()] {
        digests.add("best_fit", &<[S; 4]>::best_fit(pairs).unwrap_or_default());
    }
}

fn aims<S: Real>(digests: &mut Digests) {
    let cases: Vec<_> = cases_of::<S>(&aim_kinds(), 101, 500).collect();
    for chunk in cases.chunks(21) {
        let directions: Vec<_> = chunk.iter().map(|case| case.c).collect();
        for (index, &Case { a, b, c, d, t }) in chunk.iter().enumerate() {
            let (plain, q) = (<[S; 4]>::aim(a), [b[0], b[1], b[2], d[0]]);
            digests.add("turn_toward", &q.turn_toward([a[0], a[1], a[2], c[0]], t + t));
            for aim in [plain, plain.tolerance(t), plain.upright(b, d)] {
                digests.add("Aim", [aim.at(c), aim.try_at(c).unwrap_or_default(), aim.follow(q, c)].as_flattened());
                if index == 0 {
                    digests.add("Aim", aim.at_iter(directions.clone()).collect::<Vec<_>>().as_flattened());
                }
            }
        }
    }
}

fn every_method<S: Real>(digests: &mut Digests) {
    let cases: Vec<_> = cases::<S>(100, 2000).collect();
    cases.iter().for_each(|&case| single_calls(digests, case));
    cases.chunks(203).for_each(|cases| slices(digests, cases));
    aims::<S>(digests);
}

#[test]
fn every_method_gives_the_recorded_bits() {
    let mut digests = Digests::default();
    every_method::<f32>(&mut digests);
    every_method::<f64>(&mut digests);
    let expected: BTreeMap<_, _> = FIXED.iter().chain(RECORDED).copied().collect();
    let moved = digests.0.iter().filter(|(name, digest)| expected.get(*name) != Some(digest));
    let moved: Vec<_> = moved.map(|(name, digest)| format!("({name:?}, {digest:#018x}),")).collect();
    assert!(moved.is_empty(), "these differ from the record:\n{}", moved.join("\n"));
    assert_eq!(digests.0.len(), expected.len(), "a recorded method was not called");
}
