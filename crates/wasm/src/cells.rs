//! Hexagonal cell layouts.

use nakagami_outage::cells;
use nakagami_outage_study::document::{CellLayout, Cells};
use nakagami_outage_study::interface::CellSurvey;
use nakagami_outage_tape::{Result, Tape, to_js};
use wasm_bindgen::prelude::*;

/// Every valid cluster size.
#[wasm_bindgen]
pub fn cluster_sizes() -> Vec<f64> {
    cells::cluster_sizes().map(f64::from).collect()
}

/// (layout)
#[wasm_bindgen(unchecked_return_type = "CellSurvey")]
pub fn survey_cells(numbers: &[f64], words: &str) -> Result<JsValue> {
    Ok(to_js(&CellSurvey::of(&Tape::new(numbers, words).read_fields("layout")?)?))
}

/// (layout, scenario, targetOutage)
#[wasm_bindgen]
pub fn smallest_cluster(numbers: &[f64], words: &str) -> Result<Option<u32>> {
    let tape = &mut Tape::new(numbers, words);
    let Cells { layout, survey, interfering } =
        tape.read_fields::<CellLayout>("layout")?.build()?;
    let spec = tape.scenario_spec()?;
    // The layout brings interferers, so q counts even if the scenario has none.
    spec.require_protection()?;
    let (link, target) = (spec.build()?, tape.read("targetOutage")?);
    Ok(layout.smallest_cluster(survey.mobile, interfering, &link, target)?)
}
