//! The outage of the first curve all over a layout's serving cell, coarse first and then finer.

use super::plotted::{caption_of, conditions_of};
use super::shapes::{Chart, line, linear_axis};
use crate::caption::OfMobile;
use crate::curves::Curve;
use crate::document::{Across, CalculatorState, Cells};
use crate::labels::Quantity;
use crate::marker::marked_curves;
use crate::mesh::{Mesh, Point, joined};
use crate::numerals::{digits, fixed, number, raised, rounded, share};
use crate::pace::{Pace, Stretch};
use nakagami_outage::{Error, Result, Tolerance, metric};
use nakagami_outage_figure::{Figure, Heat, Trace, band_colour};
use serde::Serialize;
use std::f64::consts::{FRAC_PI_3, FRAC_PI_6};

/// Along a side of the cell, at first and at most.
const STEPS: [usize; 2] = [3, 48];
/// About half a second. The next mesh would take three times as long as all before it.
const UNITS_TO_STOP_AT: u64 = 50_000_000;
/// Outages under 1e-40 are all alike here.
const LEAST_LOG: f64 = -40.0;
/// Toward the middle of its sixth, so that a point on a sector's edge belongs to that sector.
const NUDGE: f64 = 1e-6;
/// The line style that is black on white.
const INK: usize = 3;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Coverage {
    /// Its one trace, if there is a target, is that contour.
    pub chart: Chart,
    /// One for each band.
    pub colours: Vec<String>,
    pub mean_outage: f64,
    /// The share of the cell that meets the target.
    pub covered: Option<f64>,
    /// Those two in words, as ranges where the mesh is too coarse for two digits.
    pub summary: String,
}

/// Gives each map but the last to `publish`.
pub async fn coverage(
    state: &CalculatorState,
    marker: Option<f64>,
    pace: &Pace,
    publish: &dyn Fn(Coverage),
) -> Result<Coverage> {
    let curves = marked_curves(state, marker)?;
    let (curve, missing) = (&curves[0], || Error::invalid("setup.layout", "is missing"));
    let cells = curve.family.cells.as_ref().ok_or_else(missing)?;
    // The layout looks the same after a sixth of a turn, or with 120° sectors after a third.
    let sixths =
        if state.setup.layout.as_ref().is_some_and(|layout| layout.sectors == 3) { 2 } else { 1 };
    let corner = |k: usize| turned([1.0, 0.0], FRAC_PI_6 + k as f64 * FRAC_PI_3);
    let mut meshes =
        Vec::from_iter((0..sixths).map(|k| Mesh::new([corner(k), corner(k + 1)], STEPS[0])));
    let all_points = sixths * (STEPS[1] + 1) * (STEPS[1] + 2) / 2;
    let (mut done, mut coarser) = (0, None);
    loop {
        for mesh in &mut meshes {
            for node in mesh.nodes() {
                if mesh.value(node).is_nan() {
                    pace.reached(Stretch::WHOLE.part(done, all_points)).await;
                    let outage = outage_at(curve, cells, nudged(mesh, mesh.point(node)), pace)?;
                    mesh.set(node, outage.log10().max(LEAST_LOG));
                    done += 1;
                }
            }
        }
        let (totals, is_finest) = (Totals::of(&meshes, state.target), meshes[0].steps == STEPS[1]);
        // A coarse mesh is judged by how far it is from the one before, so the first never is the last.
        let stops_early = !is_finest && coarser.is_some() && pace.spent() > UNITS_TO_STOP_AT;
        let mut summary = if is_finest { Some(totals) } else { coarser }
            .map_or(String::new(), |other| totals.in_words(other, state.target, &curve.name));
        if stops_early {
            summary += " The map stopped at a coarse mesh, since each point takes long.";
        }
        let map = drawn(state, curve, &meshes, totals, summary);
        if is_finest || stops_early {
            return Ok(map);
        }
        publish(map);
        coarser = Some(totals);
        pace.give_way().await;
        meshes = meshes.iter().map(Mesh::refined).collect();
    }
}

pub(super) fn outage_at(curve: &Curve, cells: &Cells, mobile: Point, pace: &Pace) -> Result<f64> {
    let (scenario, sir_db) =
        cells.layout.survey(mobile)?.applied_to(curve.scenario(), cells.interfering)?;
    let found =
        pace.compute(|budget| metric::outage(&scenario, sir_db, Tolerance::new(1e-4)?, budget));
    Ok(found?.probability)
}

fn turned([x, y]: Point, angle: f64) -> Point {
    // The core's, since the standard library would add its own to the wasm module.
    let (sin, cos) = (libm::sin(angle), libm::cos(angle));
    [x * cos - y * sin, x * sin + y * cos]
}

fn nudged(mesh: &Mesh, point: Point) -> Point {
    [0, 1].map(|k| point[k] + NUDGE * ((mesh.corners[0][k] + mesh.corners[1][k]) / 3.0 - point[k]))
}

/// The `lines` of each mesh, repeated around the cell, with a NaN after each if they are `parted`.
fn around(
    name: &str,
    meshes: &[Mesh],
    parted: bool,
    lines: &dyn Fn(&Mesh) -> Vec<Vec<Point>>,
) -> Trace {
    let mut trace = line(name, INK, &[], Vec::new());
    let lines = Vec::from_iter(meshes.iter().flat_map(lines));
    for turn in (0..6).step_by(meshes.len()) {
        for points in &lines {
            let points = points.iter().map(|&point| turned(point, f64::from(turn) * FRAC_PI_3));
            for [x, y] in points.chain(parted.then_some([f64::NAN; 2])) {
                trace.xs.push(x);
                trace.ys.push(y);
            }
        }
    }
    trace
}

/// The outages at which the bands after the first start. They follow the target alone, so that a colour
/// keeps its meaning while the link or the layout changes.
fn levels(target: Option<f64>) -> [f64; 5] {
    let decades = match target {
        Some(0.01..) => 0.5,
        Some(target) => (-target.log10() / 4.5).ceil().min(7.0),
        None => 1.0,
    };
    [5.0, 4.0, 3.0, 2.0, 1.0].map(|k| rounded(10_f64.powf(-k * decades), 1))
}

/// What a map comes to.
#[derive(Clone, Copy)]
struct Totals {
    mean_outage: f64,
    covered: Option<f64>,
}

impl Totals {
    fn of(meshes: &[Mesh], target: Option<f64>) -> Self {
        let average =
            |of: &dyn Fn(&Mesh) -> f64| meshes.iter().map(of).sum::<f64>() / meshes.len() as f64;
        Self {
            mean_outage: average(&|mesh| mesh.mean(outage_of)),
            covered: target.map(|target| 1.0 - average(&|mesh| mesh.share_above(target.log10()))),
        }
    }

    /// Each number is taken to be out by as much as it differs from the `other` mesh's. That is about
    /// three times its true error, which falls with the square of the step.
    fn in_words(self, other: Self, target: Option<f64>, curve: &str) -> String {
        let range = |value: f64, other: f64, show: &dyn Fn(f64) -> String| {
            let error = (value - other).abs();
            let [low, high] = [value - error, value + error].map(|end| show(end.clamp(0.0, 1.0)));
            if low == high { low } else { format!("{low} to {high}") }
        };
        let mean = range(self.mean_outage, other.mean_outage, &|mean| digits(mean, 2));
        let mut words = format!("Over the cell the outage is {mean}");
        if let (Some(target), Some(met), Some(other)) = (target, self.covered, other.covered) {
            let met = range(met, other, &per_cent);
            words += &format!(", and {met} % of it meets the target of {}", share(target));
        }
        format!("{words} ({curve}).")
    }
}

fn drawn(
    state: &CalculatorState,
    curve: &Curve,
    meshes: &[Mesh],
    Totals { mean_outage, covered }: Totals,
    summary: String,
) -> Coverage {
    let band = |level: f64| {
        around(&number(level), meshes, true, &|mesh| joined(mesh.edge_above(level.log10())))
    };
    let bands = Vec::from_iter([0.0].into_iter().chain(levels(state.target)).map(band));
    let points = |mesh: &Mesh| {
        Vec::from_iter(mesh.nodes().into_iter().map(|node| nudged(mesh, mesh.point(node))))
    };
    let mut samples = around("Outage probability", meshes, false, &|mesh| vec![points(mesh)]);
    let logs = meshes.iter().flat_map(|mesh| mesh.nodes().into_iter().map(|node| mesh.value(node)));
    let outages = Vec::from_iter(logs.map(outage_of));
    samples.highs = outages.repeat(6 / meshes.len());

    let contour = |target: f64| {
        let name = format!("target {}", raised(&share(target)));
        around(&name, meshes, true, &|mesh| joined(mesh.contour(target.log10())))
    };
    let traces = Vec::from_iter(state.target.map(contour));
    let curves = std::slice::from_ref(curve);
    let mut caption = caption_of(state, Across::Sir, curves, OfMobile::Nothing);
    caption.begin(&raised(&summary));

    let colours = Vec::from_iter((0..bands.len()).map(|i| band_colour(i, bands.len())));
    let figure = Figure {
        x: linear_axis("x from the base station (cell radii)", -1.05, 1.05),
        y: linear_axis("y (cell radii)", -1.05, 1.05),
        traces,
        rules: Vec::new(),
        marks: Vec::new(),
        caption: caption.0,
        conditions: conditions_of(state, Across::Sir, curves).0,
        heat: Some(Heat { bands, samples }),
        ..Figure::default()
    };
    let chart = Chart {
        title: "The coverage map".into(),
        figure,
        quantity: Quantity::new("x", "", ""),
        home: 0.0,
    };
    Coverage { chart, colours, mean_outage, covered, summary }
}

fn outage_of(log: f64) -> f64 {
    if log > LEAST_LOG { 10_f64.powf(log) } else { 0.0 }
}

/// Whole, as the mesh allows, but never rounded to all or nothing.
fn per_cent(share: f64) -> String {
    match 100.0 * share {
        1e-7..0.5 => "under 1".into(),
        99.5..99.999_999_9 => "over 99".into(),
        per_cent => fixed(per_cent, 0),
    }
}
