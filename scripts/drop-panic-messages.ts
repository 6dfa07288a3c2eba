// Has each panic of a wasm module trap at once. With no hook nothing could show its message, and the
// code that writes it and the places that it names take 5 KB of the download.

import { readFileSync, writeFileSync } from "node:fs";
import binaryen from "binaryen";

/** The standard library's entries to a panic, none of which returns. */
const PANIC =
  /^(core|alloc)\S*::(panicking::.*|(unwrap|expect)_failed|slice_(error|index)_fail|len_mismatch_fail|raw_vec::(handle_error|capacity_overflow)|handle_alloc_error|panic_already_\w+)$/;

/** A panic's `Location` is four words: the address and length of a path that ends in NUL, a line and a column. */
function blankLocations(constants: Buffer, address: number): void {
  const before = Buffer.from(constants);
  for (let at = 0; at + 16 <= before.length; at += 4) {
    const start = before.readUInt32LE(at) - address;
    const end = start + before.readUInt32LE(at + 4);
    if (start < 0 || end <= start + 3 || before.toString("latin1", end - 3, end + 1) !== ".rs\0") continue;
    constants.fill(0, start, end).fill(0, at, at + 16);
  }
}

// Its types have this on a module, where it is not.
const functions = (binaryen as unknown as binaryen.Module).Function;
const [source = "", target = ""] = process.argv.slice(2);
const module = binaryen.readBinary(readFileSync(source));
for (let i = 0; i < module.getNumFunctions(); i++) {
  const found = module.getFunctionByIndex(i);
  if (PANIC.test(binaryen.getFunctionInfo(found).name)) functions.setBody(found, module.unreachable());
}
binaryen.setDebugInfo(true);
const bytes = Buffer.from(module.emitBinary());
// Its types have an older name for this.
const segments = module as unknown as { getDataSegmentInfo(segment: number): binaryen.MemorySegmentInfo };
const { offset, data } = segments.getDataSegmentInfo(module.getDataSegment(".rodata"));
blankLocations(bytes.subarray(bytes.indexOf(Buffer.from(data))).subarray(0, data.byteLength), offset);
writeFileSync(target, bytes);
