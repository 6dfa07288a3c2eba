use nakagami_outage::metric::Measure;
use nakagami_outage::spec::FullScenarioSpec;
use nakagami_outage::{Result, Scenario};
use nakagami_outage_study::interface::require_protection_for;

/// A checked scenario, which may lack a q until something is asked that depends on it.
#[derive(Debug)]
pub struct Link {
    spec: FullScenarioSpec,
    scenario: Scenario,
}

impl Link {
    /// Checks every key that `spec` has.
    pub fn new(spec: FullScenarioSpec) -> Result<Self> {
        Ok(Self { scenario: spec.build_ignoring_protection()?, spec })
    }

    /// For a use on which q has no effect.
    pub fn ignoring_protection(&self) -> &Scenario {
        &self.scenario
    }

    /// Refuses a link that lacks a q, if `measure` depends on it.
    pub fn scenario_for(&self, measure: Measure) -> Result<&Scenario> {
        require_protection_for(measure, &self.spec).map(|()| &self.scenario)
    }
}
