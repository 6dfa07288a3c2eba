//! `xtask MODULE FOLDER` writes what `wasm-pack build --target web --out-name engine` would, and
//! beside it the module deflated.

use std::{env, error::Error, fs::File, num::NonZero, path::Path};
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
    bindgen.omit_default_module_path(true).generate(folder)?;

    // Zopfli writes the same format as zlib, 4 % shorter. More passes gain next to nothing.
    let options = zopfli::Options { iteration_count: NonZero::<u64>::MIN, ..Default::default() };
    let module = Path::new(folder).join("engine_bg.wasm");
    let deflated = File::create(module.with_extension("wasm.zz"))?;
    Ok(zopfli::compress(options, zopfli::Format::Zlib, File::open(module)?, deflated)?)
}
