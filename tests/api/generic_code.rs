//! What code that is generic over the trait can rely on.

use crate::common::radians;
use rotation_arc::{DragStyle, Error, RotationArcExt, Scalar};
use support::library::Library;
use support::*;

in_every_library!(vectors_and_angles_can_be_printed_and_angles_compared);

fn describe<Q: RotationArcExt>(q: Q, limit: Q::Angle) -> (String, bool, bool) {
    (
        format!("{:?} about {:?}", q.rotation_angle(), q.rotation_axis()),
        q.rotation_angle() < limit,
        q.rotation_angle() == limit,
    )
}

fn vectors_and_angles_can_be_printed_and_angles_compared<Q: Library>() {
    let (text, is_less, is_equal) = describe(
        Q::rotation_arc(Q::vector(of(Z)), Q::vector(of(X))),
        radians::<Q>(2.0),
    );
    assert!(
        text.starts_with("1.570796") && text.contains("1.0") && is_less && !is_equal,
        "{text}"
    );
}

#[test]
fn any_scalar_has_a_default_style() {
    fn style<S: Scalar>() -> DragStyle<S> {
        DragStyle::default()
    }
    assert_eq!(style::<f32>(), DragStyle::Rounded);
}

/// The private traits that seal `RotationArcExt` and `Scalar` have methods too. In generic code,
/// those methods must not conflict with a user's methods of the same name.
#[test]
fn the_sealing_traits_do_not_hide_user_methods() {
    trait Mine: Sized {
        fn into_components(self) -> &'static str {
            "mine"
        }

        fn to_wide(self) -> &'static str {
            "mine"
        }
    }
    impl<T> Mine for T {}

    fn names<Q: RotationArcExt<Scalar: Mine> + Mine>(q: Q, scalar: Q::Scalar) -> [&'static str; 2] {
        [q.into_components(), scalar.to_wide()]
    }
    assert_eq!(names([0.0_f32; 4], 0.0), ["mine"; 2]);
}

#[test]
fn an_aim_can_be_shared_and_printed_in_generic_code() {
    fn printed(aim: impl Copy + Send + Sync + std::fmt::Debug) -> String {
        format!("{aim:?}")
    }
    fn generic<Q: RotationArcExt>(forward: Q::Vector) -> String {
        printed(Q::aim(forward))
    }
    assert_eq!(
        generic::<[f64; 4]>(Y),
        "Aim { forward: [0.0, 1.0, 0.0], tolerance: 0.001 }"
    );
}

#[test]
fn an_error_can_be_boxed() {
    let boxed: Box<dyn core::error::Error + Send + Sync> = Error::UpParallelToDirection.into();
    assert_eq!(boxed.to_string(), "`up` is parallel to `direction`");
}
