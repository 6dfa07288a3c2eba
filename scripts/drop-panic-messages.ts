// Has each panic of a wasm module trap at once. With no hook nothing could show its message, and the
// code that writes it takes 3 KB of the download.

import { readFileSync, writeFileSync } from "node:fs";
import binaryen from "binaryen";

/** The standard library's entries to a panic, none of which returns. */
const PANIC =
  /^(core|alloc)\S*::(panicking::.*|(unwrap|expect)_failed|slice_(error|index)_fail|len_mismatch_fail|raw_vec::(handle_error|capacity_overflow)|handle_alloc_error|panic_already_\w+)$/;

// Its types have this on a module, where it is not.
const functions = (binaryen as unknown as binaryen.Module).Function;
const [source = "", target = ""] = process.argv.slice(2);
const module = binaryen.readBinary(readFileSync(source));
for (let i = 0; i < module.getNumFunctions(); i++) {
  const found = module.getFunctionByIndex(i);
  if (PANIC.test(binaryen.getFunctionInfo(found).name)) functions.setBody(found, module.unreachable());
}
binaryen.setDebugInfo(true);
writeFileSync(target, module.emitBinary());
