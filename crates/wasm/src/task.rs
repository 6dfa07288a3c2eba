//! Questions about a state, answered in steps.

use nakagami_outage::Budget;
use nakagami_outage_study::{Answer, Step, Task};
use nakagami_outage_tape::{Result, Tape, to_js};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
struct TaskStep {
    done: bool,
    progress: f64,
    /// The answer once it is done; before that, perhaps a part of it.
    #[tsify(type = "unknown")]
    answer: Option<Answer>,
}

/// A question being answered.
#[wasm_bindgen]
pub struct StudyTask(Task);

#[wasm_bindgen]
impl StudyTask {
    /// (state, question, units of work)
    #[wasm_bindgen(constructor)]
    pub fn new(numbers: &[f64], words: &str) -> Result<StudyTask> {
        let tape = &mut Tape::new(numbers, words);
        let (state, question) = (tape.read_fields("state")?, tape.read("question")?);
        Ok(Self(Task::new(state, question, Budget::new(tape.read::<f64>("units")? as u64))))
    }

    /// Works for a moment. Returns nothing once the units have run out.
    #[wasm_bindgen(unchecked_return_type = "TaskStep | undefined")]
    pub fn step(&mut self) -> Result<JsValue> {
        Ok(to_js(&match self.0.step()? {
            Step::Working(progress, answer) => Some(TaskStep { done: false, progress, answer }),
            Step::Done(answer) => {
                Some(TaskStep { done: true, progress: 1.0, answer: Some(answer) })
            }
            Step::OverBudget => None,
        }))
    }
}
