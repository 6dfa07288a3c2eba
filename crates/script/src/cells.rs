//! Layouts of hexagonal cells.

use nakagami_outage::spec::{FullScenarioSpec, LinkSpec, build_interferers};
use nakagami_outage::{Budget, Error, Fading, Result, metric};
use nakagami_outage_study::document::{CellLayout, Cells};
use serde::{Deserialize, Serialize};

/// The page drags a mobile back into its cell. In a script, one that is farther out than this is a slip.
const MOST_RADII_MOVED: f64 = 0.1;

/// A [`CellLayout`] that may leave out the usual: one tier, no sectors, Rayleigh fading, and a mobile at a corner.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Layout {
    cluster_size: u32,
    exponent: f64,
    tiers: Option<u32>,
    sectors: Option<u32>,
    x: Option<f64>,
    y: Option<f64>,
    interfering: Option<LinkSpec>,
}

/// What the mobile receives. Powers are relative to the signal at a corner of the cell.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Survey {
    desired_power: f64,
    /// Over the sum of the interferers.
    sir_db: f64,
    interferers: Vec<LinkSpec>,
}

/// Where a cluster size has to meet its target.
#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Place {
    /// All along the cell's edge.
    Edge,
    /// At the layout's mobile alone.
    Mobile,
}

impl Layout {
    fn build(&self) -> Result<Cells> {
        let (x, y) = (self.x.unwrap_or(0.0), self.y.unwrap_or(1.0));
        let layout = CellLayout {
            cluster_size: self.cluster_size,
            exponent: self.exponent,
            tiers: self.tiers.unwrap_or(1),
            sectors: self.sectors.unwrap_or(1),
            x,
            y,
            interfering: self.interfering.unwrap_or(Fading::RAYLEIGH.into()),
        };
        let cells = layout.build()?;
        let [inside_x, inside_y] = cells.survey.mobile;
        if (x - inside_x).hypot(y - inside_y) > MOST_RADII_MOVED {
            let reason = format!(
                "({x}, {y}) lies outside the cell; lengths are in cell radii, with a corner at (0, 1)"
            );
            return Err(Error::invalid(if self.x.is_some() { "x" } else { "y" }, reason));
        }
        Ok(cells)
    }

    /// Checks it, and surveys it.
    pub fn survey(&self) -> Result<Survey> {
        let Cells { survey, interfering, .. } = self.build()?;
        let interferers = survey.interferers(interfering)?.iter().map(LinkSpec::from).collect();
        Ok(Survey { desired_power: survey.desired_power, sir_db: survey.sir_db(), interferers })
    }

    /// The smallest cluster size that meets `target`, if any does. `link` gives the signal, the noise and the receiver.
    pub fn smallest_cluster(
        &self,
        mut link: FullScenarioSpec,
        target: f64,
        place: Place,
        budget: &mut Budget,
    ) -> Result<Option<u32>> {
        let Cells { layout, survey, interfering } = self.build()?;
        for (i, row) in build_interferers(&link.interferers)?.iter().enumerate() {
            if row.fading() != interfering || row.activity() != 1.0 {
                let reason = "is not like the layout's stations, which take its place; they are always on, and \
                              fade as the layout's \"interfering\" says";
                return Err(Error::invalid("", reason).within_item("interferers", i));
            }
        }
        link.interferers = self.survey()?.interferers;
        let link = &link.build()?;
        match place {
            Place::Edge => {
                metric::smallest_cluster_on_edge(&layout, interfering, link, target, budget)
            }
            Place::Mobile => {
                metric::smallest_cluster(&layout, survey.mobile, interfering, link, target, budget)
            }
        }
    }
}
