//! Any quantity against any axis, and the SIR that a target for it needs.

use crate::calculate::{read_scenario, read_tolerance};
use nakagami_outage::metric::{Measure, Sweep};
use nakagami_outage::spec::MotionSpec;
use nakagami_outage::{Budget, Error, Modulation, Motion, sweep};
use nakagami_outage_tape::{Result, Tape};
use serde::Deserialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const QUANTITY_TYPE: &str = r#"
/** A function by its name, with the argument that it takes beside the scenario and the SIR. */
export type NamedQuantity =
  | { name: "outage" | "ergodicCapacity" | "throughput" | "sinrDensity" }
  | { name: "bitErrorRate" | "symbolErrorRate"; modulation: Modulation }
  | { name: "sinrQuantile"; probability: number }
  | { name: "outageCapacity"; targetOutage: number }
  | { name: "areaOutage"; exponent: number }
  | { name: "fadeRate" | "fadeDuration"; motion: MotionSpec };
"#;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum Name {
    Outage,
    ErgodicCapacity,
    Throughput,
    SinrDensity,
    BitErrorRate,
    SymbolErrorRate,
    SinrQuantile,
    OutageCapacity,
    AreaOutage,
    FadeRate,
    FadeDuration,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct NamedQuantity {
    name: Name,
    modulation: Option<Modulation>,
    probability: Option<f64>,
    target_outage: Option<f64>,
    exponent: Option<f64>,
    motion: Option<MotionSpec>,
}

const NUMBER_KEYS: [&str; 3] = ["probability", "targetOutage", "exponent"];

fn take<T>(key: &str, value: &mut Option<T>) -> nakagami_outage::Result<T> {
    value.take().ok_or_else(|| Error::invalid(key, "is missing; add it"))
}

impl NamedQuantity {
    fn take_motion(&mut self) -> nakagami_outage::Result<Motion> {
        take("motion", &mut self.motion)?.build().map_err(|error| error.within("motion"))
    }

    fn measure(mut self) -> nakagami_outage::Result<Measure> {
        let measure = match self.name {
            Name::Outage => Measure::Outage,
            Name::ErgodicCapacity => Measure::Capacity,
            Name::Throughput => Measure::Throughput,
            Name::SinrDensity => Measure::Density,
            Name::BitErrorRate => Measure::ErrorRate(take("modulation", &mut self.modulation)?),
            Name::SymbolErrorRate => {
                Measure::SymbolErrorRate(take("modulation", &mut self.modulation)?)
            }
            Name::SinrQuantile => Measure::Quantile(take("probability", &mut self.probability)?),
            Name::OutageCapacity => {
                Measure::OutageCapacity(take("targetOutage", &mut self.target_outage)?)
            }
            Name::AreaOutage => Measure::AreaOutage(take("exponent", &mut self.exponent)?),
            Name::FadeRate => Measure::FadeRate(self.take_motion()?),
            Name::FadeDuration => Measure::FadeDuration(self.take_motion()?),
        };
        let numbers = [self.probability, self.target_outage, self.exponent];
        let left_over = numbers.iter().position(Option::is_some).map(|i| NUMBER_KEYS[i]);
        match left_over.or(self.modulation.map(|_| "modulation")).or(self.motion.map(|_| "motion"))
        {
            Some(key) => Err(Error::invalid(key, "does not apply to this quantity; remove it")),
            None => Ok(measure),
        }
    }
}

fn read_measure(tape: &mut Tape) -> Result<Measure> {
    let named: NamedQuantity = tape.read("quantity")?;
    Ok(named.measure().map_err(|error| error.within("quantity"))?)
}

/// The core names a quantity's argument as its own function does.
fn with_path(error: Error) -> Error {
    let is_argument =
        error.field().is_some_and(|field| NUMBER_KEYS.contains(&field) || field == "motion");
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
