import { headingIds } from '@loadstar/core/internal';
import type { FootnoteDefinition, Headline, Link, OrgNode } from 'uniorg';
import { childrenOf, keywordOf, textOf, walk } from '../parser/nodes.ts';
import type { Settings } from '../settings/settings.ts';
import { unexportedCode } from '../unexported/code.ts';

interface Target {
  id: string;
  text: string;
}

/** `<<name>>`, which uniorg leaves in its text nodes. */
export const TARGET = /<<<?([^\s<>](?:[^<>\n]*[^\s<>])?)>>>?/g;

export function targetId(name: string): string {
  return name.replace(/\s+/g, '-');
}

/** The places in one file that links and footnotes can lead to. */
export class TargetIndex {
  /** The code and results that are not exported, and so are no targets. */
  readonly hidden: Set<OrgNode>;
  /** The source blocks that export only their results, and have none. */
  readonly gaps = new Set<OrgNode>();
  /** For each heading, its id, and further ids by which other files may link to it. */
  readonly ids = new Map<Headline, string[]>();
  readonly definitions = new Map<string, FootnoteDefinition>();
  readonly links: Link[] = [];
  /** By `*Title`, `#custom-id`, `id:ID` or the name of an element or target. */
  readonly #targets = new Map<string, Target>();
  readonly #looseTargets = new Map<string, Target>();
  readonly #idFor = headingIds();

  constructor(root: OrgNode, settings: Settings) {
    this.hidden = unexportedCode(root, settings, (block) => this.gaps.add(block));
    walk(root, (node) => !this.hidden.has(node) && this.#add(node));
    for (const [key, target] of [...this.#targets].reverse()) this.#looseTargets.set(loosely(key), target);
  }

  /** As in Emacs, a bare name means a target or a named element if there is one, and else a heading. */
  find(name: string): Target | undefined {
    const exact = this.#targets.get(name) ?? this.#targets.get(`*${name}`);
    return exact ?? this.#looseTargets.get(loosely(name)) ?? this.#looseTargets.get(loosely(`*${name}`));
  }

  #add(node: OrgNode): void {
    if (node.type === 'footnote-definition') this.definitions.set(node.label, node);
    if (node.type === 'link') this.links.push(node);
    if (node.type === 'section') this.#addHeading(childrenOf(node));
    const names = node.type === 'text' ? Array.from(node.value.matchAll(TARGET), ([, name]) => name) : [];
    for (const name of [...names, keywordOf(node, 'NAME')])
      if (name) this.#targets.set(name, { id: targetId(name), text: name });
  }

  #addHeading([headline, ...rest]: OrgNode[]): void {
    if (headline?.type !== 'headline') return;
    const property = (name: string): string | undefined =>
      rest.find((node) => node.type === 'property-drawer')?.children.find(({ key }) => key.toUpperCase() === name)
        ?.value;
    const text = textOf(headline).trim();
    const slug = this.#idFor(text);
    const [custom, global] = [property('CUSTOM_ID'), property('ID')];
    const target = { id: custom ?? slug, text };
    this.ids.set(headline, [...new Set([target.id, slug, ...(global ? [`ID-${global}`] : [])])]);
    const raw = headline.rawValue.replace(/ ?\[\d*[/%]\d*\]/g, '').trim();
    for (const key of [`*${raw}`, `*${text}`, custom && `#${custom}`, global && `id:${global}`])
      if (key && !this.#targets.has(key)) this.#targets.set(key, target);
  }
}

// Emacs follows a link whatever its case and spacing.
function loosely(name: string): string {
  return name.toLowerCase().replace(/\s+/g, ' ').trim().replace(/^\* /, '*');
}
