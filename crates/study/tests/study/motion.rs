use crate::support::{ask, assert_close, numbers, saved};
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

fn duration_of(signal: Value, sir_db: f64) -> CalculatorState {
    let changes = json!({"/setup/interferers": [], "/setup/noise": 1, "/setup/protectionDb": 0, "/setup/desired": [signal],
        "/setup/sirDb": sir_db, "/setup/motion": {"dopplerHz": 80}, "/axes/sweep": "sir", "/axes/sir": {"from": -40, "to": 40},
        "/axes/average": {"quantity": "fade-duration", "floor": 1e-4, "ceiling": 1}, "/pins": []});
    saved("lesson", changes)
}

#[test]
fn a_duration_has_a_gap_where_an_outage_has_no_end_and_says_so_there() {
    let plot = ask(duration_of(json!({"m": 1}), 20.0), "plot");
    let ys = numbers(&plot["chart"]["figure"]["traces"][0]["ys"]);
    assert!(ys[0].is_nan() && ys[ys.len() / 4] > 1e30 && plot["refusals"] == json!([]));
    assert_eq!(plot["point"]["readings"][0]["gloss"], "s, or 501.2 µs");
    let lost = ask(duration_of(json!({"m": 1}), -35.0), "plot");
    assert!(lost["refusals"][0].as_str().unwrap().contains("has no end"), "{}", lost["refusals"]);
}

#[test]
fn the_window_of_a_duration_goes_above_1() {
    // (e¹⁰ − 1)/(80·√(20π)) is 34.7 s.
    let window = ask(duration_of(json!({"m": 1}), -10.0), "fit");
    assert_eq!([&window["floor"], &window["ceiling"]], [0.1, 1e4]);
}
