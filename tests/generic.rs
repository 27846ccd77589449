//! What code that is generic over the trait can count on.

use rotation_arc::{DragStyle, RotationArcExt, Scalar};
use support::library::Library;
use support::{Real, X, Z, in_every_library, of};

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
        Q::radians(Real::of(2.0)),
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

/// The private traits that seal ours have methods too. In generic code they must not compete with
/// the user's.
#[test]
fn the_seal_s_own_names_stay_free() {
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
