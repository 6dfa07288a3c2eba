//! Figures, on a canvas and as text.

use crate::{Result, tape::Tape, to_js};
use nakagami_outage_figure as figure;
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

/// (figure, look)
#[wasm_bindgen(unchecked_return_type = "Frame")]
pub fn draw_figure(canvas: &HtmlCanvasElement, cells: &[f64], words: &str) -> Result<JsValue> {
    let tape = &mut Tape::new(cells, words);
    Ok(to_js(&figure::draw_canvas(canvas, &tape.read("figure")?, &tape.read("look")?)?))
}

/// (figure, look)
#[wasm_bindgen]
pub fn figure_svg(cells: &[f64], words: &str) -> Result<String> {
    let tape = &mut Tape::new(cells, words);
    Ok(figure::to_svg(&tape.read("figure")?, &tape.read("look")?)?)
}

/// (figure)
#[wasm_bindgen]
pub fn figure_csv(cells: &[f64], words: &str) -> Result<String> {
    Ok(figure::to_csv(&Tape::new(cells, words).read("figure")?)?)
}

/// (figure)
#[wasm_bindgen]
pub fn figure_pgfplots(cells: &[f64], words: &str) -> Result<String> {
    Ok(figure::to_pgfplots(&Tape::new(cells, words).read("figure")?)?)
}

/// The colour and dashes of a curve, for a legend outside the canvas.
#[wasm_bindgen(unchecked_return_type = "Swatch")]
pub fn swatch(style: usize, dark: bool) -> JsValue {
    to_js(&figure::swatch(style, dark))
}
