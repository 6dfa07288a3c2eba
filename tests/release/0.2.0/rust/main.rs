//! A program written against release 0.2.0, which uses every public item that it added to the core
//! crate. Expected values are closed forms for Rayleigh and lognormal links.

use nakagami_outage::cells::{Layout, Survey};
use nakagami_outage::limits::{self, Range};
use nakagami_outage::link_budget::{LinkBudget, PathLoss, thermal_noise_dbm};
use nakagami_outage::metric::{self, Curve, Measure, Sweep};
use nakagami_outage::spec::{
    BudgetedLink, DiversitySpec, FullScenarioSpec, LinkBudgetSpec, LinkSpec, ScenarioSpec,
    SignalSpec, Transmitter, check_table_length,
};
use nakagami_outage::{
    Budget, Combining, Diversity, Error, ErrorCode, Fading, Interferer, Modulation, Outage,
    Reference, Result, Scenario, Series, Simulation, Tolerance, area_outage, bit_error_rate,
    ergodic_capacity, outage, protection_db_for_rate, sweep,
};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use std::f64::consts::{E, PI};
use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};

/// The normal distribution's tail at 1.
const Q1: f64 = 0.158_655_253_931_457_05;
/// The same at 2.
const Q2: f64 = 0.022_750_131_948_179_21;

#[track_caller]
fn close(actual: f64, expected: f64) {
    assert!((actual / expected - 1.0).abs() < 1e-9, "{actual} is not {expected}");
}

fn parsed<T: DeserializeOwned>(value: Value) -> T {
    serde_json::from_value(value).unwrap()
}

/// How often a Rayleigh power is under `x` times its mean.
fn under(x: f64) -> f64 {
    -(-x).exp_m1()
}

fn in_noise() -> Result<Scenario> {
    Scenario::new(Fading::RAYLEIGH, vec![], 1.0, 10.0)
}

fn one_on_one() -> Result<Scenario> {
    Scenario::new(Fading::RAYLEIGH, vec![Interferer::new(Fading::RAYLEIGH, 1.0)?], 0.0, 10.0)
}

/// Two lognormal links, whose ratio has a σ of 5 dB.
fn shadowed() -> Result<Scenario> {
    let row = Interferer::new(Fading::NONE, 2.0)?.with_shadowing_db(4.0)?;
    Scenario::new(Fading::NONE.with_shadowing_db(3.0)?, vec![row], 0.0, 10.0)
}

/// This only has to compile.
#[allow(dead_code, clippy::type_complexity)]
fn signatures_and_traits() {
    fn data<T: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
    fn shared<T: Debug + Default + Send + Sync + Unpin + 'static>() {}
    fn movable<T: Unpin>() {}
    fn comparable<T: PartialEq>() {}
    fn copied<T: Copy>() {}
    fn equatable<T: Eq>() {}
    fn written<T: serde::Serialize>() {}
    fn read<T: DeserializeOwned>() {}
    macro_rules! each {
        ($bound:ident: $($type:ty),*) => { $($bound::<$type>();)* };
    }
    each!(data: Combining, Diversity, Modulation, Tolerance, Measure, Sweep, PathLoss, LinkBudget);
    each!(data: DiversitySpec, FullScenarioSpec, SignalSpec, LinkBudgetSpec, Transmitter);
    each!(data: BudgetedLink);
    each!(shared: Budget);
    each!(movable: Curve<'static>);
    each!(comparable: Diversity, Tolerance, Measure, PathLoss, LinkBudget, BudgetedLink);
    each!(copied: Combining, Modulation, Tolerance, Measure, Sweep, PathLoss, LinkBudget);
    each!(equatable: Combining, Modulation, Sweep);
    each!(written: Sweep);
    each!(read: Combining, Modulation, Sweep, DiversitySpec, FullScenarioSpec, SignalSpec);
    each!(read: LinkBudgetSpec, Transmitter);

    let _: fn(&Scenario, f64, f64) -> Result<f64> = ergodic_capacity;
    let _: fn(&Scenario, f64, Modulation, f64) -> Result<f64> = bit_error_rate;
    let _: fn(&Scenario, f64, f64, f64) -> Result<f64> = area_outage;
    let _: [fn(&Scenario, f64, &[f64], f64) -> Result<Vec<f64>>; 3] =
        [sweep::against_antennas, sweep::against_shadowing, sweep::against_interferer_shadowing];
    let _: fn(&Scenario, f64, Tolerance, &mut Budget) -> Result<metric::Outage> = metric::outage;
    let _: fn(&Scenario, f64, &mut Budget) -> Result<f64> = metric::required_sir;
    let _: fn(&Layout, [f64; 2], Fading, &Scenario, f64, &mut Budget) -> Result<Option<u32>> =
        metric::smallest_cluster;
    let _: fn(Measure, &Scenario, f64, Tolerance, &mut Budget) -> Result<f64> = Measure::at;
    let _: [fn(Measure, &Scenario, f64, &mut Budget) -> Result<f64>; 2] =
        [Measure::required_sir, Measure::rough_required_sir];
    let _: fn(Fading, Vec<Interferer>, f64, f64, f64) -> Result<Scenario> = Scenario::with_receiver;
    let _: [fn(Scenario, f64) -> Result<Scenario>; 3] =
        [Scenario::with_noise, Scenario::with_minimum_power, Scenario::with_protection_db];
    let _: fn(Scenario, Option<Diversity>) -> Scenario = Scenario::with_diversity;
    let _: fn(&Scenario) -> Option<&Diversity> = Scenario::diversity;
    let _: fn(&Survey, Scenario, Fading) -> Result<(Scenario, f64)> = Survey::applied_to;
    let _: fn(Combining, u32) -> Result<Diversity> = Diversity::new;
    let _: fn(&Diversity) -> &[f64] = Diversity::gains_db;
    let _: fn(Modulation) -> &'static str = Modulation::name;
    let _: fn(f64, f64, PathLoss, f64) -> Result<LinkBudget> = LinkBudget::new;

    // These two curves outlive their scenario, and any curve its budget.
    let _: [fn(&Scenario, &mut Budget) -> Result<Curve<'static>>; 2] =
        [Curve::interpolated_in_m, Curve::fenton_wilkinson];
    fn curve(scenario: &Scenario) -> Result<Curve<'_>> {
        Curve::new(scenario, Sweep::Sir, 0.0, &mut Budget::default())
    }
}

#[test]
fn shadowing() -> Result<()> {
    const PLAIN: Fading = Fading::RAYLEIGH.without_shadowing();
    let suzuki = PLAIN.with_shadowing_db(8.0)?;
    assert_eq!((suzuki.shadowing_db(), suzuki.is_shadowed()), (8.0, true));
    assert_eq!((PLAIN.shadowing_db(), PLAIN.is_shadowed()), (0.0, false));
    assert_eq!((suzuki.without_shadowing(), suzuki.model()), (PLAIN, PLAIN.model()));
    assert_eq!(suzuki.with_nakagami(2.0)?, Fading::nakagami(2.0)?.with_shadowing_db(8.0)?);
    close(suzuki.mean_over_median_db(), 64.0 * 10_f64.ln() / 20.0);

    let scenario = &shadowed()?;
    assert!(scenario.is_shadowed() && !scenario.has_mgf());
    assert!(!one_on_one()?.is_shadowed() && one_on_one()?.has_mgf());
    close(outage(scenario, 15.0, 1e-10)?.probability, Q1);
    close(sweep::against_shadowing(scenario, 18.0, &[0.0], 1e-10)?[0], Q2);
    close(sweep::against_interferer_shadowing(scenario, 13.0, &[0.0], 1e-10)?[0], Q1);
    Ok(())
}

#[test]
fn receivers() -> Result<()> {
    let sensitive = Scenario::with_receiver(Fading::RAYLEIGH, vec![], 0.0, 0.0, 1e-9)?;
    assert!(sensitive.minimum_power() == 1e-9 && sensitive.minimum_power_matters());
    close(outage(&sensitive, 10.0, 1e-10)?.probability, under(0.1));
    assert!(!in_noise()?.with_minimum_power(5.0)?.minimum_power_matters());

    let rows = vec![Interferer::new(Fading::RAYLEIGH, 1.0)?.with_count(3)?];
    let built = Scenario::with_receiver(Fading::RAYLEIGH, rows.clone(), 2.0, 5.0, 7.0)?;
    let edited = in_noise()?.with_minimum_power(7.0)?.with_interferers(rows)?;
    assert_eq!(edited.with_noise(2.0)?.with_protection_db(5.0)?, built);
    assert_eq!(built.transmitters(), 3_u64);
    Ok(())
}

#[test]
fn antennas() -> Result<()> {
    const ERF1: f64 = 0.842_700_792_949_714_9;
    for name in ["selection", "maximal-ratio", "equal-gain"] {
        let two = Diversity::new(parsed(json!(name)), 2)?;
        let expected = match two.combining() {
            Combining::Selection => under(1.0).powi(2),
            Combining::MaximalRatio => 1.0 - 2.0 / E,
            Combining::EqualGain => under(2.0) - PI.sqrt() * ERF1 / E,
            _ => f64::NAN,
        };
        close(outage(&in_noise()?.with_diversity(Some(two)), 10.0, 1e-10)?.probability, expected);
    }
    let unequal = Diversity::with_gains(Combining::Selection, &[0.0, 10.0])?;
    assert_eq!(unequal.with_antennas(3)?.gains_db(), [0.0, 10.0, 0.0]);
    let scenario = in_noise()?.with_diversity(Some(unequal.clone()));
    assert_eq!((scenario.diversity(), in_noise()?.diversity()), (Some(&unequal), None));
    let of_three = sweep::against_antennas(&scenario, 10.0, &[3.0], 1e-10)?[0];
    close(of_three, under(1.0).powi(2) * under(0.1));
    Ok(())
}

#[test]
fn averages() -> Result<()> {
    close(ergodic_capacity(&one_on_one()?, 10.0, 1e-10)?, 10.0 * 10_f64.log2() / 9.0);
    close(area_outage(&one_on_one()?, 10.0, 4.0, 1e-10)?, 1.0 - PI / 4.0);
    close(protection_db_for_rate(11_f64.log2())?, 10.0);

    // The mean of Q(√(2·SNR)) under Rayleigh fading.
    let mean_q = |snr: f64| (1.0 - (snr / (1.0 + snr)).sqrt()) / 2.0;
    let qam = |snr: f64, weights: &[f64]| -> f64 {
        let term = |(i, weight): (u32, &f64)| weight * mean_q(f64::from(2 * i + 1).powi(2) * snr);
        (0..).zip(weights).map(term).sum()
    };
    for key in ["bpsk", "qpsk", "dpsk", "16-qam", "64-qam"] {
        let modulation: Modulation = parsed(json!(key));
        let expected = match modulation {
            Modulation::Bpsk => mean_q(10.0),
            Modulation::Qpsk => mean_q(5.0),
            Modulation::Dpsk => 1.0 / 22.0,
            Modulation::Qam16 => qam(1.0, &[3.0, 2.0, -1.0]) / 4.0,
            Modulation::Qam64 => qam(10.0 / 42.0, &[7.0, 6.0, -1.0, 0.0, 1.0, 0.0, -1.0]) / 12.0,
            _ => f64::NAN,
        };
        close(bit_error_rate(&in_noise()?, 10.0, modulation, 1e-10)?, expected);
        assert_eq!(modulation.name(), key.to_uppercase());
    }
    close(Modulation::Qpsk.error_rate(4.0), Q2);
    close(Modulation::Dpsk.protection_db_for((-10_f64).exp() / 2.0)?, 10.0);
    Ok(())
}

#[test]
fn measures() -> Result<()> {
    const USUAL: Tolerance = Tolerance::DEFAULT;
    let (scenario, budget) = (&one_on_one()?, &mut Budget::default());
    let Outage { probability, .. } = metric::outage(scenario, 20.0, USUAL, budget)?;
    close(probability, 1.0 / 11.0);
    assert!((metric::required_sir(scenario, 1.0 / 11.0, budget)? - 20.0).abs() < 1e-6);
    assert_eq!(Tolerance::new(-1.0).unwrap_err().field(), Some("tolerance"));

    let noisy = &in_noise()?;
    let dpsk = Measure::ErrorRate(Modulation::Dpsk);
    for (measure, scenario, value) in [
        (Measure::Outage, scenario, 0.5),
        (Measure::Capacity, scenario, 10.0 * 10_f64.log2() / 9.0),
        (dpsk, noisy, 1.0 / 22.0),
        (Measure::AreaOutage(4.0), scenario, 1.0 - PI / 4.0),
    ] {
        close(measure.at(scenario, 10.0, Tolerance::new(1e-10)?, budget)?, value);
        let mut curve = Curve::of(measure, scenario, Sweep::Sir, 0.0, budget)?;
        close(curve.at(&[20.0, 10.0], USUAL, budget)?[1], value);
        assert!((measure.required_sir(scenario, value, budget)? - 10.0).abs() < 1e-6);
        assert!((measure.rough_required_sir(scenario, value, budget)? - 10.0).abs() < 1e-3);
        let targets: Range = measure.targets();
        assert_eq!(targets.check("target", value), Ok(value));
        let is_outage = match measure {
            Measure::Outage => true,
            Measure::AreaOutage(exponent) => exponent == 4.0,
            Measure::ErrorRate(modulation) => modulation != Modulation::Dpsk,
            _ => false,
        };
        assert_eq!(measure.is_outage(), is_outage);
    }
    Ok(())
}

#[test]
fn curves() -> Result<()> {
    let lone = Diversity::new(Combining::MaximalRatio, 1)?;
    let (scenario, budget) = (&one_on_one()?.with_diversity(Some(lone)), &mut Budget::default());
    for (sweep, name, own, value, expected) in [
        (Sweep::Sir, "sir", 20.0, 30.0, 1.0 / 101.0),
        (Sweep::Protection, "protection", 10.0, 20.0, 0.5),
        (Sweep::M, "m", 1.0, 2.0, 1.0 / 36.0),
        (Sweep::Count, "count", 1.0, 2.0, 21.0 / 121.0),
        (Sweep::Shadowing, "shadowing", 0.0, 0.0, 1.0 / 11.0),
        (Sweep::InterfererShadowing, "interferer-shadowing", 0.0, 0.0, 1.0 / 11.0),
        (Sweep::Antennas, "antennas", 1.0, 2.0, 1.0 / 121.0),
    ] {
        assert_eq!((parsed::<Sweep>(json!(name)), json!(sweep)), (sweep, json!(name)));
        assert_eq!(sweep.own_value(scenario, 20.0), Some(own));
        let mut curve = Curve::new(scenario, sweep, 20.0, budget)?;
        let values: Vec<f64> = curve.at(&[value, own], Tolerance::DEFAULT, budget)?;
        close(values[0], expected);
        close(values[1], 1.0 / 11.0);
    }
    assert_eq!(Sweep::M.own_value(&shadowed()?, 20.0), None);
    assert!(metric::INTERFERER_COUNT.check_whole("count", 1000.0).is_ok());

    let between = one_on_one()?.with_desired(Fading::nakagami(1.5)?);
    let mut line = Curve::interpolated_in_m(&between, budget)?;
    close(line.at(&[20.0], Tolerance::DEFAULT, budget)?[0], (1.0 / 11.0 + 1.0 / 36.0) / 2.0);
    // One lognormal stands in for itself exactly.
    let mut matched = Curve::fenton_wilkinson(&shadowed()?, budget)?;
    close(matched.at(&[15.0], Tolerance::DEFAULT, budget)?[0], Q1);
    Ok(())
}

#[test]
fn budgets() -> Result<()> {
    const FRESH: Budget = Budget::new(Budget::STANDARD);
    const fn status(budget: &Budget) -> (u64, bool) {
        (budget.spent(), budget.is_used_up())
    }
    assert_eq!(status(&FRESH), (0, false));

    let budget = &mut Budget::new(100);
    budget.spend(60)?;
    assert_eq!(status(budget), (60, false));
    assert_eq!(budget.at_most(20, |part| part.spend(10)), (Ok(()), false));
    assert_eq!(budget.at_most(20, |part| part.spend(25).is_ok()), (false, true));
    assert!(!budget.is_used_up());
    assert_eq!(budget.spend(50).unwrap_err().code(), ErrorCode::LimitExceeded);
    assert!(budget.is_used_up());

    let (scenario, none) = (&shadowed()?, &mut Budget::new(0));
    let refusal = metric::outage(scenario, 15.0, Tolerance::DEFAULT, none).unwrap_err();
    assert_eq!((refusal.code(), none.is_used_up()), (ErrorCode::LimitExceeded, true));

    let (series, budget) = (Series::new(&one_on_one()?, 20.0, 1e-4)?, &mut Budget::default());
    let sums = series.partial_sums_within(series.step(), series.last_index(), budget)?;
    assert!((sums[sums.len() - 1] - 1.0 / 11.0).abs() <= 1e-4 && budget.spent() > 0);
    Ok(())
}

#[test]
fn trials() -> Result<()> {
    assert_eq!(Simulation::draws_in_a_trial(&one_on_one()?), 2_u64);
    let scenario = one_on_one()?;
    let sinrs = || Simulation::sinrs(&scenario, 20.0, 1);
    assert!(sinrs()?.take(10).eq(sinrs()?.take(10)));
    let share = sinrs()?.take(100_000).filter(|&sinr| sinr < 10.0).count() as f64 / 1e5;
    assert!((share - 1.0 / 11.0).abs() < 0.005);
    Ok(())
}

#[test]
fn cells() -> Result<()> {
    let (layout, corner) = (Layout::new(7, 4.0, 1, 1)?, [0.0, 1.0]);
    let (scenario, sir_db) = layout.survey(corner)?.applied_to(one_on_one()?, Fading::RAYLEIGH)?;
    // The squared distances from a corner to the first tier.
    let powers = [13.0, 16.0, 19.0, 25.0, 28.0, 31.0].map(|square: f64| square.powi(-2));
    let clear: f64 = powers.iter().map(|power| 1.0 / (1.0 + 10.0 * power)).product();
    close(outage(&scenario, sir_db, 1e-10)?.probability, 1.0 - clear);
    let (link, budget) = (one_on_one()?.with_protection_db(9.0)?, &mut Budget::default());
    let size = metric::smallest_cluster(&layout, corner, Fading::RAYLEIGH, &link, 0.02, budget)?;
    assert_eq!(size, Some(19));
    Ok(())
}

#[test]
fn link_budgets() -> Result<()> {
    let path = PathLoss::new(40.0, 1.0, 3.0)?;
    let law = (path.reference_loss_db(), path.reference_distance(), path.exponent());
    assert_eq!(law, (40.0, 1.0, 3.0));
    let free = PathLoss::free_space(9e8, 10.0, 4.0)?;
    close(free.reference_loss_db(), 20.0 * (4.0 * PI * 9e9 / 299_792_458.0).log10());

    let link = LinkBudget::new(10.0, 2.0, path, 100.0)?;
    assert_eq!((link.transmit_dbm(), link.distance(), link.path()), (10.0, 100.0, path));
    close(link.distance_loss_db(), 60.0);
    close(link.received_dbm(), -88.0);
    close(link.transmit_dbm_for(-80.0), 18.0);
    close(link.range_for(-118.0).unwrap(), 1000.0);
    assert_eq!(link.range_for(0.0), None);
    close(link.with_transmitter(20.0, 1000.0)?.received_dbm(), -108.0);
    close(thermal_noise_dbm(1e6, 7.0)?, 10.0 * (1.380_649e-20 * 290e6_f64).log10() + 7.0);
    Ok(())
}

#[test]
fn link_budget_specs() -> Result<()> {
    let mut spec: LinkBudgetSpec = parsed(json!({
        "transmitDbm": 10, "transmitGainDb": 5, "receiveGainDb": -1, "otherLossDb": 2,
        "referenceDistance": 1, "referenceLossDb": 40, "exponent": 3, "distance": 100,
        "bandwidth": 1e6, "noiseFigureDb": 10,
        "interferers": [{"transmitDbm": 18, "distance": 1000, "link": {"m": 1}}],
    }));
    let gains: [f64; 3] = [spec.transmit_gain_db, spec.receive_gain_db, spec.other_loss_db];
    let path: [f64; 4] = [spec.transmit_dbm, spec.reference_distance, spec.exponent, spec.distance];
    assert_eq!((gains, path), ([5.0, -1.0, 2.0], [10.0, 1.0, 3.0, 100.0]));
    let optional = [spec.reference_loss_db, spec.frequency, spec.bandwidth, spec.noise_figure_db];
    assert_eq!(optional, [Some(40_f64), None, Some(1e6), Some(10.0)]);
    let transmitters: Vec<Transmitter> = spec.interferers.clone();
    let Transmitter { transmit_dbm, distance, link, .. } = transmitters[0];
    assert_eq!((transmit_dbm, distance, link.build_fading()?), (18.0, 1000.0, Fading::RAYLEIGH));

    let BudgetedLink { signal, noise, interferers, .. } = spec.build()?;
    let rows: Vec<Interferer> = interferers;
    close(signal.received_dbm(), -88.0);
    close(noise.unwrap(), 1.380_649e-20 * 290e7);
    close(rows[0].power(), 1e-11);
    (spec.reference_loss_db, spec.frequency) = (None, Some(9e8));
    assert_eq!(spec.build()?.signal.path(), PathLoss::free_space(9e8, 1.0, 3.0)?);
    Ok(())
}

#[test]
fn scenario_specs() -> Result<()> {
    let antennas = json!({"combining": "selection", "antennas": 2});
    let whole = json!({
        "desired": {"m": 1, "shadowingDb": 8}, "interferers": [{"m": 1, "power": 1}],
        "protectionDb": 10, "minimumPower": 3, "diversity": antennas,
    });
    let two = Diversity::new(Combining::Selection, 2)?;
    let suzuki = Fading::RAYLEIGH.with_shadowing_db(8.0)?;
    let expected = one_on_one()?.with_desired(suzuki);
    let with_receiver = expected.clone().with_minimum_power(3.0)?.with_diversity(Some(two.clone()));
    let spec: FullScenarioSpec = parsed(whole.clone());
    assert_eq!([spec.build()?, parsed(whole)], [with_receiver.clone(), with_receiver]);

    let FullScenarioSpec { desired, interferers, protection_db, noise, reference, .. } =
        spec.clone();
    let (minimum, diversity): (f64, Option<DiversitySpec>) = (spec.minimum_power, spec.diversity);
    assert_eq!((minimum, reference, diversity.unwrap().build()?), (3.0, Reference::Total, two));
    let basic = ScenarioSpec { desired, interferers, protection_db, noise, reference };
    assert_eq!(FullScenarioSpec::from(basic).build()?, expected);

    let gains = json!({"combining": "equal-gain", "gainsDb": [0, -3]});
    let signal: SignalSpec = parsed(json!({"m": 1, "shadowingDb": 8, "diversity": gains}));
    let link: LinkSpec = signal.link();
    assert_eq!((link.shadowing_db(), link.build_fading()?), (Some(8.0), suzuki));
    let diversity: Option<DiversitySpec> = signal.diversity;
    let unequal = Diversity::with_gains(Combining::EqualGain, &[0.0, -3.0])?;
    assert_eq!(diversity.unwrap().build()?, unequal);
    let row = LinkSpec::from(&Interferer::new(suzuki, 2.0)?);
    assert_eq!(json!(row), json!({"m": 1.0, "shadowingDb": 8.0, "power": 2.0}));

    assert_eq!(check_table_length("rows", limits::MAX_ROWS), Ok(()));
    assert_eq!(check_table_length("rows", usize::MAX).unwrap_err().field(), Some("rows"));
    Ok(())
}

#[test]
fn errors_and_limits() {
    let error = Error::invalid("values[2]", "is bad").renaming("values", "sirDbs");
    assert_eq!(error.renaming("sir", "other").field(), Some("sirDbs[2]"));

    let own = Range::new(1.0, 2.0);
    assert_eq!([own.check_or_zero("x", 0.0), own.check_or_zero("x", 1.5)], [Ok(0.0), Ok(1.5)]);
    assert_eq!(own.check_or_zero("x", 0.5).unwrap_err().field(), Some("x"));
    // A range may widen, but never narrow.
    for (range, min, max) in [
        (limits::SHADOWING_DB, 0.1, 20.0),
        (limits::ANTENNAS, 1.0, 64.0),
        (limits::GAIN_DB, -60.0, 60.0),
        (limits::RATE, 1e-9, 99.0),
        (limits::ERROR_RATE, 1e-150, 0.499),
        (limits::PATH_EXPONENT, 1.0, 10.0),
        (limits::DISTANCE, 1e-3, 1e12),
        (limits::HERTZ, 1.0, 1e15),
    ] {
        assert!(range.min() <= min && max <= range.max());
    }
}
