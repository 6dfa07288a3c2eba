use core::f64::consts::{FRAC_PI_2, TAU};
use num_complex::Complex64;

/// The points t and the weights dt of the trapezoid rule along a half-line from `corner`, at `lean` to the left
/// of straight up. It is off by e^−`nepers` for an integrand that stays bounded at any lean from 0 to twice that.
///
/// The distance is `near`·exp(s − e^−s), so that the integrand dies doubly fast toward the corner. It ends a few
/// points past `far`.
pub(crate) fn half_line(
    corner: Complex64,
    lean: f64,
    [near, far]: [f64; 2],
    nepers: f64,
) -> impl Iterator<Item = [Complex64; 2]> {
    let (step, direction) = (TAU * lean.abs() / nepers, Complex64::cis(FRAC_PI_2 + lean));
    (0..((libm::log(far / near) + 3.6) / step) as u32 + 8).map(move |i| {
        let s = f64::from(i) * step - 3.6;
        let offset = direction * (near * libm::exp(s - libm::exp(-s)));
        [corner + offset, offset * (step * (1.0 + libm::exp(-s)))]
    })
}
