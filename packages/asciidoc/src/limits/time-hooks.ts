import type { Document } from '@asciidoctor/core';
import type { Asciidoctor } from '../asciidoctor/load.ts';
import { checkHeaderLine, checkMarks, MOST, tooSlow } from './slow-shapes.ts';
import { type TableClasses, wrap } from './wrap.ts';

const MOST_FOOTNOTES = 10_000;

/** Checks the shape of remote text before each step of Asciidoctor's that is not linear. */
export function limitTime({ AbstractNode, Document, Reader }: Asciidoctor, { ParserContext }: TableClasses): void {
  for (const name of ['extractPassthroughs', 'subQuotes', 'subMacros'])
    wrap(AbstractNode, name, ({ isRemote }, _node, [text]: [string], run) => {
      if (isRemote) checkMarks(text);
      return run();
    });

  wrap(AbstractNode, 'subAttributes', ({ isRemote }, _node, [text]: [string], run) => {
    if (isRemote && /\{(set|counter)/.test(text)) checkMarks(text);
    return run();
  });

  type LineReader = { _document: Document & { _headerAttributes: unknown } };
  type Line = Promise<string | undefined>;
  wrap(Reader, 'readLine', ({ isRemote }, { _document }: LineReader, _given, run: () => Line) => {
    const isInHeader = _document.hasHeader() && !_document._headerAttributes;
    return isRemote && isInHeader ? run().then(checkHeaderLine) : run();
  });

  // Each `a|` cell makes an index of all titles.
  wrap(Document, 'parse', (limits, document: Document, _given, run) => {
    if (document.parentDocument && !document.isParsed()) limits.searchAnchors(document);
    return run();
  });

  // `<<Some title>>` in a heading comes before there is one.
  wrap(Document, 'resolveId', (limits, document: Document, _given, run) => {
    if (!Object(document)._reftexts) limits.searchAnchors(document);
    return run();
  });

  // Each footnote is looked for among all the others.
  wrap(Document, 'register', ({ isRemote }, { catalog }: Document, _given, run) => {
    if (isRemote && catalog.footnotes.length > MOST_FOOTNOTES) throw tooSlow('footnotes', MOST_FOOTNOTES);
    return run();
  });

  // At each comma and line of a quoted cell, all of the cell is searched again for its closing quote.
  const searches = new WeakMap<object, number>();
  wrap(ParserContext, 'bufferHasUnclosedQuotes', ({ isRemote }, parser: object, _given, run) => {
    const isOpen = run();
    const count = isOpen ? (searches.get(parser) ?? 0) + 1 : 0;
    if (isRemote && count > MOST) throw tooSlow('commas and lines in one quoted cell');
    searches.set(parser, count);
    return isOpen;
  });
}
