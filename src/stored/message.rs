//! The text of a format's error. serde has no other way to ask an error what went wrong.

use core::fmt::{self, Display, Write};

/// This is enough for RON's error message with any `f32` written out in full.
const MAX_LENGTH: usize = 256;

/// A text buffer on the stack, because the crate does not allocate.
pub(crate) struct Message {
    bytes: [u8; MAX_LENGTH],
    length: usize,
}

impl Message {
    /// Returns `None` if the message is too long for the buffer.
    pub(crate) fn of(error: impl Display) -> Option<Self> {
        let mut message = Self {
            bytes: [0; MAX_LENGTH],
            length: 0,
        };
        write!(message, "{error}").ok()?;
        Some(message)
    }

    /// Returns the rest of the text, if the text starts with `prefix`.
    pub(crate) fn after(&self, prefix: &str) -> Option<&str> {
        let text = str::from_utf8(&self.bytes[..self.length]).ok()?;
        text.strip_prefix(prefix)
    }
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
