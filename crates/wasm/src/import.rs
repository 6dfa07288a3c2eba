//! Reading tables of interferers.

use nakagami_outage::spec::LinkSpec;
use nakagami_outage_table::Reader;
use nakagami_outage_tape::{Result, to_js};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
struct ParsedInterferers {
    #[tsify(type = "Interferer[]")]
    interferers: Vec<LinkSpec>,
    /// What was assumed or ignored.
    notes: Vec<String>,
}

/// A table being read, a slice at a time.
#[wasm_bindgen]
pub struct TableReader(Reader);

#[wasm_bindgen]
impl TableReader {
    /// Decodes the file and finds its layout.
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: &[u8]) -> Result<TableReader> {
        Ok(Self(Reader::new(bytes)?))
    }

    /// Reads up to `rows` more, and returns the fraction done.
    pub fn step(&mut self, rows: usize) -> Result<f64> {
        Ok(self.0.step(rows)?)
    }

    /// Reads the rest, and frees the reader.
    #[wasm_bindgen(unchecked_return_type = "ParsedInterferers")]
    pub fn finish(self) -> Result<JsValue> {
        let table = self.0.finish()?;
        let interferers = table.interferers.iter().map(LinkSpec::from).collect();
        Ok(to_js(&ParsedInterferers { interferers, notes: table.notes }))
    }
}
