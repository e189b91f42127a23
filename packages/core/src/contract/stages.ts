import type { LoaderContext } from 'astro/loaders';
import type { Problem } from './problem.ts';

/** One load of a collection. All sources of that collection get the same object. */
export interface CollectionLoad {
  collection: string;
  /** `undefined` when live. */
  build: BuildLoad | undefined;
  /** Live: it serves drafts to one request, so nothing of it may be kept for another. */
  isPreview?: boolean | undefined;
}

/** A load in a build, or under `astro dev`. */
export interface BuildLoad extends Pick<LoaderContext, 'config' | 'meta'> {
  /** Whether the process goes on after a load that fails, as a dev server does. */
  isWatching: boolean;
  /** False once Astro has started another loader for this collection. */
  isCurrent(): boolean;
  /** Loads the collection again. */
  reload(): unknown;
}

/**
 * What a source does between the steps of a load. The load waits for each. After an outage, a load goes through all
 * but `ended` a second time. `ids` are those of the entries that are valid so far.
 */
export interface LoadStages {
  /**
   * Live: `rendered` and `checked` may be called several times after the load, each time for the entries that a request has
   * needed. The others are then never rendered.
   * @default false
   */
  allowBatches?: boolean | undefined;
  /** All entries have their ids and fields, and none is rendered yet. */
  related?(): Promise<void>;
  /** All entries are rendered. */
  rendered?(ids: readonly string[]): Promise<void>;
  /** Gives the problems of the entries that turn out invalid, by id. With this, `astro dev` shows no entry early. */
  check?(ids: readonly string[]): Promise<ReadonlyMap<string, Problem[]>>;
  /** It is settled which entries `onInvalid: 'skip'` leaves out. */
  checked?(skippedIds: ReadonlySet<string>): Promise<void>;
  /** At build time: the load is over. `isStored` is false if it has left Astro's store as it was. */
  ended?(isStored: boolean): Promise<void>;
}
