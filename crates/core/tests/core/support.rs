use nakagami_outage::{
    Budget, Combining, DEFAULT_TOLERANCE, Fading, Interferer, Modulation, Outage, Reference,
    Scenario, Tolerance, metric, outage,
};
use serde::de::DeserializeOwned;

pub const COMBINERS: [Combining; 3] =
    [Combining::Selection, Combining::EqualGain, Combining::MaximalRatio];

pub const MODULATIONS: [Modulation; 5] =
    [Modulation::Bpsk, Modulation::Qpsk, Modulation::Dpsk, Modulation::Qam16, Modulation::Qam64];

pub fn reference_data<T: DeserializeOwned>(name: &str) -> Vec<T> {
    let path = format!("{}/../../tests/reference/{name}.json", env!("CARGO_MANIFEST_DIR"));
    let cases: Vec<T> = serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap();
    assert!(!cases.is_empty(), "{name}");
    cases
}

#[derive(serde::Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Case {
    pub scenario: Scenario,
    pub sir_db: f64,
    pub probability: f64,
}

pub fn nakagami(m: f64) -> Fading {
    Fading::nakagami(m).unwrap()
}

pub fn shadowed(fading: Fading, sigma_db: f64) -> Fading {
    fading.with_shadowing_db(sigma_db).unwrap()
}

/// Pr(Z > z) for a standard normal Z.
pub fn normal_tail(z: f64) -> f64 {
    // A continued fraction, since statrs's erfc is good to only ten digits.
    if z.abs() < 2.0 {
        let series = (1..60).rev().fold(1.0, |sum, n| 1.0 + sum * z * z / f64::from(2 * n + 1));
        return 0.5 - z * series * (-z * z / 2.0).exp() / std::f64::consts::TAU.sqrt();
    }
    let fraction = (1..400).rev().fold(z.abs(), |rest, n| z.abs() + f64::from(n) / rest);
    let tail = (-z * z / 2.0).exp() / std::f64::consts::TAU.sqrt() / fraction;
    if z > 0.0 { tail } else { 1.0 - tail }
}

pub fn row(fading: Fading, power: f64) -> Interferer {
    Interferer::new(fading, power).unwrap()
}

pub fn intermittent(fading: Fading, power: f64, count: u32, activity: f64) -> Interferer {
    row(fading, power).with_count(count).unwrap().with_activity(activity).unwrap()
}

/// With q = 0 dB and the SIR as the desired power.
pub fn plain(desired: Fading, rows: &[Interferer], noise: f64) -> Scenario {
    Scenario::new(desired, rows.to_vec(), noise, 0.0).unwrap().with_reference(Reference::Unit)
}

pub fn paper(m0: f64) -> Scenario {
    reference_data::<Case>("paper-tables").remove(0).scenario.with_desired(nakagami(m0))
}

#[track_caller]
pub fn p(scenario: &Scenario, sir_db: f64) -> f64 {
    match outage(scenario, sir_db, DEFAULT_TOLERANCE) {
        Ok(result) => result.probability,
        Err(error) => panic!("{error} for {scenario:?}"),
    }
}

/// The outage to the 1e-10 that holds with shadowing or a minimum power.
#[track_caller]
pub fn p10(scenario: &Scenario, sir_db: f64) -> f64 {
    match outage(scenario, sir_db, 1e-10) {
        Ok(result) => result.probability,
        Err(error) => panic!("{error} for {scenario:?}"),
    }
}

/// The outage, on a work budget that passes its tables on to the next call.
#[track_caller]
pub fn sharing_tables(
    scenario: &Scenario,
    sir_db: f64,
    tolerance: f64,
    budget: &mut Budget,
) -> Outage {
    metric::outage(scenario, sir_db, Tolerance::new(tolerance).unwrap(), budget).unwrap()
}

pub fn db(power: f64) -> f64 {
    10.0 * power.log10()
}

#[track_caller]
pub fn assert_close(actual: f64, expected: f64, relative: f64) {
    let error = (actual - expected).abs();
    assert!(error <= relative * expected.abs() + 1e-300, "{actual:e} is not {expected:e}");
}

#[track_caller]
pub fn assert_holds(case: &Case, result: Outage, tolerance: f64, context: &str) {
    let error = (result.probability - case.probability).abs();
    let context = format!("{context} at {tolerance:e}: {result:?}, off by {error:e}");
    assert!(error <= result.error, "{context}");
    assert!(result.error <= tolerance * result.probability, "{context}");
}

pub fn with_antennas(scenario: &Scenario, combining: Combining, antennas: u32) -> Scenario {
    scenario
        .clone()
        .with_diversity(Some(nakagami_outage::Diversity::new(combining, antennas).unwrap()))
}

/// The tolerance or the ε that `error` advises, if any.
pub fn tolerance_named_by(error: &nakagami_outage::Error) -> Option<f64> {
    let (_, advice) = error.reason().split_once("; ask for a")?;
    let (_, named) = advice.split_once(" of ")?;
    Some(named.trim_end_matches(" or more").parse().unwrap())
}
