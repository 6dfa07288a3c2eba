use crate::random::{Random, Ranges};
use crate::support::{
    Case, assert_close, db, intermittent, nakagami, p, plain, reference_data, row,
};
use nakagami_outage::*;

fn grid(from: f64, to: f64, points: u32) -> Vec<f64> {
    (0..points).map(|i| from + (to - from) * f64::from(i) / f64::from(points - 1)).collect()
}

#[test]
fn dense_curves_pass_through_the_reference_values() {
    for name in ["nakagami", "extended"] {
        for case in reference_data::<Case>(name) {
            let mut sir_dbs = grid(case.sir_db - 13.0, case.sir_db + 21.0, 300);
            sir_dbs.push(case.sir_db);
            let curve = outage_curve(&case.scenario, &sir_dbs, DEFAULT_TOLERANCE).unwrap();
            assert_close(curve[300], case.probability, DEFAULT_TOLERANCE);
        }
    }
}

#[test]
fn curves_equal_their_points_at_every_tolerance() {
    let mut random = Random::new(11);
    for ranges in [Ranges::Nakagami, Ranges::Mixed, Ranges::Extreme].repeat(30) {
        let scenario = random.scenario(ranges);
        let (middle, span) =
            (random.sir_db(&scenario).clamp(-250.0, 250.0), random.log_between(0.1, 50.0));
        let sir_dbs = grid(middle + span, middle - span, 260);
        let tolerance = random.pick(&[1e-3, 1e-6, 1e-9, DEFAULT_TOLERANCE]);
        let curve = outage_curve(&scenario, &sir_dbs, tolerance).unwrap();
        for (&sir_db, &value) in sir_dbs.iter().zip(&curve) {
            assert_close(value, p(&scenario, sir_db), tolerance + DEFAULT_TOLERANCE);
        }
    }
}

#[test]
fn a_curve_never_rises_even_where_its_points_do() {
    // So close together that rounding outweighs the slope.
    let scenario = plain(nakagami(2.5), &[row(nakagami(1.5), 1.0)], 0.0);
    let mut risen = 0;
    for middle in grid(-20.0, 40.0, 400) {
        let sir_dbs = grid(middle, middle + 1e-13, 40);
        let points: Vec<f64> = sir_dbs.iter().map(|&sir_db| p(&scenario, sir_db)).collect();
        risen += u32::from(!points.iter().rev().is_sorted());
        assert!(
            outage_curve(&scenario, &sir_dbs, DEFAULT_TOLERANCE).unwrap().iter().rev().is_sorted()
        );
    }
    assert!(risen > 5, "{risen}");
}

#[test]
fn a_small_sharp_step_is_not_interpolated_away() {
    let rows = [row(Fading::RAYLEIGH, 1.0), intermittent(Fading::NONE, 3.0, 1, 1e-9)];
    let scenario = plain(nakagami(1e6), &rows, 0.0);
    let sir_dbs = grid(db(2.0), db(4.0), 1000);
    let curve = outage_curve(&scenario, &sir_dbs, DEFAULT_TOLERANCE).unwrap();
    for (&sir_db, &value) in sir_dbs.iter().zip(&curve).step_by(9) {
        assert_close(value, p(&scenario, sir_db), 2e-12);
    }
}

#[test]
fn the_longest_curve_matches_the_rayleigh_formula() {
    let scenario = plain(Fading::RAYLEIGH, &[row(Fading::RAYLEIGH, 1.0)], 0.0);
    let sir_dbs = grid(-300.0, 300.0, 100_000);
    let curve = outage_curve(&scenario, &sir_dbs, DEFAULT_TOLERANCE).unwrap();
    for (sir_db, value) in sir_dbs.iter().zip(curve) {
        assert_close(value, 1.0 / (1.0 + 10f64.powf(sir_db / 10.0)), DEFAULT_TOLERANCE);
    }
    assert_eq!(outage_curve(&scenario, &[], 1e-9).unwrap(), [0.0; 0]);
    assert_close(outage_curve(&scenario, &[0.0; 200], 1e-9).unwrap()[199], 0.5, 1e-9);
}
