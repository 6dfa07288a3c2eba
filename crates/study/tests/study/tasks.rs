use crate::support::{assert_close, numbers, saved, task};
use nakagami_outage_study::{Answer, CalculatorState, Step};
use serde_json::{Value, json};

/// A Rayleigh link against 5000 Rayleigh interferers that are on half the time.
fn slow() -> CalculatorState {
    let rows = Vec::from_iter((0..5000).map(|_| json!({"m": 1, "power": 1, "activity": 0.5})));
    saved("lesson", json!({"/setup/desired": [{"m": 1}], "/setup/interferers": rows}))
}

#[test]
fn slow_work_gives_way_often_and_ends_with_the_right_curve() {
    let (mut task, mut progress) = (task(slow(), "exactPlot", u64::MAX), Vec::new());
    let plot: Value = loop {
        match task.step().unwrap() {
            Step::Working(fraction, _) => progress.push(fraction),
            Step::Done(answer) => break serde_json::to_value(answer).unwrap(),
            Step::OverBudget => panic!("no budget is larger"),
        }
    };
    assert!(
        progress.len() > 2 && progress.is_sorted() && progress[progress.len() - 1] > 0.1,
        "{progress:?}"
    );
    let trace = &plot["chart"]["figure"]["traces"][0];
    let [sir_dbs, outages] = ["xs", "ys"].map(|key| numbers(&trace[key]));
    assert!(sir_dbs.len() > 100 && outages.len() == sir_dbs.len());
    for (sir_db, outage) in sir_dbs.into_iter().zip(outages) {
        let threshold = 5000.0 * 10f64.powf((sir_db - 10.0) / 10.0);
        assert_close(outage, -(5000.0 * (-0.5 / (1.0 + threshold)).ln_1p()).exp_m1(), 1e-11);
    }
}

#[test]
fn running_out_of_budget_is_never_passed_off_as_an_answer() {
    for topic in ["plot", "numbers", "series", "paperTables", "simulation"] {
        for units in [0, 300, 3000] {
            let step = task(saved("lesson", json!({})), topic, units).step();
            assert!(matches!(step, Ok(Step::OverBudget)), "{topic} on {units}: {step:?}");
        }
    }
}

#[test]
fn a_simulation_shows_its_points_as_they_come() {
    let mut task =
        task(saved("lesson", json!({"/lesson/trials": 300_000})), "simulation", u64::MAX);
    let mut counts = Vec::new();
    while counts.len() < 3 {
        match task.step().unwrap() {
            Step::Working(_, Some(Answer::Simulation(points))) => {
                counts.push(points.table.rows.len());
            }
            Step::Working(_, None) => {}
            step => panic!("after {counts:?} came {step:?}"),
        }
    }
    assert_eq!(counts, [1, 2, 3]);
}
