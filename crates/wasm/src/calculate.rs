//! Outage probabilities and their inverse.

use crate::{Result, state::Sweep, tape::Tape, to_js};
use nakagami_outage::{self as core, DEFAULT_TOLERANCE, sweep};
use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Deserialize, Tsify)]
#[serde(deny_unknown_fields)]
struct Accuracy {
    /// Relative, from 1e-14 to 0.5. Default 1e-12.
    #[tsify(optional)]
    tolerance: Option<f64>,
}

#[derive(Deserialize, Tsify)]
#[serde(deny_unknown_fields)]
struct SimulationOptions {
    trials: u32,
    /// A whole number that is not negative. The same seed gives the same result.
    seed: u64,
}

pub(crate) fn read_tolerance(tape: &mut Tape) -> Result<f64> {
    let accuracy: Option<Accuracy> = tape.read_fields("options")?;
    Ok(accuracy.and_then(|accuracy| accuracy.tolerance).unwrap_or(DEFAULT_TOLERANCE))
}

/// (scenario, sirDb, accuracy)
#[wasm_bindgen(unchecked_return_type = "Outage")]
pub fn outage(cells: &[f64], words: &str) -> Result<JsValue> {
    let tape = &mut Tape::new(cells, words);
    Ok(to_js(&core::outage(&tape.scenario()?, tape.read("sirDb")?, read_tolerance(tape)?)?))
}

/// (scenario, sirDbs, accuracy)
#[wasm_bindgen]
pub fn outage_curve(cells: &[f64], words: &str) -> Result<Vec<f64>> {
    let tape = &mut Tape::new(cells, words);
    let (scenario, sir_dbs) = (tape.scenario()?, tape.read::<Vec<f64>>("sirDbs")?);
    Ok(core::outage_curve(&scenario, &sir_dbs, read_tolerance(tape)?)?)
}

/// (scenario, sirDb, against, values, accuracy)
#[wasm_bindgen]
pub fn outage_sweep(cells: &[f64], words: &str) -> Result<Vec<f64>> {
    let tape = &mut Tape::new(cells, words);
    let (scenario, sir_db, against) =
        (tape.scenario()?, tape.read("sirDb")?, tape.read("against")?);
    let (values, tolerance) = (tape.read::<Vec<f64>>("values")?, read_tolerance(tape)?);
    Ok(match against {
        Sweep::Sir => core::outage_curve(&scenario, &values, tolerance),
        Sweep::Protection => sweep::against_protection(&scenario, sir_db, &values, tolerance),
        Sweep::M => sweep::against_m(&scenario, sir_db, &values, tolerance),
        Sweep::Count => sweep::against_count(&scenario, sir_db, &values, tolerance),
    }?)
}

/// (scenario, targetOutage)
#[wasm_bindgen]
pub fn required_sir(cells: &[f64], words: &str) -> Result<f64> {
    let tape = &mut Tape::new(cells, words);
    Ok(core::required_sir(&tape.scenario()?, tape.read("targetOutage")?)?)
}

/// (scenario)
#[wasm_bindgen]
pub fn unfaded_sir(cells: &[f64], words: &str) -> Result<f64> {
    Ok(Tape::new(cells, words).scenario()?.unfaded_sir_db())
}

/// (scenario)
#[wasm_bindgen]
pub fn reference_power(cells: &[f64], words: &str) -> Result<f64> {
    Ok(Tape::new(cells, words).scenario()?.reference_power())
}

/// (scenario, sirDb, epsilon)
#[wasm_bindgen(unchecked_return_type = "SeriesResult")]
pub fn series(cells: &[f64], words: &str) -> Result<JsValue> {
    let tape = &mut Tape::new(cells, words);
    Ok(to_js(&core::series(&tape.scenario()?, tape.read("sirDb")?, tape.read("epsilon")?)?))
}

/// (scenario, sirDb)
#[wasm_bindgen(unchecked_return_type = "ClosedForm")]
pub fn closed_form(cells: &[f64], words: &str) -> Result<JsValue> {
    let tape = &mut Tape::new(cells, words);
    Ok(to_js(&core::closed_form(&tape.scenario()?, tape.read("sirDb")?)?))
}

/// (scenario, sirDb, options)
#[wasm_bindgen(unchecked_return_type = "Simulation")]
pub fn simulate(cells: &[f64], words: &str) -> Result<JsValue> {
    let tape = &mut Tape::new(cells, words);
    let (scenario, sir_db) = (tape.scenario()?, tape.read("sirDb")?);
    let SimulationOptions { trials, seed } = tape.read_fields("options")?;
    Ok(to_js(&core::simulate(&scenario, sir_db, trials, seed)?))
}
