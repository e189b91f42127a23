/** The part of an unstorage `Storage` that Loadstar uses. */
export interface CacheStorage {
  getItem(key: string): Promise<unknown>;
  setItem(key: string, value: string, options?: { ttl?: number }): Promise<void>;
  removeItem(key: string): Promise<void>;
}

/** Texts by key. It never throws: what is corrupt, of another format or out of reach reads as absent. */
export interface Cache {
  read(key: string): Promise<string | undefined>;
  /** `checksum` is the `hash` of the text, for a caller that has it already. */
  write(key: string, text: string, checksum?: string): Promise<void>;
  remove(key: string): Promise<void>;
}

/** An unstorage `Storage` can list its keys. One of the user's own making may not. */
export interface ListableStorage extends CacheStorage {
  getKeys?(base: string): Promise<string[]>;
}
