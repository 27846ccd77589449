//! Converts pixel coordinates (origin at the top left, y down) to view space (x right, y up, z
//! toward the viewer).

use crate::algorithm::numeric::direction::{rescale_differences, unit};
use crate::algorithm::numeric::trig::{SinCos, sin_cos};
use crate::algorithm::numeric::vector::Vector;
use core::f64::consts::PI;

/// After the coordinates are multiplied by this factor, `2 * a - b` cannot overflow for any two
/// coordinates.
const RETRY_FACTOR: f64 = 0.25;

/// The position of a pointer relative to the center of a ball on the screen, and the radius of that
/// ball. Only the ratios of the three fields matter.
#[derive(Clone, Copy)]
pub(crate) struct Pointer {
    pub(crate) x: f64,
    pub(crate) y: f64,
    pub(crate) radius: f64,
}

impl Pointer {
    /// Returns `None` if the radius is not positive, or if any value is NaN or infinite.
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

    /// Uses the ball that is inscribed in a viewport. This works even if the viewport is so small
    /// that its center is not representable as a float.
    pub(crate) fn in_viewport(size: [f64; 2], pixel: [f64; 2]) -> Option<Self> {
        let [width, height] = size;
        offset_from_center(size, pixel, width.min(height)).map(Self::new)
    }

    /// The three values have been rescaled by a common factor, which may have made the radius
    /// underflow to zero.
    fn new([x, y, radius]: Vector) -> Self {
        Self {
            x,
            y,
            radius: radius.max(f64::MIN_POSITIVE),
        }
    }

    /// Returns the squared distance from the center, with the radius as the unit of length.
    pub(crate) fn r_squared(self) -> f64 {
        let right = self.x / self.radius;
        let up = self.y / self.radius;
        right * right + up * up
    }
}

/// Returns the unit direction of the ray through a pixel. Returns `None` if the input is invalid.
pub(crate) fn ray(size: [f64; 2], pixel: [f64; 2], fov_y: f64) -> Option<Vector> {
    let is_a_field_of_view = 0.0 < fov_y && fov_y < PI;
    if !is_a_field_of_view {
        return None;
    }
    let [_, height] = size;
    let [right, up, half_height] = offset_from_center(size, pixel, height)?;

    // The distance from the eye to the screen is half_height / tan(½ fov_y). All three components
    // are multiplied by the sine, which avoids the division.
    let SinCos { sin, cos } = sin_cos::<f64>(0.5 * fov_y);
    unit([right * sin, up * sin, -half_height * cos])
}

/// Returns the offset of the pixel to the right of the viewport's center, its offset above that
/// center, and half of `side`. All three are rescaled by a common factor.
fn offset_from_center([width, height]: [f64; 2], [x, y]: [f64; 2], side: f64) -> Option<Vector> {
    // Compute twice each value, because halving a subnormal size would round it.
    let differences = |factor: f64| {
        let right = 2.0 * factor * x - factor * width;
        let up = factor * height - 2.0 * factor * y;
        [right, up, factor * side]
    };
    let rescaled = rescale_differences(differences, RETRY_FACTOR)?;
    (width > 0.0 && height > 0.0).then_some(rescaled)
}
