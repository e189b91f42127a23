import { isOutage, NotRecorded } from '@loadstar/core/internal';
import { LoaderError, type SourceContext } from '@loadstar/core/live';
import { ReportedFailure } from '../failures/error.ts';
import { toCount } from '../reply/field-roles.ts';
import { fetchPage, PAST_THE_END, type Page, type PageOptions } from '../reply/page.ts';
import { type PageRequest, readParameter, requestKey, withParameter } from '../request.ts';
import { type Ending, promisesMore } from './completeness.ts';
import { hasTotalChanged, identitiesOf } from './consistency.ts';
import type { Numbered, Way } from './guesses.ts';
import { pagerFor } from './pagers.ts';
import { signsOf } from './signs.ts';

const MOST_REQUESTS = 8;

/** A way that works, and the second page that it has given. That page may lie past the end. */
export interface Proven {
  way: Way;
  second?: Page;
}

/** What a reply is to the first page. */
type Verdict = 'new' | 'same' | 'end' | 'unclear';

/** Asks for the second page of one list in several ways, and judges the replies. */
export class Trial {
  /** Whether all the replies came from the server, and not from a recording that may lack some. */
  isComplete = true;
  readonly #start: Ending;
  readonly #options: PageOptions;
  readonly #context: SourceContext;
  readonly #firstItems: string[];
  readonly #replies = new Map<string, Page | undefined>();
  readonly #outages: LoaderError[] = [];

  constructor(start: Ending, options: PageOptions, context: SourceContext) {
    this.#start = start;
    this.#options = options;
    this.#context = context;
    this.#firstItems = identitiesOf(start.first, options);
  }

  /** Whether several replies had items, and none those of the first page. */
  get givesRandomItems(): boolean {
    const pages = [...this.#replies.values()].filter((page) => page?.items.length);
    return pages.length > 1 && pages.every((page) => this.#judge(page) !== 'same');
  }

  /** For a way that has been proven before. It costs only the request that reading the list takes anyway. */
  async confirm(way: Way): Promise<Proven | undefined> {
    const second = await this.#askSecond(way, false);
    const verdict = this.#judge(second);
    return second && (verdict === 'new' || verdict === 'end') ? { way, second } : undefined;
  }

  async prove(guesses: Way[]): Promise<Proven | undefined> {
    let ended: Proven | undefined;
    const untried = [...guesses];
    // The last request is kept for a check of the others.
    while (untried.length > 0 && this.#replies.size < MOST_REQUESTS - 1) {
      const way = untried.shift() as Way;
      // To ask for the first page again would start a scroll anew, so that comes first.
      if (way.type === 'cursor' && way.param.includes('scroll')) await this.#isSteady();
      const second = await this.#askSecond(way);
      const verdict = this.#judge(second);
      if (!second || verdict === 'same') continue;
      if (way.type === 'page' || way.type === 'offset') {
        const proven = await this.#proveNumbered(way, second);
        if (proven) return proven;
        continue;
      }
      if (verdict === 'new') return (await this.#isSteady()) ? { way, second } : undefined;
      // To some servers, an unknown parameter is a filter that nothing passes.
      if (verdict === 'end' && second.status < 400) ended ??= { way, second };
    }
    // A server that fails on every unknown parameter is not down. One that fails on some may have lost the right one.
    const [outage] = this.#outages;
    if (outage && (this.#outages.length < this.#replies.size || !(await this.#isSteady()))) throw outage;
    if (!ended && !promisesMore(this.#start, undefined)) await this.#askAtOnce(untried);
    this.#checkNoOtherItems();
    return ended;
  }

  /** Whether the server takes no notice of any of these ways. It costs one request. */
  async ignores(ways: Way[]): Promise<boolean> {
    return this.#judge(await this.#askAtOnce(ways)) === 'same';
  }

  /** The reply proves no single way, but it can show that the list goes on. */
  async #askAtOnce(ways: Way[]): Promise<Page | undefined> {
    const { first, progress } = this.#start;
    let request = first.request;
    for (const way of ways) request = (await pagerFor(way, request).next(first, progress)) ?? request;
    return request === first.request ? undefined : this.#ask(request, {});
  }

  /** A guess that was not proven may still have shown that the first page is not the whole list. */
  #checkNoOtherItems(): void {
    if (this.givesRandomItems) return;
    const known = new Set(this.#firstItems);
    for (const page of this.#replies.values()) {
      const others = page ? identitiesOf(page, this.#options).filter((identity) => !known.has(identity)) : [];
      // A few may have been added since the first page was read.
      if (!page || others.length <= page.items.length / 2) continue;
      throw new LoaderError('INVALID_OPTIONS', `${page.place} has other items, but does not fit on to the first page`, {
        hint: "Set `paginate` as the API's documentation says. To read only the first page, set paginate: false.",
      });
    }
  }

  /** Finds the number of the first page. Without that, page 2 may be the third. */
  async #proveNumbered(guess: Numbered, reply: Page): Promise<Proven | undefined> {
    if (reply.status >= 400 && guess.type === 'offset' && reply.status !== 416) return undefined;
    const given = toCount(readParameter(this.#start.first.request, guess));
    // Some APIs count pages in a parameter that they call `offset`.
    for (const type of new Set([guess.type, 'page'] as const)) {
      const usual = given ?? (type === 'page' ? 1 : 0);
      for (const start of usual > 1 ? [usual] : [usual, 1 - usual]) {
        const way = { ...guess, type, ...(start !== usual && { start }) };
        const isStart = await this.#startsAt(way, start);
        if (isStart === undefined) return undefined;
        const proven = isStart ? await this.confirm(way) : undefined;
        if (proven?.second && this.#fitsTotal(proven.second)) return proven;
      }
    }
    return undefined;
  }

  /** `undefined` if the server refuses even this number, and so the parameter. */
  async #startsAt(way: Numbered, start: number): Promise<boolean | undefined> {
    // One item further on, the list must begin with its second item. That shows that the parameter counts items.
    const shift = way.type === 'offset' && this.#firstItems.length > 1 ? 1 : 0;
    const page = await this.#ask(withParameter(this.#start.first.request, way, start + shift), { isCheck: true });
    if (!page || page.status >= 400) return undefined;
    // Page 1 is empty too if the only page has the number 0.
    const mayBeSecond = way.type === 'page' && start === 1;
    if (page.items.length === 0 && this.#firstItems.length > 0) return mayBeSecond ? false : undefined;
    if (shift === 0) return this.#judge(page) === 'same';
    const shifted = identitiesOf(page, this.#options);
    return this.#firstItems.slice(1).every((identity, index) => identity === shifted[index]);
  }

  /** Whether the server gives the same first page twice. If it does not, new items prove nothing. */
  async #isSteady(): Promise<boolean> {
    if ([...this.#replies.values()].some((page) => this.#judge(page) === 'same')) return true;
    return this.#judge(await this.#ask(this.#start.first.request, { isCheck: true })) === 'same';
  }

  #fitsTotal(second: Page): boolean {
    const { first, progress } = this.#start;
    return !hasTotalChanged(progress, { ...progress, signs: signsOf(second, this.#options) }, first, second);
  }

  #judge(page: Page | undefined): Verdict {
    if (!page) return 'unclear';
    if (page.items.length === 0) {
      if (JSON.stringify(page.reply) === JSON.stringify(this.#start.first.reply)) return 'same';
      // A filter may empty a page in the middle of a list.
      if (page.status < 400 && signsOf(page, this.#options).next && this.#start.progress.signs.next) return 'end';
      return promisesMore(this.#start, undefined) ? 'unclear' : 'end';
    }
    const identities = identitiesOf(page, this.#options);
    if (String(identities) === String(this.#firstItems)) return 'same';
    const known = new Set(this.#firstItems);
    return identities.some((identity) => known.has(identity)) ? 'unclear' : 'new';
  }

  async #askSecond(way: Way, isGuess = true): Promise<Page | undefined> {
    const { first, progress } = this.#start;
    const request = await pagerFor(way, first.request).next(first, progress);
    return request && this.#ask(request, { isGuess });
  }

  /** `undefined` for a reply that is no page of the list, and once the requests are used up. */
  async #ask(request: PageRequest, { isCheck = false, isGuess = true }): Promise<Page | undefined> {
    const key = requestKey(request);
    if (this.#replies.has(key) || this.#replies.size >= MOST_REQUESTS) return this.#replies.get(key);
    this.#replies.set(key, undefined);
    // A check must not take the place of the first page among the recorded replies.
    const isFirstAgain = isCheck && key === requestKey(this.#start.first.request);
    const http = isFirstAgain ? this.#context.uncachedHttp : this.#context.http;
    const { first, progress } = this.#start;
    const shouldRetry = (outage: LoaderError): boolean => !isGuess || !mayBlameRequest(outage);
    const isPromised = progress.signs.next !== undefined;
    try {
      const page = await fetchPage(http, request, this.#options, {
        first,
        isPromised,
        allow: PAST_THE_END,
        shouldRetry,
      });
      this.#replies.set(key, page);
      return page;
    } catch (error) {
      // A recording that was made with no guesses has only the first page.
      if (error instanceof NotRecorded && isGuess && !isCheck) this.isComplete = false;
      else if (!LoaderError.is(error) || (isOutage(error) && shouldRetry(error))) throw error;
      else if (isOutage(error)) this.#outages.push(error);
      return undefined;
    }
  }
}

function mayBlameRequest(outage: LoaderError): boolean {
  return outage.code === 'UNAVAILABLE' && (outage.status === 500 || outage instanceof ReportedFailure);
}
