//! What must hold of interferers at random places, whatever their numbers.

use crate::random::{Random, Ranges};
use crate::support::{assert_close, db, intermittent, nakagami, p10, shadowed, with_antennas};
use nakagami_outage::Population::{Count, Density};
use nakagami_outage::metric::Sweep;
use nakagami_outage::{
    Budget, Combining, Fading, Field, Placed, RandomCells, Scenario, Tolerance, metric, outage,
    sweep,
};
use std::f64::consts::PI;

const ENDLESS: f64 = f64::INFINITY;

impl Random {
    fn link(&mut self) -> Fading {
        let (fading, sigma) = (self.fading(Ranges::Mixed), self.between(2.0, 10.0));
        shadowed(fading, self.pick(&[0.0, sigma]))
    }

    fn placed(&mut self) -> Placed {
        let (fading, activity) = (self.link(), self.log_between(0.05, 1.0));
        let each =
            Placed::new(fading, self.log_between(0.01, 100.0), self.between(2.3, 6.0)).unwrap();
        each.with_activity(self.pick(&[1.0, activity])).unwrap()
    }

    fn poisson(&mut self) -> Field {
        let (inner, outer) = (self.log_between(0.1, 2.0), self.log_between(3.0, 100.0));
        let (inner, outer) = (self.pick(&[0.0, inner]), self.pick(&[outer, ENDLESS]));
        Field::new(self.placed(), Density(self.log_between(0.01, 3.0)), inner, outer).unwrap()
    }

    /// With an SIR near the curve's knee.
    fn among(&mut self, fields: &[Field]) -> (Scenario, f64) {
        let link = Scenario::among_fields(self.link(), fields.to_vec(), 0.0).unwrap();
        let sir_db = link.unfaded_sir_db() + self.between(0.0, 20.0);
        (link, sir_db)
    }
}

fn density_of(field: &Field) -> f64 {
    let Density(density) = field.population() else { unreachable!() };
    density
}

fn with_fields(link: &Scenario, fields: &[Field]) -> Scenario {
    link.clone().with_fields(fields.to_vec()).unwrap()
}

/// The same transmitters, where the unit of length is `unit` times as long.
fn in_unit(each: Placed, unit: f64) -> Placed {
    let power = each.power() * unit.powf(-each.exponent());
    Placed::new(each.fading(), power, each.exponent())
        .unwrap()
        .with_activity(each.activity())
        .unwrap()
}

#[test]
fn the_unit_of_length_changes_nothing() {
    let random = &mut Random::new(1);
    for _ in 0..30 {
        let (field, unit) = (random.poisson(), random.log_between(1e-4, 1e4));
        let (link, sir_db) = random.among(&[field]);
        let density = Density(density_of(&field) * unit * unit);
        let moved = Field::new(
            in_unit(field.each(), unit),
            density,
            field.inner() / unit,
            field.outer() / unit,
        );
        assert_close(
            p10(&with_fields(&link, &[moved.unwrap()]), sir_db),
            p10(&link, sir_db),
            2e-10,
        );

        let cells = |each, density| {
            let cells = RandomCells::new(each, density).unwrap();
            let link =
                Scenario::in_random_cells(link.desired().without_shadowing(), cells, -5.0).unwrap();
            p10(&link.with_noise(1.0).unwrap(), db(each.power()))
        };
        assert_close(
            cells(in_unit(field.each(), unit), unit * unit),
            cells(field.each(), 1.0),
            2e-10,
        );
    }
}

#[test]
fn two_half_fields_are_one_field() {
    let random = &mut Random::new(2);
    for _ in 0..30 {
        let field = random.poisson();
        let (link, sir_db) = random.among(&[field]);
        let half = field.with_population(Density(density_of(&field) / 2.0)).unwrap();
        let near = Field::new(field.each(), field.population(), field.inner(), 2.5).unwrap();
        for parts in [[half, half], [near, field.with_inner(2.5).unwrap()]] {
            assert_close(p10(&with_fields(&link, &parts), sir_db), p10(&link, sir_db), 2e-10);
        }
    }
}

#[test]
fn a_thin_ring_is_a_row() {
    let random = &mut Random::new(3);
    for _ in 0..30 {
        let (each, count) = (random.placed(), random.pick(&[1, 3, 20]));
        let ring = Field::new(each, Count(count), 2.0 - 2e-8, 2.0 + 2e-8).unwrap();
        let link =
            Scenario::among_fields(nakagami(random.between(0.5, 4.0)), vec![ring], 0.0).unwrap();
        let power = each.power() * 2_f64.powf(-each.exponent());
        let row =
            link.with_only_rows(vec![intermittent(each.fading(), power, count, each.activity())]);
        let sir_db = link.unfaded_sir_db() + random.between(0.0, 40.0);
        assert_close(p10(&link, sir_db), p10(&row.unwrap(), sir_db), 2e-10);
    }
}

#[test]
fn a_large_count_tends_to_the_poisson_field() {
    let random = &mut Random::new(4);
    for _ in 0..10 {
        let each = random.placed();
        let link = Scenario::among_fields(
            nakagami(1.5),
            vec![Field::new(each, Density(1.0), 0.5, ENDLESS).unwrap()],
            0.0,
        );
        let link = link.unwrap();
        let sir_db = link.unfaded_sir_db() + 5.0;
        let gap = |count: u32| {
            let outer = (f64::from(count) / PI + 0.25).sqrt();
            let [fixed, poisson] = [Count(count), Density(1.0)].map(|population| {
                p10(
                    &with_fields(&link, &[Field::new(each, population, 0.5, outer).unwrap()]),
                    sir_db,
                )
            });
            (fixed / poisson - 1.0).abs()
        };
        let (few, many) = (gap(1000), gap(100_000_000));
        assert!(few > 1e-9 && many < 1e-3 * few + 2e-10 && many < 1e-7, "{few} {many}");
    }
}

#[test]
fn random_cells_with_no_noise_depend_on_neither_density_nor_shadowing() {
    let random = &mut Random::new(5);
    for _ in 0..20 {
        let (each, desired) = (random.placed(), random.fading(Ranges::Mixed));
        let of = |sigma, density| {
            let cells = RandomCells::new(each.with_shadowing_db(sigma).unwrap(), density).unwrap();
            p10(&Scenario::in_random_cells(desired, cells, -8.0).unwrap(), db(each.power()))
        };
        assert_close(of(12.0, 1e-9), of(0.0, 1e3), 2e-10);
    }
}

/// Selection has no MGF, so it goes through tables, where a Rayleigh signal alone takes the inversion.
#[test]
fn tables_agree_with_the_inversion() {
    let random = &mut Random::new(6);
    for i in 0..24 {
        let field = random.poisson();
        if i % 2 == 0 && field.each().fading() == Fading::NONE && field.inner() > 0.0 {
            // With selection such a field is refused as too slow, as `docs/accuracy.md` says.
            continue;
        }
        let link = if i % 2 == 0 {
            Scenario::among_fields(Fading::RAYLEIGH, vec![field], 0.0)
        } else {
            Scenario::in_random_cells(
                Fading::RAYLEIGH,
                RandomCells::new(field.each(), 0.3).unwrap(),
                0.0,
            )
        };
        let link = link.unwrap().with_noise(random.pick(&[0.0, 0.1, 10.0])).unwrap();
        let sir_db = link.unfaded_sir_db() + random.between(-5.0, 10.0);
        // Of two Rayleigh branches, (1 − e^−y)² = 2·(1 − e^−y) − (1 − e^−2y).
        let expected = 2.0 * p10(&link, sir_db) - p10(&link, sir_db - db(2.0));
        let found = outage(&with_antennas(&link, Combining::Selection, 2), sir_db, 1e-9).unwrap();
        assert!(
            (found.probability - expected).abs() < found.error + 3e-10 * expected.sqrt(),
            "{link:?}"
        );
    }
}

#[test]
fn sweeps_reach_the_transmitters_at_random_places() {
    let each = Placed::new(nakagami(2.0), 1.0, 3.5).unwrap();
    let ring = |each, count| Field::new(each, Count(count), 0.5, 4.0).unwrap();
    let link = Scenario::among_fields(nakagami(1.5), vec![ring(each, 5)], 3.0).unwrap();
    let at =
        |sweep, value| sweep::against(&link, sweep, 12.0, &[value], Tolerance::DEFAULT).unwrap()[0];
    assert_close(at(Sweep::Count, 9.0), p10(&with_fields(&link, &[ring(each, 9)]), 12.0), 2e-10);
    let in_shadow = ring(each.with_shadowing_db(6.0).unwrap(), 5);
    assert_close(
        at(Sweep::InterfererShadowing, 6.0),
        p10(&with_fields(&link, &[in_shadow]), 12.0),
        2e-10,
    );
    assert_close(at(Sweep::Protection, 8.0), p10(&link, 7.0), 2e-10);
    assert_close(at(Sweep::M, 3.0), p10(&link.clone().with_desired(nakagami(3.0)), 12.0), 2e-10);
}

#[test]
fn the_work_does_not_grow_with_the_density() {
    let work = |density| {
        let field = Field::new(
            Placed::new(nakagami(1.5), 1.0, 3.5).unwrap(),
            Density(density),
            1.0,
            ENDLESS,
        );
        let link = Scenario::among_fields(nakagami(2.5), vec![field.unwrap()], 0.0).unwrap();
        let budget = &mut Budget::default();
        metric::outage(&link, link.unfaded_sir_db() + 5.0, Tolerance::new(1e-5).unwrap(), budget)
            .unwrap();
        budget.spent()
    };
    assert!([1e-2, 1e2, 1e6, 1e12].into_iter().all(|density| work(density) <= 2 * work(1e-6)));
}
