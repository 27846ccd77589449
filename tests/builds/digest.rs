//! Results are bit-identical everywhere: a recorded digest of each method's results, for every
//! build and every target.
//!
//! This is the one test whose expected values are our own output; the others show that the output
//! is right. A digest in [`RECORDED`] may change. A digest in [`PROMISED`] may not.

use crate::every_method;
use crate::promised::PROMISED;
use std::collections::BTreeMap;
use support::Real;

/// The digests of the methods whose results may be corrected, or may change in their last bits.
const RECORDED: &[(&str, u64)] = &[
    ("Aim::angles", 0xfeb5bf59dfa037ed),
    ("Aim::angles_of", 0x4ff8152f27859f42),
    ("Aim::at", 0x2e02240a56b3b76f),
    ("Aim::at_angles", 0x8121246504765e33),
    ("Aim::follow", 0x40b26d78c620f52c),
    ("Aim::track", 0x3c8d6caee56b56a1),
    ("PointFit", 0x0772cba661996756),
    ("PointFit, about an axis", 0xa465fe2a99a8babf),
    ("PointFit::lever", 0xa1de5e8347442f14),
    ("Viewport::ray", 0xdfd7c9c4c7a57ac8),
    ("align_axes", 0x1568e31e1350e0f6),
    ("best_fit", 0xf123ee66840401fd),
    ("continuous_with", 0xb5a89c48e2e75ca1),
    ("fit_points", 0x47f636f61bfed509),
    ("fit_points_about", 0x26fb9d3a10ae3ebc),
    ("rotation_angle", 0xf0ccf49640455278),
    ("rotation_arc_about", 0xa9f9571a0c742a3a),
    ("rotation_arc_colinear", 0x343df00d7d99db94),
    ("rotation_arc_limited", 0x877e8edb3a36cecc),
    ("rotation_arc_scaled", 0x9d1367ffbf13ad63),
    ("rotation_arc_with_fallback", 0x153d27cec82a09db),
    ("rotation_axis", 0xe1b55781d9cc9c7b),
    ("rotation_from_axis_angle", 0xc3a467ece3795d98),
    ("screen_drag", 0xe36db87e5b1a6eec),
    ("screen_drag, Orbit", 0x1462a6a932c568d0),
    ("screen_trackball", 0x4b3b27ee14dc2bf9),
    ("swing_twist", 0x4eaedc1739e6bd8e),
    ("trackball", 0x1f59f21a05977585),
    ("turn_toward", 0x206ab923bf54d1a1),
    ("twist_angle", 0xc4e62f9c6af37c26),
];

/// By name, FNV-1a over the bytes of each value as a little-endian `f64`.
#[derive(Default)]
struct Digests(BTreeMap<&'static str, u64>);

impl Digests {
    fn add<S: Real>(&mut self, name: &'static str, values: &[S]) {
        let digest = self.0.entry(name).or_insert(0xcbf2_9ce4_8422_2325);
        for value in values {
            *digest = support::hash(*digest, value.wide());
        }
    }
}

/// The names in `table` whose digest is different or missing.
fn differing(table: &[(&'static str, u64)], Digests(found): &Digests) -> Vec<&'static str> {
    let differs = |(name, digest): &&(&str, u64)| found.get(name) != Some(digest);
    table
        .iter()
        .filter(differs)
        .map(|(name, _)| *name)
        .collect()
}

/// How many digests there are, or what is wrong with them. A broken promise is reported alone, and
/// without any value to copy.
fn compare(digests: &Digests) -> Result<usize, String> {
    let broken = differing(PROMISED, digests);
    if !broken.is_empty() {
        return Err(format!(
            "this change is not allowed: {broken:?} must stay bit-identical in every release. \
             Undo the change, and do not edit `promised.rs`."
        ));
    }

    let Digests(found) = digests;
    let is_listed = |name| PROMISED.iter().chain(RECORDED).any(|entry| entry.0 == name);
    let unlisted = found.keys().copied().filter(|&name| !is_listed(name));
    let line = |name| match found.get(name) {
        Some(digest) => format!("({name:?}, {digest:#018x}),\n"),
        None => format!("{name} was not called\n"),
    };
    let faults: String = differing(RECORDED, digests)
        .into_iter()
        .chain(unlisted)
        .map(line)
        .collect();
    if faults.is_empty() {
        Ok(found.len())
    } else {
        Err(format!(
            "if these changes are intended, copy them into `RECORDED`, and mention them in the \
             changelog:\n{faults}"
        ))
    }
}

pub fn check() -> Result<usize, String> {
    let mut digests = Digests::default();
    every_method::call::<f32>(&mut |name, values| digests.add(name, values));
    every_method::call::<f64>(&mut |name, values| digests.add(name, values));
    compare(&digests)
}

#[test]
fn every_method_gives_the_recorded_bits() {
    check().unwrap_or_else(|faults| panic!("{faults}"));
}

#[test]
fn only_a_digest_that_may_change_is_offered_for_copying() {
    let message_if_changed = |names: &[&'static str]| {
        let changed = names.iter().map(|&name| (name, 0xabc));
        let digests = PROMISED.iter().chain(RECORDED).copied().chain(changed);
        compare(&Digests(digests.collect())).unwrap_err()
    };
    for (name, _) in PROMISED {
        let message = message_if_changed(&[name, "turn_toward"]);
        assert!(message.contains("not allowed") && message.contains(name));
        assert!(!message.contains("0x"), "{message}");
    }
    for name in ["turn_toward", "a new method"] {
        let line = format!("({name:?}, 0x0000000000000abc),");
        assert!(message_if_changed(&[name]).contains(&line));
    }
}
