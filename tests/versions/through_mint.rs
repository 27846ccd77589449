//! A version that has no feature, by way of mint.

use rotation_arc::RotationArcExt;
use std::f64::consts::FRAC_1_SQRT_2;

#[test]
fn glam_028() {
    use glam_028::{Quat, Vec3};

    let a = Vec3::X;
    let b = Vec3::new(0.0, 3.0, 4.0);
    let arc: Quat = mint::Quaternion::rotation_arc(a.into(), b.into()).into();
    assert!(arc.abs_diff_eq(Quat::from_rotation_arc(a, b.normalize()), 1e-6));
}

/// This version has a feature, but stands in for one that has none: the call does not use it.
#[test]
fn nalgebra_033() {
    use nalgebra_033::{UnitQuaternion, Vector3};

    let a = Vector3::<f64>::x();
    let b = Vector3::y();
    let through_mint = mint::Quaternion::rotation_arc(a.into(), b.into()).into();
    let arc = UnitQuaternion::new_unchecked(through_mint);

    let quarter_turn_about_z = [0.0, 0.0, FRAC_1_SQRT_2, FRAC_1_SQRT_2];
    approx::assert_relative_eq!([arc.i, arc.j, arc.k, arc.w][..], quarter_turn_about_z[..]);
}
