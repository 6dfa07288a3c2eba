use crate::random::{Ranges, each_seed};
use crate::support::*;
use nakagami_outage::metric::Measure;
use nakagami_outage::*;

#[derive(serde::Deserialize)]
#[serde(rename_all = "camelCase")]
struct RateCase {
    scenario: Scenario,
    sir_db: f64,
    modulation: Modulation,
    symbol_error_rate: f64,
    bit_error_rate: f64,
}

#[test]
fn references_hold_for_every_modulation() {
    let cases: Vec<RateCase> = reference_data("error-rates");
    for modulation in Modulation::ALL {
        assert!(cases.iter().any(|case| case.modulation == *modulation), "{modulation:?}");
    }
    for RateCase {
        scenario,
        sir_db,
        modulation,
        symbol_error_rate: symbols,
        bit_error_rate: bits,
    } in cases
    {
        assert_close(
            symbol_error_rate(&scenario, sir_db, modulation, 1e-10).unwrap(),
            symbols,
            1e-10,
        );
        assert_close(bit_error_rate(&scenario, sir_db, modulation, 1e-10).unwrap(), bits, 1e-10);
    }
}

#[test]
fn a_bit_error_rate_lies_between_the_symbols_and_its_share_of_that() {
    each_seed(24, |random| {
        let (link, modulation) = (random.scenario(Ranges::Mixed), random.pick(Modulation::ALL));
        let link = link
            .clone()
            .with_desired(link.desired().with_nakagami(random.between(0.5, 8.0)).unwrap());
        let sir_db = link.unfaded_sir_db() + random.between(-30.0, 40.0);
        let [bits, symbols] = [bit_error_rate, symbol_error_rate]
            .map(|rate| rate(&link, sir_db, modulation, 1e-6).unwrap());
        let share = symbols / f64::from(modulation.bits_per_symbol());
        assert!(
            share <= bits * (1.0 + 2e-6) && bits <= symbols * (1.0 + 2e-6),
            "{modulation:?} {link:?}"
        );
    });
}

#[test]
fn in_noise_alone_a_rate_falls_from_that_of_a_guess_and_gives_back_its_q() {
    for &modulation in Modulation::ALL {
        assert_close(modulation.error_rate(0.0), 0.5, 1e-14);
        let of_guess = 1.0 - 0.5_f64.powi(modulation.bits_per_symbol() as i32);
        assert_close(modulation.symbol_error_rate(0.0), of_guess, 1e-14);
        assert_eq!(modulation.error_rate(f64::INFINITY), 0.0);
        let snr = |q: Result<f64>| 10_f64.powf(q.unwrap() / 10.0);
        for target in [1e-150, 1e-5, 0.499] {
            assert_close(
                modulation.error_rate(snr(modulation.protection_db_for(target))),
                target,
                1e-10,
            );
        }
        for target in [1e-150, Measure::SymbolErrorRate(modulation).targets().max()] {
            let q = modulation.protection_db_for_symbol_errors(target);
            assert_close(modulation.symbol_error_rate(snr(q)), target, 1e-10);
        }
    }
}

#[test]
fn two_antennas_on_a_rice_link_need_the_textbook_eb_over_n0() {
    let link = plain(Fading::rice(10_f64.powf(0.6)).unwrap(), &[], 1.0);
    let (link, qam) = (with_antennas(&link, Combining::MaximalRatio, 2), Modulation::Qam16);
    let sir_db = Measure::ErrorRate(qam).required_sir(&link, 1e-4, &mut Budget::default()).unwrap();
    assert!((sir_db - db(qam.bits_per_symbol().into()) - 13.34).abs() < 0.005);
}
