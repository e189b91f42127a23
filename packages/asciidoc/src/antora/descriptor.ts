import { Copies, messageOf } from '@loadstar/core/internal';
import { ParseError, parseFields } from '@loadstar/documents/internal';

/** What an `antora.yml` says of its component. */
export interface Descriptor {
  name?: string | undefined;
  version?: string | undefined;
  /** The navigation files, by their paths from the folder of `antora.yml`. */
  nav: unknown[];
  /** As Asciidoctor takes them. As in Antora, a page can override only one that is `false` or ends in `@`. */
  attributes: Record<string, string | false | null>;
  /** Why the file could not be read. */
  problem?: { message: string; line: number | undefined };
}

// Each page of a component asks for the same text.
let last: { text: string; descriptor: Descriptor } | undefined;

export function parseDescriptor(text: string): Descriptor {
  if (last?.text !== text) last = { text, descriptor: read(text) };
  return last.descriptor;
}

function read(text: string): Descriptor {
  try {
    const { name, version, title = name, nav, asciidoc } = parseFields('yaml', text).data;
    const attributes: Descriptor['attributes'] = {};
    for (const [field, value] of Object.entries({ name, version, title }))
      attributes[`page-component-${field}`] = `${textOf(value) ?? ''}@`;
    const copies = new Copies(text.length);
    for (const [key, value] of Object.entries(Object(Object(asciidoc).attributes)))
      attributes[key] = value === false || value === null ? value : expand(textOf(value) ?? '', attributes, copies);
    return { name: textOf(name), version: textOf(version), nav: [nav].flat(), attributes };
  } catch (error) {
    const line = error instanceof ParseError ? error.line : undefined;
    return { nav: [], attributes: {}, problem: { message: `${messageOf(error).trim()}; the file is not used`, line } };
  }
}

function textOf(value: unknown): string | undefined {
  if (value instanceof Date) return value.toISOString().replace('T00:00:00.000Z', '');
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

/** A value may quote the attributes above it, which Asciidoctor does not do for those that it is given. */
function expand(value: string, above: Descriptor['attributes'], copies: Copies): string {
  return value.replace(/(\\?)\{([\w-]+)\}/g, (written, backslash, name) => {
    const quoted = above[name];
    if (backslash) return written.slice(1);
    if (typeof quoted !== 'string') return written;
    copies.add(quoted.length, 'Look for attributes that quote each other.');
    return quoted.replace(/@$/, '');
  });
}
