//! Loading the RON files in which 0.1.3 or 0.1.4 stored a tolerance as `0.05f32`.
//!
//! Asked for an `f64`, RON refuses such a literal. It has then read past the literal, and quotes it
//! in its error, so the number is taken from there.
//!
//! Serde's own way to take either type is `deserialize_any`, but not every format that can hold an
//! aim has it: files in serde-json-core would no longer load.

use core::fmt::{self, Display, Write};
use serde::{Deserialize, Deserializer};

/// RON's whole message is these two, with the number between them.
const BEFORE_NUMBER: &str = "Expected a 64-bit floating point number but found ";
const AFTER_NUMBER: &str = "f32 instead";

/// Room for that message, with any `f32` written out in full.
const MAX_MESSAGE_LENGTH: usize = 256;

/// An `f64`, or an `f32` that RON refuses for its suffix. Any other error is the format's own.
pub(super) fn tolerance<'de, D: Deserializer<'de>>(deserializer: D) -> Result<f64, D::Error> {
    f64::deserialize(deserializer).or_else(|error| refused_f32(&error).map(f64::from).ok_or(error))
}

fn refused_f32(error: impl Display) -> Option<f32> {
    let mut message = Message {
        bytes: [0; MAX_MESSAGE_LENGTH],
        length: 0,
    };
    write!(message, "{error}").ok()?;

    let text = str::from_utf8(&message.bytes[..message.length]).ok()?;
    let number = text
        .strip_prefix(BEFORE_NUMBER)?
        .strip_suffix(AFTER_NUMBER)?;
    number.parse().ok()
}

/// Text on the stack, since the crate does not allocate.
struct Message {
    bytes: [u8; MAX_MESSAGE_LENGTH],
    length: usize,
}

impl Write for Message {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let end = self.length + text.len();
        let room = self.bytes.get_mut(self.length..end).ok_or(fmt::Error)?;
        room.copy_from_slice(text.as_bytes());
        self.length = end;
        Ok(())
    }
}
