//! A program written against release 0.1.0, which uses every public item of the core crate.
//! Expected values are closed forms for Rayleigh links.

use nakagami_outage::cells::{Layout, Station, Survey, cluster_sizes};
use nakagami_outage::limits::{self, Range};
use nakagami_outage::spec::{LinkSpec, ScenarioSpec, build_interferers};
use nakagami_outage::{
    ClosedForm, DEFAULT_TOLERANCE, Error, ErrorCode, Fading, Interferer, Model, Outage, Reference,
    Result, Scenario, Series, SeriesResult, Simulation, closed_form, outage, outage_curve,
    required_sir, series, simulate, sweep,
};
use serde_json::json;
use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};

#[track_caller]
fn close(actual: f64, expected: f64) {
    assert!((actual / expected - 1.0).abs() < 2e-12, "{actual} is not {expected}");
}

fn pair() -> Result<Scenario> {
    let row = Interferer::new(Fading::RAYLEIGH, 0.5)?.with_count(2)?.with_activity(1.0)?;
    Scenario::new(Fading::RAYLEIGH, vec![row], 0.0, 10.0)
}

/// The outage against `count` of the pair's interferers, where the desired power over q is given.
fn of_pair(threshold: f64, count: i32) -> f64 {
    1.0 - (1.0 + 0.5 / threshold).powi(-count)
}

/// This only has to compile.
#[allow(dead_code, clippy::type_complexity)]
fn signatures_and_traits() {
    fn data<T: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
    fn comparable<T: PartialEq>() {}
    fn copied<T: Copy>() {}
    fn equatable<T: Eq>() {}
    fn written<T: serde::Serialize>() {}
    fn read<T: serde::de::DeserializeOwned>() {}
    fn error<T: std::error::Error>() {}
    macro_rules! each {
        ($bound:ident: $($type:ty),*) => { $($bound::<$type>();)* };
    }
    each!(data: Fading, Model, Interferer, Reference, Scenario, Outage, ClosedForm, SeriesResult);
    each!(data: Series, Simulation, Error, ErrorCode, Range, Layout, Station, Survey);
    each!(data: LinkSpec, ScenarioSpec);
    each!(comparable: Fading, Model, Interferer, Scenario, Outage, ClosedForm, SeriesResult);
    each!(comparable: Simulation, Range, Layout, Station, Survey);
    each!(copied: Fading, Model, Interferer, Reference, Outage, ClosedForm, SeriesResult);
    each!(copied: Simulation, ErrorCode, Range, Layout, Station, LinkSpec);
    each!(equatable: Reference, Error, ErrorCode);
    each!(written: Reference, Outage, ClosedForm, SeriesResult, Simulation, Station, Survey);
    each!(written: LinkSpec);
    each!(read: Reference, Scenario, ScenarioSpec, LinkSpec);
    each!(error: Error);

    let _: fn(&Scenario, f64, f64) -> Result<Outage> = outage;
    let _: [fn(&Scenario, &[f64], f64) -> Result<Vec<f64>>; 2] =
        [outage_curve, sweep::interpolated_in_m];
    let _: [fn(&Scenario, f64, &[f64], f64) -> Result<Vec<f64>>; 3] =
        [sweep::against_protection, sweep::against_m, sweep::against_count];
    let _: fn(&Scenario, f64) -> Result<f64> = required_sir;
    let _: fn(&Scenario, f64, f64) -> Result<SeriesResult> = series;
    let _: fn(&Scenario, f64) -> Result<ClosedForm> = closed_form;
    let _: fn(&Scenario, f64, u32, u64) -> Result<Simulation> = simulate;
    let _: fn(Fading, Vec<Interferer>, f64, f64) -> Result<Scenario> = Scenario::new;
    let _: fn(Scenario, Fading) -> Scenario = Scenario::with_desired;
    let _: fn(&Scenario) -> Fading = Scenario::desired;
    let _: fn(Fading, f64) -> Result<Interferer> = Interferer::new;
    let _: core::result::Result<(), Error> = Result::Ok(());
}

#[test]
fn models() -> Result<()> {
    const STEADY: Fading = Fading::NONE;
    let fadings = [
        STEADY,
        Fading::nakagami(2.0)?,
        Fading::rice(3.0)?,
        Fading::hoyt(0.5)?,
        Fading::kappa_mu_shadowed(4.0, 5.0, 6.0)?,
    ];
    let parameters = fadings.map(|fading| match fading.model() {
        Model::None => 0.0,
        Model::Nakagami { m } => m,
        Model::Rice { k } => k,
        Model::Hoyt { ratio } => ratio,
        Model::KappaMuShadowed { kappa, mu, m } => kappa * mu * m,
        _ => f64::NAN,
    });
    assert_eq!(parameters, [0.0, 2.0, 3.0, 0.5, 120.0]);
    assert_eq!(Fading::RAYLEIGH.model(), Model::Nakagami { m: 1.0 });
    assert_eq!(Fading::nakagami(f64::INFINITY)?, Fading::NONE);

    let scenario = pair()?;
    let rows: &[Interferer] = scenario.interferers();
    let row = (rows[0].fading(), rows[0].power(), rows[0].count(), rows[0].activity());
    assert_eq!(row, (Fading::RAYLEIGH, 0.5, 2_u32, 1.0));
    assert_eq!((scenario.noise(), scenario.protection_db()), (0.0, 10.0));
    assert_eq!((scenario.reference(), Reference::default()), (Reference::Total, Reference::Total));
    assert_eq!(scenario.unfaded_sir_db(), 10.0);
    for reference in [Reference::Total, Reference::Mean, Reference::Unit] {
        let expected = match reference {
            Reference::Total | Reference::Unit => 1.0,
            Reference::Mean => 0.5,
        };
        assert_eq!(scenario.clone().with_reference(reference).reference_power(), expected);
    }
    assert_eq!(scenario.with_desired(STEADY).desired(), STEADY);
    Ok(())
}

#[test]
fn methods() -> Result<()> {
    let (scenario, truth) = (&pair()?, of_pair(10.0, 2));
    let Outage { probability, error, evaluations, .. } = outage(scenario, 20.0, DEFAULT_TOLERANCE)?;
    close(probability, truth);
    assert!(DEFAULT_TOLERANCE == 1e-12 && error <= 1e-12 * probability && evaluations > 0_u32);
    close(outage_curve(scenario, &[30.0, 20.0], 1e-12)?[1], truth);
    assert!((required_sir(scenario, truth)? - 20.0).abs() < 1e-6);

    let ClosedForm { probability, terms, .. } = closed_form(scenario, 20.0)?;
    close(probability, truth);
    assert_eq!(terms, 1_u32);

    let SeriesResult { probability, h, n, domain_bound, truncation_bound, .. } =
        series(scenario, 20.0, 1e-6)?;
    assert!((probability - truth).abs() <= 1e-6 && domain_bound + truncation_bound <= 1e-6);
    let (open, last) = (Series::new(scenario, 20.0, 1e-6)?, f64::from(n));
    assert_eq!((open.step(), open.last_index(), open.sum(h, last)?), (h, last, probability));
    assert_eq!(open.partial_sums(h, last)?[n as usize], probability);
    assert_eq!(open.domain_bound(h), domain_bound);
    assert_eq!(open.truncation_bound(h, last), truncation_bound);
    assert!(Series::STEP.check("h", h).is_ok() && u64::from(n) < Series::MAX_TERMS);

    let simulated = simulate(scenario, 20.0, 100_000, 1)?;
    let Simulation { probability, low, high, trials, .. } = simulated;
    assert!(low < truth && truth < high);
    assert_eq!(Simulation::from_counts((probability * 1e5).round() as u32, trials)?, simulated);
    Ok(())
}

#[test]
fn sweeps() -> Result<()> {
    let scenario = &pair()?;
    close(sweep::against_protection(scenario, 20.0, &[0.0], 1e-12)?[0], of_pair(100.0, 2));
    close(sweep::against_m(scenario, 20.0, &[1.0], 1e-12)?[0], of_pair(10.0, 2));
    close(sweep::against_count(scenario, 20.0, &[5.0], 1e-12)?[0], of_pair(10.0, 5));
    close(sweep::interpolated_in_m(scenario, &[20.0], 1e-12)?[0], of_pair(10.0, 2));
    assert!(sweep::INTERFERER_COUNT.check_whole("count", 1000.0).is_ok());
    Ok(())
}

#[test]
fn cells() -> Result<()> {
    assert_eq!(cluster_sizes().take(4).collect::<Vec<u32>>(), [1, 3, 4, 7]);
    let layout = Layout::new(7, 4.0, 1, 1)?;
    let survey = layout.survey([0.0, 1.0])?;
    // The squared distances from a corner to the first tier.
    let total: f64 = [13.0, 16.0, 19.0, 25.0, 28.0, 31.0].map(|d: f64| d.powi(-2)).iter().sum();
    close(survey.sir_db(), -10.0 * total.log10());
    close(survey.interferers(Fading::NONE)?.iter().map(Interferer::power).sum(), total);
    let Survey { mobile, desired_power, stations, sector_start, .. } = survey;
    let Station { position: [x, y], power, .. } = stations[0];
    assert!(mobile == [0.0, 1.0] && desired_power == 1.0 && sector_start.is_finite());
    close(power, x.hypot(y - 1.0).powi(-4));
    let link = Scenario::new(Fading::RAYLEIGH, pair()?.interferers().to_vec(), 0.0, 9.0)?;
    assert_eq!(layout.smallest_cluster(mobile, Fading::RAYLEIGH, &link, 0.02)?, Some(19_u32));
    Ok(())
}

#[test]
fn specs() -> Result<()> {
    let link = |value| serde_json::from_value::<LinkSpec>(value).unwrap();
    let row = json!({"m": 1.0, "power": 0.5, "count": 2.0});
    let spec = ScenarioSpec {
        desired: link(json!({"m": 1})),
        interferers: vec![link(row.clone())],
        protection_db: 10.0,
        noise: 0.0,
        reference: Reference::Total,
    };
    assert_eq!((spec.build()?, Scenario::try_from(spec.clone())?), (pair()?, pair()?));
    let ScenarioSpec { desired, interferers, protection_db: _, noise: _, reference: _ } = spec;
    assert_eq!(desired.build_fading()?, Fading::RAYLEIGH);
    assert_eq!(build_interferers(&interferers)?, [interferers[0].build_interferer()?]);
    assert_eq!(serde_json::to_value(LinkSpec::from(&pair()?.interferers()[0])).unwrap(), row);
    assert_eq!(LinkSpec::default().build_fading().unwrap_err().field(), Some("m"));

    let whole = json!({"desired": {"m": 1}, "interferers": [row], "protectionDb": 10});
    assert_eq!(serde_json::from_value::<ScenarioSpec>(whole.clone()).unwrap().build()?, pair()?);
    assert_eq!(serde_json::from_value::<Scenario>(whole).unwrap(), pair()?);
    Ok(())
}

#[test]
fn errors_and_limits() {
    use ErrorCode::{InvalidInput, LimitExceeded, NotConverged, Unsupported};
    let names = [InvalidInput, LimitExceeded, NotConverged, Unsupported].map(ErrorCode::as_str);
    assert_eq!(names, ["invalid-input", "limit-exceeded", "not-converged", "unsupported"]);
    let error = Error::invalid("m", "is bad").within_item("rows", 2).within("setup");
    assert_eq!(error.to_string(), "setup.rows[2].m: is bad");
    assert_eq!((error.code(), error.field()), (InvalidInput, Some("setup.rows[2].m")));
    let bare = Error::new(Unsupported, String::from("cannot"));
    assert_eq!((bare.field(), bare.reason()), (None, "cannot"));

    const OWN: Range = Range::new(1.0, 2.0);
    const ENDS: [f64; 2] = [OWN.min(), OWN.max()];
    assert_eq!((ENDS, OWN.check("x", 1.5)), ([1.0, 2.0], Ok(1.5)));
    assert_eq!(OWN.check_whole("x", 2.0), Ok(2_u64));
    assert_eq!(OWN.check("x", 3.0).unwrap_err().field(), Some("x"));
    // A range may widen, but never narrow.
    for (range, min, max) in [
        (limits::SHAPE, 0.5, 1e6),
        (limits::DOMINANCE, 0.0, 1e6),
        (limits::POWER, 1e-30, 1e30),
        (limits::DECIBELS, -300.0, 300.0),
        (limits::COUNT, 1.0, 1e9),
        (limits::ACTIVITY, 0.0, 1.0),
        (limits::TOLERANCE, 1e-14, 0.5),
        (limits::EPSILON, 1e-14, 0.5),
        (limits::TARGET, 1e-290, 0.999_999),
    ] {
        assert!(range.min() <= min && max <= range.max());
    }
    assert!([limits::MAX_ROWS, limits::MAX_POINTS].iter().all(|&most: &usize| most >= 100_000));
}
