//! Random networks, against the closed forms for Rayleigh fading and an exponent of 4.

use crate::support::{ask, assert_close, numbers, read};
use nakagami_outage_study::CalculatorState;
use serde_json::{Value, json};
use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI};

/// A link of 10 m at q = 0 dB among 1000 transmitters to the km², with the values at some JSON pointers replaced.
fn network(changes: Value) -> CalculatorState {
    let mut document = read("fixtures/version-3");
    let network = json!({"kind": "transmitters", "interfering": {"m": 1}, "exponent": 4, "distance": 10,
        "density": 1000});
    document["setup"] = json!({"desired": [{"m": 1}], "interferers": [], "protectionDb": 0, "noise": 0,
        "reference": "unit", "sirDb": 0, "network": network});
    (document["version"], document["target"], document["pins"]) = (json!(4), json!(0.1), json!([]));
    document["axes"] = json!({"sweep": "protection", "floor": 1e-3, "sir": {"from": 0, "to": 40},
        "protection": {"from": -20, "to": 20}, "m": {"from": 1, "to": 4}, "count": {"from": 1, "to": 9}});
    for (pointer, value) in changes.as_object().unwrap() {
        let (parent, key) = pointer.rsplit_once('/').unwrap();
        document.pointer_mut(parent).unwrap()[key] = value.clone();
    }
    serde_json::from_value(document).unwrap()
}

fn outage(per_km2: f64, length: f64, guard: f64) -> f64 {
    let area = PI * length * length;
    -(-1e-6 * per_km2 * area * (length * length).atan2(guard * guard)).exp_m1()
}

fn budget() -> Value {
    json!({"transmitDbm": 30, "referenceDistance": 1, "referenceLossDb": 40, "exponent": 4, "distance": 10})
}

fn curve(plot: &Value) -> Vec<(f64, f64)> {
    let trace = &plot["chart"]["figure"]["traces"][0];
    numbers(&trace["xs"]).into_iter().zip(numbers(&trace["ys"])).collect()
}

#[test]
fn each_axis_has_its_curve_and_meets_the_target() {
    type Outage = fn(f64) -> f64;
    let room = -0.9_f64.ln() / (PI * 1e-6);
    let axes: [(&str, [f64; 2], Outage, f64); 3] = [
        ("density", [1.0, 1e4], |x| outage(x, 10.0, 0.0), room / (100.0 * FRAC_PI_2)),
        ("distance", [1.0, 50.0], |x| outage(1e3, x, 0.0), (room / (1e3 * FRAC_PI_2)).sqrt()),
        ("guard-radius", [0.0, 50.0], |x| outage(1e3, 10.0, x), 10.0 / (room / 1e5).tan().sqrt()),
    ];
    for (sweep, [from, to], exact, needed) in axes {
        let axis = json!({"sweep": sweep, "span": {"from": from, "to": to}});
        let plot = ask(network(json!({"/axes/other": axis})), "plot");
        assert!(curve(&plot).len() > 50);
        curve(&plot).into_iter().for_each(|(x, y)| assert_close(y, exact(x), 1e-5));
        assert_close(plot["needs"][0]["at"].as_f64().unwrap(), needed, 5e-4);
    }
}

#[test]
fn a_budget_gives_its_law_its_length_and_its_noise() {
    // The signal is −50 dBm, and the network's own length and exponent do not count.
    let changes = json!({"/setup/budget": budget(), "/setup/noise": 1e-6,
        "/setup/network/distance": 77, "/setup/network/exponent": 3});
    for (q_db, found) in curve(&ask(network(changes), "plot")) {
        let q = 10_f64.powf(q_db / 10.0);
        assert_close(found, -(-0.1 * q - 0.1 * PI * FRAC_PI_2 * q.sqrt()).exp_m1(), 1e-5);
    }
}

#[test]
fn the_ledger_of_random_cells_adds_up() {
    let ledger =
        ask(network(json!({"/setup/budget": budget(), "/setup/network/kind": "cells"})), "ledger");
    assert_close(numbers(&ledger["terms"]).iter().sum(), -50.0, 1e-12);
    assert_close(ledger["receivedDbm"].as_f64().unwrap(), -50.0, 1e-12);
}

#[test]
fn a_drawn_network_has_the_outage_of_its_picture() {
    let ring = json!({"/setup/network/count": 9, "/setup/network/nearest": 5, "/setup/network/farthest": 60});
    let drawn = ask(network(ring), "network");
    let stations = drawn["stations"].as_array().unwrap();
    let distances = |role: &str| {
        let place = |station: &Value, key: &str| station[key].as_f64().unwrap();
        let of_role = stations.iter().filter(|station| station["role"] == role);
        Vec::from_iter(of_role.map(|station| place(station, "x").hypot(place(station, "y"))))
    };
    let (length, strong, others) = (distances("serving")[0], distances("strong"), distances("on"));
    assert_eq!([strong.len(), others.len()], [3, 6]);
    assert!(strong.iter().all(|near| others.iter().all(|far| near < far)));
    let clear: f64 =
        strong.iter().chain(&others).map(|r| 1.0 / (1.0 + (length / r).powi(4))).product();
    assert_close(drawn["ofThis"].as_str().unwrap().parse().unwrap(), 1.0 - clear, 5e-4);
    assert_close(numbers(&drawn["edges"])[1], 6.0 * length, 1e-12);
}

#[test]
fn drawn_cells_scatter_round_the_mean_of_all() {
    let exact = 1.0 - 1.0 / (1.0 + FRAC_PI_4);
    let own_outage = |seed: u32| {
        let drawn =
            ask(network(json!({"/setup/network/kind": "cells", "/lesson/seed": seed})), "network");
        assert_eq!(drawn["ofAll"], format!("{exact:.4}"));
        drawn["ofThis"].as_str().unwrap().replace('−', "-").parse::<f64>().unwrap()
    };
    // One network's outage has a standard deviation of 0.31, so this is three standard errors.
    assert!(((1..=200).map(own_outage).sum::<f64>() / 200.0 - exact).abs() < 0.066);
}

#[test]
fn the_watch_view_expects_the_outage_of_the_drawn_network() {
    for kind in ["cells", "transmitters"] {
        let state = || network(json!({"/setup/network/kind": kind, "/lesson/seed": 5}));
        let drawn = ask(state(), "network")["ofThis"].as_str().unwrap().parse().unwrap();
        assert_close(ask(state(), "expected")["outage"].as_f64().unwrap(), drawn, 5e-4);
    }
}

#[test]
fn the_caption_has_the_geometry() {
    let changes = json!({"/setup/network/nearest": 20, "/setup/network/activity": 0.25});
    let caption = ask(network(changes), "plot")["givens"].to_string();
    for words in ["1000 per km²", "none nearer than 20 m", "a link of 10 m", "25 %", "exponent 4"]
    {
        assert!(caption.contains(words), "{caption}");
    }
}

#[test]
fn a_network_needs_format_4_and_is_checked_under_its_own_path() {
    assert_eq!(network(json!({})).least_version(), 4);
    for (changes, key) in [
        (json!({"/setup/network/exponent": 2}), "exponent"),
        (json!({"/setup/network/density": 0}), "density"),
        (json!({"/setup/network/count": 5}), "farthest"),
        (json!({"/setup/network/nearest": 9, "/setup/network/farthest": 3}), "farthest"),
        (json!({"/setup/network/interfering": {"m": 0}}), "interfering.m"),
    ] {
        let refusal = network(changes).check().unwrap_err();
        assert_eq!(refusal.field(), Some(format!("setup.network.{key}").as_str()));
    }
}

#[test]
fn a_fitted_window_shows_most_of_the_fall() {
    // Mostly none of these is near and on, so the fall is far from where the mean interference would put it.
    let changes = json!({"/setup/network/count": 28, "/setup/network/nearest": 2.5, "/setup/network/farthest": 40,
        "/setup/network/activity": 0.05, "/axes/coverage": {"from": 0, "to": 1}});
    let mut fitted = changes.clone();
    fitted["/axes/protection"] = ask(network(changes), "fit")["span"].clone();
    let points = curve(&ask(network(fitted), "plot"));
    let (first, last) = (points[0], points[points.len() - 1]);
    assert!(first.1 > 0.95 && last.1 < 0.95_f64.powi(28) + 0.05, "{first:?} {last:?}");
    assert!(last.0 - first.0 <= 60.0);
}
