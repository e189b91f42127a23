import { tooManyPages } from '@loadstar/core/internal';
import { LoaderError, type SourceContext } from '@loadstar/core/live';
import { failureError } from '../failures/error.ts';
import { newStatusIn } from '../failures/reports.ts';
import { fetchPage, PAST_THE_END, type Page, type PageOptions } from '../reply/page.ts';
import { type PageRequest, requestKey } from '../request.ts';
import { type Ending, promisesMore, shortfallOf } from './completeness.ts';
import { hasTotalChanged, isByPosition, isRepeat } from './consistency.ts';
import { discover } from './discover.ts';
import { checkDiscovered, checkEnd, checkStart, keptChanging, refused } from './errors.ts';
import { type Pager, type Prediction, type Progress, pagerFor } from './pagers.ts';
import { signsOf } from './signs.ts';

/** The pages do not fit together, so an item may have slipped between two of them. */
class ListChanged extends Error {
  /** What the load fails with if every try ends so. */
  readonly finalError: LoaderError;

  constructor(finalError: LoaderError) {
    super(finalError.message);
    this.finalError = finalError;
  }
}

const TRIES = 3;

type Convert<Value> = (page: Page) => Value | Promise<Value>;

/** Whether the pages so far are all that the caller needs. Without `mayGoOn`, the list ends with them. */
type IsEnough<Value> = (pages: Value[], mayGoOn: boolean) => boolean | Promise<boolean>;

/**
 * All pages of one list, from one state of that list. Each is converted while the next ones are on their way. With
 * `isEnough`, no page is asked for before it is known to be needed.
 */
export async function readPages<Value>(
  url: URL,
  options: PageOptions,
  context: SourceContext,
  convert: Convert<Value>,
  isEnough?: IsEnough<Value>,
): Promise<Value[]> {
  for (let tries = 1; ; tries++) {
    try {
      return await new Walk(url, options, context, tries).run(convert, isEnough);
    } catch (error) {
      if (!(error instanceof ListChanged)) throw error;
      if (tries === TRIES) throw error.finalError;
    }
  }
}

/** One try at reading a list from its first page to its last. */
class Walk {
  /** The request as the user gave it. */
  readonly #given: PageRequest;
  #pager: Pager;
  #options: PageOptions;
  readonly #context: SourceContext;
  readonly #tries: number;
  /** Requests that went out before their turn, by their keys. */
  readonly #prefetched = new Map<string, Promise<Page>>();
  #prediction: Prediction | undefined;
  #nextToPrefetch = 1;
  /** How the list would end if no page followed. */
  #ending: Ending | undefined;

  constructor(url: URL, options: PageOptions, context: SourceContext, tries: number) {
    this.#given = { url, body: options.body };
    this.#pager = pagerFor(options.paginate, this.#given);
    this.#options = options;
    this.#context = context;
    this.#tries = tries;
  }

  async run<Value>(convert: Convert<Value>, isEnough: IsEnough<Value> | undefined): Promise<Value[]> {
    const converted: Value[] = [];
    const asked = new Set<string>();
    let request: PageRequest | undefined = this.#pager.first;

    while (request) {
      const key = requestKey(request);
      const isScroll = asked.has(key);
      if (isScroll && !this.#isScroll(key)) break;
      asked.add(key);
      const fetched = await this.#fetchNext(request, key, isScroll);
      if (this.#isPastTheEnd(fetched, isScroll)) break;
      const { page, progress, next } = await this.#advance(fetched);
      this.#accept(page, progress, next);
      request = isEnough ? next : await this.#lookAhead(next);
      converted.push(await convert(page));
      if (await isEnough?.(converted, request !== undefined || this.#showsSignOfMore())) return converted;
      if (isEnough) request ??= await this.#discoverNext();
    }

    if (this.#ending) checkEnd(this.#ending, this.#options.paginate, this.#context.warn);
    return converted;
  }

  #showsSignOfMore(): boolean {
    return this.#ending !== undefined && shortfallOf(this.#ending, this.#options.paginate) !== undefined;
  }

  /** With no `paginate`, the way to the second page is worked out, and the rest is read as if the user had given it. */
  async #discoverNext(): Promise<PageRequest | undefined> {
    const ending = this.#ending;
    if (this.#options.paginate !== undefined || ending?.progress.pages !== 1) return undefined;
    const found = await discover(ending, this.#options, this.#context);
    if (!found) return undefined;
    ending.isDiscovered = true;
    this.#options.onDiscovered?.(found.way);
    this.#options = { ...this.#options, paginate: found.way };
    this.#pager = pagerFor(found.way, this.#given);
    if (found.second) this.#prefetched.set(requestKey(found.second.request), Promise.resolve(found.second));
    return this.#pager.next(ending.first, ending.progress);
  }

  // In a scroll the server keeps the place, and answers one and the same request with page after page.
  #isScroll(key: string): boolean {
    const last = this.#ending?.last;
    if (!last || last.items.length === 0 || requestKey(last.request) !== key) return false;
    return !isByPosition(last.request, this.#pager.first, this.#options.paginate);
  }

  #get(
    request: PageRequest,
    first: Page | undefined,
    more: { revalidate?: boolean; repeat?: number } = {},
  ): Promise<Page> {
    const allow = this.#pager.mayPassTheEnd ? PAST_THE_END : [];
    const revalidate = this.#tries === 1;
    const isPromised = this.#hasPromisedMore();
    return fetchPage(this.#context.http, request, this.#options, { first, isPromised, allow, revalidate, ...more });
  }

  #hasPromisedMore(): boolean {
    if (!this.#ending) return false;
    const { last, progress } = this.#ending;
    if (progress.signs.isLast || (progress.pages > 1 && progress.signs.total === progress.listed)) return false;
    return progress.signs.next !== undefined || this.#pager.promises?.(last) === true;
  }

  async #fetchNext(request: PageRequest, key: string, isScroll: boolean): Promise<Page> {
    const ending = this.#ending;
    const prefetched = this.#prefetched.get(key);
    // A guess that was wrong once stays wrong.
    if (!this.#prefetched.delete(key)) this.#prediction = undefined;
    try {
      return await (prefetched ??
        this.#get(request, ending?.first, ending && isScroll ? { repeat: ending.progress.pages } : {}));
    } catch (cause) {
      // The list may have shrunk since the page that links here was made.
      throw ending && LoaderError.is(cause) && cause.code === 'NOT_FOUND' ? new ListChanged(cause) : cause;
    }
  }

  #isPastTheEnd(page: Page, isScroll: boolean): boolean {
    const ending = this.#ending;
    if (!ending) return false;
    const { paginate } = this.#options;
    if (page.status >= 400) {
      if (promisesMore(ending, paginate)) throw new ListChanged(refused(page, ending.progress));
      ending.stoppedBy = { page, kind: 'refusal' };
    } else if (isRepeat(page, ending.last, isScroll) || isRepeat(page, ending.first, false)) {
      // A list that has grown by a whole page looks the same, but states another total.
      if (promisesMore(ending, paginate) && signsOf(page, this.#options).total !== ending.progress.signs.total)
        return false;
      // Past the end, some servers repeat their last page, or their first. So does any that ignores the parameter.
      ending.stoppedBy = { page, kind: 'repeat' };
    }
    return ending.stoppedBy !== undefined;
  }

  async #advance(
    page: Page,
    mayAskAgain = true,
  ): Promise<{ page: Page; progress: Progress; next: PageRequest | undefined }> {
    const before = this.#ending?.progress;
    const { length } = page.items;
    const progress = {
      pages: (before?.pages ?? 0) + 1,
      items: (before?.items ?? 0) + length,
      listed: (before?.listed ?? 0) + Math.max(length, page.envelope.list?.length ?? 0),
      emptyPages: length > 0 ? 0 : (before?.emptyPages ?? 0) + 1,
      signs: signsOf(page, this.#options),
    };
    const next = await this.#pager.next(page, progress);
    // A full last page stays the same when an item is added after it, and a bare 304 hides its new headers.
    const isUnsure =
      !next &&
      mayAskAgain &&
      page.assumedHeaders.some((name) => name === 'link' || progress.signs.headers.includes(name));
    if (!isUnsure || length < (this.#ending?.first.items.length ?? 0)) return { page, progress, next };
    return this.#advance(await this.#get(page.request, this.#ending?.first, { revalidate: false }), false);
  }

  #accept(page: Page, reached: Progress, next: PageRequest | undefined): void {
    const { maxPages } = this.#context.limits;
    const ending = this.#ending;
    const hasItems = page.items.length > 0;
    if (reached.pages > maxPages && (hasItems || next))
      throw tooManyPages(page.place, maxPages, 'Ask for larger pages');
    const hasMoved = ending !== undefined && hasTotalChanged(ending.progress, reached, ending.last, page);
    if (hasMoved && isByPosition(page.request, this.#pager.first, this.#options.paginate))
      throw new ListChanged(keptChanging(page, TRIES));
    // After a short page the end is due, and a new status is more likely the API's word for that.
    const status = ending && !hasItems && !ending.endsShort && newStatusIn(page.reply, ending.last.reply);
    if (status && !this.#options.trustReplies) throw failureError(status, page.place, { hasData: true });
    if (ending?.isDiscovered && next) checkDiscovered(page, reached, next, ending.first, this.#options.paginate);
    if (!ending) checkStart(page, reached.signs, this.#options.paginate, this.#given);

    // An empty page often counts nothing, so the counts of the page before it hold.
    const keepsCounts = ending && !hasItems && reached.signs.more === undefined;
    const first = ending?.first ?? page;
    this.#ending = {
      ...ending,
      first,
      last: page,
      progress: keepsCounts ? { ...reached, signs: { ...ending.progress.signs, next: reached.signs.next } } : reached,
      hasTotalMoved: hasMoved || Boolean(ending?.hasTotalMoved),
      endsShort: hasItems ? page.items.length < first.items.length : Boolean(ending?.endsShort),
    };
  }

  /** Gives the next request, and starts those that are likely to follow it. */
  async #lookAhead(known: PageRequest | undefined): Promise<PageRequest | undefined> {
    const next = known ?? (await this.#discoverNext());
    if (!next || !this.#ending) return next;
    const { first, progress } = this.#ending;
    const { maxPages, concurrency } = this.#context.limits;
    if (progress.pages === 1) this.#prediction = this.#pager.predict?.(first, progress.signs);
    // A window, so that a total that is far too high does not send thousands of requests.
    const limit = Math.min(this.#prediction?.pages ?? 0, progress.pages + 2 * concurrency, maxPages);
    for (; this.#prediction && this.#nextToPrefetch < limit; this.#nextToPrefetch++) {
      const guess = this.#prediction.request(this.#nextToPrefetch);
      const pending = this.#prefetched.get(requestKey(guess)) ?? this.#get(guess, first);
      pending.catch(() => {});
      this.#prefetched.set(requestKey(guess), pending);
    }
    return next;
  }
}
