//! The cluster size that the target needs: all along the cell's edge, and at the mobile alone.

use super::coverage::outage_at;
use super::shapes::refusal;
use crate::curves::Curve;
use crate::document::{CalculatorState, Cells};
use crate::marker::marked_curves;
use crate::mesh::Point;
use crate::numerals::{NO_NUMBER, number};
use crate::pace::{Pace, Stretch};
use nakagami_outage::{Result, metric};
use serde::Serialize;

#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Clusters {
    /// One for each curve. Empty with no layout or no target.
    pub sizes: Vec<ClusterSizes>,
    /// Where on the edge the first curve fares worst, in the layout as it is. Absent if the mobile is there.
    pub worst_place: Option<[f64; 2]>,
    /// Whether the layout's own cluster misses the target there, although a smaller one would meet it.
    pub is_larger_yet_worse: bool,
    /// A sentence on each number that is missing.
    pub refusals: Vec<String>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct ClusterSizes {
    pub curve: String,
    pub on_edge: String,
    pub at_mobile: String,
}

pub async fn clusters(
    state: &CalculatorState,
    marker: Option<f64>,
    pace: &Pace,
) -> Result<Clusters> {
    let (curves, mut found) = (marked_curves(state, marker)?, Clusters::default());
    for (i, curve) in curves.iter().enumerate() {
        let (Some(cells), Some(target)) = (&curve.family.cells, state.target) else { break };
        let (Cells { layout, survey, interfering }, link) = (cells, curve.scenario());
        let stretch = Stretch::WHOLE.part(i, curves.len());
        pace.reached(stretch).await;
        let on_edge = pace.compute(|budget| {
            metric::smallest_cluster_on_edge(layout, *interfering, &link, target, budget)
        });
        pace.reached(stretch.part(1, 2)).await;
        let at_mobile = pace.compute(|budget| {
            metric::smallest_cluster(layout, survey.mobile, *interfering, &link, target, budget)
        });
        let own_size = state.setup.layout.as_ref().map(|layout| layout.cluster_size);
        let is_larger = matches!(on_edge, Ok(Some(enough)) if Some(enough) < own_size);
        let [on_edge, at_mobile] = [on_edge, at_mobile].map(|size| match found.kept(curve, size) {
            Some(Some(size)) => number(size.into()),
            Some(None) => "over 49".into(),
            None => NO_NUMBER.into(),
        });
        found.sizes.push(ClusterSizes { curve: curve.name.clone(), on_edge, at_mobile });
        if i == 0 {
            let place = pace.compute(|budget| {
                metric::worst_on_edge(layout, survey.mobile, *interfering, &link, budget)
            });
            let place = found.kept(curve, place);
            found.worst_place = place.filter(|&place| !is_alike(cells, place));
            if let Some(place) = place.filter(|_| is_larger) {
                let outage = found.kept(curve, outage_at(curve, cells, place, pace));
                found.is_larger_yet_worse = outage.is_some_and(|outage| outage > target);
            }
        }
    }
    found.refusals.dedup();
    Ok(found)
}

impl Clusters {
    /// The value of `result`, or else a note of why there is none.
    fn kept<T>(&mut self, curve: &Curve, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.refusals.push(refusal(&curve.name, &error))).ok()
    }
}

/// Whether the mobile gets the same signal and the same interference as it would at `place`.
fn is_alike(Cells { layout, survey, .. }: &Cells, place: Point) -> bool {
    layout.survey(place).is_ok_and(|there| {
        (there.desired_power / survey.desired_power - 1.0).abs() < 1e-4
            && (there.sir_db() - survey.sir_db()).abs() < 1e-4
    })
}
