use crate::support::*;
use nakagami_outage_figure::{Axis, Figure, Look};

fn across(x: Axis) -> String {
    Drawing::new(&Figure { x, ..semilog(vec![]) }, &LAPTOP).labels("x-tick").join(" ")
}

fn up(y: Axis, height: f64) -> String {
    let drawing = Drawing::new(&Figure { y, ..semilog(vec![]) }, &Look { height, ..LAPTOP });
    drawing.labels("y-tick").join(" ")
}

#[test]
fn decades_have_raised_exponents_and_include_both_ends() {
    assert_eq!(up(log(1e-4, 1.0), 500.0), "10^−4 10^−3 10^−2 10^−1 10^0");
}

#[test]
fn many_decades_are_thinned() {
    assert_eq!(up(log(1e-300, 1.0), 200.0), "10^−300 10^−250 10^−200 10^−150 10^−100 10^−50 10^0");
    assert_eq!(up(log(1e-12, 1.0), 200.0), "10^−12 10^−10 10^−8 10^−6 10^−4 10^−2 10^0");
}

#[test]
fn few_decades_get_finer_labels() {
    assert_eq!(across(log(0.5, 50.0)), "0.5 1 2 5 10 20 50");
    assert_eq!(across(log(1e-7, 1e-6)), "10^−7 2×10^−7 5×10^−7 10^−6");
    assert_eq!(across(log(2.0, 3.0)), "2 2.1 2.2 2.3 2.4 2.5 2.6 2.7 2.8 2.9 3");
}

#[test]
fn linear_labels_are_exact_with_true_minus_signs() {
    assert_eq!(across(linear(-0.3, 0.7)), "−0.3 −0.2 −0.1 0 0.1 0.2 0.3 0.4 0.5 0.6 0.7");
    assert_eq!(up(linear(0.0, 2e9), 220.0), "0 5×10^8 10^9 1.5×10^9 2×10^9");
}

#[test]
fn whole_axes_tick_integers_only() {
    assert_eq!(across(Axis { whole: true, ..linear(0.5, 3.5) }), "1 2 3");
    assert_eq!(across(Axis { whole: true, ..log(0.5, 20.0) }), "1 2 5 10 20");
}

#[test]
fn the_minor_grid_is_logarithmic_and_needs_room() {
    let levels = |height| -> Vec<f64> {
        let lines =
            Drawing::new(&semilog(vec![]), &Look { height, ..LAPTOP }).fractions("minor-grid");
        lines.iter().filter(|line| line[0].1 == line[1].1).map(|line| line[0].1).collect()
    };
    assert_eq!(levels(500.0).len(), 4 * 8);
    assert!((levels(500.0)[0] - (1.0 - std::f64::consts::LOG10_2 / 4.0)).abs() < 1e-4);
    assert!(levels(140.0).is_empty());
}
