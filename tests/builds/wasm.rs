//! The digests as a WebAssembly module, which `wasm.mjs` runs. That target has no test harness and
//! no output.

#![cfg(any(target_arch = "wasm32", clippy))]

mod digest;
mod every_method;
mod promised;

use std::ffi::{CString, c_char};

/// The outcome, as text. It starts with "ok" if every digest is the recorded one.
#[unsafe(no_mangle)]
pub extern "C" fn report() -> *const c_char {
    let text = digest::check().map_or_else(
        |faults| faults,
        |count| format!("ok: {count} digests match"),
    );
    CString::new(text).unwrap().into_raw()
}
