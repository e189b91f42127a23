import { escapeHtml, tuneShiki } from '@loadstar/core/internal';
import { importLazily, LoaderError } from '@loadstar/core/live';
import type { BundledLanguage, BundledTheme, Highlighter as Shiki } from 'shiki';
import * as z from 'zod';

/** One Shiki theme by its name, or one for each colour scheme. */
export type ShikiTheme = string | { light: string; dark: string; dim?: string | undefined };

export const shikiThemeOption = z.union(
  [z.string(), z.strictObject({ light: z.string(), dark: z.string(), dim: z.string().optional() })],
  'expected the name of a theme, or { light, dark, dim }',
);

export interface Highlighter {
  /** The attributes of a block's `<pre>`. */
  preAttributes: string;
  /** The inside of a block's `<code>`, line for line. An unknown language is plain text. */
  highlight(code: string, language: string | undefined): Promise<string>;
}

type Element = Extract<ReturnType<Shiki['codeToHast']>['children'][number], { type: 'element' }>;

const DEFAULT_THEME = { light: 'github-light', dark: 'github-dark', dim: 'github-dark-dimmed' };

const highlighters = new Map<string, Promise<Highlighter>>();

/**
 * Shiki for formats other than Markdown. Loading every grammar takes ten seconds, so each is loaded on first use.
 * @example
 * const { preAttributes, highlight } = await shikiHighlighter('nord');
 * const html = `<pre ${preAttributes}><code>${await highlight('let a = 1;', 'js')}</code></pre>`;
 */
export function shikiHighlighter(theme: ShikiTheme = DEFAULT_THEME): Promise<Highlighter> {
  const key = JSON.stringify(theme);
  const highlighter = highlighters.get(key) ?? create(theme);
  highlighters.set(key, highlighter);
  return highlighter;
}

async function create(theme: ShikiTheme): Promise<Highlighter> {
  const library = await importLazily(() => import('shiki'), 'shiki', import.meta.url);
  const { bundledLanguages, bundledThemes, createHighlighter, hastToHtml } = library;
  const themes = Object.fromEntries(
    Object.entries(typeof theme === 'string' ? { light: theme } : theme).filter(([, name]) => name),
  ) as Record<string, BundledTheme>;
  const unknown = Object.values(themes).find((name) => !Object.hasOwn(bundledThemes, name));
  if (unknown) {
    throw new LoaderError('INVALID_OPTIONS', `Option "shikiTheme": Shiki has no theme "${unknown}"`, {
      hint: `Its themes are ${Object.keys(bundledThemes).join(', ')}.`,
    });
  }

  const isTuned = await tuneShiki(library);
  const shiki: Shiki = await createHighlighter({ themes: Object.values(themes), langs: [] });
  const loading = new Map<string, Promise<void>>();
  function load(language: BundledLanguage): Promise<void> {
    const loaded = loading.get(language) ?? shiki.loadLanguage(language);
    loading.set(language, loaded);
    return loaded;
  }
  const isKnown = (language: string): language is BundledLanguage => Object.hasOwn(bundledLanguages, language);
  const toPre = (code: string, lang: string): Element =>
    shiki.codeToHast(code, {
      lang,
      // A plain Shiki goes by the clock, so its half a second would make the colours depend on how busy the machine is.
      tokenizeTimeLimit: isTuned ? 500 : 10_000,
      tokenizeMaxLineLength: 2000,
      ...(typeof theme === 'string' ? { theme } : { themes }),
    }).children[0] as Element;

  return {
    preAttributes: `class="shiki highlight" style="${escapeHtml(String(toPre('', 'text').properties.style))}" tabindex="0"`,
    async highlight(code, written = '') {
      const language = written.toLowerCase();
      if (!isKnown(language)) return escapeHtml(code);
      await load(language);
      const [element] = toPre(code, language).children;
      return hastToHtml((element as Element).children);
    },
  };
}
