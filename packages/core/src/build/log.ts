import type { LoaderContext } from 'astro/loaders';
import type { Site } from '../contract/site.ts';
import type { Warn } from '../contract/warning.ts';
import { count } from '../errors/wording.ts';

const SHOWN_PER_KIND = 10;

/** What a collection prints. Under `astro dev`, a load does not repeat what the one before it has said. */
export class CollectionLog {
  readonly #context: Pick<LoaderContext, 'collection' | 'logger'>;
  readonly #env: Site['env'];
  #said = new Set<string>();
  #saidBefore = new Set<string>();
  #byKind = new Map<string, string[]>();
  #wasComplete = true;

  constructor(context: Pick<LoaderContext, 'collection' | 'logger'>, env: Site['env']) {
    this.#context = context;
    this.#env = env;
  }

  /** All warnings of this load, printed or not. */
  get warnings(): string[] {
    return [...this.#byKind.values()].flat();
  }

  startLoad(): void {
    // A load that failed did not get to say all that still holds.
    this.#saidBefore = this.#wasComplete ? this.#said : new Set([...this.#saidBefore, ...this.#said]);
    [this.#said, this.#byKind, this.#wasComplete] = [new Set(), new Map(), false];
  }

  readonly info = (message: string): void => {
    if (this.#isNew(message)) this.#print('info', message);
  };

  readonly warn: Warn = (message, { kind = message, subject = message, level } = {}) => {
    if (level === 'info') return this.info(message);
    if (this.#said.has(subject)) return;
    const alike = this.#byKind.get(kind) ?? [];
    this.#byKind.set(kind, alike);
    alike.push(message);
    const isShown = alike.length <= SHOWN_PER_KIND || this.#showsAll();
    if (this.#isNew(subject) && isShown) this.#print('warn', message);
  };

  /** Prints how many warnings of each kind were held back. */
  endLoad(isComplete: boolean): void {
    this.#wasComplete = isComplete;
    for (const alike of this.#byKind.values()) {
      if (alike.length <= SHOWN_PER_KIND || this.#showsAll()) continue;
      const more = count(alike.length - SHOWN_PER_KIND, 'more warning');
      const message = `${more} like this one: ${alike.at(-1)}\nSet LOADSTAR_WARNINGS=all to see them all.`;
      if (this.#isNew(message)) this.#print('warn', message);
    }
  }

  #showsAll(): boolean {
    return this.#env('LOADSTAR_WARNINGS') === 'all';
  }

  #isNew(subject: string): boolean {
    const isNew = !this.#said.has(subject) && !this.#saidBefore.has(subject);
    this.#said.add(subject);
    return isNew;
  }

  #print(level: 'warn' | 'info', message: string): void {
    this.#context.logger[level](`${this.#context.collection}: ${message}`);
  }
}
