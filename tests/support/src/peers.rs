//! The libraries' own calls for each use case, on arrays, with any normalising that they require.
//!
//! Each is always inlined, so that the benchmark does not charge a library for a function call that
//! its users might not make.

use super::Real;
use cgmath::{InnerSpace, Rotation};
use nalgebra::{Matrix3, Rotation3, Unit, UnitQuaternion, Vector3};

pub type V<S> = [S; 3];
pub type Q<S> = [S; 4];
pub type Function<S> = fn(V<S>, V<S>) -> Q<S>;
/// A library's name, and its function.
pub type Peer<S> = (&'static str, Function<S>);

pub fn arcs<S: Peers>() -> [Peer<S>; 3] {
    [
        ("glam", S::glam_arc),
        ("nalgebra", S::nalgebra_arc),
        ("cgmath", S::cgmath_arc),
    ]
}

pub fn look_ats<S: Peers>() -> [Peer<S>; 3] {
    [
        ("glam", S::glam_look_at),
        ("nalgebra", S::nalgebra_look_at),
        ("cgmath", S::cgmath_look_at),
    ]
}

/// A rotation, a translation and an rms.
pub type RigidTransform<S> = (Q<S>, V<S>, S);

/// Declares the functions as the trait `Peers`, and implements it for both precisions.
macro_rules! peers {
    ($(
        $(#[$doc:meta])*
        fn $name:ident($($argument:ident: $type:ty),* $(,)?) -> $result:ty $body:block
    )*) => {
        /// nalgebra's `None` for a rotation comes out as NaN.
        pub trait Peers: Real {
            $($(#[$doc])* fn $name($($argument: $type),*) -> $result;)*
        }
        peers! { f32, Vec2, Vec3, Quat, camera:
            $(#[inline(always)] fn $name($($argument: $type),*) -> $result $body)*
        }
        peers! { f64, DVec2, DVec3, DQuat, dcamera:
            $(#[inline(always)] fn $name($($argument: $type),*) -> $result $body)*
        }
    };
    (
        $scalar:ty, $vec2:ident, $vec3:ident, $quaternion:ident, $camera:ident:
        $($functions:tt)*
    ) => {
        const _: () = {
            use glam::{$camera as camera, $quaternion as Quat, $vec2 as Vec2, $vec3 as Vec3};
            type Cg = cgmath::Quaternion<$scalar>;

            #[inline(always)]
            fn unit(v: V<$scalar>) -> Vec3 {
                Vec3::from(v).normalize()
            }

            #[inline(always)]
            fn na(q: impl Into<Option<UnitQuaternion<$scalar>>>) -> Q<$scalar> {
                q.into().map_or([<$scalar>::NAN; 4], |q| q.coords.into())
            }

            #[inline(always)]
            fn kabsch(sum: Matrix3<$scalar>) -> Rotation3<$scalar> {
                let svd = sum.svd(true, true);
                let mut u = svd.u.unwrap();
                let v_t = svd.v_t.unwrap();
                if (u * v_t).determinant() < 0.0 {
                    u.column_mut(2).neg_mut();
                }
                Rotation3::from_matrix_unchecked(u * v_t)
            }

            /// The best turn about `axis`, in closed form.
            #[inline(always)]
            fn about(sum: Matrix3<$scalar>, axis: V<$scalar>) -> Rotation3<$scalar> {
                let axis = Unit::new_normalize(Vector3::from(axis));
                let skew = Vector3::new(sum.m32 - sum.m23, sum.m13 - sum.m31, sum.m21 - sum.m12);
                let cos = sum.trace() - axis.dot(&(sum * *axis));
                Rotation3::from_axis_angle(&axis, axis.dot(&skew).atan2(cos))
            }

            /// The centroids, the covariance and the residual, in a loop each. Where every weight
            /// is the constant 1, the compiler drops the products with it.
            #[inline(always)]
            fn fit(
                records: impl Iterator<Item = (V<$scalar>, V<$scalar>, $scalar)> + Clone,
                whole_weight: Option<$scalar>,
                solve: impl Fn(Matrix3<$scalar>) -> Rotation3<$scalar>,
            ) -> RigidTransform<$scalar> {
                let points = records.map(|(a, b, w)| (Vector3::from(a), Vector3::from(b), w));
                let mut from = Vector3::zeros();
                let mut to = Vector3::zeros();
                let mut weight = 0.0;
                for (a, b, w) in points.clone() {
                    from += a * w;
                    to += b * w;
                    weight += w;
                }
                let weight = whole_weight.unwrap_or(weight);
                let from = from / weight;
                let to = to / weight;

                let mut covariance = Matrix3::zeros();
                for (a, b, w) in points.clone() {
                    covariance += ((b - to) * w) * (a - from).transpose();
                }
                let rotation = solve(covariance);
                let translation = to - rotation * from;

                let mut squares: $scalar = 0.0;
                for (a, b, w) in points {
                    squares += w * (rotation * a + translation - b).norm_squared();
                }
                let q = na(UnitQuaternion::from_rotation_matrix(&rotation));
                (q, translation.into(), (squares / weight).sqrt())
            }

            impl Peers for $scalar {
                $($functions)*
            }
        };
    };
}

peers! {
    fn glam_arc(a: V<Self>, b: V<Self>) -> Q<Self> {
        Quat::from_rotation_arc(unit(a), unit(b)).into()
    }
    fn nalgebra_arc(a: V<Self>, b: V<Self>) -> Q<Self> {
        na(UnitQuaternion::rotation_between(&a.into(), &b.into()))
    }
    fn cgmath_arc(a: V<Self>, b: V<Self>) -> Q<Self> {
        Cg::from_arc(a.into(), b.into(), None).into()
    }
    fn cgmath_between_vectors(a: V<Self>, b: V<Self>) -> Q<Self> {
        let a = cgmath::Vector3::from(a).normalize();
        let b = cgmath::Vector3::from(b).normalize();
        Cg::between_vectors(a, b).into()
    }
    /// This formula has no special cases, so it is wrong near 180°.
    fn textbook_arc(a: V<Self>, b: V<Self>) -> Q<Self> {
        let a = Vec3::from(a);
        let b = Vec3::from(b);
        let w = (a.length_squared() * b.length_squared()).sqrt() + a.dot(b);
        Quat::from_vec4(a.cross(b).extend(w)).normalize().into()
    }

    fn glam_unit_arc(a: V<Self>, b: V<Self>) -> Q<Self> {
        Quat::from_rotation_arc(a.into(), b.into()).into()
    }
    fn nalgebra_unit_arc(a: V<Self>, b: V<Self>) -> Q<Self> {
        let a = Unit::new_unchecked(a.into());
        let b = Unit::new_unchecked(b.into());
        na(UnitQuaternion::rotation_between_axis(&a, &b))
    }
    fn cgmath_unit_arc(a: V<Self>, b: V<Self>) -> Q<Self> {
        Cg::between_vectors(a.into(), b.into()).into()
    }

    fn glam_look_at(direction: V<Self>, up: V<Self>) -> Q<Self> {
        camera::model::look_to_quat(unit(direction), unit(up), Vec3::Z, Vec3::Y).into()
    }
    fn nalgebra_look_at(direction: V<Self>, up: V<Self>) -> Q<Self> {
        na(UnitQuaternion::face_towards(&Vector3::from(direction), &Vector3::from(up)))
    }
    fn cgmath_look_at(direction: V<Self>, up: V<Self>) -> Q<Self> {
        <Cg as Rotation>::look_at(direction.into(), up.into()).conjugate().into()
    }
    /// `forward` and `top` are unit vectors at right angles.
    fn glam_align(forward: V<Self>, direction: V<Self>, top: V<Self>, up: V<Self>) -> Q<Self> {
        camera::model::look_to_quat(unit(direction), unit(up), forward.into(), top.into()).into()
    }

    fn glam_colinear(a: V<Self>, b: V<Self>) -> Q<Self> {
        Quat::from_rotation_arc_colinear(unit(a), unit(b)).into()
    }
    fn cgmath_with_fallback(a: V<Self>, b: V<Self>, axis: V<Self>) -> Q<Self> {
        Cg::from_arc(a.into(), b.into(), Some(axis.into())).into()
    }
    fn nalgebra_scaled(a: V<Self>, b: V<Self>, fraction: Self) -> Q<Self> {
        na(UnitQuaternion::scaled_rotation_between(&a.into(), &b.into(), fraction))
    }
    fn glam_limited(a: V<Self>, b: V<Self>, max: Self) -> Q<Self> {
        Quat::IDENTITY.rotate_towards(Quat::from_rotation_arc(unit(a), unit(b)), max).into()
    }
    fn glam_turn_toward(q: Q<Self>, goal: Q<Self>, max: Self) -> Q<Self> {
        Quat::from_array(q).rotate_towards(Quat::from_array(goal), max).into()
    }
    fn glam_follow(q: Q<Self>, forward: V<Self>, direction: V<Self>) -> Q<Self> {
        let q = Quat::from_array(q);
        (Quat::from_rotation_arc(q * Vec3::from(forward), unit(direction)) * q).normalize().into()
    }
    /// The textbook test of the dot product.
    fn glam_continuous_with(q: Q<Self>, previous: Q<Self>) -> Q<Self> {
        let q = Quat::from_array(q);
        if q.dot(Quat::from_array(previous)) < 0.0 { -q } else { q }.into()
    }
    /// The arc between the projections.
    fn glam_about(a: V<Self>, b: V<Self>, axis: V<Self>) -> Q<Self> {
        let a = Vec3::from(a).reject_from(axis.into());
        let b = Vec3::from(b).reject_from(axis.into());
        Quat::from_rotation_arc(a.normalize(), b.normalize()).into()
    }
    /// The rotation of a sprite that points along Y.
    fn glam_sprite(heading: [Self; 2]) -> Q<Self> {
        Quat::from_rotation_arc_2d(Vec2::Y, Vec2::from(heading).normalize()).into()
    }

    fn glam_from_axis_angle(axis: V<Self>, angle: Self) -> Q<Self> {
        Quat::from_axis_angle(unit(axis), angle).into()
    }
    fn nalgebra_from_axis_angle(axis: V<Self>, angle: Self) -> Q<Self> {
        na(UnitQuaternion::from_axis_angle(&Unit::new_normalize(axis.into()), angle))
    }
    fn nalgebra_angle(q: Q<Self>) -> Self {
        UnitQuaternion::new_unchecked(q.into()).angle()
    }
    fn nalgebra_axis(q: Q<Self>) -> Option<V<Self>> {
        UnitQuaternion::new_unchecked(q.into()).axis().map(|axis| axis.into_inner().into())
    }
    /// The textbook `atan2`.
    fn glam_twist_angle(q: Q<Self>, axis: V<Self>) -> Self {
        let q = Quat::from_array(q);
        2.0 * (q.xyz().dot(unit(axis)) * q.w.signum()).atan2(q.w.abs())
    }
    /// The textbook projection.
    fn glam_swing_twist(q: Q<Self>, axis: V<Self>) -> (Q<Self>, Q<Self>) {
        let q = Quat::from_array(q);
        let twist = Quat::from_vec4(q.xyz().project_onto(axis.into()).extend(q.w)).normalize();
        ((q * twist.conjugate()).into(), twist.into())
    }

    /// `atan2`, `asin` and the unwinding, for a camera that faces −Z.
    fn textbook_angles(last_yaw: Self, direction: V<Self>) -> (Self, Self) {
        let whole_turn = std::f64::consts::TAU as Self;
        let direction = Vec3::from(direction);
        let yaw = (-direction.x).atan2(-direction.z);
        let pitch = (direction.y / direction.length()).asin();
        (yaw + whole_turn * ((last_yaw - yaw) / whole_turn).round(), pitch)
    }
    fn glam_from_euler(yaw: Self, pitch: Self) -> Q<Self> {
        Quat::from_euler(glam::EulerRot::YXZ, yaw, pitch, 0.0).into()
    }

    /// The yaw and the pitch, with the roll dropped.
    fn glam_to_euler(q: Q<Self>) -> (Self, Self) {
        let (yaw, pitch, _roll) = Quat::from_array(q).to_euler(glam::EulerRot::YXZ);
        (yaw, pitch)
    }
    /// The same for X forward and Z up.
    fn nalgebra_euler_angles(q: Q<Self>) -> (Self, Self) {
        let (_roll, dip, yaw) = UnitQuaternion::new_unchecked(q.into()).euler_angles();
        (yaw, -dip)
    }

    /// Kabsch's method, by the singular value decomposition.
    fn nalgebra_best_fit(pairs: impl Iterator<Item = (V<Self>, V<Self>)>) -> Q<Self> {
        let mut sum = Matrix3::<Self>::zeros();
        for (from, to) in pairs {
            sum += Vector3::from(to) * Vector3::from(from).transpose();
        }
        na(UnitQuaternion::from_rotation_matrix(&kabsch(sum)))
    }
    /// The same for points, with the translation and the rms.
    fn nalgebra_fit_points(
        pairs: impl ExactSizeIterator<Item = (V<Self>, V<Self>)> + Clone,
    ) -> RigidTransform<Self> {
        let count = pairs.len() as Self;
        fit(pairs.map(|(from, to)| (from, to, 1.0)), Some(count), kabsch)
    }
    fn nalgebra_fit_weighted(
        records: impl Iterator<Item = (V<Self>, V<Self>, Self)> + Clone,
    ) -> RigidTransform<Self> {
        fit(records, None, kabsch)
    }
    fn nalgebra_fit_about(
        pairs: impl ExactSizeIterator<Item = (V<Self>, V<Self>)> + Clone,
        axis: V<Self>,
    ) -> RigidTransform<Self> {
        let count = pairs.len() as Self;
        fit(pairs.map(|(from, to)| (from, to, 1.0)), Some(count), |sum| about(sum, axis))
    }
    fn nalgebra_fit_about_weighted(
        records: impl Iterator<Item = (V<Self>, V<Self>, Self)> + Clone,
        axis: V<Self>,
    ) -> RigidTransform<Self> {
        fit(records, None, |sum| about(sum, axis))
    }
}
