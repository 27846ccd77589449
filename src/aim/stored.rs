//! How an [`Aim`] is stored: as what it was made from, never as its private state.
//!
//! Files of this format must load in every later release. So no field here is ever renamed, moved
//! or removed, and a format without field names leaves no room to add one.

use super::{Aim, DEFAULT_TOLERANCE, Verticals};
use crate::RotationArcExt;
use crate::algorithm::numeric::components::{Components, from_f64s};
use crate::algorithm::numeric::float::{Float, narrow};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// `S` is the aim's scalar, and `T` is that too, or `f64`.
#[derive(Serialize, Deserialize)]
#[serde(rename = "Aim", deny_unknown_fields)]
#[serde(bound(deserialize = "S: Deserialize<'de>, T: Deserialize<'de> + From<f64>"))]
struct Stored<S, T> {
    forward: [S; 3],
    upright: Option<StoredUpright<S>>,
    #[serde(default = "default_tolerance")]
    tolerance: T,
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Upright", deny_unknown_fields)]
struct StoredUpright<S> {
    top: [S; 3],
    up: [S; 3],
}

fn default_tolerance<T: From<f64>>() -> T {
    DEFAULT_TOLERANCE.into()
}

impl<Q: RotationArcExt> Aim<Q> {
    fn stored_with<T>(&self, tolerance: T) -> Stored<Q::Scalar, T> {
        let upright = self.upright.map(|Verticals { top, up }| StoredUpright {
            top: narrow(top),
            up: narrow(up),
        });
        Stored {
            forward: narrow(self.forward),
            upright,
            tolerance,
        }
    }
}

/// With the feature `serde`. The format is in [Storing](crate::storing).
impl<Q: RotationArcExt<Scalar: Serialize>> Serialize for Aim<Q> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // The default tolerance is an `f64` in every aim. The nearest `f32` puts the caps' rims an
        // ulp elsewhere, so a tolerance is stored as an `f64`, to keep the two apart. In text, any
        // other is written with the scalar's own digits, which are fewer.
        let tolerance = Q::Scalar::from_wide(self.tolerance);
        let looks_like_default = tolerance == Q::Scalar::from_wide(DEFAULT_TOLERANCE);
        if serializer.is_human_readable() && !looks_like_default {
            self.stored_with(tolerance).serialize(serializer)
        } else {
            self.stored_with(self.tolerance).serialize(serializer)
        }
    }
}

/// With the feature `serde`. The format is in [Storing](crate::storing).
impl<'de, Q: RotationArcExt<Scalar: Deserialize<'de>>> Deserialize<'de> for Aim<Q> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let stored = Stored::<Q::Scalar, f64>::deserialize(deserializer)?;
        let vector = Q::Vector::from_components;

        let mut aim = Self::new(vector(stored.forward));
        if let Some(StoredUpright { top, up }) = stored.upright {
            aim = aim.upright(vector(top), vector(up));
        }
        if stored.tolerance != DEFAULT_TOLERANCE {
            aim = aim.tolerance(from_f64s([stored.tolerance]));
        }
        Ok(aim)
    }
}
