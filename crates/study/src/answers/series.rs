//! The figures that show the paper's series at work.

use super::plotted::{caption_of, conditions_of};
use super::shapes::{Chart, Table, line, linear_axis, log_axis, rule};
use crate::caption::OfMobile;
use crate::curves::current_curves;
use crate::document::{Across, CalculatorState, Lesson, Span};
use crate::grid::{including, log_values, round_values};
use crate::labels::{Level, Quantity, swept_quantity};
use crate::numerals::{brief, digits, number};
use crate::pace::{Pace, Stretch};
use nakagami_outage::metric::{self};
use nakagami_outage::{Error, ErrorCode, Result, Scenario, Series, Tolerance};
use nakagami_outage_figure::{Axis, AxisName, Figure};
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct SeriesStudy {
    /// h by the paper's rule, which the lesson may override.
    pub rule_h: f64,
    /// N likewise.
    pub rule_n: f64,
    pub outcome: Table,
    /// The partial sums, the error against N and against h, and the cost against the SIR.
    pub charts: Vec<Chart>,
}

/// The series as the lesson has it.
struct Trial {
    series: Series,
    h: f64,
    n: f64,
    exact: f64,
    epsilon: f64,
}

pub async fn series_study(state: &CalculatorState, pace: &Pace) -> Result<SeriesStudy> {
    let (curves, Lesson { epsilon, h, n, curve, .. }) = (current_curves(state)?, &state.lesson);
    let curve = &curves[(*curve as usize).min(curves.len() - 1)];
    let scenario = curve.scenario();
    let series = Series::new(&scenario, curve.sir_db, *epsilon)?;
    let (rule_h, rule_n) = (series.step(), series.last_index());
    let (h, n) = (h.unwrap_or(rule_h), n.unwrap_or(rule_n));
    if n > Lesson::MAX_LAST_INDEX {
        let reason = format!(
            "Here the series needs N = {}, too many terms to plot. Lower the SIR, raise ε, or set N yourself.",
            digits(n, 3)
        );
        return Err(Error::new(ErrorCode::LimitExceeded, reason));
    }
    let exact =
        pace.compute(|budget| metric::outage(&scenario, curve.sir_db, Tolerance::DEFAULT, budget))?;
    let trial = Trial { series, h, n, exact: exact.probability, epsilon: *epsilon };

    let last_shown = (1.25 * n.max(rule_n.min(Lesson::MAX_LAST_INDEX))).ceil().max(10.0);
    let sums = trial.partial_sums(h, last_shown, pace)?;
    let steps = Span { from: h.min(rule_h / 5.0), to: h.max(rule_h * 10.0) };
    let hs = including(log_values(steps, 80, 3), h);
    let mut sums_by_step = Vec::new();
    for (i, &step) in hs.iter().enumerate() {
        pace.reached(Stretch::WHOLE.part(0, 2).part(i, hs.len())).await;
        sums_by_step.push(trial.partial_sums(step, n, pace)?[n as usize]);
    }

    let mut charts = Vec::from(trial.against_last_index(&sums));
    let points: Vec<_> = hs.iter().zip(sums_by_step).map(|(&step, sum)| (step, n, sum)).collect();
    charts.push(trial.error_chart(
        "Too long a step: domain error",
        log_axis("Step h of the series", steps.from, steps.to),
        ("h", "h", h),
        &hs,
        &points,
    ));
    charts.push(cost_chart(state, &scenario, curve.sir_db, pace).await?);
    let level = Level::of(&state.setup, state.units.power).at(curve.sir_db);
    let [step, terms] =
        [("h", h), ("N", n)].map(|(name, value)| format!("{name} = {}", brief(value)));
    let held = [
        format!("at {level}, with {step}"),
        format!("at {level}, with {step}"),
        format!("at {level}, with {terms}"),
        format!("with h and N chosen for an error of ε = {}", brief(*epsilon)),
    ];
    let curves = std::slice::from_ref(curve);
    for (Chart { figure, .. }, held) in charts.iter_mut().zip(held) {
        let mut words = [
            caption_of(state, Across::Sir, curves, OfMobile::PlaceAndLevel),
            conditions_of(state, Across::Sir, curves),
        ];
        for text in &mut words {
            text.0.insert(0, format!("The series of Tellambura (1999) {held}."));
        }
        [figure.caption, figure.conditions] = words.map(|text| text.0);
    }
    Ok(SeriesStudy { rule_h, rule_n, outcome: trial.outcome(sums[n as usize]), charts })
}

impl Trial {
    fn partial_sums(&self, h: f64, n: f64, pace: &Pace) -> Result<Vec<f64>> {
        pace.compute(|budget| self.series.partial_sums_within(h, n, budget))
    }

    fn outcome(&self, sum: f64) -> Table {
        let mut table = Table::new("The series here", &["Quantity", "Value"]);
        for (name, value) in [
            ("Step h", digits(self.h, 4)),
            ("Last index N", number(self.n)),
            ("Sum (4)", digits(sum, 10)),
            ("Exact", digits(self.exact, 10)),
            ("True error", digits((sum - self.exact).abs(), 3)),
            ("Domain bound (5)", digits(self.series.domain_bound(self.h), 3)),
            ("Truncation bound (6)", digits(self.series.truncation_bound(self.h, self.n), 3)),
        ] {
            table.add_row(&[name, &value]);
        }
        table
    }

    /// The partial `sums`, and their errors.
    fn against_last_index(&self, sums: &[f64]) -> [Chart; 2] {
        let last = sums.len() as f64 - 1.0;
        let ns = including(round_values(Span { from: 0.0, to: last }, 500, 1.0), self.n);
        let points: Vec<_> = ns.iter().map(|&n| (self.h, n, sums[n as usize])).collect();
        let axis = Axis { whole: true, ..linear_axis("Last index n of the series", 0.0, last) };
        let errors = self.error_chart(
            "Too few terms: truncation error",
            axis,
            ("n", "N", self.n),
            &ns,
            &points,
        );

        let shown: Vec<f64> = points.iter().map(|&(_, _, sum)| sum).collect();
        let (lowest, highest) = shown
            .iter()
            .fold((self.exact, self.exact), |(low, high), &sum| (low.min(sum), high.max(sum)));
        let padding = (0.08 * (highest - lowest)).max(1e-3);
        let figure = Figure {
            x: errors.figure.x.clone(),
            y: linear_axis("Outage probability", lowest - padding, highest + padding),
            traces: vec![
                line("Partial sum", 0, &ns, shown),
                line("Exact", 2, &ns, vec![self.exact; ns.len()]),
            ],
            rules: vec![rule(AxisName::X, self.n, &format!("N = {}", brief(self.n)))],
            marks: Vec::new(),
            caption: Vec::new(),
            conditions: Vec::new(),
            ..Figure::default()
        };
        [
            Chart {
                title: "The sum settles".into(),
                figure,
                quantity: errors.quantity.clone(),
                home: self.n,
            },
            errors,
        ]
    }

    /// `points` has h, N and the sum at each of `xs`. `chosen` is the value in force.
    fn error_chart(
        &self,
        title: &str,
        x: Axis,
        (symbol, chosen_symbol, chosen): (&str, &str, f64),
        xs: &[f64],
        points: &[(f64, f64, f64)],
    ) -> Chart {
        let mut traces: Vec<_> =
            (["True error", "Domain bound", "Truncation bound"].iter().enumerate())
                .map(|(style, name)| line(name, style, xs, Vec::new()))
                .collect();
        for &(h, n, sum) in points {
            traces[0].ys.push((sum - self.exact).abs());
            traces[1].ys.push(self.series.domain_bound(h));
            traces[2].ys.push(self.series.truncation_bound(h, n));
        }
        let quantity = Quantity::new(symbol, "", &x.label);
        let figure = Figure {
            x,
            y: log_axis("Error in the outage", (self.epsilon * 1e-7).max(1e-16), 1.0),
            traces,
            rules: vec![
                rule(AxisName::X, chosen, &format!("{chosen_symbol} = {}", brief(chosen))),
                rule(AxisName::Y, self.epsilon, &format!("ε = {}", brief(self.epsilon))),
            ],
            marks: Vec::new(),
            caption: Vec::new(),
            conditions: Vec::new(),
            ..Figure::default()
        };
        Chart { title: title.into(), figure, quantity, home: chosen }
    }
}

async fn cost_chart(
    state: &CalculatorState,
    scenario: &Scenario,
    home: f64,
    pace: &Pace,
) -> Result<Chart> {
    let span = state.axes.sir;
    let xs = including(round_values(span, 25, 0.0), home);
    let (mut terms, mut evaluations) = (Vec::new(), Vec::new());
    for (i, &sir_db) in xs.iter().enumerate() {
        pace.reached(Stretch::WHOLE.part(1, 2).part(i, xs.len())).await;
        terms.push(Series::new(scenario, sir_db, state.lesson.epsilon)?.last_index() + 1.0);
        let outage =
            pace.compute(|budget| metric::outage(scenario, sir_db, Tolerance::DEFAULT, budget))?;
        evaluations.push(outage.evaluations.into());
    }
    let most = terms.iter().chain(&evaluations).fold(1000.0, |most: f64, &count| most.max(count));
    let quantity = swept_quantity(state, Across::Sir);
    let y = log_axis("MGF evaluations", 1.0, 10_f64.powi(most.log10().ceil().min(300.0) as i32));
    let figure = Figure {
        x: linear_axis(&quantity.label, span.from, span.to),
        y,
        traces: vec![
            line("Series, N + 1 terms", 0, &xs, terms),
            line("Contour integral, to 12 digits", 2, &xs, evaluations),
        ],
        rules: Vec::new(),
        marks: Vec::new(),
        caption: Vec::new(),
        conditions: Vec::new(),
        ..Figure::default()
    };
    Ok(Chart { title: "The cost as the SIR grows".into(), figure, quantity, home })
}
