import { isWorkerd, outliveResponse } from './workerd.ts';

const BEAT_MS = 500;
const SILENCE_MS = 3000;

interface Job<Value> {
  result: Promise<Value>;
  /** When the request that runs it was last known to be alive. Only workerd ends one in the middle of its work. */
  aliveAt?: number;
}

/** Work that concurrent callers with one key share, also across the requests of a server. */
export class SharedWork<Value> {
  readonly #jobs = new Map<string, Job<Value>>();

  isRunning(key: string): boolean {
    const job = this.#jobs.get(key);
    return job !== undefined && !isCutShort(job);
  }

  /** The result of the work that is under way for `key`, or else of `work`. */
  async run(key: string, work: () => Promise<Value>): Promise<Value> {
    for (let job = this.#jobs.get(key); job && !isCutShort(job); job = this.#jobs.get(key)) {
      if (job.aliveAt === undefined || (await settles(job))) return job.result;
    }
    return this.#start(key, work);
  }

  #start(key: string, work: () => Promise<Value>): Promise<Value> {
    let heart: ReturnType<typeof setInterval> | undefined;
    const job: Job<Value> = {
      result: work().finally(() => {
        clearInterval(heart);
        if (this.#jobs.get(key) === job) this.#jobs.delete(key);
      }),
    };
    this.#jobs.set(key, job);
    if (isWorkerd()) {
      job.aliveAt = Date.now();
      heart = setInterval(() => {
        job.aliveAt = Date.now();
      }, BEAT_MS);
      void outliveResponse(job.result);
      for (const [other, old] of this.#jobs) if (isCutShort(old)) this.#jobs.delete(other);
    }
    return job.result;
  }
}

function isCutShort({ aliveAt }: Job<unknown>): boolean {
  return aliveAt !== undefined && Date.now() - aliveAt > SILENCE_MS;
}

// The timer also keeps the waiting request alive: workerd cancels one that has no timer or connection of its own.
function settles(job: Job<unknown>): Promise<boolean> {
  let watch: ReturnType<typeof setInterval> | undefined;
  return new Promise<boolean>((resolve) => {
    watch = setInterval(() => isCutShort(job) && resolve(false), BEAT_MS);
    const done = (): void => resolve(true);
    job.result.then(done, done);
  }).finally(() => clearInterval(watch));
}
