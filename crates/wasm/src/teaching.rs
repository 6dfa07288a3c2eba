//! What the teaching views need beyond the public interface.

use crate::{Result, calculate::read_tolerance, tape::Tape, to_js};
use nakagami_outage::{Series, Simulation, sweep};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
struct SeriesRule {
    h: f64,
    n: f64,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct SeriesTrial {
    /// The sum at each of the last indices that were asked for.
    sums: Vec<f64>,
    truncation_bounds: Vec<f64>,
    domain_bound: f64,
}

fn read_series(tape: &mut Tape) -> Result<Series> {
    Ok(Series::new(&tape.scenario()?, tape.read("sirDb")?, tape.read("epsilon")?)?)
}

/// (scenario, sirDb, epsilon): the paper's h and N, without summing.
#[wasm_bindgen(unchecked_return_type = "SeriesRule")]
pub fn series_rule(cells: &[f64], words: &str) -> Result<JsValue> {
    let series = read_series(&mut Tape::new(cells, words))?;
    Ok(to_js(&SeriesRule { h: series.step(), n: series.last_index() }))
}

/// (scenario, sirDb, epsilon, h, lastIndices)
#[wasm_bindgen(unchecked_return_type = "SeriesTrial")]
pub fn series_trial(cells: &[f64], words: &str) -> Result<JsValue> {
    let tape = &mut Tape::new(cells, words);
    let (series, h) = (read_series(tape)?, tape.read("h")?);
    let indices: Vec<f64> = tape.read("lastIndices")?;
    let sums = series.partial_sums(h, indices.iter().copied().fold(0.0, f64::max))?;
    Ok(to_js(&SeriesTrial {
        sums: indices.iter().map(|&n| sums[n as usize]).collect(),
        truncation_bounds: indices.iter().map(|&n| series.truncation_bound(h, n)).collect(),
        domain_bound: series.domain_bound(h),
    }))
}

/// (scenario, sirDbs, accuracy)
#[wasm_bindgen]
pub fn interpolated_in_m(cells: &[f64], words: &str) -> Result<Vec<f64>> {
    let tape = &mut Tape::new(cells, words);
    let (scenario, sir_dbs) = (tape.scenario()?, tape.read::<Vec<f64>>("sirDbs")?);
    Ok(sweep::interpolated_in_m(&scenario, &sir_dbs, read_tolerance(tape)?)?)
}

/// (outages, trials)
#[wasm_bindgen(unchecked_return_type = "Simulation")]
pub fn pooled_simulation(cells: &[f64], words: &str) -> Result<JsValue> {
    let tape = &mut Tape::new(cells, words);
    Ok(to_js(&Simulation::from_counts(tape.read("outages")?, tape.read("trials")?)?))
}
