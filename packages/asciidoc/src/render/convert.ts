import type { Block, Inline } from '@asciidoctor/core';
import { escapeHtml, type FormatOutput, type RenderContext, type SourceFile } from '@loadstar/documents/live';
import { AntoraFile } from '../antora/module.ts';
import { AntoraTargets } from '../antora/targets.ts';
import { loadAsciidoctor } from '../asciidoctor/load.ts';
import { reportMessages } from '../asciidoctor/messages.ts';
import { baseOptions, unwrapped } from '../asciidoctor/options.ts';
import { numberRepeatedTitlesQuickly } from '../asciidoctor/section-ids.ts';
import { followClock } from '../clock.ts';
import { createRegistry } from '../extensions/registry.ts';
import { watchUserCode } from '../extensions/user-code.ts';
import { plainText } from '../html.ts';
import { TreeIncludes } from '../includes/includes.ts';
import { limitOptions } from '../limits/hooks.ts';
import { Limits } from '../limits/limits.ts';
import type { Settings } from '../settings.ts';
import { type Conversion, converterOptions } from './converter.ts';
import { adapterFor, highlighterFor } from './highlighting.ts';
import { Places } from './places.ts';
import { References } from './references.ts';

export async function convertFile(file: SourceFile, context: RenderContext, settings: Settings): Promise<FormatOutput> {
  const asciidoctor = await loadAsciidoctor();
  const { convert, MemoryLogger } = asciidoctor;
  const antora = await AntoraFile.of(file.path, context, settings);
  const problem = antora?.descriptor?.problem;
  if (problem) context.missing(problem.message, { path: antora.descriptorPath, line: problem.line });
  const targets = antora && new AntoraTargets(file.path, antora, context, settings);
  const limits = new Limits(file.text, context.isRemote);
  const includes = new TreeIncludes(file, context, antora, limits, context);
  const places = new Places(includes);
  const references = new References(file.path, context, places, targets);
  numberRepeatedTitlesQuickly(asciidoctor);

  // The converter asks an image's node for its `src`.
  async function findAntoraImage(node: Block | Inline, target: string): Promise<void> {
    if (!targets) return;
    const plain = await node.imageUri(target);
    const src = await targets.image(plainText(target), plainText(plain), places.of(node, target));
    if (src !== plainText(plain)) node.imageUri = async () => escapeHtml(src).replaceAll(' ', '%20');
  }

  const conversion: Conversion = { references, prepareImage: findAntoraImage, growth: limits.growth, headings: [] };
  const logger = new MemoryLogger();
  const options = baseOptions(file, settings, antora);
  const highlighter = await highlighterFor(settings);
  const run = async (): Promise<unknown> => {
    const registry = createRegistry(asciidoctor, settings);
    // After the user's, so that theirs can claim a target first.
    includes.register(registry);
    if (settings.version === undefined) watchUserCode(asciidoctor, registry, () => context.doNotCache());
    // `convert`, and not `load`, because only it keeps the warnings of table cells away from the global logger.
    return convert(file.text, {
      ...options,
      ...(await limitOptions(asciidoctor, limits)),
      attributes: { ...options.attributes, ...(highlighter && { 'source-highlighter': 'loadstar' }) },
      ...(highlighter && { syntax_highlighters: { loadstar: adapterFor(asciidoctor, highlighter) } }),
      ...converterOptions(asciidoctor, conversion),
      extension_registry: registry,
      logger,
      sourcemap: true,
    });
  };
  const html = String(await unwrapped(run()));

  reportMessages(logger, conversion.document, includes, context);
  references.reportBroken(html);
  followClock(includes.texts.values(), settings.description, context);
  return { html, headings: conversion.headings, topAnchor: conversion.document?.id ?? '' };
}
