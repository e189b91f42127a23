import { LRUCache } from 'lru-cache';
import type { SourceQuery } from '../contract/source-query.ts';
import type { Warn } from '../contract/warning.ts';
import { isOutage, LoaderError } from '../errors/loader-error.ts';
import type { Settings } from '../options/settings.ts';
import type { AnySource } from '../pipeline/find.ts';
import { bodyOf, type PendingEntry } from '../pipeline/pending-entry.ts';
import { isValid } from '../pipeline/run.ts';
import type { ParsedQuery } from '../query/language.ts';
import { endOf, matchesOf } from '../query/run.ts';
import { type Division, divide, withRange } from './division.ts';
import { KnownFields } from './known-fields.ts';
import { liveWarner } from './log.ts';
import type { ListRequest } from './query.ts';
import type { Reader } from './reader.ts';
import type { Result } from './results.ts';
import { isUnfiltered, type ListTarget, listTarget, nameOf } from './target.ts';

/** How many times as many entries to ask for, when too few of the last ones could be served. */
const GROWTH = 4;
const REFUSAL_MS = 60_000;

export interface Answer {
  entries: PendingEntry[];
  /** How many entries match, if that is known. */
  total: number | undefined;
  /** What the entries are from. */
  result: Result;
}

/** Answers the queries of one live loader. It asks the source for as little as will give the right entries. */
export class Answers {
  readonly #source: AnySource;
  readonly #settings: Settings;
  readonly #read: Reader;
  readonly #fields: KnownFields;
  readonly #warn: Warn;
  /** The queries that the source has lately refused. */
  readonly #refused = new LRUCache<string, true>({
    max: 1000,
    ttl: REFUSAL_MS,
    maxSize: 1e6,
    sizeCalculation: (_, key) => key.length,
  });
  /** Whether a list has had an entry that is not served, such as a draft. */
  #hasLeftOut = false;
  /** Whether a list has had an entry that says if it is a draft, so that others may be. */
  #hasDraftField = false;

  constructor(source: AnySource, settings: Settings, read: Reader) {
    this.#source = source;
    this.#settings = settings;
    this.#read = read;
    this.#warn = liveWarner(`loadstar-${source.name}`);
    this.#fields = new KnownFields(settings);
  }

  async to(request: ListRequest): Promise<Answer> {
    const { collection, query, filter } = request;
    this.#fields.checkValues(collection, query);
    const division = divide(this.#source, query, this.#fields);
    const target = listTarget(filter, division.sent);
    const isPart = division.isAllSent && query.limit !== undefined;
    if (!target.query && !isPart) return this.#fromAll(request, target, query);

    const name = JSON.stringify([nameOf(target), query.limit, query.offset]);
    if (this.#refused.has(name)) return this.#fromAll(request, { filter }, query);
    try {
      const answer = isPart ? await this.#fromPart(request, division) : undefined;
      return answer ?? (await this.#fromAll(request, target, division.rest));
    } catch (error) {
      // This query may have no last result of its own, where the whole list has one.
      if (isOutage(error) && !request.isPreview) return this.#fromAll(request, { filter }, query, error);
      if (error instanceof DoubtfulValue) return this.#fromAll(request, { filter }, query);
      if (!(error instanceof Refusal)) throw error;
      this.#refused.set(name, true);
      const subject = `${collection}: the source has refused a query, so its whole list is read`;
      this.#warn(`${subject}. ${error.message}`, { subject });
      return this.#fromAll(request, { filter }, query);
    }
  }

  async #fromAll(request: ListRequest, target: ListTarget, rest: ParsedQuery, outage?: LoaderError): Promise<Answer> {
    const result = await this.#load(request, target, outage);
    const matches = await this.#matches(result, rest, 0);
    return { entries: matches.slice(rest.offset, endOf(rest)), total: matches.length, result };
  }

  /** It gives `undefined` if only the whole list can tell the answer. */
  async #fromPart(request: ListRequest, division: Division): Promise<Answer | undefined> {
    const { sent, rest } = division;
    const { filter, onTotal } = request;
    // Where some entries are not served, the source's positions and its total are not those of the collection.
    const isCountedAlike = !this.#mayLeaveOut(request);
    if (onTotal && !isCountedAlike) return undefined;
    // To many APIs, a limit of 0 is no limit.
    const limit = rest.limit || 1;
    const end = rest.offset + limit;

    let query = isCountedAlike
      ? withRange(this.#source, sent, rest.offset, limit)
      : withRange(this.#source, sent, 0, end);
    while (query) {
      const { offset } = query;
      const result = await this.#load(request, { filter, query });
      const { count, total, isCut } = result.extent;
      const matches = await this.#matches(result, rest, offset);
      const entries = matches.slice(rest.offset - offset, endOf(rest) - offset);
      const isFilled = offset + matches.length >= end;

      if (offset === 0 && !isCut) return { entries, total: matches.length, result };
      // This reply may be the first to show that the source counts otherwise.
      if (isCountedAlike && (offset > 0 || onTotal) && this.#mayLeaveOut(request))
        return this.#fromPart(request, division);
      if (count === 0 && total === undefined && onTotal)
        return { entries, total: await this.#count(request, sent), result };
      if (matches.length === count) return isFilled || !isCut ? { entries, total, result } : undefined;
      if (onTotal) return undefined;
      if (offset === 0 && isFilled) return { entries, total: undefined, result };
      // A source that gives less than it is asked for would give no more the next time.
      if (isCut && count < (query.limit ?? query.enough ?? 0)) return undefined;
      query = withRange(this.#source, sent, 0, GROWTH * Math.max(count, end));
    }
    return undefined;
  }

  /** A page past the end may not tell the total, where the first one does. */
  async #count(request: ListRequest, sent: SourceQuery): Promise<number | undefined> {
    const target = listTarget(request.filter, withRange(this.#source, sent, 0, 1) ?? sent);
    return (await this.#load(request, target)).extent.total;
  }

  #mayLeaveOut({ isPreview }: ListRequest): boolean {
    const { filter, drafts } = this.#settings;
    const hidesDrafts = drafts !== true && !isPreview;
    const mayHaveDrafts = this.#hasDraftField || this.#fields.declares('draft');
    return this.#hasLeftOut || filter !== undefined || (hidesDrafts && mayHaveDrafts);
  }

  async #load(request: ListRequest, target: ListTarget, outage?: LoaderError): Promise<Result> {
    const { collection, query, isPreview } = request;
    const result = (await this.#read(collection, target, { isPreview, outage }).catch((error) => {
      throw target.query && LoaderError.is(error) && error.code === 'INVALID_FILTER'
        ? new Refusal(error.message)
        : error;
    })) as Result;
    this.#hasLeftOut ||= !result.isStale && result.entries.length !== result.extent.count;
    this.#hasDraftField ||= result.hasDraftField;
    this.#fields.checkNames(collection, query, result.entries);
    try {
      if (isUnfiltered(target)) this.#fields.checkValuesBy(collection, query, result.entries);
    } catch (error) {
      throw target.query ? new DoubtfulValue() : error;
    }
    return result;
  }

  /** All matches in a result that starts at `start`. Those that the query gives are rendered. */
  async #matches({ entries, finish }: Result, query: ParsedQuery, start: number): Promise<PendingEntry[]> {
    const list = { entries, keeps: isValid, bodyOf: ({ content }: PendingEntry) => bodyOf(content), owner: this };
    const matches = await matchesOf(list, query);
    const given = matches.slice(query.offset - start, endOf(query) - start);
    await finish(given);
    if (given.every(isValid)) return matches;
    // Others move up in place of those that are skipped, and may fail too.
    await finish(matches);
    return matches.filter(isValid);
  }
}

/** The source has found that it cannot do what it took. */
class Refusal extends Error {}

/** A value is of a kind that its field has nowhere in a part of the list. Only the whole can tell if it is wrong. */
class DoubtfulValue extends Error {}
