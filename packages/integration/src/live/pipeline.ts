import { pathToFileURL } from 'node:url';
import { type SitePipeline, tuneShiki } from '@loadstar/core/internal';
import type { MarkdownSettings } from './plugin-lists.ts';

// This runs in the server.

interface Renderer {
  render(body: string, options: object): Promise<{ code: string; metadata: object }>;
}

interface Processor {
  name: string;
  options: Record<string, unknown>;
  createRenderer(shared: object): Promise<Renderer>;
}

/** The package of one of Astro's own processors. */
interface Engine {
  satteri?(): Processor;
  createMarkdownProcessor(settings: object): Promise<Renderer>;
}

/** What Astro has resolved, as far as it is data. */
export interface PipelineData {
  engine: string;
  shared: Pick<MarkdownSettings, 'syntaxHighlight' | 'shikiConfig' | 'gfm' | 'smartypants'>;
  /** Of the processor. */
  options: Record<string, unknown>;
  /** Whether the site wrote its settings for live pages, so that they win over the data. */
  isWrittenForLive: boolean;
}

/**
 * Puts the site's Markdown together as Astro does for `glob()`.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/vite-plugin-markdown/content-entry-type.ts
 */
export async function createPipeline(
  data: PipelineData,
  written: MarkdownSettings,
  engine: Engine | undefined,
  loadShiki: () => Promise<object>,
): Promise<SitePipeline> {
  const { processor: own, remarkPlugins = [], rehypePlugins = [], remarkRehype, ...rest } = written;
  const isOwnUsed = own && (data.isWrittenForLive || own.name === data.engine);
  const processor = isOwnUsed ? (own as Processor) : defaultProcessor(engine);
  const { options } = processor;
  if (!(isOwnUsed && data.isWrittenForLive)) {
    const merged = { ...Object(data.options.remarkRehype), ...Object(options.remarkRehype) };
    Object.assign(options, data.options, { remarkRehype: merged });
  }
  if (processor.name === 'unified') {
    options.remarkPlugins = [options.remarkPlugins ?? [], remarkPlugins].flat();
    options.rehypePlugins = [options.rehypePlugins ?? [], rehypePlugins].flat();
    options.remarkRehype = { ...Object(options.remarkRehype), ...remarkRehype };
  } else if (data.isWrittenForLive && remarkPlugins.length + rehypePlugins.length > 0) {
    throw new Error(
      `"${processor.name}" runs no remark or rehype plugin. In \`liveMarkdown\`, give them to unified().`,
    );
  }

  const overrides = data.isWrittenForLive ? rest : {};
  const transformers = written.shikiConfig?.transformers ?? [];
  const shikiConfig = { ...data.shared.shikiConfig, ...Object(overrides).shikiConfig, transformers };
  const shared = { ...data.shared, ...overrides, shikiConfig };
  // As in a build. Otherwise the colours of a block would depend on which pages were asked for before.
  if ((Object(shared.syntaxHighlight).type ?? shared.syntaxHighlight) === 'shiki') {
    const named = (shikiConfig.langs ?? []).filter((language: unknown) => typeof language === 'string');
    await tuneShiki(await loadShiki(), named);
  }
  const renderer = await processor.createRenderer(shared);

  return async ({ body, data: frontmatter, filePath }) => {
    const fileURL = filePath ? pathToFileURL(filePath) : undefined;
    const { code, metadata } = await renderer.render(body, { frontmatter, fileURL });
    return { html: code, metadata };
  };
}

function defaultProcessor(engine: Engine | undefined): Processor {
  if (!engine) throw new Error('It has no processor');
  if (engine.satteri) return engine.satteri();
  const options = {};
  return {
    name: 'unified',
    options,
    createRenderer: (shared) => engine.createMarkdownProcessor({ ...shared, ...options }),
  };
}
