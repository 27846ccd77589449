//! Each older version of glam and nalgebra gets the methods, with its components in the right
//! order.

mod migration;
mod through_mint;

/// One arc, checked through the library's named fields. Its axis is along from × to = (14, 21, 17).
macro_rules! check {
    ($scalar:ty, $quaternion:ty, $vector:ty, $($field:ident),+) => {{
        use rotation_arc::RotationArcExt;

        let [from, to] = [[3.0, -2.0, 0.0], [1.0, 5.0, -7.0]];
        let [a, b] = [from, to].map(|[x, y, z]: [$scalar; 3]| <$vector>::new(x, y, z));
        let arc = <$quaternion>::rotation_arc(a, b);
        assert_eq!([$(arc.$field),+], <[$scalar; 4]>::rotation_arc(from, to));

        let axis = arc.rotation_axis().unwrap();
        let length = (14.0 * 14.0 + 21.0 * 21.0 + 17.0 * 17.0 as $scalar).sqrt();
        let normal = [14.0, 21.0, 17.0].map(|x| x / length);
        let epsilon = 4.0 * <$scalar>::EPSILON;
        approx::assert_relative_eq!([axis.x, axis.y, axis.z][..], normal[..], epsilon = epsilon);

        let mut out = [<$quaternion>::rotation_arc(a, a); 9];
        <$quaternion>::rotation_arc_pairs(&[a; 9], &[b; 9], &mut out).unwrap();
        assert_eq!(out.map(|q| [$(q.$field),+]), [[$(arc.$field),+]; 9]);
    }};
}

macro_rules! versions {
    (glam: $($glam:ident),+; nalgebra: $($na:ident),+) => {
        $(
            #[test]
            fn $glam() {
                check!(f32, $glam::Quat, $glam::Vec3, x, y, z, w);
                check!(f64, $glam::DQuat, $glam::DVec3, x, y, z, w);
            }
        )+
        $(
            #[test]
            fn $na() {
                check!(f32, $na::UnitQuaternion<f32>, $na::Vector3<f32>, i, j, k, w);
                check!(f64, $na::UnitQuaternion<f64>, $na::Vector3<f64>, i, j, k, w);
            }
        )+
    };
}

versions! {
    glam: glam_027, glam_029, glam_030, glam_031, glam_032, glam_033;
    nalgebra: nalgebra_033, nalgebra_034
}
