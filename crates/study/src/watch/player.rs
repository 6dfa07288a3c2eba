use super::counts::Counts;
use super::histogram::Histogram;
use super::history::History;
use super::picture::{Picture, Showing, Subject};
use super::stage::{Stage, window_for};
use crate::answers::{Expected, Scene};
use crate::document::Span;
use nakagami_outage::Result;
use nakagami_outage::trace::{Step, Tally, Trace};

/// Steps times links. The first is about 4 ms of work. The second is far more than a window takes, and only
/// bounds the wait for a link that lingers at its need.
const DRAWS_IN_A_FRAME: usize = 40_000;
const MOST_DRAWS: usize = 2_000_000;

/// What has been counted since the link last changed.
struct Counter {
    tally: Tally,
    histogram: Histogram,
}

impl Counter {
    fn new(trace: &Trace) -> Self {
        Self { tally: Tally::new(trace), histogram: Histogram::new() }
    }

    fn step(&mut self, trace: &mut Trace) -> Step {
        let (before, step) = (trace.moment(), trace.step());
        self.tally.add(step);
        self.histogram.add(step, [before, trace.moment()]);
        step
    }
}

/// Runs `trace` until `history` is full.
fn fill(history: &mut History, trace: &mut Trace, counter: &mut Counter) {
    for _ in 0..MOST_DRAWS / trace.links() {
        if history.is_full() {
            return;
        }
        let step = counter.step(trace);
        history.add(trace, step.seconds);
    }
    history.stop_short();
}

/// A link that is being watched. Its memory does not grow with time.
pub struct Watch {
    scene: Scene,
    stage: Stage,
    trace: Trace,
    history: History,
    levels: [Span; 2],
    counter: Counter,
    is_edited: bool,
    expected: Option<Expected>,
    /// Fast-forward counts another stretch of the same link, so that the one on show need not flicker.
    unseen: Option<Trace>,
    unseen_traces: u64,
    /// While it stands still, where its window starts. Each edit then draws the same echoes anew.
    replay: Option<Trace>,
}

impl Watch {
    /// It starts with a full window.
    pub fn new(scene: Scene) -> Result<Self> {
        let stage = Stage::of(&scene)?;
        let mut trace = Trace::new(&stage.link, stage.sir_db, stage.motion, scene.seed as u64)?;
        let mut history = History::new(&trace, window_for(trace.frequencies()[0], None));
        let (replay, mut counter) = (Some(trace.clone()), Counter::new(&trace));
        fill(&mut history, &mut trace, &mut counter);
        let levels = stage.levels([Span { from: 0.0, to: 1.0 }; 2]);
        Ok(Self {
            scene,
            stage,
            trace,
            history,
            levels,
            counter,
            is_edited: false,
            expected: None,
            unseen: None,
            unseen_traces: 0,
            replay,
        })
    }

    /// Goes on with another link, and starts the counts again. Unless it `is_playing`, nothing would show the
    /// change, so the window is drawn anew.
    pub fn change(&mut self, scene: Scene, is_playing: bool) -> Result<()> {
        let stage = Stage::of(&scene)?;
        self.scene = scene;
        if stage == self.stage {
            return Ok(());
        }
        let has_new_powers = !stage.has_powers_of(&self.stage);
        let is_redrawn = !is_playing && (has_new_powers || self.replay.is_some());
        if is_redrawn {
            self.trace = self.replay.get_or_insert_with(|| self.trace.clone()).clone();
        }
        self.trace.change(&stage.link, stage.sir_db, stage.motion)?;
        if has_new_powers || is_redrawn || stage.link.minimum_power_matters() {
            self.counter = Counter::new(&self.trace);
        } else {
            self.counter.tally = Tally::new(&self.trace);
            self.counter.histogram.move_protection(stage.link.protection_db());
        }
        self.levels = stage.levels(self.levels);
        (self.stage, self.unseen, self.is_edited) = (stage, None, true);
        let window = window_for(self.trace.frequencies()[0], Some(self.history.window));
        if is_redrawn || window != self.history.window {
            self.history = History::new(&self.trace, window);
            fill(&mut self.history, &mut self.trace, &mut self.counter);
        } else if has_new_powers {
            self.history.follow(&self.trace);
        }
        Ok(())
    }

    /// What the counts are set beside.
    pub fn expect(&mut self, expected: Option<Expected>) {
        self.expected = expected;
    }

    /// Moves on by this share of the window.
    pub fn play(&mut self, windows: f64) {
        self.replay = None;
        self.history.now += windows.clamp(0.0, 1.0) * self.history.window;
        fill(&mut self.history, &mut self.trace, &mut self.counter);
    }

    /// Counts as much more as a frame has time for, without drawing it.
    pub fn fast_forward(&mut self) -> Result<()> {
        let trace = match &mut self.unseen {
            Some(trace) => trace,
            unmade => {
                self.unseen_traces += 1;
                let Stage { link, sir_db, motion } = &self.stage;
                unmade.insert(Trace::new(
                    link,
                    *sir_db,
                    *motion,
                    self.scene.seed as u64 + (self.unseen_traces << 20),
                )?)
            }
        };
        // Counting a step costs about as much as one more link.
        for _ in 0..DRAWS_IN_A_FRAME / (trace.links() + 1) {
            self.counter.step(trace);
        }
        Ok(())
    }

    fn subject<'a>(&'a self, history: &'a History) -> Subject<'a> {
        let Self { scene, stage, levels, .. } = self;
        let (histogram, expected) = (&self.counter.histogram, self.expected.as_ref());
        Subject { scene, stage, history, histogram, expected, levels: *levels }
    }

    pub fn picture(&self, showing: Showing) -> Picture {
        self.subject(&self.history).picture(showing)
    }

    pub fn counts(&self) -> Counts {
        Counts::of(&self.counter.tally, self.expected.as_ref(), self.is_edited)
    }

    /// The picture for export. Its caption is of one link, so where another is still on show, this is the next window.
    pub fn still(&self, showing: Showing) -> Picture {
        let next = self.history.shows_a_change().then(|| {
            let mut trace = self.trace.clone();
            let (mut history, mut counter) =
                (History::new(&trace, self.history.window), Counter::new(&trace));
            fill(&mut history, &mut trace, &mut counter);
            history
        });
        self.subject(next.as_ref().unwrap_or(&self.history))
            .still(showing, self.counts().in_words())
    }
}
