import type { SourceContext } from '@loadstar/core/live';
import * as z from 'zod';
import { type Addresses, repoName } from '../api/connection.ts';
import { checked, getPages } from '../api/rest.ts';

export interface Push {
  repo: string;
  ref: string;
  before: string;
  head: string;
  createdAt: string;
  actor: { login: string; avatarUrl: string };
  org?: { login: string; avatarUrl: string } | undefined;
}

export interface Commit {
  sha: string;
  /** The first line of its message. */
  subject: string;
}

const account = z
  .object({ login: z.string(), avatar_url: z.string() })
  .transform(({ login, avatar_url }) => ({ login, avatarUrl: avatar_url }));
const sha = z.string().regex(/^[\da-f]{40,64}$/);
const pushSchema = z.object({
  actor: account,
  org: account.optional(),
  repo: z.object({ name: z.string() }),
  payload: z.object({ ref: z.string(), before: sha, head: sha }),
  created_at: z.string(),
});

export function eventsUrl({ rest }: Addresses, username: string): string {
  return `${rest}/users/${encodeURIComponent(username)}/events/public`;
}

/** The pushes among a user's public events, of which GitHub keeps the last 300 within 30 days. */
export async function recentPushes(context: SourceContext, url: string): Promise<Push[]> {
  const events = z.array(
    z.looseObject({ type: z.string().nullable(), repo: z.looseObject({ name: z.string().optional() }) }),
  );
  const { pages } = await getPages(context, url, events, { countOf: (page) => page.length });
  // The event of a repository that has been deleted has no name.
  const pushes = pages.flat().filter(({ type, repo }) => type === 'PushEvent' && repoName(repo.name ?? ''));
  return pushes.map((event) => {
    const { actor, org, repo, payload, created_at } = checked(pushSchema, event, url);
    return { repo: repo.name, ...payload, createdAt: created_at, actor, org };
  });
}
