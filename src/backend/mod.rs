//! Support for each math library, with one file for each. These files only convert to and from
//! arrays, and contain no arithmetic.

/// Implements `Components` for a type, given its conversions to and from an array.
macro_rules! components {
    (
        $(impl<$generic:ident>)? for $type:ty => [$scalar:ty; $len:literal],
        |$value:ident| $into:expr,
        |$parts:pat_param| $from:expr
    ) => {
        impl$(<$generic: crate::Scalar>)?
            crate::algorithm::numeric::components::Components<$scalar, $len> for $type
        {
            #[inline(always)]
            fn into_components(self) -> [$scalar; $len] {
                let $value = self;
                $into
            }

            #[inline(always)]
            fn from_components($parts: [$scalar; $len]) -> Self {
                $from
            }
        }
    };
}

mod array;
#[cfg(feature = "cgmath")]
mod cgmath;
mod glam;
#[cfg(feature = "mint")]
mod mint;
mod nalgebra;
