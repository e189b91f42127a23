/**
 * A segment is a file of records that is written once. It has the texts of all records, then a table of them in JSON,
 * and then the length and the CRC-32 of that table.
 */

/** Where one text lies in its segment, and its CRC-32. */
export interface Span {
  offset: number;
  length: number;
  checksum: number;
  /** UTF-8 cannot hold half of a surrogate pair. */
  encoding?: 'utf16le';
}

export interface Row {
  /** All that the record was made from. */
  key: string;
  /** What it turned out to be. Two records with one id are equal. */
  id: string;
  spans: Span[];
}

export const FOOTER_BYTES = 8;
/** The number is that of the format. */
export const SEGMENT_EXTENSION = '.records-1';

// Not imported, since this file is bundled into a site's server, whose bundler may know nothing of Node.
const files = (): typeof import('node:fs') => process.getBuiltinModule('node:fs');
export const checksumOf = (bytes: Uint8Array): number => process.getBuiltinModule('node:zlib').crc32(bytes);

// Most texts fit, and a new buffer for each would cost more than reading it.
let scratch: Buffer | undefined;
const SCRATCH_BYTES = 1 << 18;

export class Segment {
  readonly path: string;
  readonly rows: Row[];
  #descriptor: number | undefined;

  /** One that is missing or damaged has no rows. It stays readable until `close`, even if another process deletes it. */
  constructor(path: string, rows?: Row[]) {
    this.path = path;
    this.rows = rows ?? this.#readTable();
  }

  /** One read for all of a record, whose texts follow each other. */
  isIntact({ spans }: Row): boolean {
    const start = spans[0]?.offset ?? 0;
    try {
      const all = this.#read(start, sizeOf(spans));
      return spans.every(({ offset, length, checksum }) => {
        return checksumOf(all.subarray(offset - start, offset - start + length)) === checksum;
      });
    } catch {
      return false;
    }
  }

  /** `undefined` if it is damaged. */
  text({ offset, length, checksum, encoding }: Span): string | undefined {
    try {
      const bytes = this.#read(offset, length);
      return checksumOf(bytes) === checksum ? bytes.toString(encoding) : undefined;
    } catch {
      return undefined;
    }
  }

  close(): void {
    if (this.#descriptor !== undefined) files().closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  #readTable(): Row[] {
    try {
      const end = files().fstatSync(this.#open()).size - FOOTER_BYTES;
      const footer = this.#read(end, FOOTER_BYTES);
      const [length, checksum] = [footer.readUInt32BE(0), footer.readUInt32BE(4)];
      return length > end ? [] : JSON.parse(this.text({ offset: end - length, length, checksum }) ?? '[]');
    } catch {
      return [];
    }
  }

  #open(): number {
    this.#descriptor ??= files().openSync(this.path, 'r');
    return this.#descriptor;
  }

  /** The next read overwrites these bytes. */
  #read(offset: number, length: number): Buffer {
    scratch ??= Buffer.allocUnsafe(SCRATCH_BYTES);
    const buffer = length <= SCRATCH_BYTES ? scratch : Buffer.allocUnsafe(length);
    return buffer.subarray(0, files().readSync(this.#open(), buffer, 0, length, offset));
  }
}

export function sizeOf(texts: readonly { length: number }[]): number {
  return texts.reduce((sum, { length }) => sum + length, 0);
}

/** The paths of the segments in a folder, oldest first. */
export function segmentsIn(folder: string): string[] {
  try {
    const names = files().readdirSync(folder).sort();
    return names.filter((name) => name.endsWith(SEGMENT_EXTENSION)).map((name) => `${folder}/${name}`);
  } catch {
    return [];
  }
}
