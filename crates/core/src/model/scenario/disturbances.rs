use crate::error::{Error, ErrorCode, Result};
use crate::model::{Fading, Field, Interferer, Model, Placed, RandomCells};
use alloc::format;

/// Every kind of thing that disturbs a link.
///
/// Take it apart with a pattern that names every field and has no `..`. A new kind then stops the build
/// wherever it has to be considered.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
pub struct Disturbances<'a> {
    /// Interferers of known mean power.
    pub rows: &'a [Interferer],
    /// Interferers at random places.
    pub fields: &'a [Field],
    /// Stations at random places, one of which serves. Only noise goes with them.
    pub random_cells: Option<&'a RandomCells>,
    /// The linear noise power.
    pub noise: f64,
}

impl<'a> Disturbances<'a> {
    /// The fading and the activity of each row, field and set of random cells.
    pub fn links(self) -> impl Iterator<Item = (Fading, f64)> + 'a {
        let rows = self.rows.iter().map(|row| (row.fading(), row.activity()));
        rows.chain(self.placed().map(|each| (each.fading(), each.activity())))
    }

    /// What the transmitters of each field, or the stations, are like.
    pub fn placed(self) -> impl Iterator<Item = Placed> + 'a {
        let Self { rows: _, fields, random_cells, noise: _ } = self;
        fields.iter().map(Field::each).chain(random_cells.map(RandomCells::each))
    }

    /// The number of rows, fields and sets of random cells.
    pub fn entries(self) -> usize {
        self.rows.len() + self.placed().count()
    }

    /// Whether there are interferers of any kind, on or off.
    pub fn has_interferers(self) -> bool {
        self.entries() > 0
    }

    /// Whether any transmitter is at a random place.
    pub fn has_random_places(self) -> bool {
        self.placed().next().is_some()
    }

    /// The rows and the noise, for a `method` that takes nothing else.
    ///
    /// # Errors
    ///
    /// `Unsupported` if there is anything else.
    pub fn rows_and_noise(self, method: &str) -> Result<(&'a [Interferer], f64)> {
        let field = match self {
            Self { rows, fields: [], random_cells: None, noise } => return Ok((rows, noise)),
            Self { rows: _, fields: _, random_cells: None, noise: _ } => "fields",
            Self { rows: _, fields: _, random_cells: Some(_), noise: _ } => "randomCells",
        };
        let reason = format!(
            "{method} cannot include transmitters at random places; give interferers of known mean power"
        );
        Err(Error::new(ErrorCode::Unsupported, reason).within(field))
    }

    /// Whether the summed power has a continuous part.
    pub(crate) fn varies_smoothly(self) -> bool {
        self.rows.iter().any(Interferer::fades) || self.placed().any(|each| each.activity() > 0.0)
    }

    /// Whether an interferer that is ever on has fast fading.
    pub(crate) fn fades_fast(self) -> bool {
        self.links().any(|(fading, activity)| activity > 0.0 && fading.model() != Model::None)
    }

    /// ln of the chance that nothing disturbs the link, so that its SINR is infinite.
    pub(crate) fn log_chance_of_silence(self) -> f64 {
        let Self { rows, fields, random_cells, noise } = self;
        if noise > 0.0 || random_cells.is_some_and(|cells| cells.each().activity() > 0.0) {
            return f64::NEG_INFINITY;
        }
        let log_off = |row: &Interferer| f64::from(row.count()) * libm::log1p(-row.activity());
        rows.iter().map(log_off).chain(fields.iter().map(Field::log_chance_of_silence)).sum()
    }

    /// Whether at times nothing disturbs the link.
    pub(crate) fn can_vanish(self) -> bool {
        self.log_chance_of_silence() > f64::NEG_INFINITY
    }

    /// The size of all but the rows, with every transmitter on.
    pub(crate) fn typical_power_beside_rows(self) -> f64 {
        let Self { rows: _, fields, random_cells, noise } = self;
        random_cells.map_or(noise, |cells| cells.typical_power(noise))
            + fields.iter().map(Field::typical_power).sum::<f64>()
    }
}
