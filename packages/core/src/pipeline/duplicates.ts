import { describeLocation, type PendingEntry } from './pending-entry.ts';
import { isValid } from './run.ts';

/** Makes each entry invalid whose id an earlier one has. When invalid entries are skipped, they own no id. */
export function markDuplicates(entries: PendingEntry[], isSkipping: boolean): void {
  const owners = new Map<string, PendingEntry>();
  for (const entry of entries) {
    if (entry.id === '' || (isSkipping && !isValid(entry))) continue;
    const owner = owners.get(entry.id);
    if (owner) {
      const message = `is already the id of ${describeLocation(owner.location)}`;
      entry.problems = [...(entry.problems ?? []), { field: 'id', message, code: 'DUPLICATE_ID' }];
    } else {
      owners.set(entry.id, entry);
    }
  }
}
