import type { AbstractNode, Block, Document, Html5Converter, Inline, MemoryLogger, Section } from '@asciidoctor/core';
import type { Heading } from '@loadstar/core/live';
import type { Asciidoctor } from '../asciidoctor/load.ts';
import { plainText } from '../html.ts';
import type { Growth } from '../limits/growth.ts';
import type { References } from './references.ts';

/** What the converter needs for one document, and what it notes. */
export interface Conversion {
  references: References;
  growth: Growth;
  logger: MemoryLogger;
  headings: Heading[];
  document?: Document | undefined;
}

let converter: typeof Html5Converter | undefined;

/** The converter of every document. It finds its `Conversion` in the option `loadstarConversion`. */
export function converterClass(asciidoctor: Asciidoctor): typeof Html5Converter {
  // A class for each document would undo what V8 has optimised for the one before.
  converter ??= defineConverter(asciidoctor);
  return converter;
}

function defineConverter(asciidoctor: Asciidoctor): typeof Html5Converter {
  return class Converter extends asciidoctor.Html5Converter {
    readonly #conversion: Conversion;

    constructor(backend: string, options: { document?: Document } = {}) {
      super(backend, options);
      this.#conversion = Object(options.document?.options).loadstarConversion;
      // Its own messages would go to the global logger.
      Object.defineProperty(this, 'logger', { value: this.#conversion.logger });
    }

    override convert(...given: Parameters<Html5Converter['convert']>): Promise<string> {
      return this.#conversion.growth.write(lengthOf(given[0]), () => super.convert(...given) as Promise<string>);
    }

    override async convert_toc(node: Block): Promise<string> {
      const html = await super.convert_toc(node);
      this.#conversion.growth.copy(html.length, 'Look for a table of contents that is repeated many times.');
      return html;
    }

    override convert_embedded(node: Document): Promise<string> {
      // A table's cell may be a document too, and comes later.
      this.#conversion.document ??= node;
      return super.convert_embedded(node);
    }

    override convert_section(node: Section): Promise<string> {
      const { headings } = this.#conversion;
      node.id ||= `_section_${headings.length + 1}`;
      headings.push({ depth: (node.level ?? 0) + 1, slug: node.id, text: plainText(node.title ?? '') });
      return super.convert_section(node);
    }

    override convert_inline_anchor(node: Inline): Promise<string> {
      return node.type === 'xref' ? this.#convertReference(node) : super.convert_inline_anchor(node);
    }

    async #convertReference(node: Inline): Promise<string> {
      const { references, growth } = this.#conversion;
      const given = lengthOf(node);
      const html = (await references.resolve(node))
        ? await super.convert_inline_anchor(node)
        : `<span class="unresolved">${node.text}</span>`;
      growth.copy(html.length - given, 'Look for many references to a long title, or titles that refer to each other.');
      return html;
    }

    override async convert_image(node: Block): Promise<string> {
      await this.#conversion.references.resolveImage(node, String(node.getAttribute('target')));
      return super.convert_image(node);
    }

    override async convert_inline_image(node: Inline): Promise<string> {
      if (node.type !== 'icon') await this.#conversion.references.resolveImage(node, String(node.target));
      return super.convert_inline_image(node);
    }
  };
}

/** Of the text that a block or an inline node has before it is converted. */
function lengthOf(node: AbstractNode): number {
  if (node.isInline()) return (node as Inline).text?.length ?? 0;
  const { lines } = node as Partial<Block>;
  return Array.isArray(lines) ? lines.reduce((sum, line) => sum + line.length + 1, 0) : 0;
}
