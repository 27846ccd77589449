//! An object stands on the surface that one of parry's rays has hit.

use parry3d::math::{Pose, Rotation, Vector};
use parry3d::query::{Ray, RayCast};
use parry3d::shape::Ball;
use rotation_arc::RotationArcExt;

fn main() {
    let from_below = Ray::new(Vector::new(0.0, -5.0, 0.0), Vector::Y);
    let hit = Ball::new(1.0)
        .cast_local_ray_and_get_normal(&from_below, 10.0, true)
        .unwrap();
    let pose = Pose::from_parts(
        from_below.point_at(hit.time_of_impact),
        Rotation::rotation_arc(Vector::Y, hit.normal),
    );
    assert!(
        pose.transform_point(Vector::Y)
            .abs_diff_eq(Vector::new(0.0, -2.0, 0.0), 1e-6)
    );
}
