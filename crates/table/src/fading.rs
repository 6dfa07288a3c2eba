//! The fading of one row, from its name and parameters.

use crate::fading_name::{ModelName, PARAMETERS};
use crate::{question::Result, record::Record, role::Role};
use nakagami_outage::Fading;

pub fn read(record: &mut Record) -> Result<Fading> {
    let model = if record.has(Role::Fading) { stated(record)? } else { implied(record)? };
    for role in PARAMETERS {
        if record.has(role) && !model.parameters().contains(&role) {
            record.note(
                role,
                "unused",
                "was ignored, like every parameter that its row's fading lacks",
            );
        }
    }
    let fading = match model {
        ModelName::None => return fixed(record, Fading::NONE),
        ModelName::Rayleigh => return fixed(record, Fading::RAYLEIGH),
        ModelName::Nakagami => Fading::nakagami(record.required(Role::M)?),
        ModelName::Rice => Fading::rice(record.required(Role::K)?),
        ModelName::Hoyt => Fading::hoyt(record.required(Role::Ratio)?),
        ModelName::KappaMu if record.has(Role::M) && record.required(Role::M)?.is_finite() => {
            return Err(record.fault(
                Role::M,
                "is no parameter of kappa-mu; clear it, or write kappa-mu-shadowed",
            ));
        }
        ModelName::KappaMu => Fading::kappa_mu_shadowed(
            record.required(Role::Kappa)?,
            record.required(Role::Mu)?,
            f64::INFINITY,
        ),
        ModelName::KappaMuShadowed => Fading::kappa_mu_shadowed(
            record.required(Role::Kappa)?,
            record.required(Role::Mu)?,
            record.required(Role::M)?,
        ),
    };
    record.in_range(fading)
}

fn stated(record: &Record) -> Result<ModelName> {
    ModelName::named(record.text(Role::Fading)).ok_or_else(|| {
        let fault =
            "is none of nakagami, rayleigh, rice, hoyt, kappa-mu, kappa-mu-shadowed and none";
        record.fault(Role::Fading, fault)
    })
}

fn implied(record: &mut Record) -> Result<ModelName> {
    let (model, sign) = if record.has(Role::Kappa) || record.has(Role::Mu) {
        (ModelName::KappaMuShadowed, Role::Kappa)
    } else if record.has(Role::K) {
        record.note(Role::K, "rice", "was read as a Rice factor, as was the rest of its column");
        (ModelName::Rice, Role::K)
    } else if record.has(Role::Ratio) {
        record.note(Role::Ratio, "hoyt", "was read as a Hoyt ratio, as was the rest of its column");
        (ModelName::Hoyt, Role::Ratio)
    } else if record.has(Role::M) {
        return Ok(ModelName::Nakagami);
    } else {
        let mut roles = PARAMETERS.into_iter().chain([Role::Fading]);
        if let Some(role) = roles.find(|&role| record.mapping.get(role).is_some()) {
            return Err(record.missing(role));
        }
        let note = "There is no m column, so every interferer has Rayleigh fading (m = 1).";
        record.notes.once("rayleigh", &|| note.into());
        return Ok(ModelName::Rayleigh);
    };
    match PARAMETERS
        .into_iter()
        .find(|role| record.has(*role) && !model.parameters().contains(role))
    {
        None => Ok(model),
        Some(role) => {
            let fault = format!("clashes with {}, and no fading column decides", sign.name());
            Err(record.fault(role, &fault))
        }
    }
}

/// A model that implies its m must not be given another.
fn fixed(record: &mut Record, fading: Fading) -> Result<Fading> {
    match record.optional(Role::M)? {
        Some(m) if Fading::nakagami(m) != Ok(fading) => {
            Err(record.fault(Role::M, "contradicts the row's fading"))
        }
        _ => Ok(fading),
    }
}
