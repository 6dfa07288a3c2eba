//! Interferers at random places, against independent values.

use crate::support::{Case, assert_close, assert_holds, reference_data, sharing_tables};
use nakagami_outage::{
    Budget, ErrorCode, Fading, Modulation, Motion, Network, Placed, RandomCells, Scenario,
    area_outage, bit_error_rate, closed_form, ergodic_capacity, fades, outage, outage_curve,
    required_sir, series, simulate, sinr_density, sinr_quantile, throughput,
};
use serde_json::{Value, json};
use std::f64::consts::PI;

pub fn scenario(desired: Value, rest: Value) -> Scenario {
    try_scenario(desired, rest).unwrap()
}

fn try_scenario(desired: Value, mut rest: Value) -> nakagami_outage::Result<Scenario> {
    let keys = rest.as_object_mut().unwrap();
    keys.insert("desired".into(), desired);
    keys.entry("interferers").or_insert(json!([]));
    keys.entry("protectionDb").or_insert(json!(0));
    serde_json::from_value::<nakagami_outage::spec::FullScenarioSpec>(rest).unwrap().build()
}

fn check_points(name: &str, tolerances: &[f64]) {
    for (i, case) in reference_data::<Case>(name).iter().enumerate() {
        for &tolerance in tolerances {
            let result =
                sharing_tables(&case.scenario, case.sir_db, tolerance, &mut Budget::default());
            assert_holds(case, result, tolerance, &format!("{name}[{i}]"));
        }
    }
}

#[test]
fn supplied_cases_are_within_the_error_estimate() {
    check_points("networks", &[1e-3, 1e-6, 1e-10]);
}

#[test]
fn corner_cases_are_within_the_error_estimate() {
    check_points("networks-corners", &[1e-5, 1e-10]);
}

/// Where nothing fades and q is 1 or more, at most one station covers, so the coverage is sinc(δ)·q^−δ.
#[test]
fn the_error_holds_at_the_corner_of_cells_that_do_not_fade() {
    for exponent in [2.2, 2.5, 3.0, 3.5, 4.0, 5.0, 8.0] {
        let cells = RandomCells::new(Placed::new(Fading::NONE, 1.0, exponent).unwrap(), 1.0);
        let link = Scenario::in_random_cells(Fading::NONE, cells.unwrap(), 0.0).unwrap();
        let (delta, angle) = (2.0 / exponent, 2.0 * PI / exponent);
        for sir_db in [0.0, -1e-6, -1e-3, -0.1] {
            let exact = 1.0 - angle.sin() / angle * 10_f64.powf(delta * sir_db / 10.0);
            let found = outage(&link, sir_db, 1e-10).unwrap();
            assert!((found.probability - exact).abs() < found.error / 2.0, "{exponent} {sir_db}");
        }
    }
}

#[test]
fn supplied_cases_hold_within_curves() {
    for Case { scenario, sir_db, probability } in reference_data("networks") {
        let sir_dbs = Vec::from_iter((-60..60).map(|i| sir_db + f64::from(i) / 4.0));
        assert_close(outage_curve(&scenario, &sir_dbs, 1e-10).unwrap()[60], probability, 1e-10);
    }
}

#[test]
fn a_required_sir_and_a_quantile_lead_back_to_the_supplied_cases() {
    let cases = reference_data::<Case>("networks");
    for Case { scenario, sir_db, probability } in
        cases.into_iter().filter(|case| case.probability < 0.99).step_by(4)
    {
        assert!((required_sir(&scenario, probability).unwrap() - sir_db).abs() < 1e-6);
        let quantile = sinr_quantile(&scenario, sir_db, probability).unwrap();
        assert!((quantile - scenario.protection_db()).abs() < 1e-6);
    }
}

#[test]
fn the_other_quantities_match_their_references() {
    for case in reference_data::<Value>("networks-quantities") {
        let link: Scenario = serde_json::from_value(case["scenario"].clone()).unwrap();
        let (sir_db, q) = (case["sirDb"].as_f64().unwrap(), link.protection_db());
        let rate = (1.0 + 10_f64.powf(q / 10.0)).log2();
        let calls: [(&str, &dyn Fn() -> nakagami_outage::Result<f64>); 4] = [
            ("success", &|| Ok(throughput(&link, sir_db, 1e-9)? / rate)),
            ("density", &|| sinr_density(&link, sir_db, q, 1e-9)),
            ("capacity", &|| ergodic_capacity(&link, sir_db, 1e-9)),
            ("dpsk", &|| bit_error_rate(&link, sir_db, Modulation::Dpsk, 1e-9)),
        ];
        for (key, call) in calls.into_iter().filter(|(key, _)| case.get(key).is_some()) {
            let value = call().unwrap_or_else(|error| panic!("{key}: {error} for {case}"));
            assert_close(value, case[key].as_f64().unwrap(), 1e-9);
        }
    }
}

#[test]
fn the_outage_over_a_disc_has_its_closed_form() {
    // With Rayleigh links on the plane, 1 − P is exp(−c·r²), whose mean over a unit disc is (1 − e^−c)/c.
    let link = scenario(
        json!({"m": 1}),
        json!({"fields": [{"m": 1, "power": 1, "exponent": 4, "density": 0.1}]}),
    );
    let c = 0.1 * PI * PI / 2.0;
    assert_close(area_outage(&link, 0.0, 4.0, 1e-9).unwrap(), 1.0 + (-c).exp_m1() / c, 1e-9);
}

#[test]
fn a_simulation_covers_the_supplied_cases() {
    let cases = reference_data::<Case>("networks");
    let seen = Vec::from_iter(cases.iter().filter(|case| case.probability > 0.01));
    let mut misses = 0;
    for (seed, Case { scenario, sir_db, probability }) in (0..).zip(&seen) {
        let result = simulate(scenario, *sir_db, 3000, seed).unwrap();
        assert!(result.left_out.unwrap_or(0.0) < 3e-3, "{result:?} for {scenario:?}");
        let spread = (probability * (1.0 - probability) / 3000.0).sqrt();
        assert!(
            (result.probability - probability).abs() < 4.5 * spread,
            "{result:?} for {scenario:?}"
        );
        misses += usize::from(!(result.low..=result.high).contains(probability));
    }
    assert!(seen.len() > 60 && misses <= seen.len() / 10, "{misses} of {}", seen.len());
}

#[test]
fn a_simulation_says_what_it_left_out_only_where_it_did() {
    let of = |field: Value| {
        simulate(&scenario(json!({"m": 1}), json!({"fields": [field]})), 10.0, 2000, 1).unwrap()
    };
    let endless =
        of(json!({"m": 1, "power": 1, "exponent": 2.5, "density": 0.1, "shadowingDb": 8}));
    let plain = nakagami_outage::Simulation::from_counts(
        (endless.probability * 2000.0).round() as u32,
        2000,
    )
    .unwrap();
    let left_out = endless.left_out.unwrap();
    assert_close(endless.high - plain.high, left_out, 1e-9);
    assert!((1e-6..1e-2).contains(&left_out), "{left_out}");
    assert_eq!(
        of(json!({"m": 1, "power": 1, "exponent": 4, "count": 5, "outer": 3})).left_out,
        None
    );
}

#[test]
fn drawn_networks_average_to_the_scenario() {
    let each = json!({"m": 1.5, "power": 2, "exponent": 3.5, "activity": 0.6, "shadowingDb": 6, "density": 0.2});
    for link in
        [json!({"fields": [each], "noise": 0.1}), json!({"randomCells": each, "noise": 0.1})]
    {
        let link = scenario(json!({"m": 2}), link);
        let of_one = |seed| {
            let network = Network::draw(&link, 60, seed).unwrap();
            outage(&network.link, network.sir_db(5.0), 1e-4).unwrap().probability
        };
        let mean = (0..2000).map(of_one).sum::<f64>() / 2000.0;
        // Four standard errors, for values from 0 to 1.
        assert!((mean - outage(&link, 5.0, 1e-6).unwrap().probability).abs() < 0.04, "{mean}");
    }
}

#[test]
fn what_does_not_apply_says_so() {
    let each = json!({"m": 1, "power": 1, "exponent": 4, "density": 0.1});
    for (field, keys) in
        [("fields", json!({"fields": [each]})), ("randomCells", json!({"randomCells": each}))]
    {
        let link = scenario(json!({"m": 1}), keys);
        let mut refusals = vec![
            series(&link, 0.0, 1e-5).unwrap_err(),
            closed_form(&link, 0.0).unwrap_err(),
            fades(&link, 0.0, Motion::new(10.0).unwrap(), 1e-9).unwrap_err(),
        ];
        refusals.extend(
            (field == "randomCells").then(|| area_outage(&link, 0.0, 4.0, 1e-9).unwrap_err()),
        );
        for error in refusals {
            assert_eq!(
                (error.code(), error.field()),
                (ErrorCode::Unsupported, Some(field)),
                "{error}"
            );
        }
    }
}

#[test]
fn bad_input_names_its_cause() {
    let with = |more: Value| {
        let mut each = json!({"m": 1, "power": 1, "exponent": 4, "density": 0.1});
        for (key, value) in more.as_object().unwrap() {
            each[key] = value.clone();
        }
        each
    };
    let (good, row) = (with(json!({})), json!({"m": 1, "power": 1}));
    let cases = [
        (json!({"fields": [good, with(json!({"exponent": 2}))]}), "fields[1].exponent", "infinite"),
        (
            json!({"fields": [with(json!({"inner": 3, "outer": 2}))]}),
            "fields[0].outer",
            "beyond the inner",
        ),
        (
            json!({"fields": [with(json!({"density": null, "count": 3}))]}),
            "fields[0].outer",
            "count needs",
        ),
        (json!({"fields": [with(json!({"count": 3, "outer": 2}))]}), "fields[0].count", "density"),
        (json!({"fields": [with(json!({"density": null}))]}), "fields[0].density", "missing"),
        (json!({"fields": [with(json!({"inner": -1}))]}), "fields[0].inner", "0, or"),
        (
            json!({"fields": [with(json!({"density": 1e30, "exponent": 8}))]}),
            "fields[0].power",
            "units",
        ),
        (json!({"fields": vec![&good; 9]}), "fields", "at most 8"),
        (json!({"fields": [good], "reference": "total"}), "reference", "unit"),
        (json!({"randomCells": good, "reference": "mean"}), "reference", "unit"),
        (json!({"randomCells": with(json!({"exponent": 2}))}), "randomCells.exponent", "infinite"),
        (json!({"randomCells": with(json!({"outer": 2}))}), "randomCells.outer", "whole plane"),
        (json!({"randomCells": good, "fields": [good]}), "fields", "only noise"),
        (json!({"randomCells": good, "interferers": [row]}), "interferers", "only noise"),
        (json!({"randomCells": good, "minimumPower": 1}), "minimumPower", "only noise"),
    ];
    for (keys, field, words) in cases {
        let error = try_scenario(json!({"m": 1}), keys).unwrap_err();
        assert!(error.field() == Some(field) && error.reason().contains(words), "{error}");
    }

    let cells = json!({"randomCells": good});
    let shadowed = scenario(json!({"m": 1}), cells.clone())
        .with_desired(Fading::RAYLEIGH.with_shadowing_db(4.0).unwrap());
    let refusals = [
        try_scenario(json!({"m": 1, "shadowingDb": 4}), cells).unwrap_err(),
        outage(&shadowed, 0.0, 1e-6).unwrap_err(),
        ergodic_capacity(&shadowed, 0.0, 1e-6).unwrap_err(),
        throughput(&shadowed, 0.0, 1e-6).unwrap_err(),
        simulate(&shadowed, 0.0, 10, 0).unwrap_err(),
    ];
    refusals.iter().for_each(|error| assert_eq!(error.field(), Some("desired.shadowingDb")));
}
