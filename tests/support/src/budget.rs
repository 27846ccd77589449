//! The one table of error budgets: the crate's promises, in ε unless the name says otherwise.

use super::Real;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Budget {
    pub name: &'static str,
    f32: f64,
    f64: f64,
}

impl Budget {
    pub fn limit<S: Real>(&self) -> f64 {
        if S::NAME == "f32" { self.f32 } else { self.f64 }
    }
}

const fn budget(name: &'static str, f32: f64, f64: f64) -> Budget {
    Budget { name, f32, f64 }
}

/// For a measure that is not taken in that precision.
const NONE: f64 = f64::NAN;

pub const EXACT: Budget = budget("a promise that holds exactly", 0.0, 0.0);
pub const COMPONENT_ULPS: Budget = budget("any component, in ulps", 0.501, NONE);
pub const VECTOR_PART: Budget = budget("vector part, relative", NONE, 6.0);
pub const SCALAR_PART: Budget = budget("w, relative", NONE, 6.0);
pub const ANGULAR_ERROR: Budget = budget("angular error", 1.0, 6.0);
pub const LENGTH: Budget = budget("length", 1.0, 4.0);
pub const UNIT_ANGULAR_ERROR: Budget = budget("angular error", 6.0, 6.0);
pub const UNIT_LENGTH: Budget = budget("length", 6.0, 6.0);
pub const LOOK_AT: Budget = budget("angle from exact", 1.0, 10.0);
pub const ALIGN: Budget = budget("angle from exact", 1.0, 16.0);
pub const AIM_ANGULAR_ERROR: Budget = budget("angular error of an aim", 1.0, 16.0);
pub const FIT: Budget = budget("angle from exact, over the factor", 2.0, 32.0);
pub const POINTS: Budget = budget("residual of points, over their largest length", 4.0, 32.0);
pub const RMS: Budget = budget("rms from exact, over the largest length", 4.0, 32.0);
pub const LEVER: Budget = budget("lever, in millionths of the rms radius", 1.0, 1.0);
pub const ROTATION: Budget = budget("angle from exact", 2.0, 16.0);
pub const REASSEMBLED: Budget = budget("swing times twist", 2.0, 16.0);
pub const YAW: Budget = budget("yaw, over the larger of 1 and its size", 2.0, 16.0);
pub const PITCH: Budget = budget("pitch, over the larger of 1 and its size", 2.0, 16.0);
pub const YAW_OF_ROTATION: Budget = budget("yaw, times the cosine of the pitch", 2.0, 48.0);
pub const YAW_IN_A_CONE: Budget = budget("yaw, in a tolerance cone", 2.0, 48.0);
pub const PITCH_OF_ROTATION: Budget = budget("pitch", 2.0, 48.0);
pub const ANGLE: Budget = budget("relative", 2.0, 16.0);

/// In `f64`, directions that are within this angle of one line may be treated as on it.
pub const ON_THE_LINE: f64 = 1e-140;

/// The smallest radius of the tolerance cones of `Aim::angles_of`, in radians.
pub const MIN_CONE_RADIUS: Budget = budget("radius, in radians", 1e-6, 2e-14);
