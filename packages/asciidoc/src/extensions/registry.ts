import type {
  Block,
  BlockMacroProcessor,
  BlockProcessor,
  InlineMacroProcessor,
  Reader,
  Registry,
} from '@asciidoctor/core';
import { preview } from '@loadstar/core/live';
import type { Asciidoctor } from '../asciidoctor/load.ts';
import { hasLink } from '../html.ts';
import type { CustomBlock, Extension, InlineMacro } from '../options.ts';

/** What the options add to Asciidoctor. */
export interface Functions {
  blocks: Record<string, CustomBlock>;
  inlineMacros: Record<string, InlineMacro>;
  blockMacros: Record<string, CustomBlock>;
  extensions: Extension[];
}

export const NO_FUNCTIONS: Functions = { blocks: {}, inlineMacros: {}, blockMacros: {}, extensions: [] };

type Attributes = Record<string, string>;

function checked(name: string, result: unknown): string {
  if (typeof result === 'string') return result;
  throw new Error(
    `the render() of "${name}" returned ${result instanceof Promise ? 'a promise' : preview(result)}, not a string`,
  );
}

function blockProcessor(asciidoctor: Asciidoctor, name: string, { context, render }: CustomBlock): unknown {
  return new (class extends asciidoctor.BlockProcessor {
    // @ts-expect-error Asciidoctor awaits the result, although its types do not say so.
    override async process(parent: Block, reader: Reader, attributes: Attributes) {
      const text = checked(name, await render(reader.getString(), attributes));
      return this.createBlock(parent, context, text, attributes);
    }
  })(name, { contexts: ['open', 'paragraph', 'example', 'listing', 'literal', 'pass', 'quote', 'sidebar'] });
}

function blockMacro(asciidoctor: Asciidoctor, name: string, { context, render }: CustomBlock): unknown {
  return new (class extends asciidoctor.BlockMacroProcessor {
    // @ts-expect-error Asciidoctor awaits the result, although its types do not say so.
    override async process(parent: Block, target: string, attributes: Attributes) {
      return this.createBlock(parent, context, checked(name, await render(target, attributes)), attributes);
    }
  })(name);
}

function inlineMacro(asciidoctor: Asciidoctor, name: string, { context, render }: InlineMacro): InlineMacroProcessor {
  return new (class extends asciidoctor.InlineMacroProcessor {
    override process(parent: Block, target: string, attributes: Attributes) {
      const html = checked(name, render(target, attributes));
      // What is a link already cannot go inside another.
      if (context === 'quoted' || hasLink(html)) return this.createInline(parent, 'quoted', html);
      return this.createInline(parent, 'anchor', html, { type: 'link', target: target.replaceAll('"', '&quot;') });
    }
  })(name);
}

/** A registry serves one document. */
export function createRegistry(asciidoctor: Asciidoctor, functions: Functions): Registry {
  const registry = asciidoctor.Extensions.create();
  for (const extension of functions.extensions) {
    if ('register' in extension) extension.register(registry);
    else extension.call(registry, registry);
  }
  for (const [name, block] of Object.entries(functions.blocks))
    registry.block(blockProcessor(asciidoctor, name, block) as BlockProcessor, name);
  for (const [name, macro] of Object.entries(functions.blockMacros))
    registry.blockMacro(blockMacro(asciidoctor, name, macro) as BlockMacroProcessor, name);
  for (const [name, macro] of Object.entries(functions.inlineMacros))
    registry.inlineMacro(inlineMacro(asciidoctor, name, macro), name);
  return registry;
}
