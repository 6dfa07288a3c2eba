use crate::error::Result;
use crate::model::limits::{DOPPLER_HZ, HERTZ, SPEED_KMH};
use crate::model::link_budget::LIGHT_SPEED;

/// How fast the links fade, as the largest Doppler shift of their echoes, which come from all round
/// (Clarke's model). Dominant waves have no shift. Always valid.
///
/// ```
/// use nakagami_outage::Motion;
///
/// let walking = Motion::of_speed(5.0, 2.4e9)?;
/// assert!((walking.doppler_hz() - 11.119).abs() < 1e-3);
/// assert_eq!(walking.interferer_doppler_hz(), walking.doppler_hz());
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Motion {
    doppler_hz: f64,
    interferer_doppler_hz: f64,
}

impl Motion {
    /// The same shift on every link: 0, or 1e-12 to 1e12 Hz.
    pub fn new(doppler_hz: f64) -> Result<Self> {
        let doppler_hz = DOPPLER_HZ.check_or_zero("dopplerHz", doppler_hz)?;
        Ok(Self { doppler_hz, interferer_doppler_hz: doppler_hz })
    }

    /// That of a receiver which moves at `speed_kmh`, on a `carrier` in Hz: f = v·carrier/c.
    pub fn of_speed(speed_kmh: f64, carrier: f64) -> Result<Self> {
        let metres_a_second = SPEED_KMH.check("speedKmh", speed_kmh)? / 3.6;
        Self::new(metres_a_second * HERTZ.check("carrier", carrier)? / LIGHT_SPEED)
    }

    /// The same signal, among interferers that have their own shift. With 0 they keep their power, which
    /// is still drawn from their fading.
    pub fn with_interferer_doppler_hz(self, doppler_hz: f64) -> Result<Self> {
        let interferer_doppler_hz = DOPPLER_HZ.check_or_zero("interfererDopplerHz", doppler_hz)?;
        Ok(Self { interferer_doppler_hz, ..self })
    }

    /// The signal's shift.
    pub fn doppler_hz(self) -> f64 {
        self.doppler_hz
    }

    /// Every interferer's shift.
    pub fn interferer_doppler_hz(self) -> f64 {
        self.interferer_doppler_hz
    }
}
