//! Writes the code of each recipe to a file that is named after its heading, for `recipe!`.

use std::path::Path;
use std::{env, fs, io};

const PAGES: &str = "../../docs/recipes";

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed={PAGES}");
    let out = env::var_os("OUT_DIR").expect("Cargo sets it");

    for page in fs::read_dir(PAGES)? {
        let text = fs::read_to_string(page?.path())?.replace("\r\n", "\n");
        for section in text.split("\n## ").skip(1) {
            if let Some((heading, code)) = heading_and_code(section) {
                fs::write(Path::new(&out).join(format!("{heading}.rs")), code)?;
            }
        }
    }
    Ok(())
}

fn heading_and_code(section: &str) -> Option<(&str, &str)> {
    let (heading, body) = section.split_once('\n')?;
    let (_, from_code_on) = body.split_once("```rust\n")?;
    let (code, _) = from_code_on.split_once("```")?;
    Some((heading, code))
}
