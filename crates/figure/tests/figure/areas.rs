use crate::support::*;
use nakagami_outage_figure::{Area, Axis, Figure, Paint, STYLES, solid, swatch, to_pgfplots};

fn with_margin() -> Figure {
    let area = |paint| Area { outlines: trace("", &[0.0, 1.0, 1.0], &[0.0, 0.0, 1.0]), paint };
    Figure {
        x: Axis { last_tick: Some(0.0), ..linear(-3.0, 2.5) },
        y: linear(-0.5, 1.0),
        areas: vec![area(Paint::Alarm), area(Paint::Ink)],
        ..semilog(vec![trace("a", &[-3.0, 0.0], &[0.5, 0.25])])
    }
}

#[test]
fn areas_are_drawn_but_are_no_data() {
    assert_eq!(Drawing::new(&with_margin(), &LAPTOP).lines("area").len(), 2);
    assert_eq!(csv_rows(&with_margin()), [["SIR (dB)", "a"], ["-3", "0.5"], ["0", "0.25"]]);
    assert_eq!(to_pgfplots(&with_margin(), &LAPTOP).unwrap().matches("-- cycle").count(), 1);
}

#[test]
fn a_margin_has_no_ticks() {
    let tex = to_pgfplots(&with_margin(), &LAPTOP).unwrap();
    let ticks = tex.split("  xtick={").nth(1).unwrap().split('}').next().unwrap();
    let last: f64 = ticks.rsplit(',').next().unwrap().parse().unwrap();
    assert!(last.abs() < 1e-6, "{ticks}");
}

#[test]
fn every_colour_has_a_solid_style() {
    for style in 0..STYLES {
        let plain = swatch(solid(style), false);
        assert!(plain.dash.is_empty() && plain.colour == swatch(style, false).colour);
    }
}
