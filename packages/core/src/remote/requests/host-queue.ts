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
  timeout: number;
  signal: AbortSignal;
}

// Shared by all loaders of the process, since the host feels their sum.
const processQueues = new Map<string, PQueue>();
const loadQueues = new WeakMap<RequestIdentity, Map<string, PQueue>>();
const lastContact = new LRUCache<string, number>({ max: 1000 });
const lastAnswer = new LRUCache<string, number>({ max: 1000 });

// In workerd a request that has ended would keep its place for ever, so each load has queues of its own.
function queuesOf(identity: RequestIdentity): Map<string, PQueue> {
  if (!isWorkerd()) return processQueues;
  const queues = loadQueues.get(identity) ?? new Map<string, PQueue>();
  loadQueues.set(identity, queues);
  return queues;
}

/** Runs one request once the host has room for it, and has neither been asked nor answered for `spacing` ms. */
export async function inTurn<Value>(
  url: URL,
  pace: Pace,
  spacing: number,
  request: () => Promise<Value>,
): Promise<Value> {
  const { host } = url;
  const { identity, concurrency, timeout, signal } = pace;
  throwIfPaused(url, identity);
  const queues = queuesOf(identity);
  const key = `${host} ${concurrency}`;
  const queue = queues.get(key) ?? new PQueue({ concurrency });
  queues.set(key, queue);
  const restLeft = (): number => (lastContact.get(host) ?? Number.NEGATIVE_INFINITY) + spacing - performance.now();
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
      for (let rest = restLeft(); rest > 0; rest = restLeft()) await sleep(rest, signal);
      throwIfPaused(url, identity);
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
