import type { Copies } from '@loadstar/core/internal';
import type { Highlighter, RenderContext } from '@loadstar/documents/live';
import type { FootnoteDefinition, FootnoteReference, Link, OrgNode } from 'uniorg';
import { expand } from '../links/addresses.ts';
import type { TargetIndex } from '../links/targets.ts';
import { lineOf } from '../parser/nodes.ts';
import type { Settings } from '../settings/settings.ts';

/** The part of a file that is published, parsed. */
export interface OrgDocument {
  root: OrgNode;
  settings: Settings;
  index: TargetIndex;
  /** What macros and links have added to it. */
  copies: Copies;
}

/** What writing one file needs to know about all of it. */
export class Page implements OrgDocument {
  readonly root: OrgNode;
  readonly settings: Settings;
  readonly index: TargetIndex;
  readonly copies: Copies;
  readonly context: RenderContext;
  readonly highlighter: Highlighter | undefined;
  /** The targets of the files that links search by name, by their paths as written. */
  readonly linked = new Map<string, TargetIndex | undefined>();
  /** In the order of their first reference. */
  readonly footnotes = new Map<unknown, { number: number; content: FootnoteDefinition | FootnoteReference }>();
  readonly #addresses = new Map<Link, string>();

  constructor(
    { root, settings, index, copies }: OrgDocument,
    context: RenderContext,
    highlighter: Highlighter | undefined,
  ) {
    this.root = root;
    this.settings = settings;
    this.index = index;
    this.copies = copies;
    this.context = context;
    this.highlighter = highlighter;
  }

  allows(option: string): boolean {
    return this.settings.options.get(option) !== 'nil';
  }

  addressOf(link: Link): string {
    const address = this.#addresses.get(link) ?? expand(link.rawLink, this.settings.abbreviations, this.copies);
    this.#addresses.set(link, address);
    return address;
  }

  /** For what is shown as it is written, or is no part of the text. */
  warnUnsupported(what: string, node: OrgNode): void {
    this.context.warn(`${what} is not supported`, { line: lineOf(node), kind: 'org-unsupported' });
  }

  /** For what leaves a gap in the text. `wayOut` says what to write instead. */
  reportGap(what: string, wayOut: string, node: OrgNode): void {
    this.context.missing(`${what} is not supported; ${wayOut}`, { line: lineOf(node) });
  }
}
