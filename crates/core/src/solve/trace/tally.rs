//! Counting a trace's outages. The sampling error comes from the spread of batches, which are joined in pairs as
//! they grow many. So they outgrow the trace's memory, and the tally stays small.

use super::stepper::{Step, Trace};
use alloc::vec::Vec;

/// In cycles of the slowest thing in the trace.
const FIRST_BATCH: f64 = 2.0;
const FEWEST_BATCHES: usize = 8;
const MOST_BATCHES: usize = 64;
/// With fewer outages the spread says little.
const FEWEST_OUTAGES: f64 = 5.0;

/// An estimate from a trace.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Counted {
    /// NaN while there is nothing to divide by.
    pub value: f64,
    /// Half the width of a 95 % interval; infinite while it is too early to tell.
    pub error: f64,
}

#[derive(Clone, Copy, Debug, Default)]
struct Batch {
    seconds: f64,
    seconds_out: f64,
    outages: f64,
}

impl Batch {
    fn and(self, other: &Self) -> Self {
        Self {
            seconds: self.seconds + other.seconds,
            seconds_out: self.seconds_out + other.seconds_out,
            outages: self.outages + other.outages,
        }
    }
}

/// The outages of a [`Trace`] so far.
#[derive(Clone, Debug)]
pub struct Tally {
    batch_seconds: f64,
    batches: Vec<Batch>,
    open: Batch,
    whole: Batch,
}

impl Tally {
    /// An empty one for the steps of `trace`, or of any other of the same link.
    pub fn new(trace: &Trace) -> Self {
        let (batch_seconds, empty) = (FIRST_BATCH / trace.frequencies()[1], Batch::default());
        Self { batch_seconds, batches: Vec::new(), open: empty, whole: empty }
    }

    /// Counts one more step.
    pub fn add(&mut self, Step { seconds, seconds_out, begins_outage }: Step) {
        let step = Batch { seconds, seconds_out, outages: begins_outage.into() };
        (self.open, self.whole) = (self.open.and(&step), self.whole.and(&step));
        if self.open.seconds < self.batch_seconds {
            return;
        }
        self.batches.push(core::mem::take(&mut self.open));
        if self.batches.len() == MOST_BATCHES {
            self.batches = self.batches.chunks(2).map(|pair| pair[0].and(&pair[1])).collect();
            self.batch_seconds *= 2.0;
        }
    }

    /// How long has been counted.
    pub fn seconds(&self) -> f64 {
        self.whole.seconds
    }

    /// How many outages have begun.
    pub fn outages(&self) -> u64 {
        self.whole.outages as u64
    }

    /// The share of the time that was outage.
    pub fn share(&self) -> Counted {
        self.ratio(|batch| [batch.seconds_out, batch.seconds])
    }

    /// The outages a second.
    pub fn rate(&self) -> Counted {
        self.ratio(|batch| [batch.outages, batch.seconds])
    }

    /// The seconds of outage for each that began.
    pub fn duration(&self) -> Counted {
        self.ratio(|batch| [batch.seconds_out, batch.outages])
    }

    fn ratio(&self, parts: fn(&Batch) -> [f64; 2]) -> Counted {
        let ([above, below], count) = (parts(&self.whole), self.batches.len() as f64);
        let value = if below > 0.0 { above / below } else { f64::NAN };
        let mixed = |batch: &&Batch| batch.seconds_out > 0.0 && batch.seconds_out < batch.seconds;
        let changes = self.whole.outages.max(self.batches.iter().filter(mixed).count() as f64);
        if self.batches.len() < FEWEST_BATCHES || changes < FEWEST_OUTAGES || value.is_nan() {
            return Counted { value, error: f64::INFINITY };
        }
        let residuals = self.batches.iter().map(parts).map(|[above, below]| above - value * below);
        let squares: f64 = residuals.map(|residual| residual * residual).sum();
        // Student's t, for the fewer of the batches and the outages.
        let t = 1.96 + 3.0 / (count.min(changes) - 1.0);
        Counted { value, error: t * libm::sqrt(squares * count / (count - 1.0)) / below }
    }
}
