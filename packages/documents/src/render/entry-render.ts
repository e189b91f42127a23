import { Copies, decodePath } from '@loadstar/core/internal';
import type { RenderTools } from '@loadstar/core/live';
import type { Document } from '../files/document.ts';
import { HOLDS_CREDENTIAL } from '../files/folder.ts';
import type { FileReader, Position } from '../formats/format.ts';
import type { PublishedEntry } from '../layout/layout.ts';
import { AddressLines } from '../links/address-lines.ts';
import { hasOrigin } from '../links/paths.ts';
import { type LinkTarget, mayBeSourceLink } from '../links/targets.ts';
import { RenderDependencies } from './dependencies.ts';
import type { NotedLink } from './memo.ts';
import type { Note } from './notes.ts';
import type { RenderScope } from './scope.ts';

/** The rendering of one entry: what it looks up, and what it has to say. */
export class EntryRender {
  readonly document: Document;
  readonly scope: RenderScope;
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
  /** Live: the `data:` URL of each image, by its path. */
  readonly dataUrls = new Map<string, string>();
  /** Their further uses. Images are part of the source, and of any size, so only the fixed limit holds. */
  readonly imageCopies: Copies = new Copies(Number.POSITIVE_INFINITY);
  readonly #included = new Map<string, string>();
  #lines: Promise<AddressLines> | undefined;

  constructor(entry: PublishedEntry<unknown>, scope: RenderScope, tools: RenderTools) {
    this.document = entry.source.placed.document;
    this.isCacheable = this.document.isCacheable;
    this.scope = scope;
    this.tools = tools;
    this.hasOutline = scope.links !== undefined || scope.options.onBrokenAnchor !== 'ignore';
    this.dependencies = new RenderDependencies(entry, scope);
  }

  note(kind: Note['kind'], message: string, { path = this.document.path, line }: Position = {}, href?: string): void {
    this.notes.push({ kind, message, path, line, href });
  }

  warn(logKind: string | undefined, message: string, { path = this.document.path, line }: Position = {}): void {
    this.notes.push({ kind: 'warning', message, path, line, logKind });
  }

  readonly include: FileReader['read'] = async (path, { charset } = {}) => {
    await this.dependencies.lookUp('include', path);
    const included = await this.scope.folder.text(path, charset);
    if (included?.isScrubbed) this.warn('credential', HOLDS_CREDENTIAL, { path });
    if (included) this.#included.set(path, included.text);
    return included?.text;
  };

  /**
   * What a link should become, if it leads to a source file. Every link comes here, for its anchor and for backlinks.
   * `href` starts from the entry's file. Messages quote `written`.
   */
  link(href: string, position?: Position, written = href): Promise<string | undefined> | undefined {
    if (mayBeSourceLink(href, this.scope)) return this.#sourceLink(href, position, written);
    if (!hasOrigin(href) || this.#isOnSite(href)) this.#noteLink({ href, ...position });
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
    return context.site?.config.site !== undefined && links?.site.pathOf(href) !== undefined;
  }

  /** Whether a link has to be resolved, or reported. */
  async leadsToSource(href: string): Promise<boolean> {
    return mayBeSourceLink(href, this.scope) && (await this.dependencies.lookUp('link', href)).kind !== 'download';
  }

  /** Each call with one address gives its next place. */
  async positionOf(address: string): Promise<Position> {
    return (await this.addressLines()).next(address);
  }

  addressLines(): Promise<AddressLines> {
    this.#lines ??= this.#texts().then((texts) => new AddressLines(texts));
    return this.#lines;
  }

  /** By path: the text of the document, and of each file that it has included. */
  async #texts(): Promise<Map<string, string>> {
    const texts = new Map([[this.document.path, this.document.text]]);
    for (const { lookup, about: path } of this.dependencies.all) {
      if (lookup !== 'include') continue;
      // A stored render has included nothing in this load, and no longer knows the encoding that it asked for.
      const read = async () => (await this.scope.folder.text(path).catch(() => undefined))?.text ?? '';
      texts.set(path, this.#included.get(path) ?? (await read()));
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
