#![allow(dead_code, reason = "each test file uses some of these")]

use nakagami_outage::{Fading, Interferer};
use nakagami_outage_table::{Options, Table};

pub fn parse(bytes: &[u8]) -> nakagami_outage::Result<Table> {
    nakagami_outage_table::parse(bytes, Options::default())
}

/// The `(m, power)` rows that most inputs spell out.
pub const USUAL: [(f64, f64); 2] = [(1.5, 0.5), (2.0, 0.25)];

pub fn nakagami(rows: &[(f64, f64)]) -> Vec<Interferer> {
    rows.iter().map(|&(m, p)| Interferer::new(Fading::nakagami(m).unwrap(), p).unwrap()).collect()
}

#[track_caller]
pub fn read(input: impl AsRef<[u8]>) -> Table {
    let shown = String::from_utf8_lossy(input.as_ref());
    parse(input.as_ref()).unwrap_or_else(|error| panic!("{shown:?}: {error}"))
}

#[track_caller]
pub fn assert_rows(table: &Table, rows: &[(f64, f64)], shown: &str) {
    assert_eq!(table.interferers.len(), rows.len(), "{shown:?}: {table:?}");
    for (found, expected) in table.interferers.iter().zip(nakagami(rows)) {
        assert_eq!((found.fading(), found.count()), (expected.fading(), 1), "{shown:?}");
        assert!((found.power() / expected.power() - 1.0).abs() < 1e-14, "{shown:?}: {found:?}");
    }
}

/// Checks the rows, and that there is one note for each fragment.
#[track_caller]
pub fn assert_reads(input: impl AsRef<[u8]>, rows: &[(f64, f64)], fragments: &[&str]) {
    let (shown, table) = (String::from_utf8_lossy(input.as_ref()), read(&input));
    assert_rows(&table, rows, &shown);
    let notes = table.notes;
    let matches = fragments.iter().all(|fragment| notes.iter().any(|note| note.contains(fragment)));
    assert!(matches && notes.len() == fragments.len(), "{shown:?}: {notes:#?}");
}

#[track_caller]
pub fn assert_all_read(rows: &[(f64, f64)], texts: &[&str]) {
    texts.iter().for_each(|text| assert_rows(&read(text), rows, text));
}

#[track_caller]
pub fn assert_asks(option: &str, texts: &[&str]) {
    assert_refuses(&Vec::from_iter(texts.iter().map(|&text| (text, option))));
}

#[track_caller]
pub fn refusal(input: impl AsRef<[u8]>) -> String {
    match parse(input.as_ref()) {
        Ok(table) => panic!("{:?} gave {table:#?}", String::from_utf8_lossy(input.as_ref())),
        Err(error) => error.to_string(),
    }
}

#[track_caller]
pub fn assert_refuses(cases: &[(&str, &str)]) {
    for (input, fragment) in cases {
        let message = refusal(input);
        assert!(message.contains(fragment), "{input:?}: {message}");
    }
}
