//! Runs the stages of an import, a few rows at a time.

use crate::passes::{Passes, error_of};
use crate::{options::Options, reading::Reading};
use nakagami_outage::{Error, Result};
use nakagami_outage_grid::{Loader, Sheet};
use std::mem::replace;

/// An import that can be run in slices, so that a page stays responsive.
///
/// ```
/// let mut reader = nakagami_outage_table::Reader::new(b"m,power\n2,0.5\n", Default::default())?;
/// while reader.step(1000)? < 1.0 {}
/// assert_eq!(reader.finish()?.interferers.len(), 1);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
pub struct Reader {
    loader: Loader,
    options: Options,
    stage: Stage,
}

enum Stage {
    Waiting,
    Loading,
    Reading(Box<Passes>),
    Failed(Error),
}

impl Reader {
    /// Decodes the bytes of a text file.
    pub fn new(bytes: &[u8], options: Options) -> Result<Self> {
        let loader = Loader::of_text(bytes).map_err(error_of)?;
        Ok(Self { loader, options, stage: Stage::Waiting })
    }

    /// Takes the cells of a workbook's sheet.
    pub fn of_sheet(sheet: Sheet, options: Options) -> Result<Self> {
        // The cells outlast these options, so they must not depend on them.
        let loader = Loader::of_sheet(sheet, &Options::default()).map_err(error_of)?;
        Ok(Self { loader, options, stage: Stage::Waiting })
    }

    /// Starts again with other options, from the cells that it has.
    pub fn restart(&mut self, options: Options) {
        (self.options, self.stage) = (options, Stage::Waiting);
    }

    /// Handles up to `rows` rows (at least one) and returns the fraction done, which is exactly 1
    /// once all is read. Each row is handled three times. After an error, every call repeats it.
    pub fn step(&mut self, rows: usize) -> Result<f64> {
        self.advance(rows.max(1)).inspect_err(|error| self.stage = Stage::Failed(error.clone()))
    }

    /// Reads whatever is left. An error here is one that no answer to a question could mend.
    pub fn finish(&mut self) -> Result<Reading> {
        loop {
            if self.step(usize::MAX)? == 1.0
                && let Stage::Reading(passes) = replace(&mut self.stage, Stage::Waiting)
            {
                return Ok(passes.finish(&self.options));
            }
        }
    }

    fn advance(&mut self, rows: usize) -> Result<f64> {
        let Self { loader, options, stage } = self;
        match stage {
            Stage::Waiting => {
                loader.begin(options, &options.skip_lines).map_err(error_of)?;
                *stage = Stage::Loading;
                self.advance(rows)
            }
            Stage::Loading => {
                let fraction = loader.step(rows, options).map_err(error_of)?;
                if fraction == 1.0 {
                    let grid = loader.finish(options).map_err(error_of)?;
                    *stage = Stage::Reading(Passes::new(grid, options)?);
                }
                Ok(fraction / 3.0)
            }
            Stage::Reading(passes) => Ok((1.0 + 2.0 * passes.step(rows, options)?) / 3.0),
            Stage::Failed(error) => Err(error.clone()),
        }
    }
}
