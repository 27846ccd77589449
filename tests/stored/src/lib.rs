//! The stored formats: in JSON; in RON, which can name each number's type; and in postcard, which
//! has no field names.
//!
//! Each file in `files/` stands for what users have stored. It must load in every release: add to
//! them, and never change one.

#![cfg(test)]

mod not_finite;

use rotation_arc::DragStyle::{self, *};
use rotation_arc::{Aim, RotationArcExt, ScreenBall, Trackball, Viewport};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use std::fmt::Debug;
use support::generate::{aim_kinds, cases_of};
use support::*;

in_both_precisions!(
    the_committed_files_load,
    tolerances_with_number_suffixes_load,
    tolerances_of_one_type_load,
    a_format_that_must_be_told_each_type_loads,
    a_binary_format_that_calls_itself_readable_keeps_the_next_field,
    any_tolerance_comes_back,
    words_are_not_a_tolerance,
    a_loaded_aim_is_bit_identical,
    the_boundary_of_a_tolerance_cone_does_not_move,
    loading_follows_the_rules_of_the_builder,
);

trait Storable: Serialize + DeserializeOwned + PartialEq + Debug {}
impl<T: Serialize + DeserializeOwned + PartialEq + Debug> Storable for T {}

fn through_json<T: Storable>(value: &T) -> serde_json::Result<T> {
    serde_json::from_str(&serde_json::to_string(value)?)
}

fn through_postcard<T: Storable>(value: &T) -> T {
    postcard::from_bytes(&postcard::to_allocvec(value).unwrap()).unwrap()
}

/// With `is_typed`, each number has its suffix, and each struct its name.
fn through_ron<T: Storable>(value: &T, is_typed: bool) -> T {
    let config = ron::ser::PrettyConfig::new()
        .number_suffixes(is_typed)
        .struct_names(is_typed);
    ron::from_str(&ron::ser::to_string_pretty(value, config).unwrap()).unwrap()
}

fn read(file: &str) -> Vec<u8> {
    std::fs::read(format!("{}/files/{file}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn read_ron<S: Real, T: Storable>(name: &str) -> T {
    ron::de::from_bytes(&read(&format!("{name}.{}.ron", S::NAME))).unwrap()
}

/// The files of that name hold `value`, and saving it gives what they hold.
#[track_caller]
fn assert_files_hold<S: Real, T: Storable>(name: &str, value: T) {
    let json = read(&format!("{name}.json"));
    assert_eq!(serde_json::from_slice::<T>(&json).unwrap(), value);
    assert_eq!(through_json(&value).unwrap(), value);

    assert_eq!(read_ron::<S, T>(name), value);
    assert_eq!(through_ron(&value, true), value);

    let bytes = read(&format!("{name}.{}.postcard", S::NAME));
    assert_eq!(postcard::from_bytes::<T>(&bytes).unwrap(), value);
    assert_eq!(postcard::to_allocvec(&value).unwrap(), bytes);
}

fn the_committed_files_load<S: Real + Storable>() {
    let aim = |forward| <[S; 4]>::aim(of(forward));
    let aims = vec![
        aim([0.0, 0.0, -1.0]).upright(of(Y), of(Y)),
        aim([0.0, 2.5, 0.0]).tolerance(S::of(0.25)),
        aim(X),
    ];
    assert_files_hold::<S, _>("aims", aims);

    let orbit = Orbit {
        up: of(Z),
        min_pitch: S::of(-0.5),
        max_pitch: S::of(1.5),
    };
    let styles = vec![
        Sphere,
        Rounded,
        Arcball,
        Free,
        Turntable { up: of(Y) },
        orbit,
    ];
    assert_files_hold::<S, _>("drag_styles", styles);

    let ball = ScreenBall {
        center: of([400.0, 300.0]),
        radius: S::of(250.0),
    };
    assert_files_hold::<S, _>("screen_ball", ball);

    let trackball = Trackball::<[S; 3], S> {
        eye: of([0.0, 0.0, 5.0]),
        center: of([1.0, 2.0, 3.0]),
        radius: S::of(0.5),
    };
    assert_files_hold::<S, _>("trackball", trackball);

    let viewport = Viewport {
        width: S::of(800.0),
        height: S::of(600.0),
    };
    assert_files_hold::<S, _>("viewport", viewport);
}

/// The file for `f32` holds both `0.05f32` and an `f64`.
fn tolerances_with_number_suffixes_load<S: Real + Storable>() {
    let plain = <[S; 4]>::aim(of(Y));
    let aims = [0.05, 0.001, 1e-30, 0.0].map(|tolerance| plain.tolerance(S::of(tolerance)));
    assert_eq!(read_ron::<S, Vec<Aim<[S; 4]>>>("tolerances"), aims);

    let tolerance_first = "(tolerance: 0.25f32, forward: (0, 1, 0))";
    assert_eq!(
        ron::from_str(tolerance_first),
        Ok(plain.tolerance(S::of(0.25)))
    );

    let least = f32::from_bits(1);
    let written_out = format!("(forward: (0, 1, 0), tolerance: {least}f32)");
    let expected = plain.tolerance(S::of(least.into()));
    assert_eq!(ron::from_str(&written_out), Ok(expected));
}

/// The files hold each tolerance as an `f64`: a short one, the default, and two with many digits.
fn tolerances_of_one_type_load<S: Real + Storable>() {
    let plain = <[S; 4]>::aim(of(Y));
    let tolerances = [0.05, 0.001, 1e-30, 1.0 / 3.0];
    let aims = tolerances.map(|tolerance| plain.tolerance(S::of(tolerance)));
    assert_eq!(read_ron::<S, Vec<Aim<[S; 4]>>>("f64_tolerances"), aims);

    let bytes = read(&format!("f64_tolerances.{}.postcard", S::NAME));
    assert_eq!(postcard::from_bytes(&bytes), Ok(aims));
}

/// ssmarshal leaves `is_human_readable` true.
fn a_binary_format_that_calls_itself_readable_keeps_the_next_field<S: Real + Storable>() {
    let saved = (<[S; 4]>::aim(of(Y)).tolerance(S::of(0.05)), 7_u32);
    let mut bytes = [0; 256];
    let length = ssmarshal::serialize(&mut bytes, &saved).unwrap();
    assert_eq!(ssmarshal::deserialize(&bytes).unwrap(), (saved, length));
}

fn any_tolerance_comes_back<S: Real + Storable>() {
    // Read as an `f64`, the shortest digits of this `f32` narrow to its neighbour.
    let rounds_twice = f64::from(7.038531e-26_f32);
    let beside_short_ones = [0.001, 0.05].map(|x| [-1, 0, 1].map(|ulps| S::of(x).step(ulps)));
    let others = [rounds_twice, 1e-45, 4e-7, 1.0 / 3.0].map(S::of);

    for &tolerance in beside_short_ones.as_flattened().iter().chain(&others) {
        let aim = <[S; 4]>::aim(of(Y)).tolerance(tolerance);
        assert_eq!(through_json(&aim).unwrap(), aim);
        assert_eq!(through_ron(&aim, false), aim);
        assert_eq!(through_ron(&aim, true), aim);
        assert_eq!(through_postcard(&aim), aim);
    }
}

/// JSON, TOML and YAML quote the words in their errors. Each format's error must reach the caller.
fn words_are_not_a_tolerance<S: Real + Storable>() {
    let message_of_ron = "Expected a 64-bit floating point number but found 0.3f32 instead";
    let too_long_to_keep = "0.3f32 ".repeat(100);
    for words in ["about 0.3f32 or so", message_of_ron, &too_long_to_keep] {
        let json = format!(r#"{{"forward": [0, 1, 0], "tolerance": "{words}"}}"#);
        let toml = format!("forward = [0, 1, 0]\ntolerance = '{words}'");
        let yaml = format!("forward: [0, 1, 0]\ntolerance: {words}");
        let errors = [
            serde_json::from_str::<Aim<[S; 4]>>(&json)
                .unwrap_err()
                .to_string(),
            toml::from_str::<Aim<[S; 4]>>(&toml)
                .unwrap_err()
                .to_string(),
            serde_norway::from_str::<Aim<[S; 4]>>(&yaml)
                .unwrap_err()
                .to_string(),
        ];
        for error in errors {
            assert!(error.contains("expected f64"), "{error}");
        }

        let ron = format!(r#"(forward: (0, 1, 0), tolerance: "{words}")"#);
        let error = ron::from_str::<Aim<[S; 4]>>(&ron).unwrap_err();
        assert_eq!(error.code, ron::Error::ExpectedFloat);
    }
}

/// serde-json-core, which is JSON without `std`, has no `deserialize_any`.
fn a_format_that_must_be_told_each_type_loads<S: Real + Storable>() {
    let aim = <[S; 4]>::aim(of(Y)).tolerance(S::of(0.05));
    let text = serde_json::to_string(&aim).unwrap();
    assert_eq!(serde_json_core::from_str(&text), Ok((aim, text.len())));
}

#[test]
fn an_error_says_what_the_format_has_there() {
    let refused = [
        (
            r#""NEG_Z""#,
            "expected an aim, with `forward`, `upright` and `tolerance`",
        ),
        (
            "[]",
            "expected an aim, with `forward`, `upright` and `tolerance`",
        ),
        (
            r#"{"forward": [0, 0, 1], "upright": true}"#,
            "expected an aim's `upright`, with `top` and `up`",
        ),
        (
            r#"{"forward": [0, 0, 1], "tolerance": "0.05f32"}"#,
            "expected f64",
        ),
    ];
    for (text, expected) in refused {
        let error = serde_json::from_str::<Aim<[f32; 4]>>(text).unwrap_err();
        assert!(error.to_string().contains(expected), "{error}");
    }
    for tolerance in ["true", "f32", "widef32", "0.05f16"] {
        let text = format!("(forward: (0, 0, 1), tolerance: {tolerance})");
        assert!(ron::from_str::<Aim<[f32; 4]>>(&text).is_err(), "{text}");
    }
}

#[test]
fn an_aim_has_one_text_in_every_library() {
    fn check<Q: RotationArcExt<Scalar: Storable, Vector: From<[Q::Scalar; 3]>>>()
    where
        Q::Scalar: Real,
    {
        let text = r#"{"forward":[0.0,0.0,-1.0],"upright":{"top":[0.0,1.0,0.0],"up":[0.0,0.0,1.0]},"tolerance":0.001}"#;
        let vector = |v| of::<Q::Scalar, 3>(v);
        let aim = Q::aim(vector([0.0, 0.0, -1.0])).upright(vector(Y), vector(Z));
        assert_eq!(serde_json::to_string(&aim).unwrap(), text);
        assert_eq!(serde_json::from_str::<Aim<Q>>(text).unwrap(), aim);
    }
    check::<[f32; 4]>();
    check::<glam::Quat>();
    check::<glam::DQuat>();
    check::<nalgebra::UnitQuaternion<f64>>();
    check::<cgmath::Quaternion<f32>>();

    let text = serde_json::to_string(&glam::Quat::aim(glam::Vec3::Y).tolerance(0.05)).unwrap();
    assert_eq!(
        text,
        r#"{"forward":[0.0,1.0,0.0],"upright":null,"tolerance":0.05}"#
    );
}

fn a_loaded_aim_is_bit_identical<S: Real + Storable>() {
    for case in cases_of::<S>(&aim_kinds(), 250, 50) {
        let is_finite = [case.a, case.b, case.d]
            .as_flattened()
            .iter()
            .all(|x| x.wide().is_finite());
        let plain = <[S; 4]>::aim(case.a);
        let upright = plain.upright(case.b, case.d);
        for aim in [plain, upright, upright.tolerance(case.size(1.0))] {
            let mut loaded = vec![through_postcard(&aim)];
            if is_finite {
                loaded.push(through_json(&aim).unwrap());
                loaded.push(through_ron(&aim, false));
                loaded.push(through_ron(&aim, true));
                assert_eq!(loaded, [aim; 4]);
            }
            for loaded in loaded {
                assert_eq!(bits(loaded.at(case.c)), bits(aim.at(case.c)), "{aim:?}");
                assert_eq!(format!("{loaded:?}"), format!("{aim:?}"));
            }
        }
    }
}

/// The directions cross the boundaries of both kinds of tolerance cone, in steps that are finer
/// than the difference between 0.001 and the nearest `f32`.
fn the_boundary_of_a_tolerance_cone_does_not_move<S: Real + Storable>() {
    let behind = |step: u16| of([1.0, -999.99963, 3e-6 * f64::from(step)]);
    let overhead = |step: u16| of([0.001, 1.0, 3e-9 * f64::from(step)]);
    let plain = <[S; 4]>::aim(of(Y));
    let upright = <[S; 4]>::aim(of(Z)).upright(of(Y), of(Y));

    for by_default in [plain, upright] {
        let explicit = by_default.tolerance(S::of(0.001));
        let equal_aims = [
            explicit,
            by_default.tolerance(S::of(0.25)).tolerance(S::of(0.001)),
            through_json(&explicit).unwrap(),
            through_ron(&explicit, true),
            through_postcard(&explicit),
        ];
        for aim in equal_aims {
            assert_eq!(aim, by_default);
            for direction in (0..400).flat_map(|step| [behind(step), overhead(step)]) {
                let expected = by_default.at(direction);
                assert_eq!(bits(aim.at(direction)), bits(expected), "{direction:?}");
            }
        }
    }

    let is_in_cone = |step| upright.try_at(overhead(step)).is_err();
    assert!(is_in_cone(0) && !is_in_cone(399));
}

fn loading_follows_the_rules_of_the_builder<S: Real + Storable>() {
    let load = |fields: &str| {
        serde_json::from_str::<Aim<[S; 4]>>(&format!(r#"{{"forward": [0, 0, 1]{fields}}}"#))
    };
    let plain = <[S; 4]>::aim(of(Z));
    assert_eq!(
        load(r#", "tolerance": -1"#).unwrap(),
        plain.tolerance(S::of(0.0))
    );
    assert_eq!(
        load(r#", "tolerance": 1e300"#).unwrap(),
        plain.tolerance(S::of(0.5))
    );

    let top_along_forward = load(r#", "upright": {"top": [0, 0, 2], "up": [0, 1, 0]}"#).unwrap();
    assert_eq!(
        top_along_forward.try_at(of(X)),
        Err(rotation_arc::Error::TopParallelToForward)
    );

    let refused = [
        (r#", "tolerence": 0.1"#, "unknown field `tolerence`"),
        (
            r#", "upright": {"top": [0, 1, 0], "up": [0, 1, 0], "side": 1}"#,
            "unknown field `side`",
        ),
        (r#", "upright": {"top": [0, 1, 0]}"#, "missing field `up`"),
    ];
    for (fields, message) in refused {
        assert!(load(fields).unwrap_err().to_string().contains(message));
    }
    let empty = serde_json::from_str::<Aim<[S; 4]>>("{}");
    assert!(
        empty
            .unwrap_err()
            .to_string()
            .contains("missing field `forward`")
    );
}

/// The limits that `docs/storing.md` states.
mod limits {
    use super::*;

    /// Generic code needs this bound, and no other.
    #[derive(Debug, Serialize, Deserialize)]
    #[serde(bound = "Q::Scalar: Serialize + DeserializeOwned")]
    struct Flattened<Q: RotationArcExt> {
        #[serde(flatten)]
        aim: Aim<Q>,
    }

    #[test]
    fn an_unknown_field_passes_in_a_flattened_aim_and_in_a_drag() {
        let misspelt = r#"{"forward": [0, 1, 0], "tolerence": 0.1}"#;
        let loaded: Flattened<[f32; 4]> = serde_json::from_str(misspelt).unwrap();
        assert_eq!(loaded.aim, <[f32; 4]>::aim(of(Y)));

        let inside_upright =
            r#"{"forward": [0, 1, 0], "upright": {"top": [0, 0, 1], "up": [0, 0, 1], "x": 1}}"#;
        let error = serde_json::from_str::<Flattened<[f32; 4]>>(inside_upright).unwrap_err();
        assert!(error.to_string().contains("unknown field"));

        let with_limits = r#"{"Turntable": {"up": [0, 1, 0], "min_pitch": -1, "max_pitch": 1}}"#;
        let loaded: DragStyle<f64> = serde_json::from_str(with_limits).unwrap();
        assert_eq!(loaded, Turntable { up: Y });
    }

    #[test]
    fn an_old_ron_file_that_is_mended_by_hand_holds_the_same_aims() {
        let old = String::from_utf8(read("tolerances.f32.ron")).unwrap();
        let mend = |line: &str| {
            if line.contains("tolerance") {
                line.replace("f32", "")
            } else {
                line.to_owned()
            }
        };
        let mended: String = old.lines().map(mend).collect();
        let aims: Vec<Aim<[f32; 4]>> = read_ron::<f32, _>("tolerances");
        assert_eq!(ron::from_str(&mended), Ok(aims));
    }

    #[test]
    fn a_forward_of_zero_loads_and_try_at_says_so() {
        let aim: Aim<[f64; 4]> = serde_json::from_str(r#"{"forward": [0, 0, 0]}"#).unwrap();
        let argument = "forward";
        assert_eq!(
            aim.try_at(X),
            Err(rotation_arc::Error::ZeroLength { argument })
        );
    }

    #[test]
    fn binary_data_in_the_other_precision_can_load_as_rubbish() {
        let saved = postcard::to_allocvec(&<[f64; 4]>::aim(Z)).unwrap();
        let loaded: Aim<[f32; 4]> = postcard::from_bytes(&saved).unwrap();
        assert_ne!(loaded, <[f32; 4]>::aim(of(Z)));
    }
}
