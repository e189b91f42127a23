import { pick } from '@loadstar/core/internal';
import type { Location, Problem } from '@loadstar/core/live';
import type { AnyJsonOptions } from '../options.ts';

/** An item of a reply, on its way to becoming an entry. */
export interface FoundItem {
  item: unknown;
  /** Its key, in an object keyed by id. */
  key?: string | undefined;
  location: Location;
  baseUrl: URL;
  /** Its place among the items of all lists, once that is known. */
  sourceIndex?: number;
  /** Why its detail could not be read. */
  problem?: Problem | undefined;
}

type WithKey = Pick<FoundItem, 'item' | 'key'>;

export function idOf({ item, key }: WithKey, getter: AnyJsonOptions['id']): unknown {
  return getter === undefined && key !== undefined ? key : pick(item, getter ?? 'id');
}

/** The id, or `undefined`. The user's function may throw on anything but the finished item that it is written for. */
export function tryIdOf(found: WithKey, getter: AnyJsonOptions['id']): unknown {
  return undefinedOnError(() => idOf(found, getter)) ?? undefined;
}

export function undefinedOnError(read: () => unknown): unknown {
  try {
    return read();
  } catch {
    return undefined;
  }
}
