use crate::support::*;
use nakagami_outage::{Scenario, outage};
use nakagami_outage_study::{CalculatorState, Step};
use serde_json::{Value, json};
use std::f64::consts::{FRAC_PI_3, FRAC_PI_6, TAU};

const EXPONENT: f64 = 3.5;

fn cells(
    size: u32,
    sectors: u32,
    desired: &Value,
    interfering: &Value,
    noise: f64,
) -> CalculatorState {
    let layout = json!({"clusterSize": size, "exponent": EXPONENT, "tiers": 1, "sectors": sectors,
        "x": 0, "y": 1, "interfering": interfering});
    let mut document = read("fixtures/version-3");
    document["setup"] = json!({"desired": [desired], "interferers": [], "protectionDb": 9,
        "noise": noise, "reference": "total", "sirDb": 0, "layout": layout});
    document["target"] = json!(0.03);
    serde_json::from_value(document).unwrap()
}

/// The power of each cochannel station that is heard at a point, from the geometry alone.
fn heard([x, y]: [f64; 2], size: u32, sectors: u32) -> Vec<f64> {
    let (i, j) = match size {
        3 => (1.0, 1.0),
        4 => (2.0, 0.0),
        _ => (2.0, 1.0),
    };
    let (reach, turn) =
        (f64::from(3 * size).sqrt(), f64::atan2(1.5 * j, 3_f64.sqrt() * (i + j / 2.0)));
    let sector = |x: f64, y: f64| {
        ((y.atan2(x) - FRAC_PI_6).rem_euclid(TAU) * f64::from(sectors) / TAU).floor()
    };
    let offsets = (0..6).map(|k| turn + f64::from(k) * FRAC_PI_3);
    let offsets = offsets.map(|angle| [x - reach * angle.cos(), y - reach * angle.sin()]);
    let facing = offsets.filter(|&[dx, dy]| sector(dx, dy) == sector(x, y));
    facing.map(|[dx, dy]| dx.hypot(dy).powf(-EXPONENT)).collect()
}

#[test]
fn the_map_has_the_outage_of_each_point() {
    let antennas = json!({"combining": "selection", "antennas": 2});
    let cases = [
        (7, 1, json!({"m": 2}), json!({"m": 1}), 0.01, Value::Null),
        (4, 3, json!({"fading": "rice", "k": 3}), json!({"m": 0.7}), 0.0, antennas),
        (
            7,
            6,
            json!({"m": 1, "shadowingDb": 6}),
            json!({"m": 1, "shadowingDb": 4}),
            0.001,
            Value::Null,
        ),
    ];
    for (size, sectors, desired, interfering, noise, diversity) in cases {
        let mut signal = desired.clone();
        signal["diversity"] = diversity.clone();
        let map = ask(cells(size, sectors, &signal, &interfering, noise), "coverage");
        let samples = &map["chart"]["figure"]["heat"]["samples"];
        let [xs, ys, outages] = ["xs", "ys", "highs"].map(|key| numbers(&samples[key]));
        let mut compared = 0;
        for k in (0..xs.len()).step_by(xs.len() / 60).filter(|&k| xs[k].hypot(ys[k]) > 0.05) {
            let rows = heard([xs[k], ys[k]], size, sectors).into_iter().map(|power| {
                let mut row = interfering.clone();
                row["power"] = json!(power);
                row
            });
            let scenario = json!({"desired": desired, "interferers": Vec::from_iter(rows), "noise": noise,
                "protectionDb": 9, "reference": "unit", "diversity": diversity});
            let scenario: Scenario = serde_json::from_value(scenario).unwrap();
            let signal_db = -10.0 * EXPONENT * xs[k].hypot(ys[k]).log10();
            let exact = outage(&scenario, signal_db, 1e-10).unwrap().probability;
            assert_close(outages[k], exact, 1e-4);
            compared += 1;
        }
        assert!(compared > 50);
    }
}

#[test]
fn its_share_is_that_of_mobiles_dropped_at_random() {
    let mut seed = 7_u64;
    let mut uniform = || {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (seed >> 11) as f64 / 2_f64.powi(53)
    };
    let rayleigh = json!({"m": 1});
    for (size, sectors) in [(7, 1), (3, 3), (4, 6)] {
        let (mut mobiles, mut met, mut outages) = (0.0, 0.0, 0.0);
        while mobiles < 200_000.0 {
            let [x, y] = [2.0 * uniform() - 1.0, 2.0 * uniform() - 1.0];
            if x.abs() > 0.75_f64.sqrt() || y.abs() > 1.0 - x.abs() / 3_f64.sqrt() {
                continue;
            }
            let load = 10_f64.powf(0.9) * x.hypot(y).powf(EXPONENT);
            let powers = heard([x, y], size, sectors);
            let clear: f64 = powers.iter().map(|power| 1.0 / (1.0 + load * power)).product();
            mobiles += 1.0;
            met += f64::from(1.0 - clear <= 0.03);
            outages += 1.0 - clear;
        }
        let map = ask(cells(size, sectors, &rayleigh, &rayleigh, 0.0), "coverage");
        // Three and a half standard errors of the simulation.
        assert!((map["covered"].as_f64().unwrap() - met / mobiles).abs() < 0.004, "{size}");
        assert_close(map["meanOutage"].as_f64().unwrap(), outages / mobiles, 0.008);
    }
}

/// Each map that a task gives, the last included.
fn all_maps(state: CalculatorState) -> Vec<Value> {
    let (mut task, mut maps) = (task(state, "coverage", u64::MAX), vec![]);
    loop {
        match task.step().unwrap() {
            Step::Working(_, partial) => maps.extend(partial),
            Step::Done(answer) => break maps.push(answer),
            Step::OverBudget => panic!("no budget is larger"),
        }
    }
    maps.into_iter().map(|map| serde_json::to_value(map).unwrap()).collect()
}

fn points_in_a_sixth(map: &Value) -> usize {
    numbers(&map["chart"]["figure"]["heat"]["samples"]["xs"]).len() / 6
}

#[test]
fn the_colour_scale_is_the_same_in_every_layout() {
    let rayleigh = json!({"m": 1});
    for (size, sectors) in [(3, 1), (7, 3), (21, 6)] {
        let map = ask(cells(size, sectors, &rayleigh, &rayleigh, 0.0), "coverage");
        let bands = map["chart"]["figure"]["heat"]["bands"].as_array().unwrap();
        let names = Vec::from_iter(bands.iter().map(|band| &band["name"]));
        assert_eq!(names, ["0", "0.003", "0.01", "0.03", "0.1", "0.3"]);
    }
}

#[test]
fn a_coarse_map_gives_ranges_that_hold_the_numbers_of_the_finest() {
    // The number or the two ends of a range, between two phrases.
    let ends = |map: &Value, before: &str, after: &str| {
        let (_, rest) = map["summary"].as_str().unwrap().split_once(before).unwrap();
        Vec::from_iter(
            rest.split_once(after).unwrap().0.split(" to ").map(|end| end.parse::<f64>().unwrap()),
        )
    };
    for (size, sectors, m) in [(7, 1, 1), (3, 3, 1), (4, 6, 1), (4, 1, 4), (3, 3, 3)] {
        let maps = all_maps(cells(size, sectors, &json!({"m": m}), &json!({"m": 1}), 0.0));
        assert_eq!(maps[0]["summary"], "");
        for (before, after) in [("outage is ", ","), (", and ", " %")] {
            let [finest] = ends(&maps[4], before, after)[..] else {
                panic!("{}", maps[4]["summary"])
            };
            for map in &maps[1..4] {
                let range = ends(map, before, after);
                assert!(
                    (range[0]..=range[range.len() - 1]).contains(&finest),
                    "{finest}: {}",
                    map["summary"]
                );
            }
        }
    }
}

#[test]
fn a_map_says_when_it_stops_at_a_coarse_mesh() {
    let says_so =
        |map: &Value| map["summary"].as_str().unwrap().contains("stopped at a coarse mesh");
    let (rayleigh, slow) = (json!({"m": 1}), json!({"fading": "rice", "k": 30, "shadowingDb": 8}));
    assert!(!says_so(&ask(cells(7, 1, &rayleigh, &rayleigh, 0.0), "coverage")));
    let mut state = cells(7, 1, &slow, &slow, 0.0);
    state.setup.layout.as_mut().unwrap().tiers = 3;
    let map = ask(state, "coverage");
    assert!(points_in_a_sixth(&map) < 1225 && says_so(&map), "{}", map["summary"]);
}

#[test]
fn the_whole_edge_needs_a_larger_cluster_than_a_favourable_corner() {
    let shadowed = json!({"m": 1, "shadowingDb": 8});
    let mut state = cells(7, 3, &shadowed, &shadowed, 0.0);
    state.target = Some(0.1);
    let found = ask(state.clone(), "clusters");
    assert_eq!([&found["sizes"][0]["onEdge"], &found["sizes"][0]["atMobile"]], ["21", "16"]);
    let (layout, place) = (state.setup.layout.as_mut().unwrap(), numbers(&found["worstPlace"]));
    (layout.x, layout.y) = (place[0], place[1]);
    assert!(ask(state, "clusters")["worstPlace"].is_null());
}

#[test]
fn coarser_maps_come_first() {
    let rayleigh = json!({"m": 1});
    let maps = all_maps(cells(7, 1, &rayleigh, &rayleigh, 0.0));
    assert_eq!(Vec::from_iter(maps.iter().map(points_in_a_sixth)), [10, 28, 91, 325, 1225]);
}
