//! The `.lzma` format with its usual settings. It reads 0 beyond any end, so that it cannot panic.

const HEADER_LENGTH: usize = 13;
/// Chances are out of this many.
const CERTAIN: u16 = 2048;

// Where each group of chances starts. A state has one for each of 4 positions, where it has any.
const IS_MATCH: usize = 0;
const IS_REPEAT: usize = 48;
/// Three groups of 12: whether the repeated distance is further back than the first, second and third.
const IS_OLDER: usize = 60;
const IS_LONG_REPEAT: usize = 96;
const MATCH_LENGTH: usize = 144;
const REPEAT_LENGTH: usize = 466;
const SLOT: usize = 788;
const NEAR_DISTANCE: usize = 1044;
const LOWEST_BITS: usize = 1160;
const LITERAL: usize = 1176;
const CHANCES: usize = (LITERAL + 8 * 768).next_power_of_two();

/// States from this on follow a match.
const AFTER_MATCH: usize = 7;

fn byte_at(bytes: &[u8], at: usize) -> u8 {
    bytes.get(at).copied().unwrap_or(0)
}

/// Bits under adaptive chances.
struct RangeDecoder<'a> {
    chances: [u16; CHANCES],
    input: &'a [u8],
    at: usize,
    range: u32,
    code: u32,
}

impl RangeDecoder<'_> {
    /// Moves into the first or the second part of the range, and says which.
    #[inline(always)]
    fn take(&mut self, first: u32, second: u32) -> bool {
        let is_second = self.code >= first;
        self.code -= if is_second { first } else { 0 };
        self.range = if is_second { second } else { first };
        if self.range < 1 << 24 {
            self.range <<= 8;
            self.code = self.code << 8 | u32::from(byte_at(self.input, self.at));
            self.at += 1;
        }
        is_second
    }

    #[inline(never)]
    fn bit(&mut self, index: usize) -> usize {
        let chance = self.chances[index % CHANCES];
        let bound = (self.range >> 11) * u32::from(chance);
        let is_one = self.take(bound, self.range - bound);
        self.chances[index % CHANCES] =
            if is_one { chance - (chance >> 5) } else { chance + ((CERTAIN - chance) >> 5) };
        is_one.into()
    }

    /// `count` bits from the highest down, each with a chance that depends on those before it.
    #[inline(never)]
    fn tree(&mut self, start: usize, count: usize) -> usize {
        (0..count).fold(1, |node, _| 2 * node + self.bit(start + node)) - (1 << count)
    }

    /// The same from the lowest up.
    fn reversed_tree(&mut self, start: usize, count: usize) -> usize {
        let bits = self.tree(start, count);
        (0..count).fold(0, |value, place| 2 * value + (bits >> place & 1))
    }

    /// After a match, the byte that would have continued it is a guide for as long as the two agree.
    #[inline(never)]
    fn literal(&mut self, previous: u8, guide: Option<u8>) -> u8 {
        let start = LITERAL + 768 * usize::from(previous >> 5);
        let (mut node, mut agrees, mut guide) =
            (1, usize::from(guide.is_some()), guide.unwrap_or(0));
        while node < 256 {
            let expected = usize::from(guide >> 7);
            let bit = self.bit(start + node + 256 * (agrees + (agrees & expected)));
            (node, agrees, guide) = (2 * node + bit, agrees & !(bit ^ expected), guide << 1);
        }
        node as u8
    }

    fn length(&mut self, start: usize, position: usize) -> usize {
        if self.bit(start) == 0 {
            2 + self.tree(start + 2 + 8 * position, 3)
        } else if self.bit(start + 1) == 0 {
            10 + self.tree(start + 34 + 8 * position, 3)
        } else {
            18 + self.tree(start + 66, 8)
        }
    }

    fn distance(&mut self, length: usize) -> usize {
        let slot = self.tree(SLOT + 64 * (length - 2).min(3), 6);
        if slot < 4 {
            return slot + 1;
        }
        let (bits, mut high) = (slot / 2 - 1, 2 + slot % 2);
        if slot < 14 {
            return (high << bits)
                + self.reversed_tree(NEAR_DISTANCE + (high << bits) - slot, bits)
                + 1;
        }
        // The middle bits are as likely to be either.
        for _ in 4..bits {
            high = 2 * high + usize::from(self.take(self.range / 2, self.range / 2));
        }
        16 * high + self.reversed_tree(LOWEST_BITS, 4) + 1
    }
}

pub fn decode(input: &[u8], output: &mut [u8]) {
    let code = (1..5).fold(0, |code, at| code << 8 | u32::from(byte_at(input, HEADER_LENGTH + at)));
    let mut decoder = RangeDecoder {
        chances: [CERTAIN / 2; CHANCES],
        input,
        at: HEADER_LENGTH + 5,
        range: u32::MAX,
        code,
    };
    // The last four, the latest first.
    let mut distances = [1; 4];
    let (mut at, mut state) = (0, 0);
    while at < output.len() {
        let (position, was_literal) = (at % 4, state < AFTER_MATCH);
        if decoder.bit(IS_MATCH + 4 * state + position) == 0 {
            let guide = (!was_literal).then(|| byte_at(output, at.wrapping_sub(distances[0])));
            output[at] = decoder.literal(byte_at(output, at.wrapping_sub(1)), guide);
            at += 1;
            state = state.saturating_sub(if state < 10 { 3 } else { 6 });
            continue;
        }
        let (mut age, mut length) = (0, 1);
        if decoder.bit(IS_REPEAT + state) == 0 {
            length = decoder.length(MATCH_LENGTH, position);
            (distances[3], age) = (decoder.distance(length), 3);
            state = if was_literal { 7 } else { 10 };
        } else {
            while age < 3 && decoder.bit(IS_OLDER + 12 * age + state) == 1 {
                age += 1;
            }
            let is_long = age > 0 || decoder.bit(IS_LONG_REPEAT + 4 * state + position) == 1;
            if is_long {
                length = decoder.length(REPEAT_LENGTH, position);
            }
            state = if was_literal { 9 - usize::from(is_long) } else { 11 };
        }
        for newer in (0..age.min(3)).rev() {
            distances.swap(newer, newer + 1);
        }
        for _ in 0..length {
            let byte = byte_at(output, at.wrapping_sub(distances[0]));
            output.get_mut(at).into_iter().for_each(|slot| *slot = byte);
            at += 1;
        }
    }
}
