import { mapLeaves, sanitizeWith } from '@loadstar/core/internal';
import type { RemoteOptions, SourceContext } from '@loadstar/core/live';

/** Remembers what the sanitiser made of each text, since parsing all bodies is most of the cost of a load. */
export interface HtmlMemo {
  get(html: string, sanitize: (html: string) => string): string;
  /** Called once a load has seen all its texts. */
  save?(): Promise<void>;
}

export type OpenMemo = (context: SourceContext) => Promise<HtmlMemo>;

const MOST_CHARACTERS = 16 * 1024 * 1024;

export function memoInMemory(): OpenMemo {
  const known = new Map<string, string>();
  let size = 0;
  return async () => ({
    get(html, sanitize) {
      const remembered = known.get(html);
      if (remembered !== undefined) return remembered;
      if (size > MOST_CHARACTERS) {
        known.clear();
        size = 0;
      }
      const clean = sanitize(html);
      known.set(html, clean);
      size += html.length + clean.length;
      return clean;
    },
  });
}

/** The item, or a copy of it, in which `html`, the text of its content, is sanitised. */
export function withSanitizedField(
  item: unknown,
  html: string,
  sanitize: RemoteOptions['sanitize'],
  memo: HtmlMemo,
  { scrub }: SourceContext,
): unknown {
  if (!html.includes('<')) return item;
  // Credentials go first: the sanitiser may spell one otherwise, and the memo must not store one.
  // The render of the same text gives the warnings.
  const clean = memo.get(scrub(html), (text) => sanitizeWith(text, { sanitize: sanitize ?? true, warn() {} }));
  // By value and not by path, so that the field that a function reads is found too.
  return clean === html ? item : mapLeaves(item, (leaf) => (leaf === html ? clean : leaf));
}
