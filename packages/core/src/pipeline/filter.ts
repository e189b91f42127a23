import { blame, bodyOf, type PendingEntry } from './pending-entry.ts';
import { eachValid, type Run } from './run.ts';

/** The entries that the user's `filter` keeps, and the invalid ones, which it never sees. */
export async function filter(run: Run): Promise<PendingEntry[]> {
  const { batch, options } = run;
  const keeps = options.filter;
  if (!keeps) return batch.entries;
  const leftOut = new Set<PendingEntry>();
  await eachValid(batch.entries, async (entry) => {
    try {
      if (!(await keeps({ id: entry.id, data: entry.data, body: bodyOf(entry.content) }))) leftOut.add(entry);
    } catch (error) {
      blame(entry, 'filter', error);
    }
  });
  run.filteredOut = leftOut.size;
  return batch.entries.filter((entry) => !leftOut.has(entry));
}
