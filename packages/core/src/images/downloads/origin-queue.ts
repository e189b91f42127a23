import PQueue from 'p-queue';
import { isOutage, LoaderError } from '../../errors/loader-error.ts';

const OUTAGES_IN_A_ROW = 3;

/**
 * The downloads of one load from one origin. Only a few are under way at once, which bounds their memory. It also lets
 * the first ones find out that the origin is down, so that hundreds do not each wait for all their retries.
 */
export class OriginQueue {
  readonly #queue: PQueue;
  #outages = 0;
  #silences = 0;

  constructor(concurrency: number) {
    // More than the host's own queue lets through, so that a request is always ready to follow.
    this.#queue = new PQueue({ concurrency: 2 * concurrency });
  }

  add<Value>(work: () => Promise<Value>): Promise<Value> {
    return this.#queue.add(work);
  }

  /** Runs a request, with fewer `retries` while the origin answers only with errors, and not at all once it is silent. */
  async request<Value>(url: URL, retries: number, send: (retries: number) => Promise<Value>): Promise<Value> {
    if (this.#silences >= OUTAGES_IN_A_ROW)
      throw new LoaderError('UNAVAILABLE', `${url.origin} does not answer`, { hint: 'Try again later.' });
    try {
      const value = await send(this.#outages >= OUTAGES_IN_A_ROW ? 0 : retries);
      [this.#outages, this.#silences] = [0, 0];
      return value;
    } catch (error) {
      this.#outages = isOutage(error) ? this.#outages + 1 : 0;
      this.#silences = isOutage(error) && error.status === undefined ? this.#silences + 1 : 0;
      throw error;
    }
  }
}
