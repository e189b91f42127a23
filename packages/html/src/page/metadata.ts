import { messageOf } from '@loadstar/core/internal';
import { type Data, isRecord, parseJson } from '@loadstar/core/live';
import type { HTMLElement } from 'node-html-parser';
import { metaName, publicAttributeOf } from './attributes.ts';
import { spendSteps } from './budget.ts';
import { select } from './select.ts';

/** JSON as pages embed it: at times in a comment or CDATA, and with raw line breaks in its strings. */
export function embeddedJson(text: string, place: string): unknown {
  const bare = text
    .trim()
    .replace(/^(\/\/|\/\*)?\s*(<!--|<!\[CDATA\[)(\s*\*\/)?/, '')
    .replace(/(\/\/\s*|\/\*\s*)?(-->|\]\]>)(\s*\*\/)?$/, '');
  return parseJson(bare.replace(/[\t\r\n]/g, ' '), place);
}

/** Reads the page's JSON-LD, and returns a function that finds its objects by type. */
export function readJsonLd(root: HTMLElement): (type?: string) => Data[] {
  // Both also have everything under `undefined`.
  const objects = new Map<string | undefined, Data[]>();
  const errors = new Map<string | undefined, unknown>();
  const add = (value: unknown): void => {
    if (Array.isArray(value)) value.forEach(add);
    if (!isRecord(value)) return;
    const isOnlyGraph = '@graph' in value && !('@type' in value);
    for (const key of isOnlyGraph ? [] : keysOf([value['@type']].flat())) {
      if (!objects.has(key)) objects.set(key, []);
      objects.get(key)?.push(value);
    }
    add(value['@graph']);
  };
  for (const { rawText } of select(root, 'script[type^="application/ld+json" i]')) {
    try {
      if (rawText.trim()) add(embeddedJson(rawText, "The page's JSON-LD"));
    } catch (error) {
      for (const key of keysOf(typesIn(rawText))) if (!errors.has(key)) errors.set(key, error);
    }
  }
  return (type) => {
    const found = objects.get(type) ?? [];
    if (errors.size > 0 && (found.length === 0 || type === undefined)) throw errors.get(undefined);
    // Beside a sound block, a broken one matters only if it has the wanted type too.
    if (errors.has(type)) {
      const reason = messageOf(errors.get(type));
      throw new Error(`${reason}, in a block of the type ${type}. Read the scripts from page.root instead`);
    }
    spendSteps(found.length);
    return [...found];
  };
}

/** `https://schema.org/Recipe` is found as that, as `Recipe`, and with no type. */
function keysOf(types: unknown[]): Set<string | undefined> {
  const names = types.filter((type) => typeof type === 'string');
  return new Set([undefined, ...names, ...names.map((name) => name.split(/[/:#]/).at(-1))]);
}

/** The types that a block names, though it cannot be parsed. */
function typesIn(text: string): string[] {
  const values = text.matchAll(/@type["']?\s*:\s*(\[[^\]@]*|["'][^"']*)/g);
  return [...values].flatMap(([, value = '']) => value.split(/["']/));
}

export function readOpenGraph(root: HTMLElement, base: URL): Record<string, string> {
  const tags = select(root, 'meta[content]').filter((tag) => /^(og|article|book|profile|product):/.test(metaName(tag)));
  // Of several, the first has preference.
  return Object.fromEntries(
    tags.reverse().map((tag) => [metaName(tag).replace(/^og:/, ''), publicAttributeOf(tag, 'content', base) ?? '']),
  );
}
