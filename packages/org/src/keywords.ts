import { readDraft } from '@loadstar/core/internal';
import { type Data, readDate } from '@loadstar/core/live';
import type { Keyword } from './outline.ts';

// These belong to the element below them, or tell the exporter what to do.
const NOT_DATA =
  /^(caption|name|results(\[.*)?|headers?|attr_.*|plot|tblfm|call|include|setupfile|html|latex|toc|options|link|macro|property|startup|(seq_|typ_)?todo|(exclude|select)_tags)$/;

const TAKE_MACROS = new Set(['title', 'subtitle', 'author', 'date', 'description']);

export function dataOf(keywords: Keyword[], expand: (value: string, line: number) => string): Data {
  const values = new Map<string, string>();
  for (const { key, value: written, line, isInHeader } of keywords) {
    if (!isInHeader || !written || NOT_DATA.test(key)) continue;
    const value = TAKE_MACROS.has(key) ? expand(written, line) : written;
    // As in Org, a repeated keyword continues the first.
    values.set(key, values.has(key) ? `${values.get(key)} ${value}` : value);
  }
  // Emacs reads keywords anywhere in a file. One that says it is a draft is enough.
  const drafts = keywords.filter(({ key, value }) => key === 'draft' && value);
  const draft = drafts.find(({ value }) => readDraft(value)) ?? drafts[0];
  if (draft) values.set('draft', draft.value);
  const fields = new Map<string, unknown>();
  for (const [key, text] of values) {
    const [earlier, value] = [fields.get(fieldName(key)), typed(key, text)];
    fields.set(fieldName(key), earlier === undefined ? value : [earlier, value].flat());
  }
  return Object.fromEntries(fields);
}

/** Hugo marks a list with brackets: `#+tags[]: a b`. */
export function fieldName(key: string): string {
  return key.endsWith('[]') ? key.slice(0, -2) : key;
}

export function tagsIn(text: string): string[] {
  return text
    .replace(/\(\w\)|[{}[\]]/g, '')
    .split(/[\s:,]+/)
    .filter(Boolean);
}

// `a, "b c"` is two.
function wordsIn(text: string): string[] {
  return [...text.matchAll(/"([^"]*)"|[^\s,]+/g)].map(([word, quoted]) => quoted ?? word);
}

function typed(key: string, value: string): unknown {
  if (key.endsWith('[]')) return wordsIn(value);
  if (key === 'tags' || key === 'filetags') return tagsIn(value);
  const [, day, time = ''] = /^[<[](\d{4}-\d\d-\d\d)(?: [^\s\d>\]]+)?( \d\d?:\d\d)?[^>\]]*[>\]]$/.exec(value) ?? [];
  try {
    if (day) return readDate(day + time);
    return key === 'date' ? readDate(value) : value;
  } catch {
    return value;
  }
}
