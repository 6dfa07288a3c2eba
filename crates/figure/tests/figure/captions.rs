use crate::support::{Drawing, LAPTOP, csv_rows, semilog, trace};
use nakagami_outage_figure::{Figure, to_pgfplots};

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

    let tex = to_pgfplots(&figure).unwrap();
    assert!(tex.matches("word").count() == 55 && tex.contains("word end."));
    assert!(tex.contains("50\\%") && !tex.contains("\\input"));
}
