import type { Highlight } from '@loadstar/core/internal';

// This runs in a worker, which has no room for all of Shiki.

interface Node {
  type: string;
  tagName?: string;
  value?: string;
  properties?: Record<string, unknown>;
  children?: Node[];
}

interface Shiki {
  getLoadedLanguages(): string[];
  codeToHtml(code: string, options: object): string;
}

export interface HighlighterData {
  /** `theme` or `themes`, by name, and `defaultColor`. */
  colors: object;
  wrap: boolean | null;
  langAlias: Record<string, string>;
  excludeLangs: string[];
}

const PLAIN = new Set(['plaintext', 'text', 'txt', 'plain', 'ansi']);

/**
 * Gives code the markup that Astro does. A language that the worker lacks is plain text, as an unknown one is there.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/internal-helpers/src/shiki.ts
 */
export function createHighlight(shiki: Shiki, { colors, wrap, langAlias, excludeLangs }: HighlighterData): Highlight {
  const loaded = new Set(shiki.getLoadedLanguages());
  return (code, written) => {
    if (excludeLangs.includes(written)) return undefined;
    const resolved = Object.hasOwn(langAlias, written) ? (langAlias[written] as string) : written;
    const isKnown = loaded.has(resolved) || PLAIN.has(resolved);
    const transformer = {
      pre: (node: Node) => stylePre(node, isKnown ? written : 'plaintext', wrap),
      line: (node: Node) => (resolved === 'diff' ? keepSignFromSelection(node) : undefined),
    };
    return shiki.codeToHtml(code, { ...colors, lang: isKnown ? resolved : 'plaintext', transformers: [transformer] });
  };
}

function stylePre({ properties = {} }: Node, language: string, wrap: boolean | null): void {
  properties.class = [properties.class].flat().join(' ').replaceAll('shiki', 'astro-code');
  properties.dataLanguage = language;
  if (wrap === null) return;
  const wrapping = wrap ? ' white-space: pre-wrap; word-wrap: break-word;' : '';
  properties.style = `${properties.style ?? ''}; overflow-x: auto;${wrapping}`;
}

function keepSignFromSelection(line: Node): void {
  const parts = line.children?.[0]?.children ?? [];
  const [text] = parts;
  const sign = text?.value?.[0];
  if (!text?.value || (sign !== '+' && sign !== '-')) return;
  text.value = text.value.slice(1);
  const children = [{ type: 'text', value: sign }];
  parts.unshift({ type: 'element', tagName: 'span', properties: { style: 'user-select: none;' }, children });
}
