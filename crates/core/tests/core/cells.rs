use crate::support::{assert_close, plain, row};
use nakagami_outage::Fading;
use nakagami_outage::cells::{Layout, Survey, cluster_sizes};

fn survey(size: u32, tiers: u32, sectors: u32, mobile: [f64; 2]) -> Survey {
    Layout::new(size, 4.0, tiers, sectors).unwrap().survey(mobile).unwrap()
}

fn heard(survey: &Survey) -> usize {
    survey.stations.iter().filter(|station| station.power > 0.0).count()
}

#[test]
fn the_sir_at_a_corner_is_the_known_one() {
    for (size, expected) in [(3, 9.2425), (4, 12.3515), (7, 17.8226), (12, 22.8573)] {
        assert!((survey(size, 1, 1, [0.0, 1.0]).sir_db() - expected).abs() < 5e-5);
    }
}

#[test]
fn cluster_sizes_are_the_loeschian_numbers() {
    let expected = [1, 3, 4, 7, 9, 12, 13, 16, 19, 21, 25, 27, 28, 31, 36, 37, 39, 43, 48, 49];
    assert_eq!(cluster_sizes().collect::<Vec<_>>(), expected);
}

#[test]
fn tiers_stand_at_the_lattice_distances() {
    for size in cluster_sizes() {
        let mut squares: Vec<f64> = (survey(size, 3, 1, [0.0, 1.0]).stations.iter())
            .map(|station| {
                station.position.iter().map(|x| x * x).sum::<f64>() / f64::from(3 * size)
            })
            .collect();
        squares.sort_by(f64::total_cmp);
        assert_eq!(squares.len(), 36);
        for (ring, expected) in squares.chunks(6).zip([1.0, 3.0, 4.0, 7.0, 7.0, 9.0]) {
            ring.iter().for_each(|&square| assert_close(square, expected, 1e-12));
        }
    }
}

#[test]
fn sectors_leave_two_or_one_of_the_first_tier() {
    assert_eq!([1, 3, 6].map(|sectors| heard(&survey(7, 1, sectors, [0.0, 1.0]))), [6, 2, 1]);
    for size in cluster_sizes() {
        for step in 0..24 {
            let (sin, cos) = (f64::from(step) * 15.0).to_radians().sin_cos();
            assert!((1..=2).contains(&heard(&survey(size, 1, 6, [cos, sin]))));
            assert!((2..=3).contains(&heard(&survey(size, 1, 3, [cos, sin]))));
        }
    }
}

#[test]
fn the_mobile_stays_in_its_cell() {
    let half_width = 3f64.sqrt() / 2.0;
    for (asked, [x, y]) in
        [([0.0, 9.0], [0.0, 1.0]), ([3.0, 0.2], [half_width, 0.2]), ([0.0, 0.0], [0.05, 0.0])]
    {
        let [actual_x, actual_y] = survey(7, 1, 1, asked).mobile;
        assert!((actual_x - x).hypot(actual_y - y) < 1e-12);
    }
}

#[test]
fn the_smallest_cluster_is_the_first_that_meets_the_target() {
    // With Rayleigh links and q = 0 dB the outage is just under 1/SIR: 0.056 for 4 and 0.016 for 7.
    let link = plain(Fading::RAYLEIGH, &[row(Fading::RAYLEIGH, 1.0)], 0.0);
    let layout = Layout::new(1, 4.0, 1, 1).unwrap();
    let smallest =
        |target| layout.smallest_cluster([0.0, 1.0], Fading::RAYLEIGH, &link, target).unwrap();
    assert_eq!([0.06, 0.05, 0.017, 1e-6].map(smallest), [Some(4), Some(7), Some(7), None]);
}
