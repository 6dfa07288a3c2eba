//! Hexagonal cell layouts.

use crate::{Result, tape::Tape, to_js};
use nakagami_outage::cells::{self, Layout, Survey};
use nakagami_outage::{Fading, spec::LinkSpec};
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// A hexagonal system and a mobile in it. Lengths are in cell radii, with a corner at (0, 1).
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(crate) struct CellLayout {
    cluster_size: u32,
    /// Power falls as distance to the minus this.
    exponent: f64,
    /// 1 to 3.
    tiers: u32,
    /// 1, 3 or 6.
    sectors: u32,
    x: f64,
    y: f64,
    /// The fading of every cochannel station.
    #[tsify(type = "Fading")]
    interfering: LinkSpec,
}

#[derive(Serialize, Tsify)]
struct CellSurvey {
    survey: Survey,
    #[tsify(type = "Interferer[]")]
    interferers: Vec<LinkSpec>,
}

impl CellLayout {
    pub fn build(&self) -> nakagami_outage::Result<(Layout, Survey, Fading)> {
        let layout = Layout::new(self.cluster_size, self.exponent, self.tiers, self.sectors)?;
        let fading =
            self.interfering.build_fading().map_err(|error| error.within("interfering"))?;
        Ok((layout, layout.survey([self.x, self.y])?, fading))
    }
}

/// Every valid cluster size.
#[wasm_bindgen]
pub fn cluster_sizes() -> Vec<f64> {
    cells::cluster_sizes().map(f64::from).collect()
}

/// (layout)
#[wasm_bindgen(unchecked_return_type = "CellSurvey")]
pub fn survey_cells(cells: &[f64], words: &str) -> Result<JsValue> {
    let (_, survey, fading) =
        Tape::new(cells, words).read_fields::<CellLayout>("layout")?.build()?;
    let interferers = survey.interferers(fading)?.iter().map(LinkSpec::from).collect();
    Ok(to_js(&CellSurvey { survey, interferers }))
}

/// (layout, scenario, targetOutage)
#[wasm_bindgen]
pub fn smallest_cluster(cells: &[f64], words: &str) -> Result<Option<u32>> {
    let tape = &mut Tape::new(cells, words);
    let (layout, survey, fading) = tape.read_fields::<CellLayout>("layout")?.build()?;
    let (link, target) = (tape.scenario()?, tape.read("targetOutage")?);
    Ok(layout.smallest_cluster(survey.mobile, fading, &link, target)?)
}
