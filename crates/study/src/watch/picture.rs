//! The trace as a figure: time runs up to 0, and the margin beyond holds the histogram.

use super::histogram::Histogram;
use super::history::{History, MOST_ANTENNAS, SILENCE_DB, Sample};
use super::stage::Stage;
use crate::answers::shapes::{line, linear_axis, rule};
use crate::answers::{Expected, Scene};
use crate::document::Span;
use crate::numerals::{brief, time_unit};
use nakagami_outage_figure::{
    Area, Axis, AxisName, Figure, Mark, Paint, STYLES, Trace, TraceKind, solid,
};
use serde::{Deserialize, Serialize};

/// The margin's width over the trace's, with a histogram and without.
const MARGINS: [f64; 2] = [0.26, 0.015];
/// How much of the margin the commonest level fills.
const LONGEST_BAR: f64 = 0.85;
/// The colour of the text, with short dashes.
const NEED_STYLE: usize = solid(3) + STYLES;
const DISTURBANCE_STYLE: usize = solid(5);
const ANTENNA_STYLES: [usize; MOST_ANTENNAS] = [solid(2), solid(4), solid(6), solid(7)];

/// What the reader has chosen to see.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Showing {
    /// The signal and what disturbs it, in place of their ratio.
    pub powers: bool,
    pub antennas: bool,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Picture {
    pub figure: Figure,
    /// Whether it shows the SINR, with its histogram and q. A link that nothing disturbs has none.
    pub is_of_ratio: bool,
    /// How many seconds of trace it holds.
    pub seconds: f64,
    /// The share of them that came before the last edit.
    pub old_share: f64,
}

/// All that is drawn.
pub(super) struct Subject<'a> {
    pub scene: &'a Scene,
    pub stage: &'a Stage,
    pub history: &'a History,
    pub histogram: &'a Histogram,
    pub expected: Option<&'a Expected>,
    pub levels: [Span; 2],
}

/// Outlines that stay within the heights of an axis.
struct Outlines {
    points: Trace,
    heights: Span,
}

impl Outlines {
    fn new(heights: Span) -> Self {
        Self { points: Trace::default(), heights }
    }

    fn add(&mut self, points: impl IntoIterator<Item = [f64; 2]>) {
        for [x, y] in points.into_iter().chain([[f64::NAN; 2]]) {
            self.points.xs.push(x);
            self.points.ys.push(y.clamp(self.heights.from, self.heights.to));
        }
    }

    fn add_box(&mut self, [left, right]: [f64; 2], [bottom, top]: [f64; 2]) {
        self.add([[left, bottom], [right, bottom], [right, top], [left, top]]);
    }

    fn painted(self, paint: Paint) -> Area {
        Area { outlines: self.points, paint }
    }
}

/// Between the `signal` and the `need` wherever that is higher, and a band over each such time.
fn outages(times: &[f64], signal: &[f64], need: &[f64], heights: Span) -> [Area; 2] {
    let [mut bands, mut dips] = [(); 2].map(|()| Outlines::new(heights));
    let crossing = |i: usize, other: Option<usize>| {
        let other = other.filter(|&other| other < times.len()).unwrap_or(i);
        let (inside, outside) = (need[i] - signal[i], signal[other] - need[other]);
        let share = if other == i { 0.0 } else { inside / (inside + outside) };
        [times, need].map(|values| values[i] + share * (values[other] - values[i]))
    };
    let indices = Vec::from_iter(0..times.len());
    let is_out = |i: &usize| signal[*i] < need[*i] - 1e-9;
    for run in indices.chunk_by(|a, b| is_out(a) == is_out(b)).filter(|run| is_out(&run[0])) {
        let (first, last) = (run[0], run[run.len() - 1]);
        let (start, end) = (crossing(first, first.checked_sub(1)), crossing(last, Some(last + 1)));
        let along = |values: &[f64]| Vec::from_iter(run.iter().map(|&i| [times[i], values[i]]));
        dips.add(
            [start]
                .into_iter()
                .chain(along(signal))
                .chain([end])
                .chain(along(need).into_iter().rev()),
        );
        bands.add_box([start[0], end[0]], [heights.from, heights.to]);
    }
    [bands.painted(Paint::AlarmWash), dips.painted(Paint::Alarm)]
}

impl Subject<'_> {
    /// Its rules have no labels, which would hop about as the trace moves. The page lays its own over them.
    pub fn picture(&self, showing: Showing) -> Picture {
        let (is_of_ratio, link) = (!showing.powers && self.stage.is_disturbed(), &self.stage.link);
        let (samples, (unit, size)) = (self.history.on_show(), time_unit(self.history.window));
        let (length, heights) =
            (self.history.window / size, self.levels[usize::from(!is_of_ratio)]);
        let margin = length * MARGINS[usize::from(!is_of_ratio)];
        let times = Vec::from_iter(samples.iter().map(|sample| sample.time / size));
        let along = |level: &dyn Fn(&Sample) -> f64| {
            let base = |sample: &Sample| if is_of_ratio { sample.disturbance_db() } else { 0.0 };
            Vec::from_iter(samples.iter().map(|sample| level(sample) - base(sample)))
        };
        let signal = along(&Sample::signal_db);
        let need = along(&|sample| self.stage.needed_db(sample.disturbance_db()));
        // What came before an edit is of another link, and only shows faintly.
        let changed_at = self.history.changed_at().map_or(f64::NEG_INFINITY, |time| time / size);
        let old = times.partition_point(|&time| time <= changed_at).saturating_sub(1);
        let mut areas = Vec::from(outages(&times[old..], &signal[old..], &need[old..], heights));
        let pen = Mark {
            x: 0.0,
            y: signal.last().copied().unwrap_or(f64::NAN),
            style: 0,
            label: String::new(),
        };

        let faint = |name: &str, style, ys| Trace {
            kind: TraceKind::Faint,
            ..line(name, style, &times, ys)
        };
        let count = link.diversity().map_or(1, |diversity| diversity.gains_db().len());
        let drawn = if showing.antennas && count > 1 { count.min(MOST_ANTENNAS) } else { 0 };
        let antenna = |i: usize| {
            faint(
                &format!("Antenna {}", i + 1),
                ANTENNA_STYLES[i],
                along(&|sample| sample.antenna_db(i)),
            )
        };
        let mut traces = Vec::from_iter((0..drawn).map(antenna));
        if !is_of_ratio && self.stage.is_disturbed() {
            let heard =
                |sample: &Sample| Some(sample.disturbance_db()).filter(|&db| db > SILENCE_DB);
            let ys = along(&|sample| heard(sample).unwrap_or(f64::NAN));
            traces.push(line(self.disturbance_name(), DISTURBANCE_STYLE, &times, ys));
        }
        if !is_of_ratio || link.minimum_power_matters() {
            traces.push(faint(self.need_name(), NEED_STYLE, need));
        }
        if old > 0 {
            let before = line("", 0, &times[..=old], signal[..=old].to_vec());
            traces.push(Trace { kind: TraceKind::Faint, ..before });
        }
        let name = if is_of_ratio { &self.scene.ratio } else { "Signal" };
        traces.push(line(
            &if count > 1 { format!("{name}, combined") } else { name.into() },
            0,
            &times[old..],
            signal[old..].to_vec(),
        ));

        let (mut rules, mut label) = (Vec::new(), format!("Power ({})", self.scene.unit));
        if is_of_ratio {
            areas.extend(self.margin(margin, heights));
            rules = vec![rule(AxisName::Y, link.protection_db(), ""), rule(AxisName::X, 0.0, "")];
            label = format!("{} (dB)", self.scene.ratio);
        }
        if old > 0 {
            rules.push(rule(AxisName::X, changed_at, ""));
        }
        let figure = Figure {
            x: Axis {
                last_tick: Some(0.0),
                ..linear_axis(&format!("Time ({unit})"), -length, margin)
            },
            y: linear_axis(&label, heights.from, heights.to),
            marks: vec![pen],
            traces,
            rules,
            areas,
            ..Figure::default()
        };
        let old_share = (1.0 + changed_at / length).max(0.0);
        Picture { figure, is_of_ratio, seconds: self.history.window, old_share }
    }

    /// The same with all its words, for export. `counts` is a paragraph.
    pub fn still(&self, showing: Showing, counts: String) -> Picture {
        let mut picture = self.picture(showing);
        let Figure { rules, marks, caption, conditions, .. } = &mut picture.figure;
        let key = match picture.is_of_ratio {
            true => {
                "Red is outage. The bars show how long the link has spent at each level, and the line over them the exact distribution."
            }
            false => "Red is outage.",
        };
        if let Some(level) = rules.first_mut() {
            level.label = format!("q = {} dB", brief(level.at));
        }
        marks.clear();
        *caption = [self.scene.caption.clone(), vec![key.into(), counts]].concat();
        *conditions = [self.scene.conditions.clone(), vec!["Red is outage.".into()]].concat();
        picture
    }

    fn disturbance_name(&self) -> &'static str {
        match (!self.stage.link.disturbances().has_interferers(), self.stage.link.noise() > 0.0) {
            (true, _) => "Noise",
            (false, true) => "Interference and noise",
            (false, false) => "Interference",
        }
    }

    fn need_name(&self) -> &'static str {
        match (self.stage.link.minimum_power_matters(), self.stage.is_disturbed()) {
            (_, false) => "Minimum power",
            (true, true) => "Needed, with the minimum power",
            (false, true) => "Needed: q above that",
        }
    }

    /// The histogram, with the exact distribution over it, from 0 to `width`.
    fn margin(&self, width: f64, heights: Span) -> [Area; 3] {
        let levels = (heights.from as i32..heights.to as i32).map(f64::from);
        let exact = |level: f64| {
            let expected = self.expected.filter(|expected| level >= expected.lowest_db)?;
            expected.shares.get((level - expected.lowest_db) as usize).copied()
        };
        let commonest = (levels.clone().filter_map(exact).reduce(f64::max)).unwrap_or_else(|| {
            levels.clone().map(|level| self.histogram.shares(level)[0]).fold(0.0, f64::max)
        });
        let length = |share: f64| width * (LONGEST_BAR * share / commonest.max(1e-3)).min(1.0);
        let [mut bars, mut out, mut curve] = [(); 3].map(|()| Outlines::new(heights));
        for level in levels.clone() {
            for (outlines, share) in
                [&mut bars, &mut out].into_iter().zip(self.histogram.shares(level))
            {
                if share > 0.0 {
                    outlines.add_box([0.0, length(share)], [level + 0.06, level + 0.94]);
                }
            }
        }
        curve.add(levels.filter_map(|level| Some([length(exact(level)?), level + 0.5])));
        [bars.painted(Paint::Wash), out.painted(Paint::Alarm), curve.painted(Paint::Ink)]
    }
}
