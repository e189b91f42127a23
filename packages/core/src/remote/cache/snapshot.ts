import type { Cache } from '../../contract/cache.ts';
import { hash } from '../../text/hash.ts';

/** Secrets are concealed throughout. */
export interface SavedReply {
  url: string;
  status: number;
  headers: [string, string][];
  /** The text, or its hash where texts are stored apart. */
  body: string;
  /** When the content last changed, as far as is known. */
  modifiedAt: number;
}

/** What a reply's `Cache-Control` forbids: to give it to another caller, or to store it as well. */
export type Privacy = 'private' | 'no-store' | undefined;

/** The replies that gave one part of a source, all from one run. */
export interface SavedPart {
  checkedAt: number;
  replies: Record<string, SavedReply>;
  /** The message of the 404 or 410 that the part ended in. */
  gone?: string;
  /** The strictest that any reply has asked for, redirects, errors and replies that are not kept included. */
  privacy?: Privacy;
  /** Under a `cacheKey`: the key covers all that selects content. A part that lacks this may be anyone's, and is not used. */
  isExact?: true;
  /** Live, in the root part: when the whole result last changed, and a hash of its entries' ids and dates. */
  modified?: { at: number; listing: string };
}

const WRITES_AT_ONCE = 32;

export type SavedParts = Map<string, SavedPart>;

/** Where the parts of a snapshot are kept. */
export interface SnapshotIndex {
  parts: SavedParts;
  save(parts: SavedParts): Promise<void>;
}

/**
 * The last complete load of one source. It holds replies and not entries, so that it serves both for
 * revalidation and for outages, and so that the user's functions run again each time.
 */
export class Snapshot {
  readonly parts: SavedParts;
  readonly #index: SnapshotIndex;
  readonly #bodies: { cache: Cache; key: string } | undefined;
  readonly #stored: Set<string>;
  readonly #written = new Set<string>();
  readonly #writing: Promise<void>[] = [];

  /**
   * With `bodies`, each text is stored by itself as it arrives, so that a large build does not hold them all.
   * Without it, a snapshot is one value, and costs a live loader one round trip.
   */
  constructor(index: SnapshotIndex, bodies?: { cache: Cache; key: string }) {
    this.parts = new Map(index.parts);
    this.#index = index;
    this.#bodies = bodies;
    this.#stored = new Set(bodies && bodiesOf(index.parts));
  }

  async readBody(body: string): Promise<string | undefined> {
    return this.#bodies ? this.#bodies.cache.read(`${this.#bodies.key}:${body}`) : body;
  }

  async writeBody(text: string): Promise<string> {
    if (!this.#bodies) return text;
    const { cache, key } = this.#bodies;
    const body = await hash(text);
    if (this.#written.has(body)) return body;
    this.#written.add(body);
    const write = async (): Promise<void> => {
      // One that should be there may have been damaged.
      if (!this.#stored.has(body) || (await this.readBody(body)) === undefined)
        await cache.write(`${key}:${body}`, text, body);
    };
    // The next page need not wait for the disk, as long as that keeps up.
    if (this.#writing.push(write()) > WRITES_AT_ONCE) await this.#writing.shift();
    return body;
  }

  /** One write moves from the old state to the new, so a load that is killed leaves the old one whole. */
  async replace(parts: SavedParts): Promise<void> {
    await Promise.all(this.#writing);
    await this.#index.save(parts);
    await this.#sweep(parts);
  }

  /** The source has withdrawn this part, so no outage may bring it back, even if this load fails. */
  withdraw(key: string): void {
    if (this.parts.get(key)?.gone === undefined) this.parts.delete(key);
  }

  /** Keeps the old state, less what was withdrawn, and drops what a failed load has written. */
  async abandon(): Promise<void> {
    if (this.parts.size < this.#index.parts.size) return this.replace(this.parts);
    await Promise.all(this.#writing);
    await this.#sweep(this.parts);
  }

  async #sweep(kept: SavedParts): Promise<void> {
    if (!this.#bodies) return;
    const used = new Set(bodiesOf(kept));
    for (const body of new Set([...this.#stored, ...this.#written])) {
      if (!used.has(body)) await this.#bodies.cache.remove(`${this.#bodies.key}:${body}`);
    }
  }
}

export function bodiesOf(parts: SavedParts): string[] {
  return [...parts.values()].flatMap((part) => Object.values(part.replies).map((reply) => reply.body));
}
