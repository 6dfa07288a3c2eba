//! The stretch of a trace that is on show.

use super::stage::decibels;
use nakagami_outage::trace::Trace;
use std::collections::VecDeque;

/// More would only make a blur.
pub(super) const MOST_ANTENNAS: usize = 4;
/// In windows: how long the trace takes to glide from an old link to a new one, and the usual gap of samples.
const GLIDE: f64 = 0.04;
const GAP: f64 = 1.0 / 1000.0;
/// A sample that differs by this much from the last is kept, however soon it follows.
const NOTABLE_DB: f64 = 1.5;
/// Stands in for a power of 0.
pub(super) const SILENCE_DB: f64 = -2000.0;

/// In dB: the signal, the disturbance, and each antenna that is drawn. The other antennas are NaN.
type Levels = [f64; 2 + MOST_ANTENNAS];

#[derive(Clone, Copy)]
pub(super) struct Sample {
    pub time: f64,
    levels: Levels,
}

impl Sample {
    pub fn signal_db(&self) -> f64 {
        self.levels[0]
    }

    pub fn disturbance_db(&self) -> f64 {
        self.levels[1]
    }

    pub fn antenna_db(&self, index: usize) -> f64 {
        self.levels[2 + index]
    }

    /// The one at `time`, on the straight line to the `next`.
    fn toward(&self, next: &Self, time: f64) -> Self {
        let share = ((time - self.time) / (next.time - self.time)).clamp(0.0, 1.0);
        let between = |i: usize| self.levels[i] + share * (next.levels[i] - self.levels[i]);
        Self { time, levels: std::array::from_fn(between) }
    }
}

fn levels_of(trace: &Trace) -> Levels {
    let (moment, antennas) = (trace.moment(), trace.antennas());
    let mut levels = [f64::NAN; 2 + MOST_ANTENNAS];
    let drawn = if antennas.len() > 1 { antennas } else { &[] };
    for (level, &power) in
        levels.iter_mut().zip([moment.signal, moment.disturbance].iter().chain(drawn))
    {
        *level = decibels(power).max(SILENCE_DB);
    }
    levels
}

pub(super) struct History {
    /// The seconds on show, which end at `now`.
    pub window: f64,
    pub now: f64,
    /// The last is the trace's own moment, which may lie ahead of `now`.
    samples: VecDeque<Sample>,
    /// When the powers last changed, and how far the drawing was from the new ones then.
    change: Option<(f64, Levels)>,
}

impl History {
    /// One that has yet to be filled up to `now`.
    pub fn new(trace: &Trace, window: f64) -> Self {
        let first = Sample { time: 0.0, levels: levels_of(trace) };
        Self { window, now: window, samples: VecDeque::from([first; 2]), change: None }
    }

    fn last(&self) -> Sample {
        self.samples[self.samples.len() - 1]
    }

    /// Whether the trace has come as far as `now`.
    pub fn is_full(&self) -> bool {
        self.last().time >= self.now
    }

    /// Gives up on the time that the trace has not reached.
    pub fn stop_short(&mut self) {
        self.now = self.now.min(self.last().time);
    }

    /// Whether some of what is on show is of an earlier link.
    pub fn shows_a_change(&self) -> bool {
        self.change.is_some_and(|(time, _)| time + (1.0 + GLIDE) * self.window > self.now)
    }

    /// When the link last changed, as a time of [`Self::on_show`]. It may have left the window.
    pub fn changed_at(&self) -> Option<f64> {
        self.change.map(|(time, _)| (time - self.now).min(0.0))
    }

    /// For a `trace` whose powers have just changed. The drawing glides over to them.
    pub fn follow(&mut self, trace: &Trace) {
        let (last, new) = (self.last(), levels_of(trace));
        let is_heard = |i: usize| last.levels[i] > SILENCE_DB && new[i] > SILENCE_DB;
        let offset = |i: usize| if is_heard(i) { last.levels[i] - new[i] } else { 0.0 };
        // An antenna that is new to the drawing goes with the signal, so that it stays under it.
        let offsets = std::array::from_fn(|i| offset(if last.levels[i].is_nan() { 0 } else { i }));
        self.change = Some((last.time, offsets));
    }

    /// Adds the moment of `trace`, which came so many `seconds` after the last.
    pub fn add(&mut self, trace: &Trace, seconds: f64) {
        let (last, before) = (self.last(), self.samples[self.samples.len() - 2]);
        let mut next = Sample { time: last.time + seconds, levels: levels_of(trace) };
        if let Some((time, offsets)) = self.change {
            let left = (1.0 - (next.time - time) / (GLIDE * self.window)).max(0.0);
            next.levels.iter_mut().zip(offsets).for_each(|(level, offset)| *level += left * offset);
        }
        let is_notable = (0..2).any(|i| (last.levels[i] - before.levels[i]).abs() > NOTABLE_DB);
        if next.time - before.time < GAP * self.window && !is_notable && self.samples.len() > 2 {
            self.samples.pop_back();
        }
        self.samples.push_back(next);
        while self.samples.len() > 2 && self.samples[1].time < self.now - self.window {
            self.samples.pop_front();
        }
    }

    /// Those in the window, from its start to its end, with times before `now` as negative ones.
    pub fn on_show(&self) -> Vec<Sample> {
        let (start, mut shown) = (self.now - self.window, Vec::with_capacity(self.samples.len()));
        for (from, to) in self.samples.iter().zip(self.samples.iter().skip(1)) {
            if to.time <= start || from.time >= self.now || from.time == to.time {
                continue;
            }
            if shown.is_empty() {
                shown.push(from.toward(to, from.time.max(start)));
            }
            shown.push(if to.time > self.now { from.toward(to, self.now) } else { *to });
        }
        shown
            .iter_mut()
            .for_each(|sample| sample.time = (sample.time - self.now).max(-self.window));
        shown
    }
}
