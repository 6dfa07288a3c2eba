use crate::support::{Drawing, LAPTOP, csv_rows, semilog, trace};
use nakagami_outage_figure::{Figure, Look, to_pgfplots};

#[test]
fn a_caption_is_whole_in_every_export_and_stays_text() {
    let caption = vec!["word ".repeat(55) + "end.", "=1 <b> \\input{x} \"50%\"".to_string()];
    let curve = trace("a", &[1.0, 2.0], &[0.5, 0.25]);
    let figure = Figure { caption: caption.clone(), ..semilog(vec![curve]) };

    let lines = Drawing::new(&figure, &LAPTOP).labels("caption");
    assert!(lines.len() > 2);
    assert_eq!(lines.join(" "), caption.join(" "));

    let headings = ["SIR (dB)", "a", &caption.join(" ")];
    assert_eq!(csv_rows(&figure), [headings, ["1", "0.5", ""], ["2", "0.25", ""]]);

    let tex = to_pgfplots(&figure, &LAPTOP).unwrap();
    assert!(tex.matches("word").count() == 55 && tex.contains("word end."));
    assert!(tex.contains("50\\%") && !tex.contains("\\input"));
}

#[test]
fn the_conditions_stand_in_for_a_caption_that_is_left_out() {
    let bare = Figure { conditions: vec!["q = 9 dB".into()], ..semilog(vec![]) };
    let captioned = Figure { caption: vec!["All of it.".into()], ..bare.clone() };
    let conditions =
        |figure, legend| Drawing::new(figure, &Look { legend, ..LAPTOP }).labels("conditions");
    assert_eq!(conditions(&bare, true), ["q = 9 dB"]);
    assert!(conditions(&captioned, true).is_empty() && conditions(&bare, false).is_empty());
}

#[test]
fn no_line_ends_inside_an_equation_or_before_a_unit() {
    let figure = Figure { caption: vec!["with σ = 8 dB, ".repeat(19)], ..semilog(vec![]) };
    for width in (300..400).map(f64::from) {
        let lines = Drawing::new(&figure, &Look { width, ..LAPTOP }).labels("caption");
        assert!(lines.len() > 2);
        assert!(
            lines.iter().all(|line| line.ends_with("with") || line.ends_with("dB,")),
            "{lines:?}"
        );
    }
}
