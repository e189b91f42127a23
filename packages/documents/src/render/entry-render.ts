import { decodePath, imageType } from '@loadstar/core/internal';
import type { RenderTools } from '@loadstar/core/live';
import type { Document } from '../files/document.ts';
import { warningsAbout } from '../files/folder.ts';
import { DAMAGED, isAlias, withoutQuery } from '../files/images.ts';
import type { FileReader, Position } from '../formats/format.ts';
import type { PublishedEntry } from '../layout/layout.ts';
import { AddressLines } from '../links/address-lines.ts';
import type { PageReference } from '../links/contract.ts';
import { RenderDependencies } from './dependencies.ts';
import { type LinkTarget, type Lookups, lookupsFor, mayBeSourceLink } from './lookups.ts';
import type { RenderScope } from './scope.ts';

/**
 * Something that a render has to say. A `broken` link and a `missing` image or include follow `onBrokenLink`, `anchor`
 * follows `onBrokenAnchor`, and `unrouted` needs no message.
 */
export type Note = [
  kind: 'warning' | 'broken' | 'missing' | 'anchor' | 'unrouted',
  message: string,
  path: string,
  line: number | null,
  href?: string,
];

/** A link that may stay on the site, as it is written. One to a source file has the entry that it leads `to`. */
export interface NotedLink extends Position {
  href: string;
  to?: PageReference | undefined;
  /** Whether the format has already said that it is broken. */
  isReported?: true;
}

export const NOT_RELATIVE = /^([a-z][a-z\d+.-]*:|\/|$)/i;
const HAS_ORIGIN = /^([a-z][a-z\d+.-]*:|\/\/)/i;

/** The rendering of one entry: what it looks up, and what it has to say. */
export class EntryRender<Fields> {
  readonly document: Document;
  readonly scope: RenderScope<Fields>;
  readonly tools: RenderTools;
  readonly dependencies: RenderDependencies;
  /** Whether anything reads `ids` and `links`. A live loader that ignores anchors has no use for them. */
  readonly hasOutline: boolean;
  notes: Note[] = [];
  /** Whether a later load may use the result, if all `dependencies` are as they were. */
  isCacheable: boolean;
  /** The ids in the content, if they can be known. Those of its headings may be left out. */
  ids: Set<string> | undefined;
  /** The links that may stay on the site, each once. */
  readonly links = new Map<string, NotedLink>();
  readonly #included = new Map<string, string>();
  #lines: Promise<AddressLines> | undefined;

  constructor(entry: PublishedEntry<Fields>, scope: RenderScope<Fields>, tools: RenderTools) {
    this.document = entry.source.placed.document;
    this.isCacheable = this.document.isCacheable;
    this.scope = scope;
    this.tools = tools;
    this.hasOutline = scope.links !== undefined || scope.options.onBrokenAnchor !== 'ignore';
    this.dependencies = new RenderDependencies(lookupsFor(entry, scope));
  }

  note(kind: Note[0], message: string, { path = this.document.path, line }: Position = {}, href?: string): void {
    const place = [path, line ?? null] as const;
    this.notes.push(href === undefined ? [kind, message, ...place] : [kind, message, ...place, href]);
  }

  readonly include: FileReader['read'] = async (path, { charset } = {}) => {
    await this.dependencies.lookUp('include', path);
    const included = await this.scope.folder.text(path, charset);
    for (const warning of included ? warningsAbout(included) : []) this.note('warning', warning, { path });
    if (included) this.#included.set(path, included.text);
    return included?.text;
  };

  /**
   * What a link should become, if it leads to a source file. Every link comes here, for its anchor and for backlinks.
   * `href` starts from the entry's file. Messages quote `written`.
   */
  link(href: string, position?: Position, written = href): Promise<string | undefined> | undefined {
    if (mayBeSourceLink(href, this.scope)) return this.#sourceLink(href, position, written);
    if (!HAS_ORIGIN.test(href) || this.#isOnSite(href)) this.#noteLink({ href, ...position });
    return undefined;
  }

  async #sourceLink(href: string, position: Position | undefined, written: string): Promise<string | undefined> {
    const target = await this.dependencies.lookUp('link', href);
    const to = 'to' in target ? target.to : undefined;
    if (target.kind !== 'broken' && target.kind !== 'external')
      this.#noteLink({ href: written, ...position, to }, href);
    const fault = faultOf(target);
    if (fault)
      this.note('broken', `the link "${decodePath(written)}" ${fault}`, position ?? (await this.positionOf(href)));
    else if (target.kind === 'unrouted') this.note('unrouted', '');
    return 'url' in target ? target.url : undefined;
  }

  #noteLink(link: NotedLink, key = link.href): void {
    if (this.hasOutline && !this.links.has(key)) this.links.set(key, link);
  }

  #isOnSite(href: string): boolean {
    const { context, links } = this.scope;
    return context.site?.config.site !== undefined && links?.pathOf(href, undefined) !== undefined;
  }

  /** Whether a link has to be resolved, or reported. */
  async leadsToSource(href: string): Promise<boolean> {
    return mayBeSourceLink(href, this.scope) && (await this.dependencies.lookUp('link', href)).kind !== 'download';
  }

  /** For a link to a source file that has to stay as it is written. */
  async unresolvedLink(href: string): Promise<void> {
    const url = await this.link(href);
    const message = `the link "${decodePath(href)}" cannot be resolved in this kind of file; write "${url}"`;
    if (url) this.note('warning', message, await this.positionOf(href));
  }

  /** The path in the tree of a relative image, or an alias. One that `staysIfMissing` is then left to the browser. */
  async image(
    src: string,
    { position, written = src, staysIfMissing }: { position?: Position; written?: string; staysIfMissing?: boolean },
  ): Promise<{ path: string } | { alias: string } | undefined> {
    if (NOT_RELATIVE.test(src)) return undefined;
    const { path, isDamaged } = (await this.#findImage(src)) ?? {};
    if (path && imageType(path) && !isDamaged) return { path };
    if (!path && this.tools.build && isAlias(src, this.scope.folder)) return { alias: src };
    const unusable = isDamaged ? DAMAGED : 'is of a kind that Astro cannot read; move it to public/';
    const problem = path ? unusable : 'does not exist, or is outside the tree';
    const message = `the image "${decodePath(written)}" ${problem}`;
    position ??= await this.positionOf(src);
    if (staysIfMissing) await this.imageLeftToBrowser(src, message, position);
    else this.note('missing', message, position);
    return undefined;
  }

  /** For a relative `src` that stays as it is written. As with `glob()`, that may lead to a file of `public/`. */
  async imageLeftToBrowser(src: string, message: string, position: Position): Promise<void> {
    const isServed = await this.dependencies.lookUp('publicFile', src);
    if (isServed !== 'yes') this.note(isServed === 'maybe' ? 'broken' : 'missing', message, position);
  }

  /** Whether an image would stop the build if it were left to Astro: it is missing or damaged, or needs a copy. */
  async wouldFailInAstro(src: string): Promise<boolean> {
    if (NOT_RELATIVE.test(src)) return false;
    const found = await this.#findImage(src);
    if (!found) return !isAlias(src, this.scope.folder);
    return !imageType(found.path) || Boolean(found.isDamaged || found.version);
  }

  #findImage(src: string): ReturnType<Lookups['image']> {
    return this.dependencies.lookUp('image', withoutQuery(src));
  }

  async positionOf(address: string): Promise<Position> {
    this.#lines ??= this.texts().then((texts) => new AddressLines(texts));
    return (await this.#lines).next(address);
  }

  /** The text of the document, and of each file that it has included. */
  async texts(): Promise<[path: string, text: string][]> {
    const texts: [string, string][] = [[this.document.path, this.document.text]];
    for (const [lookup, path] of this.dependencies.all) {
      if (lookup !== 'include') continue;
      // A stored render has included nothing in this load, and no longer knows the encoding that it asked for.
      const read = async () => (await this.scope.folder.text(path).catch(() => undefined))?.text ?? '';
      texts.push([path, this.#included.get(path) ?? (await read())]);
    }
    return texts;
  }
}

function faultOf(target: LinkTarget): string | undefined {
  if (target.kind === 'broken') return 'leads to no entry';
  if (target.kind === 'draft') return 'leads to a draft';
  if (target.kind !== 'unrouted' || !target.isElsewhere) return undefined;
  return `leads to an entry of "${target.to?.collection}", which has no \`route\``;
}
