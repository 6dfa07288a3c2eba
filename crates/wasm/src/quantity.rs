//! Any quantity against any axis, and the SIR that a target for it needs.

use crate::calculate::{read_scenario, read_tolerance};
use nakagami_outage::metric::{Measure, Sweep};
use nakagami_outage::{Budget, Error, sweep};
use nakagami_outage_study::interface::NamedQuantity;
use nakagami_outage_tape::{Result, Tape};
use wasm_bindgen::prelude::*;

fn read_measure(tape: &mut Tape) -> Result<Measure> {
    let named: NamedQuantity = tape.read("quantity")?;
    Ok(named.measure().map_err(|error| error.within("quantity"))?)
}

/// The core names a quantity's argument as its own function does.
fn with_path(error: Error) -> Error {
    let is_argument = error.field().is_some_and(|field| NamedQuantity::KEYS.contains(&field));
    if is_argument { error.within("quantity") } else { error }
}

/// (quantity, against, scenario, sirDb, values, accuracy)
#[wasm_bindgen]
pub fn quantity_sweep(numbers: &[f64], words: &str) -> Result<Vec<f64>> {
    let tape = &mut Tape::new(numbers, words);
    let (measure, against) = (read_measure(tape)?, tape.read("against")?);
    let scenario = if against == Sweep::Protection {
        tape.scenario_spec()?.build_ignoring_protection()?
    } else {
        read_scenario(measure, tape)?
    };
    let (sir_db, values, tolerance) =
        (tape.read("sirDb")?, tape.list("values")?, read_tolerance(tape)?);
    Ok(sweep::of(measure, &scenario, against, sir_db, &values, tolerance).map_err(with_path)?)
}

/// (quantity, scenario, target)
#[wasm_bindgen]
pub fn required_sir_for(numbers: &[f64], words: &str) -> Result<f64> {
    let tape = &mut Tape::new(numbers, words);
    let measure = read_measure(tape)?;
    let (scenario, target) = (read_scenario(measure, tape)?, tape.read("target")?);
    let found = measure.required_sir(&scenario, target, &mut Budget::default());
    Ok(found.map_err(|error| match measure == Measure::Outage {
        true => error.renaming("targetOutage", "target"),
        false => with_path(error),
    })?)
}
