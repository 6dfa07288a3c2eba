//! Composes a figure into a scene.

mod annotations;
mod areas;
mod axes;
mod curve_labels;
mod end_labels;
mod heat;
mod legend;
mod notes;
mod painter;
mod traces;

pub use heat::{outlines, scale_step};
pub use painter::Device;

use crate::geometry::Rect;
use crate::path::Path;
use crate::scale::Projection;
use crate::scene::Scene;
use crate::text::Measure;
use crate::{Figure, Look, Trace, TraceKind};
use axes::Axes;
use curve_labels::MOST_LABELLED;
use notes::Notes;
use painter::Painter;

/// Once the legend has more curves than this it takes them all, so that there is one place to look.
const MOST_LEFT_OVER: usize = 2;

/// Where a trace's name goes. One that finds no room moves down this list, and never back.
#[derive(Clone, Copy, PartialEq)]
enum Naming {
    Beside,
    AtItsEnd,
    InLegend,
    Nowhere,
}

/// Both `figure` and `look` must have been validated. Unless `has_backdrop`, the scene leaves out the
/// background and the axes.
///
/// With `covered`, a legend stands outside the drawing, and curves are named only where there is room
/// beside them. It lists the parts of the surface that something else lies over.
pub fn compose(
    figure: &Figure,
    look: &Look,
    device: Device,
    measure: Measure,
    has_backdrop: bool,
    covered: Option<&[Rect]>,
) -> Scene {
    let mut namings =
        first_namings(figure, (look.legend || covered.is_some()) && device.shows_text);
    if covered.is_some() {
        let is_lone = named(&namings, Naming::Beside).len() == 1;
        let unnamed = namings.iter_mut().filter(|way| is_lone || **way != Naming::Beside);
        unnamed.for_each(|way| *way = Naming::Nowhere);
    }
    // The legend and the margin take room from the frame, so each change starts the layout again.
    loop {
        let mut painter = Painter::new(device, look.dark, measure);
        let notes = Notes::new(figure, look, &named(&namings, Naming::InLegend), &painter);
        let margin = (named(&namings, Naming::AtItsEnd).into_iter())
            .map(|index| end_labels::width(&figure.traces[index], &painter))
            .fold(0.0, f64::max);
        let span = [notes.height_above(), device.height - notes.height_below()];
        let axes = Axes::new(figure, span, margin, &painter);
        if has_backdrop {
            let everything = Path::rect(&Rect::new(0.0, 0.0, device.width, device.height));
            painter.fill("background", everything, painter.theme.background);
            axes.draw(&mut painter);
        }
        let next = draw_plot(figure, &namings, axes.frame, covered, &mut painter);
        if next == namings {
            notes.draw(axes.frame.centre().x, &mut painter);
            let (Painter { items, samples, .. }, Device { width, height, .. }) = (painter, device);
            return Scene { width, height, frame: axes.frame, items, samples };
        }
        namings = next;
    }
}

fn is_curve(trace: &Trace) -> bool {
    trace.kind != TraceKind::Intervals
}

fn first_namings(figure: &Figure, has_names: bool) -> Vec<Naming> {
    let curves = figure.traces.iter().filter(|trace| is_curve(trace)).count();
    // On a map a label would cover the values.
    let has_room = curves <= MOST_LABELLED && figure.heat.is_none();
    let naming = |trace: &Trace| match trace.name.trim_ascii() {
        _ if !has_names => Naming::Nowhere,
        "" => Naming::Nowhere,
        _ if has_room && is_curve(trace) => Naming::Beside,
        _ => Naming::InLegend,
    };
    figure.traces.iter().map(naming).collect()
}

/// The indices of the traces that are named in this `way`.
fn named(namings: &[Naming], way: Naming) -> Vec<usize> {
    (0..namings.len()).filter(|&index| namings[index] == way).collect()
}

/// Returns `namings`, changed where a label found no room.
fn draw_plot(
    figure: &Figure,
    namings: &[Naming],
    frame: Rect,
    covered: Option<&[Rect]>,
    painter: &mut Painter,
) -> Vec<Naming> {
    let (projection, traces) = (&Projection::new(figure, frame), &figure.traces);
    if let Some(heat) = &figure.heat {
        heat::draw(heat, projection, painter);
    }
    figure.areas.iter().for_each(|area| areas::draw(area, projection, painter));
    let rules = annotations::draw_rules(figure, projection, painter);
    let lines = Vec::from_iter(traces.iter().map(|trace| traces::draw(trace, projection, painter)));
    let mut room = annotations::draw_marks_and_labels(figure, &rules, &lines, projection, painter);

    let (mut next, beside) = (namings.to_vec(), named(namings, Naming::Beside));
    room.taken.extend(covered.unwrap_or_default());
    let crowded = curve_labels::draw(traces, &beside, &mut room, painter);
    if covered.is_some() {
        return next;
    }
    let has_free_end =
        |index: &&usize| end_labels::level(traces, **index, &room, painter).is_some();
    if crowded.iter().any(|index| has_free_end(&index)) {
        // Labels are easier to follow in one column, so all that can go there do.
        beside.iter().filter(has_free_end).for_each(|&index| next[index] = Naming::AtItsEnd);
    } else {
        let at_ends = end_labels::draw(traces, &named(namings, Naming::AtItsEnd), &room, painter);
        crowded.into_iter().chain(at_ends).for_each(|index| next[index] = Naming::InLegend);
    }
    let listed = named(&next, Naming::InLegend);
    if listed.iter().filter(|&&index| is_curve(&traces[index])).count() > MOST_LEFT_OVER {
        next.iter_mut()
            .filter(|way| **way != Naming::Nowhere)
            .for_each(|way| *way = Naming::InLegend);
    }
    next
}
