import type { Data } from '../contract/entry.ts';
import { count, preview } from '../errors/wording.ts';
import { describeLocation, type PendingEntry } from './pending-entry.ts';

/** Adds the loader's fields to entries, and remembers where they replaced something else. */
export class OwnFields {
  readonly #replaced = new Map<string, { first: PendingEntry; times: number }>();

  /** `original` is the data before a schema could strip it. */
  add(pending: PendingEntry, fields: Data, original: Data = pending.data): void {
    for (const name in fields) {
      if (
        !Object.hasOwn(original, name) ||
        original[name] === fields[name] ||
        preview(original[name], Infinity) === preview(fields[name], Infinity)
      )
        continue;
      const { first = pending, times = 0 } = this.#replaced.get(name) ?? {};
      this.#replaced.set(name, { first, times: times + 1 });
    }
    // `Object.assign` is the faster by far, but would turn an own `__proto__` key into a prototype.
    pending.data = Object.hasOwn(pending.data, '__proto__')
      ? { ...pending.data, ...fields }
      : Object.assign({}, pending.data, fields);
  }

  warnings(): string[] {
    return [...this.#replaced].map(([name, { first, times }]) => {
      const where = `${count(times, 'entry', 'entries')}, such as ${preview(first.id)} (${describeLocation(first.location)})`;
      return `The loader's field "${name}" replaces another value in ${where}. Rename one of the two to keep both.`;
    });
  }
}
