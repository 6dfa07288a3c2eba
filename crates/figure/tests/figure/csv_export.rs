use crate::support::*;
use nakagami_outage_figure::{Figure, Heat, Trace, TraceKind};

fn table(traces: Vec<Trace>) -> Vec<Vec<String>> {
    csv_rows(&semilog(traces))
}

fn simulated(x: f64) -> Trace {
    Trace {
        kind: TraceKind::Intervals,
        lows: vec![0.1],
        highs: vec![0.3],
        ..trace("b", &[x], &[0.2])
    }
}

#[test]
fn shared_xs_give_a_column_a_trace() {
    let rows = table(vec![trace("a", &[1.0], &[f64::NAN]), simulated(1.0)]);
    assert_eq!(
        rows,
        [["SIR (dB)", "a", "b", "b (low)", "b (high)"], ["1", "", "0.2", "0.1", "0.3"]]
    );
}

#[test]
fn different_xs_give_a_row_a_point() {
    let expected = [
        ["curve", "SIR (dB)", "Outage", "low", "high"],
        ["a", "-1", "1e-300", "", ""],
        ["b", "2", "0.2", "0.1", "0.3"],
    ];
    assert_eq!(table(vec![trace("a", &[-1.0], &[1e-300]), simulated(2.0)]), expected);
}

#[test]
fn a_caption_heads_an_empty_column_in_every_layout() {
    let line = trace("a", &[1.0, 2.0], &[0.5, f64::NAN]);
    let samples = Trace { highs: vec![0.25, 0.75], ..trace("Outage", &[1.0, 2.0], &[0.5, 0.1]) };
    for figure in [
        semilog(vec![line.clone(), line.clone()]),
        semilog(vec![line.clone(), trace("b", &[3.0], &[0.1])]),
        semilog(vec![line, simulated(3.0)]),
        Figure { heat: Some(Heat { bands: vec![], samples }), ..semilog(vec![]) },
    ] {
        let mut expected = csv_rows(&figure);
        assert!(expected.len() >= 3);
        expected[0].push("'=One, \"two\". Three.".into());
        expected[1..].iter_mut().for_each(|row| row.push(String::new()));
        let caption = vec!["=One, \"two\".".into(), "Three.".into()];
        assert_eq!(csv_rows(&Figure { caption, ..figure }), expected);
    }
}

#[test]
fn numbers_read_back_exactly() {
    let values = [0.1 + 0.2, 1.0 / 3e7, 5e-324, f64::MAX, -123456.789, 1e16, 0.0];
    let rows = table(vec![trace("a", &values, &values)]);
    assert_eq!(rows[1..].iter().map(|row| row[1].parse().unwrap()).collect::<Vec<f64>>(), values);
}

#[test]
fn names_are_quoted_and_never_formulas() {
    for (name, cell) in [
        ("m₀ = 1, \"a\"", "m₀ = 1, \"a\""),
        ("=1+1", "'=1+1"),
        ("+1", "'+1"),
        ("-1", "'-1"),
        ("@SUM(A1)", "'@SUM(A1)"),
        ("\t\r=1", "'  =1"),
        ("＝1", "'＝1"),
    ] {
        assert_eq!(table(vec![trace(name, &[], &[])])[0][1], cell);
        assert_eq!(table(vec![trace(name, &[1.0], &[1.0]), simulated(2.0)])[1][0], cell);
    }
}
