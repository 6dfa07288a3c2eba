//! Outage probabilities, their inverse, and the averages.

use nakagami_outage::metric::{self, Curve, Measure, Sweep};
use nakagami_outage::spec::MotionSpec;
use nakagami_outage::{self as core, Budget, Scenario, Tolerance};
use nakagami_outage_study::interface::require_protection_for;
use nakagami_outage_tape::{Result, Tape, to_js};
use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Deserialize, Tsify)]
#[serde(deny_unknown_fields)]
struct Accuracy {
    /// Relative, from 1e-14 to 0.5. If left out, 1e-12 wherever that is within reach, and always 1e-10.
    /// Where no MGF serves, 1e-10; for a capacity or an error rate, 1e-9 at worst.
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

pub(crate) fn read_tolerance(tape: &mut Tape) -> Result<Tolerance> {
    let accuracy: Option<Accuracy> = tape.read_fields("options")?;
    let named = accuracy.and_then(|accuracy| accuracy.tolerance);
    Ok(named.map_or(Ok(Tolerance::DEFAULT), Tolerance::new)?)
}

/// q may be left out where it plays no part.
pub(crate) fn read_scenario(measure: Measure, tape: &mut Tape) -> Result<Scenario> {
    let spec = tape.scenario_spec()?;
    require_protection_for(measure, &spec)?;
    Ok(spec.build_ignoring_protection()?)
}

/// (scenario, sirDb, accuracy)
#[wasm_bindgen(unchecked_return_type = "Outage")]
pub fn outage(numbers: &[f64], words: &str) -> Result<JsValue> {
    let tape = &mut Tape::new(numbers, words);
    let (scenario, sir_db, tolerance) =
        (tape.scenario()?, tape.read("sirDb")?, read_tolerance(tape)?);
    Ok(to_js(&metric::outage(&scenario, sir_db, tolerance, &mut Budget::default())?))
}

/// (scenario, sirDbs, accuracy)
#[wasm_bindgen]
pub fn outage_curve(numbers: &[f64], words: &str) -> Result<Vec<f64>> {
    curve(Measure::Outage, &mut Tape::new(numbers, words))
}

fn curve(measure: Measure, tape: &mut Tape) -> Result<Vec<f64>> {
    let (scenario, sir_dbs, budget) =
        (read_scenario(measure, tape)?, tape.list("sirDbs")?, &mut Budget::default());
    let mut curve = Curve::of(measure, &scenario, Sweep::Sir, 0.0, budget)?;
    let values = curve.at(&sir_dbs, read_tolerance(tape)?, budget);
    Ok(values.map_err(|error| error.renaming("values", "sirDbs"))?)
}

fn point(measure: Measure, tape: &mut Tape) -> Result<f64> {
    let (scenario, sir_db) = (read_scenario(measure, tape)?, tape.read("sirDb")?);
    Ok(measure.at(&scenario, sir_db, read_tolerance(tape)?, &mut Budget::default())?)
}

/// (scenario, sirDb, accuracy)
#[wasm_bindgen]
pub fn ergodic_capacity(numbers: &[f64], words: &str) -> Result<f64> {
    point(Measure::Capacity, &mut Tape::new(numbers, words))
}

/// (scenario, sirDbs, accuracy)
#[wasm_bindgen]
pub fn capacity_curve(numbers: &[f64], words: &str) -> Result<Vec<f64>> {
    curve(Measure::Capacity, &mut Tape::new(numbers, words))
}

/// (modulation, scenario, sirDb, accuracy)
#[wasm_bindgen]
pub fn bit_error_rate(numbers: &[f64], words: &str) -> Result<f64> {
    let tape = &mut Tape::new(numbers, words);
    point(Measure::ErrorRate(tape.read("modulation")?), tape)
}

/// (modulation, scenario, sirDbs, accuracy)
#[wasm_bindgen]
pub fn error_rate_curve(numbers: &[f64], words: &str) -> Result<Vec<f64>> {
    let tape = &mut Tape::new(numbers, words);
    curve(Measure::ErrorRate(tape.read("modulation")?), tape)
}

/// (scenario, sirDb, sinrDb, accuracy)
#[wasm_bindgen]
pub fn sinr_density(numbers: &[f64], words: &str) -> Result<f64> {
    let tape = &mut Tape::new(numbers, words);
    let scenario = tape.scenario_spec()?.build_ignoring_protection()?;
    let (sir_db, sinr_db, tolerance) =
        (tape.read("sirDb")?, tape.read("sinrDb")?, read_tolerance(tape)?);
    Ok(metric::sinr_density(&scenario, sir_db, sinr_db, tolerance, &mut Budget::default())?)
}

/// (scenario, sirDb, accuracy)
#[wasm_bindgen]
pub fn throughput(numbers: &[f64], words: &str) -> Result<f64> {
    point(Measure::Throughput, &mut Tape::new(numbers, words))
}

/// (scenario, sirDb)
#[wasm_bindgen(unchecked_return_type = "BestThroughput")]
pub fn best_throughput(numbers: &[f64], words: &str) -> Result<JsValue> {
    let tape = &mut Tape::new(numbers, words);
    let scenario = tape.scenario_spec()?.build_ignoring_protection()?;
    Ok(to_js(&core::best_throughput(&scenario, tape.read("sirDb")?)?))
}

/// (probability, scenario, sirDb, accuracy)
#[wasm_bindgen]
pub fn sinr_quantile(numbers: &[f64], words: &str) -> Result<f64> {
    let tape = &mut Tape::new(numbers, words);
    point(Measure::Quantile(tape.read("probability")?), tape)
}

/// (targetOutage, scenario, sirDb, accuracy)
#[wasm_bindgen]
pub fn outage_capacity(numbers: &[f64], words: &str) -> Result<f64> {
    let tape = &mut Tape::new(numbers, words);
    point(Measure::OutageCapacity(tape.read("targetOutage")?), tape)
}

/// (modulation, scenario, sirDb, accuracy)
#[wasm_bindgen]
pub fn symbol_error_rate(numbers: &[f64], words: &str) -> Result<f64> {
    let tape = &mut Tape::new(numbers, words);
    point(Measure::SymbolErrorRate(tape.read("modulation")?), tape)
}

/// (scenario, sirDb, motion, accuracy)
#[wasm_bindgen(unchecked_return_type = "Fades")]
pub fn fades(numbers: &[f64], words: &str) -> Result<JsValue> {
    let tape = &mut Tape::new(numbers, words);
    let (scenario, sir_db) = (tape.scenario()?, tape.read("sirDb")?);
    let motion =
        tape.read::<MotionSpec>("motion")?.build().map_err(|error| error.within("motion"))?;
    let tolerance = read_tolerance(tape)?;
    Ok(to_js(&metric::fades(&scenario, sir_db, motion, tolerance, &mut Budget::default())?))
}

/// (exponent, scenario, edgeSirDb, accuracy)
#[wasm_bindgen]
pub fn area_outage(numbers: &[f64], words: &str) -> Result<f64> {
    let tape = &mut Tape::new(numbers, words);
    let measure = Measure::AreaOutage(tape.read("exponent")?);
    let (scenario, sir_db) = (tape.scenario()?, tape.read("edgeSirDb")?);
    let found = measure.at(&scenario, sir_db, read_tolerance(tape)?, &mut Budget::default());
    Ok(found.map_err(|error| error.renaming("sirDb", "edgeSirDb"))?)
}

/// (scenario, sirDb, against, values, accuracy)
#[wasm_bindgen]
pub fn outage_sweep(numbers: &[f64], words: &str) -> Result<Vec<f64>> {
    let tape = &mut Tape::new(numbers, words);
    let (scenario, sir_db, against) =
        (tape.scenario()?, tape.read("sirDb")?, tape.read("against")?);
    let (values, tolerance) = (tape.list("values")?, read_tolerance(tape)?);
    Ok(core::sweep::against(&scenario, against, sir_db, &values, tolerance)?)
}

/// (scenario, targetOutage)
#[wasm_bindgen]
pub fn required_sir(numbers: &[f64], words: &str) -> Result<f64> {
    let tape = &mut Tape::new(numbers, words);
    Ok(core::required_sir(&tape.scenario()?, tape.read("targetOutage")?)?)
}

/// (scenario)
#[wasm_bindgen]
pub fn unfaded_sir(numbers: &[f64], words: &str) -> Result<f64> {
    Ok(Tape::new(numbers, words).scenario()?.unfaded_sir_db())
}

/// (scenario, sirDb, epsilon)
#[wasm_bindgen(unchecked_return_type = "SeriesResult")]
pub fn series(numbers: &[f64], words: &str) -> Result<JsValue> {
    let tape = &mut Tape::new(numbers, words);
    Ok(to_js(&core::series(&tape.scenario()?, tape.read("sirDb")?, tape.read("epsilon")?)?))
}

/// (scenario, sirDb)
#[wasm_bindgen(unchecked_return_type = "ClosedForm")]
pub fn closed_form(numbers: &[f64], words: &str) -> Result<JsValue> {
    let tape = &mut Tape::new(numbers, words);
    Ok(to_js(&core::closed_form(&tape.scenario()?, tape.read("sirDb")?)?))
}

/// (scenario, sirDb, options)
#[wasm_bindgen(unchecked_return_type = "Simulation")]
pub fn simulate(numbers: &[f64], words: &str) -> Result<JsValue> {
    let tape = &mut Tape::new(numbers, words);
    let (scenario, sir_db) = (tape.scenario()?, tape.read("sirDb")?);
    let SimulationOptions { trials, seed } = tape.read_fields("options")?;
    Ok(to_js(&core::simulate(&scenario, sir_db, trials, seed)?))
}
