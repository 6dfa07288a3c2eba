//! Slicing and limits.

mod common;
use common::parse;
use nakagami_outage::ErrorCode;
use nakagami_outage_table::{Options, Reader};

fn table(rows: usize) -> Vec<u8> {
    format!("m,power (dBm)\n{}", "1.5,-70.25\n".repeat(rows)).into()
}

#[test]
fn slices_rise_to_exactly_one_and_give_the_same_table() {
    let bytes = table(100);
    for rows in [0, 1, 7, 1000] {
        let mut reader = Reader::new(&bytes, Options::default()).unwrap();
        let mut done = 0.0;
        while done != 1.0 {
            let next = reader.step(rows).unwrap();
            assert!(done <= next && next <= 1.0);
            done = next;
        }
        assert_eq!(reader.step(rows), Ok(1.0));
        assert_eq!(reader.finish().unwrap().into_table(), parse(&bytes));
    }
}

#[test]
fn an_error_is_final() {
    let mut reader = Reader::new(b"m,power\n1,1\n1,\"2\n1,1", Options::default()).unwrap();
    let error = reader.step(100).unwrap_err();
    assert!(error.reason().starts_with("row 3"));
    assert_eq!(reader.step(100), Err(error.clone()));
    assert_eq!(reader.finish().err(), Some(error));
}

#[test]
fn limits_are_kept() {
    assert_eq!(parse(&table(100_000)).unwrap().interferers.len(), 100_000);
    let vector = format!("p = [{}]", "1 ".repeat(100_001)).into();
    let one_row = format!("power{}", ",1".repeat(200_000)).into();
    let repeated = format!("p = [{}]\nm = {}", "1 ".repeat(50_000), "x".repeat(1 << 20)).into();
    for bytes in
        [repeated, one_row, table(100_001), table(300_000), vector, vec![b' '; (10 << 20) + 1]]
    {
        assert_eq!(parse(&bytes).unwrap_err().code(), ErrorCode::LimitExceeded);
    }
}
