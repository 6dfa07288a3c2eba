//! The page takes units and asks about slips as they are typed. A script gets that help in its errors.

use nakagami_outage::Error;

const LINEAR_FIELDS: [&str; 5] = ["power", "noise", "minimumPower", "k", "kappa"];

/// The `error` in the terms of a script's arguments.
pub fn for_a_script(error: Error) -> Error {
    let error = (error.renaming("motion.dopplerHz", "dopplerHz"))
        .renaming("motion.interfererDopplerHz", "interfererDopplerHz")
        .renaming("motion", "dopplerHz");
    let (Some(field), reason) = (error.field(), error.reason()) else { return error };
    let key = field.rsplit('.').next().unwrap_or(field);
    let reason = if LINEAR_FIELDS.contains(&key) && reason.contains(", not -") {
        format!("{reason}; it is linear, so give 10^(dB/10)")
    } else {
        reason.replace("give it with its unit", "give it in Hz, as in 900e6")
    };
    Error::new(error.code(), reason).within(field)
}
