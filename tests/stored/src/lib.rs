//! The stored formats, in JSON and in postcard, which has no field names.
//!
//! Each file in `files/` stands for what users have stored. It must load in every release: add to
//! them, and never change one.

#![cfg(test)]

use rotation_arc::DragStyle::{self, *};
use rotation_arc::{Aim, RotationArcExt, ScreenBall, Trackball, Viewport};
use serde::{Serialize, de::DeserializeOwned};
use std::fmt::Debug;
use support::generate::{aim_kinds, cases_of};
use support::*;

in_both_precisions!(
    the_committed_files_load,
    an_aim_comes_back_with_the_same_bits,
    the_rim_of_a_cap_does_not_move,
    loading_follows_the_builder_s_rules,
    an_orbit_with_no_limit_needs_finite_ones_in_json,
);

trait Storable: Serialize + DeserializeOwned + PartialEq + Debug {}
impl<T: Serialize + DeserializeOwned + PartialEq + Debug> Storable for T {}

fn through_json<T: Storable>(value: &T) -> serde_json::Result<T> {
    serde_json::from_str(&serde_json::to_string(value)?)
}

fn through_postcard<T: Storable>(value: &T) -> T {
    postcard::from_bytes(&postcard::to_allocvec(value).unwrap()).unwrap()
}

/// Both files of that name hold `value`, and saving it gives what they hold.
#[track_caller]
fn assert_files_hold<S: Real, T: Storable>(name: &str, value: T) {
    let read = |ending: &str| {
        std::fs::read(format!(
            "{}/files/{name}.{ending}",
            env!("CARGO_MANIFEST_DIR")
        ))
        .unwrap()
    };
    assert_eq!(serde_json::from_slice::<T>(&read("json")).unwrap(), value);
    assert_eq!(through_json(&value).unwrap(), value);

    let bytes = read(&format!("{}.postcard", S::NAME));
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

fn an_aim_comes_back_with_the_same_bits<S: Real + Storable>() {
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
                assert_eq!(loaded, [aim; 2]);
            }
            for loaded in loaded {
                assert_eq!(bits(loaded.at(case.c)), bits(aim.at(case.c)), "{aim:?}");
                assert_eq!(format!("{loaded:?}"), format!("{aim:?}"));
            }
        }
    }
}

/// In `f32`, the default tolerance is not quite `tolerance(0.001)`, and some directions fall
/// between their rims.
fn the_rim_of_a_cap_does_not_move<S: Real + Storable>() {
    let by_default = <[S; 4]>::aim(of(Z)).upright(of(Y), of(Y));
    let explicit = by_default.tolerance(S::of(0.001));
    let near_rim = (0..400).map(|step| [S::of(0.001), S::of(1.0), S::of(3e-9 * f64::from(step))]);
    let in_cap = |aim: Aim<[S; 4]>| near_rim.clone().filter(|&v| aim.try_at(v).is_err()).count();

    assert_eq!(in_cap(by_default) != in_cap(explicit), S::NAME == "f32");
    for aim in [by_default, explicit] {
        assert_eq!(in_cap(through_json(&aim).unwrap()), in_cap(aim));
        assert_eq!(in_cap(through_postcard(&aim)), in_cap(aim));
    }
}

fn loading_follows_the_builder_s_rules<S: Real + Storable>() {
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

fn an_orbit_with_no_limit_needs_finite_ones_in_json<S: Real + Storable>() {
    let orbit = |limit: f64| -> DragStyle<S> {
        Orbit {
            up: of([0.0, 0.8, 0.6]),
            min_pitch: S::of(-limit),
            max_pitch: S::of(limit),
        }
    };
    let unlimited = orbit(f64::INFINITY);
    assert_eq!(through_postcard(&unlimited), unlimited);
    assert!(
        serde_json::to_string(&unlimited)
            .unwrap()
            .contains(r#""max_pitch":null"#)
    );
    assert!(through_json(&unlimited).is_err());

    let widest = through_json(&orbit(S::MAX)).unwrap();
    let ball = ScreenBall {
        center: of([0.0; 2]),
        radius: S::of(1.0),
    };
    for down in [1e6, -3.0] {
        let drag = |style| <[S; 4]>::screen_drag(style, ball, of([0.0; 2]), of([1.0, down]));
        assert_eq!(drag(widest), drag(unlimited));
    }
}
