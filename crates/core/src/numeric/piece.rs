use super::Lanes;

const DEGREE: usize = 15;

/// cos(πk/15) over one period.
static COSINES: [f64; 2 * DEGREE] = {
    let quarter = [
        1.0,
        0.9781476007338057,
        0.9135454576426009,
        0.8090169943749475,
        0.6691306063588582,
        0.5,
        0.30901699437494745,
        0.10452846326765347,
    ];
    let (mut table, mut k) = ([0.0; 2 * DEGREE], 0);
    while k < 2 * DEGREE {
        let half = if k > DEGREE { 2 * DEGREE - k } else { k };
        table[k] = if half < quarter.len() { quarter[half] } else { -quarter[DEGREE - half] };
        k += 1;
    }
    table
};

/// A polynomial of degree 15 through samples at the Chebyshev points of an interval, ends included.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Piece {
    /// Points are measured from here, so that neighbours meet exactly however narrow they are.
    from: f64,
    /// dt/dx
    rate: f64,
    /// Of the powers of t, which runs from 1 at the start to −1 at the end. Powers lose no digits
    /// once the Chebyshev coefficients fall fast, and take fewer operations.
    coefficients: [f64; Self::SAMPLES],
}

/// How the last coefficients of a Chebyshev series fall off.
pub(crate) struct Decay {
    /// The summed size of the last three coefficients.
    pub last: f64,
    /// The largest error between the samples, as far as those can tell.
    pub error: f64,
}

impl Decay {
    /// With l and b the summed sizes of coefficients 13 to 15 and 10 to 12, the error is taken as
    /// l·min(0.15 + 16·l/b, 8): the slower the decay, the more is left out. The constants are the
    /// cheapest of several forms that let no piece of 98,000, from random scenarios, pass with a
    /// larger error than this.
    fn of(sizes: &[f64; Piece::SAMPLES]) -> Self {
        let [before, last] = [10, 13].map(|first| sizes[first..first + 3].iter().sum::<f64>());
        Self { last, error: last * (0.15 + 16.0 * last / before).min(8.0) }
    }
}

impl Piece {
    pub const SAMPLES: usize = DEGREE + 1;

    /// Where sample `index` is taken.
    pub fn node(from: f64, to: f64, index: usize) -> f64 {
        (from + to) / 2.0 - (to - from) / 2.0 * COSINES[index]
    }

    /// The polynomial through `samples`, and the decay of its Chebyshev coefficients. Those come from the
    /// cosine transform, and are turned into powers by Tₖ₊₁ = 2t·Tₖ − Tₖ₋₁.
    pub fn through(from: f64, to: f64, samples: &[f64; Self::SAMPLES]) -> (Self, Decay) {
        let end_weight = |j: usize| if j == 0 || j == DEGREE { 0.5 } else { 1.0 };
        let mut coefficients = [0.0; Self::SAMPLES];
        let (mut previous, mut current) = (coefficients, coefficients);
        (previous[1], current[0]) = (1.0, 1.0);
        let mut sizes = [0.0; Self::SAMPLES];
        for k in 0..=DEGREE {
            let term = |j: usize| {
                end_weight(j) * (samples[j] - samples[0]) * COSINES[j * k % (2 * DEGREE)]
            };
            let chebyshev = (1..=DEGREE).map(term).sum::<f64>() * end_weight(k) / 7.5;
            sizes[k] = chebyshev.abs() / end_weight(k);
            for i in 0..=DEGREE {
                coefficients[i] += chebyshev * current[i];
                previous[i] = if i > 0 { 2.0 * current[i - 1] } else { 0.0 } - previous[i];
            }
            core::mem::swap(&mut previous, &mut current);
        }
        coefficients[0] += samples[0];
        (Self { from, rate: 2.0 / (from - to), coefficients }, Decay::of(&sizes))
    }

    /// The straight line between two `values` at the ends.
    pub fn line(from: f64, to: f64, values: [f64; 2]) -> Self {
        let mut coefficients = [0.0; Self::SAMPLES];
        coefficients[0] = (values[0] + values[1]) / 2.0;
        coefficients[1] = (values[0] - values[1]) / 2.0;
        Self { from, rate: 2.0 / (from - to), coefficients }
    }

    /// The same values over another interval.
    pub fn moved(&self, from: f64, to: f64) -> Self {
        Self { from, rate: 2.0 / (from - to).min(-1e-300), ..*self }
    }

    pub fn at(&self, x: f64) -> f64 {
        let t = 1.0 + (x - self.from) * self.rate;
        let (square, fourth) = (t * t, t * t * (t * t));
        let (fours, _) = self.coefficients.as_chunks::<4>();
        let sums = fours.iter().rfold(Lanes::ZERO, |sum, &four| sum * fourth + Lanes::from(four));
        (sums * Lanes::from([1.0, t, square, square * t])).reduce_add()
    }

    pub fn slope_at(&self, x: f64) -> f64 {
        self.derivative().at(x)
    }

    pub fn derivative(&self) -> Self {
        let mut coefficients = [0.0; Self::SAMPLES];
        for i in 1..=DEGREE {
            coefficients[i - 1] = i as f64 * self.coefficients[i] * self.rate;
        }
        Self { coefficients, ..*self }
    }

    pub fn start(&self) -> f64 {
        self.from
    }

    /// At each of `offsets` past its start.
    #[inline(never)]
    pub fn at_each(&self, offsets: &[Lanes; 4]) -> [Lanes; 4] {
        let ts = offsets.map(|offset| offset * self.rate + 1.0);
        let mut sums = [Lanes::splat(self.coefficients[DEGREE]); 4];
        for &coefficient in self.coefficients[..DEGREE].iter().rev() {
            for (sum, &t) in sums.iter_mut().zip(&ts) {
                *sum = *sum * t + coefficient;
            }
        }
        sums
    }
}
