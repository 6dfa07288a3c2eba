//! Sample figures, and an SVG read back as shapes and texts.

use nakagami_outage_figure::{Axis, Figure, Look, Trace, to_csv, to_svg};
use svgtypes::{PathParser, PathSegment};

pub const LAPTOP: Look = Look {
    width: 800.0,
    height: 500.0,
    pixel_ratio: 1.0,
    font_size: 13.0,
    dark: false,
    legend: false,
};

pub fn linear(min: f64, max: f64) -> Axis {
    Axis { label: "SIR (dB)".into(), min, max, log: false, ..Axis::default() }
}

pub fn log(min: f64, max: f64) -> Axis {
    Axis { label: "Outage".into(), min, max, log: true, ..Axis::default() }
}

pub fn trace(name: &str, xs: &[f64], ys: &[f64]) -> Trace {
    Trace { name: name.into(), xs: xs.into(), ys: ys.into(), ..Trace::default() }
}

/// From 0 to 40 across, and four decades down from 1.
pub fn semilog(traces: Vec<Trace>) -> Figure {
    Figure {
        x: linear(0.0, 40.0),
        y: log(1e-4, 1.0),
        traces,
        rules: vec![],
        marks: vec![],
        caption: vec![],
        conditions: vec![],
        ..Figure::default()
    }
}

/// The CSV export, headings first. The reader refuses a row of another length than theirs.
pub fn csv_rows(figure: &Figure) -> Vec<Vec<String>> {
    let text = to_csv(figure).unwrap();
    let reader = csv::ReaderBuilder::new().has_headers(false).from_reader(text.as_bytes());
    reader.into_records().map(|row| row.unwrap().iter().map(Into::into).collect()).collect()
}

pub type Line = Vec<(f64, f64)>;

/// Left, top, right and bottom.
pub type Bounds = [f64; 4];

pub fn overlap(a: Bounds, b: Bounds) -> bool {
    a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3]
}

pub fn encloses(outer: Bounds, inner: Bounds) -> bool {
    outer[0] <= inner[0] && outer[1] <= inner[1] && inner[2] <= outer[2] && inner[3] <= outer[3]
}

#[derive(Debug)]
pub struct Text {
    pub class: String,
    /// With `^` before a raised part.
    pub content: String,
    pub bounds: Bounds,
}

pub struct Drawing(pub String);

impl Drawing {
    pub fn new(figure: &Figure, look: &Look) -> Self {
        Self(to_svg(figure, look).unwrap())
    }

    fn select<T>(&self, read: impl FnMut(roxmltree::Node) -> Option<T>) -> Vec<T> {
        roxmltree::Document::parse(&self.0).unwrap().descendants().filter_map(read).collect()
    }

    pub fn attributes(&self, class: &str, name: &str) -> Vec<String> {
        self.select(|node| {
            node.attribute(name).filter(|_| node.attribute("class") == Some(class)).map(Into::into)
        })
    }

    pub fn lines(&self, class: &str) -> Vec<Line> {
        let mut lines: Vec<Line> = Vec::new();
        for data in self.attributes(class, "d") {
            for segment in PathParser::from(&*data) {
                match segment.unwrap() {
                    PathSegment::MoveTo { x, y, .. } => lines.push(vec![(x, y)]),
                    PathSegment::LineTo { x, y, .. } => lines.last_mut().unwrap().push((x, y)),
                    _ => {}
                }
            }
        }
        lines
    }

    pub fn bounds(&self, class: &str) -> Bounds {
        let corners = &self.lines(class)[0];
        [corners[0].0, corners[0].1, corners[2].0, corners[2].1]
    }

    /// Lines as fractions of the frame, measured from its top left corner.
    pub fn fractions(&self, class: &str) -> Vec<Line> {
        let [left, top, right, bottom] = self.bounds("frame");
        let fraction =
            |&(x, y): &(f64, f64)| ((x - left) / (right - left), (y - top) / (bottom - top));
        self.lines(class).iter().map(|line| line.iter().map(fraction).collect()).collect()
    }

    pub fn texts(&self) -> Vec<Text> {
        self.select(|node| node.has_tag_name("text").then(|| read_text(node)))
    }

    pub fn labels(&self, class: &str) -> Vec<String> {
        self.texts()
            .into_iter()
            .filter(|text| text.class == class)
            .map(|text| text.content)
            .collect()
    }
}

/// Sizes a text by Helvetica's digit width, which is near its average for running text.
fn read_text(node: roxmltree::Node) -> Text {
    let number =
        |node: roxmltree::Node, name| node.attribute(name).unwrap().parse::<f64>().unwrap();
    let advance = |node: roxmltree::Node| {
        let ems = |c| if " .,:()-Iijlftr".contains(c) { 0.278 } else { 0.556 };
        node.text().unwrap().chars().map(ems).sum::<f64>() * number(node, "font-size")
    };
    let (x, y, size) = (number(node, "x"), number(node, "y"), number(node, "font-size"));
    let (mut content, mut width) = (node.text().unwrap().to_string(), advance(node));
    let mut top = y - 0.72 * size;
    if let Some(raised) = node.first_element_child() {
        assert!(number(raised, "dy") < 0.0 && number(raised, "font-size") < size);
        content = format!("{content}^{}", raised.text().unwrap());
        width += advance(raised);
        top = y + number(raised, "dy") - 0.72 * number(raised, "font-size");
    }
    let left = match node.attribute("text-anchor") {
        Some("middle") => x - width / 2.0,
        Some("end") => x - width,
        _ => x,
    };
    let (right, bottom) = (left + width, y + 0.21 * size);
    let rotated = node.attribute("transform") == Some("rotate(-90)");
    let bounds = if rotated { [top, -right, bottom, -left] } else { [left, top, right, bottom] };
    Text { class: node.attribute("class").unwrap().into(), content, bounds }
}

#[track_caller]
pub fn assert_lines(actual: &[Line], expected: &[&[(f64, f64)]]) {
    let near = |(a, b): (&(f64, f64), &(f64, f64))| (a.0 - b.0).hypot(a.1 - b.1) < 1e-4;
    let same = |(a, b): (&Line, &&[_])| a.len() == b.len() && a.iter().zip(*b).all(near);
    let all_same = actual.len() == expected.len() && actual.iter().zip(expected).all(same);
    assert!(all_same, "{actual:?} is not {expected:?}");
}
