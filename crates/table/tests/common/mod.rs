#![allow(dead_code, reason = "each test file uses some of these")]

use nakagami_outage::{Fading, Interferer};
use nakagami_outage_table::{Table, parse};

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

/// Checks the rows, and that there is one note for each fragment, in order.
#[track_caller]
pub fn assert_reads(input: impl AsRef<[u8]>, rows: &[(f64, f64)], fragments: &[&str]) {
    let shown = String::from_utf8_lossy(input.as_ref());
    let Table { interferers, notes } = read(&input);
    assert_eq!(interferers.len(), rows.len(), "{shown:?}");
    for (found, expected) in interferers.iter().zip(nakagami(rows)) {
        assert_eq!(found.fading(), expected.fading(), "{shown:?}");
        assert!((found.power() / expected.power() - 1.0).abs() < 1e-14, "{shown:?}: {found:?}");
    }
    let matches = notes.iter().zip(fragments).all(|(note, fragment)| note.contains(fragment));
    assert!(matches && notes.len() == fragments.len(), "{shown:?}: {notes:#?}");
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
