import type { Problem } from '../../contract/problem.ts';
import { count } from '../../errors/wording.ts';
import type { Batch } from '../../pipeline/find.ts';
import type { PendingEntry } from '../../pipeline/pending-entry.ts';
import { mapLeaves } from '../../text/nesting.ts';
import type { Secrets } from './secrets.ts';

const CREDENTIAL_IN_ID: Problem = {
  field: 'id',
  message: 'holds a credential, which would be published',
  hint: 'Take the id from another field, with the `id` option.',
};

const WORDS_OF_ANY_REPORT = 'entries invalid required expected received string number boolean object'.split(' ');

/** Takes known credentials out of entries. An id is never rewritten, since links and routes rest on it. */
export function scrubEntries(entries: PendingEntry[], secrets: Secrets, warn: (message: string) => void): void {
  const changed = new Set<PendingEntry>();
  for (const entry of entries) {
    const { id, data, fields, content } = entry;
    if (secrets.scrub(id) !== id) entry.problems = [...(entry.problems ?? []), CREDENTIAL_IN_ID];
    const clean = mapLeaves({ data, fields, content }, (leaf) => {
      const text = typeof leaf === 'string' ? secrets.scrub(leaf) : leaf;
      if (!Object.is(text, leaf)) changed.add(entry);
      return text;
    });
    if (changed.has(entry)) Object.assign(entry, clean);
  }
  if (changed.size > 0)
    warn(`The source repeats a credential in ${count(changed.size, 'entry', 'entries')}. It was replaced with ***.`);
}

/** What a report of these entries would say in words of the site's own, or of ours. */
export function wordsOfReport({ entries }: Batch, collection: string): string[] {
  const fields = entries.flatMap(({ problems = [] }) => problems.flatMap(({ field }) => field ?? []));
  return [collection, ...new Set(fields), ...WORDS_OF_ANY_REPORT];
}
