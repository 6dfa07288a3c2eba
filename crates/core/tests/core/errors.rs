use crate::support::paper;
use nakagami_outage::{cells::Layout, spec::ScenarioSpec, *};
use serde_json::{Value, json};

fn refusal(change: Value) -> String {
    let mut scenario =
        json!({"desired": {"m": 1}, "interferers": [{"m": 1, "power": 1}], "protectionDb": 9});
    scenario.as_object_mut().unwrap().extend(change.as_object().unwrap().clone());
    serde_json::from_value::<ScenarioSpec>(scenario).unwrap().build().unwrap_err().to_string()
}

#[test]
fn bad_scenarios_name_their_field() {
    let desired = |link: Value| json!({"desired": link});
    let second = |row: Value| json!({"interferers": [{"m": 1, "power": 1}, row]});
    let table = [
        (desired(json!({"m": 0.49})), "desired.m: must be from 0.5 to 1e6, not 0.49"),
        (desired(json!({})), "desired.m: is missing; give it a number"),
        (
            desired(json!({"m": f64::INFINITY})),
            "desired.m: is null, which is how JSON writes Infinity; write \
             \"fading\": \"none\" in its place",
        ),
        (desired(json!({"m": 1, "power": 2})), "desired.power: is for interferers only; remove it"),
        (
            desired(json!({"fading": "rice", "k": 1, "m": 2})),
            "desired.m: is no parameter of fading \"rice\"; remove it",
        ),
        (
            desired(json!({"fading": "hoyt", "ratio": 0})),
            "desired.ratio: must be above 0 and at most 1, not 0",
        ),
        (
            second(json!({"m": 1, "power": -3})),
            "interferers[1].power: must be from 1e-30 to 1e30, not -3",
        ),
        (
            second(json!({"m": 1, "power": 1, "count": 2.5})),
            "interferers[1].count: must be a whole number from 1 to 1e9, not 2.5",
        ),
        (
            second(json!({"m": 1, "power": 1, "activity": 40})),
            "interferers[1].activity: must be from 0 to 1, not 40",
        ),
        (json!({"interferers": []}), "interferers: add an interferer, or set the noise"),
        (json!({"noise": -1}), "noise: must be from 1e-30 to 1e30, not -1"),
        (json!({"protectionDb": 301}), "protectionDb: must be from -300 to 300, not 301"),
    ];
    for (change, expected) in table {
        assert_eq!(refusal(change), expected);
    }
}

#[test]
fn bad_arguments_name_their_field() {
    use ErrorCode::{InvalidInput, LimitExceeded};
    let scenario = &paper(1.0);
    let rows = vec![scenario.disturbances().rows[0]; 100_001];
    let table = [
        (outage(scenario, f64::NAN, 1e-9).err(), InvalidInput, "sirDb"),
        (outage(scenario, 0.0, 0.0).err(), InvalidInput, "tolerance"),
        (outage_curve(scenario, &[0.0, 400.0], 1e-9).err(), InvalidInput, "sirDbs[1]"),
        (outage_curve(scenario, &vec![0.0; 100_001], 1e-9).err(), LimitExceeded, "sirDbs"),
        (series(scenario, 0.0, 1.0).err(), InvalidInput, "epsilon"),
        (required_sir(scenario, 1.0).err(), InvalidInput, "targetOutage"),
        (simulate(scenario, 0.0, 0, 1).err(), InvalidInput, "trials"),
        (simulate(scenario, 0.0, 900_000_000, 1).err(), LimitExceeded, "trials"),
        (Scenario::new(Fading::NONE, rows, 0.0, 0.0).err(), LimitExceeded, "interferers"),
        (Layout::new(5, 4.0, 1, 1).err(), InvalidInput, "clusterSize"),
        (Layout::new(7, 4.0, 4, 1).err(), InvalidInput, "tiers"),
    ];
    for (error, code, field) in table {
        let error = error.expect(field);
        assert_eq!((error.code(), error.field()), (code, Some(field)));
    }
}
