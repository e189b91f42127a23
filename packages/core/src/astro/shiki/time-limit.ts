import type { Tokenize } from './textmate.ts';

/** A process may hold several copies of this module, and only the first tunes a Shiki. */
const COUNT = Symbol.for('loadstar.shiki.unfinishedLines');
const shared = globalThis as { [COUNT]?: number };
/** The last one has 16 times the limit. */
const MAX_RETRIES = 5;

/**
 * Shiki leaves the rest of a line uncoloured after half a second by the clock, which a busy machine or a grammar's first
 * use can take. Such a line is tried again, until it is done or has itself kept the processor busy.
 */
export function limitingWork(tokenize: Tokenize): Tokenize {
  return function (line, state, timeLimit = 0) {
    let result = tokenize.call(this, line, state, timeLimit);
    for (let retry = 0; result.stoppedEarly && retry < MAX_RETRIES; retry++) {
      const before = processorTime();
      result = tokenize.call(this, line, state, timeLimit * 2 ** retry);
      if (processorTime() - before > timeLimit / 2) break;
    }
    return result;
  };
}

export function countingUnfinished(tokenize: Tokenize): Tokenize {
  return function (line, state, timeLimit) {
    const result = tokenize.call(this, line, state, timeLimit);
    if (result.stoppedEarly) shared[COUNT] = unfinishedLines() + 1;
    return result;
  };
}

/** How many lines Shiki has given up on in this process. A render during which this grows must not be used again. */
export function unfinishedLines(): number {
  return shared[COUNT] ?? 0;
}

/** In milliseconds. */
function processorTime(): number {
  const usage = globalThis.process?.cpuUsage?.();
  return usage ? (usage.user + usage.system) / 1000 : Date.now();
}
