use crate::support::*;
use nakagami_outage::*;

fn sending(link: &Scenario, senders: u32, receivers: u32) -> Scenario {
    let diversity = Diversity::new(Combining::MaximalRatio, receivers).unwrap();
    link.clone().with_diversity(diversity.with_transmit_antennas(senders).ok())
}

#[test]
fn they_multiply_the_shape_and_leave_the_mean_in_every_method() {
    let rows = [intermittent(nakagami(1.3), 1.0, 3, 1.0)];
    for sigma_db in [0.0, 6.0] {
        let link = |m| plain(shadowed(nakagami(m), sigma_db), &rows, 0.1);
        let (coded, same) = (sending(&link(0.75), 4, 1), link(3.0));
        assert_close(p10(&coded, 20.0), p10(&same, 20.0), 1e-9);
        let [ours, theirs] =
            [&coded, &same].map(|link| ergodic_capacity(link, 20.0, 1e-10).unwrap());
        assert_close(ours, theirs, 1e-9);
        assert_eq!(coded.unfaded_sir_db(), same.unfaded_sir_db());
        if sigma_db == 0.0 {
            assert!(
                (series(&coded, 10.0, 1e-8).unwrap().probability - p(&same, 10.0)).abs() < 1e-8
            );
            assert_eq!(closed_form(&coded, 10.0).unwrap_err().field(), Some("diversity"));
        }
    }
    let steady = sending(&plain(Fading::NONE, &[], 1.0), 8, 2);
    assert_eq!([p(&steady, -3.02), p(&steady, -3.0)], [1.0, 0.0]);
}

#[test]
fn they_stay_through_a_sweep_of_the_receiving_antennas() {
    // Alamouti's code at 0 dB: the lower tail of a gamma law of shape 2 or 4, at 2.
    let link = sending(&plain(Fading::RAYLEIGH, &[], 1.0), 2, 5);
    let found = sweep::against_antennas(&link, 0.0, &[1.0, 2.0], 1e-12).unwrap();
    assert_close(found[0], 1.0 - 3.0 * (-2_f64).exp(), 1e-12);
    assert_close(found[1], 1.0 - 19.0 / 3.0 * (-2_f64).exp(), 1e-12);
}

#[test]
fn they_are_1_to_8_and_need_maximal_ratio_combining() {
    for (combining, senders) in
        [(Combining::MaximalRatio, 0), (Combining::MaximalRatio, 9), (Combining::Selection, 2)]
    {
        let error =
            Diversity::new(combining, 2).unwrap().with_transmit_antennas(senders).unwrap_err();
        assert_eq!(error.field(), Some("transmitAntennas"));
    }
}
