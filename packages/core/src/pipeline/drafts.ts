import type { Data } from '../contract/entry.ts';
import { isDraft, readDraft } from '../text/draft.ts';
import type { PendingEntry } from './pending-entry.ts';

/** Makes a `draft` such as `yes` a boolean, which is what a site's own code looks for. */
export function retypeDraft(pending: PendingEntry): void {
  const written = pending.data.draft;
  const draft = readDraft(written);
  if (draft === undefined || draft === written) return;
  pending.data = { ...pending.data, draft };
  pending.writtenDraft = written;
}

/**
 * Has `validate` run a schema on the entry, which stays a draft whatever that schema does. One that refuses a boolean
 * `draft` gets the field as it was written, as with `glob()`.
 */
export async function keepingDraft(pending: PendingEntry, validate: () => Promise<void>): Promise<void> {
  const { data, writtenDraft } = pending;
  await validate();
  if (writtenDraft !== undefined && pending.problems) await retryWith({ ...data, draft: writtenDraft });
  if (!pending.problems && isDraft(data) && !isDraft(pending.data)) pending.data = { ...pending.data, draft: true };

  async function retryWith(asWritten: Data): Promise<void> {
    const { problems = [] } = pending;
    Object.assign(pending, { data: asWritten, problems: undefined });
    await validate();
    if (pending.problems && pending.problems.length >= problems.length) Object.assign(pending, { data, problems });
  }
}
