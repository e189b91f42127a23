import { attributeOf, type HtmlElement, headingIds, parseHtml, walk } from '@loadstar/core/internal';
import type { FormatOutput } from '@loadstar/documents';
import { serialize } from 'parse5';
import { asciidocRule } from './asciidoc.ts';
import { readCode } from './code.ts';
import { classesOf, hasClass, isText, plainTextOf, type Rule, rewrite, setAttribute } from './nodes.ts';
import { orgRule } from './org.ts';
import { Parts, type SitePipeline } from './parts.ts';

const RULES = new Map([
  ['asciidoc', asciidocRule],
  ['org', orgRule],
]);

// A format may have used the site's Markdown itself. `not-content` is how a page opts out of Starlight's styles.
const FINISHED = new Set(['expressive-code', 'sl-heading-wrapper', 'not-content']);

/** Rewrites a format's HTML into what Starlight makes of Markdown, so that its styles apply with none of our own. */
export async function nativePage(output: FormatOutput, formatName: string, site: SitePipeline): Promise<FormatOutput> {
  const tree = parseHtml(output.html, { bounded: true });
  const ids: string[] = [];
  walk(tree, {
    enter(element) {
      const id = attributeOf(element, 'id');
      if (id) ids.push(id);
      return true;
    },
  });
  const parts = new Parts();
  const formatRule = RULES.get(formatName)?.(parts);
  // A format that lists its headings has given an id to each that should have one.
  const commonRule = headingsAndCode(parts, output.headings ? undefined : headingIds(ids));
  const isFinished = (element: HtmlElement): boolean => classesOf(element).some((name) => FINISHED.has(name));
  const nodes = rewrite(tree.childNodes, (element) => formatRule?.(element) ?? commonRule(element), isFinished);
  tree.childNodes = await parts.render(nodes, site);
  return { ...output, html: serialize(tree, { scriptingEnabled: false }) };
}

function headingsAndCode(parts: Parts, idFor: ((text: string) => string) | undefined): Rule {
  return (element) => {
    if (/^h[1-6]$/.test(element.tagName)) {
      const id = attributeOf(element, 'id') || idFor?.(plainTextOf(element.childNodes));
      if (!id) return undefined;
      setAttribute(element, 'id', id);
      return [parts.heading(element, id)];
    }
    if (element.tagName === 'code' && element.parentNode?.nodeName !== 'pre' && !attributeOf(element, 'dir'))
      setAttribute(element, 'dir', 'auto');
    if (element.tagName !== 'pre') return undefined;

    // Other attributes, or the class `mermaid`, are meant for a script or a link.
    const isForScript = hasClass(element, 'mermaid') || element.attrs.some(({ name }) => name !== 'class');
    const block = isForScript ? undefined : readCode(element);
    if (block) return [parts.code(block)];
    if (!attributeOf(element, 'dir')) setAttribute(element, 'dir', 'ltr');
    const [first] = element.childNodes;
    // A parser drops the first line break of a <pre>.
    if (isText(first) && first.value.startsWith('\n')) first.value = `\n${first.value}`;
    return undefined;
  };
}
