use super::scatter::Scatter;
use crate::error::{Error, ErrorCode, Result};
use crate::model::limits::POWER;
use crate::model::{Disturbances, Fading, Interferer, Reference, Scenario};
use alloc::vec::Vec;
use core::f64::consts::TAU;
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg32;

/// One transmitter of a [`Network`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Station {
    /// Its place, with the receiver at the origin.
    pub place: [f64; 2],
    /// Its local mean at the receiver, shadowing included.
    pub power: f64,
    /// Whether it is sending.
    pub is_on: bool,
}

/// One of the networks that a scenario is the mean over. The places of its transmitters, their shadowing and who
/// is on have been drawn, and only their fading is left to chance.
///
/// ```
/// use nakagami_outage::{Fading, Network, Placed, RandomCells, Scenario, outage};
///
/// let cells = RandomCells::new(Placed::new(Fading::RAYLEIGH, 1.0, 4.0)?, 1e-6)?;
/// let scenario = Scenario::in_random_cells(Fading::RAYLEIGH, cells, 0.0)?;
/// let network = Network::draw(&scenario, 200, 7)?;
/// assert_eq!(network.serving, Some(0));
/// assert!(outage(&network.link, network.sir_db(0.0), 1e-10)?.probability < 0.99);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Network {
    /// Field by field, from the nearest out.
    pub stations: Vec<Station>,
    /// In random cells, the index of the one that serves.
    pub serving: Option<usize>,
    /// The link against a row for each station that is on. Those beyond the farthest are one constant row, of
    /// their mean power.
    pub link: Scenario,
    /// What is to be added to the scenario's SIR.
    offset_db: f64,
}

impl Network {
    /// With up to `most` stations in each field. The same `seed` gives the same pattern at any density.
    ///
    /// # Errors
    ///
    /// `Unsupported` if nothing is at a random place.
    pub fn draw(scenario: &Scenario, most: u32, seed: u64) -> Result<Self> {
        let Disturbances { rows, fields, random_cells, noise: _ } = scenario.disturbances();
        let scatters =
            fields.iter().map(Scatter::of_field).chain(random_cells.map(Scatter::of_cells));
        let (mut stations, mut fadings, mut beyond) = (Vec::new(), Vec::new(), 0.0);
        for (stream, mut scatter) in (0..).zip(scatters) {
            let rng = &mut Pcg32::seed_from_u64(seed.wrapping_add(stream << 32));
            for _ in 0..most.max(1) {
                let Some(dropped) = scatter.next(rng) else { break };
                let (sin, cos) = libm::sincos(TAU * rng.random::<f64>());
                let place = [dropped.distance * cos, dropped.distance * sin];
                stations.push(Station { place, power: dropped.power, is_on: dropped.is_on });
                fadings.push(scatter.each.fading().without_shadowing());
            }
            beyond += scatter.rest().mean;
        }
        if !scenario.disturbances().has_random_places() {
            return Err(Error::new(
                ErrorCode::Unsupported,
                "is missing; add a field or random cells",
            )
            .within("fields"));
        }
        let strongest =
            (0..stations.len()).max_by(|&a, &b| stations[a].power.total_cmp(&stations[b].power));
        let serving = random_cells.and(strongest);
        let gain = random_cells
            .zip(serving)
            .map_or(1.0, |(cells, i)| stations[i].power / cells.each().power());

        let interferes = |&i: &usize| stations[i].is_on && Some(i) != serving;
        let drawn = (0..stations.len()).filter(interferes).map(|i| (fadings[i], stations[i].power));
        let mut rows = rows.to_vec();
        for (fading, power) in
            drawn.chain([(Fading::NONE, beyond)]).filter(|&(_, power)| power >= POWER.min())
        {
            rows.push(Interferer::new(fading, power)?);
        }
        if rows.is_empty() {
            // A link must have something that could disturb it.
            rows.push(Interferer::new(Fading::NONE, 1.0)?.with_activity(0.0)?);
        }
        let link = scenario.with_only_rows(rows)?.with_reference(Reference::Unit);
        Ok(Self { stations, serving, link, offset_db: 10.0 * libm::log10(gain) })
    }

    /// The SIR of [`Network::link`], where that of the scenario is `sir_db`.
    pub fn sir_db(&self, sir_db: f64) -> f64 {
        sir_db + self.offset_db
    }
}
