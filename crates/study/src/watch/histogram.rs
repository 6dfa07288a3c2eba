use super::stage::decibels;
use nakagami_outage::trace::{Moment, Step};

/// An SINR beyond this many dB, either way, is counted in the whole alone.
const REACH_DB: i32 = 400;

/// How long the SINR has spent within each whole dB.
pub(super) struct Histogram {
    /// The seconds in all, and those in outage.
    bins: Vec<[f64; 2]>,
    seconds: f64,
}

impl Histogram {
    pub fn new() -> Self {
        Self { bins: vec![[0.0; 2]; 2 * REACH_DB as usize], seconds: 0.0 }
    }

    fn index(sinr_db: f64) -> usize {
        let from_lowest = sinr_db + f64::from(REACH_DB);
        if from_lowest >= 0.0 { from_lowest as usize } else { usize::MAX }
    }

    /// Half of a `step` goes to the moment at each of its `ends`.
    pub fn add(&mut self, step: Step, ends: [Moment; 2]) {
        self.seconds += step.seconds;
        for Moment { signal, disturbance, needed, .. } in ends {
            if let Some([all, out]) = self.bins.get_mut(Self::index(decibels(signal / disturbance)))
            {
                *all += step.seconds / 2.0;
                *out += if signal < needed { step.seconds / 2.0 } else { 0.0 };
            }
        }
    }

    /// For another q, on a link with no minimum power. A bin that q cuts is split in proportion.
    pub fn move_protection(&mut self, protection_db: f64) {
        for ([all, out], level) in self.bins.iter_mut().zip(-REACH_DB..) {
            *out = *all * (protection_db - f64::from(level)).clamp(0.0, 1.0);
        }
    }

    /// The share of the time from `sinr_db` to 1 dB above it, and the share that was also outage.
    pub fn shares(&self, sinr_db: f64) -> [f64; 2] {
        let bin = self.bins.get(Self::index(sinr_db)).filter(|_| self.seconds > 0.0);
        bin.map_or([0.0; 2], |bin| bin.map(|seconds| seconds / self.seconds))
    }
}
