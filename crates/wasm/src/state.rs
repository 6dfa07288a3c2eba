//! The calculator's whole state, as it is edited, saved and linked to. Format version 1.

use crate::{cells::CellLayout, tape::Tape};
use nakagami_outage::limits::{DECIBELS, EPSILON, Range, SHAPE, TARGET};
use nakagami_outage::spec::{LinkSpec, build_interferers};
use nakagami_outage::{
    Error, Fading, Reference, Result, Scenario, Series, sweep::INTERFERER_COUNT,
};
use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// As many as there are line styles.
const MAX_CURVES: usize = 8;
const MAX_PINS: usize = 6;

/// Everything that the calculator shows.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct CalculatorState {
    #[tsify(type = "1")]
    version: u32,
    setup: Setup,
    axes: Axes,
    /// The outage to design for.
    #[tsify(optional)]
    target: Option<f64>,
    pins: Vec<Pin>,
    #[expect(dead_code, reason = "only the page reads it")]
    units: Units,
    lesson: Lesson,
}

/// A family of scenarios that differ in the desired link alone.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct Setup {
    /// One curve each.
    #[tsify(type = "Fading[]")]
    desired: Vec<LinkSpec>,
    #[tsify(type = "Interferer[]")]
    interferers: Vec<LinkSpec>,
    protection_db: f64,
    noise: f64,
    #[expect(dead_code, reason = "every reference is valid")]
    reference: Reference,
    /// The SIR wherever it is not on the axis.
    sir_db: f64,
    /// While present, it stands in for `interferers` and `sirDb`.
    #[tsify(optional)]
    layout: Option<CellLayout>,
}

#[derive(Deserialize, Tsify)]
#[serde(deny_unknown_fields)]
struct Pin {
    name: String,
    setup: Setup,
}

/// What outage is plotted against.
#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Sweep {
    Sir,
    Protection,
    M,
    Count,
}

#[derive(Deserialize, Tsify)]
#[serde(deny_unknown_fields)]
struct Axes {
    #[expect(dead_code, reason = "only the page reads it")]
    sweep: Sweep,
    sir: Span,
    protection: Span,
    m: Span,
    count: Span,
    /// The lowest outage shown.
    floor: f64,
}

#[derive(Deserialize, Tsify)]
#[serde(deny_unknown_fields)]
struct Span {
    from: f64,
    to: f64,
}

/// How values are typed and shown. They are always stored linear.
#[derive(Deserialize, Tsify)]
#[serde(deny_unknown_fields)]
#[expect(dead_code, reason = "only the page reads them")]
struct Units {
    power: Unit,
    rice: Unit,
}

#[derive(Deserialize, Tsify)]
enum Unit {
    #[serde(rename = "linear")]
    Linear,
    #[serde(rename = "dB")]
    Db,
    #[serde(rename = "dBm")]
    Dbm,
}

/// The settings of the teaching views.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct Lesson {
    epsilon: f64,
    /// q in the paper's tables.
    paper_protection_db: f64,
    /// The index of the curve whose series is shown.
    curve: u32,
    /// In place of the paper's rule.
    #[tsify(optional)]
    h: Option<f64>,
    #[tsify(optional)]
    n: Option<f64>,
    trials: f64,
    seed: f64,
}

fn check_count(field: &str, count: usize, least: usize, most: usize) -> Result<()> {
    if (least..=most).contains(&count) {
        return Ok(());
    }
    Err(Error::invalid(field, format!("must have {least} to {most} entries, not {count}")))
}

impl Setup {
    fn check(&self) -> Result<()> {
        check_count("desired", self.desired.len(), 1, MAX_CURVES)?;
        for (i, link) in self.desired.iter().enumerate() {
            link.build_fading().map_err(|error| error.within_item("desired", i))?;
        }
        let mut rows = build_interferers(&self.interferers)?;
        if let Some(layout) = &self.layout {
            let (_, survey, fading) = layout.build().map_err(|error| error.within("layout"))?;
            rows = survey.interferers(fading)?;
        }
        Scenario::new(Fading::NONE, rows, self.noise, self.protection_db)?;
        DECIBELS.check("sirDb", self.sir_db).map(drop)
    }
}

impl Axes {
    fn check(&self) -> Result<()> {
        let spans = [
            ("sir", &self.sir, DECIBELS),
            ("protection", &self.protection, DECIBELS),
            ("m", &self.m, SHAPE),
            ("count", &self.count, INTERFERER_COUNT),
        ];
        for (name, span, range) in spans {
            let within = |error: Error| error.within(name);
            let from = range.check("from", span.from).map_err(within)?;
            if range.check("to", span.to).map_err(within)? - from < 1e-3 {
                return Err(Error::invalid(
                    name,
                    "the axis must end above where it starts, by 0.001 or more",
                ));
            }
        }
        INTERFERER_COUNT.check_whole("count.from", self.count.from)?;
        INTERFERER_COUNT.check_whole("count.to", self.count.to)?;
        Range::new(1e-300, 0.1).check("floor", self.floor).map(drop)
    }
}

impl Lesson {
    fn check(&self) -> Result<()> {
        EPSILON.check("epsilon", self.epsilon)?;
        DECIBELS.check("paperProtectionDb", self.paper_protection_db)?;
        check_count("curve", self.curve as usize, 0, MAX_CURVES - 1)?;
        self.h.map(|h| Series::STEP.check("h", h)).transpose()?;
        self.n.map(|n| Range::new(0.0, 1e5).check_whole("n", n)).transpose()?;
        Range::new(10.0, 1e9).check_whole("trials", self.trials)?;
        Range::new(0.0, 1e6).check_whole("seed", self.seed).map(drop)
    }
}

impl CalculatorState {
    fn check(&self) -> Result<()> {
        if self.version != 1 {
            return Err(Error::invalid("version", "must be 1"));
        }
        self.setup.check().map_err(|error| error.within("setup"))?;
        self.axes.check().map_err(|error| error.within("axes"))?;
        self.target.map(|target| TARGET.check("target", target)).transpose()?;
        check_count("pins", self.pins.len(), 0, MAX_PINS)?;
        for (i, pin) in self.pins.iter().enumerate() {
            if pin.name.chars().count() > 60 {
                let error = Error::invalid("name", "must be at most 60 characters long");
                return Err(error.within_item("pins", i));
            }
            pin.setup.check().map_err(|error| error.within("setup").within_item("pins", i))?;
        }
        self.lesson.check().map_err(|error| error.within("lesson"))
    }
}

/// (state): throws unless it is a valid state.
#[wasm_bindgen]
pub fn check_state(cells: &[f64], words: &str) -> crate::Result<()> {
    Ok(Tape::new(cells, words).read_fields::<CalculatorState>("state")?.check()?)
}
