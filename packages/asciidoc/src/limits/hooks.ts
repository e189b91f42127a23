import type { AbstractNode, Document } from '@asciidoctor/core';
import { tooSlow } from '@loadstar/core/internal';
import type { CellSpec } from './growth.ts';
import type { Limits } from './limits.ts';
import { checkDepth } from './nesting.ts';
import { checkHeaderLine, checkMarks, MOST } from './slow-shapes.ts';

/** A check around a private method of Asciidoctor, which has no limits of its own. No extension runs early enough. */
interface Hook {
  before?(limits: Limits, self: unknown, firstArgument: unknown): void;
  /** Gives what the method then returns. */
  after?(limits: Limits, self: unknown, result: unknown): unknown;
}

export type Hooks = Record<`${string}.${string}`, Hook>;

interface TableParser {
  /** The text of the open cell. */
  buffer: string;
  /** -1 until the first row has ended, if there is no `cols`. */
  colcount: number;
  _cellspecs: CellSpec[];
}

/** For every file. They tell its `Growth` of each thing that Asciidoctor is about to multiply. */
export const GROWTH_HOOKS: Hooks = {
  'AbstractNode.subAttributes': {
    before: ({ growth }, node: AbstractNode, text: string) => growth.references(text, node.document.attributes),
  },
  'AbstractNode.parseAttributes': {
    async after({ growth }, _node, result: Promise<Record<string, unknown> | undefined>) {
      const attributes = await result;
      if (attributes?.cols) growth.columns(String(attributes.cols));
      growth.indent(attributes?.indent);
      growth.indent(attributes?.tabsize);
      return attributes;
    },
  },
  'AbstractNode.restorePassthroughs': {
    before: ({ growth }, node, text: string) => growth.passthroughs(text, Object(node).passthroughs),
  },
  // `highlight=1..999999999` would be made into a list, for which our highlighters have no use.
  'AbstractNode.highlightSource': {
    before: (_limits, node: AbstractNode) => node.removeAttribute('highlight'),
  },
  // A table of contents repeats the captions of all appendices, before the converter can count any of them.
  'AbstractBlock.captionedTitle': {
    before: ({ growth }, { caption }: { caption?: string }) =>
      growth.copy(caption?.length ?? 0, 'Look for a long caption that is used many times.'),
  },
  'Document.parse': {
    before(limits, document: Document) {
      checkIndents(limits, document);
      if (isUnparsedCell(document)) limits.growth.nestedDocument(document.attributes);
    },
  },
  'Document._setAttributeInternal': { after: checkIndents },
  'Document.counter': { after: checkIndents },
  // This comes between parsing the blocks and the first walk over them.
  'Document.restoreAttributes': {
    before(_limits, document: Document) {
      if (!document.parentDocument) checkDepth(document);
    },
  },
  'ParserContext.closeCell': {
    before({ growth }, { _cellspecs: [spec], buffer, colcount }: TableParser) {
      if (spec) growth.cell(spec, buffer, colcount === -1);
    },
  },
  // A table repeats the colour for all its cells, before the converter can count any of them.
  'Cell.precomputeText': {
    before: ({ growth }, { document }: AbstractNode) =>
      growth.copy(String(document.attributes.cellbgcolor ?? '').length, 'Look for a long `cellbgcolor`.'),
  },
};

function checkIndents({ growth }: Limits, { attributes }: Document, result?: unknown): unknown {
  growth.indent(attributes.tabsize);
  growth.indent(attributes['source-indent']);
  return result;
}

function isUnparsedCell(document: Document): boolean {
  return Boolean(document.parentDocument) && !document.isParsed();
}

const MOST_FOOTNOTES = 10_000;
/** For each parser of a table, how often it has searched its open cell for the closing quote. */
const quoteSearches = new WeakMap<object, number>();

/** For remote files. They check the shape of the text before each step of Asciidoctor's that is not linear. */
export const TIME_HOOKS: Hooks = {
  'AbstractNode.extractPassthroughs': { before: (_limits, _node, text: string) => checkMarks(text) },
  'AbstractNode.subQuotes': { before: (_limits, _node, text: string) => checkMarks(text) },
  'AbstractNode.subMacros': { before: (_limits, _node, text: string) => checkMarks(text) },
  'AbstractNode.subAttributes': {
    before(_limits, _node, text: string) {
      if (text.includes('{set') || text.includes('{counter')) checkMarks(text);
    },
  },
  'Reader.readLine': {
    after(_limits, reader, line: Promise<string | undefined>) {
      const document = Object(reader)._document;
      const isInHeader = document.hasHeader() && !document._headerAttributes;
      return isInHeader ? line.then(checkHeaderLine) : line;
    },
  },
  // Each `a|` cell makes an index of all titles.
  'Document.parse': {
    before(limits, document: Document) {
      if (isUnparsedCell(document)) limits.searchAnchors(document);
    },
  },
  // `<<Some title>>` in a heading is resolved before that index is made.
  'Document.resolveId': {
    before(limits, document: Document) {
      if (!Object(document)._reftexts) limits.searchAnchors(document);
    },
  },
  // Each footnote is looked for among all the others.
  'Document.register': {
    before(_limits, { catalog }: Document) {
      if (catalog.footnotes.length > MOST_FOOTNOTES) throw tooSlow('footnotes', MOST_FOOTNOTES);
    },
  },
  // At each comma and line of a quoted cell, all of the cell is searched again.
  'ParserContext.bufferHasUnclosedQuotes': {
    after(_limits, parser: object, isOpen: boolean) {
      const count = isOpen ? (quoteSearches.get(parser) ?? 0) + 1 : 0;
      if (count > MOST) throw tooSlow('commas and lines in one quoted cell', MOST);
      quoteSearches.set(parser, count);
      return isOpen;
    },
  },
};
