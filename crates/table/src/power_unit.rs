//! The unit of the column of powers.

use crate::heading::{self, is_radio_level, mentions};
use crate::question::{Question, Remedy, Result};
use crate::{mapping::Mapping, notes::Notes, role::Role, unit::Unit, values::Values};
use nakagami_outage_grid::{Grid, number, quote};

/// A watt. No receiver reports more.
pub const MOST_RECEIVED_DBM: f64 = 30.0;

/// Puts into `mapping` the unit that is `chosen`, or that goes without saying.
pub fn settle(
    grid: &Grid,
    chosen: Option<Unit>,
    mapping: &mut Mapping,
    notes: &mut Notes,
) -> Result<()> {
    let power = mapping.require_power(grid)?;
    let (text, name) = (grid.heading(power.index), grid.name(power.index));
    if let Some(unit) = chosen {
        if let Some(stated) = power.unit.filter(|&stated| stated != unit) {
            notes.add(format!("Read {name} in {}, not in {}.", unit.symbol(), stated.symbol()));
        }
        mapping.set(Role::Power, power.index, chosen);
        return Ok(());
    }
    let ask =
        |fault: &str| Err(Question::new(Remedy::Unit, format!("{name} {fault}"), &[power.index]));
    let below = grid.unit(power.index);
    if !number::is_blank(below.trim_matches(['(', ')', '[', ']']))
        && !below.starts_with('<')
        && (power.unit.is_none() || Unit::named(below) != power.unit)
    {
        return ask(&format!("has {} under it, so its unit is unclear", quote(below)));
    }
    let (values, found) = (Values::of(grid, power.index), heading::read(text));
    let is_level = is_radio_level(text)
        || (found.is_some_and(|found| found.loose) && mentions(text, "level strength"));
    const LOST_SIGN: &str =
        "is a received level, but its values are positive, as if in -dBm or on a scale of its own";
    match power.unit {
        Some(Unit::Dbm) if is_level && values.least > MOST_RECEIVED_DBM => ask(LOST_SIGN),
        Some(_) => Ok(()),
        None if values.unit.is_some() || mapping.get(Role::Unit).is_some() => Ok(()),
        None if found.is_none()
            && !mapping.is_by_order
            && (text.contains(['(', '[']) || mentions(text, "db")) =>
        {
            ask("has a unit that is not known")
        }
        None if is_radio_level(text) && values.least < 0.0 => {
            notes.add(format!("Read {name} in dBm, as radios report it."));
            mapping.set(Role::Power, power.index, Some(Unit::Dbm));
            mapping.assumes_dbm = true;
            Ok(())
        }
        None if is_radio_level(text) && values.most >= 1.0 => ask(LOST_SIGN),
        None if mentions(text, "inr i/n") => ask("could be in dB or linear"),
        None => Ok(()),
    }
}
