import { isNotFound, isOutage, type SourceContext } from '@loadstar/core/live';
import type { Addresses } from '../api/connection.ts';
import { type History, keyOf } from './history.ts';
import { type Found, type LookUpSettings, lookUpCommits } from './look-up.ts';
import type { Push } from './pushes.ts';

/** Adds the pushes that the history lacks, and asks again for those that GitHub has refused before. */
export async function addPushes(
  history: History,
  pushes: Push[],
  context: SourceContext,
  addresses: Addresses,
  settings: LookUpSettings,
): Promise<void> {
  const unknown = pushes.filter((push) => !history.pushes.has(keyOf(push)));
  const refused = pushes.filter((push) => history.pushes.get(keyOf(push))?.isIncomplete);
  const add = (push: Push, { commits, isIncomplete }: Found): void => history.add({ ...push, commits, isIncomplete });

  await lookUpCommits(context, addresses, unknown, settings, (push, found) => {
    add(push, found);
    if (!found.refusal) return;
    const why = isNotFound(found.refusal) ? 'are gone, or private' : `cannot be read (${found.refusal.message})`;
    const message = `The commits that were pushed to ${push.repo} at ${push.createdAt} ${why}. They are left out.`;
    context.warn(message, { kind: 'unreadable-push' });
  });

  if (refused.length === 0) return;
  // With `checksRepository`, a repository that is still gone costs one request, however many pushes it has.
  const askAgain = () => lookUpCommits(context, addresses, refused, { ...settings, checksRepository: true }, add);
  try {
    // Inside `remember`, it makes no request while the last result is fresh, or stands in for GitHub.
    await context.remember('refused pushes', askAgain);
  } catch (error) {
    if (!isOutage(error)) throw error;
  }
}
