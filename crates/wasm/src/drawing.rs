//! Figures, on a canvas and as text.

use nakagami_outage_figure as figure;
use nakagami_outage_tape::{Failure, Result, Tape, to_js};
use serde::Deserialize;
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

fn refusal(error: figure::Error) -> Failure {
    Failure::invalid(error.to_string())
}

/// (figure, look, covered)
#[wasm_bindgen(unchecked_return_type = "Frame")]
pub fn draw_figure(
    canvas: &HtmlCanvasElement,
    numbers: &[f64],
    words: &str,
    backdrop: Option<HtmlCanvasElement>,
) -> Result<JsValue> {
    let tape = &mut Tape::new(numbers, words);
    let (drawn, look) = (tape.read("figure")?, tape.read("look")?);
    let covered: Option<Vec<figure::Frame>> = tape.read("covered")?;
    let frame = figure::draw_canvas(canvas, &drawn, &look, backdrop.as_ref(), covered.as_deref());
    Ok(to_js(&frame.map_err(refusal)?))
}

/// (figure, look)
#[wasm_bindgen]
pub fn figure_svg(numbers: &[f64], words: &str) -> Result<String> {
    let tape = &mut Tape::new(numbers, words);
    figure::to_svg(&tape.read("figure")?, &tape.read("look")?).map_err(refusal)
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct PlotCurve {
    name: String,
    xs: Vec<f64>,
    ys: Vec<f64>,
}

/// (curves, xAxis, yAxis, look)
#[wasm_bindgen]
pub fn plot_svg(numbers: &[f64], words: &str) -> Result<String> {
    let tape = &mut Tape::new(numbers, words);
    let curves: Vec<PlotCurve> = tape.read("curves")?;
    let mut plot =
        figure::Figure { x: tape.read("xAxis")?, y: tape.read("yAxis")?, ..Default::default() };
    for (style, PlotCurve { name, xs, ys }) in curves.into_iter().enumerate() {
        if xs.len() != ys.len() || xs.iter().chain(&ys).any(|value| value.is_nan()) {
            let failure = Failure::invalid("needs one y for each x, and no NaN");
            return Err(failure.within(&format!("curves[{style}]")));
        }
        plot.traces.push(figure::Trace { name, xs, ys, style, ..Default::default() });
    }
    figure::to_svg(&plot, &tape.read("look")?).map_err(|error| match error {
        figure::Error::Range(figure::AxisName::X) => refusal(error).within("xAxis"),
        _ => refusal(error).within("yAxis"),
    })
}

/// (figure)
#[wasm_bindgen]
pub fn figure_csv(numbers: &[f64], words: &str) -> Result<String> {
    figure::to_csv(&Tape::new(numbers, words).read("figure")?).map_err(refusal)
}

/// (figure, look)
#[wasm_bindgen]
pub fn figure_pgfplots(numbers: &[f64], words: &str) -> Result<String> {
    let tape = &mut Tape::new(numbers, words);
    figure::to_pgfplots(&tape.read("figure")?, &tape.read("look")?).map_err(refusal)
}

/// The colour and dashes of a curve, for a legend outside the canvas.
#[wasm_bindgen(unchecked_return_type = "Swatch")]
pub fn swatch(style: usize, dark: bool) -> JsValue {
    to_js(&figure::swatch(style, dark))
}
