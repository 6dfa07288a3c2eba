use nakagami_outage::{Error, ErrorCode, Modulation, Result};

/// The newest format. Each only adds optional keys or values to the one before.
pub const VERSION: u32 = 4;

/// Whether format 3 lacks it.
pub(super) fn is_new_modulation(modulation: Modulation) -> bool {
    use Modulation::{Bpsk, Dpsk, Qam16, Qam64, Qpsk};
    ![Bpsk, Qpsk, Dpsk, Qam16, Qam64].contains(&modulation)
}

/// Refuses a format that cannot be read. It is asked first, since the keys of another format mean
/// nothing. `source` is the word for the document in messages, such as "link".
pub fn check_version(version: Option<f64>, source: &str) -> Result<()> {
    match version {
        Some(version) if version > f64::from(VERSION) => {
            let reason = format!(
                "the {source} is from a newer calculator (format {version}; this one reads \
                 {VERSION}); open it there"
            );
            Err(Error::new(ErrorCode::Unsupported, reason))
        }
        Some(version) if version >= 1.0 && version.fract() == 0.0 => Ok(()),
        _ => {
            let reason = format!(
                "the {source} has no valid \"version\", so this calculator did not save it"
            );
            Err(Error::new(ErrorCode::InvalidInput, reason))
        }
    }
}
