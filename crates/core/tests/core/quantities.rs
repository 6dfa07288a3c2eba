//! What holds of every quantity, by its description.

use crate::support::*;
use nakagami_outage::metric::{Measure, Sweep, Trend};
use nakagami_outage::*;

const MEASURES: [Measure; 9] = [
    Measure::Outage,
    Measure::Capacity,
    Measure::ErrorRate(Modulation::Psk8),
    Measure::SymbolErrorRate(Modulation::Qam256),
    Measure::AreaOutage(3.5),
    Measure::Density,
    Measure::Quantile(0.01),
    Measure::OutageCapacity(0.8),
    Measure::Throughput,
];

fn link() -> Scenario {
    let rows = [intermittent(nakagami(1.5), 1.0, 2, 0.6)];
    let link = plain(nakagami(2.0), &rows, 0.2).with_protection_db(6.0).unwrap();
    with_antennas(&link, Combining::MaximalRatio, 2)
}

fn at(measure: Measure, scenario: &Scenario, sir_db: f64) -> f64 {
    measure.at(scenario, sir_db, Tolerance::new(1e-8).unwrap(), &mut Budget::default()).unwrap()
}

fn along(measure: Measure, scenario: &Scenario, sweep: Sweep, values: &[f64]) -> Vec<f64> {
    sweep::of(measure, scenario, sweep, 10.0, values, Tolerance::new(1e-6).unwrap()).unwrap()
}

#[test]
fn every_sweep_of_every_quantity_agrees_with_its_points() {
    let dense = Vec::from_iter((0..80).map(|k| 0.3 * f64::from(k) - 8.0));
    let few =
        [Sweep::M, Sweep::Count, Sweep::Shadowing, Sweep::InterfererShadowing, Sweep::Antennas];
    let sweeps = few.map(|sweep| (sweep, &[4.0, 1.0][..]));
    for scenario in [link(), link().with_minimum_power(5.0).unwrap()] {
        for measure in MEASURES {
            for (sweep, values) in
                sweeps.into_iter().chain([(Sweep::Sir, &dense[..]), (Sweep::Protection, &dense)])
            {
                let curve = along(measure, &scenario, sweep, values);
                for i in [0, values.len() - 1] {
                    let (there, sir_db) = sweep.point(&scenario, 10.0, values[i]).unwrap();
                    assert_close(curve[i], at(measure, &there, sir_db), 1e-5);
                }
            }
        }
    }
}

#[test]
fn a_quantity_depends_on_just_the_inputs_that_it_names() {
    for measure in MEASURES {
        let (description, own) = (measure.description(), at(measure, &link(), 10.0));
        let changes = |changed: Result<Scenario>| at(measure, &changed.unwrap(), 10.0) != own;
        assert_eq!(
            changes(link().with_protection_db(9.0)),
            description.uses_protection,
            "{measure:?}"
        );
        assert_eq!(
            changes(link().with_minimum_power(9.0)),
            description.uses_minimum_power,
            "{measure:?}"
        );
        assert_eq!(description.range.check("", own), Ok(own));
    }
}

#[test]
fn humps_survive() {
    // Rayleigh at 10 dB, on enough points to be interpolated.
    let (faded, dbs) = (
        plain(Fading::RAYLEIGH, &[], 1.0),
        Vec::from_iter((-100..100).map(|k| 0.25 * f64::from(k))),
    );
    let density = |ratio: f64| ratio * (-ratio).exp() * 10_f64.ln() / 10.0;
    type Exact<'a> = &'a dyn Fn(f64) -> f64;
    let humps: [(Measure, Sweep, Exact); 3] = [
        (Measure::Throughput, Sweep::Protection, &|q| (-q / 10.0).exp() * (1.0 + q).log2()),
        (Measure::Density, Sweep::Protection, &|q| density(q / 10.0)),
        (Measure::Density, Sweep::Sir, &|sir| density(1.0 / sir)),
    ];
    for (measure, sweep, exact) in humps {
        for (found, db) in along(measure, &faded, sweep, &dbs).into_iter().zip(&dbs) {
            assert_close(found, exact(10_f64.powf(db / 10.0)), 1e-6);
        }
    }
}

#[test]
fn a_value_is_met_as_a_target_at_its_own_sir() {
    let scenario = link().with_desired(shadowed(nakagami(2.0), 4.0));
    for measure in MEASURES {
        let (target, budget) = (at(measure, &scenario, 3.0), &mut Budget::default());
        let found = [Measure::required_sir, Measure::rough_required_sir]
            .map(|search| search(measure, &scenario, target, budget));
        if measure.description().trend == Trend::Neither {
            assert!(found.iter().all(|found| {
                found.as_ref().is_err_and(|error| error.code() == ErrorCode::Unsupported)
            }));
            continue;
        }
        let [fine, rough] = found.map(Result::unwrap);
        assert!(
            (fine - 3.0).abs() < 2e-6 && (rough - 3.0).abs() < 1e-3,
            "{measure:?}: {fine}, {rough}"
        );
    }
}

#[test]
fn where_nothing_fades_the_unfaded_sir_is_the_required_one() {
    let steady =
        plain(Fading::NONE, &[row(Fading::NONE, 3.0)], 1.0).with_protection_db(6.0).unwrap();
    for measure in MEASURES {
        let unfaded_db = measure.unfaded_sir_db(&steady, 0.01).unwrap();
        // Over a cell, the margin is that at its edge.
        let of = if measure.is_outage() { Measure::Outage } else { measure };
        match of.required_sir(&steady, 0.01, &mut Budget::default()) {
            Ok(required) => assert!((unfaded_db.unwrap() - required).abs() < 1e-6, "{measure:?}"),
            Err(_) => assert_eq!((measure, unfaded_db), (Measure::Density, None)),
        }
    }
    let beyond =
        Measure::Throughput.required_sir(&steady, 3.0, &mut Budget::default()).unwrap_err();
    assert!(beyond.to_string().starts_with("target: is above log₂(1 + q)"));
    assert_eq!(Measure::Throughput.unfaded_sir_db(&steady, 3.0), Ok(None));
}

#[test]
fn simulation_agrees() {
    let sending = Diversity::with_gains(Combining::MaximalRatio, &[0.0, -4.0])
        .unwrap()
        .with_transmit_antennas(3);
    let scenario =
        link().with_desired(shadowed(Fading::rice(2.0).unwrap(), 3.0)).with_diversity(sending.ok());
    let sinrs = Vec::from_iter(Simulation::sinrs(&scenario, 8.0, 1).unwrap().take(100_000));
    let agrees = |expected: f64, of: &dyn Fn(f64) -> f64| {
        let mean = |power| sinrs.iter().map(|&sinr| of(sinr).powi(power)).sum::<f64>() / 1e5;
        let deviation = ((mean(2) - mean(1).powi(2)) / 1e5).sqrt();
        assert!((mean(1) - expected).abs() < 4.0 * deviation, "{} is not {expected}", mean(1));
    };
    let (value, q) = (|measure| at(measure, &scenario, 8.0), 10_f64.powf(0.6));
    agrees(value(Measure::Outage), &|sinr| f64::from(sinr < q));
    agrees(value(Measure::Throughput), &|sinr| f64::from(sinr >= q) * (1.0 + q).log2());
    agrees(value(Measure::Density), &|sinr| f64::from((db(sinr) - 6.0).abs() < 0.25) / 0.5);
    let (quantile, rate) = (value(Measure::Quantile(0.05)), value(Measure::OutageCapacity(0.9)));
    agrees(0.05, &|sinr| f64::from(db(sinr) < quantile));
    agrees(0.9, &|sinr| f64::from((1.0 + sinr).log2() < rate));
    agrees(value(Measure::SymbolErrorRate(Modulation::Psk8)), &|sinr| {
        Modulation::Psk8.symbol_error_rate(sinr)
    });
}
