import type { Relation, ValidEntry } from '../contract/source-entry.ts';
import { markDuplicates } from './duplicates.ts';
import type { PendingEntry } from './pending-entry.ts';
import { isValid, type Run } from './run.ts';

export type StandIns = ReadonlyMap<PendingEntry, Omit<ValidEntry, 'index'>>;

/**
 * Shows the source all valid entries at once, and gives those that it publishes, and then the invalid ones. An invalid
 * entry that has a stand-in takes part as that, so that others can refer to it, but is not published.
 */
export async function relate(run: Run, entries: PendingEntry[], standIns?: StandIns): Promise<PendingEntry[]> {
  const { batch } = run;
  if (!batch.relate) return entries;
  const wanted = new Set(entries);
  const valid = batch.entries.flatMap((entry, index) => {
    const version = isValid(entry) ? entry : standIns?.get(entry);
    return version && wanted.has(entry) ? { index, id: version.id, data: version.data } : [];
  });

  const published = (await batch.relate(valid)).flatMap((relation) => {
    const entry = batch.entries[relation.from.index] as PendingEntry;
    return isValid(entry) ? publish(run, entry, relation) : [];
  });
  markDuplicates(published, true);
  return [...published, ...entries.filter((entry) => !isValid(entry))];
}

function publish({ ownFields }: Run, entry: PendingEntry, relation: Relation<unknown>): PendingEntry {
  const { from, id = from.id, fields = {}, content = entry.content, problems } = relation;
  const published = {
    ...entry,
    id,
    fields: { ...entry.fields, ...fields },
    content,
    problems: problems?.length ? problems : undefined,
  };
  // A field that the source sets twice is its own business.
  const written = Object.entries(Object(entry.origin?.data)).filter(([name]) => !(name in (entry.fields ?? {})));
  ownFields.add(published, fields, Object.fromEntries(written));
  return published;
}
