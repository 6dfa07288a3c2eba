//! The latest tables, which pass from one solver to the next.

use super::laplace::Parts;
use super::{Accuracy, LaplaceSamples, Role, ShiftedPower, TabulatedPower, Tail};
use crate::model::{Diversity, Fading, Field, Interferer, RandomCells};
use alloc::vec::Vec;

#[derive(Debug)]
pub(crate) struct TableCache {
    pub links: Latest<(Fading, Role), Tail>,
    /// Signals after combining.
    pub signals: Latest<(Fading, Diversity, Role), Tail>,
    /// Summed interference, in each [`Role`].
    pub sums: [Latest<Vec<Interferer>, TabulatedPower>; 2],
    pub fields: Latest<(Field, Role), ShiftedPower>,
    /// With their noise.
    pub cells: Latest<(RandomCells, f64, Role), ShiftedPower>,
    /// Of all that disturbs a link.
    pub transforms: Latest<Parts, LaplaceSamples>,
}

impl TableCache {
    pub const fn new() -> Self {
        Self {
            links: Latest(Vec::new()),
            signals: Latest(Vec::new()),
            sums: [Latest(Vec::new()), Latest(Vec::new())],
            fields: Latest(Vec::new()),
            cells: Latest(Vec::new()),
            transforms: Latest(Vec::new()),
        }
    }
}

/// Tables by what they were made from, the newest first.
#[derive(Debug)]
pub(crate) struct Latest<K, V>(Vec<(K, Accuracy, V)>);

impl<K: PartialEq, V: Clone> Latest<K, V> {
    /// The newest table for `key` that is as good as `wanted`.
    pub fn find(&self, key: &K, wanted: Accuracy) -> Option<V> {
        let found = self.0.iter().find(|entry| entry.1.covers(wanted) && entry.0 == *key);
        found.map(|entry| entry.2.clone())
    }

    /// Drops the oldest, so that at most `most` remain.
    pub fn keep(&mut self, key: K, accuracy: Accuracy, table: &V, most: usize) {
        self.0.truncate(most.saturating_sub(1));
        self.0.insert(0, (key, accuracy, table.clone()));
    }
}
