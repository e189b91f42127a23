import { isOutage } from '@loadstar/core/internal';
import { isNotFound, LoaderError, type SourceContext } from '@loadstar/core/live';
import * as z from 'zod';
import type { Addresses } from '../api/connection.ts';
import { answered, askAll, inGroups, repositoryField } from '../api/graphql.ts';
import { checked, getJson, getPages } from '../api/rest.ts';
import { type History, keyOf } from './history.ts';
import type { Commit, Push } from './pushes.ts';

interface Found {
  commits: Commit[];
  isIncomplete?: true;
  /** Why commits are left out. */
  refusal?: LoaderError;
}

interface LookUpSettings {
  /** Over REST, asks first whether a push's repository is there, and public. GraphQL tells that at no cost. */
  checksRepository: boolean;
  /** Takes the head of a push that is too large for GitHub to list, in place of failing. */
  allowsTooLarge: boolean;
}

const PUSHES_IN_A_QUERY = 25;
const isNewBranch = ({ before }: Push): boolean => /^0+$/.test(before);
const toCommit = (id: string, message: string): Commit => ({ sha: id, subject: message.split(/\r?\n/)[0] ?? '' });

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

/** Events no longer carry their commits. `found` is told of those of each push as they arrive. */
async function lookUpCommits(
  context: SourceContext,
  addresses: Addresses,
  pushes: Push[],
  { checksRepository, allowsTooLarge }: LookUpSettings,
  found: (push: Push, commits: Found) => void,
): Promise<void> {
  const checks = new Map<string, Promise<void>>();
  const read = async (push: Push, answer: unknown): Promise<Found> => {
    if (context.isAuthorized) {
      const commits = fromHistory(push, answered(answer), addresses);
      if (commits) return { commits };
    } else if (checksRepository) {
      if (!checks.has(push.repo)) checks.set(push.repo, checkRepository(context, addresses, push.repo));
      await checks.get(push.repo);
    }
    return fromComparison(context, addresses, push, allowsTooLarge);
  };
  const lookUp = async (push: Push, answer: unknown): Promise<void> => {
    try {
      found(push, await read(push, answer));
    } catch (error) {
      if (!isWithheld(error)) throw error;
      found(push, { commits: [], isIncomplete: true, refusal: error });
    }
  };
  const field = ({ repo, head }: Push): string => `${repositoryField(repo)} { isPrivate object(oid: "${head}") {
    ... on Commit { history(first: 30) { nodes { oid message parents(first: 1) { totalCount } } } } } }`;
  const lookUpGroup = async (items: Push[]): Promise<PromiseSettledResult<void>[]> => {
    const answers = context.isAuthorized ? await askAll(context, addresses, { items, field }) : [];
    return Promise.allSettled(items.map((push, index) => lookUp(push, answers[index])));
  };
  // All are waited for, so that what did arrive is kept when the quota runs out.
  const results = (await Promise.all(inGroups(pushes, PUSHES_IN_A_QUERY).map(lookUpGroup))).flat();
  for (const result of results) if (result.status === 'rejected') throw result.reason;
}

// 409 is an empty repository, 422 a commit that is gone, and 451 a repository that is taken down.
function isWithheld(error: unknown): error is LoaderError {
  if (!LoaderError.is(error)) return false;
  // A weak token gets a 403 too.
  const isBlocked = error.status === 403 && /access blocked/i.test(error.replyText);
  return isNotFound(error) || [409, 422, 451].includes(error.status ?? 0) || isBlocked;
}

// A token may read a repository that has been made private since the push. Collections with no token share the history.
function privateError(repo: string): LoaderError {
  return new LoaderError('NOT_FOUND', `${repo} is private`, { hint: 'Only public pushes are shown.' });
}

async function checkRepository({ uncachedHttp }: SourceContext, { rest }: Addresses, repo: string): Promise<void> {
  const { body } = await getJson(uncachedHttp, `${rest}/repos/${repo}`, z.object({ private: z.boolean() }));
  if (body.private) throw privateError(repo);
}

const nodeSchema = z.object({ oid: z.string(), message: z.string(), parents: z.object({ totalCount: z.number() }) });
const historySchema = z.object({
  isPrivate: z.boolean(),
  object: z.object({ history: z.object({ nodes: z.array(nodeSchema) }) }).nullable(),
});

/** The commits of a push, if the latest of its branch tell them for sure. */
function fromHistory(push: Push, value: unknown, addresses: Addresses): Commit[] | undefined {
  const { isPrivate, object } = checked(historySchema, value, addresses.graphql);
  if (isPrivate) throw privateError(push.repo);
  const nodes = object?.history.nodes ?? [];
  const commits = nodes.map(({ oid, message }) => toCommit(oid, message));
  // Of a new branch only the head is known to be new. The rest is the history that it was cut from.
  if (isNewBranch(push) && commits.length > 0) return commits.slice(0, 1);
  const end = nodes.findIndex(({ oid }) => oid === push.before);
  // History is in order of date, so the commits that a merge brought in may come after `before`.
  if (end === -1 || nodes.slice(0, end).some(({ parents }) => parents.totalCount > 1)) return undefined;
  return commits.slice(0, end);
}

const commitSchema = z
  .object({ sha: z.string(), commit: z.object({ message: z.string() }) })
  .transform((value) => toCommit(value.sha, value.commit.message));
const comparisonSchema = z.object({ commits: z.array(commitSchema) });

async function fromComparison(
  { uncachedHttp: http, limits }: SourceContext,
  { rest }: Addresses,
  push: Push,
  allowsTooLarge: boolean,
): Promise<Found> {
  const url = `${rest}/repos/${push.repo}`;
  const head = async (): Promise<Commit[]> => [(await getJson(http, `${url}/commits/${push.head}`, commitSchema)).body];
  if (isNewBranch(push)) return { commits: await head() };

  try {
    const range = `${url}/compare/${push.before}...${push.head}`;
    const { pages, isCapped } = await getPages({ http, limits }, range, comparisonSchema, {
      countOf: (page) => page.commits.length,
    });
    if (!isCapped) return { commits: pages.flatMap((page) => page.commits).reverse() };
  } catch (error) {
    // After a forced push, `before` may be gone while the head is not.
    if (isNotFound(error)) return { commits: await head(), isIncomplete: true };
    if (!LoaderError.is(error) || error.status !== 422) throw error;
  }

  // A 422 may also mean that the head is gone, which this request then tells.
  const commits = await head();
  const refusal = new LoaderError(
    'LIMIT_EXCEEDED',
    `The push to ${push.repo} at ${push.createdAt} is too large for GitHub to list`,
    { hint: "To read only its last commit, set onMissing: 'warn'." },
  );
  if (!allowsTooLarge) throw refusal;
  return { commits, isIncomplete: true, refusal };
}
