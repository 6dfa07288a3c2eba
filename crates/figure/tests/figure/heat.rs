use crate::support::*;
use nakagami_outage_figure::{Figure, Heat, Trace, band_colour, to_pgfplots};

/// A square of side 2, with one of side 1 in its upper right.
fn map() -> Figure {
    let square = |name: &str, from: f64| {
        trace(name, &[from, 1.0, 1.0, from, f64::NAN], &[from, from, 1.0, 1.0, f64::NAN])
    };
    let samples =
        Trace { highs: vec![0.25, 1e-9], ..trace("Outage <b>", &[0.5, -0.5], &[0.5, 0.0]) };
    let heat = Heat { bands: vec![square("0", -1.0), square("0.1", 0.0)], samples };
    Figure { x: linear(-2.0, 2.0), y: linear(-2.0, 2.0), heat: Some(heat), ..semilog(vec![]) }
}

#[test]
fn bands_keep_their_shape_and_the_colours_of_the_scale() {
    let drawing = Drawing::new(&map(), &LAPTOP);
    let lines = drawing.lines("band");
    let sides = |line: &Line| [line[1].0 - line[0].0, line[0].1 - line[2].1];
    let ([width, height], [half, _]) = (sides(&lines[0]), sides(&lines[1]));
    assert!(width > 100.0 && (width - height).abs() < 1.0 && (width - 2.0 * half).abs() < 0.1);
    let colours = [band_colour(0, 2), band_colour(1, 2)];
    assert_eq!(drawing.attributes("band", "fill"), colours);
    assert_eq!(drawing.attributes("scale", "fill")[..1], colours[..1]);
    assert!(drawing.0.contains("Outage &lt;b"));
}

#[test]
fn its_table_has_the_samples_and_its_tex_the_bands() {
    let headings = ["SIR (dB)", "SIR (dB)", "Outage <b>"];
    assert_eq!(csv_rows(&map()), [headings, ["0.5", "0.5", "0.25"], ["-0.5", "0", "1e-9"]]);
    let tex = to_pgfplots(&map(), &LAPTOP).unwrap();
    assert_eq!(tex.matches("-- cycle").count(), 2);
    assert!(tex.contains("{Outage ${<}$b${>}$}"), "{tex}");
}
