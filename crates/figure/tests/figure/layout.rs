use crate::support::*;
use nakagami_outage_figure::{Axis, Figure, Look};

const SIZES: [(f64, f64); 5] =
    [(300.0, 200.0), (360.0, 640.0), (800.0, 220.0), (800.0, 500.0), (1920.0, 1080.0)];

fn assert_tidy(drawing: &Drawing) {
    let (texts, page, frame) =
        (drawing.texts(), drawing.bounds("background"), drawing.bounds("frame"));
    for (index, text) in texts.iter().enumerate() {
        assert!(encloses(page, text.bounds), "{text:?} is clipped by {page:?}");
        assert!(!overlap(frame, text.bounds), "{text:?} is on the plot");
        for other in &texts[..index] {
            assert!(!overlap(text.bounds, other.bounds), "{text:?} meets {other:?} in {page:?}");
        }
    }
}

#[test]
fn labels_neither_clip_nor_collide() {
    let label = "Mean desired power over the total mean power of all interferers (dB)";
    let axes = [
        linear(-300.0, 300.0),
        linear(0.0, 1e6),
        linear(-1e-5, 1e-5),
        log(1e-300, 1.0),
        log(0.5, 1e6),
        log(0.9, 1.0),
        Axis { label: label.into(), ..log(0.5, 50.0) },
    ];
    for (width, height) in SIZES {
        for font_size in [13.0, 22.0] {
            for (x, y) in axes.iter().flat_map(|x| axes.iter().map(move |y| (x.clone(), y.clone())))
            {
                let look = Look { width, height, font_size, ..LAPTOP };
                let drawing = Drawing::new(&Figure { x, y, ..semilog(vec![]) }, &look);
                assert_tidy(&drawing);
                assert!(
                    !drawing.labels("x-tick").is_empty() && !drawing.labels("y-tick").is_empty()
                );
            }
        }
    }
}

#[test]
fn a_long_title_wraps_without_losing_words() {
    let label = "Mean desired power over the total mean power of all interferers (dB)";
    let figure = Figure { x: Axis { label: label.into(), ..linear(0.0, 1.0) }, ..semilog(vec![]) };
    let lines = Drawing::new(&figure, &Look { width: 300.0, ..LAPTOP }).labels("x-title");
    assert_eq!((lines.len(), &*lines.join(" ")), (2, label));
}

#[test]
fn a_legend_of_24_long_names_is_whole_and_leaves_the_plot_its_room() {
    let name =
        |i| format!("κ-μ shadowed, κ = {i}, μ = 2.5, m = 3 (pinned, protection ratio 18 dB)");
    let names: Vec<String> = (0..24).map(name).collect();
    let figure = semilog(names.iter().map(|name| trace(name, &[], &[])).collect());
    for (width, height) in SIZES {
        let drawing = Drawing::new(&figure, &Look { width, height, legend: true, ..LAPTOP });
        assert_tidy(&drawing);
        assert_eq!(drawing.labels("legend").join(" "), names.join(" "));
        assert_eq!(drawing.bounds("background"), [0.0, 0.0, width, height]);
        let [_, top, _, bottom] = drawing.bounds("frame");
        assert!(bottom - top > height / 3.0);
    }
}

#[test]
fn a_short_legend_keeps_the_size_asked_for() {
    let figure = semilog(vec![trace("m₀ = 1", &[], &[]), trace("", &[], &[])]);
    let drawing = Drawing::new(&figure, &Look { legend: true, ..LAPTOP });
    assert_eq!(drawing.bounds("background"), [0.0, 0.0, 800.0, 500.0]);
    assert_eq!(drawing.labels("legend"), ["m₀ = 1"]);
    assert!(Drawing::new(&figure, &LAPTOP).labels("legend").is_empty());
}
