//! The curves of a document, and their values.

use crate::document::{Across, CalculatorState, Family, Pin, Signal};
use crate::labels::Level;
use crate::measures::eb_n0_offset_db;
use crate::names::{curve_names, first_interferers};
use crate::numerals::fixed;
use crate::pace::{Pace, Stretch};
use nakagami_outage::limits::DECIBELS;
use nakagami_outage::link_budget::LinkBudget;
use nakagami_outage::metric::{self, Measure, Sweep};
use nakagami_outage::{
    Budget, Combining, Diversity, Error, ErrorCode, Fading, Model, Reference, Result, Scenario,
    Tolerance,
};
use nakagami_outage_figure::STYLES;
use std::rc::Rc;

/// Enough for pixels, and for the four digits beside the plot.
pub const DRAWING_TOLERANCE: f64 = 1e-5;

pub fn drawing_tolerance() -> Result<Tolerance> {
    Tolerance::new(DRAWING_TOLERANCE)
}

#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    Current,
    Pinned,
    StandIn(Approximation),
}

/// An older practice, which is drawn for comparison.
#[derive(Clone, Copy, PartialEq)]
pub enum Approximation {
    Interpolation,
    FentonWilkinson,
}

#[derive(Clone)]
pub struct Curve {
    pub name: String,
    pub style: usize,
    pub origin: Origin,
    pub measure: Measure,
    pub desired: Fading,
    pub diversity: Option<Diversity>,
    /// Shared, since a table can be long.
    pub family: Rc<Family>,
    /// The fixed SIR, or that of the family's mobile.
    pub sir_db: f64,
    /// What turns a distance or a power sent into an SIR: its own budget, or that of the current curves.
    pub budget: Option<LinkBudget>,
}

/// A pin's name, with whatever makes the axis label untrue for it. Exports carry only the name.
fn pin_label(
    state: &CalculatorState,
    pin: &Pin,
    sweep: Across,
    [own_family, shown_family]: [&Family; 2],
) -> String {
    let [own, shown] = [&pin.setup, &state.setup].map(|setup| Level::of(setup, state.units.power));
    let [count, shown_count] = [own_family, shown_family].map(|of| of.scenario.transmitters());
    let (reference, is_same_level) =
        (pin.setup.reference, own.quantity.label == shown.quantity.label);
    let meaning = if sweep == Across::Count && reference != Reference::Unit && count > 0 {
        (!is_same_level || count != shown_count)
            .then(|| format!("signal over {}", first_interferers(&own_family.scenario)))
    } else {
        (!is_same_level).then_some(own.meaning)
    };
    let at = (own_family.is_placed() && own_family.network.is_none() && !sweep.sets_level())
        .then(|| format!("at {} {}", fixed(own_family.sir_db, 2), own.quantity.unit));
    match (meaning, at) {
        (Some(meaning), Some(at)) => format!("{} ({meaning}, {at})", pin.name),
        (Some(remark), None) | (None, Some(remark)) => format!("{} ({remark})", pin.name),
        (None, None) => pin.name.clone(),
    }
}

/// The signals that have a curve against `sweep`, each with its place in the list. Those that differ
/// only in what is on the axis become one.
fn distinct_against(sweep: Across, signals: &[Signal]) -> Result<Vec<(usize, Signal)>> {
    let any_has_antennas = signals.iter().any(|signal| signal.diversity.is_some());
    let mut distinct: Vec<(usize, Signal)> = Vec::new();
    for (i, mut signal) in signals.iter().cloned().enumerate() {
        if sweep == Across::Antennas && signal.diversity.is_none() {
            // Every other curve starts at one antenna.
            if any_has_antennas {
                continue;
            }
            signal.diversity = Some(Diversity::new(Combining::MaximalRatio, 1)?);
        }
        let most = |signal: &Signal| signal.diversity.as_ref().map(|own| own.with_antennas(64));
        let is_same = |(_, other): &(usize, Signal)| match sweep {
            Across::Antennas => other.fading == signal.fading && most(other) == most(&signal),
            _ if other.diversity != signal.diversity => false,
            Across::M => other.fading.shadowing_db() == signal.fading.shadowing_db(),
            Across::Shadowing => other.fading.model() == signal.fading.model(),
            _ => false,
        };
        if !distinct.iter().any(is_same) {
            distinct.push((i, signal));
        }
    }
    Ok(distinct)
}

/// The outage of each desired link of the setup, against the SIR.
pub fn current_curves(state: &CalculatorState) -> Result<Vec<Curve>> {
    curves_with(state, Measure::Outage, Across::Sir, &[])
}

/// The setup's curves against `sweep`, and then those of `pins`.
pub fn curves_with(
    state: &CalculatorState,
    measure: Measure,
    sweep: Across,
    pins: &[Pin],
) -> Result<Vec<Curve>> {
    let mut curves: Vec<Curve> = Vec::new();
    for (number, pin) in [None].into_iter().chain(pins.iter().map(Some)).enumerate() {
        let family = Rc::new(pin.map_or(&state.setup, |pin| &pin.setup).build()?);
        // Pins follow the SIR that the axis names, unless their own mobile or budget sets one.
        let is_placed = family.is_placed();
        let sir_db =
            curves.first().filter(|_| !is_placed).map_or(family.sir_db, |first| first.sir_db);
        let prefix = pin.map_or(String::new(), |pin| {
            pin_label(state, pin, sweep, [&family, &curves[0].family]) + ": "
        });
        let of_network = family.network.map(|network| network.signal);
        let budget = of_network.or(family.budget).or(curves.first().and_then(|first| first.budget));
        let measure = family.own_measure(measure);
        let signals = distinct_against(sweep, &family.desired)?;
        let bare = Vec::from_iter(signals.iter().map(|(_, signal)| signal));
        for ((i, signal), name) in signals.iter().zip(curve_names(&bare, sweep, state.units.rice)) {
            let is_lone_pin = pin.is_some() && signals.len() == 1;
            let origin = if pin.is_some() { Origin::Pinned } else { Origin::Current };
            // The first pin keeps the colours of the curves that it is compared with.
            let mut style = if is_lone_pin { curves.len() } else { i + number.saturating_sub(1) };
            // No two may look alike, so a later one takes other dashes.
            while curves.iter().any(|other| (other.origin, other.style) == (origin, style)) {
                style += STYLES;
            }
            curves.push(Curve {
                name: prefix.clone() + &name,
                style,
                origin,
                measure,
                desired: signal.fading,
                diversity: signal.diversity.clone(),
                family: family.clone(),
                sir_db,
                budget,
            });
        }
    }
    Ok(curves)
}

impl Family {
    /// `measure` with what this setup has of its parameters.
    pub(crate) fn own_measure(&self, measure: Measure) -> Measure {
        match (measure, self.budget.or(self.network.map(|network| network.signal))) {
            (Measure::AreaOutage(_), Some(own)) => Measure::AreaOutage(own.path().exponent()),
            (Measure::FadeRate(_), _) => Measure::FadeRate(self.motion.shifts),
            (Measure::FadeDuration(_), _) => Measure::FadeDuration(self.motion.shifts),
            _ => measure,
        }
    }
}

impl Curve {
    pub fn scenario(&self) -> Scenario {
        self.family
            .scenario
            .clone()
            .with_desired(self.desired)
            .with_diversity(self.diversity.clone())
    }

    /// What an older practice draws in place of this curve, if it applies: interpolation to an m₀
    /// between two whole numbers, and Fenton–Wilkinson to interferers.
    pub fn stand_in(&self, approximation: Approximation) -> Option<Self> {
        let (applies, remark) = match approximation {
            Approximation::Interpolation => (
                matches!(self.desired.model(), Model::Nakagami { m } if m > 1.0 && m.fract() > 0.0),
                "interpolated",
            ),
            Approximation::FentonWilkinson => {
                (self.family.scenario.disturbances().has_interferers(), "Fenton–Wilkinson")
            }
        };
        let name = format!("{}, {remark}", self.name);
        applies.then(|| Self { name, origin: Origin::StandIn(approximation), ..self.clone() })
    }

    /// The SIR that `target` needs. Unless it `is_for_export`, a costly one is found to 0.001 dB.
    pub fn required_sir(&self, target: f64, is_for_export: bool, pace: &Pace) -> Result<f64> {
        let scenario = self.scenario();
        let is_cheap = self.measure == Measure::Outage && scenario.has_mgf();
        let find = if is_cheap || is_for_export {
            Measure::required_sir
        } else {
            Measure::rough_required_sir
        };
        pace.compute(|budget| find(self.measure, &scenario, target, budget))
    }

    /// The SIR at which `target` would be met if nothing faded, if there is one.
    pub fn unfaded_sir_db(&self, target: f64) -> Result<Option<f64>> {
        // Where the places are random, there is an outage even so.
        let is_fixed = !self.family.scenario.disturbances().has_random_places();
        Ok(self.measure.unfaded_sir_db(&self.scenario(), target)?.filter(|_| is_fixed))
    }

    /// The SIR at which the SINR would be q if nothing faded.
    pub fn knee_db(&self) -> f64 {
        let scenario = self.scenario();
        scenario.clone().with_minimum_power(0.0).unwrap_or(scenario).unfaded_sir_db()
    }

    /// Whether it is read off the SINR's distribution at one level, where a mean would smooth it.
    pub fn has_corners(&self) -> bool {
        self.measure.description().uses_protection
            && !matches!(self.measure, Measure::AreaOutage(_))
    }

    /// Where it stands on the axis. See [`Sweep::own_value`] for when it stands nowhere.
    pub fn own_value(&self, across: Across) -> Option<f64> {
        match across {
            Across::Distance => self.budget.map(|budget| budget.distance()),
            Across::TransmitPower => self.budget.map(|budget| budget.transmit_dbm()),
            Across::EbN0 => self.place_of(across, self.sir_db),
            _ => match across.sweep() {
                Some(sweep) => sweep.own_value(&self.scenario(), self.sir_db),
                None => self.family.network?.own_value(across),
            },
        }
    }

    /// What the library sweeps for `x` on the axis. `None` where the budget's law does not reach.
    pub fn swept_value(&self, across: Across, x: f64) -> Option<f64> {
        let moved = match (across, self.budget) {
            (Across::Distance, Some(budget)) => budget.with_transmitter(budget.transmit_dbm(), x),
            (Across::TransmitPower, Some(budget)) => budget.with_transmitter(x, budget.distance()),
            (Across::EbN0, _) => {
                let sir_db = x + eb_n0_offset_db(self.measure, &self.family.scenario)?;
                return DECIBELS.check("", sir_db).ok();
            }
            _ => return Some(x),
        };
        moved.ok().map(|budget| budget.received_dbm())
    }

    /// Where on an axis that sets the SIR that is `sir_db`, if anywhere.
    pub fn place_of(&self, across: Across, sir_db: f64) -> Option<f64> {
        match across {
            Across::Distance => self.budget?.range_for(sir_db),
            Across::TransmitPower => Some(self.budget?.transmit_dbm_for(sir_db)),
            Across::EbN0 => Some(sir_db - eb_n0_offset_db(self.measure, &self.family.scenario)?),
            _ => (across == Across::Sir).then_some(sir_db),
        }
    }

    pub async fn value(
        &self,
        across: Across,
        x: f64,
        tolerance: Tolerance,
        pace: &Pace,
        stretch: Stretch,
    ) -> Result<f64> {
        Ok(self.values(across, &[x], tolerance, pace, stretch).await?[0])
    }

    /// The value at each of `xs` on the axis; NaN where it has none.
    pub async fn values(
        &self,
        across: Across,
        xs: &[f64],
        tolerance: Tolerance,
        pace: &Pace,
        stretch: Stretch,
    ) -> Result<Vec<f64>> {
        let Some(sweep) = across.sweep() else {
            return self.in_each_network(across, xs, tolerance, pace, stretch).await;
        };
        let swept = Vec::from_iter(xs.iter().map(|&x| self.swept_value(across, x)));
        let known = Vec::from_iter(swept.iter().flatten().copied());
        let mut values = self.swept(sweep, &known, tolerance, pace, stretch).await?.into_iter();
        Ok(swept.iter().map(|x| x.and_then(|_| values.next()).unwrap_or(f64::NAN)).collect())
    }

    async fn in_each_network(
        &self,
        across: Across,
        xs: &[f64],
        tolerance: Tolerance,
        pace: &Pace,
        stretch: Stretch,
    ) -> Result<Vec<f64>> {
        let mut values = Vec::with_capacity(xs.len());
        for (i, &x) in xs.iter().enumerate() {
            pace.reached(stretch.part(i, xs.len())).await;
            values.push(match self.at(across, x) {
                Ok(link) => pace.compute(|budget| {
                    self.measure.at(&link.scenario(), link.sir_db, tolerance, budget)
                })?,
                // A guard zone may reach past the farthest transmitter.
                Err(_) if xs.len() > 1 => f64::NAN,
                Err(error) => return Err(error),
            });
        }
        Ok(values)
    }

    async fn swept(
        &self,
        sweep: Sweep,
        xs: &[f64],
        tolerance: Tolerance,
        pace: &Pace,
        stretch: Stretch,
    ) -> Result<Vec<f64>> {
        pace.reached(stretch).await;
        let scenario = self.scenario();
        let is_undisturbed = !scenario.disturbances().has_interferers() && scenario.noise() == 0.0;
        if is_undisturbed && !self.measure.description().uses_minimum_power {
            let reason = "the link has no noise and no interferers, so it has no SNR; add noise";
            return Err(Error::invalid("noise", reason));
        }
        let mut curve = pace.compute(|budget: &mut Budget| match self.origin {
            Origin::StandIn(Approximation::Interpolation) => {
                metric::Curve::interpolated_in_m(&scenario, budget)
            }
            Origin::StandIn(Approximation::FentonWilkinson) => {
                metric::Curve::fenton_wilkinson(&scenario, budget)
            }
            _ => metric::Curve::of(self.measure, &scenario, sweep, self.sir_db, budget),
        })?;
        // Where there are no outages to speak of, or no end to them, a duration has a gap.
        let is_gap = |error: &Error| {
            xs.len() > 1
                && error.code() == ErrorCode::LimitExceeded
                && error.field() == Some("sirDb")
        };
        // All at once is far the fastest, but it cannot give way.
        let at_once = pace.if_quick(|budget| curve.at(xs, tolerance, budget));
        if let Some(values) = at_once.filter(|values| !values.as_ref().is_err_and(is_gap)) {
            return values;
        }
        let mut values = Vec::with_capacity(xs.len());
        for (i, x) in xs.chunks(1).enumerate() {
            pace.reached(stretch.part(i, xs.len())).await;
            match pace.compute(|budget| curve.at(x, tolerance, budget)) {
                Err(error) if is_gap(&error) => values.push(f64::NAN),
                value => values.extend(value?),
            }
        }
        Ok(values)
    }
}
