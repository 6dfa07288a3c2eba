//! Makes an interferer of one data row.

use crate::{fading, question::Result, record::Record, role::Role};
use nakagami_outage::{Interferer, limits::COUNT};

pub fn read(record: &mut Record) -> Result<Interferer> {
    let fading = fading::read(record)?;
    let power = record.required(Role::Power)?;
    let count = record.or(Role::Count, 1)?;
    let activity = record.or(Role::Activity, 1)?;
    let shadowing_db = record.or(Role::Shadowing, 0)?;
    record.in_range(Interferer::new(fading, power).and_then(|interferer| {
        let count = COUNT.check_whole("count", count)? as u32;
        interferer.with_count(count)?.with_activity(activity)?.with_shadowing_db(shadowing_db)
    }))
}
