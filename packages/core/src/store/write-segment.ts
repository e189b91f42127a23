import { type Chunks, writeAllWhole } from './file-storage.ts';
import { checksumOf, FOOTER_BYTES, type Row, Segment, type Span } from './segment.ts';

export interface NewRecord {
  key: string;
  id: string;
  texts: string[];
}

// One write for each text would be most of the time.
const BATCH_BYTES = 1 << 20;

/** The file appears whole or not at all. `records` is read as it is written, so they need not all be in memory. */
export function writeSegment(path: string, records: Iterable<NewRecord>): Segment {
  const rows: Row[] = [];
  writeAllWhole([[path, chunksOf(records, rows)]]);
  return new Segment(path, rows);
}

function* chunksOf(records: Iterable<NewRecord>, rows: Row[]): Chunks {
  const batch: Buffer[] = [];
  let [offset, written] = [0, 0];
  const add = (text: string): Span => {
    const encoding = text.isWellFormed() ? undefined : 'utf16le';
    const bytes = Buffer.from(text, encoding);
    const span: Span = { offset, length: bytes.length, checksum: checksumOf(bytes), ...(encoding && { encoding }) };
    batch.push(bytes);
    offset += bytes.length;
    return span;
  };

  for (const { key, id, texts } of records) {
    rows.push({ key, id, spans: texts.map(add) });
    if (offset - written < BATCH_BYTES) continue;
    written = offset;
    yield Buffer.concat(batch.splice(0));
  }
  const table = add(JSON.stringify(rows));
  const footer = Buffer.alloc(FOOTER_BYTES);
  footer.writeUInt32BE(table.length, 0);
  footer.writeUInt32BE(table.checksum, 4);
  yield Buffer.concat([...batch, footer]);
}
