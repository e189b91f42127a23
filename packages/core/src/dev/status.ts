/** Emitted on Vite's watcher, which is all that a loader shares with an integration, with a `CollectionStatus`. */
export const STATUS_EVENT = 'loadstar:status';
/** Emitted there with the name of a collection, it loads that one again, whatever its `maxAge`. */
export const REFRESH_EVENT = 'loadstar:refresh';

/** A collection under `astro dev`, after a load. */
export interface CollectionStatus {
  name: string;
  ids: string[];
  /** When the oldest part of the result was read from the source. `undefined` until a load has given one. */
  checkedAt: number | undefined;
  warnings: string[];
  failure: Failure | undefined;
  /** False once the collection has left the config. */
  isCurrent(): boolean;
}

export interface Failure {
  message: string;
  /** Whether the message says by itself which collection or config has failed. */
  namesSubject: boolean;
  hint: string | undefined;
  /** Only a bug has one. */
  stack: string | undefined;
  /** The first problem that is in one of the site's files. The path is absolute. */
  place: { file: string; line: number } | undefined;
}
