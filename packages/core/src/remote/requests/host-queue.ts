import { LRUCache } from 'lru-cache';
import PQueue from 'p-queue';
import { LoaderError } from '../../errors/loader-error.ts';
import type { RequestIdentity } from '../credentials/identity.ts';
import { throwIfPaused } from './host-pauses.ts';
import { sleep } from './retry.ts';
import { isWorkerd } from './workerd.ts';

interface Pace {
  identity: RequestIdentity;
  concurrency: number;
  rate?: number | undefined;
  timeout: number;
  signal: AbortSignal;
}

// Requests take unequal times to arrive, so at exactly its limit a server would count one too many in some seconds.
const RATE_MARGIN = 1.1;

// Shared by all loaders of the process, since the host feels their sum.
const processQueues = new Map<string, PQueue>();
const loadQueues = new WeakMap<RequestIdentity, Map<string, PQueue>>();
const lastContact = new LRUCache<string, number>({ max: 1000 });
const lastStart = new LRUCache<string, number>({ max: 1000 });
const lastAnswer = new LRUCache<string, number>({ max: 1000 });

// In workerd a request that has ended would keep its place for ever, so each load has queues of its own.
function queuesOf(identity: RequestIdentity): Map<string, PQueue> {
  if (!isWorkerd()) return processQueues;
  const queues = loadQueues.get(identity) ?? new Map<string, PQueue>();
  loadQueues.set(identity, queues);
  return queues;
}

/** Runs one request once `concurrency` and `rate` allow it, and the host has neither been asked nor answered for `spacing` ms. */
export async function inTurn<Value>(
  url: URL,
  pace: Pace,
  spacing: number,
  request: () => Promise<Value>,
): Promise<Value> {
  const { host } = url;
  const { identity, concurrency, rate, timeout, signal } = pace;
  throwIfPaused(url, identity);
  const queues = queuesOf(identity);
  const key = `${host} ${concurrency}`;
  const queue = queues.get(key) ?? new PQueue({ concurrency });
  queues.set(key, queue);
  const interval = rate ? (1000 * RATE_MARGIN) / rate : 0;
  const restLeft = (): number => {
    const afterContact = (lastContact.get(host) ?? Number.NEGATIVE_INFINITY) + spacing;
    const afterStart = (lastStart.get(host) ?? Number.NEGATIVE_INFINITY) + interval;
    return Math.max(afterContact, afterStart) - performance.now();
  };
  const queuedAt = performance.now();
  const hasToWait = queue.pending >= concurrency;
  let hasSuccessor = false;
  try {
    const value = await queue.add(async () => {
      // A host that hangs frees only a few places in each time-out, so visitors would pile up without end.
      const silence = performance.now() - Math.max(queuedAt, lastAnswer.get(host) ?? 0);
      if (identity.isVisitor && hasToWait && silence > timeout) {
        throw new LoaderError('UNAVAILABLE', `${host} has answered no request for ${timeout} ms`, {
          hint: 'Try again later, or raise `timeout`.',
        });
      }
      // Another request may have gone first in the meantime.
      for (let rest = restLeft(); rest > 0; rest = restLeft()) {
        if (identity.isVisitor && rate && performance.now() + rest - queuedAt > timeout) throw tooBusy(host, timeout);
        await sleep(rest, signal);
      }
      // A request that nobody waits for any more must not use up a turn.
      signal.throwIfAborted();
      throwIfPaused(url, identity);
      lastStart.set(host, performance.now());
      lastContact.set(host, performance.now());
      const answer = await request().finally(() => lastContact.set(host, performance.now()));
      lastAnswer.set(host, performance.now());
      hasSuccessor = queue.size > 0;
      return answer;
    });
    // Lets the next request in the queue go out before this reply is parsed. Only a build is sure to run on Node.
    if (hasSuccessor && !identity.isVisitor) await new Promise((resolve) => setImmediate(resolve));
    return value;
  } finally {
    if (queue.size + queue.pending === 0 && queues.get(key) === queue) queues.delete(key);
  }
}

function tooBusy(host: string, timeout: number): LoaderError {
  return new LoaderError('RATE_LIMITED', `\`rate\` allows no request to ${host} within ${timeout} ms`, {
    hint: 'Set `maxAge` to ask less often, or raise `rate`.',
  });
}
