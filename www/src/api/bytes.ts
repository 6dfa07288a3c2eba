export type Bytes = Uint8Array<ArrayBuffer>;

export function fromBase64(text: string): Bytes {
  // Newer browsers have this, and it is several times faster than the loop.
  const { fromBase64: native } = Uint8Array as { fromBase64?: (text: string) => Bytes };
  if (native) return native(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

type Codec = CompressionStream | DecompressionStream;

export function pipedThrough(bytes: Bytes, codec: Codec): ReadableStream<Uint8Array> {
  const writer = codec.writable.getWriter();
  // A failure of the stream also reaches whoever reads it.
  Promise.all([writer.write(bytes), writer.close()]).catch(() => undefined);
  return codec.readable;
}

/** Passes `bytes` through `codec`, giving up past `most` bytes of output. */
export async function transform(bytes: Bytes, codec: Codec, most = Infinity): Promise<Bytes> {
  const reader = pipedThrough(bytes, codec).getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    size += next.value.length;
    if (size > most) throw new RangeError("too large");
  }
  const whole = new Uint8Array(size);
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
}
