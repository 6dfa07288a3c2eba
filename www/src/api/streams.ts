// A wasm module packs a twelfth smaller when each kind of operand is in a stream of its own. The build
// takes it apart and the page puts it together by the same walk, so the two cannot disagree.

import type { Bytes } from "./bytes.js";

export const STREAMS = 10;
const [REST, OPCODES, LOCALS, OFFSETS, INTEGERS, LONGS, CALLS, LABELS, FLOATS, SIZES] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9,
];

const MAGIC_LENGTH = 8;
const CODE_SECTION = 10;

/** Calls `move` for each of a module's `length` bytes in turn, with its stream; `move` returns that byte. */
export function walkModule(length: number, move: (stream: number, at: number) => number): void {
  let at = 0;
  const bytes = (stream: number, count: number): void => {
    for (let left = count; left > 0; left--) move(stream, at++);
  };
  const number = (stream: number): number => {
    for (let value = 0, shift = 0; ; shift += 7) {
      const byte = move(stream, at++);
      value |= (byte & 127) << shift;
      if (byte < 128) return value;
    }
  };
  const access = (): void => {
    number(OPCODES);
    number(OFFSETS);
  };
  // The numbers are opcodes of the WebAssembly specification. Operands not named here stay with them.
  const instruction = (): void => {
    const code = move(OPCODES, at++);
    if (code >= 0x20 && code <= 0x22) number(LOCALS);
    else if (code === 0x41) number(INTEGERS);
    else if (code >= 0x28 && code <= 0x3e) access();
    else if (code === 0x10) number(CALLS);
    else if (code === 0x0c || code === 0x0d) number(LABELS);
    else if ((code >= 0x02 && code <= 0x04) || code === 0x11 || code === 0xfc) number(OPCODES);
    else if (code === 0x0e) for (let left = number(LABELS); left >= 0; left--) number(LABELS);
    else if (code === 0x42) number(LONGS);
    else if (code === 0x43 || code === 0x44) bytes(FLOATS, code === 0x43 ? 4 : 8);
    else if (code === 0xfd) {
      const vector = number(OPCODES);
      if (vector <= 0x0b || (vector >= 0x54 && vector <= 0x5d)) access();
      else if (vector <= 0x0d) bytes(FLOATS, 16);
      if ((vector >= 0x15 && vector <= 0x22) || (vector >= 0x54 && vector <= 0x5b)) bytes(OPCODES, 1);
    }
  };
  const body = (): void => {
    const end = number(SIZES) + at;
    for (let left = 2 * number(REST); left > 0; left--) number(REST);
    while (at < end) instruction();
  };
  bytes(REST, MAGIC_LENGTH);
  while (at < length) {
    const [section, size] = [number(REST), number(REST)];
    if (section === CODE_SECTION) for (let left = number(REST); left > 0; left--) body();
    else bytes(REST, size);
  }
}

/** `streams` starts with where each of them does. */
export function joined(streams: Bytes): Bytes {
  const next = new Int32Array(streams.slice(0, 4 * STREAMS).buffer);
  const module = new Uint8Array(streams.length - 4 * STREAMS);
  walkModule(module.length, (stream, at) => {
    const from = next[stream] ?? 0;
    next[stream] = from + 1;
    return (module[at] = streams[from] ?? 0);
  });
  return module;
}
