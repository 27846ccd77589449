//! Numbers that are infinite or NaN, which JSON cannot hold.

use crate::{Storable, read, through_json, through_postcard, through_ron};
use rotation_arc::DragStyle::{self, Orbit, Turntable};
use rotation_arc::{Aim, RotationArcExt, ScreenBall, Trackball, Viewport};
use support::*;

in_both_precisions!(
    an_orbit_with_an_infinite_limit_loads_and_drags_in_the_same_way,
    a_limit_that_was_saved_as_null_is_no_limit,
    an_invalid_setting_loads_and_keeps_the_next_field,
    only_a_null_number_is_replaced,
);

const INFINITY: f64 = f64::INFINITY;

fn orbit<S: Real>(min_pitch: f64, max_pitch: f64) -> DragStyle<S> {
    Orbit {
        up: of([0.0, 0.8, 0.6]),
        min_pitch: S::of(min_pitch),
        max_pitch: S::of(max_pitch),
    }
}

fn an_orbit_with_an_infinite_limit_loads_and_drags_in_the_same_way<S: Real + Storable>() {
    let ball = ScreenBall {
        center: of([0.0; 2]),
        radius: S::of(1.0),
    };
    let limits = [
        (-INFINITY, INFINITY),
        (-INFINITY, 1.0),
        (-1.0, INFINITY),
        (INFINITY, INFINITY),
        (-INFINITY, -INFINITY),
    ];
    for (min_pitch, max_pitch) in limits {
        let saved = orbit::<S>(min_pitch, max_pitch);
        assert_eq!(through_postcard(&saved), saved);

        let json = serde_json::to_string(&saved).unwrap();
        assert!(!json.contains("null"), "{json}");
        let (without_std, _length) = serde_json_core::from_str(&json).unwrap();
        let from_json = through_json(&saved).unwrap();
        for loaded in [from_json, without_std, through_ron(&saved, true)] {
            for down in [1e6, 3.0, -3.0, -1e6] {
                let drag =
                    |style| <[S; 4]>::screen_drag(style, ball, of([0.0; 2]), of([1.0, down]));
                assert_eq!(drag(loaded), drag(saved), "{saved:?}");
            }
        }
    }
}

/// The file is what version 0.1.6 wrote.
fn a_limit_that_was_saved_as_null_is_no_limit<S: Real + Storable>() {
    let expected: Vec<DragStyle<S>> = vec![
        orbit(-INFINITY, INFINITY),
        orbit(-INFINITY, 1.5),
        orbit(-0.5, INFINITY),
    ];
    let file = read("unlimited_orbits.json");
    let value: serde_json::Value = serde_json::from_slice(&file).unwrap();
    let loaded: [Vec<DragStyle<S>>; 3] = [
        serde_json::from_slice(&file).unwrap(),
        serde_json::from_reader(&file[..]).unwrap(),
        serde_json::from_value(value).unwrap(),
    ];
    for styles in loaded {
        assert_eq!(styles, expected);
    }
}

/// `setting` puts its argument into each of its numbers that can be loaded from `null`.
#[track_caller]
fn assert_loads_as_nan<S: Real, T: Storable>(setting: impl Fn(S) -> T) {
    let next_field = 7_u32;
    let expected = (setting(S::of(f64::NAN)), next_field);
    for bad in of([f64::NAN, INFINITY, -INFINITY]) {
        let loaded = through_json(&(setting(bad), next_field)).unwrap();
        // The comparison uses text, because NaN is not equal to itself.
        assert_eq!(format!("{loaded:?}"), format!("{expected:?}"));
    }
}

fn an_invalid_setting_loads_and_keeps_the_next_field<S: Real + Storable>() {
    let one = S::of(1.0);
    assert_loads_as_nan(|bad: S| {
        <[S; 4]>::aim([bad, one, one]).upright([one, bad, one], [one, one, bad])
    });
    assert_loads_as_nan(|bad: S| Turntable { up: [bad; 3] });
    assert_loads_as_nan(|bad: S| Orbit {
        up: [bad; 3],
        min_pitch: -one,
        max_pitch: one,
    });
    assert_loads_as_nan(|bad: S| ScreenBall {
        center: [bad; 2],
        radius: bad,
    });
    assert_loads_as_nan(|bad: S| Trackball {
        eye: [one; 3],
        center: [one; 3],
        radius: bad,
    });
    assert_loads_as_nan(|bad: S| Viewport {
        width: bad,
        height: bad,
    });
}

fn only_a_null_number_is_replaced<S: Real + Storable>() {
    let refused = [
        (r#"{"forward": null}"#, "expected an array"),
        (r#"{"forward": [0, 1, "null"]}"#, "invalid type: string"),
        (r#"{"forward": [0, 1, nul]}"#, "expected ident"),
        (
            r#"{"forward": [0, 1, 0], "tolerance": null}"#,
            "expected f64",
        ),
    ];
    for (text, expected) in refused {
        let error = serde_json::from_str::<Aim<[S; 4]>>(text).unwrap_err();
        assert!(error.to_string().contains(expected), "{error}");
    }
}
