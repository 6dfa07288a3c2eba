use super::link::{PlacedSpec, take};
use crate::error::{Error, Result};
use crate::model::limits::{COUNT, MAX_FIELDS, check_length};
use crate::model::{Field, Placed, Population, RandomCells};
use alloc::vec::Vec;

impl PlacedSpec {
    fn build_each(mut self) -> Result<Placed> {
        let fading = self.link().build_fading()?;
        Placed::new(fading, take(&mut self.power, "power")?, take(&mut self.exponent, "exponent")?)?
            .with_activity(self.activity.unwrap_or(1.0))
    }

    /// As a field.
    pub fn build_field(self) -> Result<Field> {
        let each = self.build_each()?;
        let population = match (self.density, self.count) {
            (Some(density), None) => Population::Density(density),
            (None, Some(count)) => Population::Count(COUNT.check_whole("count", count)? as u32),
            (None, None) => {
                return Err(Error::invalid("density", "is missing; give it, or a count"));
            }
            (Some(_), Some(_)) => {
                return Err(Error::invalid(
                    "count",
                    "cannot go with a density; remove one of them",
                ));
            }
        };
        Field::new(each, population, self.inner.unwrap_or(0.0), self.outer.unwrap_or(f64::INFINITY))
    }

    /// As random cells.
    pub fn build_random_cells(mut self) -> Result<RandomCells> {
        let of_rings = [("count", self.count), ("inner", self.inner), ("outer", self.outer)];
        if let Some((field, _)) = of_rings.into_iter().find(|(_, value)| value.is_some()) {
            let reason = "is for fields only, since random cells cover the whole plane; remove it";
            return Err(Error::invalid(field, reason));
        }
        RandomCells::new(self.build_each()?, take(&mut self.density, "density")?)
    }
}

impl From<Placed> for PlacedSpec {
    fn from(each: Placed) -> Self {
        let mut spec = Self::of_link(each.fading().into());
        (spec.power, spec.exponent) = (Some(each.power()), Some(each.exponent()));
        spec.activity = Some(each.activity()).filter(|&activity| activity != 1.0);
        spec
    }
}

impl From<&Field> for PlacedSpec {
    /// The shortest spec of the field: defaults are left out.
    fn from(field: &Field) -> Self {
        let mut spec = Self::from(field.each());
        match field.population() {
            Population::Density(density) => spec.density = Some(density),
            Population::Count(count) => spec.count = Some(count.into()),
        }
        spec.inner = Some(field.inner()).filter(|&inner| inner > 0.0);
        spec.outer = Some(field.outer()).filter(|outer| outer.is_finite());
        spec
    }
}

impl From<&RandomCells> for PlacedSpec {
    fn from(cells: &RandomCells) -> Self {
        let mut spec = Self::from(cells.each());
        spec.density = Some(cells.density());
        spec
    }
}

/// Validates fields; an error names its field.
pub fn build_fields(fields: &[PlacedSpec]) -> Result<Vec<Field>> {
    check_length("fields", fields.len(), MAX_FIELDS)?;
    let build = |(i, field): (usize, &PlacedSpec)| {
        field.build_field().map_err(|error| error.within_item("fields", i))
    };
    fields.iter().enumerate().map(build).collect()
}
