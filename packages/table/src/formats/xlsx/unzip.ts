const END_OF_DIRECTORY = 0x06054b50;
const DEFLATED = 8;
const IN_ZIP64 = 0xffffffff;
const CHUNK = 16 * 1024;

/**
 * The bytes that the files of a zip archive come to, or some number past `limit`. The sizes that it states may be false,
 * so each file is also unpacked and counted, up to the limit and no further. Throws if the archive is damaged.
 */
export async function unpackedSize(zip: Uint8Array, limit: number): Promise<number> {
  const files = listFiles(zip);
  const stated = files.reduce((sum, { statedSize }) => sum + statedSize, 0);
  if (stated > limit) return stated;
  let size = 0;
  for (const { packed, isDeflated } of files) {
    size += Math.max(packed.length, isDeflated ? await inflatedSize(packed, limit - size) : 0);
    if (size > limit) break;
  }
  return size;
}

// The offsets are those of the central directory and the local headers, in the ZIP specification's section 4.3.
function listFiles(zip: Uint8Array): { packed: Uint8Array; isDeflated: boolean; statedSize: number }[] {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  let end = zip.length - 4;
  while (long(end) !== END_OF_DIRECTORY) end--;

  let next = long(end + 16);
  return Array.from({ length: short(end + 8) }, () => {
    const entry = next;
    const extras = entry + 46 + short(entry + 28);
    next = extras + short(entry + 30) + short(entry + 32);
    // A size that is marked as too large for its field follows in the extra field with the id 1.
    let zip64 = extras;
    while (zip64 < extras + short(entry + 30) && short(zip64) !== 1) zip64 += 4 + short(zip64 + 2);
    const [statedSize = 0, packedSize = 0] = [long(entry + 24), long(entry + 20)].map((size) => {
      if (size !== IN_ZIP64) return size;
      zip64 += 8;
      return Number(view.getBigUint64(zip64 - 4, true));
    });
    const header = long(entry + 42);
    const start = header + 30 + short(header + 26) + short(header + 28);
    return { packed: zip.subarray(start, start + packedSize), isDeflated: short(header + 8) === DEFLATED, statedSize };
  });
}

async function inflatedSize(packed: Uint8Array, limit: number): Promise<number> {
  // In small pieces, since some runtimes unpack all of a piece at once.
  let offset = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(controller) {
      if (offset < packed.length) controller.enqueue(packed.subarray(offset, offset + CHUNK) as BufferSource);
      else controller.close();
      offset += CHUNK;
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream('deflate-raw')).getReader();
  let size = 0;
  while (size <= limit) {
    const { value } = await reader.read();
    if (!value) return size;
    size += value.length;
  }
  await reader.cancel();
  return size;
}
