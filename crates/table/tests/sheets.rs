//! Sheets, which come as typed cells.

mod common;
use common::*;
use nakagami_outage::{ErrorCode, Result};
use nakagami_outage_grid::Content;
use nakagami_outage_table::{Choice, Options, Reader, Role, Sheet, Table, Unit};

const LEVELS: [(f64, f64); 2] = [(1.0, 1e-7), (1.0, 1e-8)];

/// `|` parts the cells. One is a number if it spells one, a date behind `@`, an unsaved formula
/// behind `=`, and text behind `'`. Each merge is its top, left, bottom and right.
fn sheet(drawing: &str, merges: &[[usize; 4]]) -> Sheet {
    let mut sheet = Sheet::default();
    for (cells, line) in drawing.lines().zip(1..) {
        for (cell, column) in cells.split('|').zip(1..) {
            let content = match cell.split(' ').next().unwrap().parse() {
                Ok(value) => Content::Number(value),
                _ if cell.starts_with('@') => Content::Date,
                _ if cell.starts_with('=') => Content::Unsaved,
                _ => Content::Text,
            };
            sheet.push(line, column, content, cell.trim_start_matches(['@', '\''])).unwrap();
        }
    }
    merges.iter().for_each(|&[top, left, bottom, right]| sheet.merge(top..=bottom, left..=right));
    sheet
}

fn with(drawing: &str, merges: &[[usize; 4]], options: Options) -> Result<Table> {
    Reader::of_sheet(sheet(drawing, merges), options)?.finish()?.into_table()
}

#[track_caller]
fn assert_gives(drawing: &str, merges: &[[usize; 4]], rows: &[(f64, f64)]) {
    let table = with(drawing, merges, Options::default());
    assert_rows(&table.unwrap_or_else(|error| panic!("{drawing:?}: {error}")), rows, drawing);
}

fn power_at(position: usize) -> Options {
    Options { columns: Some(vec![(Role::Power, Choice::Position(position))]), ..Options::default() }
}

#[test]
fn no_sign_in_a_cell_is_a_delimiter_or_a_comment() {
    for name in [
        "Site 1 # north",
        "# 1",
        "% east",
        "//lab",
        "a, b; c",
        "\"open",
        "p = [1 2]",
        "a & b \\\\",
        "sep=;",
        "...",
    ] {
        assert_gives(
            &format!("name|Nakagami m|Mean power\n{name}|1.5|0.5\n{name}|2|0.25"),
            &[],
            &USUAL,
        );
    }
    let in_dbm = Options { unit: Some(Unit::Dbm), ..power_at(2) };
    assert_rows(&with("|RSSI A|RSSI B\n|-1|-70\n|-2|-80", &[], in_dbm).unwrap(), &LEVELS, "");
    let names = with("Cell 1\nCell 2\nCell 3", &[], Options::default()).unwrap_err();
    assert!(names.reason().starts_with("no rows of numbers"));
}

#[test]
fn a_number_keeps_its_value_whatever_the_texts_beside_it_spell() {
    let table = with("m|power\n'1,5|1.234", &[], Options::default()).unwrap();
    assert_eq!((table.interferers, table.notes), (nakagami(&[(1.5, 1.234)]), vec![]));
    assert_gives("m|1.5|'2,5\npower|1.234|0.1", &[], &[(1.5, 1.234), (2.5, 0.1)]);
}

#[test]
fn titles_dates_rules_and_notes_are_passed_over() {
    for drawing in [
        "Roof survey|||=TODAY()\n\n|When|RSSI\n|@2025-05-01|-70||near the door\n|@2025-05-01|-80",
        "RSSI\n-----\n-70\n-80\n\nMeasured by the night shift",
        "AP|RSSI|Quality\na|-70|=B2+100\nb|-80|#REF!\nAverage|=AVERAGE(B2:B3)\n\nSigned|@2025-05-01",
        "@2025-05-01|-70 dBm\n@2025-05-02|-80 dBm",
    ] {
        assert_gives(drawing, &[], &LEVELS);
    }
    let in_db = Options { unit: Some(Unit::Db), ..Options::default() };
    assert_rows(&with("|0\n|-10", &[], in_db).unwrap(), &[(1.0, 1.0), (1.0, 0.1)], "");
}

#[test]
fn a_cell_with_no_value_is_a_question_wherever_it_stands() {
    for (cell, cause) in [
        ("=A1/2", "no saved value"),
        ("#SPILL!", "error value"),
        ("#NV", "error value"),
        ("2 kW", "number format"),
    ] {
        for (drawing, column, line) in [
            ("power\n1\n?", 0, 3),
            ("power\n1\n\n?", 0, 4),
            ("name|power\na|1\n\nb|?", 1, 4),
            ("name|power\na|?\nb|?\nc|?\nd|?\ne|1", 1, 2),
            ("name|power|unit\n-|?|mW\nb|1|mW", 1, 2),
        ] {
            let drawing = drawing.replace('?', cell);
            for options in [Options::default(), power_at(column)] {
                let found = with(&drawing, &[], options);
                let reason = found.as_ref().map_or_else(|error| error.reason(), |_| "");
                assert!(
                    reason.contains(cause) && reason.contains(&format!("skipLines: [{line}")),
                    "{drawing:?}: {found:?}"
                );
            }
        }
    }
    for drawing in [
        "=A2\n1\n2",
        "=C1|0.5\n=C2|0.25",
        "power|shadowing\n1|=C2\n2|=C3",
        "Signal (dBm)|Pegel (dBm)\n-50|=C2\n-51|=C3",
        "m|1|2\npower|1|=B2",
        "power\n1\n@2025-05-01",
    ] {
        assert!(with(drawing, &[], Options::default()).is_err(), "{drawing:?}");
    }
}

#[test]
fn a_merged_cell_counts_in_each_row_and_column_that_shows_it() {
    let alike = [(2.5, 0.5), (2.5, 0.25)];
    assert_gives("m|power\n2.5|0.5\n|0.25", &[[2, 1, 3, 1]], &alike);
    assert_gives("m|2.5\npower|0.5|0.25", &[[1, 2, 1, 3]], &alike);
    assert_gives("power|unit\n-70|dBm\n-80", &[[2, 2, 3, 2]], &LEVELS);
    // A title, headings over two rows, and cells that are only larger.
    assert_gives("Roof survey\n1.5|0.5\n2|0.25", &[[1, 1, 1, 2]], &USUAL);
    assert_gives(
        "m|Received\n|mean power|peak\n1.5|0.5|9\n2|0.25|9",
        &[[1, 1, 2, 1], [1, 2, 1, 3]],
        &USUAL,
    );
    assert_gives("RSSI|Height\n|[m]\n-70|3\n-80|5", &[[1, 1, 2, 1]], &LEVELS);
    assert_gives("1.5||0.5\n\n2||0.25", &[[1, 1, 2, 2], [1, 3, 2, 4], [3, 1, 3, 2]], &USUAL);

    assert!(with("RSSI|Height\n|m\n-70|3\n-80|5", &[[1, 1, 2, 1]], Options::default()).is_err());
    let two_levels = with("RSSI\n-70|-50\n-80|-50", &[[1, 1, 1, 2]], Options::default());
    assert!(two_levels.unwrap_err().reason().contains("could both be power"));
    let (drawing, merges) = ("power|note\n2|a\n|b", [[2, 1, 3, 1]]);
    assert!(with(drawing, &merges, power_at(0)).unwrap_err().reason().contains("merged cell"));
    let kept = with(drawing, &merges, Options { keep_lines: vec![3], ..Options::default() });
    assert_rows(&kept.unwrap(), &[(1.0, 2.0); 2], drawing);
}

#[test]
fn a_sheet_is_held_to_the_limits_of_a_file() {
    let mut wide = sheet(&"1\n".repeat(1000), &[]);
    wide.push(1001, 16_384, Content::Text, "far").unwrap();
    let mut long = Sheet::default();
    long.push(900_000_000, 1, Content::Text, "far").unwrap();
    let repeated =
        sheet(&format!("{}|1\n{}", "x".repeat(30_000), "|1\n".repeat(999)), &[[1, 1, 1000, 1]]);
    for sheet in [wide, long, repeated] {
        let error = Reader::of_sheet(sheet, Options::default()).err().unwrap();
        assert_eq!(error.code(), ErrorCode::LimitExceeded);
    }
    assert!(sheet("a|b", &[]).push(1, 2, Content::Text, "again").is_err());
}
