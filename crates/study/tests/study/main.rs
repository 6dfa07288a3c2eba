//! What the page shows for a document. The documents are those that the release saved.

mod answers;
mod coverage;
mod documents;
mod following;
mod motion;
mod network;
mod numerals;
mod one_link;
mod random;
mod support;
mod tasks;
mod watch;
