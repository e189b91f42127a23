import type { Document } from '@asciidoctor/core';
import { ELEMENT_SIZE } from '@loadstar/core/internal';
import { type Data, readDate } from '@loadstar/core/live';
import type { ParseContext, SourceFile } from '@loadstar/documents/live';
import type { AntoraFile } from './antora/module.ts';
import { loadAsciidoctor } from './asciidoctor/load.ts';
import { baseOptions, unwrapped } from './asciidoctor/options.ts';
import { CLOCK_ATTRIBUTES } from './clock.ts';
import { watchUserCode } from './extensions/user-code.ts';
import { plainText } from './html.ts';
import { TreeIncludes } from './includes/includes.ts';
import { limitOptions } from './limits/hooks.ts';
import { Limits } from './limits/limits.ts';
import type { Settings } from './settings.ts';

// A value that quotes the clock would change the entry on every build, so it is left out.
const NOW = '\uf8f1';

// These reach `data` under other names.
const NAMED =
  /^(doctitle|title|date|rev(number|date)|(author|authors|email|firstname|middlename|lastname|authorinitials)(_\d+)?)$/;

/**
 * The fields of a document's header. Only the header is parsed. The body has to wait for the headers of all other files,
 * since Asciidoctor asks for the titles that cross references show while it parses.
 */
export async function readHeader(
  file: SourceFile,
  context: ParseContext,
  settings: Settings,
  antora: AntoraFile | undefined,
): Promise<Data> {
  const asciidoctor = await loadAsciidoctor();
  const parse = async (clock: Record<string, string>): Promise<Document> => {
    const limits = new Limits(file.text, context.isRemote);
    const registry = asciidoctor.Extensions.create();
    if (file.text.includes('include::')) new TreeIncludes(file, context, antora, limits).register(registry);
    // The options' functions take no part here, but those that the site has registered with Asciidoctor itself do.
    if (settings.version === undefined) watchUserCode(asciidoctor, registry, () => context.doNotCache());
    const options = baseOptions(file, settings, antora);
    const header = await unwrapped(
      asciidoctor.load(file.text, {
        ...options,
        ...(await limitOptions(asciidoctor, limits)),
        attributes: { ...clock, ...options.attributes },
        extension_registry: registry,
        parse_header_only: true,
        logger: null,
      }),
    );
    limits.growth.copy(
      Number.parseInt(header.attributes.authorcount, 10) * ELEMENT_SIZE,
      'Look for a large `authorcount`.',
    );
    return header;
  };
  const document = await parse(Object.fromEntries(CLOCK_ATTRIBUTES.map((name) => [name, `${NOW}@`])));

  const text = (name: string): string | undefined => {
    const value: unknown = document.attributes[name];
    return value === undefined || value === null || String(value).includes(NOW) ? undefined : plainText(String(value));
  };
  const headingOf = (from: Document): string => (from.hasHeader() ? String(from.getDocumentTitle() ?? '') : '');
  // An entry needs its title, so that one follows the clock.
  const heading = headingOf(headingOf(document).includes(NOW) ? await parse({}) : document);
  const authors = document
    .getAuthors()
    .map(({ name, email }) => authorOf(plainText(name ?? ''), plainText(email ?? '')));
  const fields = {
    title: text('title') || plainText(heading) || undefined,
    description: text('description') || undefined,
    authors: authors.length ? authors : undefined,
    date: dateOf(text('date') || text('revdate')),
    revision: text('revnumber') || undefined,
  };

  const own = ownAttributes(document)
    .filter((name) => !NAMED.test(name))
    .map((name) => [camelCase(name), text(name) === '' ? true : text(name)]);
  return Object.fromEntries([...Object.entries(fields), ...own].filter(([, value]) => value !== undefined));
}

// Asciidoctor finds the email only after a name of three words at most, with no comma or bracket in it.
function authorOf(name: string, email: string): { name: string; email?: string } {
  const [, before, address] = /^([^<>]*[^<>\s])\s*<([^<>\s]+)>$/.exec(name) ?? [];
  if (before && address) return { name: before.replaceAll('_', ' '), email: email || address };
  return { name, ...(email && { email }) };
}

// Asciidoctor has no public way to tell the document's attributes from its hundred defaults.
function ownAttributes(document: Document): string[] {
  return [...(document as unknown as { _attributesModified: Set<string> })._attributesModified];
}

export function camelCase(name: string): string {
  return name.replace(/[-_]+([a-z\d])/g, (_, letter: string) => letter.toUpperCase());
}

// Asciidoctor takes any third line of a header for a date. One that cannot be read stays text, for `date()` to judge.
function dateOf(text: string | undefined): Date | string | undefined {
  if (!text || !/\d/.test(text)) return undefined;
  try {
    return readDate(text);
  } catch {
    return text;
  }
}
