//! Draws the manual's two figures, `docs/accuracy.svg` and `docs/roll.svg`, from real calls.
//!
//! ```sh
//! cargo run --release --package plot
//! ```

mod accuracy;
mod roll;

use std::error::Error;

const DOCS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs");

fn main() -> Result<(), Box<dyn Error>> {
    accuracy::draw(&format!("{DOCS}/accuracy.svg"))?;
    roll::draw(&format!("{DOCS}/roll.svg"))?;
    println!("wrote accuracy.svg and roll.svg in {DOCS}");
    Ok(())
}
