import type { Cache, ListableStorage } from '../../contract/cache.ts';
import { messageOf } from '../../errors/loader-error.ts';
import { hash } from '../../text/hash.ts';
import { withTimeLimit } from '../requests/time-limit.ts';

/** Every stored value starts with the line `loadstar <format> <checksum>`. */
export const CACHE_FORMAT = 1;

const PAUSE_MS = 10_000;

export interface CacheSettings {
  /** Milliseconds after which the storage counts as unreachable. */
  patience: number;
  warn(message: string): void;
}

export interface OpenCache extends Cache {
  /** Like `read`, but `undefined` as a whole when the storage could not be asked. */
  lookUp(key: string): Promise<{ text: string | undefined } | undefined>;
  /** The keys that start with one of these, or `undefined` when the storage could not list them. */
  keys(prefixes: string[]): Promise<string[] | undefined>;
  /** Whether the storage is being left alone, after a failure. */
  isPaused(): boolean;
  /** The same cache, where a storage that can do so drops each value after `ttl` seconds. */
  expiring(ttl: number): Cache;
}

export function openCache(storage: ListableStorage, { patience, warn }: CacheSettings): OpenCache {
  let pausedUntil = 0;

  // After a failure the storage is left alone for a while, so that a hanging one costs one wait, not one a key.
  async function attempt<Value>(action: () => Promise<Value>): Promise<Value | undefined> {
    if (Date.now() < pausedUntil) return undefined;
    try {
      return await withTimeLimit(action(), patience, () => new Error(`no answer within ${patience} ms`));
    } catch (error) {
      // A driver's error may quote its connection string.
      const reason = messageOf(error).replace(/\/\/\S*@/g, '//***@');
      if (Date.now() >= pausedUntil) warn(`The cache cannot be used (${reason}), and is treated as empty.`);
      pausedUntil = Date.now() + PAUSE_MS;
      return undefined;
    }
  }

  const header = (checksum: string): string => `loadstar ${CACHE_FORMAT} ${checksum}\n`;

  async function lookUp(key: string): Promise<{ text: string | undefined } | undefined> {
    const answer = await attempt(async () => ({ stored: await storage.getItem(`loadstar:${key}`) }));
    if (typeof answer?.stored !== 'string') return answer && { text: undefined };
    const text = answer.stored.slice(answer.stored.indexOf('\n') + 1);
    return { text: answer.stored.startsWith(header(await hash(text))) ? text : undefined };
  }

  async function keys(prefixes: string[]): Promise<string[] | undefined> {
    if (!storage.getKeys) return undefined;
    const lists = await attempt(() => Promise.all(prefixes.map((prefix) => storage.getKeys?.(`loadstar:${prefix}`))));
    return lists?.flatMap((list) => list ?? []).map((key) => key.slice('loadstar:'.length));
  }

  const writingWith = (options: { ttl?: number }): Cache => ({
    read: async (key) => (await lookUp(key))?.text,
    async write(key, text, checksum) {
      const stored = header(checksum ?? (await hash(text))) + text;
      await attempt(() => storage.setItem(`loadstar:${key}`, stored, { ...options }));
    },
    remove: (key) => attempt(() => storage.removeItem(`loadstar:${key}`)),
  });

  return {
    ...writingWith({}),
    lookUp,
    keys,
    isPaused: () => Date.now() < pausedUntil,
    expiring: (ttl) => writingWith({ ttl }),
  };
}

/** Never overwrites a value that its last read could not reach, since the new one was made as if there were none. */
export function keepUnread(cache: OpenCache): Cache & { wouldWrite(key: string): boolean } {
  const unread = new Set<string>();
  return {
    async read(key) {
      const found = await cache.lookUp(key);
      if (found) unread.delete(key);
      else unread.add(key);
      return found?.text;
    },
    write: async (key, text) => (unread.has(key) ? undefined : cache.write(key, text)),
    remove: cache.remove,
    wouldWrite: (key) => !unread.has(key) && !cache.isPaused(),
  };
}

/** The name is hashed, so it may be any text. */
export async function textKey(prefix: string, name: string): Promise<string> {
  return `${prefix}:own:${await hash(name)}`;
}

/**
 * A source's own texts.
 *
 * Version 0.1 kept them under one key for all `selectors`. They may be irreplaceable, so each is still read from
 * there, until it has been written anew.
 */
export function sourceCache(cache: Cache, prefix: string, selectors: readonly unknown[]): Cache {
  const plain: Cache = {
    read: async (name) => cache.read(await textKey(prefix, name)),
    write: async (name, text) => cache.write(await textKey(prefix, name), text),
    remove: async (name) => cache.remove(await textKey(prefix, name)),
  };
  if (selectors.length === 0) return plain;
  const selected = (name: string): string => JSON.stringify([name, selectors]);
  return {
    read: async (name) => (await plain.read(selected(name))) ?? plain.read(name),
    write: (name, text) => plain.write(selected(name), text),
    remove: async (name) => void (await Promise.all([plain.remove(selected(name)), plain.remove(name)])),
  };
}

export const NO_CACHE: Cache = { read: async () => undefined, write: async () => {}, remove: async () => {} };
