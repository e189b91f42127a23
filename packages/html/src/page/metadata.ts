import { messageOf } from '@loadstar/core/internal';
import { type Data, isRecord, parseJson } from '@loadstar/core/live';
import { jsonrepair } from 'jsonrepair';
import type { HTMLElement } from 'node-html-parser';
import { metaName, publicAttributeOf } from './attributes.ts';
import { checkBudget, spendSteps } from './budget.ts';
import { select } from './select.ts';

/** The time that mending takes can grow with the square of the length. */
const LONGEST_MENDED = 64 * 1024;
const STEPS_TO_MEND_A_CHARACTER = 100;

/** JSON as pages embed it: at times in a comment or CDATA, and with the slips of a template. */
export function embeddedJson(text: string, place: string): unknown {
  const bare = text
    .trim()
    .replace(/^(\/\/|\/\*)?\s*(<!--|<!\[CDATA\[)(\s*\*\/)?/, '')
    .replace(/(\/\/\s*|\/\*\s*)?(-->|\]\]>)(\s*\*\/)?$/, '')
    .trim()
    .replace(/;$/, '');
  try {
    return parseJson(bare.replace(/[\t\r\n]/g, ' '), place);
  } catch (error) {
    const mended = mend(bare.trim());
    if (mended === undefined) throw error;
    return parseJson(mended, place);
  }
}

/** Mends commas, quotes and comments. What has lost its end, or a part of a list, stays an error. */
function mend(text: string): string | undefined {
  if (text.length > LONGEST_MENDED || !/^[[{]/.test(text) || !/[\]}],?$/.test(text)) return undefined;
  spendSteps(text.length * STEPS_TO_MEND_A_CHARACTER);
  try {
    const mended = jsonrepair(text);
    const openListsIn = (json: string): number => json.split('[').length - json.split(']').length;
    return openListsIn(text) > openListsIn(mended) ? undefined : mended;
  } catch {
    return undefined;
  }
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
      checkBudget();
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
