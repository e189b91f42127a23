import { knownLocale } from '@loadstar/core/internal';
import { type Data, LoaderError, preview, type Reply } from '@loadstar/core/live';
import type { HTMLElement } from 'node-html-parser';
import { activeUrlsIn, isActiveUrl } from './active-urls.ts';
import { absolute, pageUrl } from './attributes.ts';
import { readJsonLd, readOpenGraph } from './metadata.ts';
import { select, selectFirst } from './select.ts';
import { plainTextOf, textOf } from './text.ts';
import { parseTree, type Tree } from './tree.ts';

/** A page, as a field's function sees it. */
export interface Page {
  /** After redirects. */
  readonly url: URL;
  /** The whole document. */
  readonly root: HTMLElement;
  /** The language that the page declares. */
  readonly lang: string | undefined;
  /** The Open Graph tags without their `og:`, such as `title`, `image` and `article:published_time`. */
  readonly openGraph: Readonly<Record<string, string | undefined>>;
  /** The JSON-LD objects, those in a `@graph` too: all, or those of one `@type`. `Shape` is your claim, and is not checked. */
  jsonLd<Shape = Data>(type?: string): Shape[];
  /** An element's text, as a field has it: on one line, with no scripts or styles. */
  text(element: HTMLElement): string;
  /** Makes an address absolute, as the page's own links are. */
  resolve(address: string): string;
}

export type PageReply = Pick<Reply<string>, 'url' | 'place' | 'status' | 'headers' | 'body'>;

const SCRIPTS = 'script:not([type*=json])';
const MOUNT_POINTS = '#root, #app, #__next, #__nuxt, #___gatsby, #svelte, app-root, [data-reactroot], [ng-app]';

/** Its getters search the page only when they are first used. */
export class ParsedPage implements Page {
  readonly url: URL;
  readonly place: string;
  readonly root: HTMLElement;
  readonly quirks: boolean;
  readonly base: URL;
  /** The length of the page's source. */
  readonly length: number;
  /** Whether its source is nothing but white space. */
  readonly isEmpty: boolean;
  readonly headers: Headers;
  #lang: { value: string | undefined } | undefined;
  #openGraph: Page['openGraph'] | undefined;
  #findJsonLd: ((type?: string) => Data[]) | undefined;
  #diagnosis: string | undefined;
  #activeUrls: Set<string> | undefined;

  constructor(reply: PageReply) {
    checkFinished(reply);
    checkKind(reply);
    this.length = reply.body.length;
    this.isEmpty = reply.body.trim() === '';
    this.url = reply.url;
    this.place = reply.place;
    this.headers = reply.headers;
    const { root, quirks, base = '' } = treeOf(reply);
    this.root = root;
    this.quirks = quirks;
    this.base = pageUrl(absolute(base, this.url)) ?? this.url;
  }

  get lang(): string | undefined {
    this.#lang ??= { value: languageOf(this.root, this.headers) };
    return this.#lang.value;
  }

  get openGraph(): Page['openGraph'] {
    this.#openGraph ??= readOpenGraph(this.root, this.base);
    return this.#openGraph;
  }

  readonly jsonLd = <Shape = Data>(type?: string): Shape[] => {
    this.#findJsonLd ??= readJsonLd(this.root);
    return this.#findJsonLd(type) as Shape[];
  };

  readonly text = (element: HTMLElement): string => textOf(element);

  readonly resolve = (address: string): string => absolute(address, this.base);

  /** Whether this text is the address in one of the page's attributes, and would run a script. */
  hasActiveUrl(text: string): boolean {
    if (!isActiveUrl(text)) return false;
    this.#activeUrls ??= activeUrlsIn(this.root, this.base);
    return this.#activeUrls.has(this.resolve(text.trim()));
  }

  /** Whether a reader without scripts sees nothing, not even an empty list. */
  get isBlank(): boolean {
    if (textOf(this.root) !== '') return false;
    return !selectFirst(this.root, 'body *') || selectFirst(this.root, SCRIPTS) !== undefined;
  }

  /** A sentence to add to "matches nothing", if the page as a whole explains that. Otherwise it is empty. */
  get diagnosis(): string {
    this.#diagnosis ??= diagnose(this.root);
    return this.#diagnosis;
  }
}

function languageOf(root: HTMLElement, headers: Headers): string | undefined {
  const html = selectFirst(root, 'html');
  return (
    knownLocale(html?.getAttribute('lang') ?? html?.getAttribute('xml:lang')) ??
    knownLocale(selectFirst(root, 'meta[http-equiv="content-language" i]')?.getAttribute('content')) ??
    knownLocale(headers.get('content-language'))
  );
}

// The parser's refusal does not say which page it is about.
function treeOf({ body, place }: PageReply): Tree {
  try {
    return parseTree(body);
  } catch (error) {
    if (!LoaderError.is(error)) throw error;
    throw new LoaderError(error.code, `${place} ${error.message}`, { hint: error.hint });
  }
}

/** A 202 is a promise of a page, and often a check for robots. A 206 is a piece of one. Neither has the content. */
export function checkFinished({ status, place }: PageReply): void {
  if (status !== 202 && status !== 206) return;
  throw new LoaderError('UNAVAILABLE', `${place} answered ${status}, and not with the whole page`, {
    hint: 'Try again later. If the site keeps robots out, ask its owner for access.',
    status,
  });
}

function isFeed(body: string): boolean {
  const start = body.slice(0, 2048).replace(/<!--.*?-->|<[?!][^>]*>/gs, '');
  return /^\s*(<(\w+:)?(rss|feed|rdf)[\s>]|\{\s*"version"\s*:\s*"[^"]*jsonfeed\.org)/i.test(start);
}

function checkKind({ headers, body, place }: PageReply): void {
  if (isFeed(body)) {
    throw new LoaderError('PARSE_ERROR', `${place} is a feed, not HTML`, {
      hint: "Read it with feedLoader, from 'loadstar/feed'.",
    });
  }
  const type = headers.get('content-type')?.split(';')[0]?.trim() ?? '';
  const isJson = /^\s*(\{\s*"|\[\s*[{"])/.test(body);
  if (/^\s*</.test(body) || (!isJson && /^$|html/i.test(type))) return;
  const shown = /^text|json/.test(type) ? `: ${preview(body.trim())}` : '';
  throw new LoaderError('PARSE_ERROR', `${place} is ${isJson ? 'JSON' : type}, not HTML${shown}`, {
    hint: isJson ? 'Read it with jsonLoader.' : 'Check the URL, or narrow the selector that leads to it.',
  });
}

function diagnose(root: HTMLElement): string {
  const { length } = textOf(root);
  const hasScripts = selectFirst(root, SCRIPTS) !== undefined;
  const asksForScripts = select(root, 'noscript').some((note) => /javascript/i.test(plainTextOf(note)));
  const hasEmptyMount = select(root, MOUNT_POINTS).some((mount) => textOf(mount).length < 20);
  if (hasScripts && (hasEmptyMount || length < 20 || (asksForScripts && length < 500))) {
    return '. The page looks rendered by JavaScript, which the loader does not run';
  }
  return length === 0 ? '. The page has no text at all' : '';
}
