use crate::support::*;
use nakagami_outage_figure::{AxisName, Figure, Mark, Rule};

fn rule(axis: AxisName, at: f64) -> Rule {
    Rule { axis, at, label: "Target".into() }
}

#[test]
fn rules_cross_the_frame_unless_they_are_outside_it() {
    let rules = [0.01, 1e-9, f64::NAN].map(|at| rule(AxisName::Y, at));
    let rules = [&rules[..], &[rule(AxisName::X, 10.0)]].concat();
    let drawing = Drawing::new(&Figure { rules, ..semilog(vec![]) }, &LAPTOP);
    let expected: [&[_]; 2] = [&[(0.0, 0.5), (1.0, 0.5)], &[(0.25, 0.0), (0.25, 1.0)]];
    assert_lines(&drawing.fractions("rules"), &expected);
    assert_eq!(drawing.labels("rule-label").len(), 2);
}

#[test]
fn a_label_moves_away_from_curves() {
    let curve = trace("", &[0.0, 2.0], &[1.0, 1e-4]);
    let figure = Figure { rules: vec![rule(AxisName::Y, 0.01)], ..semilog(vec![curve]) };
    let left = |figure: &Figure| Drawing::new(figure, &LAPTOP).fractions("label-backing")[0][0].0;
    // The curve takes the first twentieth of the width, which is where the label would be.
    assert!(left(&figure) > 0.05);
    assert!(left(&Figure { traces: vec![], ..figure }) < 0.025);
}

#[test]
fn a_label_is_nearest_to_its_own_mark() {
    let mark = |x, label: &str| Mark { x, y: 0.01, style: 0, label: label.into() };
    let marks = vec![mark(20.0, "20.0 dB"), mark(18.5, ""), mark(21.5, "")];
    let drawing = Drawing::new(&Figure { marks, ..semilog(vec![]) }, &LAPTOP);
    let corners = &drawing.fractions("label-backing")[0];
    assert!(((corners[0].0 + corners[1].0) / 2.0 - 0.5).abs() < 0.01);
}

#[test]
fn a_long_label_stays_off_the_curve_when_another_mark_lies_well_below_it() {
    let mark = |x, y, label: &str| Mark { x, y, style: 0, label: label.into() };
    let marks =
        vec![mark(20.0, 0.01, "a mobile at the cell's edge, 20.0 dB"), mark(23.0, 0.004, "")];
    let drawing = Drawing::new(&Figure { marks, ..semilog(vec![]) }, &LAPTOP);
    assert!(drawing.fractions("label-backing")[0].iter().all(|&(across, _)| across > 0.5));
}

#[test]
fn crowded_labels_are_left_out_and_the_rest_stay_inside() {
    let corners = [(0.0, 1.0), (40.0, 1.0), (0.0, 1e-4), (40.0, 1e-4)];
    let crowd = (0..20).map(|i| (20.0 + f64::from(i) * 0.1, 0.01));
    let mark = |(x, y)| Mark { x, y, style: 0, label: "20.5 dB".into() };
    let marks = corners.into_iter().chain(crowd).map(mark).collect();
    let drawing = Drawing::new(&Figure { marks, ..semilog(vec![]) }, &LAPTOP);
    let labels: Vec<Text> =
        drawing.texts().into_iter().filter(|t| t.class == "mark-label").collect();
    assert_eq!(drawing.lines("mark").len(), 24);
    assert!((5..24).contains(&labels.len()));
    for (index, label) in labels.iter().enumerate() {
        assert!(encloses(drawing.bounds("frame"), label.bounds));
        assert!(labels[..index].iter().all(|other| !overlap(label.bounds, other.bounds)));
    }
}
