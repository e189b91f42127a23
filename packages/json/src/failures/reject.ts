import { isRecord } from '@loadstar/core/live';
import { isBlank } from '../reply/parse.ts';
import { failureError } from './error.ts';
import {
  errorsIn,
  type Failure,
  failedMessageIn,
  failureIn,
  isOwnState,
  isStatusField,
  partialIn,
  reportsIn,
  saysNoItems,
} from './reports.ts';

// The same field is a failure around the data, and content within it: an item may well have `status: 'failed'`.

interface Surroundings {
  /** The keys that lead from the top of the reply to the data. */
  path: string[];
  hasData: boolean;
  /** What the request sent, since `status: 'failed'` may only repeat a filter. */
  asked: string[];
}

/** The failure that a reply reports around its list, or around its one item. */
export function failureAround(reply: unknown, { path, hasData, asked }: Surroundings): Failure | undefined {
  const holders = holdersOf(reply, path);
  const partial = holders.map(partialIn).find(Boolean);
  if (partial) return partial;

  // Further in, `data.build.success` is about the build.
  const inner = hasData ? [] : holders.slice(1).filter((holder) => !hasIdOrName(holder));
  const hasOwnStatus = hasData && hasIdOrName(reply);
  for (const report of [reply, ...inner].flatMap(reportsIn)) {
    const failure = failureIn(report, (status) => asked.includes(status) || (hasOwnStatus && report === reply));
    const found = failure ?? (hasData ? undefined : failedMessageIn(report));
    if (found) return found;
  }
  return undefined;
}

/** Whether a list without items only says that it has none, although it may word that as a failure. */
export function isJustEmpty(reply: unknown, path: string[]): boolean {
  const holders = holdersOf(reply, path);
  return holders.some(saysNoItems) && !holders.some(partialIn);
}

/** Throws if a reply that should be one item reports a failure. `item` is what was found in it, at `path`. */
export function rejectFailedItem(
  reply: unknown,
  item: unknown,
  path: string[],
  place: string,
  isTrusted = false,
): void {
  const hasData = item !== undefined && !isBlank(item);
  if (hasData && isTrusted) return;
  const errors = errorsIn(reply);
  const failure = errors ?? (path.length > 0 ? failureAround(reply, { path, hasData, asked: [] }) : undefined);
  if (failure) throw failureError(failure, place, { lacksItem: !hasData, hasData });
  const partial = partialIn(reply);
  if (!partial || (hasIdOrName(reply) && Object.keys(partial).every(isOwnState))) return;
  throw failureError(partial, place, { hasData });
}

/** Throws if a reply that should be one item has `errors`, or holds a failure and nothing else. */
export function rejectBareFailure(reply: unknown, place: string, isTrusted = false): void {
  if (!isRecord(reply)) return;
  const errors = errorsIn(reply);
  if (errors) {
    const hasData = hasDataBeside(reply, ['error', 'errors', 'ok', 'success']);
    if (!hasData || !isTrusted) throw failureError(errors, place, { lacksItem: !hasData, hasData });
  }

  const failure = failureIn(reply);
  if (!failure || hasDataBeside(reply, Object.keys(failure))) return;
  // A bare `{ status: 'failed' }` is the item itself at a URL such as `/jobs/7/status`.
  const isState = Object.keys(reply).length === 1 && /^(?!error)[a-z]+$/i.test(String(reply.status ?? ''));
  if (!isState) throw failureError(failure, place, { lacksItem: true });
}

function hasDataBeside(reply: Record<string, unknown>, failed: string[]): boolean {
  return Object.entries(reply).some(([key, value]) => !failed.includes(key) && !isStatusField(key) && !isBlank(value));
}

/** Whether the object is something in itself, such as a build with its jobs, and no mere wrapping. */
function hasIdOrName(value: unknown): boolean {
  return isRecord(value) && ('id' in value || 'name' in value);
}

/** The reply, and each object in it on the way to the data. */
function holdersOf(reply: unknown, path: string[]): unknown[] {
  const holders = [reply];
  for (const key of path.slice(0, -1)) holders.push(Object(holders.at(-1))[key]);
  return holders;
}
