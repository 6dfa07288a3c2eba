//! Transmitters dropped at random, one after another from the nearest out.

use crate::model::{Field, Placed, Population, RandomCells};
use crate::numeric::NEPERS_PER_DB;
use core::f64::consts::PI;
use rand::Rng;
use rand_distr::{Distribution, Exp1, StandardNormal};
use rand_pcg::Pcg32;

/// No fast fading of unit mean has a larger mean square.
const MEAN_SQUARE_OF_FADING: f64 = 3.0;

/// One transmitter.
pub(super) struct Dropped {
    pub distance: f64,
    /// Its local mean, shadowing included.
    pub power: f64,
    pub is_on: bool,
}

/// The summed power of the transmitters that have not been dropped.
#[derive(Clone, Copy, Default)]
pub(super) struct Rest {
    pub mean: f64,
    /// At most.
    pub variance: f64,
    /// The mean of Σ (local mean)², on or off. Over x², it bounds the chance that one is stronger than x.
    pub squares: f64,
}

#[derive(Clone, Copy)]
pub(super) struct Scatter {
    pub each: Placed,
    /// The squared distance of the last one dropped, and that of the outer edge.
    reached: f64,
    edge: f64,
    /// What is left: a density, or a count.
    left: Population,
}

impl Scatter {
    pub fn of_field(field: &Field) -> Self {
        let [reached, edge] = [field.inner(), field.outer()].map(|radius| radius * radius);
        Self { each: field.each(), reached, edge, left: field.population() }
    }

    pub fn of_cells(cells: &RandomCells) -> Self {
        let left = Population::Density(cells.density());
        Self { each: cells.each(), reached: 0.0, edge: f64::INFINITY, left }
    }

    /// The next one out, unless there is none. Each takes the same random numbers, whatever the scenario's.
    pub fn next(&mut self, rng: &mut Pcg32) -> Option<Dropped> {
        let gap: f64 = Exp1.sample(rng);
        self.reached += match &mut self.left {
            Population::Density(density) => gap / (PI * *density),
            Population::Count(0) => f64::INFINITY,
            Population::Count(left) => {
                // The least of so many uniform variables.
                *left -= 1;
                (self.edge - self.reached) * -libm::expm1(-gap / f64::from(*left + 1))
            }
        };
        if self.reached > self.edge {
            self.left = Population::Count(0);
            return None;
        }
        let normal: f64 = StandardNormal.sample(rng);
        let nepers = self.sigma() * normal - self.each.exponent() / 2.0 * libm::log(self.reached);
        Some(Dropped {
            distance: libm::sqrt(self.reached),
            power: self.each.power() * libm::exp(nepers),
            is_on: rng.random::<f64>() < self.each.activity(),
        })
    }

    /// By Campbell's theorem. A fixed count varies less than a Poisson number does. At least one must have been dropped.
    pub fn rest(&self) -> Rest {
        let rate = match self.left {
            Population::Density(density) => PI * density,
            Population::Count(left) if left == 0 || self.reached >= self.edge => {
                return Rest::default();
            }
            Population::Count(left) => f64::from(left) / (self.edge - self.reached),
        };
        // Σ (local mean)ᵏ, on average.
        let moment = |k: f64| {
            let (fall, nepers) =
                (k * self.each.exponent() / 2.0 - 1.0, libm::log(self.edge / self.reached));
            let area = self.reached
                * if fall == 0.0 { nepers } else { -libm::expm1(-fall * nepers) / fall };
            let nearest = self.each.power() * libm::pow(self.reached, -self.each.exponent() / 2.0);
            rate * area * libm::pow(nearest, k) * libm::exp(libm::pow(k * self.sigma(), 2.0) / 2.0)
        };
        let (on, squares) = (self.each.activity(), moment(2.0));
        Rest { mean: on * moment(1.0), variance: on * MEAN_SQUARE_OF_FADING * squares, squares }
    }

    fn sigma(&self) -> f64 {
        self.each.fading().shadowing_db() * NEPERS_PER_DB
    }
}
