//! A wasm module packs a twelfth smaller when each kind of operand is in a stream of its own. One walk
//! takes it apart and puts it together, so the two cannot disagree.

#[derive(Clone, Copy)]
enum Stream {
    Rest,
    Opcodes,
    Locals,
    Offsets,
    Integers,
    Longs,
    Calls,
    Labels,
    Floats,
    Sizes,
}

use Stream::*;

const STREAMS: usize = Sizes as usize + 1;
/// The streams follow four bytes for each, which say where it starts.
pub const HEADER_LENGTH: usize = 4 * STREAMS;

const MAGIC_LENGTH: usize = 8;
const CODE_SECTION: usize = 10;

/// Calls `carry` for each byte of a module in turn, with its stream and its place. That returns the byte.
struct Walk<F> {
    carry: F,
    at: usize,
}

impl<F: FnMut(Stream, usize) -> u8> Walk<F> {
    #[inline(never)]
    fn byte(&mut self, stream: Stream) -> u8 {
        self.at += 1;
        (self.carry)(stream, self.at - 1)
    }

    #[inline(never)]
    fn bytes(&mut self, stream: Stream, count: usize) {
        for _ in 0..count {
            self.byte(stream);
        }
    }

    #[inline(never)]
    fn number(&mut self, stream: Stream) -> usize {
        let (mut value, mut shift) = (0, 0);
        loop {
            let byte = self.byte(stream);
            value |= usize::from(byte & 127).wrapping_shl(shift);
            shift += 7;
            if byte < 128 {
                return value;
            }
        }
    }

    #[inline(never)]
    fn numbers(&mut self, stream: Stream, count: usize) {
        for _ in 0..count {
            self.number(stream);
        }
    }

    /// The numbers are opcodes of the WebAssembly specification. Operands not named here stay with them.
    fn instruction(&mut self) {
        let code = self.byte(Opcodes);
        let vector = if code == 0xFD { self.number(Opcodes) } else { usize::MAX };
        if matches!(code, 0x28..=0x3E) || matches!(vector, 0..=0x0B | 0x54..=0x5D) {
            self.number(Opcodes);
            self.number(Offsets);
        }
        match (code, vector) {
            (0x20..=0x22, _) => self.numbers(Locals, 1),
            (0x41, _) => self.numbers(Integers, 1),
            (0x42, _) => self.numbers(Longs, 1),
            (0x10, _) => self.numbers(Calls, 1),
            (0x0C | 0x0D, _) => self.numbers(Labels, 1),
            (0x0E, _) => {
                let count = self.number(Labels);
                self.numbers(Labels, count + 1);
            }
            (0x02..=0x04 | 0x11 | 0xFC, _) | (_, 0x15..=0x22 | 0x54..=0x5B) => {
                self.numbers(Opcodes, 1);
            }
            (0x43, _) => self.bytes(Floats, 4),
            (0x44, _) => self.bytes(Floats, 8),
            (_, 0x0C | 0x0D) => self.bytes(Floats, 16),
            _ => {}
        }
    }

    fn module(mut self, length: usize) {
        self.bytes(Rest, MAGIC_LENGTH);
        while self.at < length {
            let (section, size) = (self.number(Rest), self.number(Rest));
            if section != CODE_SECTION {
                self.bytes(Rest, size);
                continue;
            }
            for _ in 0..self.number(Rest) {
                let end = self.number(Sizes) + self.at;
                let kinds_of_local = self.number(Rest);
                self.numbers(Rest, 2 * kinds_of_local);
                while self.at < end {
                    self.instruction();
                }
            }
        }
    }
}

/// The header and the streams of a whole, valid module.
#[cfg(not(target_arch = "wasm32"))]
pub fn split(module: &[u8]) -> Vec<u8> {
    let mut streams: [Vec<u8>; STREAMS] = Default::default();
    let carry = |stream, at| {
        streams[stream as usize].push(module[at]);
        module[at]
    };
    Walk { carry, at: 0 }.module(module.len());
    let start = |index| HEADER_LENGTH + streams[..index].iter().map(Vec::len).sum::<usize>();
    let header = (0..STREAMS).flat_map(|index| (start(index) as u32).to_le_bytes());
    header.chain(streams.concat()).collect()
}

/// Undoes `split`.
pub fn join(streams: &[u8], module: &mut [u8]) {
    let mut next = [0; STREAMS];
    for (start, bytes) in next.iter_mut().zip(streams.as_chunks().0) {
        *start = u32::from_le_bytes(*bytes) as usize;
    }
    let length = module.len();
    let carry = |stream, at| {
        let from = &mut next[stream as usize];
        let byte = streams.get(*from).copied().unwrap_or(0);
        *from += 1;
        module.get_mut(at).into_iter().for_each(|slot: &mut u8| *slot = byte);
        byte
    };
    Walk { carry, at: 0 }.module(length);
}
