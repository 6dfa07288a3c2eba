//! Native timings of each method: `cargo bench -p nakagami-outage`.

use criterion::Criterion;
use nakagami_outage::*;
use std::hint::black_box;

fn scenario(desired: Fading, links: impl Iterator<Item = (f64, f64)>) -> Result<Scenario> {
    let rows = links.map(|(m, power)| Interferer::new(Fading::nakagami(m)?, power));
    Scenario::new(desired, rows.collect::<Result<_>>()?, 0.0, 18.0)
}

fn main() -> Result<()> {
    let links = [(2.4, 1.5), (1.8, 1.7), (4.5, 3.2), (0.75, 2.3), (1.24, 3.75), (3.3, 2.7)];
    let paper =
        |m| Ok(scenario(Fading::nakagami(m)?, links.into_iter())?.with_reference(Reference::Mean));
    let (real, whole): (Scenario, Scenario) = (paper(2.5)?, paper(5.0)?);
    let steep = scenario(Fading::NONE, [(1e6, 1.0)].into_iter())?;
    let spread = (0..10_000).map(|i| (0.5 + f64::from(i % 9) / 2.0, 0.9993_f64.powi(i)));
    let crowded = scenario(Fading::nakagami(2.5)?, spread)?;
    let sir_dbs: Vec<f64> = (0..512).map(|i| 10.0 + 60.0 * f64::from(i) / 511.0).collect();

    let mut criterion = Criterion::default().configure_from_args();
    let mut time = |name: &str, run: &dyn Fn() -> Result<f64>| {
        criterion.bench_function(name, |bencher| bencher.iter(|| run().expect(name)));
    };
    let point =
        |scenario, sir_db| Ok(outage(scenario, black_box(sir_db), DEFAULT_TOLERANCE)?.probability);
    let curve = |scenario| Ok(outage_curve(scenario, black_box(&sir_dbs), DEFAULT_TOLERANCE)?[0]);
    time("point, fast rule", &|| point(&real, 35.0));
    time("point, thorough rule", &|| point(&steep, 18.1));
    time("curve, 6 interferers", &|| curve(&real));
    time("curve, 10,000 interferers", &|| curve(&crowded));
    let (rate, coarse) = (metric::Measure::FadeRate(Motion::new(1.0)?), Tolerance::new(1e-5)?);
    time("curve of fade rates", &|| {
        let budget = &mut Budget::default();
        let mut curve = metric::Curve::of(rate, &real, metric::Sweep::Sir, 0.0, budget)?;
        Ok(curve.at(black_box(&sir_dbs), coarse, budget)?[0])
    });
    time("required SIR", &|| required_sir(&real, black_box(1e-9)));
    time("series", &|| Ok(series(&real, black_box(35.0), 1e-5)?.probability));
    time("closed form", &|| Ok(closed_form(&whole, black_box(35.0))?.probability));
    time("simulation, 10,000 trials", &|| Ok(simulate(&real, 25.0, 10_000, black_box(1))?.high));
    criterion.final_summary();
    Ok(())
}
