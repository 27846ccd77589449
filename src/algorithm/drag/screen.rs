//! From pixels (origin top left, y down) to view space (x right, y up, z toward the viewer).

use super::trackball::other_leg;
use crate::algorithm::fallback;
use crate::algorithm::numeric::direction::{rescale, unit};
use crate::algorithm::numeric::math::sincos;
use crate::algorithm::numeric::vector::{IDENTITY, Quaternion, Vector, Z};
use core::f64::consts::PI;

/// The arc between two points of the ball that is inscribed in the viewport.
pub(crate) fn drag(size: [f64; 2], from: [f64; 2], to: [f64; 2]) -> Quaternion {
    match [from, to].map(|pointer| on_ball(size, pointer)) {
        // Opposite points are both on the rim, where every drag is a roll.
        [Some(from), Some(to)] => fallback::arc::<f64>(from, to, Z),
        _ => IDENTITY,
    }
}

/// The unit ray through a pixel, or zero if there is none.
pub(crate) fn ray(size: [f64; 2], pointer: [f64; 2], fov_y: f64) -> Vector {
    let (Some(([x, y], [_, half_height])), true) = (centered(size, pointer), 0.0 < fov_y && fov_y < PI) else {
        return [0.0; 3];
    };
    let (sin, cos) = sincos(0.5 * fov_y);
    unit([x * sin, y * sin, -half_height * cos]).unwrap_or([0.0; 3])
}

/// The direction of the ball's point under the pointer. Outside the ball, that of the nearest point of its rim.
fn on_ball(size: [f64; 2], pointer: [f64; 2]) -> Option<Vector> {
    let ([x, y], [half_width, half_height]) = centered(size, pointer)?;
    let radius = half_width.min(half_height).max(f64::MIN_POSITIVE);
    let (across, up) = (x / radius, y / radius);
    Some([x, y, radius * other_leg(across * across + up * up)])
}

/// The pointer from the centre of the viewport, with y up, and half of the viewport's size. All are rescaled alike.
fn centered([width, height]: [f64; 2], [x, y]: [f64; 2]) -> Option<([f64; 2], [f64; 2])> {
    let [x, y, width, height] = rescale([x, y, width, height]).filter(|_| width > 0.0 && height > 0.0)?;
    Some(([x - 0.5 * width, 0.5 * height - y], [0.5 * width, 0.5 * height]))
}
