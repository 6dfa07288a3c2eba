//! Transmitters at random places, in a caption.

use crate::document::{Across, Family, Units};
use crate::names::{link_name, power};
use crate::numerals::{brief, raised, share};
use nakagami_outage::{Disturbances, Field, Placed, Population};

/// A phrase for each field, or for the random cells. What is on the axis goes untold.
pub fn placed_phrases(family: &Family, sweep: Across, units: &Units) -> Vec<String> {
    let Disturbances { rows: _, fields, random_cells, noise: _ } = family.scenario.disturbances();
    // A program's scenario has units of its own.
    let (metres, area) =
        if family.network.is_some() { (" m", "km²") } else { ("", "unit of area") };
    let density = |own: f64| {
        let density = family.network.and_then(|network| network.places.density()).unwrap_or(own);
        (sweep != Across::Density).then(|| format!("{} per {area}", brief(density)))
    };
    let each = |each: Placed| {
        let fading = each.fading();
        let fading =
            if sweep == Across::InterfererShadowing { fading.without_shadowing() } else { fading };
        [
            Some(link_name(fading, "m", units)),
            (each.activity() < 1.0)
                .then(|| format!("on {} of the time", raised(&share(each.activity())))),
            family
                .network
                .is_none()
                .then(|| format!("power {} at a distance of 1", power(each.power(), units.power))),
            Some(format!("path-loss exponent {}", brief(each.exponent()))),
        ]
    };
    let of_field = |field: &Field| {
        let (lead, amount) = match field.population() {
            Population::Density(own) => ("Poisson interferers".into(), density(own)),
            Population::Count(_) if sweep == Across::Count => {
                ("interferers at random".into(), None)
            }
            Population::Count(count) => {
                (format!("{} interferers at random", brief(count.into())), None)
            }
        };
        let has_guard = field.inner() > 0.0 && sweep != Across::GuardRadius;
        let length = family.network.filter(|_| sweep != Across::Distance);
        let places = [
            amount,
            has_guard.then(|| format!("none nearer than {}{metres}", brief(field.inner()))),
            field
                .outer()
                .is_finite()
                .then(|| format!("none farther than {}{metres}", brief(field.outer()))),
            length.map(|network| format!("round a link of {} m", brief(network.signal.distance()))),
        ];
        joined(lead, places.into_iter().chain(each(field.each())))
    };
    let of_cells = random_cells.map(|cells| {
        let lead = "Poisson stations, of which the strongest serves".into();
        joined(lead, [density(cells.density())].into_iter().chain(each(cells.each())))
    });
    fields.iter().map(of_field).chain(of_cells).collect()
}

fn joined(lead: String, details: impl Iterator<Item = Option<String>>) -> String {
    details.flatten().fold(lead, |words, detail| words + ", " + &detail)
}
