use crate::support::{Drawing, LAPTOP, semilog};
use nakagami_outage_figure::{Figure, to_csv, to_pgfplots};

#[test]
fn a_caption_is_whole_in_every_export_and_stays_text() {
    let caption = vec!["word ".repeat(55) + "end.", "=1 <b> \\input{x} \"50%\"".to_string()];
    let figure = Figure { caption: caption.clone(), ..semilog(vec![]) };

    let lines = Drawing::new(&figure, &LAPTOP).labels("caption");
    assert!(lines.len() > 2);
    assert_eq!(lines.join(" "), caption.join(" "));

    let csv = to_csv(&figure).unwrap();
    let mut reader = csv::Reader::from_reader(csv.as_bytes());
    assert_eq!(reader.headers().unwrap().iter().next_back(), Some(caption.join(" ").as_str()));

    let tex = to_pgfplots(&figure).unwrap();
    assert!(tex.contains("word end.") && tex.contains("50\\%") && !tex.contains("\\input"));
}
