// fflate does not check what it unpacks, and one changed bit may be a changed digit.

const DIRECTORY_ENTRY = 0x02014b50;

function crc32(bytes: Uint8Array): number {
  const remainders = Int32Array.from({ length: 256 }, (_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
    return remainder;
  });
  let sum = ~0;
  for (let at = 0; at < bytes.length; at++)
    sum = (sum >>> 8) ^ (remainders[(sum ^ (bytes[at] ?? 0)) & 255] ?? 0);
  return ~sum;
}

/** Whether the directory at the end of a zip archive lists a file with the checksum of `file`. */
export function hasListedChecksum(file: Uint8Array, archive: Uint8Array): boolean {
  const [view, sum] = [new DataView(archive.buffer, archive.byteOffset, archive.length), crc32(file)];
  for (let at = archive.length - 20; at >= 0; at--)
    if (view.getInt32(at, true) === DIRECTORY_ENTRY && view.getInt32(at + 16, true) === sum) return true;
  return false;
}
