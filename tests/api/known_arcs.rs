//! Pairs of directions that broke other libraries. The expected values come from 4,400-bit
//! arithmetic.

#![expect(
    clippy::excessive_precision,
    reason = "the values stand as they were computed"
)]

use std::f64::consts::FRAC_1_SQRT_2 as ROOT_HALF;
use support::generate::Case;
use support::*;

/// A description, the precision that the row applies to, `from`, `to`, and the expected quaternion.
pub type Arc = (&'static str, &'static str, [f64; 3], [f64; 3], [f64; 4]);

#[rustfmt::skip]
const ARCS: [Arc; 10] = [
    ("opposite, unequal lengths", "both", [-3.0, 0.0, 0.0], [40.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0]),
    ("opposite, along the usual fallback axis", "both", Y, [0.0, -1.0, 0.0], [1.0, 0.0, 0.0, 0.0]),
    ("opposite within rounding error", "f64", [0.0, 1.1102230246251563e-16, -0.9999999999999998], Z,
        [1.0, 0.0, 0.0, 5.5511151231257827e-17]),
    ("nearly opposite", "f32", X, [-1.0, 4e-4, 0.0], [0.0, 0.0, 0.99999998, 1.99999983e-4]),
    ("nearly equal", "f32", X, [1.0, 4e-4, 0.0], [0.0, 0.0, 1.99999983e-4, 0.99999998]),
    ("nearly equal, off axis", "f64",
        [0.5248905449027862, -0.30304569551237415, -0.7953950102334741],
        [0.5248905432722237, -0.30304569833659056, -0.795395010233474],
        [-1.1231838394877723e-9, 6.4847059426593066e-10, -9.8826971464486118e-10, 1.0]),
    ("nearly equal, off axis", "f32", [0.57731324, 0.57728577, 0.5774519], [0.57738256, 0.57728577, 0.57738256],
        [-2.00087807e-5, 4.00242715e-5, -2.00087807e-5, 1.0]),
    ("not unit length", "f64", [-3.0, 1.0, 1.0], [1.0, 1.0, 1.0],
        [0.0, 0.54177432016377858, -0.54177432016377858, 0.6426205505756496]),
    ("squares underflow and overflow", "f64", [1e-300, 0.0, 0.0], [0.0, 1e300, 0.0], [0.0, 0.0, ROOT_HALF, ROOT_HALF]),
    ("the axis's sign", "f32", [0.0, 0.0, -1.0], [-1.0, 0.0, 0.0], [0.0, ROOT_HALF, 0.0, ROOT_HALF]),
];

/// The rows that apply to the precision `S`.
pub fn known_arcs<S: Real>() -> impl Iterator<Item = Arc> {
    ARCS.into_iter()
        .filter(|row| ["both", S::NAME].contains(&row.1))
}

/// A case whose `a` and `b` are 1e-192 rad from opposite. Any perpendicular axis is correct for the
/// whole arc, but a part of the arc must use the axis that the whole arc uses.
pub fn almost_exactly_opposite() -> Case<f64> {
    let a = [2.6e51, 0.0, -6e-125];
    let b = [-2.6e51_f64.step(1), 0.0, 6e-125];
    Case {
        a,
        b,
        c: a,
        d: a,
        t: 0.5,
    }
}
