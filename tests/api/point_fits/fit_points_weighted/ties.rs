//! Sets that many rotations fit equally well. The result must be the smallest of them.

use super::fit;
use glam::DVec3;
use rotation_arc::RotationArcExt;
use support::exact::{Rotation, Vector};
use support::generate::Generator;
use support::*;

in_both_precisions!(
    points_on_a_line_give_the_smallest_rotation,
    points_that_coincide_give_the_identity_rigid_and_with_scale,
    a_mirror_image_that_ties_is_not_decided_by_its_worst_point,
);

fn points_on_a_line_give_the_smallest_rotation<S: Real>() {
    let mut generator = Generator::new(198);
    for (count, distance) in [2, 3, 4, 10, 300]
        .into_iter()
        .flat_map(|n| [0.0, 1.0, 1e3].map(|far| (n, far)))
        .cycle()
        .take(150)
    {
        let [a, b, here, there] = [(); 4].map(|()| DVec3::from(generator.vector()).normalize());
        for b in [b, a, -a] {
            // The points are computed in the scalar's own precision, as a program would compute
            // them.
            let point = |start: DVec3, along: DVec3, t: f64| {
                [0, 1, 2].map(|i| S::of(start[i] * distance) + S::of(along[i]) * S::of(t))
            };
            let steps = (0..count).map(|i| f64::from(i) / f64::from(count - 1) - 0.3);
            let fit = <[S; 4]>::fit_points(steps.map(|t| (point(here, a, t), point(there, b, t))))
                .unwrap();
            let arc = oracle::arc(&Vector::new(a.into()), &Vector::new(b.into()));
            // Rounding error moves the two lines, and near a half turn the arc magnifies that
            // error.
            let magnified = 1.0
                / if b == -a {
                    a.cross(DVec3::Y).length()
                } else {
                    exact::float(&arc.cos)
                };
            let error =
                Rotation::of(fit.rotation).angle_to(&arc.rotation()) / S::EPSILON / magnified;
            assert!(
                !fit.unique && error <= 16.0 + 2.0 * distance,
                "{error}: {count} at {distance}, {a}, {b}: {fit:?}"
            );
        }
    }
}

fn points_that_coincide_give_the_identity_rigid_and_with_scale<S: Real>() {
    let point = of::<S, 3>([0.1, 0.2, 0.3]);
    let one = S::of(1.0);
    let spread = [[4.0, 0.0, 0.0], [0.0, 4.0, 0.0], [0.0, 0.0, 4.0], [0.0; 3]].map(of::<S, 3>);
    for ulps in [0, 1] {
        let jiggled = |i: usize| {
            [
                point[0].step(ulps * (i as i64 % 2)),
                point[1],
                point[2].step(ulps * (i as i64 / 2)),
            ]
        };
        let from_one = fit(&[0, 1, 2, 3].map(|i| (jiggled(i), spread[i], one)));
        assert_eq!(
            (
                wide(from_one.rotation),
                from_one.unique,
                from_one.with_scale()
            ),
            (IDENTITY, false, from_one)
        );
        assert_near(from_one.translation, [0.9, 0.8, 0.7], 2.0);
        assert_near([from_one.rms], [3.0], 4.0);

        let to_one = fit(&[0, 1, 2, 3].map(|i| (spread[i], jiggled(i), one)));
        assert_eq!((wide(to_one.rotation), to_one.unique), (IDENTITY, false));
        assert_near(
            [to_one.with_scale().scale, to_one.with_scale().rms],
            [0.0; 2],
            1.0,
        );
    }
    // In `f64`, these points are so close together that the squares of their offsets underflow.
    let far = S::MAX.powf(0.4);
    let near = S::MAX.powf(-0.35);
    let all_but_one = fit::<S>(&[1.0, -1.0].map(|sign| {
        (
            of([far, sign * near, 0.0]),
            of([far, -sign * near, 0.0]),
            one,
        )
    }));
    assert_eq!(
        (wide(all_but_one.rotation), all_but_one.with_scale().scale),
        (IDENTITY, one)
    );
    let at_the_origin = fit(&[(spread[3], spread[3], one)]).with_scale();
    assert_eq!(
        (
            wide(at_the_origin.translation),
            at_the_origin.scale,
            at_the_origin.rms.wide()
        ),
        ([0.0; 3], one, 0.0)
    );
    // Every half turn fits the mirror image equally badly, so the fit chooses the half turn about
    // Y.
    let corners = [X, Y, Z]
        .into_iter()
        .flat_map(|v| [v, negated(v)])
        .map(|v| (of(v), of(negated(v))));
    let mirrored = <[S; 4]>::fit_points(corners).unwrap();
    assert_eq!(
        (wide(mirrored.rotation), mirrored.unique),
        ([0.0, 1.0, 0.0, 0.0], false)
    );
}

/// The second moments along Y and Z are equal within rounding error, so every twist about X fits
/// equally well.
fn a_mirror_image_that_ties_is_not_decided_by_its_worst_point<S: Real>() {
    let half = [
        ([10.0, 0.0, 0.0], 1.0),
        (Y, 9.0),
        ([0.0, 0.0, 3.0 + 2.0 * S::EPSILON], 1.0),
    ];
    let points = half
        .into_iter()
        .flat_map(|(v, weight)| [(v, weight), (negated(v), weight)]);
    let pairs: Vec<_> = points
        .map(|([x, y, z], weight)| (of([x, y, z]), of([x, y, -z]), S::of(weight)))
        .collect();
    assert_eq!(
        (wide(fit(&pairs).rotation), fit(&pairs).unique),
        (IDENTITY, false)
    );
}

/// One point is paired with two points that are 7 ε apart. No rotation maps it onto both, and all
/// rotations have the same residual.
#[test]
fn a_tie_stands_where_no_rotation_has_a_smaller_residual() {
    let x = [1.0, 0.0, 0.0];
    let further = [1.0 + 7.0 * f32::EPSILON, 0.0, 0.0];
    let fit = <[f32; 4]>::fit_points([(x, x), (x, further)]).unwrap();
    assert!(!fit.unique);
    assert_eq!(wide(fit.rotation), IDENTITY);
}
