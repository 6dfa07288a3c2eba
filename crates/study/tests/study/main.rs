//! What the page shows for a document. The documents are those that the release saved.

mod answers;
mod coverage;
mod documents;
mod numerals;
mod support;
mod tasks;
