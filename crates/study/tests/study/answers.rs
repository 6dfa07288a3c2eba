use crate::support::{ask, assert_close, numbers, read, saved};
use serde_json::json;

#[test]
fn every_saved_document_plots_its_reference_numbers() {
    let points = read("release/saved/numbers");
    assert_eq!(points.as_array().unwrap().len(), 38);
    for point in points.as_array().unwrap() {
        for (topic, tolerance) in [("plot", 1e-5), ("exactPlot", 1e-11)] {
            let plot = ask(saved(point["document"].as_str().unwrap(), json!({})), topic);
            let trace =
                &plot["chart"]["figure"]["traces"][point["curve"].as_u64().unwrap() as usize];
            let x = point["x"].as_f64().unwrap();
            let index = numbers(&trace["xs"]).iter().position(|at| (at - x).abs() < 1e-9).unwrap();
            assert_close(
                numbers(&trace["ys"])[index],
                point["probability"].as_f64().unwrap(),
                tolerance,
            );
        }
    }
}

#[test]
fn against_m_the_crosshair_rests_on_a_nakagami_m_only() {
    let home = |link| {
        ask(saved("shape", json!({"/setup/desired": [link]})), "plot")["chart"]["home"].clone()
    };
    assert_eq!(home(json!({"m": 3.0})), 3.0);
    assert_eq!(home(json!({"fading": "kappa-mu-shadowed", "kappa": 2, "mu": 1.5, "m": 3})), 1.0);
    assert_eq!(home(json!({"fading": "rice", "k": 3})), 1.0);
}

#[test]
fn the_mobile_has_one_outage_in_its_reading_and_its_mark() {
    let layout = json!({"clusterSize": 7, "exponent": 4, "tiers": 1, "sectors": 1, "x": 0, "y": 1, "interfering": {"m": 1}});
    let changes = json!({"/setup/layout": layout, "/setup/desired": [{"m": 1}], "/setup/protectionDb": 9, "/target": 0.02});
    // The squared distances from a corner to the first tier.
    let survival =
        [13.0, 16.0, 19.0, 25.0, 28.0, 31.0].map(|d: f64| 1.0 + 10f64.powf(0.9) / (d * d));
    let truth = 1.0 - 1.0 / survival.iter().product::<f64>();
    let plot = ask(saved("lesson", changes.clone()), "plot");
    assert_close(plot["point"]["sirDb"].as_f64().unwrap(), 17.8226, 3e-6);
    assert_close(plot["point"]["readings"][0]["value"].as_f64().unwrap(), truth, 1e-5);
    assert_close(plot["chart"]["figure"]["marks"][0]["y"].as_f64().unwrap(), truth, 1e-5);
    assert_eq!(ask(saved("lesson", changes), "clusters")["sizes"][0]["atMobile"], "19");
}

#[test]
fn a_target_gets_its_sir_and_margin_or_a_reason() {
    // Against one Rayleigh interferer, P = (1 + SIR/(q·m₀))^(−m₀).
    let plot = |target: f64| ask(saved("lesson", json!({"/target": target})), "plot");
    assert_eq!(
        plot(0.01)["needsTable"]["rows"],
        json!([["m₀ = 1", "29.956", "19.956"], ["m₀ = 2", "22.553", "12.553"]])
    );
    let deep = plot(1e-40);
    assert_eq!(deep["needsTable"]["rows"][0], json!(["m₀ = 1", "–", "–"]));
    assert!(
        deep["refusals"][0]
            .as_str()
            .unwrap()
            .starts_with("m₀ = 1: the target needs an SIR beyond 300 dB")
    );
}

#[test]
fn the_table_of_numbers_has_ten_digits() {
    let table = ask(saved("lesson", json!({})), "numbers");
    assert_eq!(table["headings"], json!(["SIR (dB)", "m₀ = 1", "m₀ = 2"]));
    assert_eq!(table["rows"][4], json!(["20", "0.09090909091", "0.02777777778"]));
}

#[test]
fn interpolation_is_compared_for_fractional_m_only() {
    let table =
        ask(saved("lesson", json!({"/setup/desired": [{"m": 2}, {"m": 1.5}]})), "interpolation");
    let (exact, between) = ((1.0 + 100.0 / 1.5f64).powf(-1.5), (1.0 / 101.0 + 1.0 / 2601.0) / 2.0);
    let row = [
        "m₀ = 1.5".into(),
        format!("{exact:.6}"),
        format!("{between:.6}"),
        format!("× {:.3}", between / exact),
    ];
    assert_eq!(table["rows"], json!([row]));
}

#[test]
fn the_papers_tables_have_its_printed_values_beside_ours() {
    let printed_for = json!({"/lesson/epsilon": 1e-5, "/lesson/paperProtectionDb": 18});
    let tables = ask(saved("lesson", printed_for), "paperTables");
    let entries = read("reference/paper-tables");
    assert_eq!(entries.as_array().unwrap().len(), 30);
    for (i, entry) in entries.as_array().unwrap().iter().enumerate() {
        let cell = |at: usize| {
            tables["entries"][i / 10]["rows"][i % 10][at].as_str().unwrap().parse::<f64>().unwrap()
        };
        let printed = ["h", "n", "probability"].map(|key| entry["printed"][key].as_f64().unwrap());
        assert_eq!(([3, 5, 8].map(cell), cell(4)), (printed, entry["n"].as_f64().unwrap()));
        assert_close(cell(7), entry["probability"].as_f64().unwrap(), 5e-7);
    }
    assert_eq!(ask(saved("lesson", json!({})), "paperTables")["entries"][0]["rows"][0][3], "–");
}

#[test]
fn the_series_is_that_of_the_chosen_curve_or_the_last() {
    // 1/101 and 1/51², since P = (1 + SIR/(q·m₀))^(−m₀).
    for (curve, exact) in [(0, "0.009900990099"), (1, "3.844675125e-4"), (7, "3.844675125e-4")] {
        let study = ask(saved("lesson", json!({"/lesson/curve": curve})), "series");
        assert_eq!(study["outcome"]["rows"][3], json!(["Exact", exact]));
        assert_eq!(study["charts"].as_array().unwrap().len(), 4);
    }
}

#[test]
fn a_saved_seed_draws_the_points_of_the_release() {
    let points = ask(saved("lesson", json!({})), "simulation");
    let shares = [0, 1].map(|curve| numbers(&points["traces"][curve]["ys"])).concat();
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/release/saved/lesson.simulated");
    let released: Vec<f64> = serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap();
    assert_eq!(shares.len(), released.len());
    shares.into_iter().zip(released).for_each(|(share, shown)| assert_close(share, shown, 5e-4));
}

#[test]
fn the_reading_is_at_the_fixed_sir_even_outside_the_window() {
    let plot = ask(saved("lesson", json!({"/setup/sirDb": 83.21})), "plot");
    let truth = 1.0 / (1.0 + 10f64.powf(7.321));
    assert_close(plot["point"]["readings"][0]["value"].as_f64().unwrap(), truth, 1e-5);
    assert_eq!(numbers(&plot["chart"]["figure"]["traces"][0]["xs"]).last(), Some(&40.0));
}

#[test]
fn the_other_reading_of_the_sir_is_given_where_it_differs() {
    let other = |reference: &str, count: u32| {
        let rows = json!([{"m": 1, "power": 2, "count": count}]);
        let changes = json!({"/setup/reference": reference, "/setup/interferers": rows});
        ask(saved("lesson", changes), "plot")["point"]["otherReference"].clone()
    };
    // The SIR is 30 dB.
    assert_eq!(other("mean", 10), "= 20.0 dB over the total");
    assert_eq!(other("total", 10), "= 40.0 dB over the average");
    assert_eq!(other("unit", 10), "= 17.0 dB over the total interference");
    assert!(other("mean", 1).is_null());
}

#[test]
fn a_fitted_window_holds_the_fall_the_reading_and_the_target() {
    // P = 1/(1 + SIR/q) is 0.9 at q − 9.5 dB, and 1e-6 at q + 60 dB.
    let changes = json!({"/setup/desired": [{"m": 1}], "/setup/protectionDb": 100, "/setup/sirDb": 120, "/target": 1e-6});
    assert_eq!(
        ask(saved("lesson", changes.clone()), "plot")["framing"]["emptiness"],
        "The outage is over 0.99 all along this axis."
    );
    let window = ask(saved("lesson", changes), "fit");
    assert_eq!(window["span"], json!({"from": 85.0, "to": 165.0}));
    assert_eq!(window["floor"], 1e-7);
}

#[test]
fn a_caption_holds_the_whole_scenario() {
    let rows =
        json!([{"m": 1, "power": 2, "count": 6}, {"fading": "none", "power": 1, "activity": 0.25}]);
    let changes = json!({"/setup/interferers": rows, "/setup/noise": 0.5});
    assert_eq!(
        ask(saved("lesson", changes), "plot")["chart"]["figure"]["caption"],
        json!(["Outage is a signal less than q = 10 dB above interference plus noise. \
            Signal: Rayleigh; Nakagami m₀ = 2. Interferers: 6 × Rayleigh, mean power 2; \
            no fading, mean power 1, on 25 % of the time. Noise power: 0.5."])
    );
    let rows = Vec::from_iter((1..=24).map(|power| json!({"m": 2, "power": power})));
    let plot = ask(saved("lesson", json!({"/setup/interferers": rows})), "plot");
    let text = plot["chart"]["figure"]["caption"].to_string();
    assert_eq!(text.matches("Nakagami m = 2, mean power").count(), 24);
    assert!(text.ends_with("mean power 24.\"]"));
}

#[test]
fn curves_that_differ_only_in_what_is_on_the_axis_become_one() {
    let links =
        json!([{"m": 1, "shadowingDb": 4}, {"m": 1, "shadowingDb": 8}, {"m": 2, "shadowingDb": 8}]);
    let names = |key: &str, axis| {
        let table = ask(saved("lesson", json!({"/setup/desired": links, key: axis})), "numbers");
        table["headings"].as_array().unwrap()[1..].to_vec()
    };
    assert_eq!(
        names("/axes/sweep", json!("m")),
        ["Nakagami m₀, σ = 4 dB", "Nakagami m₀, σ = 8 dB"]
    );
    let sigma = json!({"sweep": "shadowing", "span": {"from": 0, "to": 0.3}});
    assert_eq!(names("/axes/other", sigma), ["m₀ = 1", "m₀ = 2"]);
}
