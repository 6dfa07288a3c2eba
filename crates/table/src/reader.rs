//! Runs the stages of an import, a few rows at a time.

use crate::passes::{Passes, error_of};
use crate::{options::Options, reading::Reading};
use nakagami_outage::{Error, Result};
use nakagami_outage_grid::Loader;

/// An import that can be run in slices, so that a page stays responsive.
///
/// ```
/// let mut reader = nakagami_outage_table::Reader::new(b"m,power\n2,0.5\n", Default::default())?;
/// while reader.step(1000)? < 1.0 {}
/// assert_eq!(reader.finish()?.interferers.len(), 1);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
pub struct Reader {
    options: Options,
    stage: Stage,
}

enum Stage {
    Loading(Box<Loader>),
    Reading(Box<Passes>),
    Failed(Error),
}

impl Reader {
    /// Decodes the bytes and finds the form of the table. Pasted vectors are also split here.
    pub fn new(bytes: &[u8], options: Options) -> Result<Self> {
        let loader = Loader::new(bytes, &options, &options.skip_lines).map_err(error_of)?;
        Ok(Self { options, stage: Stage::Loading(Box::new(loader)) })
    }

    /// Handles up to `rows` rows (at least one) and returns the fraction done, which is exactly 1
    /// once all is read. Each row is handled three times. After an error, every call repeats it.
    pub fn step(&mut self, rows: usize) -> Result<f64> {
        self.advance(rows.max(1)).inspect_err(|error| self.stage = Stage::Failed(error.clone()))
    }

    /// Reads whatever is left. An error here is one that no answer to a question could mend.
    pub fn finish(mut self) -> Result<Reading> {
        loop {
            if self.step(usize::MAX)? == 1.0
                && let Stage::Reading(passes) = self.stage
            {
                return Ok(passes.finish(self.options));
            }
        }
    }

    fn advance(&mut self, rows: usize) -> Result<f64> {
        let options = &self.options;
        match &mut self.stage {
            Stage::Loading(loader) => {
                let fraction = loader.step(rows, options).map_err(error_of)?;
                if fraction == 1.0 {
                    let grid = loader.finish(options).map_err(error_of)?;
                    self.stage = Stage::Reading(Passes::new(grid, options)?);
                }
                Ok(fraction / 3.0)
            }
            Stage::Reading(passes) => Ok((1.0 + 2.0 * passes.step(rows, options)?) / 3.0),
            Stage::Failed(error) => Err(error.clone()),
        }
    }
}
