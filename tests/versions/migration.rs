//! The rows of `docs/migration.md` for functions that glam 0.34 no longer has.

use rotation_arc::RotationArcExt;
use support::migration::{assert_same, pairs};

macro_rules! older_glam {
    ($($glam:ident),+) => {$(
        #[test]
        #[allow(deprecated, reason = "from 0.33.1 on")]
        fn $glam() {
            use $glam::{DQuat, DVec3};
            for [d, up] in pairs().map(|pair| pair.map(|v| DVec3::from(v.to_array()))) {
                assert_same([
                    (DQuat::look_to_lh(d, up), DQuat::look_at(d, up).inverse()),
                    (DQuat::look_to_rh(d, up), DQuat::look_at(-d, up).inverse()),
                ]);
            }
            for d in [DVec3::Y, DVec3::ZERO] {
                assert!(DQuat::look_to_lh(d, DVec3::Y).is_nan());
                assert!(DQuat::look_to_rh(d, DVec3::Y).is_nan());
            }
        }
    )+};
}

older_glam!(glam_030, glam_031, glam_032, glam_033);
