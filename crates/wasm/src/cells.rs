//! Hexagonal cell layouts.

use nakagami_outage::cells::{self, Survey};
use nakagami_outage::spec::LinkSpec;
use nakagami_outage_study::document::{CellLayout, Cells};
use nakagami_outage_tape::{Result, Tape, to_js};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
struct CellSurvey {
    survey: Survey,
    #[tsify(type = "Interferer[]")]
    interferers: Vec<LinkSpec>,
}

/// Every valid cluster size.
#[wasm_bindgen]
pub fn cluster_sizes() -> Vec<f64> {
    cells::cluster_sizes().map(f64::from).collect()
}

/// (layout)
#[wasm_bindgen(unchecked_return_type = "CellSurvey")]
pub fn survey_cells(numbers: &[f64], words: &str) -> Result<JsValue> {
    let Cells { survey, interfering, .. } =
        Tape::new(numbers, words).read_fields::<CellLayout>("layout")?.build()?;
    let interferers = survey.interferers(interfering)?.iter().map(LinkSpec::from).collect();
    Ok(to_js(&CellSurvey { survey, interferers }))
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
