use crate::support::*;
use nakagami_outage_figure::{Trace, TraceKind};

fn draw(trace: Trace) -> Drawing {
    Drawing::new(&semilog(vec![trace]), &LAPTOP)
}

fn curve(xs: &[f64], ys: &[f64]) -> Vec<Line> {
    draw(trace("", xs, ys)).fractions("trace")
}

#[test]
fn points_land_where_the_axes_say() {
    // log10(0.02) = −1.69897, which is 0.42474 of four decades.
    let lines = curve(&[0.0, 10.0, 30.0], &[1.0, 0.02, 1e-3]);
    assert_lines(&lines, &[&[(0.0, 0.0), (0.25, 0.42474), (0.75, 0.75)]]);
}

#[test]
fn a_curve_leaves_and_re_enters_at_the_frame() {
    let lines = curve(&[-20.0, 20.0, 60.0], &[1.0, 1e-6, 1.0]);
    assert_lines(&lines, &[&[(0.0, 0.75), (1.0 / 6.0, 1.0)], &[(5.0 / 6.0, 1.0), (1.0, 0.75)]]);
}

#[test]
fn a_step_to_zero_drops_straight_off_the_frame() {
    for nothing in [0.0, -1e-20, f64::NEG_INFINITY] {
        let lines = curve(&[0.0, 10.0, 11.0, 40.0], &[1.0 + f64::EPSILON, 1.0, nothing, nothing]);
        assert_lines(&lines, &[&[(0.0, 0.0), (0.25, 0.0), (0.25, 1.0)]]);
    }
}

#[test]
fn nan_is_a_gap_and_a_point_between_gaps_still_shows() {
    let xs = [0.0, 10.0, 15.0, 20.0, 25.0, 30.0, 40.0];
    let drawing = draw(trace("", &xs, &[0.1, 0.1, f64::NAN, 0.1, f64::NAN, 0.01, 0.01]));
    let expected: [&[_]; 2] = [&[(0.0, 0.25), (0.25, 0.25)], &[(0.75, 0.5), (1.0, 0.5)]];
    assert_lines(&drawing.fractions("trace"), &expected);
    assert_eq!(drawing.lines("lone-points").len(), 1);
}

#[test]
fn thinning_keeps_the_shape_and_a_one_point_spike() {
    let xs: Vec<f64> = (0..=100_000).map(|i| f64::from(i) * 4e-4).collect();
    let mut ys: Vec<f64> = xs.iter().map(|x| 10_f64.powf(-4.0 * (x / 40.0).powi(2))).collect();
    let smooth = &curve(&xs, &ys)[0];
    assert!(smooth.len() < 500);
    assert_lines(&[vec![smooth[0], smooth[smooth.len() - 1]]], &[&[(0.0, 0.0), (1.0, 1.0)]]);
    for pair in smooth.windows(2) {
        let (x, y) = ((pair[0].0 + pair[1].0) / 2.0, (pair[0].1 + pair[1].1) / 2.0);
        assert!((y - x * x).abs() < 1e-4);
    }
    ys[77_777] = 1.0;
    assert!(curve(&xs, &ys)[0].iter().any(|&(x, y)| x > 0.7 && y < 1e-4));
}

#[test]
fn dots_mark_the_points_in_view() {
    let line = trace("", &[0.0, 10.0, 20.0, 30.0], &[1.0, 0.1, 1e-3, 1e-9]);
    let drawing = draw(Trace { kind: TraceKind::Dots, ..line });
    assert_eq!((drawing.lines("markers").len(), drawing.lines("trace").len()), (3, 1));
}

#[test]
fn intervals_have_bars_open_ends_and_upper_limits() {
    let drawing = draw(Trace {
        kind: TraceKind::Intervals,
        lows: vec![0.01, 0.0, 0.0],
        highs: vec![1.0, 0.01, 1e-3],
        ..trace("", &[10.0, 20.0, 30.0], &[0.1, 1e-3, 0.0])
    });
    assert_eq!((drawing.lines("markers").len(), drawing.lines("trace").len()), (2, 0));
    let lines = drawing.fractions("bars");
    let [bar, _, _, open_bar, _, shaft, _, arrow] = &lines[..] else { panic!("{lines:?}") };
    let expected: [&[_]; 2] = [&[(0.25, 0.0), (0.25, 0.5)], &[(0.5, 0.5), (0.5, 1.0)]];
    assert_lines(&[bar.clone(), open_bar.clone()], &expected);
    assert_lines(&[vec![shaft[0]]], &[&[(0.75, 0.75)]]);
    assert!(arrow[1] == shaft[1] && arrow[1].1 > arrow[0].1);
}
