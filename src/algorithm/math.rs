//! The functions that `core` lacks, under libm's names.

macro_rules! from_std {
    ($($name:ident = $float:ident::$method:ident($($argument:ident),+) -> $result:ty;)+) => {$(
        #[inline(always)]
        pub(crate) fn $name($($argument: $float),+) -> $result {
            $float::$method($($argument),+)
        }
    )+};
}

from_std! {
    sqrtf = f32::sqrt(x) -> f32;
    sqrt = f64::sqrt(x) -> f64;
    sincos = f64::sin_cos(x) -> (f64, f64);
    atan2 = f64::atan2(y, x) -> f64;
}
