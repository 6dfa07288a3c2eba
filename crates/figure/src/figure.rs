//! What to draw.

use serde::{Deserialize, Deserializer, Serialize};

/// A chart: two axes and what is drawn between them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Figure {
    /// The horizontal axis.
    pub x: Axis,
    /// The vertical axis.
    pub y: Axis,
    /// The curves; later ones are drawn on top.
    pub traces: Vec<Trace>,
    /// Reference lines.
    #[serde(default, deserialize_with = "or_default")]
    pub rules: Vec<Rule>,
    /// Emphasised points; earlier ones have first claim on room for a label.
    #[serde(default, deserialize_with = "or_default")]
    pub marks: Vec<Mark>,
    /// Paragraphs of up to 300 characters, for under the figure.
    #[serde(default, deserialize_with = "or_default")]
    pub caption: Vec<String>,
    /// The least that a reader must be told. Without a caption, it stands over a figure that has a legend.
    #[serde(default, deserialize_with = "or_default")]
    pub conditions: Vec<String>,
    /// A heat map under the curves. The frame is then square, so both axes should be as long.
    #[cfg_attr(feature = "web", tsify(optional))]
    pub heat: Option<Heat>,
    /// Drawn under the curves. They are no data: they have no names, and a CSV leaves them out.
    #[serde(default, deserialize_with = "or_default")]
    pub areas: Vec<Area>,
}

/// Outlines inside the axes, parted by NaNs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Area {
    /// Only its points count.
    pub outlines: Trace,
    /// How they are drawn.
    pub paint: Paint,
}

/// How an [`Area`] is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Paint {
    /// Filled with red.
    Alarm,
    /// Filled with a red that hardly shows.
    AlarmWash,
    /// Filled with a pale shade of the first curve's colour.
    Wash,
    /// An open line in the colour of the text.
    Ink,
}

/// A quantity over the plane, in bands of colour.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Heat {
    /// From the lowest value up, each painted over the last. A band's points are closed outlines
    /// inside the axes, parted by NaNs, and its name is the value at which it starts.
    pub bands: Vec<Trace>,
    /// The points that the bands were drawn from, under the quantity's name. `highs` are the values.
    pub samples: Trace,
}

/// The range and scale of one axis. `min` and `max` fall exactly on the edges of the frame.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Axis {
    /// The quantity and its unit.
    pub label: String,
    /// The value at the left or bottom edge.
    pub min: f64,
    /// The value at the right or top edge.
    pub max: f64,
    /// Whether the scale is logarithmic.
    #[serde(default, deserialize_with = "or_default")]
    pub log: bool,
    /// Whether ticks go on integers only.
    #[serde(default, deserialize_with = "or_default")]
    pub whole: bool,
    /// Beyond this there are no ticks, which leaves a margin inside the frame.
    #[cfg_attr(feature = "web", tsify(optional))]
    pub last_tick: Option<f64>,
}

/// A named series of points. A NaN is a gap; anything outside the axes is clipped.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Trace {
    /// The text beside the curve or in the legend. It may be empty.
    pub name: String,
    /// The horizontal coordinates.
    #[cfg_attr(feature = "web", tsify(type = "number[] | Float64Array"))]
    #[cfg_attr(
        all(feature = "web", target_arch = "wasm32"),
        serde(serialize_with = "typed_array")
    )]
    pub xs: Vec<f64>,
    /// The vertical coordinates, one for each x.
    #[cfg_attr(feature = "web", tsify(type = "number[] | Float64Array"))]
    #[cfg_attr(
        all(feature = "web", target_arch = "wasm32"),
        serde(serialize_with = "typed_array")
    )]
    pub ys: Vec<f64>,
    /// An index into the colours and dashes. See [`swatch`](crate::swatch).
    pub style: usize,
    /// How the points are drawn.
    #[serde(default, deserialize_with = "or_default")]
    pub kind: TraceKind,
    /// The lower ends of the error bars, one for each x. Only `intervals` needs them.
    #[serde(default, deserialize_with = "or_default")]
    #[cfg_attr(feature = "web", tsify(type = "number[] | Float64Array"))]
    pub lows: Vec<f64>,
    /// The upper ends of the error bars, one for each x. Only `intervals` needs them.
    #[serde(default, deserialize_with = "or_default")]
    #[cfg_attr(feature = "web", tsify(type = "number[] | Float64Array"))]
    pub highs: Vec<f64>,
}

/// How a trace is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum TraceKind {
    /// A line through the points.
    #[default]
    Line,
    /// A thinner, lighter line, for pinned or approximate curves.
    Faint,
    /// A line with a marker on each point, for integer x.
    Dots,
    /// Unconnected markers with error bars. Where y is 0, an upper limit is drawn instead.
    Intervals,
}

/// A labelled reference line across the plot, such as the target outage.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Rule {
    /// The axis that `at` is read on: `y` gives a horizontal line.
    pub axis: AxisName,
    /// Where the line crosses that axis. A rule outside the frame is left out.
    pub at: f64,
    /// The text beside the line.
    pub label: String,
}

/// One of the two axes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum AxisName {
    /// The horizontal axis.
    X,
    /// The vertical axis.
    Y,
}

/// An emphasised point. One outside the frame is left out.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Mark {
    /// The horizontal coordinate.
    pub x: f64,
    /// The vertical coordinate.
    pub y: f64,
    /// An index into the colours, as for a trace.
    pub style: usize,
    /// The text beside the point. It is left out rather than overlap another.
    #[serde(default, deserialize_with = "or_default")]
    pub label: String,
}

/// JavaScript callers write `label: undefined` as readily as they leave the key out.
fn or_default<'de, D: Deserializer<'de>, T: Deserialize<'de> + Default>(
    deserializer: D,
) -> Result<T, D::Error> {
    Option::deserialize(deserializer).map(Option::unwrap_or_default)
}

/// One copy, in place of two calls into JavaScript for each number.
#[cfg(all(feature = "web", target_arch = "wasm32"))]
fn typed_array<S: serde::Serializer>(numbers: &[f64], serializer: S) -> Result<S::Ok, S::Error> {
    serde_wasm_bindgen::preserve::serialize(&js_sys::Float64Array::from(numbers), serializer)
}
