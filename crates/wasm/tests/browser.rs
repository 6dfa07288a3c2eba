//! The bindings in a real browser: `wasm-pack test --headless --chrome crates/wasm`.
#![cfg(target_arch = "wasm32")]

use nakagami_outage_wasm::{Failure, calculate, drawing, import::TableReader, tape::Tag};
use serde_json::{Value, json};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

wasm_bindgen_test_configure!(run_in_browser);

fn flatten(value: &Value, cells: &mut Vec<f64>, words: &mut Vec<String>) {
    let word = |text: &str, words: &mut Vec<String>| {
        words.push(text.into());
        words.len() as f64 - 1.0
    };
    let (tag, payload) = match value {
        Value::Null => (Tag::Nothing, 0.0),
        Value::Bool(flag) => (Tag::Boolean, f64::from(*flag)),
        Value::Number(number) => (Tag::Number, number.as_f64().unwrap()),
        Value::String(text) => (Tag::Text, word(text, words)),
        Value::Array(items) => (Tag::List, items.len() as f64),
        Value::Object(entries) => (Tag::Object, entries.len() as f64),
    };
    cells.extend([f64::from(tag as u8), payload]);
    value.as_array().into_iter().flatten().for_each(|item| flatten(item, cells, words));
    for (key, item) in value.as_object().into_iter().flatten() {
        cells.push(word(key, words));
        flatten(item, cells, words);
    }
}

/// The result or the thrown value, as JSON.
fn call(binding: impl Fn(&[f64], &str) -> Result<JsValue, Failure>, arguments: Value) -> Value {
    let (mut cells, mut words) = (Vec::new(), Vec::new());
    arguments.as_array().unwrap().iter().for_each(|value| flatten(value, &mut cells, &mut words));
    serde_wasm_bindgen::from_value(binding(&cells, &words.join("\0")).unwrap_or_else(Into::into))
        .unwrap()
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

#[wasm_bindgen_test]
fn the_papers_tables_are_reproduced() {
    let entries: Vec<Value> =
        serde_json::from_str(include_str!("../../../tests/reference/paper-tables.json")).unwrap();
    assert_eq!(entries.len(), 30);
    for entry in entries {
        let truth = number(&entry["probability"]);
        let series = call(calculate::series, json!([entry["scenario"], entry["sirDb"], 1e-5]));
        assert!((number(&series["h"]) / number(&entry["h"]) - 1.0).abs() < 1e-9);
        assert_eq!(number(&series["n"]), number(&entry["n"]));
        assert!((number(&series["probability"]) - truth).abs() <= 1e-5);
        let outage = call(calculate::outage, json!([entry["scenario"], entry["sirDb"], null]));
        assert!((number(&outage["probability"]) / truth - 1.0).abs() < 1e-12);
    }
}

#[wasm_bindgen_test]
fn errors_have_a_code_and_a_field() {
    let with = |row: Value| json!({"desired": {"m": 1}, "interferers": [row], "protectionDb": 9});
    let table = [
        (with(json!({"m": 0.1, "power": 1})), "interferers[0].m", "must be from 0.5 to 1e6"),
        (with(json!({"m": "2", "power": 1})), "interferers[0].m", "must be a number, not the text"),
        (
            with(json!({"m": 2, "power": 1, "cuont": 1})),
            "interferers[0].cuont",
            "is not a known key",
        ),
        (json!({"desired": {"m": 1}, "interferers": []}), "protectionDb", "is missing"),
        (json!(null), "scenario", "must be an object"),
    ];
    for (scenario, field, reason) in table {
        let thrown = call(calculate::outage, json!([scenario, 20, null]));
        assert_eq!((&thrown["code"], &thrown["field"]), (&json!("invalid-input"), &json!(field)));
        assert!(thrown["reason"].as_str().unwrap().starts_with(reason), "{thrown}");
    }
    let long = call(calculate::series, json!([with(json!({"m": 1, "power": 1})), 200, 1e-9]));
    assert_eq!(long["code"], "limit-exceeded");
}

#[wasm_bindgen_test]
fn table_numbers_are_read_whole_or_refused() {
    let power = |cell: &str| {
        let table = TableReader::of_text(format!("m;power\n1;{cell}\n").as_bytes())
            .and_then(|mut reader| reader.finish());
        let table: Value = serde_wasm_bindgen::from_value(table.ok()?).unwrap();
        table["interferers"][0]["power"].as_f64()
    };
    assert_eq!(["0.1", "2,5e-3", "5.", ".5"].map(power), [0.1, 0.0025, 5.0, 0.5].map(Some));
    assert_eq!(["1.5 3", "1.2.3", "1.5'3", ".", "1e"].map(power), [None; 5]);
}

#[wasm_bindgen_test]
fn a_curve_is_drawn_where_its_values_are() {
    let document = web_sys::window().unwrap().document().unwrap();
    let canvas: HtmlCanvasElement = document.create_element("canvas").unwrap().unchecked_into();
    let figure = json!({
        "x": {"label": "x", "min": 0, "max": 40},
        "y": {"label": "y", "min": 1e-4, "max": 1, "log": true},
        "traces": [{"name": "a", "style": 0, "xs": [0, 40], "ys": [1, 1e-2]}],
    });
    let look = json!({"width": 400, "height": 300, "pixelRatio": 2, "fontSize": 13, "dark": false, "legend": false});
    let frame = call(
        |cells, words| drawing::draw_figure(&canvas, cells, words, None),
        json!([figure, look, null]),
    );
    assert_eq!((canvas.width(), canvas.height()), (800, 600));

    let context: CanvasRenderingContext2d =
        canvas.get_context("2d").unwrap().unwrap().unchecked_into();
    let is_blue = |across: f64, down: f64| {
        let x = 2.0 * (number(&frame["left"]) + across * number(&frame["width"]));
        let y = 2.0 * (number(&frame["top"]) + down * number(&frame["height"]));
        let pixel = context.get_image_data(x, y, 1.0, 1.0).unwrap().data();
        pixel[0] < 60 && pixel[2] > 150
    };
    // The line falls two of the four decades.
    assert!(is_blue(0.3, 0.15) && is_blue(0.8, 0.4));
    assert!(!is_blue(0.3, 0.2) && !is_blue(0.8, 0.8));
}
