//! Reading tables of interferers.

use nakagami_outage_table::spec::{OptionsSpec, SheetPart};
use nakagami_outage_table::view::{TableReading, TextTable};
use nakagami_outage_table::{Options, Reader, Sheet, check_size};
use nakagami_outage_tape::{Result, Tape, to_js};
use wasm_bindgen::prelude::*;

/// Refuses a file of more bytes than can be read.
#[wasm_bindgen(js_name = checkFileSize)]
pub fn check_file_size(bytes: f64) -> Result<()> {
    Ok(check_size(bytes as usize)?)
}

/// The cells of a workbook's sheet, as they are found.
#[wasm_bindgen]
#[derive(Default)]
pub struct SheetCells(Sheet);

#[wasm_bindgen]
impl SheetCells {
    /// An empty sheet.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// The tape holds a `SheetPart`.
    pub fn add(&mut self, numbers: &[f64], words: &str) -> Result<()> {
        Ok(Tape::new(numbers, words).read::<SheetPart>("sheet")?.add_to(&mut self.0)?)
    }
}

/// A table being read, a slice at a time.
#[wasm_bindgen]
pub struct TableReader(Reader);

#[wasm_bindgen]
impl TableReader {
    /// Decodes a text file.
    #[wasm_bindgen(js_name = ofText)]
    pub fn of_text(bytes: &[u8]) -> Result<TableReader> {
        Ok(Self(Reader::new(bytes, Options::default())?))
    }

    /// Takes the cells out of `sheet`.
    #[wasm_bindgen(js_name = ofSheet)]
    pub fn of_sheet(sheet: &mut SheetCells) -> Result<TableReader> {
        Ok(Self(Reader::of_sheet(std::mem::take(&mut sheet.0), Options::default())?))
    }

    /// Starts again from the cells that it has. The tape holds the options.
    pub fn restart(&mut self, numbers: &[f64], words: &str, is_attended: bool) -> Result<()> {
        let options: OptionsSpec = Tape::new(numbers, words).read_fields("options")?;
        self.0.restart(Options { is_attended, ..options.build()? });
        Ok(())
    }

    /// Reads up to `rows` more, and returns the fraction done.
    pub fn step(&mut self, rows: usize) -> Result<f64> {
        Ok(self.0.step(rows)?)
    }

    /// Reads the rest. A question is thrown.
    #[wasm_bindgen(unchecked_return_type = "TextTable")]
    pub fn finish(&mut self) -> Result<JsValue> {
        Ok(to_js(&TextTable::from(self.0.finish()?.into_table()?)))
    }

    /// As `finish`, but with the grid, and with a question as part of the answer.
    #[wasm_bindgen(unchecked_return_type = "TableReading")]
    pub fn show(&mut self) -> Result<JsValue> {
        Ok(to_js(&TableReading::from(self.0.finish()?)))
    }
}
