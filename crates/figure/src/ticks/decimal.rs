//! Tick values as exact decimals, so that no label reads 0.30000000000000004.

use crate::path::push_digits;
use crate::text::Label;

/// `digits` × 10^`power`.
#[derive(Clone, Copy)]
pub struct Decimal {
    pub digits: i64,
    pub power: i32,
}

impl Decimal {
    pub fn value(self) -> f64 {
        // Small positive powers of ten are exact, so dividing by one rounds only once.
        match self.power {
            -22..0 => self.digits as f64 / 10.0_f64.powf(f64::from(-self.power)),
            _ => self.digits as f64 * 10.0_f64.powf(f64::from(self.power)),
        }
    }

    /// Such as −0.25 or 300.
    pub fn positional(self) -> Label {
        let mut text = String::new();
        let decimals = self.power.min(0).unsigned_abs() as usize;
        push_digits(&mut text, self.digits.unsigned_abs());
        while text.len() <= decimals {
            text.insert(0, '0');
        }
        if decimals > 0 {
            text.insert(text.len() - decimals, '.');
            while text.ends_with('0') {
                text.pop();
            }
            text.truncate(text.len() - usize::from(text.ends_with('.')));
        } else if self.digits != 0 {
            (0..self.power).for_each(|_| text.push('0'));
        }
        if self.digits < 0 {
            text.insert(0, '−');
        }
        Label { text, exponent: String::new() }
    }

    /// Such as 10⁻³ or 2.5×10⁸.
    pub fn scientific(self) -> Label {
        let Some(shift) = self.digits.unsigned_abs().checked_ilog10() else {
            return Label::plain("0");
        };
        let shift = shift as i32;
        let mantissa = Self { digits: self.digits, power: -shift }.positional().text;
        let exponent = Self { digits: (self.power + shift).into(), power: 0 }.positional().text;
        let text = match &*mantissa {
            "1" => "10".into(),
            "−1" => "−10".into(),
            _ => mantissa + "×10",
        };
        Label { text, exponent }
    }
}
