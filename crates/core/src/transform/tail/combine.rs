//! Shadowing and adding, on tails.

use super::{Accuracy, Argument, Tail};
use crate::error::Result;
use crate::numeric::{Extended, Real};
use crate::work::Work;

const EVERYWHERE: [f64; 2] = [f64::NEG_INFINITY, f64::INFINITY];

/// Which tail of a power X a table holds, named for the link that needs it for the outage. For the chance
/// of no outage, the links swap.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Role {
    /// That of −ln X.
    Signal,
    /// That of ln X.
    Interferer,
}

impl Role {
    pub fn other(self) -> Self {
        if self == Self::Signal { Self::Interferer } else { Self::Signal }
    }
}

/// A power that is `scale`·e^Z with probability `on`, and else 0. In the role of a signal it is `scale`·e^−Z.
#[derive(Clone, Debug)]
pub(crate) struct TabulatedPower {
    pub on: f64,
    /// ln(1 − `on`), which keeps its digits however many terms a sum has.
    log_off: f64,
    pub scale: f64,
    role: Role,
    /// That of Z.
    pub tail: Tail,
    /// [`Tail::varying_share`], summed over the stages that led to this table.
    pub varying_share: f64,
}

/// Which of two powers are on.
#[derive(Clone, Copy)]
pub(crate) struct Chances {
    /// That either is, and ln of the chance that neither is.
    on: f64,
    log_off: f64,
    /// Given that either is: that only the one is, and that both are.
    alone: [f64; 2],
    both: f64,
}

impl Chances {
    /// For two that are else always on. The number that are on has the `mean`, up to 1, and that variance too.
    pub fn nearly_poisson(mean: f64) -> Self {
        let on = mean * (1.0 - mean / 2.0);
        let (alone, both) = (mean / on * (1.0 - mean) / 2.0, mean / on * mean / 2.0);
        Self { on, log_off: libm::log1p(-on), alone: [alone; 2], both }
    }
}

/// A constant power, plus any that varies.
#[derive(Clone, Debug, Default)]
pub(crate) struct ShiftedPower {
    pub shift: f64,
    pub varying: Option<TabulatedPower>,
    /// A relative error of its tail, beside that which it was made to.
    pub error: f64,
}

impl ShiftedPower {
    /// The sum with an independent `other` in the same role.
    pub fn plus(self, other: Self, accuracy: Accuracy, work: &mut Work) -> Result<Self> {
        let varying = match (self.varying, other.varying) {
            (Some(first), Some(second)) => Some(first.plus(&second, accuracy, work)?),
            (first, second) => first.or(second),
        };
        Ok(Self { shift: self.shift + other.shift, varying, error: self.error + other.error })
    }
}

impl Accuracy {
    /// An integral's few panels share an eighth of the error.
    pub fn for_a_panel(self) -> f64 {
        self.error / 16.0
    }
}

impl Tail {
    /// The tail of Z + U, for an independent U with the tail `other`: E[Pr(Z > z − U)].
    pub fn convolved(&self, other: &Self, accuracy: Accuracy, work: &mut Work) -> Result<Self> {
        let ((own, width), (others, others_width)) = (self.onset(), other.onset());
        let guess = (-libm::hypot(own, others), libm::hypot(width, others_width));
        let cut_off = self.cut_off + other.cut_off;
        Self::fit(accuracy, guess, cut_off, work, &mut |whole, work| {
            let argument = Argument::Difference { whole };
            let tolerance = accuracy.for_a_panel();
            Ok(libm::log(
                self.expectation(argument, (other, EVERYWHERE), 0.0, tolerance, work)?.value,
            ))
        })
    }
}

impl TabulatedPower {
    /// From the tail of one link, which takes two stages: its fading, and then its shadowing.
    pub fn new(on: f64, scale: f64, (tail, role): (Tail, Role)) -> Self {
        let off = (Extended::from(1.0) - Extended::from_decimal(on)).rounded();
        let log_off = if on < 0.5 { libm::log1p(-on) } else { libm::log(off) };
        Self { on, log_off, scale, role, varying_share: 2.0 * tail.varying_share(), tail }
    }

    /// The chance that it is 0.
    pub fn off(&self) -> f64 {
        libm::exp(self.log_off)
    }

    /// The sum with an independent `other` in the same role. Passing `self` again halves the work.
    pub fn plus(&self, other: &Self, accuracy: Accuracy, work: &mut Work) -> Result<Self> {
        self.joined(other, self.chances_with(other), None, accuracy, work)
    }

    /// Who is on in the sum with an independent `other`.
    pub fn chances_with(&self, other: &Self) -> Chances {
        let on = self.on + other.on * (1.0 - self.on);
        // An upper tail needs chances that add up to 1, and a lower one the digits of the smallest.
        let off =
            |power: &Self| if self.role == Role::Signal { power.off() } else { 1.0 - power.on };
        Chances {
            on,
            log_off: self.log_off + other.log_off,
            alone: [self.on / on * off(other), other.on / on * off(self)],
            both: self.on / on * other.on,
        }
    }

    /// The sum with `other`, where they are on with these `chances`.
    ///
    /// The errors of lower tails add up from one sum to the next. Over many sums, give the `upper` tail T of the
    /// result. Its lower tail F is then F·(2 − F − T), which leans on each where that is the smaller.
    pub fn joined(
        &self,
        other: &Self,
        chances: Chances,
        upper: Option<&Tail>,
        accuracy: Accuracy,
        work: &mut Work,
    ) -> Result<Self> {
        let (Chances { on, log_off, .. }, scale) = (chances, self.scale + other.scale);
        let tail = match self.role {
            Role::Interferer => self.upper_tail_with(other, chances, accuracy, work)?,
            Role::Signal => self.lower_tail_with(other, chances, upper, accuracy, work)?,
        };
        let varying_share = self.varying_share.max(other.varying_share) + tail.varying_share();
        Ok(Self { on, log_off, scale, role: self.role, tail, varying_share })
    }

    fn lower_tail_with(
        &self,
        other: &Self,
        Chances { alone, both, .. }: Chances,
        upper: Option<&Tail>,
        accuracy: Accuracy,
        work: &mut Work,
    ) -> Result<Tail> {
        let scale = self.scale + other.scale;
        let [first, second] =
            [self, other].map(|power| power.tail.moved(1.0, libm::log(scale / power.scale)));
        let unlike = (!core::ptr::eq(self, other)).then_some(&second);
        let (onset, width) =
            if first.start() < second.start() { first.onset() } else { second.onset() };
        let guess = (onset - core::f64::consts::LN_2 / 2.0, width);
        // Where the table of a doubling ends, both halves are well inside theirs. Over many doublings that has
        // to be used, or the cut-off would grow past any depth.
        let is_inside = upper.is_some() && unlike.is_none();
        let cut_off = if is_inside { 0.0 } else { first.cut_off + second.cut_off };
        Tail::fit(accuracy, guess, cut_off, work, &mut |z, work| {
            let together = first.of_sum_at(unlike, z, accuracy, work)?;
            let under = alone[0] * first.at(z) + alone[1] * second.at(z) + both * together;
            Ok(libm::log(under * upper.map_or(1.0, |upper| 2.0 - under - upper.at(-z))))
        })
    }

    /// Where both are on,
    ///
    /// Pr(A + B > x) = Pr(A > x/2)·Pr(B > x/2) + E[Pr(A > x − B); B ≤ x/2] + E[Pr(B > x − A); A ≤ x/2].
    ///
    /// Every term is positive, and x − B never cancels.
    fn upper_tail_with(
        &self,
        other: &Self,
        Chances { on, alone, both, .. }: Chances,
        accuracy: Accuracy,
        work: &mut Work,
    ) -> Result<Tail> {
        let (powers, is_doubling) = ([self, other], core::ptr::eq(self, other));
        let scale = self.scale + other.scale;
        let ratios = powers.map(|power| scale / power.scale);
        let log_ratios = ratios.map(libm::log);
        let cut_off = (self.on * self.tail.cut_off + other.on * other.tail.cut_off) / on;

        let sample = &mut |z: f64, work: &mut Work| {
            let logs = log_ratios.map(|log_ratio| z + log_ratio);
            let halves = logs.map(|log| log - core::f64::consts::LN_2);
            let tails = [0, 1].map(|i| powers[i].tail.at(logs[i]));
            let known = alone[0] * tails[0] + alone[1] * tails[1];
            // Either both exceed half of the sum, or one is under half and the other makes up the rest.
            let mut together = self.tail.at(halves[0]) * other.tail.at(halves[1]);
            for (large, small) in [(0, 1), (1, 0)] {
                let argument = Argument::Remainder { z: logs[large], all: logs[small] };
                let below_half = (&powers[small].tail, [f64::NEG_INFINITY, halves[small]]);
                let least = (known / both).min(1e300) + together.max(tails[0]).max(tails[1]);
                let part = (powers[large].tail).expectation(
                    argument,
                    below_half,
                    least,
                    accuracy.for_a_panel(),
                    work,
                )?;
                together += part.value;
                if is_doubling {
                    together += part.value;
                    break;
                }
            }
            Ok(libm::log(known + both * together))
        };
        let onsets = [0, 1].map(|i| libm::exp(powers[i].tail.onset().0) / ratios[i]);
        let width = powers[usize::from(onsets[1] > onsets[0])].tail.onset().1;
        let guess = (libm::log(onsets[0] + onsets[1]), width);
        Tail::fit(accuracy, guess, cut_off, work, sample)
    }

    /// ⌈log₂ `count`⌉: the stages that [`TabulatedPower::times`] takes.
    pub fn stages_to_sum(count: u32) -> u32 {
        count.ilog2() + u32::from(!count.is_power_of_two())
    }

    /// The sum of `count` independent copies, by doubling as in binary exponentiation.
    pub fn times(self, count: u32, accuracy: Accuracy, work: &mut Work) -> Result<Self> {
        let last = Self::stages_to_sum(count);
        let (mut doubled, mut rest) = (self, None::<Self>);
        for bit in 0..count.ilog2() {
            let accuracy = accuracy.earlier(last - bit - 1);
            if count >> bit & 1 == 1 {
                rest = Some(match rest {
                    Some(rest) => rest.plus(&doubled, accuracy, work)?,
                    None => doubled.clone(),
                });
            }
            doubled = doubled.plus(&doubled, accuracy, work)?;
        }
        match rest {
            Some(rest) => rest.plus(&doubled, accuracy, work),
            None => Ok(doubled),
        }
    }
}
