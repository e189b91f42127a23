import type { Block, SyntaxHighlighterBase } from '@asciidoctor/core';
import { importLazily } from '@loadstar/core/live';
import { escapeHtml, type Highlighter, shikiHighlighter } from '@loadstar/documents/live';
import type { Asciidoctor } from '../asciidoctor/load.ts';
import { limitsOf } from '../limits/limits.ts';
import type { Settings } from '../settings.ts';

interface BlockHighlighter extends Pick<Highlighter, 'highlight'> {
  /** The attributes of the `<pre>` of a block, whose `<code>` has this class. */
  preAttributes(languageClass: string): string;
}

async function prismHighlighter(only: readonly string[] | undefined): Promise<BlockHighlighter> {
  const commonJs = <Module>(loaded: Module | { default: Module }): Module => Object(loaded).default ?? loaded;
  const prism = commonJs(await importLazily(() => import('prismjs'), 'prismjs', import.meta.url));
  const loadLanguages = commonJs(
    await importLazily(() => import('prismjs/components/index.js'), 'prismjs/components/index.js', import.meta.url),
  );
  Object.assign(loadLanguages, { silent: true });
  if (only) loadLanguages([...only]);
  return {
    preAttributes: (languageClass) => `class="prism ${languageClass} highlight" tabindex="0"`,
    async highlight(code, written = '') {
      const language = written.toLowerCase();
      if (!only && !prism.languages[language]) loadLanguages([language]);
      const grammar = prism.languages[language];
      const isWanted = typeof grammar === 'object' && (only?.some((name) => prism.languages[name] === grammar) ?? true);
      return isWanted ? prism.highlight(code, grammar, language) : escapeHtml(code);
    },
  };
}

export async function highlighterFor({
  sourceHighlighter,
  shikiTheme,
  prismLanguages,
}: Settings): Promise<BlockHighlighter | undefined> {
  if (sourceHighlighter === false) return undefined;
  if (sourceHighlighter === 'prism') return prismHighlighter(prismLanguages);
  const { highlight, preAttributes } = await shikiHighlighter(shikiTheme);
  return { highlight, preAttributes: () => preAttributes };
}

/** Gives Asciidoctor only the lines, so that it takes callouts out and puts them back itself. */
export function adapterFor(asciidoctor: Asciidoctor, highlighter: BlockHighlighter): SyntaxHighlighterBase {
  return new (class extends asciidoctor.SyntaxHighlighterBase {
    override handlesHighlighting(): boolean {
      return true;
    }

    override async highlight(node: Block, source: string, language: string | null): Promise<string> {
      // Markup that is applied afterwards would be cut apart by the tokens.
      const hasMarkup = ['quotes', 'macros', 'replacements'].some((name) => node.hasSub(name));
      // Asciidoctor adds an empty line after a callout on the last one.
      const code = source.endsWith('\n') ? source.slice(0, -1) : source;
      const html = await highlighter.highlight(code, hasMarkup ? undefined : (language ?? undefined));
      limitsOf(node.document)?.growth.excuse(html.length - code.length);
      return html;
    }

    override async format(node: Block, language: string | null): Promise<string> {
      const name = escapeHtml(language ?? '');
      const className = `language-${name.toLowerCase() || 'none'}`;
      const pre = highlighter.preAttributes(className);
      const code = await node.content();
      return `<pre ${pre}><code${name && ` class="${className}" data-lang="${name}"`}>${code}</code></pre>`;
    }
  })('loadstar');
}
