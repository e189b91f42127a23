import { isOutage } from '@loadstar/core/internal';
import { LoaderError, parseJson, type Reply, type SourceContext } from '@loadstar/core/live';
import { GraphqlResponseError, graphql } from '@octokit/graphql';
import * as z from 'zod';
import type { Addresses } from './connection.ts';
import { isTooMuch, mentionsRateLimit, retryAfter, waitAfterLimit } from './rate-limits.ts';
import { checked } from './rest.ts';

const failure = z.object({
  type: z.string().optional(),
  message: z.string(),
  path: z.array(z.union([z.string(), z.number()])).optional(),
});
const envelope = z.object({
  data: z.record(z.string(), z.unknown()).nullish(),
  errors: z.array(failure).optional(),
  message: z.string().optional(),
});
type Failure = z.output<typeof failure>;
type Envelope = z.output<typeof envelope>;

interface Batch<Item> {
  items: readonly Item[];
  /** A field for one item. Put text into it with `JSON.stringify`, whose strings are GraphQL's too. */
  field(item: Item, isLastTry: boolean): string;
  /** The repository whose fields they are. Without it, they are the query's own. */
  repo?: string;
}

export function repositoryField(repo: string): string {
  const [owner, name] = repo.split('/').map((part) => JSON.stringify(part));
  return `repository(owner: ${owner}, name: ${name})`;
}

/**
 * Asks for all items in one query. GitHub gives up on a query after ten seconds, and the same one would fail again,
 * so it is halved until single items are left. Those get a last try, for which `field` may ask for less.
 * The answer for each item is its field's value, or a `LoaderError`.
 */
export async function askAll<Item>(
  context: SourceContext,
  addresses: Addresses,
  batch: Batch<Item>,
  isLastTry = false,
): Promise<unknown[]> {
  const { items, field, repo } = batch;
  const fields = items.map((item, index) => `a${index}: ${field(item, isLastTry)}`).join('\n');
  const query = repo ? `query { ${repositoryField(repo)} {\n${fields}\n} }` : `query {\n${fields}\n}`;
  try {
    const { data, errors = [] } = await post(context, addresses, query, isLastTry);
    const values = Object(repo ? data?.repository : data);
    // An error at or above this depth concerns every item.
    const sharedDepth = repo ? 1 : 0;
    return items.map((_, index) => {
      const alias = `a${index}`;
      const own = errors.find(({ path = [] }) => path.length <= sharedDepth || path.includes(alias));
      return own ? errorOf(own, alias, Boolean(data)) : values[alias];
    });
  } catch (error) {
    if (!isOutage(error)) throw error;
    if (isLastTry || !isTooMuch(error)) return items.map(() => error);
    if (items.length === 1) return askAll(context, addresses, batch, true);
    const middle = Math.floor(items.length / 2);
    const halves = [items.slice(0, middle), items.slice(middle)];
    return (await Promise.all(halves.map((half) => askAll(context, addresses, { ...batch, items: half })))).flat();
  }
}

export function answered(answer: unknown): unknown {
  if (LoaderError.is(answer)) throw answer;
  return answer;
}

export function inGroups<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

async function post(
  { uncachedHttp }: SourceContext,
  addresses: Addresses,
  query: string,
  isLastTry: boolean,
): Promise<Envelope> {
  let thrown: unknown;
  const send = async (_url: string, init: { body: string }): Promise<Response> => {
    try {
      const { body } = await uncachedHttp.read(addresses.graphql, readEnvelope, {
        body: init.body,
        retryAfter,
        shouldRetry: (outage) => isLastTry || !isTooMuch(outage),
        headers: { 'X-Github-Next-Global-ID': '1' },
      });
      return Response.json(body);
    } catch (error) {
      // Octokit would wrap it in an error of its own.
      thrown = error;
      throw error;
    }
  };
  try {
    return {
      data: await graphql<Record<string, unknown>>({ query, baseUrl: addresses.rest, request: { fetch: send } }),
    };
  } catch (error) {
    if (error instanceof GraphqlResponseError) return { data: error.data, errors: error.errors ?? [] };
    throw thrown ?? error;
  }
}

// These failures arrive with status 200.
function readEnvelope({ body, place, headers }: Reply<string>): Envelope {
  const reply = checked(envelope, parseJson(body, place), place);
  const failures = reply.errors ?? (reply.message ? [{ message: reply.message }] : []);
  for (const { type = '', message, path } of failures) {
    // What an error quotes may come from a visitor, who must not be able to start a pause.
    const ownWords = message.replace(/["'].*["']/s, '');
    if (type.startsWith('RATE_LIMIT') || (type !== 'NOT_FOUND' && mentionsRateLimit(ownWords))) {
      const wait = waitAfterLimit(headers);
      const reset = new Date(Math.round(Date.now() / 1000 + wait) * 1000).toISOString();
      throw new LoaderError('RATE_LIMITED', `GitHub's rate limit is reached, and resets at ${reset}`, {
        hint: 'Wait, or set `maxAge` to ask less often.',
        retryAfter: wait,
      });
    }
    const isDown = type === 'SERVICE_UNAVAILABLE' || type === 'INTERNAL';
    if (isDown || type === 'RESOURCE_LIMITS_EXCEEDED' || (!type && /time ?out|timed ?out|went wrong/i.test(message))) {
      throw new LoaderError('UNAVAILABLE', `${place} could not finish a query: ${message}`, {
        hint: 'Try again later.',
        // See `isTooMuch`: with a cause the query is sent again. Without one it is halved, which isolates a failing field.
        cause: isDown && !path ? new Error(type) : undefined,
        retryAfter: headers.has('retry-after') ? waitAfterLimit(headers) : undefined,
      });
    }
  }
  return reply;
}

export function partialReply(reason: string): LoaderError {
  return new LoaderError('UNAVAILABLE', `GitHub answered a query only in part: ${reason}`, {
    hint: 'Try again later.',
  });
}

/** The error of the field `alias`. A query that is itself wrong has no `data`. */
function errorOf({ type, message, path = [] }: Failure, alias: string, hasData: boolean): LoaderError {
  const isForbidden = type === 'FORBIDDEN' || type === 'INSUFFICIENT_SCOPES';
  // If only something within the field is not found, the field itself exists, and its answer is incomplete.
  const isWithin = path.includes(alias) && path.at(-1) !== alias;
  if (hasData && !isForbidden && (type !== 'NOT_FOUND' || isWithin)) return partialReply(message);
  if (type === 'NOT_FOUND') {
    return new LoaderError('NOT_FOUND', message, {
      hint: 'Check the name. A private repository needs a token that can read it.',
    });
  }
  return new LoaderError(isForbidden ? 'UNAUTHORIZED' : 'PARSE_ERROR', `GitHub refused a query: ${message}`, {
    hint: "Check the token's permissions, and `baseUrl`.",
  });
}
