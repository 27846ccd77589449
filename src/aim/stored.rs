//! How an [`Aim`] is stored: as what it was made from, never as its private state.
//!
//! Files of this format must load in every later release. So no field here is ever renamed, moved
//! or removed, and a format without field names leaves no room to add one.

use super::{Aim, DEFAULT_TOLERANCE, Verticals};
use crate::RotationArcExt;
use crate::algorithm::numeric::components::{Components, from_f64s};
use crate::algorithm::numeric::float::{Float, narrow};
use core::fmt::{self, Write};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// `S` is the aim's scalar. `T` is that or `f64` for writing, and [`Tolerance`] for reading.
#[derive(Serialize, Deserialize)]
#[serde(rename = "Aim", deny_unknown_fields)]
#[serde(expecting = "an aim, with `forward`, `upright` and `tolerance`")]
#[serde(bound(deserialize = "S: Deserialize<'de>, T: Deserialize<'de> + Default"))]
struct Stored<S, T> {
    forward: [S; 3],
    upright: Option<StoredUpright<S>>,
    #[serde(default)]
    tolerance: T,
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Upright", deny_unknown_fields)]
#[serde(expecting = "an aim's `upright`, with `top` and `up`")]
struct StoredUpright<S> {
    top: [S; 3],
    up: [S; 3],
}

/// A tolerance as it is read. Text may hold it as an `f64` or as an `f32`.
struct Tolerance(f64);

impl Default for Tolerance {
    fn default() -> Self {
        Self(DEFAULT_TOLERANCE)
    }
}

impl<'de> Deserialize<'de> for Tolerance {
    /// Asked for an `f64`, RON refuses `0.05f32`. It has then read past that literal, and quotes it
    /// in its error, so the number is taken from there.
    ///
    /// Serde's own way to take either type is `deserialize_any`, but not every format that
    /// can hold an aim has it: files in serde-json-core would no longer load.
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let tolerance = f64::deserialize(deserializer)
            .or_else(|error| f32_literal_in(&error).map(f64::from).ok_or(error));
        tolerance.map(Self)
    }
}

/// The value of a word such as `0.05f32` in `message`, found without allocating.
fn f32_literal_in(message: impl fmt::Display) -> Option<f32> {
    struct Search(Option<f32>);

    impl Write for Search {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            let value_of = |word: &str| word.strip_suffix("f32")?.parse().ok();
            self.0 = self.0.or_else(|| text.split(' ').find_map(value_of));
            Ok(())
        }
    }

    let mut search = Search(None);
    write!(search, "{message}").ok()?;
    search.0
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
        let stored = Stored::<Q::Scalar, Tolerance>::deserialize(deserializer)?;
        let vector = Q::Vector::from_components;

        let mut aim = Self::new(vector(stored.forward));
        if let Some(StoredUpright { top, up }) = stored.upright {
            aim = aim.upright(vector(top), vector(up));
        }
        let Tolerance(tolerance) = stored.tolerance;
        if tolerance != DEFAULT_TOLERANCE {
            aim = aim.tolerance(from_f64s([tolerance]));
        }
        Ok(aim)
    }
}
