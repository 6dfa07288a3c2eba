use super::version::is_new_modulation;
use super::{Geometry, Movement, NetworkKind, RandomNetwork, SavedMotion};
use nakagami_outage::cells::{Layout, Survey};
use nakagami_outage::limits::DECIBELS;
use nakagami_outage::link_budget::LinkBudget;
use nakagami_outage::spec::{
    DiversitySpec, LinkBudgetSpec, LinkSpec, PlacedSpec, SignalSpec, build_fields,
    build_interferers,
};
use nakagami_outage::{
    Diversity, Error, Fading, Modulation, Reference, Result, Scenario, protection_db_for_rate,
};
use serde::Deserialize;

/// As many as there are line styles.
pub(super) const MAX_CURVES: usize = 8;

/// A family of scenarios that differ in the desired link alone.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Setup {
    /// One curve each.
    #[cfg_attr(feature = "typescript", tsify(type = "Signal[]"))]
    pub desired: Vec<SignalSpec>,
    #[cfg_attr(feature = "typescript", tsify(type = "Interferer[]"))]
    pub interferers: Vec<LinkSpec>,
    pub protection_db: f64,
    pub noise: f64,
    pub reference: Reference,
    /// The SIR wherever it is not on the axis.
    pub sir_db: f64,
    /// While present, it stands in for `interferers` and `sirDb`.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub layout: Option<CellLayout>,
    /// The receiver's sensitivity. Since format 3, as are `shadowingDb` and `diversity` on a link.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub minimum_power: Option<f64>,
    /// While present, it stands in for `protectionDb`. Since format 3.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub need: Option<Need>,
    /// While present, it stands in for `sirDb`, and with a bandwidth for `noise`. Its interferers follow
    /// the table's. It needs the reference "unit", and no layout. Since format 3.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub budget: Option<LinkBudgetSpec>,
    /// How fast the links fade. Since format 4.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub motion: Option<SavedMotion>,
    /// While present, it stands in for `interferers` and `sirDb`. It needs the reference "unit" and no layout,
    /// and for noise or a minimum power a budget. Since format 4.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub network: Option<RandomNetwork>,
    /// As in a scenario that a program has given, in its own units. Since format 4.
    #[cfg_attr(feature = "typescript", tsify(optional, type = "Field[]"))]
    pub fields: Option<Vec<PlacedSpec>>,
    /// Likewise.
    #[cfg_attr(feature = "typescript", tsify(optional, type = "RandomCells"))]
    pub random_cells: Option<PlacedSpec>,
}

/// What the receiver must achieve at every instant, from which q follows.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct Need {
    /// A bit error rate if there is a modulation, and else a rate in bit/s/Hz.
    pub value: f64,
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub modulation: Option<Modulation>,
}

impl Need {
    pub fn protection_db(self) -> Result<f64> {
        let found = match self.modulation {
            Some(modulation) => modulation.protection_db_for(self.value),
            None => protection_db_for_rate(self.value),
        };
        found.map_err(|error| Error::invalid("need.value", error.reason()))
    }
}

/// A checked desired link.
#[derive(Clone, PartialEq)]
pub struct Signal {
    pub fading: Fading,
    pub diversity: Option<Diversity>,
}

impl Signal {
    fn build(spec: &SignalSpec) -> Result<Self> {
        let diversity = spec.diversity.as_ref().map(|diversity| diversity.build());
        Ok(Self { fading: spec.link().build_fading()?, diversity: diversity.transpose()? })
    }
}

/// A hexagonal system and a mobile in it. Lengths are in cell radii, with a corner at (0, 1).
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct CellLayout {
    pub cluster_size: u32,
    /// Power falls as distance to the minus this.
    pub exponent: f64,
    /// 1 to 3.
    pub tiers: u32,
    /// 1, 3 or 6.
    pub sectors: u32,
    pub x: f64,
    pub y: f64,
    /// The fading and shadowing of every cochannel station.
    #[cfg_attr(feature = "typescript", tsify(type = "Link"))]
    pub interfering: LinkSpec,
}

/// A checked [`CellLayout`].
#[derive(Clone)]
pub struct Cells {
    pub layout: Layout,
    pub survey: Survey,
    pub interfering: Fading,
}

/// A checked [`Setup`], with any cell layout, network or link budget turned into interferers and an SIR.
#[derive(Clone)]
pub struct Family {
    /// That of the first desired link, with one antenna.
    pub scenario: Scenario,
    pub desired: Vec<Signal>,
    pub sir_db: f64,
    pub cells: Option<Cells>,
    pub budget: Option<LinkBudget>,
    pub network: Option<Geometry>,
    pub motion: Movement,
}

impl Family {
    /// Whether a mobile, a network or a link budget sets its SIR.
    pub fn is_placed(&self) -> bool {
        self.cells.is_some() || self.budget.is_some() || self.network.is_some()
    }
}

impl CellLayout {
    pub fn build(&self) -> Result<Cells> {
        let layout = Layout::new(self.cluster_size, self.exponent, self.tiers, self.sectors)?;
        let interfering =
            self.interfering.build_fading().map_err(|error| error.within("interfering"))?;
        let survey = (layout.survey([self.x, self.y]))
            .map_err(|error| error.renaming("mobile[0]", "x").renaming("mobile[1]", "y"))?;
        Ok(Cells { layout, survey, interfering })
    }
}

impl Setup {
    pub(super) fn has_keys_of_format_3(&self) -> bool {
        let stations = self.layout.iter().map(|layout| &layout.interfering);
        let is_new = |signal: &SignalSpec| {
            signal.diversity.is_some() || signal.link().shadowing_db().is_some()
        };
        self.minimum_power.is_some()
            || self.need.is_some()
            || self.budget.is_some()
            || self.desired.iter().any(is_new)
            || self.interferers.iter().chain(stations).any(|link| link.shadowing_db().is_some())
    }

    pub(super) fn has_keys_of_format_4(&self) -> bool {
        let is_new = |budget: &LinkBudgetSpec| {
            budget.hata.is_some()
                || budget.noise_density_dbm.is_some()
                || budget.noise_temperature.is_some()
        };
        let mut antennas = self.desired.iter().filter_map(|signal| signal.diversity.as_ref());
        self.has_plain_kappa_mu()
            || self.motion.is_some()
            || self.network.is_some()
            || self.fields.is_some()
            || self.random_cells.is_some()
            || self.budget.as_ref().is_some_and(is_new)
            || self.need.and_then(|need| need.modulation).is_some_and(is_new_modulation)
            || antennas.any(DiversitySpec::names_transmit_antennas)
    }

    /// Whether Eb/N₀ is the signal's level but for a constant: there is noise, and no interferer enters that level.
    pub(super) fn has_eb_n0(&self) -> bool {
        let has_noise = self.noise > 0.0
            || self.budget.as_ref().is_some_and(|budget| budget.bandwidth.is_some());
        has_noise
            && self.layout.is_none()
            && self.network.is_none()
            && self.random_cells.is_none()
            && (self.reference == Reference::Unit || self.interferers.is_empty())
    }

    pub fn has_random_cells(&self) -> bool {
        self.random_cells.is_some()
            || self.network.is_some_and(|network| network.kind == NetworkKind::Cells)
    }

    pub fn has_random_places(&self) -> bool {
        self.network.is_some()
            || self.random_cells.is_some()
            || self.fields.iter().flatten().next().is_some()
    }

    /// Refuses what has no meaning beside transmitters at random places.
    fn check_random_places(&self, signals: &[Signal]) -> Result<()> {
        let has_floor = self.noise != 0.0 || self.minimum_power.is_some();
        let shadowed = signals.iter().position(|signal| signal.fading.is_shadowed());
        match self.network {
            _ if !self.has_random_places() => Ok(()),
            _ if self.layout.is_some() || self.reference != Reference::Unit => {
                Err(Error::invalid("reference", "must be \"unit\", with no cell layout, where transmitters are at random places"))
            }
            Some(_) if self.fields.is_some() || self.random_cells.is_some() => {
                Err(Error::invalid("network", "cannot stand beside fields or randomCells; remove one"))
            }
            Some(_) if has_floor && self.budget.is_none() => {
                Err(Error::invalid("network", "needs a link budget to go with noise or a minimum power"))
            }
            _ => shadowed.filter(|_| self.has_random_cells()).map_or(Ok(()), |i| {
                let reason = "cannot go with random cells, whose own shadowing applies to the serving station too";
                Err(Error::invalid("shadowingDb", reason).within_item("desired", i))
            }),
        }
    }

    fn has_plain_kappa_mu(&self) -> bool {
        let stations = self.layout.iter().map(|layout| layout.interfering);
        let transmitters = self.budget.iter().flat_map(|budget| &budget.interferers);
        (self.desired.iter().map(SignalSpec::link))
            .chain(self.interferers.iter().copied())
            .chain(stations)
            .chain(transmitters.map(|transmitter| transmitter.link))
            .any(|link| link.is_plain_kappa_mu())
    }

    pub fn build(&self) -> Result<Family> {
        if !(1..=MAX_CURVES).contains(&self.desired.len()) {
            let reason = format!("must have 1 to {MAX_CURVES} entries, not {}", self.desired.len());
            return Err(Error::invalid("desired", reason));
        }
        let mut desired = Vec::new();
        for (i, link) in self.desired.iter().enumerate() {
            desired.push(Signal::build(link).map_err(|error| error.within_item("desired", i))?);
        }
        self.check_random_places(&desired)?;
        let mut rows = build_interferers(&self.interferers)?;
        if self.network.is_some() {
            rows.clear();
        }
        let cells = self.layout.as_ref().map(CellLayout::build).transpose();
        let cells = cells.map_err(|error| error.within("layout"))?;
        if let Some(cells) = &cells {
            rows = cells.survey.interferers(cells.interfering)?;
        }
        let mut noise = self.noise;
        let mut budget = None;
        if let Some(spec) = &self.budget {
            if self.layout.is_some() || self.reference != Reference::Unit {
                let reason = "needs the reference \"unit\", and cannot stand beside a cell layout";
                return Err(Error::invalid("budget", reason));
            }
            spec.require_power_law().map_err(|error| error.within("budget"))?;
            let link = spec.build().map_err(|error| error.within("budget"))?;
            rows.extend(link.interferers);
            (noise, budget) = (link.noise.unwrap_or(noise), Some(link.signal));
        }
        DECIBELS.check("protectionDb", self.protection_db)?;
        let protection_db = self.need.map_or(Ok(self.protection_db), Need::protection_db)?;
        let minimum = self.minimum_power.unwrap_or(0.0);
        let network = self.network.map(|network| network.build(budget)).transpose();
        let network = network.map_err(|error| match error.field() {
            Some("exponent" | "distance") if budget.is_some() => error.within("budget"),
            _ => error.within("network"),
        })?;
        let mut fields = build_fields(self.fields.as_deref().unwrap_or_default())?;
        fields.extend(network.and_then(|network| network.places.field()));
        let random_cells = self.random_cells.map(PlacedSpec::build_random_cells).transpose();
        let random_cells = random_cells.map_err(|error| error.within("randomCells"))?;
        let random_cells = random_cells.or(network.and_then(|network| network.places.cells()));
        let disturbances = (rows, fields, random_cells, noise);
        let scenario = Scenario::of_parts(desired[0].fading, disturbances, protection_db, minimum)?
            .with_reference(self.reference);
        let sir_db = DECIBELS.check("sirDb", self.sir_db)?;
        let (scenario, sir_db) = match &cells {
            Some(cells) => cells.survey.applied_to(scenario, cells.interfering)?,
            None => (
                scenario,
                network
                    .map(Geometry::sir_db)
                    .or(budget.map(|budget| budget.received_dbm()))
                    .unwrap_or(sir_db),
            ),
        };
        let frequency = self.budget.as_ref().and_then(|budget| budget.frequency);
        let motion = self.motion.unwrap_or_default().build(frequency);
        let motion = motion.map_err(|error| error.within("motion"))?;
        Ok(Family { scenario, desired, sir_db, cells, budget, network, motion })
    }
}
