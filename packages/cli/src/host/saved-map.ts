import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { messageOf } from '@loadstar/core/internal';
import { type Chunks, digest, writeAllWhole } from '@loadstar/core/internal/node';
import { flatten, revive } from '../json-values.ts';
import { printWarning } from '../terminal.ts';

const FORMAT = 'loadstar-store 1';
const CHECKSUM_LENGTH = 40;
const LENGTH_BYTES = 4;

/**
 * A map that lasts between runs. Its file has the format and `stamp` on the first line, then each item after its
 * length, and ends in the SHA-1 of all that. With another first line or a wrong checksum, it reads as empty.
 */
export class SavedMap<Value> {
  readonly #file: string;
  readonly #header: string;
  readonly #items = new Map<string, Value>();
  /** The bytes of the items that are as they were read, so that saving one change does not encode them all. */
  readonly #records = new Map<string, Uint8Array>();
  #isChanged = false;

  constructor(file: string, stamp: string) {
    this.#file = file;
    this.#header = `${FORMAT} ${stamp}\n`;
    try {
      this.#read();
    } catch {
      this.#items.clear();
    }
  }

  get items(): ReadonlyMap<string, Value> {
    return this.#items;
  }

  set(key: string, value: Value): void {
    this.#items.set(key, value);
    this.#records.delete(key);
    this.#isChanged = true;
  }

  delete(key: string): void {
    this.#records.delete(key);
    if (this.#items.delete(key)) this.#isChanged = true;
  }

  clear(): void {
    for (const key of [...this.#items.keys()]) this.delete(key);
  }

  /** A cache that cannot be written costs only time, so that is a warning. */
  save(): void {
    if (!this.#isChanged) return;
    try {
      writeAllWhole([[this.#file, this.#chunks()]]);
      this.#isChanged = false;
    } catch (error) {
      printWarning(`The cache could not be saved, so the next build repeats this work: ${messageOf(error)}`);
    }
  }

  *#chunks(): Chunks {
    const checksum = createHash('sha1').update(this.#header);
    yield this.#header;
    for (const [key, value] of this.#items) {
      const record = this.#records.get(key) ?? recordOf(key, value);
      checksum.update(record);
      yield record;
    }
    yield checksum.digest('hex');
  }

  #read(): void {
    const bytes = readFileSync(this.#file);
    const body = bytes.subarray(0, -CHECKSUM_LENGTH);
    if (body.toString('latin1', 0, this.#header.length) !== this.#header) return;
    if (digest(body) !== bytes.toString('latin1', body.length)) return;
    for (let start = this.#header.length; start < body.length; ) {
      const end = start + LENGTH_BYTES + body.readUInt32BE(start);
      const [key, json, plan] = deserialize(body.subarray(start + LENGTH_BYTES, end));
      this.#items.set(key, plan ? revive(json, plan) : json);
      this.#records.set(key, body.subarray(start, end));
      start = end;
    }
  }
}

// V8 copies a string as it is, which for long texts is faster than JSON. It knows no URL, hence `flatten`.
function recordOf(key: string, value: unknown): Uint8Array {
  const item = serialize([key, ...flatten(value)]);
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32BE(item.length);
  return Buffer.concat([length, item]);
}
