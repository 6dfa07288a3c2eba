// Unpacks the wasm module. Browsers only have deflate built in, which would make the script a sixth
// larger, and a general LZMA library would take back part of that. This reads just what the build
// writes: the `.lzma` format with its usual settings. The build checks that the two agree.

import type { Bytes } from "./bytes.js";

const HEADER_LENGTH = 13;
/** Chances are out of this many. */
const CERTAIN = 2048;

// Where each group of chances starts. A state has one for each of 4 positions, where it has any.
const IS_MATCH = 0;
const IS_REPEAT = 48;
/** Three groups of 12: whether the repeated distance is further back than the first, second and third. */
const IS_OLDER = 60;
const IS_LONG_REPEAT = 96;
const MATCH_LENGTH = 144;
const REPEAT_LENGTH = 466;
const SLOT = 788;
const NEAR_DISTANCE = 1044;
const LOWEST_BITS = 1160;
const LITERAL = 1176;
const CHANCES = LITERAL + 8 * 768;

/** States from this on follow a match. */
const AFTER_MATCH = 7;

/** Bits under adaptive chances. Both numbers are unsigned, and held as signed so that they stay integers. */
class RangeDecoder {
  private readonly chances = new Uint16Array(CHANCES).fill(CERTAIN / 2);
  private readonly numbers = new Int32Array([-1, 0]);
  private at = HEADER_LENGTH + 5;

  constructor(private readonly input: Bytes) {
    this.numbers[1] = new DataView(input.buffer, input.byteOffset).getInt32(HEADER_LENGTH + 1);
  }

  bit(index: number): number {
    const chance = this.chances[index] ?? 0;
    const range = this.numbers[0] ?? 0;
    const bound = Math.imul(range >>> 11, chance);
    const ones = this.take(bound, (range - bound) | 0);
    this.chances[index] = chance + (((CERTAIN - chance) >> 5) & ~ones) - ((chance >> 5) & ones);
    return ones & 1;
  }

  /** A bit whose two values are always as likely. */
  evenBit(): number {
    const half = (this.numbers[0] ?? 0) >>> 1;
    return this.take(half, half) & 1;
  }

  /**
   * Moves into the first or the second part of the range, and gives 0 or −1 for that. The choice cannot be
   * predicted, so masks are far quicker than branches.
   */
  private take(first: number, second: number): number {
    const { numbers } = this;
    let code = numbers[1] ?? 0;
    const ones = ~(((code >>> 1) - (first >>> 1) - (~code & first & 1)) >> 31);
    let range = (first & ~ones) | (second & ones);
    code = (code - (first & ones)) | 0;
    if (range >>> 24 === 0) {
      range <<= 8;
      code = (code << 8) | (this.input[this.at++] ?? 0);
    }
    numbers[0] = range;
    numbers[1] = code;
    return ones;
  }

  /** `count` bits from the highest down, each with a chance that depends on those before it. */
  tree(start: number, count: number): number {
    let node = 1;
    for (let i = 0; i < count; i++) node = 2 * node + this.bit(start + node);
    return node - (1 << count);
  }

  /** The same from the lowest up. */
  reversedTree(start: number, count: number): number {
    const bits = this.tree(start, count);
    let value = 0;
    for (let i = 0; i < count; i++) value = 2 * value + ((bits >> i) & 1);
    return value;
  }

  /** After a match, the byte that would have continued it is a guide for as long as the two agree. */
  literal(previous: number, guide: number): number {
    const start = LITERAL + 768 * (previous >> 5);
    let node = 1;
    for (let place = 7, agrees = guide < 0 ? 0 : 1; place >= 0; place--) {
      const expected = (guide >> place) & 1;
      const bit = this.bit(start + node + 256 * (agrees + (agrees & expected)));
      agrees &= ~(bit ^ expected);
      node = 2 * node + bit;
    }
    return node - 256;
  }

  length(start: number, position: number): number {
    if (this.bit(start) === 0) return 2 + this.tree(start + 2 + 8 * position, 3);
    if (this.bit(start + 1) === 0) return 10 + this.tree(start + 34 + 8 * position, 3);
    return 18 + this.tree(start + 66, 8);
  }

  distance(length: number): number {
    const slot = this.tree(SLOT + 64 * Math.min(length - 2, 3), 6);
    if (slot < 4) return slot + 1;
    const bits = (slot >> 1) - 1;
    let high = 2 + (slot & 1);
    if (slot < 14) return (high << bits) + this.reversedTree(NEAR_DISTANCE + (high << bits) - slot, bits) + 1;
    for (let i = 4; i < bits; i++) high = 2 * high + this.evenBit();
    return 16 * high + this.reversedTree(LOWEST_BITS, 4) + 1;
  }
}

export function unpack(input: Bytes): Bytes {
  const output = new Uint8Array(new DataView(input.buffer, input.byteOffset).getUint32(5, true));
  const decoder = new RangeDecoder(input);
  // The last four, the latest first.
  const distances = new Int32Array(4).fill(1);
  let [at, state] = [0, 0];
  const step = (): void => {
    const position = at & 3;
    let distance = distances[0] ?? 1;
    const wasLiteral = state < AFTER_MATCH;
    if (decoder.bit(IS_MATCH + 4 * state + position) === 0) {
      const guide = wasLiteral ? -1 : (output[at - distance] ?? 0);
      output[at] = decoder.literal(at > 0 ? (output[at - 1] ?? 0) : 0, guide);
      at++;
      state = state < 4 ? 0 : state < 10 ? state - 3 : state - 6;
      return;
    }
    let age = 3;
    let length = 1;
    if (decoder.bit(IS_REPEAT + state) === 0) {
      length = decoder.length(MATCH_LENGTH, position);
      distance = decoder.distance(length);
      state = wasLiteral ? 7 : 10;
    } else {
      for (age = 0; age < 3 && decoder.bit(IS_OLDER + 12 * age + state) === 1;) age++;
      const isLong = age > 0 || decoder.bit(IS_LONG_REPEAT + 4 * state + position) === 1;
      if (isLong) length = decoder.length(REPEAT_LENGTH, position);
      distance = distances[age] ?? 1;
      state = wasLiteral ? (isLong ? 8 : 9) : 11;
    }
    for (; age > 0; age--) distances[age] = distances[age - 1] ?? 1;
    distances[0] = distance;
    for (const end = at + length; at < end; at++) output[at] = output[at - distance] ?? 0;
  };
  while (at < output.length) step();
  return output;
}
