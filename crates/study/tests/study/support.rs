use nakagami_outage::Budget;
use nakagami_outage_study::{CalculatorState, Step, Task};
use serde_json::{Value, json};

/// A file under the repository's `tests`.
pub fn read(path: &str) -> Value {
    let path = format!("{}/../../tests/{path}.json", env!("CARGO_MANIFEST_DIR"));
    serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap()
}

/// A saved document, with the values at some JSON pointers replaced.
pub fn saved(name: &str, changes: Value) -> CalculatorState {
    let mut document = read(&format!("release/saved/{name}"));
    for (pointer, value) in changes.as_object().unwrap() {
        let (parent, key) = pointer.rsplit_once('/').unwrap();
        document.pointer_mut(parent).unwrap()[key] = value.clone();
    }
    serde_json::from_value(document).unwrap()
}

pub fn task(state: CalculatorState, topic: &str, units: u64) -> Task {
    Task::new(state, serde_json::from_value(json!({"topic": topic})).unwrap(), Budget::new(units))
}

/// The answer as the page gets it.
pub fn ask(state: CalculatorState, topic: &str) -> Value {
    ask_at(state, topic, None)
}

/// The same with the marker off the scenario's own values.
pub fn ask_at(state: CalculatorState, topic: &str, marker: Option<f64>) -> Value {
    let question = serde_json::from_value(json!({"topic": topic, "marker": marker})).unwrap();
    let mut task = Task::new(state, question, Budget::new(u64::MAX));
    loop {
        match task.step().unwrap() {
            Step::Done(answer) => return serde_json::to_value(answer).unwrap(),
            Step::Working(..) => {}
            Step::OverBudget => panic!("no budget is larger"),
        }
    }
}

pub fn numbers(list: &Value) -> Vec<f64> {
    list.as_array().unwrap().iter().map(|value| value.as_f64().unwrap_or(f64::NAN)).collect()
}

#[track_caller]
pub fn assert_close(actual: f64, expected: f64, relative: f64) {
    assert!((actual / expected - 1.0).abs() <= relative, "{actual:e} is not {expected:e}");
}
