import { type Data, isRecord, messageOf, parseJson } from '@loadstar/core/live';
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
  const objects: Data[] = [];
  const broken: { text: string; error: unknown }[] = [];
  const add = (value: unknown): void => {
    if (Array.isArray(value)) value.forEach(add);
    if (!isRecord(value)) return;
    if ('@type' in value || !('@graph' in value)) objects.push(value);
    add(value['@graph']);
  };
  for (const { rawText } of select(root, 'script[type^="application/ld+json" i]')) {
    try {
      if (rawText.trim()) add(embeddedJson(rawText, "The page's JSON-LD"));
    } catch (error) {
      broken.push({ text: rawText, error });
    }
  }
  const find = (type: string | undefined): Data[] => {
    const isOfType = (name: unknown): boolean => name === type || String(name).split(/[/:#]/).at(-1) === type;
    const found = type === undefined ? objects : objects.filter((object) => [object['@type']].flat().some(isOfType));
    if (broken[0] && (found.length === 0 || type === undefined)) throw broken[0].error;
    // Beside a sound block, a broken one matters only if it has the wanted type too.
    const lost = broken.find(({ text }) => typesIn(text).some(isOfType));
    if (!lost) return found;
    throw new Error(
      `${messageOf(lost.error)}, in a block of the type ${type}. Read the scripts from page.root instead`,
    );
  };

  // Each item of a list may ask.
  const known = new Map<string | undefined, Data[] | { error: unknown }>();
  return (type) => {
    let answer = known.get(type);
    try {
      answer ??= find(type);
    } catch (error) {
      answer = { error };
    }
    known.set(type, answer);
    if ('error' in answer) throw answer.error;
    spendSteps(answer.length);
    return [...answer];
  };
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
