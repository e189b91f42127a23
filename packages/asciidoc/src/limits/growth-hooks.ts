import type { AbstractNode, Document } from '@asciidoctor/core';
import type { Asciidoctor } from '../asciidoctor/load.ts';
import type { CellSpec, Growth } from './growth.ts';
import { type TableClasses, wrap } from './wrap.ts';

/** Tells a document's `Growth` of each thing that Asciidoctor is about to multiply. */
export function limitGrowth(asciidoctor: Asciidoctor, tables: TableClasses): void {
  limitText(asciidoctor);
  limitDocuments(asciidoctor);
  limitTables(tables);
}

function limitText({ AbstractNode, AbstractBlock }: Asciidoctor): void {
  wrap(AbstractNode, 'subAttributes', ({ growth }, node: AbstractNode, [text]: [string], run) => {
    growth.references(text, node.document.attributes);
    return run();
  });

  type Attributes = { cols?: unknown; indent?: unknown; tabsize?: unknown };
  wrap(AbstractNode, 'parseAttributes', async ({ growth }, _node, _given, run: () => Promise<Attributes>) => {
    const attributes = await run();
    if (attributes?.cols) growth.columns(String(attributes.cols));
    growth.indent(attributes?.indent);
    growth.indent(attributes?.tabsize);
    return attributes;
  });

  wrap(AbstractNode, 'restorePassthroughs', ({ growth }, node: AbstractNode, [text]: [string], run) => {
    growth.passthroughs(text, Object(node).passthroughs);
    return run();
  });

  // `highlight=1..999999999` would be made into a list, for which our highlighters have no use.
  wrap(AbstractNode, 'resolveLinesToHighlight', () => []);

  // A table of contents has those of all appendices, and is written in one go.
  wrap(AbstractBlock, 'captionedTitle', ({ growth }, block: { caption?: string }, _given, run) => {
    growth.copy(block.caption?.length ?? 0, 'Look for a long caption that is used many times.');
    return run();
  });
}

function checkIndents(growth: Growth, { attributes }: Document): void {
  growth.indent(attributes.tabsize);
  growth.indent(attributes['source-indent']);
}

function limitDocuments({ Document }: Asciidoctor): void {
  wrap(Document, 'parse', ({ growth }, document: Document, _given, run) => {
    checkIndents(growth, document);
    if (document.parentDocument && !document.isParsed()) growth.nestedDocument(document.attributes);
    return run();
  });

  for (const name of ['_setAttributeInternal', 'counter'])
    wrap(Document, name, ({ growth }, document: Document, _given, run) => {
      const value = run();
      checkIndents(growth, document);
      return value;
    });
}

interface TableParser {
  /** The text of the open cell. */
  buffer: string;
  /** -1 until the first row has ended, if there is no `cols`. */
  colcount: number;
  _cellspecs: CellSpec[];
}

function limitTables({ ParserContext, Cell }: TableClasses): void {
  wrap(ParserContext, 'closeCell', ({ growth }, parser: TableParser, _given, run) => {
    const [spec] = parser._cellspecs;
    if (spec) growth.cell(spec, parser.buffer, parser.colcount === -1);
    return run();
  });

  // A table is written in one go too.
  wrap(Cell, 'precomputeText', ({ growth }, { document }: AbstractNode, _given, run) => {
    growth.copy(String(document.attributes.cellbgcolor ?? '').length, 'Look for a long `cellbgcolor`.');
    return run();
  });
}
