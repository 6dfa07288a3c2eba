use crate::support::{assert_close, saved};
use nakagami_outage::ErrorCode;
use nakagami_outage_study::document::{Across, Span, VERSION, check_version};
use nakagami_outage_study::edits::{layout_rows, moved_window, view_of_curves};
use nakagami_outage_study::labels::Labels;
use nakagami_outage_study::measures::{MEASURES, measures};
use serde_json::json;

#[test]
fn a_bad_value_is_refused_under_its_own_path() {
    let table = [
        ("/lesson/curve", json!(9), "lesson.curve: must be a whole number from 0 to 7, not 9"),
        ("/lesson/curve", json!(0.5), "lesson.curve: must be a whole number from 0 to 7, not 0.5"),
        ("/setup/desired", json!([]), "setup.desired: must have 1 to 8 entries, not 0"),
        ("/setup/sirDb", json!(400), "setup.sirDb: must be from -300 to 300, not 400"),
        (
            "/pins/0/setup/layout/y",
            json!(1e3),
            "pins[0].setup.layout.y: must be from -100 to 100, not 1000",
        ),
        ("/axes/ceiling", json!(2), "axes.ceiling: must be from 1e-300 to 1, not 2"),
        ("/pins/0/name", json!("n".repeat(61)), "pins[0].name: must be at most 60 characters long"),
        (
            "/axes/count/to",
            json!(2.5),
            "axes.count.to: must be a whole number from 1 to 1000, not 2.5",
        ),
        (
            "/axes/m/to",
            json!(1),
            "axes.m: the axis must end above where it starts, by 0.001 or more",
        ),
    ];
    saved("models", json!({})).check().unwrap();
    for (pointer, value, expected) in table {
        assert_eq!(
            saved("models", json!({pointer: value})).check().unwrap_err().to_string(),
            expected
        );
    }
}

#[test]
fn only_known_versions_are_read() {
    let code = |version| check_version(version, "file").err().map(|error| error.code());
    assert_eq!([code(Some(1.0)), code(Some(VERSION.into()))], [None, None]);
    assert_eq!(code(Some(f64::from(VERSION) + 1.0)), Some(ErrorCode::Unsupported));
    assert_eq!([None, Some(0.0), Some(f64::NAN)].map(code), [Some(ErrorCode::InvalidInput); 3]);
}

#[test]
fn what_format_3_lacks_is_saved_as_format_4() {
    let budget = |key: &str, value| {
        let budget = json!({"transmitDbm": 20, "referenceDistance": 1, "frequency": 9e8, "exponent": 3,
            "distance": 2000, "bandwidth": 1e6, key: value});
        json!({"/setup/budget": budget, "/setup/reference": "unit"})
    };
    let hata =
        json!({"model": "okumura-hata", "area": "open", "baseHeight": 30, "mobileHeight": 2});
    let antennas = json!({"combining": "maximal-ratio", "antennas": 1, "transmitAntennas": 1});
    let table = [
        (json!({"/axes/average": {"modulation": "64-qam", "floor": 1e-6}}), 3),
        (budget("noiseFigureDb", json!(6)), 3),
        (json!({"/axes/average": {"modulation": "8-psk", "floor": 1e-6}}), 4),
        (json!({"/axes/average": {"quantity": "throughput", "floor": 0}}), 4),
        (json!({"/axes/coverage": {"from": 0, "to": 1}}), 4),
        (json!({"/axes/other": {"sweep": "eb-n0", "span": {"from": 0, "to": 9}}}), 4),
        (json!({"/setup/need": {"value": 1e-3, "modulation": "bfsk"}}), 4),
        (json!({"/setup/desired": [{"m": 1, "diversity": antennas}]}), 4),
        (budget("hata", hata), 4),
        (budget("noiseTemperature", json!(300)), 4),
        (budget("noiseDensityDbm", json!(-174)), 4),
    ];
    for (changes, version) in table {
        let state = saved("lesson", changes.clone());
        state.check().unwrap();
        assert_eq!(state.least_version(), version, "{changes}");
    }
}

#[test]
fn a_quantity_needs_its_own_parameter_and_no_other() {
    let table = [
        (json!({"quantity": "quantile", "floor": 0}), "probability: is missing"),
        (
            json!({"quantity": "quantile", "probability": 2, "floor": 0}),
            "probability: must be from",
        ),
        (
            json!({"quantity": "throughput", "modulation": "bpsk", "floor": 0}),
            "modulation: has no meaning",
        ),
        (json!({"modulation": "bpsk", "exponent": 3, "floor": 0.01}), "exponent: has no meaning"),
        (json!({"quantity": "density", "floor": 0, "target": 0.1}), "target: has no meaning"),
        (json!({"quantity": "outage", "floor": 0.01}), "quantity: cannot be the outage"),
    ];
    for (average, start) in table {
        let refusal =
            saved("lesson", json!({"/axes/average": average})).check().unwrap_err().to_string();
        assert!(refusal.starts_with(&format!("axes.average.{start}")), "{refusal}");
    }
}

#[test]
fn each_name_finds_its_own_entry() {
    assert_eq!(measures().len(), MEASURES.len());
    for entry in &MEASURES {
        assert_eq!(entry.name.entry().name, entry.name);
    }
}

#[test]
fn labels_say_what_the_sir_is_measured_against() {
    let labels = |name| Labels::of(&saved(name, json!({}))).unwrap();
    assert_eq!(labels("noise").level.label, "SNR: signal over the noise (dB)");
    assert_eq!(labels("cells").level.label, "SIR: signal over the average interferer (dB)");
    let models = labels("models");
    assert_eq!(models.level.label, "Mean signal power (dBm)");
    assert_eq!(models.curves[2], "Rice K = 10 dB");
    assert_eq!(models.pins_with_other_reference, ["Seven cells – été <&>"]);
}

#[test]
fn a_layout_becomes_the_rows_that_the_mobile_hears() {
    let layout = json!({"clusterSize": 7, "exponent": 4, "tiers": 1, "sectors": 1, "x": 0, "y": 1, "interfering": {"m": 1}});
    let rows = layout_rows(&saved("lesson", json!({"/setup/layout": layout})).setup).unwrap();
    let rows_json = serde_json::to_value(&rows.interferers).unwrap();
    let mut powers = Vec::from_iter(
        rows_json.as_array().unwrap().iter().map(|row| row["power"].as_f64().unwrap()),
    );
    powers.sort_by(f64::total_cmp);
    // The squared distances from a corner to the first tier.
    let squares = [31.0, 28.0, 25.0, 19.0, 16.0, 13.0];
    assert_eq!(powers.len(), squares.len());
    for (power, square) in powers.into_iter().zip(squares) {
        assert_close(power, 1.0 / (square * square), 1e-5);
    }
    assert_close(rows.sir_db, 17.8226, 3e-6);
}

#[test]
fn the_view_follows_curves_that_leave_it() {
    let view = |knee| {
        let view = view_of_curves(knee, Span { from: 10.0, to: 60.0 }, 35.0);
        [view.span.from, view.span.to, view.sir_db]
    };
    assert_eq!([5.0, 60.0].map(view), [[10.0, 60.0, 35.0]; 2]);
    assert_eq!(view(-71.0), [-80.0, -30.0, -55.0]);
    assert_eq!(view(500.0), [250.0, 300.0, 275.0]);
}

#[test]
fn a_window_pans_and_zooms_within_its_limits() {
    let axes = saved("lesson", json!({})).axes;
    let moved = |[left, right, bottom, top]: [f64; 4]| {
        let [across, up] = [Span { from: left, to: right }, Span { from: bottom, to: top }];
        let window = moved_window(&axes, Across::Sir, across, up);
        ([window.span.from, window.span.to], window.floor, window.ceiling)
    };
    assert_eq!(moved([0.25, 1.25, 0.0, 1.0]), ([10.0, 50.0], 1e-6, None));
    assert_eq!(moved([0.25, 0.75, 1.0 / 6.0, 0.5]), ([10.0, 30.0], 1e-5, Some(1e-3)));
    assert_eq!(moved([100.0, 101.0, 0.5, 1.5]), ([260.0, 300.0], 1e-6, None));
    assert_eq!(moved([-1e9, 1e9, -1e9, 1e9]), ([-300.0, 300.0], 1e-300, None));
}
