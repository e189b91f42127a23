import type { AstroConfig } from 'astro';

// What `mdx()` asks of `markdown.processor`, since Astro 7.
// https://github.com/withastro/astro/blob/@astrojs/mdx@8.1.6/packages/integrations/mdx/src/vite-plugin-mdx.ts

export interface Compiled {
  code: string;
  astroMetadata?: object;
}

export interface Renderer {
  process(content: string, path: string, ...more: unknown[]): Promise<Compiled>;
}

export interface RendererSettings {
  syntaxHighlight?: unknown;
  shikiConfig?: { transformers?: { name?: string }[] };
}

type CreateRenderer = (settings: RendererSettings, ...more: unknown[]) => Promise<Renderer>;

export interface Processor {
  name: string;
  options?: Record<string, unknown>;
  createMdxRenderer?: CreateRenderer;
}

type Wrap = (renderer: Renderer, processor: Processor, given: Parameters<CreateRenderer>) => Promise<Renderer>;

// A process that builds twice may have the same processor both times.
const unwrapped = new WeakMap<Processor, CreateRenderer>();

/** `wrap` is never called on an older Astro, or if `mdx()` has a processor or plugins of its own. */
export function wrapMdxRenderers(config: AstroConfig, wrap: Wrap): void {
  const processor = config.markdown?.processor as Processor | undefined;
  if (typeof processor?.createMdxRenderer !== 'function') return;
  const create = unwrapped.get(processor) ?? processor.createMdxRenderer;
  unwrapped.set(processor, create);
  processor.createMdxRenderer = async (...given) => {
    const renderer = await create.apply(processor, given);
    return typeof renderer?.process === 'function' ? wrap(renderer, processor, given) : renderer;
  };
}
