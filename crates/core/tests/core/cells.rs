use crate::support::{assert_close, plain, row};
use nakagami_outage::cells::{Layout, Survey, cluster_sizes};
use nakagami_outage::metric::{smallest_cluster_on_edge, worst_on_edge};
use nakagami_outage::{Budget, Fading, Scenario};
use std::f64::consts::{FRAC_PI_3, FRAC_PI_6, TAU};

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

/// The outage of Rayleigh links at a place, from the geometry and the closed form alone.
fn rayleigh_outage(size: u32, exponent: f64, sectors: u32, q: f64, [x, y]: [f64; 2]) -> f64 {
    let mut pairs = (0..=7).flat_map(|j| (j..=7).map(move |i| (i, j)));
    let (i, j) = pairs.find(|(i, j)| i * i + i * j + j * j == size).unwrap();
    let turn = f64::atan2(1.5 * f64::from(j), 3_f64.sqrt() * (f64::from(i) + f64::from(j) / 2.0));
    let sector = |x: f64, y: f64| {
        ((y.atan2(x) - FRAC_PI_6).rem_euclid(TAU) * f64::from(sectors) / TAU).floor()
    };
    let clear = |k: u32| {
        let (sin, cos) = (turn + f64::from(k) * FRAC_PI_3).sin_cos();
        let reach = f64::from(3 * size).sqrt();
        let (dx, dy) = (x - reach * cos, y - reach * sin);
        let is_heard = sector(dx, dy) == sector(x, y);
        1.0 / (1.0 + f64::from(is_heard) * q * (x.hypot(y) / dx.hypot(dy)).powf(exponent))
    };
    1.0 - (0..6).map(clear).product::<f64>()
}

/// The highest of those at 2400 places just inside the edge, and on both sides of each corner.
fn worst_by_brute_force(size: u32, exponent: f64, sectors: u32, q: f64) -> f64 {
    let at = |side: u32, step: u32| {
        let off_middle = (f64::from(step) / 200.0 - 1.0) * (FRAC_PI_6 - 1e-8);
        let reach = (0.75_f64.sqrt() - 1e-8) / off_middle.cos();
        let (sin, cos) = (f64::from(side) * FRAC_PI_3 + off_middle).sin_cos();
        rayleigh_outage(size, exponent, sectors, q, [reach * cos, reach * sin])
    };
    (0..6).flat_map(|side| (0..=400).map(move |step| at(side, step))).fold(0.0, f64::max)
}

#[test]
fn the_worst_place_and_its_cluster_are_those_of_a_search_of_the_whole_edge() {
    let rayleigh = Fading::nakagami(1.0).unwrap();
    let budget = &mut Budget::new(u64::MAX);
    for (exponent, q_db) in [(2.0, -3.0), (3.5, 9.0), (6.0, 15.0)] {
        let (link, q) = (
            Scenario::new(rayleigh, vec![row(rayleigh, 1.0)], 0.0, q_db).unwrap(),
            10_f64.powf(q_db / 10.0),
        );
        for sectors in [1, 3, 6] {
            let layout = |size| Layout::new(size, exponent, 1, sectors).unwrap();
            let highest = Vec::from_iter(
                cluster_sizes()
                    .map(|size| (size, worst_by_brute_force(size, exponent, sectors, q))),
            );
            for &(size, outage) in &highest {
                let place =
                    worst_on_edge(&layout(size), [0.0, 1.0], rayleigh, &link, budget).unwrap();
                assert_close(rayleigh_outage(size, exponent, sectors, q, place), outage, 1e-5);
                // Just above and just below what this size reaches.
                for target in [outage * 1.0001, outage * 0.9999].into_iter().filter(|&t| t < 0.999)
                {
                    let expected = highest.iter().find(|(_, outage)| *outage <= target);
                    let found =
                        smallest_cluster_on_edge(&layout(7), rayleigh, &link, target, budget);
                    assert_eq!(found.unwrap(), expected.map(|(size, _)| *size));
                }
            }
        }
    }
}
