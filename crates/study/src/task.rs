use crate::answers::{
    self, Clusters, Coverage, DrawnNetwork, Expected, Ledger, OperatingPoint, OutagePlot, Overlay,
    PaperTables, Program, Scene, SeriesStudy, SimulatedPoints, Table,
};
use crate::curves::{Approximation, drawing_tolerance};
use crate::document::CalculatorState;
use crate::edits::PlotWindow;
use crate::pace::Pace;
use nakagami_outage::{Budget, Result, Tolerance};
use serde::{Deserialize, Serialize};
use std::cell::Cell;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

/// What the page can ask about a document.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Topic {
    /// The main plot, good enough to draw.
    Plot,
    /// The same to the library's default tolerance, for export.
    ExactPlot,
    /// The calls of the library that give it.
    Program,
    /// What it says of the link at the marker.
    Point,
    /// A few of its points, to ten digits.
    Numbers,
    /// A window that suits it.
    Fit,
    /// The same, but it keeps a horizontal axis that is good enough.
    Follow,
    /// The smallest cluster that meets the target.
    Clusters,
    /// How far off interpolation in m₀ is.
    Interpolation,
    /// How far off one lognormal for all the interference is.
    FentonWilkinson,
    /// The outage all over a layout's cell.
    Coverage,
    /// The lines of a link budget.
    Ledger,
    /// One of the random networks.
    Network,
    Series,
    PaperTables,
    Simulation,
    /// The link that the Watch view draws.
    Scene,
    /// What its counts should come to.
    Expected,
}

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Question {
    pub topic: Topic,
    /// For the topics up to `Follow`.
    #[serde(default)]
    pub overlay: Overlay,
    /// Where the marker is on the axis, if not at the scenario's own values.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub marker: Option<f64>,
}

/// The answer to each [`Topic`] is of one of these types.
#[derive(Clone, Debug, Serialize)]
#[serde(untagged)]
pub enum Answer {
    Plot(Box<OutagePlot>),
    Program(Box<Program>),
    Point(Box<OperatingPoint>),
    PlotWindow(PlotWindow),
    Table(Table),
    Clusters(Clusters),
    Coverage(Box<Coverage>),
    Ledger(Ledger),
    Network(Box<DrawnNetwork>),
    Series(Box<SeriesStudy>),
    PaperTables(Box<PaperTables>),
    Simulation(SimulatedPoints),
    Scene(Box<Scene>),
    Expected(Expected),
}

/// How far a [`Task`] has come.
#[derive(Debug)]
pub enum Step {
    /// The fraction done, and any part of the answer that is new and worth showing.
    Working(f64, Option<Answer>),
    Done(Answer),
    /// The budget did not reach, and the task cannot go on.
    OverBudget,
}

/// A question being answered.
pub struct Task {
    answer: Option<Pin<Box<dyn Future<Output = Result<Answer>>>>>,
    pace: Rc<Pace>,
    partial: Rc<Cell<Option<Answer>>>,
}

impl Task {
    /// `budget` is for the whole answer. Within it, no one number takes more than the standard
    /// budget: it is refused as the library would refuse it.
    pub fn new(state: CalculatorState, question: Question, budget: Budget) -> Self {
        let (pace, partial) = (Rc::new(Pace::new(budget)), Rc::default());
        let answer = answer(state, question, pace.clone(), Rc::clone(&partial));
        Self { answer: Some(Box::pin(answer)), pace, partial }
    }

    /// Works for about 20 ms, or for as long as one number takes.
    pub fn step(&mut self) -> Result<Step> {
        let Some(mut answer) = self.answer.take() else { return Ok(Step::OverBudget) };
        match answer.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            // Whatever it made of the refusal, it is not the answer.
            _ if self.pace.is_over_budget() => Ok(Step::OverBudget),
            Poll::Ready(result) => result.map(Step::Done),
            Poll::Pending => {
                self.answer = Some(answer);
                Ok(Step::Working(self.pace.progress(), self.partial.take()))
            }
        }
    }
}

async fn answer(
    state: CalculatorState,
    Question { topic, overlay, marker }: Question,
    pace: Rc<Pace>,
    partial: Rc<Cell<Option<Answer>>>,
) -> Result<Answer> {
    let (state, pace) = (&state, &*pace);
    state.check()?;
    Ok(match topic {
        Topic::Plot | Topic::ExactPlot => {
            let is_exact = matches!(topic, Topic::ExactPlot);
            let tolerance = if is_exact { Tolerance::DEFAULT } else { drawing_tolerance()? };
            Answer::Plot(answers::outage_plot(state, overlay, tolerance, pace).await?.into())
        }
        Topic::Program => Answer::Program(answers::program(state, overlay, pace).await?.into()),
        Topic::Numbers => Answer::Table(answers::numbers(state, overlay, pace).await?),
        Topic::Point => {
            Answer::Point(answers::operating_point(state, overlay, marker, pace).await?.into())
        }
        Topic::Fit | Topic::Follow => {
            let keeps_span = matches!(topic, Topic::Follow);
            Answer::PlotWindow(answers::fit(state, overlay, marker, keeps_span, pace).await?)
        }
        Topic::Clusters => Answer::Clusters(answers::clusters(state, marker, pace).await?),
        Topic::Interpolation => Answer::Table(
            answers::approximation(state, Approximation::Interpolation, marker, pace).await?,
        ),
        Topic::FentonWilkinson => Answer::Table(
            answers::approximation(state, Approximation::FentonWilkinson, marker, pace).await?,
        ),
        Topic::Coverage => {
            let publish = |map: Coverage| partial.set(Some(Answer::Coverage(map.into())));
            Answer::Coverage(answers::coverage(state, marker, pace, &publish).await?.into())
        }
        Topic::Ledger => Answer::Ledger(answers::ledger(state, marker)?),
        Topic::Network => Answer::Network(answers::drawn_network(state, marker, pace)?.into()),
        Topic::Scene => Answer::Scene(answers::scene(state)?.into()),
        Topic::Expected => Answer::Expected(answers::expected(state, pace).await?),
        Topic::Series => Answer::Series(answers::series_study(state, pace).await?.into()),
        Topic::PaperTables => {
            Answer::PaperTables(answers::paper_tables(&state.lesson, pace).await?.into())
        }
        Topic::Simulation => {
            let publish = |points| partial.set(Some(Answer::Simulation(points)));
            Answer::Simulation(answers::simulation(state, pace, &publish).await?)
        }
    })
}
