// fflate does not check what it unpacks, and one changed bit may be a changed digit.

const REMAINDERS = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

/** The CRC-32 of `bytes`, going on from that of what came `before`. */
export function checksum(bytes: Uint8Array, before: number): number {
  let sum = ~before;
  for (let at = 0; at < bytes.length; at++)
    sum = (sum >>> 8) ^ (REMAINDERS[(sum ^ (bytes[at] ?? 0)) & 255] ?? 0);
  return ~sum;
}

const DIRECTORY_ENTRY = 0x02014b50;

/** Whether the directory at the end of a zip archive lists a file with this checksum. */
export function isListed(archive: Uint8Array, sum: number): boolean {
  const view = new DataView(archive.buffer, archive.byteOffset, archive.length);
  for (let at = archive.length - 20; at >= 0; at--)
    if (view.getInt32(at, true) === DIRECTORY_ENTRY && view.getInt32(at + 16, true) === sum) return true;
  return false;
}
