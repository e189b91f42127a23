import type { CollectionLoad, LoadStages } from '../contract/stages.ts';
import type { AnySource } from './find.ts';
import type { PendingEntry } from './pending-entry.ts';
import { isValid, type Run } from './run.ts';

/** Tells the sources of one load how far it has come, through their `stages` hook. */
export class Stages {
  readonly #joined: LoadStages[];

  constructor(sources: AnySource[], load: CollectionLoad) {
    this.#joined = sources.flatMap((source) => source.stages?.(load) ?? []);
  }

  /** Whether an entry that has rendered well may still turn out invalid. */
  get mayReject(): boolean {
    return this.#joined.some(({ check }) => check);
  }

  /** Whether entries may be rendered a few at a time, after the load. */
  get allowBatches(): boolean {
    return this.#joined.every(({ allowBatches, check }) => allowBatches && !check);
  }

  async related(): Promise<void> {
    for (const stages of this.#joined) await stages.related?.();
  }

  /** Goes through `rendered`, `check` and `checked`, and gives the entries the problems that the sources find. */
  async renderedAndChecked({ isSkipping }: Run, entries: PendingEntry[]): Promise<void> {
    if (this.#joined.length === 0) return;
    const valid = entries.filter(isValid);
    const ids = valid.map(({ id }) => id);
    for (const stages of this.#joined) await stages.rendered?.(ids);
    for (const stages of this.#joined) {
      const problemsById = await stages.check?.(ids);
      for (const entry of valid) {
        const problems = problemsById?.get(entry.id);
        if (problems?.length) entry.problems = [...(entry.problems ?? []), ...problems];
      }
    }

    const skippedIds = new Set(isSkipping ? entries.map(({ id }) => id) : []);
    for (const entry of valid) if (isValid(entry)) skippedIds.delete(entry.id);
    for (const stages of this.#joined) await stages.checked?.(skippedIds);
  }

  async ended(isStored: boolean): Promise<void> {
    for (const stages of this.#joined) await stages.ended?.(isStored);
  }
}
