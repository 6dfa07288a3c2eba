import { type ParsedInterferers, TableReader } from "../../wasm/engine.js";
import { guarded } from "./call.js";
import { OutageError } from "./error.js";
import { finish, type Steps } from "./steps.js";

export type TableSource = string | ArrayBuffer | ArrayBufferView;

const MAX_FILE_BYTES = 10 * 2 ** 20;
const ROWS_A_STEP = 2000;

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) {
    throw new OutageError("limit-exceeded", "the file is larger than 10 MB; split it or remove columns");
  }
}

function toBytes(source: TableSource): Uint8Array {
  if (typeof source === "string") return new TextEncoder().encode(source);
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  throw new OutageError("invalid-input", "must be a string, an ArrayBuffer or a Uint8Array", "textOrBytes");
}

/** Reads a table in steps, yielding the fraction done. */
export function* readTable(source: TableSource): Steps<ParsedInterferers> {
  const bytes = toBytes(source);
  // Before the copy into wasm memory, which never shrinks.
  checkFileSize(bytes.length);
  const reader = guarded(() => new TableReader(bytes));
  let done = 0;
  try {
    while (done < 1) {
      done = guarded(() => reader.step(ROWS_A_STEP));
      if (done < 1) yield { fraction: done };
    }
  } finally {
    if (done < 1) reader.free();
  }
  return guarded(() => reader.finish());
}

/** Reads interferers from a table as people save or paste it. `notes` say what was assumed. */
export function parseInterferers(textOrBytes: TableSource): ParsedInterferers {
  return finish(readTable(textOrBytes));
}
