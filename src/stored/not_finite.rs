//! Stores numbers that are infinite or NaN. JSON has no such numbers: serde_json writes `null` for
//! them, and then refuses to read `null` as a float.
//!
//! The only valid setting that is not finite is a pitch limit. A text format is given
//! [`OUT_OF_REACH`] for it, which drags in the same way.
//!
//! A file can still contain `null`, from an invalid setting or from a pitch limit that was saved by
//! version 0.1.6 or earlier. One such number must not make the whole file unreadable. serde_json
//! has already consumed the `null` when it reports the error, so this module recognizes that error
//! and continues. Asking for an `Option` instead would change the format in RON, and some formats
//! do not support `deserialize_any`.

use super::message::Message;
use crate::Scalar;
use serde::de::IntoDeserializer;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// The start of serde_json's error message for a `null`.
const REFUSED_NULL: &str = "invalid type: null, expected";

/// The size of a pitch limit that no real drag reaches, in radians. It is exact in `f32`. It must
/// also fit in an `i64`, because json5 0.4 writes it as an integer, and may read it back as one.
const OUT_OF_REACH: f64 = 1e9;

pub(crate) fn save_min_pitch<S: Scalar + Serialize, W: Serializer>(
    limit: &S,
    serializer: W,
) -> Result<W::Ok, W::Error> {
    save_limit(*limit, -OUT_OF_REACH, serializer)
}

pub(crate) fn save_max_pitch<S: Scalar + Serialize, W: Serializer>(
    limit: &S,
    serializer: W,
) -> Result<W::Ok, W::Error> {
    save_limit(*limit, OUT_OF_REACH, serializer)
}

fn save_limit<S: Scalar + Serialize, W: Serializer>(
    limit: S,
    out_of_reach: f64,
    serializer: W,
) -> Result<W::Ok, W::Error> {
    if limit.to_wide().is_infinite() && serializer.is_human_readable() {
        S::from_wide(out_of_reach).serialize(serializer)
    } else {
        limit.serialize(serializer)
    }
}

pub(crate) fn load_min_pitch<'de, S: Deserialize<'de>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<S, D::Error> {
    load_with_null_as(f64::NEG_INFINITY, deserializer)
}

pub(crate) fn load_max_pitch<'de, S: Deserialize<'de>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<S, D::Error> {
    load_with_null_as(f64::INFINITY, deserializer)
}

/// Loads `null` as NaN, so that an invalid setting is still invalid.
pub(crate) fn load_number<'de, S: Deserialize<'de>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<S, D::Error> {
    load_with_null_as(f64::NAN, deserializer)
}

/// Loads each element with [`load_number`].
pub(crate) fn load_array<'de, S, D: Deserializer<'de>, const N: usize>(
    deserializer: D,
) -> Result<[S; N], D::Error>
where
    [Number<S>; N]: Deserialize<'de>,
{
    let numbers = <[Number<S>; N]>::deserialize(deserializer)?;
    Ok(numbers.map(|Number(number)| number))
}

#[derive(Deserialize)]
#[serde(transparent, bound = "S: Deserialize<'de>")]
pub(crate) struct Number<S>(#[serde(deserialize_with = "load_number")] S);

fn load_with_null_as<'de, S: Deserialize<'de>, D: Deserializer<'de>>(
    replacement: f64,
    deserializer: D,
) -> Result<S, D::Error> {
    S::deserialize(deserializer).or_else(|error| {
        let is_null = Message::of(&error).is_some_and(|text| text.after(REFUSED_NULL).is_some());
        if is_null {
            S::deserialize(replacement.into_deserializer())
        } else {
            Err(error)
        }
    })
}
