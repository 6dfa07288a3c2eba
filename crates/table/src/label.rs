//! What the name of a row says about it.

use crate::{heading::words, unit::Unit};
use nakagami_outage_grid::listed;

const TOTALS: &str = "total totals subtotal grandtotal totalpower totalinterference sum Σ mean average avg summe \
                      gesamt somme suma totale";
const SUMMARIES: &str = "aggregate combined overall median max min std";
const SIGNALS: &str = "desired wanted serving nutzsignal";
const NOISES: &str = "noise rauschen bruit ruido";
/// These are the signal or the noise only when nothing else is said.
const VAGUE: &str = "signal useful victim soi thermal n0 awgn ktb";
const FILLERS: &str = "of the all grand sub power powers interference interferers interest level floor link cell value";
const LONGEST_LABEL: usize = 60;

#[derive(Clone, Copy, PartialEq)]
pub enum Label {
    /// Nothing but a word for a total.
    Total,
    /// The signal, the noise or a statistic, by all appearances.
    Suspect,
    /// It has one of their words, among others.
    Mention,
}

pub fn read(cell: &str) -> Option<Label> {
    if cell.len() > LONGEST_LABEL || cell.starts_with(|c: char| c.is_ascii_digit() || c == '-') {
        return None;
    }
    // Brackets hold a unit or a remark, which matters only if it names the signal.
    let (name, remark) =
        cell.split_once(['(', '[']).filter(|(name, _)| !name.is_empty()).unwrap_or((cell, ""));
    if words(remark).next().is_some_and(|word| listed(SIGNALS, word)) {
        return Some(Label::Suspect);
    }
    let (mut found, mut is_plain, mut is_sure) = (None, true, false);
    for word in words(name) {
        let is_in = |list| listed(list, word);
        if word.len() < 2 || word.starts_with(|c: char| c.is_ascii_digit()) {
            is_plain = false;
        } else if is_in("non not") {
            return None;
        } else if is_in(TOTALS) {
            found = found.or(Some(Label::Total));
        } else if is_in(SIGNALS) {
            return Some(Label::Suspect);
        } else if is_in(NOISES) || is_in(VAGUE) || is_in(SUMMARIES) {
            found = Some(Label::Suspect);
        } else {
            is_plain &= is_in(FILLERS) || Unit::named(word).is_some();
        }
        // "Receiver noise" and "noise at 290 K" are noise, but a "noise jammer" is not.
        is_sure = is_in(NOISES) || (is_sure && word.len() <= 3);
    }
    found.map(|label| if is_plain || is_sure { label } else { Label::Mention })
}

/// Whether `name` is the S, D, C or N of a table that calls an interferer I1, as `other` does.
pub fn is_odd_letter(name: &str, other: &str) -> bool {
    matches!(other.as_bytes(), [b'I', b'0'..=b'9', ..] | [b'I', b'_', ..])
        && listed("s d c n s0", name)
}
