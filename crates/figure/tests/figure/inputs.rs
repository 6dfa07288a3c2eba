use crate::support::*;
use nakagami_outage_figure::*;

#[test]
fn bad_ranges_are_errors_in_every_format() {
    let (nan, inf) = (f64::NAN, f64::INFINITY);
    let ranges =
        [(1.0, 1.0), (2.0, 1.0), (nan, 1.0), (0.0, inf), (-1e308, 1e308), (1.0, 1.0 + 1e-15)];
    for y in ranges.map(|(min, max)| linear(min, max)).into_iter().chain([log(0.0, 1.0)]) {
        let figure = Figure { y, ..semilog(vec![]) };
        for result in [
            to_svg(&figure, &LAPTOP),
            to_csv(&figure),
            to_pgfplots(&figure, &Look { legend: true, ..LAPTOP }),
        ] {
            assert_eq!(result, Err(Error::Range(AxisName::Y)));
        }
    }
}

#[test]
fn bad_sizes_and_lengths_are_errors() {
    for bad in [0.0, -1.0, f64::NAN, f64::INFINITY, 1e9] {
        let looks = [
            Look { width: bad, ..LAPTOP },
            Look { height: bad, ..LAPTOP },
            Look { pixel_ratio: bad, ..LAPTOP },
            Look { font_size: bad, ..LAPTOP },
        ];
        assert!(looks.iter().all(|look| to_svg(&semilog(vec![]), look) == Err(Error::Size)));
    }
    let good = trace("", &[1.0], &[1.0]);
    for bad in [trace("", &[1.0], &[]), Trace { kind: TraceKind::Intervals, ..good.clone() }] {
        assert_eq!(to_csv(&semilog(vec![good.clone(), bad])), Err(Error::Lengths(1)));
    }
}

#[test]
fn extreme_values_give_an_error_or_a_well_formed_drawing() {
    let (max, nan, inf) = (f64::MAX, f64::NAN, f64::INFINITY);
    let values = [
        -max,
        -1.0,
        0.0,
        5e-324,
        1e-300,
        1.0,
        1.0 + 1e-11,
        1e300,
        1.00000000001e300,
        max,
        inf,
        nan,
    ];
    let kinds = [TraceKind::Line, TraceKind::Dots, TraceKind::Intervals];
    let (lows, highs) = (values.to_vec(), values.iter().rev().copied().collect());
    let wild = Trace { lows, highs, style: usize::MAX, ..trace("a", &values, &values) };
    let traces = kinds.map(|kind| Trace { kind, ..wild.clone() }).to_vec();
    let (mut drawn, mut points) = (0, 0);
    for (min, max) in values.iter().flat_map(|&min| values.map(|max| (min, max))) {
        for x in [linear(min, max), log(min, max), Axis { whole: true, ..linear(min, max) }] {
            let figure = Figure { y: x.clone(), x, ..semilog(traces.clone()) };
            let tex = match to_pgfplots(&figure, &Look { legend: true, ..LAPTOP }) {
                Err(Error::Range(AxisName::X)) => continue,
                result => result.unwrap(),
            };
            drawn += 1;
            assert!(!tex.contains("NaN") && !tex.contains("inf"), "{tex}");
            for (width, font_size) in
                [(5e-324, 13.0), (1.0, 13.0), (120.0, 1e5), (1e5, 1e-300), (800.0, 13.0)]
            {
                let look = Look { width, font_size, legend: true, ..LAPTOP };
                let drawing = Drawing::new(&figure, &look);
                let [left, top, right, bottom] = drawing.bounds("frame");
                for (x, y) in drawing.lines("trace").concat() {
                    let frame = [left - 0.02, top - 0.02, right + 0.02, bottom + 0.02];
                    assert!(encloses(frame, [x, y, x, y]), "{x} {y} in {:?}", figure.x);
                    points += 1;
                }
            }
        }
    }
    assert!(drawn > 100 && points > 1000, "{drawn} figures with {points} points");
}

#[test]
fn hostile_names_stay_text_in_svg() {
    let markup = r#"</text><script>a("&amp;")</script>]]>"#;
    let mut figure = semilog(vec![trace(&format!("{markup}\0\u{b}\u{ffff}\nb"), &[], &[])]);
    figure.x.label = markup.into();
    figure.y.label = "長".repeat(100_000);
    figure.rules.push(Rule { axis: AxisName::Y, at: 0.1, label: format!("\u{1b}{markup}") });
    let drawing = Drawing::new(&figure, &Look { legend: true, ..LAPTOP });
    assert_eq!(drawing.labels("legend"), [format!("{markup} b")]);
    assert_eq!(drawing.labels("x-title"), [markup]);
    assert_eq!(drawing.labels("rule-label"), [markup]);
    assert!(drawing.labels("y-title")[1].ends_with('…'));
}

#[test]
fn optional_keys_may_be_absent_or_empty_but_not_misspelt() {
    let read = |extra: &str| {
        let json = format!(r#"{{"name": "a", "xs": [1], "ys": [2], "style": 0 {extra}}}"#);
        serde_json::from_str::<Trace>(&json).ok()
    };
    assert_eq!(read(""), Some(trace("a", &[1.0], &[2.0])));
    assert_eq!(read(r#", "lows": null"#), read(""));
    assert_eq!(read(r#", "kind": "faint""#).unwrap().kind, TraceKind::Faint);
    assert_eq!(read(r#", "knid": "faint""#), None);
}
