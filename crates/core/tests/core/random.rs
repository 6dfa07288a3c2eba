use crate::support::{COMBINERS, MODULATIONS, intermittent, nakagami};
use nakagami_outage::metric::Measure;
use nakagami_outage::{Diversity, Fading, Reference, Scenario, required_sir};
use rand::{Rng, SeedableRng};

/// Seeded scenarios.
pub struct Random(pub rand_pcg::Pcg32);

/// What the parameters are drawn from.
#[derive(Clone, Copy, PartialEq)]
pub enum Ranges {
    /// The paper's problem.
    Nakagami,
    /// Every model, noise and activity, at values that links really have.
    Mixed,
    /// The same, out to the limits.
    Extreme,
}

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(rand_pcg::Pcg32::seed_from_u64(seed))
    }

    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        self.0.random_range(low..high)
    }

    pub fn log_between(&mut self, low: f64, high: f64) -> f64 {
        self.between(low.ln(), high.ln()).exp()
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.0.random_range(0..items.len())]
    }

    fn shape(&mut self, ranges: Ranges) -> f64 {
        let largest = if ranges == Ranges::Extreme { 1e6 } else { 60.0 };
        let (small, large) = (self.log_between(0.5, 6.0), self.log_between(0.5, largest));
        self.pick(&[0.5, small, small, large, large, largest])
    }

    pub fn fading(&mut self, ranges: Ranges) -> Fading {
        let (m, mu, dominance) = (self.shape(ranges), self.shape(ranges), self.shape(ranges) - 0.5);
        let ratio = self.log_between(if ranges == Ranges::Extreme { 1e-6 } else { 0.05 }, 1.0);
        let others = [
            nakagami(m),
            nakagami(m),
            Fading::NONE,
            Fading::rice(dominance).unwrap(),
            Fading::hoyt(ratio).unwrap(),
            Fading::kappa_mu_shadowed(dominance, mu, m).unwrap(),
        ];
        if ranges == Ranges::Nakagami { nakagami(m) } else { self.pick(&others) }
    }

    pub fn scenario(&mut self, ranges: Ranges) -> Scenario {
        let extreme = ranges == Ranges::Extreme;
        let unit = self.log_between(1e-15, 1e15);
        let spread = self.pick(&[0.3, 1e-3, if extreme { 1e-12 } else { 0.05 }]);
        let rows = (0..self.pick(&[1, 1, 2, 3, 6, 12]))
            .map(|_| {
                let count = self.pick(&[1, 1, 1, 1, 6, if extreme { 1000 } else { 2 }]);
                let sometimes = self.log_between(if extreme { 1e-9 } else { 0.01 }, 1.0);
                let activity = self.pick(&[1.0, 1.0, sometimes]);
                let activity = if ranges == Ranges::Nakagami { 1.0 } else { activity };
                intermittent(
                    self.fading(ranges),
                    unit * self.log_between(spread, 1.0),
                    count,
                    activity,
                )
            })
            .collect();
        let noise = unit * self.log_between(if extreme { 1e-14 } else { 1e-4 }, 10.0);
        let noise = if ranges == Ranges::Nakagami { 0.0 } else { self.pick(&[0.0, noise]) };
        let scenario = Scenario::new(self.fading(ranges), rows, noise, self.between(-5.0, 25.0));
        let reference = self.pick(&[Reference::Total, Reference::Mean, Reference::Unit]);
        scenario.unwrap().with_reference(reference)
    }

    pub fn sigma(&mut self, ranges: Ranges) -> f64 {
        let (usual, any) = (self.between(2.0, 12.0), self.log_between(0.1, 20.0));
        if ranges == Ranges::Extreme { self.pick(&[0.1, 20.0, any, usual]) } else { usual }
    }

    /// Most links are shadowed, and some receivers have a minimum power.
    pub fn shadowed_scenario(&mut self, ranges: Ranges) -> Scenario {
        let scenario = self.scenario(ranges);
        let mut sigma = || {
            let sigma = self.sigma(ranges);
            self.pick(&[0.0, sigma, sigma])
        };
        let desired = scenario.desired().with_shadowing_db(sigma()).unwrap();
        let rows =
            scenario.disturbances().rows.iter().map(|row| row.with_shadowing_db(sigma()).unwrap());
        let scenario = scenario.clone().with_interferers(rows.collect()).unwrap();
        let need = scenario.reference_power() * 10_f64.powf(scenario.unfaded_sir_db() / 10.0);
        let minimum = need * self.log_between(0.01, 100.0);
        scenario.with_desired(desired).with_minimum_power(self.pick(&[0.0, 0.0, minimum])).unwrap()
    }

    pub fn diversity(&mut self, ranges: Ranges) -> Diversity {
        let combining = self.pick(&COMBINERS);
        let (most, spread) = if ranges == Ranges::Extreme { (64, 60.0) } else { (8, 10.0) };
        let (antennas, spread) = (self.0.random_range(2..=most), self.pick(&[0.0, spread]));
        let gains_db = Vec::from_iter((0..antennas).map(|_| spread * self.between(-1.0, 1.0)));
        Diversity::with_gains(combining, &gains_db).unwrap()
    }

    /// With or without shadowing, a minimum power and antennas.
    pub fn any_scenario(&mut self, ranges: Ranges) -> Scenario {
        let shadowed = self.pick(&[false, true]);
        let link = if shadowed { self.shadowed_scenario(ranges) } else { self.scenario(ranges) };
        let has_antennas = self.pick(&[false, false, true]);
        link.with_diversity(has_antennas.then(|| self.diversity(ranges)))
    }

    pub fn measure(&mut self) -> Measure {
        let (modulation, exponent) = (self.pick(&MODULATIONS), self.between(1.0, 10.0));
        let averages =
            [Measure::Capacity, Measure::ErrorRate(modulation), Measure::AreaOutage(exponent)];
        let average = self.pick(&averages);
        self.pick(&[Measure::Outage, average])
    }

    /// An SIR on the interesting part of the curve, however steep that is.
    pub fn sir_db(&mut self, scenario: &Scenario) -> f64 {
        let lowest = self.pick(&[0.3, 1e-3, 1e-12, 1e-12, 1e-250]);
        let target = self.log_between(lowest, 0.9999);
        let anywhere = scenario.unfaded_sir_db() + self.between(-20.0, 60.0);
        match required_sir(scenario, target) {
            Ok(sir_db) => sir_db + 1e-5,
            Err(error) if error.reason().contains("300 dB") => anywhere,
            Err(error) => panic!("{error} for {target:e} in {scenario:?}"),
        }
    }
}

pub fn each_seed(count: u64, mut check: impl FnMut(&mut Random)) {
    (0..count).for_each(|seed| check(&mut Random::new(seed)));
}
