//! Loads RON files from versions 0.1.3 and 0.1.4, which could store a tolerance with a type suffix,
//! as in `0.05f32`.
//!
//! RON rejects such a literal when it is asked for an `f64`. At that point RON has already consumed
//! the literal, and its error message quotes it. So this module parses the number from the error
//! message.
//!
//! The usual way to accept either type in serde is `deserialize_any`. But some formats that can
//! store an aim do not support it. For example, files in serde-json-core would no longer load.

use crate::stored::message::Message;
use core::fmt::Display;
use serde::{Deserialize, Deserializer};

/// RON's error message consists of these two strings, with the number between them.
const BEFORE_NUMBER: &str = "Expected a 64-bit floating point number but found ";
const AFTER_NUMBER: &str = "f32 instead";

/// Deserializes an `f64`, or an `f32` literal that RON rejects because of its suffix. Any other
/// error is returned unchanged.
pub(super) fn tolerance<'de, D: Deserializer<'de>>(deserializer: D) -> Result<f64, D::Error> {
    f64::deserialize(deserializer).or_else(|error| refused_f32(&error).map(f64::from).ok_or(error))
}

fn refused_f32(error: impl Display) -> Option<f32> {
    let message = Message::of(error)?;
    let number = message.after(BEFORE_NUMBER)?.strip_suffix(AFTER_NUMBER)?;
    number.parse().ok()
}
