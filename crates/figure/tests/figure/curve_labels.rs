use crate::support::*;
use nakagami_outage_figure::{Look, Trace, TraceKind};

const EXPORT: Look = Look { legend: true, ..LAPTOP };

/// A straight line from the top of the frame at `from` to its bottom at `to`.
fn falling(name: &str, from: f64, to: f64) -> Trace {
    trace(name, &[from, to], &[1.0, 1e-4])
}

/// By trying a thousand points of the straight `line`.
fn distance([left, top, right, bottom]: Bounds, line: &Line) -> f64 {
    let ((x0, y0), (x1, y1)) = (line[0], line[1]);
    let at = |share: f64| {
        let (x, y) = (x0 + share * (x1 - x0), y0 + share * (y1 - y0));
        (x - x.clamp(left, right)).hypot(y - y.clamp(top, bottom))
    };
    (0..=1000).map(|i| at(f64::from(i) / 1000.0)).fold(f64::MAX, f64::min)
}

#[test]
fn each_curve_is_named_once_and_a_label_is_nearest_to_its_own() {
    let mut state = 1_u64;
    let mut random = || {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (state >> 11) as f64 / (1_u64 << 53) as f64
    };
    let (mut beside, mut listed) = (0, 0);
    for round in 0..100 {
        let names = Vec::from_iter((0..1 + round % 12).map(|i| format!("curve {i}")));
        let traces = names.iter().map(|name| falling(name, 40.0 * random(), 40.0 * random()));
        let drawing = Drawing::new(&semilog(traces.collect()), &EXPORT);
        let (lines, texts) = (drawing.lines("trace"), drawing.texts());
        for (index, name) in names.iter().enumerate() {
            let named = Vec::from_iter(texts.iter().filter(|text| text.content == *name));
            let [label] = named[..] else { panic!("{name} is named {} times", named.len()) };
            if label.class == "legend" {
                listed += 1;
                continue;
            }
            beside += 1;
            let own = distance(label.bounds, &lines[index]);
            assert!(own > 1.0 && own < 13.0, "{label:?} is {own} from its curve");
            assert_eq!(lines.iter().filter(|line| distance(label.bounds, line) <= own).count(), 1);
            assert_eq!(texts.iter().filter(|text| overlap(text.bounds, label.bounds)).count(), 1);
            assert!(encloses(drawing.bounds("frame"), label.bounds));
        }
    }
    assert!(beside > 400 && listed > 10, "{beside} beside their curves, and {listed} listed");
}

#[test]
fn the_legend_has_what_cannot_be_told_by_a_label() {
    let points = Trace {
        kind: TraceKind::Intervals,
        lows: vec![0.05],
        highs: vec![0.2],
        ..trace("simulated", &[35.0], &[0.1])
    };
    let traces = vec![
        falling("alone", 0.0, 10.0),
        falling("twin", 15.0, 25.0),
        falling("other twin", 15.0, 25.0),
        falling("", 30.0, 31.0),
        points,
    ];
    let mut figure = semilog(traces);
    let drawing = Drawing::new(&figure, &EXPORT);
    assert_eq!(drawing.labels("curve-label"), ["alone"]);
    assert_eq!(drawing.labels("legend"), ["twin", "other twin", "simulated"]);
    let on_screen = Drawing::new(&figure, &LAPTOP);
    assert!(on_screen.labels("curve-label").is_empty() && on_screen.labels("legend").is_empty());

    figure.traces.push(falling("out of view", 50.0, 60.0));
    let all = ["alone", "twin", "other twin", "simulated", "out of view"];
    assert_eq!(Drawing::new(&figure, &EXPORT).labels("legend"), all);
}

#[test]
fn close_curves_are_named_in_the_margin_where_they_end() {
    let ends = [("first", 0.02), ("second", 0.01), ("the third", 0.005)];
    let traces = ends.map(|(name, end)| trace(name, &[0.0, 40.0], &[20.0 * end, end]));
    let drawing = Drawing::new(&semilog(traces.into()), &Look { height: 360.0, ..EXPORT });
    let labels =
        Vec::from_iter(drawing.texts().into_iter().filter(|text| text.class == "end-label"));
    assert_eq!(drawing.labels("end-label"), ends.map(|(name, _)| name));
    for (Text { bounds, .. }, line) in labels.iter().zip(drawing.lines("trace")) {
        let (x, y) = line[1];
        assert!(bounds[0] > x && bounds[1] < y && y < bounds[3]);
        assert!(encloses(drawing.bounds("background"), *bounds));
    }
}

#[test]
fn a_name_too_wide_for_its_room_takes_two_lines() {
    let name = "With the new antenna: m = 2.5, σ = 8 dB";
    let figure = semilog(vec![falling(name, 0.0, 0.1), falling("", 11.5, 11.5)]);
    let drawing = Drawing::new(&figure, &EXPORT);
    assert_eq!(drawing.labels("curve-label"), ["With the new antenna:", "m = 2.5, σ = 8 dB"]);
}
