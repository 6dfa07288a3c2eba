use nakagami_outage_study::numerals::{brief, decibels, digits, fixed, number, odds, raised};

#[test]
fn settings_come_back_as_typed() {
    let values =
        [0.0, 0.1 + 0.2, -1e-7, 1.23456789, 2.0 / 3.0, 1e6, 1e7, 0.001, 0.00099, -f64::INFINITY];
    let shown =
        ["0", "0.3", "−1e-7", "1.23456789", "0.666667", "1000000", "1e7", "0.001", "9.9e-4", "−∞"];
    assert_eq!(values.map(number), shown);
}

#[test]
fn results_keep_their_zeros_and_carry_when_rounded() {
    let values = [0.5, 0.99996, 0.00099996, 8.18168e-4, 1e-300, 12.5, 123456.0, 0.0, f64::NAN];
    let shown =
        ["0.5000", "1.000", "0.001000", "8.182e-4", "1.000e-300", "12.50", "1.235e5", "0", "–"];
    assert_eq!(values.map(|value| digits(value, 4)), shown);
    assert_eq!([-0.004, -0.006, 17.8226].map(|value| fixed(value, 2)), ["0.00", "−0.01", "17.82"]);
}

#[test]
fn odds_have_two_digits_and_stop_where_they_help_no_more() {
    let values = [0.999, 0.75, 0.05263, 8.1e-4, 4e-7, 2e-10, 1e-13, 0.0, f64::NAN];
    let shown =
        ["", "75 in 100", "1 in 19", "1 in 1200", "1 in 2.5 million", "1 in 5 billion", "", "", ""];
    assert_eq!(values.map(odds), shown);
}

#[test]
fn a_figure_has_few_digits_and_raised_powers_of_ten() {
    let values = [1.23456, 2.0 / 3.0, -302.0 / 3.0, 1e-9, 1e-8 / 3.0, -1e7, 12345.0];
    let shown = ["1.23456", "0.6667", "−100.67", "10⁻⁹", "3.333×10⁻⁹", "−1×10⁷", "12345"];
    assert_eq!(values.map(brief), shown);
    assert_eq!([17.82264, 35.0, -0.001].map(decibels), ["17.82", "35", "0"]);
    assert_eq!(raised("the level is 2.0e-15, under 1e-3."), "the level is 2.0×10⁻¹⁵, under 10⁻³.");
}
