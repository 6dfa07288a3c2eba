// Runs `crates/unpack`.

import type { Bytes } from "./bytes.js";

const PAGE = 65_536;
/** Where the `.lzma` format has the unpacked length. */
const LENGTH_AT = 5;

interface Unpacker {
  memory: WebAssembly.Memory;
  unpack: (start: number, length: number, packedLength: number) => number;
}

export function unpacked(unpacker: Bytes, packed: Bytes): Bytes {
  // Older browsers compile at most 4 KB in this way, which a test holds it to.
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(unpacker));
  const { memory, unpack } = exports as unknown as Unpacker;
  const length =
    packed.length + 2 * new DataView(packed.buffer, packed.byteOffset).getUint32(LENGTH_AT, true);
  const start = PAGE * memory.grow(Math.ceil(length / PAGE));
  const room = new Uint8Array(memory.buffer, start, length);
  room.set(packed);
  return room.subarray(unpack(start, length, packed.length));
}
