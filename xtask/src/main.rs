//! The steps of the build that need Rust.
//!
//! - `xtask bindings MODULE FOLDER` writes what `wasm-pack build --target web --out-name engine` would.
//! - `xtask streams MODULE FILE` writes the module in the order that packs best.

use nakagami_outage_unpack::streams;
use std::{env, error::Error, fs};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    match &Vec::from_iter(env::args().skip(1))[..] {
        [step, module, folder] if step == "bindings" => {
            let mut bindgen = Bindgen::new();
            bindgen.input_path(module).out_name("engine").web(true)?.typescript(true);
            // The build embeds the module, so the bindings must not point a bundler to a file.
            Ok(bindgen.omit_default_module_path(true).generate(folder)?)
        }
        [step, module, file] if step == "streams" => {
            Ok(fs::write(file, streams::split(&fs::read(module)?))?)
        }
        _ => Err("usage: xtask bindings MODULE FOLDER, or xtask streams MODULE FILE".into()),
    }
}
