//! The serialization format of [`Aim`]. It stores the arguments from which the aim was built, and
//! never its private state.
//!
//! Files in this format must load in every later release. So never rename, reorder or remove a
//! field. Do not add a field either, because formats without field names could then not load old
//! files.

use super::{Aim, DEFAULT_TOLERANCE, Verticals, ron_migration};
use crate::RotationArcExt;
use crate::algorithm::numeric::components::{Components, from_f64s};
use crate::algorithm::numeric::float::{Float, narrow};
use crate::stored::not_finite::load_array;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// `S` is the scalar type of the aim.
#[derive(Serialize, Deserialize)]
#[serde(rename = "Aim", deny_unknown_fields)]
#[serde(expecting = "an aim, with `forward`, `upright` and `tolerance`")]
#[serde(bound(deserialize = "S: Deserialize<'de>"))]
struct Stored<S> {
    #[serde(deserialize_with = "load_array")]
    forward: [S; 3],
    upright: Option<StoredUpright<S>>,
    #[serde(default = "default_tolerance")]
    #[serde(deserialize_with = "ron_migration::tolerance")]
    tolerance: f64,
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Upright", deny_unknown_fields)]
#[serde(expecting = "an aim's `upright`, with `top` and `up`")]
#[serde(bound(deserialize = "S: Deserialize<'de>"))]
struct StoredUpright<S> {
    #[serde(deserialize_with = "load_array")]
    top: [S; 3],
    #[serde(deserialize_with = "load_array")]
    up: [S; 3],
}

fn default_tolerance() -> f64 {
    DEFAULT_TOLERANCE
}

/// Rounds `tolerance` to the nearest millionth, if that does not change its value in `S`. Otherwise
/// a text format would show the `f32` value 0.05 as 0.05000000074505806.
fn with_few_digits<S: Float>(tolerance: f64) -> f64 {
    const MILLION: f64 = 1e6;
    let rounded = libm::round(tolerance * MILLION) / MILLION;
    if S::from_wide(rounded) == S::from_wide(tolerance) {
        rounded
    } else {
        tolerance
    }
}

/// Requires the feature `serde`. [Storing](crate::storing) describes the format.
impl<Q: RotationArcExt<Scalar: Serialize>> Serialize for Aim<Q> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let upright = self.upright.map(|Verticals { top, up }| StoredUpright {
            top: narrow(top),
            up: narrow(up),
        });
        let stored = Stored::<Q::Scalar> {
            forward: narrow(self.forward),
            upright,
            tolerance: with_few_digits::<Q::Scalar>(self.tolerance),
        };
        stored.serialize(serializer)
    }
}

/// Requires the feature `serde`. [Storing](crate::storing) describes the format.
impl<'de, Q: RotationArcExt<Scalar: Deserialize<'de>>> Deserialize<'de> for Aim<Q> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let stored = Stored::<Q::Scalar>::deserialize(deserializer)?;
        let vector = Q::Vector::from_components;

        let mut aim = Self::new(vector(stored.forward));
        if let Some(StoredUpright { top, up }) = stored.upright {
            aim = aim.upright(vector(top), vector(up));
        }
        Ok(aim.tolerance(from_f64s([stored.tolerance])))
    }
}
