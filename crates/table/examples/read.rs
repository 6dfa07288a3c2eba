//! Prints the interferers in a file, and the notes on standard error.
//!
//! `cargo run -p nakagami-outage-table --example read -- FILE`

use std::{env, error::Error, fs, process::ExitCode};

fn print_table() -> Result<(), Box<dyn Error>> {
    let path = env::args_os().nth(1).ok_or("usage: read FILE")?;
    let table = nakagami_outage_table::parse(&fs::read(path)?, Default::default())?;
    for row in &table.interferers {
        let (power, count, activity) = (row.power(), row.count(), row.activity());
        let (model, sigma) = (row.fading().model(), row.fading().shadowing_db());
        println!("{model:?}, σ {sigma} dB, power {power}, count {count}, activity {activity}");
    }
    for note in &table.notes {
        eprintln!("note: {note}");
    }
    Ok(())
}

fn main() -> ExitCode {
    match print_table() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
