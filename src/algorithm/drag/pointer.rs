//! From pixels (origin top left, y down) to view space (x right, y up, z toward the viewer).

use crate::algorithm::numeric::direction::{rescale, unit};
use crate::algorithm::numeric::trig::sin_cos;
use crate::algorithm::numeric::vector::Vector;
use core::f64::consts::PI;

/// Where a pointer is, from the centre of a ball on the screen. Only the ratios of the three
/// matter.
#[derive(Clone, Copy)]
pub(crate) struct Pointer {
    pub(crate) x: f64,
    pub(crate) y: f64,
    pub(crate) radius: f64,
}

impl Pointer {
    /// `None` if the radius is not positive, or anything is NaN or infinite.
    pub(crate) fn by_ball(
        [center_x, center_y]: [f64; 2],
        radius: f64,
        [x, y]: [f64; 2],
    ) -> Option<Self> {
        rescaled(|k| [k * x - k * center_x, k * center_y - k * y, k * radius])
            .filter(|_| radius > 0.0)
            .map(Self::new)
    }

    /// By the ball that is inscribed in a viewport, even one too small for a float to hold its
    /// centre.
    pub(crate) fn in_viewport(size: [f64; 2], pixel: [f64; 2]) -> Option<Self> {
        from_middle(size, pixel, size[0].min(size[1])).map(Self::new)
    }

    /// From numbers that were rescaled alike, which may have taken the radius to zero.
    fn new([x, y, radius]: Vector) -> Self {
        Self {
            x,
            y,
            radius: radius.max(f64::MIN_POSITIVE),
        }
    }

    /// Its distance from the centre, in radii, squared.
    pub(crate) fn r_squared(self) -> f64 {
        let (across, up) = (self.x / self.radius, self.y / self.radius);
        across * across + up * up
    }
}

/// The unit ray through a pixel, or zero if there is none.
pub(crate) fn ray(size: [f64; 2], pixel: [f64; 2], fov_y: f64) -> Vector {
    let (Some([x, y, half_height]), true) =
        (from_middle(size, pixel, size[1]), 0.0 < fov_y && fov_y < PI)
    else {
        return [0.0; 3];
    };
    let (sin, cos) = sin_cos::<f64>(0.5 * fov_y);
    unit([x * sin, y * sin, -half_height * cos]).unwrap_or([0.0; 3])
}

/// How far the pixel is right of the viewport's middle and above it, and half of `side`, rescaled
/// alike.
fn from_middle([width, height]: [f64; 2], [x, y]: [f64; 2], side: f64) -> Option<Vector> {
    let twice = |k: f64| [2.0 * k * x - k * width, k * height - 2.0 * k * y, k * side];
    rescaled(twice).filter(|_| width > 0.0 && height > 0.0)
}

/// Rescales differences that `times` gives at any scale. Rescaling their terms first could lose
/// what is left of them.
fn rescaled(times: impl Fn(f64) -> Vector) -> Option<Vector> {
    rescale(times(1.0)).or_else(|| rescale(times(0.25)))
}
