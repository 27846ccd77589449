//! The same bits everywhere: one recorded digest of the core's results, for every build and every target.
//!
//! This is the one test whose expected value is our own output; the others show that the output is right. If a change
//! to a formula moves it, record the new value, and say in the changelog that last bits have changed.

// The generators alone, so that this file also builds for other targets, from `tests/consumers/digest`.
#[expect(dead_code, reason = "only some of it is needed here")]
#[path = "support/generate.rs"]
mod generate;

use generate::{Case, Real, cases, unit};
use rotation_arc::RotationArcExt;

const RECORDED_INPUT: u64 = 0x7257_f516_fa6e_e5de;
const RECORDED_RESULTS: u64 = 0xed5f_46fd_7a7c_3f9b;

/// FNV-1a, over the bytes of each value as a little-endian `f64`.
struct Digest(u64);

impl Digest {
    fn new() -> Self {
        Self(0xcbf2_9ce4_8422_2325)
    }

    fn add<S: Real>(&mut self, values: &[S]) {
        // Which NaN an operation gives depends on the processor. Only the input has any.
        let canonical = values.iter().map(|x| if x.wide().is_nan() { f64::MIN_POSITIVE } else { x.wide() });
        for byte in canonical.flat_map(f64::to_le_bytes) {
            self.0 = (self.0 ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
        }
    }
}

fn digest<S: Real>(input: &mut Digest, results: &mut Digest) {
    let cases: Vec<_> = cases::<S>(100, 2000).collect();
    for &Case { a, b, c, d, .. } in &cases {
        input.add([a, b, c, d].as_flattened());
        results.add(&<[S; 4]>::rotation_arc(a, b));
        results.add(&<[S; 4]>::look_at(a, b));
        results.add(&<[S; 4]>::align_axes((a, c), (b, d)));
        for checked in [<[S; 4]>::try_rotation_arc(a, b), <[S; 4]>::try_look_at(a, b)] {
            results.add(checked.as_ref().map_or(&[], |q| q));
        }
        if let (Some(a), Some(b)) = (unit(a), unit(b)) {
            results.add(&<[S; 4]>::rotation_arc_unit(a, b));
        }
    }
    for slice in cases.chunks(203) {
        let (a, b): (Vec<_>, Vec<_>) = slice.iter().map(|case| (case.a, case.b)).unzip();
        let mut out = [(); 3].map(|()| vec![[S::of(0.0); 4]; slice.len()]);
        <[S; 4]>::rotation_arc_pairs(&a, &b, &mut out[0]).unwrap();
        <[S; 4]>::rotation_arc_each(a[0], &b, &mut out[1]).unwrap();
        <[S; 4]>::look_at_each(&a, b[0], &mut out[2]).unwrap();
        results.add(out.concat().as_flattened());
    }
}

#[test]
fn the_core_gives_the_recorded_bits() {
    let (mut input, mut results) = (Digest::new(), Digest::new());
    digest::<f32>(&mut input, &mut results);
    digest::<f64>(&mut input, &mut results);
    assert!(input.0 == RECORDED_INPUT, "the generators gave other input: {:#018x}", input.0);
    assert!(results.0 == RECORDED_RESULTS, "the same input gave other results: {:#018x}", results.0);
}
