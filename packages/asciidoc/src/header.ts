import type { Document } from '@asciidoctor/core';
import { ELEMENT_SIZE, isDraft, readDraft } from '@loadstar/core/internal';
import { type Data, readDate } from '@loadstar/core/live';
import { type ParseContext, ParseError } from '@loadstar/documents/live';
import { loadAsciidoctor } from './asciidoctor/load.ts';
import { type AsciidocFile, attributesOf, Pass } from './asciidoctor/pass.ts';
import { CLOCK_ATTRIBUTES } from './clock.ts';
import { NO_FUNCTIONS } from './extensions/registry.ts';
import { plainText } from './html.ts';

// A value that quotes the clock would change the entry on every build, so it is left out.
const NOW = '\uf8f1';
const MARKED_CLOCK = Object.fromEntries(CLOCK_ATTRIBUTES.map((name) => [name, `${NOW}@`]));

// These reach `data` under other names.
const NAMED =
  /^(doctitle|title|date|rev(number|date)|(author|authors|email|firstname|middlename|lastname|authorinitials)(_\d+)?)$/;

/**
 * The fields of a document's header. Only the header is parsed. The body has to wait for the headers of all other files,
 * since Asciidoctor asks for the titles that cross references show while it parses.
 */
export async function readHeader(file: AsciidocFile, context: ParseContext, frontMatter: Data): Promise<Data> {
  const document = await parseHeader(file, context, MARKED_CLOCK);

  const text = (name: string): string | undefined => {
    const value: unknown = document.attributes[name];
    return value === undefined || value === null || String(value).includes(NOW) ? undefined : plainText(String(value));
  };
  const headingOf = (from: Document): string => (from.hasHeader() ? String(from.getDocumentTitle() ?? '') : '');
  // An entry needs its title, so that one follows the clock.
  const heading = headingOf(headingOf(document).includes(NOW) ? await parseHeader(file, context) : document);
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

  const data = new Map<string, unknown>(Object.entries(fields).filter(([, value]) => value !== undefined));
  for (const name of ownAttributes(document)) {
    const value = NAMED.test(name) ? undefined : text(name);
    if (value !== undefined) data.set(camelCase(name), value === '' ? true : value);
  }
  const all = { ...Object.fromEntries(data), ...frontMatter };
  if (!isDraft(all)) refuseMisplacedDraft(file.text.split('\n'), document.hasHeader());
  return all;
}

// From here on, a line may be an example, or be left out.
const CODE_OR_CONDITION = /^(----|\.{4}|\/{4}|\+{4}|```|\[(source|listing|literal|comment|,)|if(n?def|eval)::)/;

/** Asciidoctor takes neither `:draft:` below the header, nor front matter below the title, for a field. */
function refuseMisplacedDraft(lines: string[], hasHeader: boolean): void {
  const title = hasHeader ? lines.findIndex((line) => /^[=#] /.test(line)) : -1;
  let isInHeader = hasHeader;
  let isBelowFence = false;
  for (let index = title + 1; index < lines.length; index++) {
    const line = lines[index]?.trimEnd() ?? '';
    if (!isInHeader && CODE_OR_CONDITION.test(line)) return;
    if (line === '') isInHeader = false;
    if (line === '---' || line === '+++') isBelowFence = true;
    const attribute = /^:draft:(.*)/i.exec(line)?.[1];
    if (!isInHeader && (attribute === '' || readDraft(attribute)))
      throw new ParseError('has :draft: below its header, which ends at the first blank line. Move it up', index + 1);
    if (isBelowFence && readDraft(/^draft *[:=] *["']?(\w+)/i.exec(line)?.[1]))
      throw new ParseError(
        'has what looks like front matter, but it is not at the top. Move it up, or mark it as code',
        index + 1,
      );
  }
}

async function parseHeader(file: AsciidocFile, context: ParseContext, defaults?: object): Promise<Document> {
  const { load } = await loadAsciidoctor();
  const pass = new Pass(file, context);
  const attributes = attributesOf(file, defaults);
  // The options' functions take no part here, but those that the site has registered with Asciidoctor itself do.
  const header = await pass.run(load, NO_FUNCTIONS, { attributes, parse_header_only: true, logger: null });
  const authorCount = Number.parseInt(header.attributes.authorcount, 10);
  pass.limits.growth.copy(authorCount * ELEMENT_SIZE, 'Look for a large `authorcount`.');
  return header;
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

const ATTRIBUTES_OF_FIELD = new Map([
  ['date', ['date', 'revdate']],
  ['revision', ['revnumber']],
  ['authors', ['author', 'authors']],
]);

/** Asciidoctor keeps no line for an attribute. This is only to point an error at the right one. */
export function lineOfField(text: string, field: string): number {
  const names = ATTRIBUTES_OF_FIELD.get(field) ?? [field];
  const nameIn = (line: string): string => camelCase(/^:([\w-]+):/.exec(line)?.[1]?.toLowerCase() ?? '');
  const index = text.split('\n').findIndex((line) => names.includes(nameIn(line)));
  return Math.max(index, 0) + 1;
}

function camelCase(name: string): string {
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
