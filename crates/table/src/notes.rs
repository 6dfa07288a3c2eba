//! Collects what was assumed or ignored, in a bounded number of sentences.

use crate::{message::quote, unit};

/// How many ignored rows, and how many ignored columns, are named one by one.
const MOST_NAMED: usize = 5;

#[derive(Default)]
pub struct Notes {
    sentences: Vec<String>,
    topics: Vec<&'static str>,
    ignored_rows: usize,
    ignored_columns: usize,
    /// The first ignored text that speaks of values in decibels, with its line.
    pub decibel_remark: Option<(usize, String)>,
}

impl Notes {
    /// For a sentence that cannot recur.
    pub fn add(&mut self, sentence: impl Into<String>) {
        self.sentences.push(sentence.into());
    }

    /// Keeps only the first sentence on each topic.
    pub fn once(&mut self, topic: &'static str, sentence: impl FnOnce() -> String) {
        if !self.topics.contains(&topic) {
            self.topics.push(topic);
            self.add(sentence());
        }
    }

    /// A title, comment or footer: not data, but it may be where the unit is stated.
    pub fn remark(&mut self, line: usize, text: &str) {
        self.watch_for_decibels(line, text);
        self.ignored_row(line, text);
    }

    pub fn watch_for_decibels(&mut self, line: usize, text: &str) {
        if self.decibel_remark.is_none() && unit::declares_decibels(text) {
            self.decibel_remark = Some((line, text.into()));
        }
    }

    pub fn ignored_row(&mut self, line: usize, text: &str) {
        self.ignored_rows += 1;
        if self.ignored_rows <= MOST_NAMED {
            self.add(format!("Ignored {} in row {line}.", quote(text)));
        }
    }

    pub fn ignored_column(&mut self, name: &str) {
        self.ignored_columns += 1;
        if self.ignored_columns <= MOST_NAMED {
            self.add(format!("Ignored {name}."));
        }
    }

    pub fn into_sentences(mut self) -> Vec<String> {
        for (total, what) in [(self.ignored_rows, "rows"), (self.ignored_columns, "columns")] {
            if total > MOST_NAMED {
                self.add(format!("In all, text in {total} {what} was ignored."));
            }
        }
        self.sentences
    }
}
