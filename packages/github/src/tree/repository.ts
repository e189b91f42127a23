import { each } from '@loadstar/core/internal';
import type { SourceContext, TreeRepository } from '@loadstar/core/live';
import * as z from 'zod';
import type { Addresses } from '../api/connection.ts';
import { answered, askAll, inGroups } from '../api/graphql.ts';
import { retryAfter } from '../api/rate-limits.ts';
import { checked, encodePath, getJson } from '../api/rest.ts';
import { join, type Listing } from './listing.ts';

interface Checkout {
  addresses: Addresses;
  repo: string;
  ref: string;
  /** The folder of the repository that is the tree's root. */
  root: string;
  listing: Listing;
}

// GitHub walks the history for each, and gives up on a query after ten seconds.
const FILES_IN_A_QUERY = 50;

const historySchema = z.object({ nodes: z.array(z.object({ committedDate: z.iso.datetime({ offset: true }) })) });

/** Where people see and edit a tree's files, and when those changed. While the commit stays the same, it asks nothing. */
export async function openRepository(context: SourceContext, checkout: Checkout): Promise<TreeRepository> {
  const { addresses, repo, ref, root, listing } = checkout;
  const branch = await branchOf(context, checkout);
  const urlOf = (view: string, path: string): string =>
    join(addresses.web, repo, view, encodePath(branch ?? ref), encodePath(path));
  return {
    pathOf: (path) => join(root, path),
    urlOf(path) {
      const kind = listing.kinds.get(path) ?? (path === '' ? 'tree' : undefined);
      return kind || listing.isPartial ? urlOf(kind ?? 'blob', path) : undefined;
    },
    // GitHub edits on a branch only. For a tag or a commit, it can show the file.
    editUrlOf: (path) => urlOf(branch ? 'edit' : 'blob', path),
    async lastChanges(paths) {
      if (!context.isAuthorized) return new Map();
      const dates = await context.remember(`dates at ${listing.commit}`, () => datesOf(paths, context, checkout));
      return new Map(dates.map(([path, date]) => [path, new Date(date)]));
    },
  };
}

async function branchOf({ http }: SourceContext, { addresses, repo, ref, listing }: Checkout) {
  const url = `${addresses.rest}/repos/${repo}`;
  const version = listing.commit;
  if (ref === 'HEAD')
    return (await getJson(http, url, z.object({ default_branch: z.string() }), { version })).body.default_branch;
  const name = ref.replace(/^(refs\/)?heads\//, '');
  const { status } = await http.text(`${url}/branches/${encodePath(name)}`, { version, allow: [404], retryAfter });
  return status === 200 ? name : undefined;
}

type Dates = [path: string, date: string][];

async function datesOf(paths: readonly string[], context: SourceContext, checkout: Checkout): Promise<Dates> {
  const { addresses, repo, listing } = checkout;
  const { commit } = listing;
  const stored: { commit?: string; dates?: Dates } = JSON.parse((await context.cache.read('dates')) ?? '{}');
  const dates = new Map(stored.commit === commit ? stored.dates : []);
  const missing = paths.filter((path) => !dates.has(path));

  await each(inGroups(missing, FILES_IN_A_QUERY), context.limits.concurrency, async (items) => {
    const answers = await askAll(context, addresses, {
      items,
      repo,
      field: (path) => `object(oid: "${commit}") { ... on Commit {
        history(first: 1, path: ${JSON.stringify(path)}) { nodes { committedDate } } } }`,
    });
    for (const [index, path] of items.entries()) {
      const { history } = Object(answered(answers[index]));
      const [last] = checked(historySchema, history, `The history of ${repo}/${path}`).nodes;
      dates.set(path, last?.committedDate ?? '');
    }
  });
  if (missing.length > 0) await context.cache.write('dates', JSON.stringify({ commit, dates: [...dates] }));
  return [...dates].filter(([, date]) => date !== '');
}
