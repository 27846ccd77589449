//! A call of every method, on input of every kind.

use rotation_arc::DragStyle::{Arcball, Free, Orbit, Rounded, Sphere, Turntable};
use rotation_arc::{Error, PointFit, RotationArcExt, Trackball, Viewport};
use support::generate::{Case, Real, aim_kinds, cases, cases_of, unit};

/// Takes a method's name and some of its results. An error or a `None` is all zeros.
type Sink<'a, S> = &'a mut dyn FnMut(&'static str, &[S]);

pub fn call<S: Real>(add: Sink<S>) {
    call_on(
        add,
        &cases(100, 2000).collect::<Vec<_>>(),
        &cases_of(&aim_kinds(), 101, 500).collect::<Vec<_>>(),
    );
}

pub fn call_on<S: Real>(add: Sink<S>, cases: &[Case<S>], for_aims: &[Case<S>]) {
    cases.iter().for_each(|&case| single_calls(add, case));
    cases.chunks(203).for_each(|cases| slices(add, cases));
    aims(add, for_aims);
}

fn single_calls<S: Real>(add: Sink<S>, Case { a, b, c, d, t }: Case<S>) {
    add("the input", [a, b, c, d].as_flattened());
    add("rotation_arc", &<[S; 4]>::rotation_arc(a, b));
    add(
        "try_rotation_arc",
        &<[S; 4]>::try_rotation_arc(a, b).unwrap_or_default(),
    );
    if let (Some(a), Some(b)) = (unit(a), unit(b)) {
        add("rotation_arc_unit", &<[S; 4]>::rotation_arc_unit(a, b));
    }
    add("look_at", &<[S; 4]>::look_at(a, b));
    add("look_rotation", &<[S; 4]>::look_rotation(c, d));
    add(
        "try_look_at",
        &<[S; 4]>::try_look_at(a, b).unwrap_or_default(),
    );

    let q = [a[0], a[1], a[2], d[0]];
    let angle = t * S::of(20.0);
    add("align_axes", &<[S; 4]>::align_axes((a, c), (b, d)));
    add(
        "rotation_arc_with_fallback",
        &<[S; 4]>::rotation_arc_with_fallback(a, b, c),
    );
    add(
        "rotation_arc_colinear",
        &<[S; 4]>::rotation_arc_colinear(a, b),
    );
    add(
        "rotation_arc_scaled",
        &<[S; 4]>::rotation_arc_scaled(a, b, angle),
    );
    add(
        "rotation_arc_limited",
        &<[S; 4]>::rotation_arc_limited(a, b, t + t),
    );
    add("rotation_arc_about", &<[S; 4]>::rotation_arc_about(b, c, a));
    add(
        "rotation_from_axis_angle",
        &<[S; 4]>::rotation_from_axis_angle(a, angle),
    );
    add(
        "rotation_from_axis_angle",
        &<[S; 4]>::rotation_from_axis_angle(a, b[0]),
    );
    add(
        "continuous_with",
        &<[S; 4]>::rotation_arc(c, d).continuous_with(q),
    );
    add("continuous_with", &q.continuous_with([b[0], b[1], b[2], t]));
    add("rotation_angle", &[q.rotation_angle()]);
    add("rotation_axis", &q.rotation_axis().unwrap_or_default());
    add("twist_angle", &[q.twist_angle(b)]);
    add(
        "swing_twist",
        <[_; 2]>::from(q.swing_twist(b)).as_flattened(),
    );

    add(
        "best_fit",
        &<[S; 4]>::best_fit([(a, b), (c, d)]).unwrap_or_default(),
    );

    let [width, height] = [c[0], c[1]].map(|x| S::of(x.wide().abs()));
    let viewport = Viewport { width, height };
    let from = [a[0], a[1]];
    let to = [b[0], b[1]];
    add(
        "trackball",
        &<[S; 4]>::trackball(
            Trackball {
                eye: c,
                center: d,
                radius: width,
            },
            a,
            b,
        ),
    );
    add(
        "screen_trackball",
        &<[S; 4]>::screen_trackball(viewport, from, to),
    );
    for style in [Sphere, Rounded, Arcball, Free, Turntable { up: d }] {
        add(
            "screen_drag",
            &<[S; 4]>::screen_drag(style, viewport.ball(), from, to),
        );
    }
    let orbit = Orbit {
        up: d,
        min_pitch: t - S::of(1.0),
        max_pitch: angle,
    };
    add(
        "screen_drag, Orbit",
        &<[S; 4]>::screen_drag(orbit, viewport.ball(), from, to),
    );
    add("Viewport::ray", &viewport.ray(from, t + S::of(1.5)));
}

fn slices<S: Real>(add: Sink<S>, cases: &[Case<S>]) {
    let (a, b): (Vec<_>, Vec<_>) = cases.iter().map(|case| (case.a, case.b)).unzip();
    let mut out = vec![[S::of(0.0); 4]; cases.len()];
    <[S; 4]>::rotation_arc_pairs(&a, &b, &mut out).unwrap();
    add("rotation_arc_pairs", out.as_flattened());
    <[S; 4]>::rotation_arc_each(a[0], &b, &mut out).unwrap();
    add("rotation_arc_each", out.as_flattened());
    <[S; 4]>::look_at_each(&a, b[0], &mut out).unwrap();
    add("look_at_each", out.as_flattened());
    for &Case { a, b, c, d, .. } in cases.iter().take(26) {
        add_fit(add, <[S; 4]>::fit_points([(a, b), (c, d), (b, c)]));
        add_fit_about(add, <[S; 4]>::fit_points_about([(a, b), (c, d), (b, c)], d));
    }
    // The first leaves out the extreme kinds, whose one heaviest pair would hide the rest.
    let moderate = cases.iter().filter(|case| {
        [case.a, case.b]
            .as_flattened()
            .iter()
            .all(|x| x.wide().abs() < 100.0)
    });
    for pairs in [
        moderate.map(|case| (case.a, case.b)).collect(),
        a.into_iter().zip(b).collect::<Vec<_>>(),
    ] {
        add(
            "best_fit",
            &<[S; 4]>::best_fit(pairs.iter().copied()).unwrap_or_default(),
        );
        let weights = cases.iter().map(|case| case.size(1.0));
        let weighted = pairs
            .iter()
            .zip(weights)
            .map(|(&(from, to), w)| (from, to, w));
        add_fit(add, <[S; 4]>::fit_points_weighted(weighted.clone()));
        add_fit_about(
            add,
            <[S; 4]>::fit_points_about_weighted(weighted, cases[0].d),
        );
        // A solid that fits well, and a rod along the diagonal.
        for side in [S::of(1.0), S::of(1e-3)] {
            let points = pairs
                .iter()
                .map(|&([x, y, z], _)| [x + y * side, x - z * side, x + z * side + y * side]);
            let turned = points.map(|[x, y, z]| ([x, y, z], [y + side, z, x]));
            add_fit(add, <[S; 4]>::fit_points(turned.clone()));
            add_fit_about(add, <[S; 4]>::fit_points_about(turned, [S::of(1.0); 3]));
        }
    }
}

type FitResult<S> = Result<PointFit<[S; 4]>, Error>;

fn add_fit<S: Real>(add: Sink<S>, fit: FitResult<S>) {
    add_fit_as(add, "fit_points", "PointFit", fit);
}

fn add_fit_about<S: Real>(add: Sink<S>, fit: FitResult<S>) {
    add_fit_as(add, "fit_points_about", "PointFit, about an axis", fit);
}

/// The rotation goes under the name `method`, and the other fields under the name `fields`.
fn add_fit_as<S: Real>(
    add: Sink<S>,
    method: &'static str,
    fields: &'static str,
    fit: FitResult<S>,
) {
    add(method, &fit.map(|fit| fit.rotation).unwrap_or_default());
    // The others may be infinite, but never NaN, which this leaves as it is.
    let finite = |x: S| S::of(x.wide().clamp(-S::MAX, S::MAX));
    for fit in fit.into_iter().flat_map(|fit| [fit, fit.with_scale()]) {
        let [x, y, z] = fit.translation;
        for number in [x, y, z, fit.scale, fit.rms, S::of(f64::from(fit.unique))] {
            add(fields, &[finite(number)]);
        }
        add("PointFit::lever", &[finite(fit.lever())]);
    }
}

fn aims<S: Real>(add: Sink<S>, cases: &[Case<S>]) {
    for chunk in cases.chunks(21) {
        let directions: Vec<_> = chunk.iter().map(|case| case.c).collect();
        for (index, &Case { a, b, c, d, t }) in chunk.iter().enumerate() {
            let plain = <[S; 4]>::aim(a);
            let q = [b[0], b[1], b[2], d[0]];
            add(
                "turn_toward",
                &q.turn_toward([a[0], a[1], a[2], c[0]], t + t),
            );
            for aim in [plain, plain.tolerance(t), plain.upright(b, d)] {
                add(
                    "Aim::at",
                    [aim.at(c), aim.try_at(c).unwrap_or_default()].as_flattened(),
                );
                add("Aim::follow", &aim.follow(q, c));
                add(
                    "Aim::track",
                    [q, aim.at([c[0] + t, c[1], c[2]])]
                        .map(|q| aim.track(q, c, t + t))
                        .as_flattened(),
                );
                let current = (t * S::of(50.0), d[1]);
                add("Aim::angles", &<[S; 2]>::from(aim.angles(current, c)));
                add("Aim::at_angles", &aim.at_angles(current.0, current.1));
                for rotation in [q, plain.follow(q, c)] {
                    add("Aim::angles_of", &<[S; 2]>::from(aim.angles_of(rotation)));
                }
                if index == 0 {
                    add(
                        "Aim::at",
                        aim.at_iter(directions.clone())
                            .collect::<Vec<_>>()
                            .as_flattened(),
                    );
                }
            }
        }
    }
}
