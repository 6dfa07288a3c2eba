//! The tail of a field's summed power, doubled up from that of one transmitter. On the whole plane it is a
//! stable law instead.
//!
//! A count is a row with one more average in its table. A Poisson field is cut into n like slots, each of which
//! holds 0, 1 or 2 transmitters with the mean and variance of a Poisson number; that is off as 1/n². Past the
//! nearest n transmitters, the rest are so many and so weak that their mean stands for them.

use super::tables::Tables;
use crate::error::Result;
use crate::model::{Fading, Field, Interferer, Placed, Population};
use crate::numeric::{ROUNDING, Stable};
use crate::transform::{
    Accuracy, Chances, RingGain, Role, ShiftedPower, TabulatedPower, Tail, ray,
};
use crate::work::Work;
use alloc::vec::Vec;

/// Enough for the points of a sweep, so that each curve after the first finds them.
const KEPT_FIELDS: usize = 128;
/// A sum multiplies the cut-off of its terms by 12, or e^2.5, so each stage back goes this much deeper.
const NEPERS_FOR_A_STAGE: f64 = 3.5;

/// The upper tail of a power, and for the role of a signal its lower tail too.
#[derive(Clone)]
struct Tails {
    upper: TabulatedPower,
    lower: Option<TabulatedPower>,
}

impl Tails {
    /// With `None`, the two are independent. `accuracy` is that of the last of the sums, which is so many
    /// `stages` away.
    fn plus(
        &self,
        other: &Self,
        chances: Option<Chances>,
        (accuracy, stages): (Accuracy, u32),
        work: &mut Work,
    ) -> Result<Self> {
        let mut sum = |own: &TabulatedPower, role, upper: Option<&Tail>, accuracy| {
            let other = other.tail(role);
            own.joined(other, chances.unwrap_or(own.chances_with(other)), upper, accuracy, work)
        };
        let Some(lower) = &self.lower else {
            return Ok(Self {
                upper: sum(&self.upper, Role::Interferer, None, before(accuracy, stages))?,
                lower: None,
            });
        };
        let upper =
            sum(&self.upper, Role::Interferer, None, before(for_mending(accuracy), stages))?;
        let lower = sum(lower, Role::Signal, Some(&upper.tail), before(accuracy, stages.min(8)))?;
        Ok(Self { upper, lower: Some(lower) })
    }

    /// The sum of `count` copies, as in binary exponentiation from the highest bit down.
    fn times(self, count: u128, accuracy: Accuracy, work: &mut Work) -> Result<Self> {
        let (mut sum, mut to_come) = (self.clone(), stages_to_sum(count));
        for bit in (0..count.ilog2()).rev() {
            to_come -= 1;
            sum = sum.plus(&sum, None, (accuracy, to_come), work)?;
            if count >> bit & 1 == 1 {
                to_come -= 1;
                sum = sum.plus(&self, None, (accuracy, to_come), work)?;
            }
        }
        Ok(sum)
    }

    fn tail(&self, role: Role) -> &TabulatedPower {
        self.lower.as_ref().filter(|_| role == Role::Signal).unwrap_or(&self.upper)
    }
}

/// An upper tail that only mends a lower one is needed no deeper than the error.
fn for_mending(accuracy: Accuracy) -> Accuracy {
    Accuracy { depth: 8.0 - libm::log(accuracy.error), ..accuracy }
}

fn stages_to_sum(count: u128) -> u32 {
    count.ilog2() + count.count_ones() - 1
}

/// For a table that has so many `stages` of sums still to go through.
fn before(accuracy: Accuracy, stages: u32) -> Accuracy {
    accuracy.deeper_by(NEPERS_FOR_A_STAGE * f64::from(stages))
}

/// The error of the slots over that of one table, where P is no steeper than 1/SIR. A lower tail is steep.
fn share_of_slots(role: Role) -> f64 {
    libm::exp2(if role == Role::Interferer { -8.0 } else { -20.0 })
}

/// The same where P is as sensitive as a moment of this `order`. The slots miss the third cumulant of the
/// number of transmitters, and the mean of the farthest misses their variance.
pub(super) fn magnification_by_slots(fields: &[Field], role: Role, order: f64) -> f64 {
    let has_slots = |field: &&Field| {
        matches!(field.population(), Population::Density(_)) && !field.fills_the_plane()
    };
    fields.iter().filter(has_slots).count() as f64
        * share_of_slots(role)
        * order
        * order
        * (1.0 + order / 6.0)
}

/// log₂ n for a Poisson field that has a `mean` number of transmitters on, and would have `guarded` more if
/// it reached in to the receiver.
fn doublings_for(each: Placed, [guarded, mean]: [f64; 2], role: Role, error: f64) -> u32 {
    let error = error * share_of_slots(role);
    // No fast fading has a second moment above 3.
    let second_moment = 3.0 * libm::exp(2.0 * each.sigma() * each.sigma());
    let to_reach =
        (1.0 + guarded) * libm::pow(second_moment / error, 1.0 / (each.exponent() - 1.0));
    (libm::ceil(libm::log2(to_reach.min(mean).max(1.0 / libm::sqrt(error)))) as u32).min(127)
}

/// How a field is summed.
struct Slots {
    count: u128,
    /// The mean number that are on in each; `None` where each is one transmitter of a count.
    mean: Option<f64>,
    /// outer² − inner², as far as the slots reach.
    span: f64,
}

impl Slots {
    fn of(field: &Field, role: Role, error: f64) -> Self {
        let (each, span) = (field.each(), field.span());
        match field.population() {
            Population::Count(count) => Self { count: count.into(), mean: None, span },
            Population::Density(_) => {
                let rate = field.rate() * each.activity();
                let counts = [rate * field.inner() * field.inner(), rate * span];
                let count = 1 << doublings_for(each, counts, role, error);
                let mean = Some((rate * span / count as f64).min(1.0));
                Self { count, mean, span: span.min(count as f64 / rate) }
            }
        }
    }

    fn stages(&self) -> u32 {
        stages_to_sum(self.count) + u32::from(self.mean.is_some())
    }
}

/// The tables that lead from the fading of a `field` to its summed power.
pub(super) fn stages_of(field: &Field, role: Role, error: f64) -> u32 {
    if field.fills_the_plane() { 0 } else { 1 + Slots::of(field, role, error).stages() }
}

impl Tables<'_> {
    /// The summed power of `rows`, as for [`Tables::interference`], and of `fields`.
    pub fn all(
        &mut self,
        (rows, fields): (&Vec<Interferer>, &[Field]),
        role: Role,
        accuracy: Accuracy,
    ) -> Result<ShiftedPower> {
        let sums = (fields.len() + usize::from(!rows.is_empty())).saturating_sub(1) as u32;
        let for_parts = accuracy.earlier(sums.min(1)).deeper_by(3.0 * f64::from(sums));
        let varying = (!rows.is_empty()).then(|| self.interference(rows, role, for_parts));
        let mut sum = ShiftedPower { varying: varying.transpose()?, ..ShiftedPower::default() };
        for (to_come, field) in (0..fields.len() as u32).rev().zip(fields) {
            let power = self.field(field, role, for_parts)?;
            sum = sum.plus(power, before(accuracy, to_come), self.work)?;
        }
        Ok(sum)
    }

    /// Its transmitters must be on at times.
    fn field(&mut self, field: &Field, role: Role, accuracy: Accuracy) -> Result<ShiftedPower> {
        if let Some(power) = self.cache.fields.find(&(*field, role), accuracy) {
            return Ok(power);
        }
        let power = if field.fills_the_plane() {
            self.stable(field, role, accuracy)
        } else {
            self.by_sums(field, role, accuracy)
        }?;
        self.cache.fields.keep((*field, role), accuracy, &power, KEPT_FIELDS);
        Ok(power)
    }

    /// On the whole plane the transform is exp(−(scale·t)^δ), whatever the fading.
    fn stable(&mut self, field: &Field, role: Role, accuracy: Accuracy) -> Result<ShiftedPower> {
        let (each, delta) = (field.each(), field.each().delta());
        let moment = ray::stable_factor(each, self.work)?
            * libm::exp(libm::pow(delta * each.sigma(), 2.0) / 2.0);
        let scale = each.power() * libm::pow(field.rate() * each.activity() * moment, 1.0 / delta);
        let units = 2 * Stable::terms(delta);
        self.work.spend(30 * units)?;
        let (law, (side, sign)) =
            (Stable::new(delta), if role == Role::Signal { (0, -1.0) } else { (1, 1.0) });
        // Its samples are rounded in proportion to their depth over 1 − δ.
        let error = accuracy.error.max(ROUNDING * (10.0 + accuracy.depth) / (1.0 - delta));
        let formula = &|z: f64| libm::log(law.tails_of_log(sign * z)[side]);
        let tail = Tail::of_formula(
            formula,
            1.0 / delta - 1.0,
            units,
            Accuracy { error, ..accuracy },
            self.work,
        )?;
        Ok(ShiftedPower {
            shift: 0.0,
            varying: Some(TabulatedPower::new(1.0, scale, (tail, role))),
            error: error - accuracy.error,
        })
    }

    fn by_sums(&mut self, field: &Field, role: Role, accuracy: Accuracy) -> Result<ShiftedPower> {
        let (each, slots) = (field.each(), Slots::of(field, role, accuracy.error));
        let near = field.inner() * field.inner();
        let on = if slots.mean.is_some() { 1.0 } else { each.activity() };
        let scale = field.typical_power() / slots.count as f64;
        let mut one = self.transmitter(
            each,
            [near, slots.span],
            (on, scale),
            role,
            before(accuracy, slots.stages()),
        )?;
        if let Some(mean) = slots.mean {
            one = one.plus(
                &one,
                Some(Chances::nearly_poisson(mean)),
                (accuracy, slots.stages() - 1),
                self.work,
            )?;
        }
        let sum = one.times(slots.count, accuracy, self.work)?;
        let mut shift = 0.0;
        if slots.span < field.span() {
            let rate =
                field.rate() * each.activity() * libm::exp(each.sigma() * each.sigma() / 2.0);
            shift = rate * each.power_between(near + slots.span, near + field.span());
        }
        Ok(ShiftedPower { shift, varying: Some(sum.tail(role).clone()), error: 0.0 })
    }

    /// One that is `on` with that chance, at a squared distance from `near` to `near` + `span`.
    fn transmitter(
        &mut self,
        each: Placed,
        [near, span]: [f64; 2],
        (on, scale): (f64, f64),
        role: Role,
        accuracy: Accuracy,
    ) -> Result<Tails> {
        let gain = RingGain {
            least: each.log_power_at(near + span) - libm::log(scale),
            across: each.nepers_across(near, span),
            delta: each.delta(),
        };
        let mut power = |role: Role| -> Result<TabulatedPower> {
            let varies = each.fading() != Fading::NONE;
            let link =
                varies.then(|| self.link(each.fading(), role, accuracy.earlier(1))).transpose()?;
            let tail = gain.tail(link.as_ref(), role, accuracy, self.work)?;
            Ok(TabulatedPower::new(on, scale, (tail, role)))
        };
        let lower = (role == Role::Signal).then(|| power(role)).transpose()?;
        Ok(Tails { upper: power(Role::Interferer)?, lower })
    }
}
