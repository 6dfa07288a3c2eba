//! `xtask MODULE FOLDER` writes what `wasm-pack build --target web --out-name engine` would.

use std::{env, error::Error};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let [module, folder] = &Vec::from_iter(env::args().skip(1))[..] else {
        return Err("usage: xtask MODULE FOLDER".into());
    };
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).out_name("engine").web(true)?.typescript(true);
    // The functions' names are a quarter of the module.
    bindgen.remove_name_section(true).remove_producers_section(true);
    // The build embeds the module, so the bindings must not point a bundler to a file.
    Ok(bindgen.omit_default_module_path(true).generate(folder)?)
}
