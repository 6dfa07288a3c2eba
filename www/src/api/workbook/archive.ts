// The files inside a zip archive, by the directory at its end.

import { type UnzipFileInfo, unzipSync } from "fflate";
import { OutageError } from "../error.js";
import { hasListedChecksum } from "./checksum.js";

const MAX_UNPACKED_BYTES = 64 * 2 ** 20;

export const isArchive = (bytes: Uint8Array): boolean => String(bytes.subarray(0, 4)) === "80,75,3,4";

export const damaged = (): OutageError =>
  new OutageError(
    "invalid-input",
    "this is a damaged workbook, or an archive other than .xlsx; save the table as CSV",
  );

/** One spelling for the many that writers give a path, as seen from the file `from`. */
export function resolved(path: string, from = ""): string {
  const parts = /^[/\\]/.test(path) ? [] : from.split("/").slice(0, -1);
  const unescaped = path.replace(/(%[\da-f]{2})+/gi, (codes) =>
    new TextDecoder().decode(Uint8Array.from(codes.slice(1).split("%"), (code) => parseInt(code, 16))),
  );
  for (const part of unescaped.toLowerCase().split(/[/\\]/)) {
    if (part === "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}

/** The file at each of the resolved `paths`, where there is one. */
export function unpacked(archive: Uint8Array, ...paths: string[]): (Uint8Array | undefined)[] {
  const names = new Map<string, string>();
  let total = 0;
  // fflate keeps no more of a file than its stated size. Where that is too small, the checksum fails.
  const filter = ({ name, size, originalSize }: UnzipFileInfo): boolean => {
    const path = resolved(name);
    if (!paths.includes(path)) return false;
    if (names.has(path)) throw damaged();
    names.set(path, name);
    total += Math.max(size, originalSize);
    if (total <= MAX_UNPACKED_BYTES) return true;
    throw new OutageError("limit-exceeded", "the workbook unpacks to more than 64 MB; save the table alone");
  };
  try {
    const files = unzipSync(archive, { filter });
    if (!Object.values(files).every((file) => hasListedChecksum(file, archive))) throw damaged();
    return paths.map((path) => files[names.get(path) ?? ""]);
  } catch (error) {
    throw error instanceof OutageError ? error : damaged();
  }
}
