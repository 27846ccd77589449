//! From pixels (origin top left, y down) to view space (x right, y up, z toward the viewer).

use crate::algorithm::numeric::direction::{rescale_differences, unit};
use crate::algorithm::numeric::trig::{SinCos, sin_cos};
use crate::algorithm::numeric::vector::Vector;
use core::f64::consts::PI;

/// At this part of their size, twice one coordinate less another cannot overflow.
const RETRY_FACTOR: f64 = 0.25;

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
    pub(crate) fn by_ball(center: [f64; 2], radius: f64, pixel: [f64; 2]) -> Option<Self> {
        let [center_x, center_y] = center;
        let [x, y] = pixel;
        let differences = |factor: f64| {
            let right = factor * x - factor * center_x;
            let up = factor * center_y - factor * y;
            [right, up, factor * radius]
        };
        let rescaled = rescale_differences(differences, RETRY_FACTOR)?;
        (radius > 0.0).then(|| Self::new(rescaled))
    }

    /// By the ball that is inscribed in a viewport, even one too small for a float to hold its
    /// centre.
    pub(crate) fn in_viewport(size: [f64; 2], pixel: [f64; 2]) -> Option<Self> {
        let [width, height] = size;
        offset_from_center(size, pixel, width.min(height)).map(Self::new)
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
        let right = self.x / self.radius;
        let up = self.y / self.radius;
        right * right + up * up
    }
}

/// The unit ray through a pixel, if there is one.
pub(crate) fn ray(size: [f64; 2], pixel: [f64; 2], fov_y: f64) -> Option<Vector> {
    let is_a_field_of_view = 0.0 < fov_y && fov_y < PI;
    if !is_a_field_of_view {
        return None;
    }
    let [_, height] = size;
    let [right, up, half_height] = offset_from_center(size, pixel, height)?;

    // The screen is half its height, over the tangent of half the field of view, from the eye.
    let SinCos { sin, cos } = sin_cos::<f64>(0.5 * fov_y);
    unit([right * sin, up * sin, -half_height * cos])
}

/// How far the pixel is right of the viewport's middle and above it, and half of `side`, rescaled
/// alike.
fn offset_from_center([width, height]: [f64; 2], [x, y]: [f64; 2], side: f64) -> Option<Vector> {
    // All three are doubled, since halving the smallest sizes would round them.
    let differences = |factor: f64| {
        let right = 2.0 * factor * x - factor * width;
        let up = factor * height - 2.0 * factor * y;
        [right, up, factor * side]
    };
    let rescaled = rescale_differences(differences, RETRY_FACTOR)?;
    (width > 0.0 && height > 0.0).then_some(rescaled)
}
