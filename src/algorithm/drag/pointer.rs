//! From pixels (origin top left, y down) to view space (x right, y up, z toward the viewer).

use crate::algorithm::numeric::direction::{rescale, unit};
use crate::algorithm::numeric::trig::sin_cos;
use crate::algorithm::numeric::vector::Vector;
use core::f64::consts::PI;

/// Where a pointer is, from the centre of a ball on the screen. Only the ratios of the three matter.
#[derive(Clone, Copy)]
pub(crate) struct Pointer {
    pub(crate) x: f64,
    pub(crate) y: f64,
    pub(crate) radius: f64,
}

impl Pointer {
    /// `None` if the radius is not positive, or anything is NaN or infinite.
    pub(crate) fn by_ball(center: [f64; 2], radius: f64, [x, y]: [f64; 2]) -> Option<Self> {
        let [x, y, center_x, center_y, radius] =
            rescale([x, y, center[0], center[1], radius]).filter(|_| radius > 0.0)?;
        Some(Self::new([center_x, center_y], radius, [x, y]))
    }

    /// By the ball that is inscribed in a viewport, even one too small for a float to hold its centre.
    pub(crate) fn in_viewport(size: [f64; 2], pixel: [f64; 2]) -> Option<Self> {
        let (pixel, center @ [half_width, half_height]) = with_center(size, pixel)?;
        Some(Self::new(center, half_width.min(half_height), pixel))
    }

    /// From numbers that were rescaled alike, which may have taken the radius to zero.
    fn new([center_x, center_y]: [f64; 2], radius: f64, [x, y]: [f64; 2]) -> Self {
        Self { x: x - center_x, y: center_y - y, radius: radius.max(f64::MIN_POSITIVE) }
    }

    /// Its distance from the centre, in radii, squared.
    pub(crate) fn r_squared(self) -> f64 {
        let (across, up) = (self.x / self.radius, self.y / self.radius);
        across * across + up * up
    }
}

/// The unit ray through a pixel, or zero if there is none.
pub(crate) fn ray(size: [f64; 2], pixel: [f64; 2], fov_y: f64) -> Vector {
    let (Some(([x, y], [half_width, half_height])), true) = (with_center(size, pixel), 0.0 < fov_y && fov_y < PI)
    else {
        return [0.0; 3];
    };
    let (sin, cos) = sin_cos::<f64>(0.5 * fov_y);
    unit([(x - half_width) * sin, (half_height - y) * sin, -half_height * cos]).unwrap_or([0.0; 3])
}

/// The pixel and the centre of the viewport, rescaled alike.
fn with_center([width, height]: [f64; 2], [x, y]: [f64; 2]) -> Option<([f64; 2], [f64; 2])> {
    let [x, y, width, height] = rescale([x, y, width, height]).filter(|_| width > 0.0 && height > 0.0)?;
    Some(([x, y], [0.5 * width, 0.5 * height]))
}
