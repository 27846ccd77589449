//! Numbers that are infinite or NaN, which JSON cannot hold.

use crate::{Storable, read, through_json, through_postcard, through_ron};
use rotation_arc::DragStyle::{self, Orbit, Turntable};
use rotation_arc::{Aim, RotationArcExt, ScreenBall, Trackball, Viewport};
use serde::{Deserialize, Serialize};
use support::*;

in_both_precisions!(
    an_orbit_with_an_infinite_limit_loads_and_drags_in_the_same_way,
    an_infinite_limit_loads_as_a_billion_in_any_container,
    a_limit_that_was_saved_as_null_is_no_limit,
    a_limit_that_was_saved_as_min_or_max_is_no_limit,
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

/// An orbit without limits, one with only a maximum, and one with only a minimum. `no_limit` is the
/// number that stands for a missing limit.
fn unlimited_orbits<S: Real>(no_limit: f64) -> Vec<DragStyle<S>> {
    vec![
        orbit(-no_limit, no_limit),
        orbit(-no_limit, 1.5),
        orbit(-0.5, no_limit),
    ]
}

#[track_caller]
fn assert_drags_in_the_same_way<S: Real>(loaded: DragStyle<S>, saved: DragStyle<S>) {
    let ball = ScreenBall {
        center: of([0.0; 2]),
        radius: S::of(1.0),
    };
    for down in [1e6, 3.0, -3.0, -1e6] {
        let drag = |style| <[S; 4]>::screen_drag(style, ball, of([0.0; 2]), of([1.0, down]));
        assert_eq!(drag(loaded), drag(saved), "{saved:?}");
    }
}

fn an_orbit_with_an_infinite_limit_loads_and_drags_in_the_same_way<S: Real + Storable>() {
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
            assert_drags_in_the_same_way(loaded, saved);
        }
    }
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Settings<T> {
    styles: T,
}

/// serde reads the fields of this type and of [`Flattened`] before it knows their types. json5 0.4
/// then reads a whole number as an `i64`, and fails if the number is too large.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind")]
enum Tagged<T> {
    Viewer { styles: T },
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Flattened<T> {
    #[serde(flatten)]
    settings: Settings<T>,
}

#[track_caller]
fn assert_loads_from_text_as<T: Storable>(saved: T, expected: T) {
    let toml = toml::to_string(&saved).unwrap();
    let json5 = json5::to_string(&saved).unwrap();
    assert_eq!(toml::from_str::<T>(&toml).unwrap(), expected);
    assert_eq!(json5::from_str::<T>(&json5).unwrap(), expected);
    assert_eq!(through_json(&saved).unwrap(), expected);
}

fn an_infinite_limit_loads_as_a_billion_in_any_container<S: Real + Storable>() {
    let saved_and_expected = || [INFINITY, 1e9].map(unlimited_orbits::<S>);

    let [saved, expected] = saved_and_expected().map(|styles| Tagged::Viewer { styles });
    assert_loads_from_text_as(saved, expected);

    let [saved, expected] = saved_and_expected().map(|styles| Settings { styles });
    assert_loads_from_text_as(saved, expected);

    let flattened = |styles| Flattened {
        settings: Settings { styles },
    };
    let [saved, expected] = saved_and_expected().map(flattened);
    assert_loads_from_text_as(saved, expected);
}

/// The files are what version 0.1.7 wrote.
fn a_limit_that_was_saved_as_min_or_max_is_no_limit<S: Real + Storable>() {
    let text = |format| {
        let file = read(&format!("min_max_orbits.{}.{format}", S::NAME));
        String::from_utf8(file).unwrap()
    };
    let loaded: [Settings<Vec<DragStyle<S>>>; 4] = [
        serde_json::from_str(&text("json")).unwrap(),
        json5::from_str(&text("json5")).unwrap(),
        ron::from_str(&text("ron")).unwrap(),
        toml::from_str(&text("toml")).unwrap(),
    ];
    let largest_finite = S::of(INFINITY).step(-1).wide();
    for Settings { styles } in loaded {
        assert_eq!(styles, unlimited_orbits(largest_finite));
        for (loaded, saved) in styles.into_iter().zip(unlimited_orbits(INFINITY)) {
            assert_drags_in_the_same_way(loaded, saved);
        }
    }
}

/// The file is what version 0.1.6 wrote.
fn a_limit_that_was_saved_as_null_is_no_limit<S: Real + Storable>() {
    let expected = unlimited_orbits::<S>(INFINITY);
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
