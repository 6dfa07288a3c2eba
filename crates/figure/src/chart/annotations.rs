//! Rules and marks, and finding room for their labels.

use super::painter::Painter;
use crate::geometry::{Point, Rect, point};
use crate::palette::Colour;
use crate::path::Path;
use crate::scale::Projection;
use crate::scene::{Anchor, Pen, Text};
use crate::text::{Block, HALF_DIGIT, LABEL_SIZE, LINE_HEIGHT, Label};
use crate::{AxisName, Figure, Rule};

// In ems.
const MARK_RADIUS: f64 = 0.38;
const FAR_FROM_A_LABEL: f64 = 1.6;
pub const PADDING: f64 = 0.15;
/// Placing a label looks at every other, so their number is bounded.
const MOST_LABELS: usize = 100;

pub struct DrawnRule<'a> {
    rule: &'a Rule,
    ends: [Point; 2],
}

pub fn draw_rules<'a>(
    figure: &'a Figure,
    projection: &Projection,
    painter: &mut Painter,
) -> Vec<DrawnRule<'a>> {
    let (device, frame) = (painter.device, projection.frame);
    let (mut path, mut drawn) = (Path::default(), Vec::new());
    for rule in &figure.rules {
        let on_axis = match rule.axis {
            AxisName::X => projection.point(rule.at, figure.y.min),
            AxisName::Y => projection.point(figure.x.min, rule.at),
        };
        if projection.bounds().contains(on_axis) {
            let (x, y) = (device.snap(on_axis.x), device.snap(on_axis.y));
            let ends = match rule.axis {
                AxisName::X => [point(x, frame.top), point(x, frame.bottom)],
                AxisName::Y => [point(frame.left, y), point(frame.right, y)],
            };
            path.line(&ends);
            drawn.push(DrawnRule { rule, ends });
        }
    }
    painter.stroke("rules", path, Pen::solid(painter.theme.ink, device.hairline()));
    drawn
}

/// Returns the room that is left.
pub fn draw_marks_and_labels<'a>(
    figure: &Figure,
    rules: &'a [DrawnRule],
    lines: &'a [Vec<Vec<Point>>],
    projection: &Projection,
    painter: &mut Painter,
) -> Room<'a> {
    let em = painter.device.em;
    let mut room = Room { frame: projection.frame, lines, rules, taken: Vec::new() };
    let mut marks = Vec::new();
    for mark in &figure.marks {
        let centre = projection.point(mark.x, mark.y);
        if projection.bounds().contains(centre) {
            room.taken.push(Rect::around(centre, MARK_RADIUS * em));
            marks.push((mark, centre));
        }
    }
    // The page has its button to fit the axes there.
    let corner = Rect::around(point(projection.frame.right, projection.frame.top), 2.5 * em);
    for DrawnRule { rule, ends } in rules.iter().take(MOST_LABELS) {
        room.place("rule-label", &rule.label, painter.theme.ink, painter, &|width, height| {
            let mut places = beside_rule(rule.axis, ends, width, height, 0.2 * em);
            places.retain(|place| !place.overlaps(&corner));
            places
        });
    }
    for &(mark, centre) in marks.iter().take(MOST_LABELS) {
        let colour = painter.theme.label(mark.style);
        room.place("mark-label", &mark.label, colour, painter, &|width, height| {
            let mut places = around_point(centre, width, height, (MARK_RADIUS + 0.05) * em);
            // A label would be read as that of another mark which is close by and nearer to its middle.
            places.retain(|place| {
                let distance = |mark: Point| mark.distance_squared(place.centre());
                let is_far = |mark: Point| place.distance_to(&[mark]) > FAR_FROM_A_LABEL * em;
                marks.iter().all(|&(_, other)| distance(other) >= distance(centre) || is_far(other))
            });
            places
        });
    }
    // A rim of background lifts a mark off the lines that cross under it.
    let rim = Pen::solid(painter.theme.background, 0.1 * em);
    for (mark, centre) in marks {
        let mut path = Path::default();
        path.circle(centre, MARK_RADIUS * em);
        painter.shape("mark", path, Some(painter.theme.colour(mark.style)), Some(rim));
    }
    room
}

fn beside_rule(axis: AxisName, ends: &[Point; 2], width: f64, height: f64, gap: f64) -> Vec<Rect> {
    let [start, end] = *ends;
    let mut places = Vec::new();
    for share in [0.0, 1.0, 0.25, 0.75, 0.5] {
        let slid =
            |from: f64, to: f64, size: f64| from + gap + share * (to - from - size - 2.0 * gap);
        let (x, y) = (slid(start.x, end.x, width), slid(start.y, end.y, height));
        let corners = match axis {
            AxisName::X => [(start.x + gap, y), (start.x - gap - width, y)],
            AxisName::Y => [(x, start.y - gap - height), (x, start.y + gap)],
        };
        places.extend(corners.map(|(left, top)| Rect::new(left, top, width, height)));
    }
    places
}

/// Up and to the right comes first, since that side of a falling curve is free.
fn around_point(centre: Point, width: f64, height: f64, gap: f64) -> Vec<Rect> {
    let start = |side: i8, size: f64| f64::from(side) * (gap + size / 2.0) - size / 2.0;
    let place = |&(across, down): &(i8, i8)| {
        Rect::new(centre.x + start(across, width), centre.y + start(down, height), width, height)
    };
    [(1, -1), (-1, 1), (1, 1), (-1, -1), (1, 0), (-1, 0), (0, -1), (0, 1)]
        .iter()
        .map(place)
        .collect()
}

/// What a label has to keep clear of.
pub struct Room<'a> {
    pub frame: Rect,
    /// Those of each trace.
    pub lines: &'a [Vec<Vec<Point>>],
    rules: &'a [DrawnRule<'a>],
    pub taken: Vec<Rect>,
}

impl Room<'_> {
    /// Writes a label at the free place that the fewest lines cross, if any place is free.
    fn place(
        &mut self,
        role: &'static str,
        label: &str,
        colour: Colour,
        painter: &mut Painter,
        places_for_size: &dyn Fn(f64, f64) -> Vec<Rect>,
    ) {
        let em = painter.device.em * LABEL_SIZE;
        let block = Block::fit(label, self.frame.width() / em - 1.0, painter.measure);
        if block.lines.is_empty() || !painter.device.shows_text {
            return;
        }
        let width = (block.width(painter.measure) + 2.0 * PADDING) * em;
        let inside = self.frame.grown(-painter.device.hairline());
        let best = places_for_size(width, block.height() * em)
            .into_iter()
            .filter(|place| inside.encloses(place) && self.is_free(place))
            .min_by_key(|place| self.crossings(place));
        if let Some(place) = best {
            self.write(role, &block, place, Anchor::Middle, colour, painter);
        }
    }

    /// Whether `place` is inside the frame, and clear of marks and labels.
    pub fn is_free(&self, place: &Rect) -> bool {
        self.frame.encloses(place) && !self.taken.iter().any(|other| other.overlaps(place))
    }

    pub fn crosses_a_rule(&self, place: &Rect) -> bool {
        self.rules.iter().any(|rule| place.is_crossed_by(&rule.ends))
    }

    /// Takes `place`, and writes `block` against the side of it that `anchor` names.
    pub fn write(
        &mut self,
        role: &'static str,
        block: &Block,
        place: Rect,
        anchor: Anchor,
        colour: Colour,
        painter: &mut Painter,
    ) {
        let em = painter.device.em * LABEL_SIZE;
        self.taken.push(place.grown(PADDING * em));
        painter.fill("label-backing", Path::rect(&place), painter.theme.background);
        let x = match anchor {
            Anchor::Start => place.left + PADDING * em,
            Anchor::Middle => place.centre().x,
            Anchor::End => place.right - PADDING * em,
        };
        let size = block.size * em;
        for (index, line) in block.lines.iter().enumerate() {
            let baseline = place.top + ((index as f64 + 0.5) * LINE_HEIGHT + HALF_DIGIT) * size;
            let text = painter.text(role, Label::plain(line), point(x, baseline), anchor);
            painter.write(Text { size, colour, ..text });
        }
    }

    fn crossings(&self, place: &Rect) -> usize {
        self.lines.iter().flatten().filter(|line| place.is_crossed_by(line)).count()
            + self.rules.iter().filter(|rule| place.is_crossed_by(&rule.ends)).count()
    }
}
