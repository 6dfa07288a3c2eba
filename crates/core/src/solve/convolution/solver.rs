use super::fields::{magnification_by_slots, stages_of};
use super::link::{CombinedLink, FINEST_ERROR, PASSED_ON};
use super::on_off::OnOffRows;
use super::tables::{MgfSolver, Tables, is_unshadowed_and_on, stages_of_sums};
use crate::error::Result;
use crate::model::{Disturbances, Fading, Field, Interferer, RandomCells, Scenario};
use crate::numeric::{Extended, ROUNDING, Real, sum_pairwise};
use crate::solve::{Aspect, Estimate, Solver, Tolerance, sample_from_tables};
use crate::transform::{Accuracy, Role, ShiftedPower, TableCache, Tail};
use crate::work::{Work, explain};
use alloc::vec::Vec;

const SMALLEST: f64 = 1e-200;
/// The range of the error that one table may add. Above it, the last coefficients of a piece say
/// little of its error; below it, they are rounding.
const ERRORS: [f64; 2] = [FINEST_ERROR, 1e-5];
/// The first tables serve down to e^−40, or 4e-18, and deeper ones are made only on demand.
const FIRST_DEPTH: f64 = 40.0;
/// [`SMALLEST`] is e^−461.
const LAST_DEPTH: f64 = 520.0;
/// The slope of ln P against ln SIR that the first tables allow for.
const USUAL_SLOPE: f64 = 8.0;
/// The sensitivity of a density over its value that they allow for.
const USUAL_SENSITIVITY: f64 = 100.0;
/// What the stages of a field are counted for, before there are tables.
const USUAL_ACCURACY: Accuracy = Accuracy { error: 1e-7, depth: FIRST_DEPTH };
/// With fewer rows, it takes long tables to use up the work budget.
const MANY_ROWS: usize = 50;
const UNITS_FOR_A_POINT: u64 = 200;

/// What the tables give at one SIR.
#[derive(Default)]
pub(super) struct Reading {
    pub value: f64,
    /// Its absolute error over the relative error of the tail that it comes from.
    pub sensitivity: f64,
    /// Of the logarithm of that tail against ln SIR.
    pub slope: f64,
    /// How many times the tables' cut-off counts.
    pub cut_offs: f64,
    /// Whether the other tail would do better, so that finer tables of this one are a waste.
    pub is_wrong_tail: bool,
}

/// One [`Aspect`] of one scenario at any SIR. Its tables are made when first needed, and made again if
/// a later SIR needs them finer or deeper.
pub(in crate::solve) struct Convolution {
    aspect: Aspect,
    /// The interference has the other.
    pub(super) signal_role: Role,
    desired: CombinedLink,
    /// Those that fade or are shadowed, and are sometimes on.
    rows: Vec<Interferer>,
    /// Those that are sometimes on.
    fields: Vec<Field>,
    /// With the noise, which is then not constant.
    cells: Option<(RandomCells, f64)>,
    transmitters: f64,
    /// The noise, and the constant interferers that are always on.
    pub(super) constant: f64,
    pub(super) on_off: OnOffRows,
    /// R/q
    threshold_at_0_db: Extended,
    /// The minimum power over q.
    pub(super) least_disturbance: f64,
    /// The most tables that are made one from another, up to that of the rows.
    stages_of_rows: u32,
    mgf_solver: MgfSolver,
    pub(super) accuracy: Accuracy,
    pub(super) signal: Option<Tail>,
    pub(super) interference: ShiftedPower,
    cache: TableCache,
}

impl Solver for Convolution {
    fn attempt(&mut self, sir_db: f64, tolerance: Tolerance, work: &mut Work) -> Result<Estimate> {
        work.spend(UNITS_FOR_A_POINT)?;
        let gain = Extended::from_decimal(sir_db).db_to_linear();
        let (threshold, aim) = ((self.threshold_at_0_db * gain).rounded(), self.aim(tolerance));
        let usual = if self.aspect == Aspect::Density { USUAL_SENSITIVITY } else { 1.0 };
        let mut wanted = Accuracy {
            error: self.error_for(aim / usual, 1.0, USUAL_SLOPE),
            depth: (FIRST_DEPTH - libm::log(aim)).max(tolerance.depth()).min(LAST_DEPTH),
        };
        loop {
            self.prepare(wanted, work).map_err(|error| explain(error, self.what_is_slow()))?;
            let Reading { value, sensitivity, slope, cut_offs, is_wrong_tail } = match self.aspect {
                Aspect::Outage => self.outage(threshold, work)?,
                Aspect::Success => self.success(threshold, work)?,
                Aspect::Density => self.density(threshold, work)?,
            };
            let Accuracy { error, depth } = self.accuracy;
            let cut_off = cut_offs * self.on_off.cut_off(self.cut_off());
            let own_slope =
                if self.fields.is_empty() { slope } else { slope / self.stretch(threshold) };
            let relative = error * self.magnification(value, own_slope)
                + self.rounding(value, slope, threshold)
                + self.interference.error;
            let estimate = Estimate { value, error: relative * sensitivity + cut_off };
            if estimate.meets(aim)
                || estimate.error <= tolerance.negligible
                || value + estimate.error < SMALLEST
                || is_wrong_tail
            {
                return Ok(estimate);
            }
            wanted = self.accuracy;
            if 4.0 * cut_off > aim * value.max(sensitivity / usual) && depth < LAST_DEPTH {
                wanted = wanted.deepened(cut_off, value, aim, LAST_DEPTH);
            } else {
                wanted.error =
                    self.error_for(aim / 4.0 * (value / sensitivity).min(1.0), value, own_slope);
            }
            if self.accuracy.covers(wanted) {
                return Ok(estimate);
            }
        }
    }

    fn smooth_sample(
        &mut self,
        sir_db: f64,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Option<f64>> {
        // A constant signal makes corners, and its points cost next to nothing. The other aspects may
        // pass from one method to another along a curve.
        if self.desired.fading == Fading::NONE || self.aspect != Aspect::Outage {
            return Ok(None);
        }
        sample_from_tables(self, sir_db, tolerance, work)
    }

    fn reset(&mut self) {
        (self.accuracy, self.signal, self.interference) =
            (Accuracy::NONE, None, ShiftedPower::default());
    }

    fn cache(&mut self) -> Option<&mut TableCache> {
        Some(&mut self.cache)
    }

    fn aim(&self, tolerance: Tolerance) -> f64 {
        tolerance.aim.max(tolerance.most.min(Tolerance::DEFAULT.most))
    }

    fn smallest(&self) -> f64 {
        SMALLEST
    }
}

impl Convolution {
    /// The outage needs the signal in its own role, and its complement in the other; the density takes
    /// either. The outage of a constant signal ignores the minimum power.
    pub fn new(
        scenario: &Scenario,
        (aspect, signal_role): (Aspect, Role),
        mgf_solver: MgfSolver,
        work: &mut Work,
    ) -> Result<Self> {
        let Disturbances { rows: all, fields, random_cells, noise } = scenario.disturbances();
        work.spend(100 * all.len() as u64)?;
        let select = |keep: &dyn Fn(&Interferer) -> bool| -> Vec<Interferer> {
            all.iter().copied().filter(|row| keep(row)).collect()
        };
        let mut rows = select(&|row| row.fades() && is_unshadowed_and_on(row));
        rows.extend(select(&|row| row.fades() && !is_unshadowed_and_on(row)));
        let unfaded = select(&|row| !row.fades());
        let constant_power = &mut |row: &Interferer| {
            if is_unshadowed_and_on(row) { row.power() * f64::from(row.count()) } else { 0.0 }
        };
        Ok(Self {
            aspect,
            signal_role,
            desired: CombinedLink {
                fading: scenario.desired(),
                diversity: scenario.branches().cloned(),
            },
            fields: fields.iter().copied().filter(|field| field.each().activity() > 0.0).collect(),
            cells: random_cells.map(|cells| (*cells, noise)),
            transmitters: rows
                .iter()
                .map(|row| f64::from(row.count()))
                .chain(fields.iter().map(|_| f64::INFINITY))
                .sum(),
            constant: if random_cells.is_some() { 0.0 } else { noise }
                + sum_pairwise(&unfaded, constant_power),
            on_off: OnOffRows::new(&unfaded, work)?,
            threshold_at_0_db: scenario.threshold(0.0),
            least_disturbance: (Extended::from_decimal(scenario.minimum_power())
                / Extended::from_decimal(scenario.protection_db()).db_to_linear())
            .rounded(),
            stages_of_rows: 2 + stages_of_sums(&rows),
            rows,
            mgf_solver,
            accuracy: Accuracy::NONE,
            signal: None,
            interference: ShiftedPower::default(),
            cache: TableCache::new(),
        })
    }

    fn what_is_slow(&self) -> &'static str {
        if self.rows.len() >= MANY_ROWS {
            "each row that is shadowed or intermittent takes a millisecond or more; give like rows \
             one row with a count"
        } else if self.cells.is_some() || !self.fields.is_empty() {
            "transmitters at random places take long to tabulate where links hardly fade; let the \
             signal or the interferers fade more"
        } else if self.rows.iter().any(Interferer::is_intermittent) {
            "intermittent interferers of nearly constant power put too many steps into the \
             interference; let them fade more"
        } else if self.transmitters < MANY_ROWS as f64 {
            "the tables of such nearly constant powers are long; let them fade more or use fewer \
             antennas"
        } else {
            "so many interferers add up to a narrow peak with a long tail, which takes long to \
             tabulate; use a smaller count"
        }
    }

    /// The outage's relative error over that of one table, where `slope` is −d ln P/d ln SIR.
    ///
    /// A relative error ε in the tail of transmitter k moves P by up to ε·Pₖ, where Pₖ is the chance
    /// of an outage that would not be one with pₖ at the start of its table. Lowering all powers
    /// together shows that Σ Pₖ is about v·slope·P at most, with v from
    /// [`TabulatedPower::varying_share`]. So the interference counts v·slope times, but at least once
    /// for each stage and at most that often for each transmitter. Every other table counts once.
    ///
    /// With the roles swapped, that argument holds for the signal's antennas. The errors of lower tails
    /// add up, over two tables for each transmitter and one for each sum. Those of a field are mended at each
    /// stage, and count as often as the lower tail is deep or steep.
    fn magnification(&self, value: f64, slope: f64) -> f64 {
        let (stages, role) = (self.stages(), self.signal_role.other());
        let depth = if role == Role::Signal { -libm::log(value.clamp(1e-300, 1.0)) } else { 0.0 };
        let (of_slots, of_fields) = if self.fields.iter().all(Field::fills_the_plane) {
            (0.0, self.fields.len() as f64)
        } else {
            let order = 1.0 + slope + depth;
            (magnification_by_slots(&self.fields, role, order), stages * order / 2.0)
        };
        if self.signal_role == Role::Interferer {
            let apart = self.rows.iter().filter(|row| !is_unshadowed_and_on(row));
            let terms = 1.0 + apart.map(|row| f64::from(row.count())).sum::<f64>();
            let antennas = slope.clamp(1.0, self.desired.antennas().into());
            return of_slots
                + PASSED_ON
                    * (3.0 * terms + of_fields + antennas * f64::from(self.desired.stages()));
        }
        let varying_share =
            self.interference.varying.as_ref().map_or(stages, |power| power.varying_share);
        let from_interferers = (slope * varying_share).min(stages * self.transmitters);
        of_slots
            + PASSED_ON
                * (from_interferers.max(stages)
                    + f64::from(1 + self.desired.stages() + self.on_off.stages()))
    }

    /// How much steeper than the interference's table a constant signal's curve is, since it is read at what
    /// the constant powers leave of the `threshold`.
    fn stretch(&self, threshold: f64) -> f64 {
        let margin = threshold - self.constant - self.interference.shift;
        if self.signal.is_some() { 1.0 } else { (threshold / margin / 4.0).max(1.0) }
    }

    fn error_for(&self, aim: f64, value: f64, slope: f64) -> f64 {
        (0.75 * aim / self.magnification(value, slope)).clamp(ERRORS[0], ERRORS[1])
    }

    /// The relative error from rounding. Each stage rounds ln P, and the logarithm of the power that it
    /// is read at, which counts `slope` times.
    fn rounding(&self, probability: f64, slope: f64, threshold: f64) -> f64 {
        let depth = -libm::log(probability.max(1e-300));
        let scale = self.interference.varying.as_ref().map_or(threshold, |power| power.scale);
        let roundings_of_power =
            4.0 + libm::log(threshold / scale).abs() / 2.0 + self.desired.offset();
        let stages = self.stages() + f64::from(2 + self.desired.stages());
        let branches = PASSED_ON * self.desired.least_error() * f64::from(self.desired.stages());
        ROUNDING * stages * (4.0 + 2.0 * depth + roundings_of_power * slope) + branches
    }

    pub(super) fn cut_off(&self) -> f64 {
        let interference = self.interference.varying.as_ref();
        self.signal.as_ref().map_or(0.0, |signal| signal.cut_off)
            + interference.map_or(0.0, |power| power.on * power.tail.cut_off)
    }

    /// The most tables that are made one from another, up to that of the interference.
    fn stages(&self) -> f64 {
        let (role, accuracy) = (self.signal_role.other(), self.accuracy.and(USUAL_ACCURACY));
        let of_fields = self.fields.iter().map(|field| stages_of(field, role, accuracy.error));
        f64::from(
            self.stages_of_rows.max(2 + of_fields.max().unwrap_or(0)) + self.fields.len() as u32,
        )
    }

    fn prepare(&mut self, wanted: Accuracy, work: &mut Work) -> Result<()> {
        if self.accuracy.covers(wanted) {
            return Ok(());
        }
        let (accuracy, role) = (self.accuracy.and(wanted), self.signal_role.other());
        let mut tables = Tables { cache: &mut self.cache, work, mgf_solver: self.mgf_solver };
        self.interference = match self.cells {
            Some(cells) => tables.cells(cells, role, accuracy)?,
            None => tables.all((&self.rows, &self.fields), role, accuracy)?,
        };
        if self.desired.fading != Fading::NONE {
            self.signal = Some(tables.signal(&self.desired, self.signal_role, accuracy)?);
        }
        self.accuracy = accuracy;
        Ok(())
    }
}
