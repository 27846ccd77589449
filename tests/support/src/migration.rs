//! Comparing a library's function with the one of ours that replaces it.

use super::generate::Generator;
use super::{apart, has_direction};
use glam::DVec3;

/// Pairs of unit vectors that are far from parallel and from opposite.
pub fn pairs() -> impl Iterator<Item = [DVec3; 2]> {
    let mut generator = Generator::new(180);
    let pairs = std::iter::repeat_with(move || {
        [(); 2].map(|()| DVec3::from(generator.vector()).normalize())
    });
    pairs.filter(|[a, b]| a.dot(*b).abs() < 0.9).take(50)
}

/// Asserts that in each row, the library's result and this crate's result are the same rotation.
#[track_caller]
pub fn assert_same<Q: Into<[f64; 4]>, const N: usize>(rows: [(Q, Q); N]) {
    for (row, (theirs, ours)) in rows.into_iter().enumerate() {
        let theirs = theirs.into();
        let ours = ours.into();
        assert!(
            has_direction(theirs) && apart(theirs, ours) < 1e-12,
            "row {row}: {theirs:?} is not {ours:?}"
        );
    }
}
