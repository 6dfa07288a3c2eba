//! The shapes that JavaScript passes in and gets back.

use nakagami_outage_table::spec::{OptionsSpec, SheetPart};
use nakagami_outage_table::view::{TableReading, TextTable};
use nakagami_outage_table::{Options, Reader, Sheet, parse};
use serde_json::{Value, from_value, json, to_value};

fn options(spec: Value) -> nakagami_outage::Result<Options> {
    from_value::<OptionsSpec>(spec).unwrap().build()
}

fn shown(mut reader: Reader) -> Value {
    to_value(TableReading::from(reader.finish().unwrap())).unwrap()
}

#[test]
fn options_are_passed_on() {
    let columns =
        json!([{"role": "power", "heading": "b", "position": -1}, {"role": "m", "position": 0}]);
    let options = options(json!({"columns": columns, "unit": "dB", "skipLines": [2]})).unwrap();
    let table = to_value(TextTable::from(parse(b"a,b\n1,0\n2,10", options).unwrap())).unwrap();
    assert_eq!(table["interferers"], json!([{"m": 2.0, "power": 10.0}]));
    assert_eq!(table["skipped"], json!([{"line": 2, "reason": "left out by choice"}]));
}

#[test]
fn a_bad_option_is_named() {
    for (spec, field) in [
        (json!({"columns": [{"role": "pwr", "position": 0}]}), "columns.pwr"),
        (json!({"columns": [{"role": "m", "position": 1.5}]}), "columns.m"),
        (json!({"unit": "%"}), "unit"),
        (json!({"skipLines": [0]}), "skipLines"),
        (json!({"keepLines": [1.5]}), "keepLines"),
        (json!({"skipEntries": [-1]}), "skipEntries"),
        (json!({"keepEntries": [0]}), "keepEntries"),
    ] {
        assert_eq!(options(spec).err().unwrap().field(), Some(field));
    }
}

#[test]
fn the_panel_gets_cells_roles_and_the_total() {
    let text = format!("Survey\nname,power,count\n,mW,\n\"a\tb\",2,3\n{},1,1", "é".repeat(50));
    let view = shown(Reader::new(text.as_bytes(), Options::default()).unwrap());
    assert_eq!(view["headings"], json!(["name", "power mW", "count"]));
    assert_eq!(view["roles"], json!(["", "power", "count"]));
    let long = format!("5\t\t{}…\t1\t1", "é".repeat(40));
    assert_eq!(view["rows"], json!(["1\ttext beside the table\tSurvey", "4\t\ta b\t2\t3", long]));
    assert_eq!(
        [&view["totalPower"], &view["unit"], &view["question"]],
        [&json!(7.0), &json!("mW"), &json!("")]
    );
}

#[test]
fn the_panel_gets_a_question_about_a_sheet() {
    let cell = |row, holds, text| json!({"row": row, "column": 2, "holds": holds, "text": text, "value": 2});
    let cells = [cell(1, "text", "power"), cell(2, "number", "2"), cell(4, "unsaved", "=…")];
    let mut sheet = Sheet::default();
    from_value::<SheetPart>(json!({"cells": cells, "merges": []}))
        .unwrap()
        .add_to(&mut sheet)
        .unwrap();
    let view = shown(Reader::of_sheet(sheet, Options::default()).unwrap());
    assert_eq!(
        [&view["remedy"], &view["rowsInDoubt"], &view["columnsInDoubt"], &view["interferers"]],
        [&json!("skip"), &json!([4.0]), &json!([1.0]), &json!([])]
    );
}
