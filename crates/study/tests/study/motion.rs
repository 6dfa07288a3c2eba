use crate::support::{assert_close, saved};
use nakagami_outage_study::CalculatorState;
use nakagami_outage_study::labels::Labels;
use serde_json::{Value, json};

fn moving(motion: Value) -> CalculatorState {
    saved("models", json!({"/setup/motion": motion}))
}

fn shifts(state: &CalculatorState) -> [f64; 2] {
    let shifts = Labels::of(state).unwrap().motion.shifts;
    [shifts.doppler_hz(), shifts.interferer_doppler_hz()]
}

#[test]
fn the_doppler_shift_is_the_speed_in_wavelengths() {
    let [signal, interferers] = shifts(&saved("models", json!({})));
    assert_close(signal, 11.118_803_173, 1e-10);
    assert_eq!(signal, interferers);
    let one_metre = json!({"speedKmh": 108, "carrier": 299_792_458, "interfererDopplerHz": 0});
    assert_eq!(shifts(&moving(one_metre)), [30.0, 0.0]);
    assert_eq!(shifts(&moving(json!({"speedKmh": 108, "dopplerHz": 80}))), [80.0, 80.0]);
}

#[test]
fn a_budgets_frequency_is_the_carrier() {
    let budget = json!({"transmitDbm": 20, "referenceDistance": 1, "frequency": 599_584_916,
        "exponent": 3, "distance": 200});
    let changes = json!({"/setup/budget": budget, "/setup/reference": "unit",
        "/setup/motion": {"speedKmh": 108, "carrier": 1e9}});
    assert_close(shifts(&saved("models", changes))[0], 60.0, 1e-15);
}

#[test]
fn a_motion_needs_format_4_and_is_checked_under_its_own_path() {
    assert_eq!(moving(json!({"speedKmh": 50})).least_version(), 4);
    for key in ["speedKmh", "carrier", "dopplerHz", "interfererDopplerHz"] {
        let refusal = moving(json!({key: -1})).check().unwrap_err();
        assert_eq!(refusal.field(), Some(format!("setup.motion.{key}").as_str()));
    }
}
