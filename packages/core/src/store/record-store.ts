import { randomUUID } from 'node:crypto';
import { readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isBeingWritten } from './file-storage.ts';
import { type Row, SEGMENT_EXTENSION, Segment, type Span, segmentsIn, sizeOf } from './segment.ts';
import { type NewRecord, writeSegment } from './write-segment.ts';

const MOST_SEGMENTS = 32;
/** Records that are no longer in use may take as much room as those that are, and this much more. */
const SPARE_BYTES = 1 << 20;

interface SavedRecord extends Row {
  segment: Segment;
  isVerified: boolean;
}

type AnyRecord = NewRecord | SavedRecord;

/**
 * Texts that are costly to make, kept in a folder. Each save adds a file, and no file is ever changed. So a process
 * that is killed, or two at once, can lose records and never spoil one. A damaged record reads as absent.
 */
export class RecordStore {
  readonly folder: string;
  #segments: Segment[];
  readonly #byId = new Map<string, AnyRecord>();
  readonly #idsByKey = new Map<string, string>();
  /** Whether the files have records that must not be found again. */
  #isOutdated: boolean;

  /** With `startsEmpty`, what the folder has is not read, and goes with the next `save`. */
  constructor(folder: string, { startsEmpty = false } = {}) {
    this.folder = folder;
    this.#segments = segmentsIn(folder).map((path) => new Segment(path, startsEmpty ? [] : undefined));
    this.#isOutdated = this.#segments.some(({ rows }) => rows.length === 0);
    for (const segment of this.#segments) this.#index(segment, false);
  }

  /** The id of the newest record with this key, if all of it is intact. */
  find(key: string): string | undefined {
    const id = this.#idsByKey.get(key);
    return id !== undefined && this.has(id) ? id : undefined;
  }

  has(id: string): boolean {
    const record = this.#byId.get(id);
    if (!record || 'texts' in record) return record !== undefined;
    record.isVerified ||= record.segment.isIntact(record);
    if (!record.isVerified) this.#byId.delete(id);
    return record.isVerified;
  }

  /** One text of a record that `find` or `has` has vouched for. */
  read(id: string, index: number): string {
    const record = this.#byId.get(id);
    const text = record && ('texts' in record ? record.texts[index] : record.segment.text(record.spans[index] as Span));
    if (text !== undefined) return text;
    this.#byId.delete(id);
    throw new Error(`A file in ${this.folder} was damaged or removed while it was in use. Run this again.`);
  }

  /** It can be read at once, and is on disk after `save`. */
  add(record: NewRecord): void {
    this.#byId.set(record.id, record);
    this.#idsByKey.set(record.key, record.id);
  }

  /**
   * Writes the new records, and throws if it cannot. With `idsInUse`, it also drops all others once they take too much
   * room.
   */
  save(idsInUse?: ReadonlySet<string>): void {
    const added = [...this.#byId.values()].filter((record) => 'texts' in record);
    if (this.#isOutdated || (idsInUse && this.#isWasteful(idsInUse, added))) this.#rewrite(idsInUse);
    else if (added.length > 0) this.#segments.push(this.#write(added));
    if (added.length > 0) this.#removeLeftovers();
  }

  /** Releases the files. A later read opens them again. */
  close(): void {
    for (const segment of this.#segments) segment.close();
  }

  #index(segment: Segment, isVerified: boolean): void {
    for (const { key, id, spans } of segment.rows) {
      this.#byId.set(id, { key, id, spans, segment, isVerified });
      this.#idsByKey.set(key, id);
    }
  }

  #write(records: Iterable<NewRecord>): Segment {
    // A count and no time, so that the order of the names holds whatever the clock does.
    const last = Number.parseInt(basename(this.#segments.at(-1)?.path ?? ''), 10) || 0;
    const name = `${String(last + 1).padStart(10, '0')}-${randomUUID()}${SEGMENT_EXTENSION}`;
    const segment = writeSegment(join(this.folder, name), records);
    this.#index(segment, true);
    return segment;
  }

  #isWasteful(idsInUse: ReadonlySet<string>, added: NewRecord[]): boolean {
    if (this.#segments.length >= MOST_SEGMENTS) return true;
    let [total, used] = [0, 0];
    for (const record of [...this.#segments.flatMap(({ rows }) => rows), ...added]) total += sizeOfRecord(record);
    for (const id of idsInUse) used += sizeOfRecord(this.#byId.get(id));
    return total > 2 * used + SPARE_BYTES;
  }

  /** Replaces all segments with one. */
  #rewrite(idsInUse: ReadonlySet<string> | undefined): void {
    const ids = [...(idsInUse ?? this.#byId.keys())].filter((id) => this.has(id));
    const next = ids.length > 0 ? [this.#write(this.#copiesOf(ids))] : [];
    for (const [id, record] of this.#byId) {
      if ('segment' in record && record.segment === next[0]) continue;
      this.#byId.delete(id);
      if (this.#idsByKey.get(record.key) === id) this.#idsByKey.delete(record.key);
    }
    const old = this.#segments;
    this.close();
    this.#segments = next;
    this.#isOutdated = false;
    for (const { path } of old) rmSync(path, { force: true });
  }

  *#copiesOf(ids: string[]): Iterable<NewRecord> {
    for (const id of ids) {
      const record = this.#byId.get(id) as AnyRecord;
      if ('texts' in record) yield record;
      else yield { key: record.key, id, texts: record.spans.map((_span, index) => this.read(id, index)) };
    }
  }

  /** What a killed process, or a release with another format, has left. */
  #removeLeftovers(): void {
    for (const name of this.#segments.length > 0 ? readdirSync(this.folder) : []) {
      const path = join(this.folder, name);
      if (!name.endsWith(SEGMENT_EXTENSION) && !isBeingWritten(path)) rmSync(path, { force: true });
    }
  }
}

function sizeOfRecord(record: NewRecord | Row | undefined): number {
  return record ? sizeOf('texts' in record ? record.texts : record.spans) : 0;
}
