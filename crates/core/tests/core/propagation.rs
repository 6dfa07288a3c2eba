//! Okumura–Hata, COST-231 and the noise of a link budget.

use crate::support::*;
use nakagami_outage::spec::LinkBudgetSpec;
use serde_json::{Value, json};

fn budget(model: &str, area: &str, megahertz: f64, changes: Value) -> LinkBudgetSpec {
    let mut spec = json!({
        "transmitDbm": 0, "distance": 5000, "frequency": megahertz * 1e6,
        "hata": {"model": model, "area": area, "baseHeight": 50, "mobileHeight": 3},
    });
    changes.as_object().unwrap().iter().for_each(|(key, value)| spec[key] = value.clone());
    serde_json::from_value(spec).unwrap()
}

fn city(changes: Value) -> LinkBudgetSpec {
    budget("okumura-hata", "medium-city", 900.0, changes)
}

#[test]
fn every_area_loses_what_its_formula_gives() {
    for (model, area, megahertz, loss_db) in [
        ("okumura-hata", "medium-city", 900.0, 143.118274398),
        ("okumura-hata", "large-city", 900.0, 144.268812055),
        ("okumura-hata", "large-city", 150.0, 124.040120812),
        ("okumura-hata", "suburban", 900.0, 133.175667150),
        ("okumura-hata", "open", 450.0, 109.811522127),
        ("cost-231", "medium-city", 1800.0, 152.415236082),
        ("cost-231", "metropolitan", 1800.0, 155.415236082),
    ] {
        let signal = budget(model, area, megahertz, json!({})).build().unwrap().signal;
        assert!((signal.received_dbm() + loss_db).abs() < 1e-8, "{model} {area}");
    }
}

#[test]
fn the_law_stands_in_for_the_power_law_and_goes_on_under_1_km() {
    let far = city(json!({})).build().unwrap().signal;
    let unread =
        json!({"referenceDistance": 1e4, "exponent": 2, "referenceLossDb": 3, "distance": 50});
    let near = city(unread).build().unwrap().signal;
    assert_close(
        near.received_dbm() - far.received_dbm(),
        2.0 * (44.9 - 6.55 * 50_f64.log10()),
        1e-12,
    );
    assert_close(far.range_for(near.received_dbm()).unwrap(), 50.0, 1e-12);
    assert_eq!(far.range_for(0.1), None);
}

#[test]
fn input_outside_the_law_is_taken_and_listed() {
    assert_eq!(city(json!({})).extrapolations().unwrap(), []);
    let spec = city(json!({
        "distance": 999,
        "hata": {"model": "cost-231", "area": "metropolitan", "baseHeight": 201, "mobileHeight": 0.9},
        "interferers": [{"transmitDbm": 0, "distance": 2e4, "link": {"m": 1}}, {"transmitDbm": 0, "distance": 3e4, "link": {"m": 1}}],
    }));
    assert!(spec.build().is_ok());
    let outside = spec.extrapolations().unwrap();
    let fields = Vec::from_iter(outside.iter().map(|input| input.field.as_str()));
    assert_eq!(
        fields,
        [
            "frequency",
            "hata.baseHeight",
            "hata.mobileHeight",
            "distance",
            "interferers[1].distance"
        ]
    );
    assert_eq!(outside[0].message, "COST-231 is meant for frequencies of 1500 to 2000 MHz.");
}

#[test]
fn noise_is_a_density_times_the_bandwidth_and_the_figure() {
    for (keys, milliwatts) in [
        (json!({"bandwidth": 1e6, "noiseDensityDbm": -174, "noiseFigureDb": 4}), 1e-11),
        (json!({"bandwidth": 1e6, "noiseTemperature": 300}), 4.141_947e-12),
        (json!({"bandwidth": 1e6, "noiseTemperature": 300, "noiseFigureDb": 10}), 4.141_947e-11),
    ] {
        assert_close(city(keys).build().unwrap().noise.unwrap(), milliwatts, 1e-12);
    }
}

#[test]
fn bad_input_names_its_field() {
    let law = |model, area, base: f64, mobile: f64| json!({"hata": {"model": model, "area": area, "baseHeight": base, "mobileHeight": mobile}});
    for (changes, field) in [
        (law("cost-231", "open", 30.0, 1.5), "hata.area"),
        (law("okumura-hata", "metropolitan", 30.0, 1.5), "hata.area"),
        (law("okumura-hata", "open", 0.0, 1.5), "hata.baseHeight"),
        (law("okumura-hata", "open", 30.0, 150.0), "hata.mobileHeight"),
        (json!({"frequency": null}), "frequency"),
        (json!({"frequency": 900}), "frequency"),
        (json!({"distance": 0.01}), "distance"),
        (json!({"hata": null}), "referenceDistance"),
        (json!({"hata": null, "referenceDistance": 1}), "exponent"),
        (json!({"noiseTemperature": 300}), "bandwidth"),
        (json!({"noiseDensityDbm": -174}), "bandwidth"),
        (json!({"bandwidth": 1, "noiseTemperature": 0}), "noiseTemperature"),
        (json!({"bandwidth": 1e9, "noiseDensityDbm": 290}), "noiseDensityDbm"),
        (
            json!({"bandwidth": 1, "noiseTemperature": 9, "noiseDensityDbm": -174}),
            "noiseTemperature",
        ),
    ] {
        assert_eq!(city(changes).build().unwrap_err().field(), Some(field));
    }
}
