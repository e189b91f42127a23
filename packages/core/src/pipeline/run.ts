import type { EntrySchema } from '../contract/options.ts';
import type { Warn } from '../contract/warning.ts';
import type { AnyOptions } from '../options/settings.ts';
import { eachInTurn } from './each.ts';
import type { Batch } from './find.ts';
import { OwnFields } from './own-fields.ts';
import type { PendingEntry } from './pending-entry.ts';

// Enough to overlap the waits of async schemas and computed fields.
const ENTRIES_AT_ONCE = 16;

interface RunSettings {
  /** The collection, for messages. */
  name: string;
  options: AnyOptions;
  schema: EntrySchema | undefined;
  warn: Warn;
}

/** What the steps share while one batch goes through them. */
export interface Run extends RunSettings {
  batch: Batch;
  isSkipping: boolean;
  ownFields: OwnFields;
  /** How many entries `filter` has left out. */
  filteredOut: number;
}

export function startRun(batch: Batch, settings: RunSettings): Run {
  const isSkipping = settings.options.onInvalid === 'skip';
  return { ...settings, batch, isSkipping, ownFields: new OwnFields(), filteredOut: 0 };
}

export function isValid(entry: PendingEntry): boolean {
  return entry.problems === undefined;
}

/** Takes each valid entry through these steps, and stops at the first that finds a problem in it. */
export function eachValid(
  entries: readonly PendingEntry[],
  ...steps: ((entry: PendingEntry) => Promise<void> | void)[]
): Promise<void> {
  return eachInTurn(entries, ENTRIES_AT_ONCE, async (entry) => {
    for (const step of steps) if (isValid(entry)) await step(entry);
  });
}
