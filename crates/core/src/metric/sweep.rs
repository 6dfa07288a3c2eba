use crate::error::{Error, Result};
use crate::model::limits::{ANTENNAS, DECIBELS, Range, SHADOWING_DB, SHAPE};
use crate::model::{Disturbances, Field, Interferer, Population, RandomCells, Reference, Scenario};
use alloc::{vec, vec::Vec};

/// The numbers of interferers that can be swept.
pub const INTERFERER_COUNT: Range = Range::new(1.0, 1000.0);

/// What outage is plotted against. All but the first hold the desired power fixed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "kebab-case"))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum Sweep {
    /// The SIR in dB.
    Sir,
    /// The protection ratio q in dB.
    Protection,
    /// The shape of a Nakagami desired link, in place of the scenario's fast fading.
    M,
    /// The number of interferers, taken from the rows in order and starting over at their end. With no
    /// rows, it is the count of a lone field.
    Count,
    /// The σ of the desired link's shadowing, in dB.
    Shadowing,
    /// The σ of every interferer's shadowing, in dB.
    InterfererShadowing,
    /// The number of antennas, with the scenario's combining, and its gains in order.
    Antennas,
}

impl Sweep {
    /// Where `scenario` at `sir_db` lies on this axis. A desired link that is not Nakagami has no m₀,
    /// and interferers that differ in σ have none in common.
    pub fn own_value(self, scenario: &Scenario, sir_db: f64) -> Option<f64> {
        match self {
            Self::Sir => Some(sir_db),
            Self::Protection => Some(scenario.protection_db()),
            Self::M => scenario.nakagami_m(),
            Self::Count => Some(
                counted_field(scenario).map_or(scenario.transmitters() as f64, Field::mean_count),
            ),
            Self::Antennas => Some(
                scenario.diversity().map_or(1.0, |diversity| diversity.gains_db().len() as f64),
            ),
            Self::Shadowing => Some(scenario.desired().shadowing_db()),
            Self::InterfererShadowing => {
                let interferers = scenario.disturbances().links();
                let mut sigmas = interferers.map(|(fading, _)| fading.shadowing_db());
                sigmas.next().filter(|&first| sigmas.all(|sigma| sigma == first))
            }
        }
    }

    /// Refuses a `value` that is not on this axis. The caller names the field.
    pub(super) fn check(self, value: f64) -> Result<()> {
        match self {
            Self::Sir | Self::Protection => DECIBELS.check("", value).map(drop),
            Self::M if value == f64::INFINITY => Ok(()),
            Self::M => SHAPE.check("", value).map(drop),
            Self::Count => INTERFERER_COUNT.check_whole("", value).map(drop),
            Self::Antennas => ANTENNAS.check_whole("", value).map(drop),
            Self::Shadowing | Self::InterfererShadowing => {
                SHADOWING_DB.check_or_zero("", value).map(drop)
            }
        }
    }

    /// The scenario and the SIR that `value` on this axis stands for.
    pub fn point(self, scenario: &Scenario, sir_db: f64, value: f64) -> Result<(Scenario, f64)> {
        self.check(value).map_err(|error| error.within("value"))?;
        let same = || scenario.clone();
        Ok(match self {
            Self::Sir => (same(), value),
            Self::Protection => (same().with_protection_db(value)?, sir_db),
            Self::M => (same().with_desired(scenario.desired().with_nakagami(value)?), sir_db),
            Self::Shadowing => {
                (same().with_desired(scenario.desired().with_shadowing_db(value)?), sir_db)
            }
            Self::Antennas => {
                let missing = || {
                    Error::invalid("diversity", "is missing; it says how to combine the antennas")
                };
                let diversity =
                    scenario.diversity().ok_or_else(missing)?.with_antennas(value as u32)?;
                (same().with_diversity(Some(diversity)), sir_db)
            }
            Self::InterfererShadowing => (with_interferers_shadowed(scenario, value)?, sir_db),
            Self::Count => {
                let desired_db = sir_db + 10.0 * libm::log10(scenario.reference_power());
                (with_count(scenario, value as u32)?.with_reference(Reference::Unit), desired_db)
            }
        })
    }
}

/// The scenario that has, at an SIR of −q, the SIR/q of `scenario` at `sir_db` with the protection ratio
/// q. So one solver serves a whole sweep of q, for whatever depends on SIR/q alone. With a minimum power
/// nothing does, and this is `None`.
pub(super) fn mirrored(scenario: &Scenario, sir_db: f64) -> Result<Option<Scenario>> {
    let applies = scenario.minimum_power() == 0.0;
    applies.then(|| scenario.clone().with_protection_db(-sir_db)).transpose()
}

fn with_interferers_shadowed(scenario: &Scenario, sigma_db: f64) -> Result<Scenario> {
    let all @ Disturbances { rows, fields, random_cells, noise: _ } = scenario.disturbances();
    if !all.has_interferers() {
        return Err(Error::invalid("interferers", "add an interferer to shadow"));
    }
    let rows = rows.iter().map(|row| row.with_shadowing_db(sigma_db));
    let fields =
        fields.iter().map(|field| field.with_each(field.each().with_shadowing_db(sigma_db)?));
    let cells = random_cells
        .map(|cells| RandomCells::new(cells.each().with_shadowing_db(sigma_db)?, cells.density()));
    (scenario.against(rows.collect::<Result<_>>()?)?)
        .with_fields(fields.collect::<Result<_>>()?)?
        .with_random_cells(cells.transpose()?)
}

/// The field whose count is swept: a lone one of a fixed count, where there are no rows.
fn counted_field(scenario: &Scenario) -> Option<&Field> {
    match scenario.disturbances() {
        Disturbances { rows: [], fields: [field], random_cells: _, noise: _ } => {
            matches!(field.population(), Population::Count(_)).then_some(field)
        }
        _ => None,
    }
}

fn with_count(scenario: &Scenario, count: u32) -> Result<Scenario> {
    if let Some(field) = counted_field(scenario) {
        return scenario
            .clone()
            .with_fields(vec![field.with_population(Population::Count(count))?]);
    }
    let Disturbances { rows, fields: _, random_cells: _, noise: _ } = scenario.disturbances();
    if rows.is_empty() {
        return Err(Error::invalid("interferers", "add an interferer to count"));
    }
    scenario.against(first_of(rows, scenario.transmitters(), count.into())?)
}

/// `per_round` is the number of transmitters in `all`.
fn first_of(all: &[Interferer], per_round: u64, count: u64) -> Result<Vec<Interferer>> {
    let (rounds, mut extra) = (count / per_round, count % per_round);
    let mut rows = Vec::new();
    for row in all {
        let taken = extra.min(row.count().into());
        extra -= taken;
        let copies = rounds * u64::from(row.count()) + taken;
        if copies > 0 {
            rows.push(row.with_count(copies as u32)?);
        }
    }
    Ok(rows)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sweep_changes_nothing_but_its_own_quantity() -> Result<()> {
        let scenario = Scenario::with_every_field_set();
        let at = |sweep: Sweep| sweep.point(&scenario, 20.0, 8.0).map(|(changed, _)| changed);
        let q = scenario.protection_db();
        assert_eq!(at(Sweep::Sir)?, scenario);
        assert_eq!(at(Sweep::Protection)?.with_protection_db(q)?, scenario);
        let no_minimum = scenario.clone().with_minimum_power(0.0)?;
        assert_eq!(mirrored(&no_minimum, 20.0)?.unwrap().with_protection_db(q)?, no_minimum);
        assert_eq!(at(Sweep::M)?.with_desired(scenario.desired()), scenario);
        assert_eq!(at(Sweep::M)?.desired().with_nakagami(2.5)?, scenario.desired());
        assert_eq!(Sweep::Antennas.point(&at(Sweep::Antennas)?, 20.0, 2.0)?.0, scenario);
        for sweep in [Sweep::Shadowing, Sweep::InterfererShadowing] {
            assert_eq!(sweep.own_value(&at(sweep)?, 20.0), Some(8.0));
            assert_eq!(sweep.point(&at(sweep)?, 20.0, 4.0)?, (scenario.clone(), 20.0));
        }

        let more = at(Sweep::Count)?;
        assert_eq!(more.disturbances().rows, [scenario.disturbances().rows[0].with_count(8)?]);
        let restored = more.with_interferers(scenario.disturbances().rows.to_vec())?;
        assert_eq!(restored.with_reference(scenario.reference()), scenario);
        Ok(())
    }
}
