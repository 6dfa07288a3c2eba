//! One drawn network, and its own value beside the mean over all of them.

use crate::curves::{Curve, drawing_tolerance};
use crate::document::{Across, CalculatorState};
use crate::grid::round_below;
use crate::marker::marked_curves;
use crate::numerals::{NO_NUMBER, number};
use crate::pace::Pace;
use nakagami_outage::{Network, Result, Station};
use serde::Serialize;

/// The picture is wide enough for about so many, unless the link or the guard zone needs more.
const STATIONS_IN_VIEW: usize = 12;
const STRONGEST: usize = 3;

/// Lengths are in half-widths of the picture, with the receiver in its middle.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct DrawnNetwork {
    /// Some lie outside the picture.
    pub stations: Vec<DrawnStation>,
    /// Whether each has a cell round it.
    pub has_cells: bool,
    /// The radii between which the transmitters lie, as far as there are such.
    pub edges: Vec<f64>,
    /// A round length, and its words.
    pub scale: f64,
    pub scale_words: String,
    /// What the two values are, and for which curve if there are several.
    pub subject: String,
    pub of_this: String,
    pub of_all: String,
    /// What a reader must know of the picture.
    pub remarks: Vec<String>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct DrawnStation {
    pub x: f64,
    pub y: f64,
    pub role: StationRole,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum StationRole {
    Serving,
    /// One of the strongest interferers.
    Strong,
    On,
    Off,
}

/// For the first curve's link at the `marker`.
pub fn drawn_network(
    state: &CalculatorState,
    marker: Option<f64>,
    pace: &Pace,
) -> Result<DrawnNetwork> {
    let (curves, vertical) = (marked_curves(state, marker)?, state.axes.vertical(None));
    let (curve, (network, drawn)) = (&curves[0], curves[0].drawn(state.lesson.seed)?);
    let measure = curve.family.own_measure(vertical.measure);
    let [of_this, of_all] = [&drawn, curve].map(|link: &Curve| {
        let value = pace
            .compute(|work| measure.at(&link.scenario(), link.sir_db, drawing_tolerance()?, work));
        value.map_or(NO_NUMBER.into(), |value| vertical.text(value, 4))
    });

    let disturbances = curve.family.scenario.disturbances();
    let radii = disturbances.fields.iter().flat_map(|field| [field.inner(), field.outer()]);
    let edges = Vec::from_iter(radii.filter(|&radius| radius > 0.0 && radius.is_finite()));
    let has_length = network.serving.is_none() && curve.family.network.is_some();
    let length = curve.own_value(Across::Distance).filter(|_| has_length);
    let radius = radius_of_view(&network, &edges, length);
    let mut stations =
        Vec::from_iter((network.stations.iter().zip(roles(&network))).map(|(station, role)| {
            DrawnStation { x: station.place[0] / radius, y: station.place[1] / radius, role }
        }));
    stations.extend(length.map(|length| DrawnStation {
        x: length / radius,
        y: 0.0,
        role: StationRole::Serving,
    }));

    let scale = round_below(0.6 * radius);
    let mut subject = vertical.title();
    subject.extend((curves.len() > 1).then(|| format!(", {}", curve.name)));
    let remarks = [
        (
            disturbances.placed().any(|each| each.activity() < 1.0),
            "Who is on is drawn with the places.",
        ),
        (
            disturbances.placed().any(|each| each.fading().is_shadowed()),
            "With shadowing, the strongest need not be the nearest.",
        ),
    ];
    Ok(DrawnNetwork {
        stations,
        has_cells: network.serving.is_some(),
        edges: edges.iter().map(|edge| edge / radius).collect(),
        scale: scale / radius,
        scale_words: match curve.family.network {
            Some(_) if scale >= 1000.0 => format!("{} km", number(scale / 1000.0)),
            Some(_) => format!("{} m", number(scale)),
            None => number(scale),
        },
        subject,
        of_this,
        of_all,
        remarks: remarks.into_iter().filter(|said| said.0).map(|said| said.1.into()).collect(),
    })
}

fn roles(network: &Network) -> Vec<StationRole> {
    let of_any = |station: &Station| if station.is_on { StationRole::On } else { StationRole::Off };
    let mut roles = Vec::from_iter(network.stations.iter().map(of_any));
    if let Some(serving) = network.serving {
        roles[serving] = StationRole::Serving;
    }
    for _ in 0..STRONGEST {
        let others = (0..roles.len()).filter(|&i| roles[i] == StationRole::On);
        let power = |i: usize| network.stations[i].power;
        if let Some(strongest) = others.max_by(|&a, &b| power(a).total_cmp(&power(b))) {
            roles[strongest] = StationRole::Strong;
        }
    }
    roles
}

/// It shows the link of this `length`, and a whole ring within its `edges` if that has few stations.
fn radius_of_view(network: &Network, edges: &[f64], length: Option<f64>) -> f64 {
    let distance = |station: &Station| station.place[0].hypot(station.place[1]);
    let whole = edges.iter().copied().fold(0.0, f64::max);
    let crowd = match network.stations.get(STATIONS_IN_VIEW) {
        Some(last) if network.stations.len() > 5 * STATIONS_IN_VIEW => distance(last),
        _ => whole,
    };
    let link = length.or(network.serving.map(|serving| distance(&network.stations[serving])));
    (1.05 * crowd).max(1.15 * link.unwrap_or(0.0))
}
