//! Long seeded traces, against the solvers.

use crate::random::{Ranges, each_seed};
use crate::support::*;
use nakagami_outage::trace::{Counted, Tally, Trace};
use nakagami_outage::*;

const HERTZ: f64 = 10.0;

fn alike() -> Motion {
    Motion::new(HERTZ).unwrap()
}

fn counted(scenario: &Scenario, sir_db: f64, motion: Motion, cycles: f64, seed: u64) -> Tally {
    let mut trace = Trace::new(scenario, sir_db, motion, seed).unwrap();
    let mut tally = Tally::new(&trace);
    while tally.seconds() * HERTZ < cycles {
        tally.add(trace.step());
    }
    tally
}

/// Within 1.75 times the 95 % interval, which must itself be within `precision`.
#[track_caller]
fn assert_agrees(counted: Counted, computed: f64, precision: f64, context: &str) {
    let agrees = (counted.value - computed).abs() < 1.75 * counted.error;
    assert!(
        agrees && counted.error < precision * computed,
        "{counted:?} is not {computed}: {context}"
    );
}

#[track_caller]
fn assert_holds(scenario: &Scenario, sir_db: f64, motion: Motion, cycles: f64, precision: f64) {
    let tally = counted(scenario, sir_db, motion, cycles, 1);
    let computed = fades(scenario, sir_db, motion, 1e-6).unwrap();
    let context = &format!("{:?} {:?} at {sir_db} dB", scenario.desired(), scenario.diversity());
    assert_agrees(tally.share(), computed.rate * computed.duration, precision, context);
    assert_agrees(tally.rate(), computed.rate, precision, context);
    assert_agrees(tally.duration(), computed.duration, precision, context);
}

fn in_noise(fading: Fading) -> Scenario {
    plain(fading, &[], 1.0)
}

#[test]
fn any_real_m_has_the_right_share_and_rate_at_every_level() {
    for m in [0.5, 0.55, 0.75, 1.0, 1.3, 2.5, 4.2, 1e4] {
        let spread_db = 4.0 / f64::sqrt(m);
        for level in [-0.7, 0.3, 2.0] {
            assert_holds(&in_noise(nakagami(m)), level * spread_db, alike(), 1.5e4, 0.05);
        }
    }
}

#[test]
fn every_other_model_has_them_too() {
    let kappa_mu = |kappa, mu, m| Fading::kappa_mu_shadowed(kappa, mu, m).unwrap();
    let steady = [
        Fading::rice(5.0).unwrap(),
        Fading::hoyt(0.3).unwrap(),
        kappa_mu(2.0, 1.7, f64::INFINITY),
        kappa_mu(3.0, 0.7, f64::INFINITY),
        kappa_mu(40.0, 0.6, f64::INFINITY),
    ];
    for fading in steady {
        for sir_db in [-1.0, 1.5] {
            assert_holds(&in_noise(fading), sir_db, alike(), 2e4, 0.04);
        }
    }
    for fading in [kappa_mu(2.0, 1.5, 2.3), kappa_mu(1.0, 0.8, 1.0), shadowed(nakagami(1.3), 6.0)] {
        assert_holds(&in_noise(fading), 3.0, alike(), 6e4, 0.06);
    }
}

#[test]
fn no_fade_is_too_deep_and_short_to_be_counted() {
    assert_holds(&in_noise(Fading::RAYLEIGH), 35.0, alike(), 1e5, 0.05);
    assert_holds(&in_noise(nakagami(0.75)), 40.0, alike(), 3e4, 0.05);
    assert_holds(&in_noise(nakagami(0.5)), 80.0, alike(), 2e4, 0.05);
}

#[test]
fn antennas_combine_as_computed() {
    for combining in COMBINERS {
        let unequal = Diversity::with_gains(combining, &[0.0, -3.0]).ok();
        assert_holds(
            &in_noise(Fading::hoyt(0.4).unwrap()).with_diversity(unequal),
            4.0,
            alike(),
            2e4,
            0.04,
        );
    }
    let alamouti = Diversity::new(Combining::MaximalRatio, 1).unwrap().with_transmit_antennas(2);
    assert_holds(
        &in_noise(Fading::RAYLEIGH).with_diversity(alamouti.ok()),
        5.0,
        alike(),
        6e4,
        0.04,
    );
}

#[test]
fn interferers_fade_switch_and_stand_still_as_computed() {
    assert_holds(&paper(1.3), 30.0, alike(), 2e4, 0.04);
    let rows = [
        intermittent(Fading::rice(2.0).unwrap(), 1.0, 2, 0.4),
        intermittent(nakagami(0.8), 0.1, 6, 1.0),
    ];
    for their_hz in [0.0, 3.0 * HERTZ] {
        let motion = alike().with_interferer_doppler_hz(their_hz).unwrap();
        assert_holds(&plain(nakagami(2.0), &rows, 0.1), 5.0, motion, 2e4, 0.08);
    }
}

#[test]
fn the_share_holds_where_no_rate_is_computed() {
    let rows = [intermittent(shadowed(Fading::RAYLEIGH, 4.0), 1.0, 3, 1.0)];
    let link = with_antennas(&plain(Fading::RAYLEIGH, &rows, 0.0), Combining::Selection, 2);
    let link = link.with_minimum_power(4.0).unwrap();
    assert_agrees(counted(&link, 10.0, alike(), 3e4, 1).share(), p10(&link, 10.0), 0.06, "");
    let only_shadowed = in_noise(shadowed(Fading::NONE, 8.0));
    assert_agrees(
        counted(&only_shadowed, 8.0, alike(), 4e5, 1).share(),
        normal_tail(1.0),
        0.06,
        "",
    );
}

#[test]
fn a_crowd_is_summed_up_and_comes_close() {
    let crowd = [intermittent(Fading::RAYLEIGH, 1.0, 3000, 0.3), row(nakagami(2.0), 300.0)];
    let (drawn, summed) = Trace::drawn(&crowd).unwrap();
    assert_eq!((drawn.len(), drawn[1].count(), summed), (3, 46, 2954));
    let link = plain(nakagami(2.0), &crowd, 0.0);
    assert_agrees(counted(&link, 34.0, alike(), 3e3, 1).share(), p(&link, 34.0), 0.06, "");
}

#[test]
fn the_interval_holds_about_19_times_in_20() {
    let link = in_noise(Fading::RAYLEIGH);
    let computed = fades(&link, 10.0, alike(), 1e-6).unwrap();
    for cycles in [40.0, 200.0] {
        let mut inside = [0; 3];
        for seed in 0..200 {
            let tally = counted(&link, 10.0, alike(), cycles, seed);
            let exact = [computed.rate * computed.duration, computed.rate, computed.duration];
            for (i, found) in [tally.share(), tally.rate(), tally.duration()].iter().enumerate() {
                inside[i] += u32::from((found.value - exact[i]).abs() <= found.error);
            }
        }
        assert!(inside.iter().all(|count| (176..=198).contains(count)), "{inside:?} at {cycles}");
    }
}

#[test]
fn a_seed_gives_one_trace_and_a_small_change_moves_it_little() {
    let run = |seed| {
        let mut trace = Trace::new(&paper(1.3), 30.0, alike(), seed).unwrap();
        (0..500).for_each(|_| _ = trace.step());
        trace
    };
    let mut trace = run(4);
    let before = trace.moment();
    assert_eq!(run(4).moment(), before);
    assert_ne!(run(5).moment(), before);
    trace.change(&paper(1.301), 30.0, alike()).unwrap();
    assert_close(trace.moment().signal, before.signal, 0.01);
    assert_eq!(trace.moment().disturbance, before.disturbance);
}

#[test]
fn any_link_has_finite_powers_and_moves_on() {
    each_seed(100, |random| {
        let link = random.any_scenario(Ranges::Extreme);
        let barely = nakagami(0.5 + random.log_between(1e-15, 1e-2));
        let link = link.clone().with_desired(random.pick(&[link.desired(), barely]));
        let [own, theirs] = [(); 2].map(|()| random.pick(&[0.0, 1e-12, 5.0, 1e12]));
        let motion = Motion::new(own).unwrap().with_interferer_doppler_hz(theirs).unwrap();
        let mut trace = Trace::new(&link, random.between(-300.0, 300.0), motion, 1).unwrap();
        let cycles: f64 = (0..500).map(|_| trace.step().seconds * trace.frequencies()[0]).sum();
        let moment = trace.moment();
        let is_finite = (moment.signal + moment.needed).is_finite();
        assert!(
            is_finite && cycles > 0.01,
            "{moment:?} after {cycles} cycles of {motion:?} {link:?}"
        );
    });
}
