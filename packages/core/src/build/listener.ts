import type { LoaderContext } from 'astro/loaders';
import type { Changes } from './astro-store.ts';

/** What a host other than Astro, such as the `loadstar` command, may add to the context that it gives a loader. */
export interface SyncListener {
  /** Called after each sync that succeeds, even if it has changed nothing. */
  onLoadstarSync(changes: Changes): void;
}

export function hasListener(context: LoaderContext & Partial<SyncListener>): boolean {
  return context.onLoadstarSync !== undefined;
}

/** `changes` is `undefined` for a sync that a newer `load()` has overtaken. */
export function tellListener(context: LoaderContext & Partial<SyncListener>, changes: Changes | undefined): void {
  if (changes) context.onLoadstarSync?.(changes);
}
