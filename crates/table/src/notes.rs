//! Collects what was assumed or ignored, in a bounded number of sentences.

use crate::unit;
use nakagami_outage_grid::quote;

/// How many ignored rows are named one by one. `skipped` has them all.
const MOST_NAMED: usize = 5;

#[derive(Default)]
pub struct Notes {
    sentences: Vec<String>,
    topics: Vec<&'static str>,
    ignored_rows: usize,
    /// The first ignored text that speaks of values in decibels.
    pub decibel_remark: Option<String>,
}

impl Notes {
    /// For a sentence that cannot recur.
    pub fn add(&mut self, sentence: String) {
        self.sentences.push(sentence);
    }

    /// Keeps only the first sentence on each topic.
    pub fn once(&mut self, topic: &'static str, sentence: &dyn Fn() -> String) {
        if !self.topics.contains(&topic) {
            self.topics.push(topic);
            self.add(sentence());
        }
    }

    /// A title, comment or footer: not data, but it may be where the unit is stated.
    pub fn remark(&mut self, line: usize, text: &str) {
        self.watch_for_decibels(text);
        self.ignored_rows += 1;
        if self.ignored_rows <= MOST_NAMED {
            self.add(format!("Ignored {} in row {line}.", quote(text)));
        }
    }

    pub fn watch_for_decibels(&mut self, text: &str) {
        if self.decibel_remark.is_none() && unit::declares_decibels(text) {
            self.decibel_remark = Some(quote(text));
        }
    }

    pub fn into_sentences(mut self) -> Vec<String> {
        if self.ignored_rows > MOST_NAMED {
            self.add(format!("In all, text in {} rows was ignored.", self.ignored_rows));
        }
        self.sentences
    }
}
