import { importLazily } from '@loadstar/core/live';
import type { UnzipFileInfo } from 'fflate/browser';

interface Unzipped {
  /** By name. A file that was not wanted has no bytes. */
  files: Map<string, Uint8Array>;
  /** What all files unpack to. If that is past the limit, it is some number past it, and `files` is incomplete. */
  size: number;
}

const STORED = 0;
const DEFLATED = 8;
/** Deflate makes at most 16 MiB of this. */
const CHUNK_SIZE = 16 * 1024;

// See section 4.3.7 of the ZIP specification.
const HEADER = { signature: 0x04034b50, nameLengthAt: 26, extraLengthAt: 28, size: 30 };

const decodeName = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

/**
 * Unpacks the wanted files of a zip archive, up to `limit` bytes and no further, whatever sizes the archive states.
 * Throws if it is damaged.
 */
export async function unzip(zip: Uint8Array, isWanted: (name: string) => boolean, limit: number): Promise<Unzipped> {
  // The build for Node imports `worker_threads`.
  const { Inflate, unzipSync } = await importLazily(() => import('fflate/browser'), 'fflate/browser', import.meta.url);
  // `unzipSync` only lists the files. It would cut one short at its stated size, in silence.
  const directory = new Map<string, UnzipFileInfo>();
  const list = (file: UnzipFileInfo): boolean => {
    directory.set(file.name, file);
    return false;
  };
  unzipSync(zip, { filter: list, filenameDecoder: decodeName });

  const files = new Map<string, Uint8Array>();
  let size = [...directory.values()].reduce((sum, file) => sum + Math.max(file.size, file.originalSize), 0);
  if (size > limit) return { files, size };

  let misstated: string | undefined;
  for (const { name, compression, originalSize, packed } of packedFiles(zip, directory)) {
    if (!isWanted(name)) files.set(name, new Uint8Array());
    else if (compression === STORED) files.set(name, packed);
    else if (compression === DEFLATED) {
      const content = new Uint8Array(originalSize);
      let length = 0;
      const inflate = new Inflate((piece) => {
        if (length + piece.length <= originalSize) content.set(piece, length);
        else size += piece.length;
        length += piece.length;
      });
      for (let at = 0; at < packed.length; at += CHUNK_SIZE) {
        inflate.push(packed.subarray(at, at + CHUNK_SIZE), at + CHUNK_SIZE >= packed.length);
        if (size > limit) return { files, size };
      }
      if (length !== originalSize) misstated = name;
      files.set(name, content);
    } else throw new Error(`${name} is packed in an unknown way`);
  }
  // Only now, since an archive that lies about a size past the limit is better called too large than damaged.
  if (misstated) throw new Error(`${misstated} is not of the size that the archive states`);
  return { files, size };
}

/**
 * Finds the bytes of each file of the directory, after its local header. fflate's `Unzip` does not know the directory,
 * so where a header states no size, as Google's do, it ends a file at any four bytes that look like a header.
 */
function* packedFiles(zip: Uint8Array, directory: Map<string, UnzipFileInfo>) {
  // It throws at the end of the archive, if a file has not been found.
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const remaining = new Map(directory);
  let at = 0;
  while (remaining.size > 0) {
    while (view.getUint32(at, true) !== HEADER.signature) at++;
    const nameEnd = at + HEADER.size + view.getUint16(at + HEADER.nameLengthAt, true);
    const file = remaining.get(decodeName(zip.subarray(at + HEADER.size, nameEnd)));
    at = nameEnd + view.getUint16(at + HEADER.extraLengthAt, true);
    if (!file) continue;
    remaining.delete(file.name);
    yield { ...file, packed: zip.subarray(at, at + file.size) };
    at += file.size;
  }
}
