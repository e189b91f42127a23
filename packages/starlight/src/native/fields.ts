import { type Data, readDate } from '@loadstar/core';
import { readBoolean } from '@loadstar/core/internal';
import type { ParsedFile } from '@loadstar/documents';

/** Gives `undefined` for a text that is not of its type, which is then left for the schema to judge. */
type Reader = (text: string) => unknown;

const asText: Reader = (text) => text;
const asNumber: Reader = (text) => (/^[+-]?\d+(\.\d+)?$/.test(text) ? Number(text) : undefined);
// Any other text, such as "No", is the label of a link.
const asLabelOrSwitch: Reader = (text) => (['true', 'false', 'nil'].includes(text) ? readBoolean(text) : undefined);
const asDateOrSwitch: Reader = (text) => {
  try {
    return readBoolean(text) ?? readDate(text);
  } catch {
    return undefined;
  }
};

/** The fields of `docsSchema()` that a line of a header can set. A later one wins over an earlier one for the same path. */
const FIELDS: [name: string, path: [string, string?], read: Reader][] = [
  // Antora's name for the label.
  ['navtitle', ['sidebar', 'label'], asText],
  ['sidebarlabel', ['sidebar', 'label'], asText],
  ['sidebarorder', ['sidebar', 'order'], asNumber],
  ['sidebarhidden', ['sidebar', 'hidden'], readBoolean],
  ['sidebarbadge', ['sidebar', 'badge'], asText],
  ['editurl', ['editUrl'], readBoolean],
  ['lastupdated', ['lastUpdated'], asDateOrSwitch],
  ['next', ['next'], asLabelOrSwitch],
  ['pagefind', ['pagefind'], readBoolean],
  ['prev', ['prev'], asLabelOrSwitch],
  ['tableofcontents', ['tableOfContents'], readBoolean],
];

/**
 * A header's values are flat and all text, and Starlight's schema wants them nested and typed. This may be given its own
 * result, which a warm build has stored, and then changes nothing.
 */
export function starlightFields({ data: written, lineOf, untyped }: ParsedFile): Pick<ParsedFile, 'data' | 'lineOf'> {
  if (!untyped) return { data: written, lineOf };
  // AsciiDoc's `:sidebar-order:` arrives as `sidebarOrder`, and Org's `#+SIDEBAR_ORDER:` as `sidebar_order`.
  const spellings = new Map(Object.keys(written).map((field) => [field.replace(/[-_]/g, '').toLowerCase(), field]));
  const data: Data = { ...written };
  const sidebar: Data = {};
  const sources = new Map<string, string>();
  for (const [name, [outer, inner], read] of FIELDS) {
    const field = spellings.get(name);
    if (!field) continue;
    const value = written[field];
    const typed = typeof value === 'string' ? (read(value) ?? value) : value;
    if (inner) sidebar[inner] = typed;
    else data[outer] = typed;
    sources.set(inner ? `${outer}.${inner}` : outer, field);
  }
  // Front matter wins. A `sidebar` of the wrong type is left for the schema to report.
  const own = written.sidebar ?? {};
  if (Object.keys(sidebar).length > 0 && typeof own === 'object') data.sidebar = { ...sidebar, ...own };
  // An attribute with no value is read as `true`.
  if (data.description === true) delete data.description;

  return {
    data,
    lineOf(path) {
      const field = sources.get(path.map(String).join('.'));
      return lineOf?.(field ? [field] : path);
    },
  };
}
