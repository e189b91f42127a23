import type { FormatOutput, RenderContext } from '@loadstar/documents/live';
import { AntoraFile } from '../antora/module.ts';
import { AntoraTargets } from '../antora/targets.ts';
import { loadAsciidoctor } from '../asciidoctor/load.ts';
import { reportMessages } from '../asciidoctor/messages.ts';
import { type AsciidocFile, attributesOf, Pass } from '../asciidoctor/pass.ts';
import { numberRepeatedTitlesQuickly } from '../asciidoctor/section-ids.ts';
import { followClock } from '../clock.ts';
import { type Conversion, converterClass } from './converter.ts';
import { adapterFor, highlighterFor } from './highlighting.ts';
import { Places } from './places.ts';
import { References } from './references.ts';

export async function convertFile(
  { path, text, settings }: AsciidocFile,
  context: RenderContext,
): Promise<FormatOutput> {
  const asciidoctor = await loadAsciidoctor();
  numberRepeatedTitlesQuickly(asciidoctor);
  // Read again, through this context, so that the page follows the edits of `antora.yml`.
  const antora = await AntoraFile.of(path, context, settings);
  const problem = antora?.descriptor?.problem;
  if (problem) context.missing(problem.message, { path: antora.descriptorPath, line: problem.line });

  const file = { path, text, settings, antora };
  const pass = new Pass(file, context, context);
  const { includes, limits } = pass;
  const places = new Places(includes);
  const targets = antora && new AntoraTargets(path, antora, context, settings);
  const references = new References(path, context, places, targets);
  const logger = new asciidoctor.MemoryLogger();
  const conversion: Conversion = { references, growth: limits.growth, logger, headings: [] };

  const highlighter = await highlighterFor(settings);
  const attributes = attributesOf(file);
  if (highlighter) attributes['source-highlighter'] = 'loadstar';
  // `convert`, and not `load`, because only it keeps the warnings of table cells away from the global logger.
  const converted = await pass.run(asciidoctor.convert, settings, {
    attributes,
    syntax_highlighters: highlighter && { loadstar: adapterFor(asciidoctor, highlighter) },
    converter: converterClass(asciidoctor),
    loadstarConversion: conversion,
    logger,
    sourcemap: true,
  });
  const html = String(converted);
  const { document } = conversion;
  // Asciidoctor's options outlive the call, until a full garbage collection. The whole document would live on with them.
  conversion.document = undefined;

  reportMessages(logger, document, includes, context);
  references.reportBroken(html);
  followClock(includes.texts.values(), settings.description, context);
  return { html, headings: conversion.headings, topAnchor: document?.id ?? '' };
}
