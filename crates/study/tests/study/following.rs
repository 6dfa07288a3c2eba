//! The window that follows the answer.

use crate::random::{Random, state_of};
use crate::support::{ask, saved};
use serde_json::{Value, json};

fn with_window(mut document: Value, window: &Value) -> Value {
    let state = state_of(&document);
    let (axes, sweep) = (&mut document["axes"], json!(state.across()));
    match axes["other"].is_object() {
        true => axes["other"]["span"] = window["span"].clone(),
        false => axes[sweep.as_str().unwrap()] = window["span"].clone(),
    }
    if !state.axes.vertical(None).is_complement {
        let holder = if axes["average"].is_object() { &mut axes["average"] } else { axes };
        (holder["floor"], holder["ceiling"]) = (window["floor"].clone(), window["ceiling"].clone());
    }
    document
}

#[test]
fn a_followed_window_holds_the_answer_on_a_few_decades_and_then_stays() {
    let mut followed = 0;
    for seed in 200..360 {
        let random = &mut Random::new(seed);
        let mut document = random.document();
        // A whole axis of links that each need tables would take seconds.
        let across = state_of(&document).across();
        let is_slow = document["setup"].to_string().contains("shadowingDb") || across.is_sigma();
        if is_slow || !(across.is_in_decibels() || across.needs_budget()) {
            continue;
        }
        document["setup"]["sirDb"] = json!(random.between(-40.0, 120.0));
        let window = ask(state_of(&document), "follow");
        println!("seed {seed}: {document} {window}");
        let state = state_of(&with_window(document, &window));
        state.check().unwrap();
        let plot = ask(state.clone(), "plot");
        assert_eq!(plot["point"]["isInView"], true);
        assert_eq!(plot["framing"]["showsTarget"], true);
        assert_eq!(plot["framing"]["emptiness"], Value::Null);
        let y = &plot["chart"]["figure"]["y"];
        let decades = (y["max"].as_f64().unwrap() / y["min"].as_f64().unwrap()).log10();
        assert!(y["log"] == false || (decades < 12.1 && (decades - decades.round()).abs() < 1e-9));
        assert_eq!(ask(state, "follow"), window);
        followed += 1;
    }
    assert!(followed > 30, "only {followed}");
}

#[test]
fn a_deep_reading_brings_the_top_of_the_axis_down() {
    // P = 1/(1 + SIR/q), with q = 10 dB.
    let window =
        ask(saved("lesson", json!({"/setup/desired": [{"m": 1}], "/setup/sirDb": 205})), "fit");
    assert_eq!(
        window,
        json!({"span": {"from": 145.0, "to": 215.0}, "floor": 1e-20, "ceiling": 1e-14})
    );
}

#[test]
fn a_target_comes_before_a_reading_that_is_too_far_below_it() {
    let budget = json!({"transmitDbm": 33.0103, "transmitGainDb": 12, "referenceDistance": 100,
        "frequency": 9e8, "exponent": 3.6, "distance": 100});
    let changes = json!({"/setup/desired": [{"fading": "none", "shadowingDb": 7}], "/setup/interferers": [],
        "/setup/minimumPower": 10_f64.powf(-10.2), "/setup/reference": "unit", "/setup/budget": budget,
        "/axes/other": {"sweep": "distance", "span": {"from": 10, "to": 1000}}, "/target": 0.1});
    let plot = ask(saved("lesson", changes.clone()), "plot");
    assert_eq!(plot["framing"]["emptiness"], "The outage is under 10⁻⁶ all along this axis.");
    let results = [0, 1].map(|i| plot["needs"][0]["phrases"][i]["result"].clone());
    assert_eq!(results, ["7037 m", "96.9 %"]);
    let window = ask(saved("lesson", changes), "fit");
    assert_eq!(
        window,
        json!({"span": {"from": 50.0, "to": 50000.0}, "floor": 1e-3, "ceiling": null})
    );
}
