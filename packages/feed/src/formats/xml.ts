import { LoaderError } from '@loadstar/core/live';

// Feedsmith reads well-formed feeds. This deals with the rest: what it would misread, and what would exhaust it.

const ENTITY = /<!ENTITY\s+(?<name>[\w.-]+)\s+(?:"(?<double>[^"]*)"|'(?<single>[^']*)')?[^>]*>?/;
const OTHER_PROLOG = /\s+|<\?[\s\S]*?\?>|<!--[\s\S]*?-->|<!(?!--)[^>[]*[>[]|%[\w.-]+;|\]\s*>/;
const PROLOG_PART = new RegExp(`${ENTITY.source}|${OTHER_PROLOG.source}`, 'gy');
const ROOT = /^<((?:[\w.-]+:)?(rss|feed|rdf))[\s>]/i;

const VERBATIM = /<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<!--[\s\S]*?(?:-->|$)/;
const TAG = /<(\/?)((?:[\w.-]+:)?)(item|entry|items|length)(?=[\s/>])([^<>]*)>/;
const TOKEN = new RegExp(`${VERBATIM.source}|${TAG.source}`, 'gi');
const REFERENCE = new RegExp(`${VERBATIM.source}|&([\\w.-]+);`, 'g');

/** The characters that a feed's own entities may add up to. */
const MAX_EXPANDED = 1024 * 1024;

interface PreparedXml {
  root: 'rss' | 'feed' | 'rdf';
  /** The root element alone. */
  xml: string;
  itemCount: number;
}

/** `undefined` if the text is not an XML feed. */
export function prepareXml(text: string, place: string): PreparedXml | undefined {
  const entities = new Map<string, string | undefined>();
  let start = 0;
  for (const { 0: part, groups: { name, double, single } = {} } of text.matchAll(PROLOG_PART)) {
    if (name && !entities.has(name)) entities.set(name, double ?? single);
    start += part.length;
  }
  const [, tagName, localName] = ROOT.exec(text.slice(start, start + 100)) ?? [];
  if (!tagName || !localName) return undefined;
  const root = localName.toLowerCase() as PreparedXml['root'];

  const end = text.lastIndexOf(`</${tagName}`);
  // A server that fails while it writes has already said 200.
  if (end < start)
    throw new LoaderError('UNAVAILABLE', `${place} ends before its </${tagName}>`, { hint: 'Try again later.' });
  const element = `${text.slice(start, end)}</${tagName}>`;
  const xml = entities.size > 0 ? expandEntities(element, entities, place) : element;
  const prefix = root === 'feed' ? tagName.slice(0, -root.length) : '';
  return { root, ...markItems(xml, root === 'feed' ? `${prefix}entry` : 'item') };
}

/** Only an entity that stands for plain text is expanded. The others could read a file, or multiply without end. */
function expandEntities(xml: string, entities: Map<string, string | undefined>, place: string): string {
  const hint = 'Ask its publisher to write the text out.';
  let size = 0;
  return xml.replace(REFERENCE, (token, name: string | undefined) => {
    if (name === undefined || !entities.has(name) || ['amp', 'lt', 'gt', 'quot', 'apos'].includes(name)) return token;
    const value = entities.get(name);
    if (value === undefined || [...value.matchAll(REFERENCE)].some(([, inner]) => entities.has(inner ?? ''))) {
      const message = `${place} uses the entity &${name.slice(0, 40)};, which stands for a file or for other entities`;
      throw new LoaderError('PARSE_ERROR', message, { hint });
    }
    size += value.length;
    if (size > MAX_EXPANDED)
      throw new LoaderError('LIMIT_EXCEEDED', `${place} has more than 1 MiB of text in entities`, { hint });
    return value;
  });
}

/** Counts the items, and sees to it that Feedsmith gives one for each, so that a lost one is noticed. */
function markItems(xml: string, itemName: string): Omit<PreparedXml, 'root'> {
  let itemCount = 0;
  let depth = 0;
  const marked = xml.replace(TOKEN, (token, slash: string, prefix: string, name: string | undefined, rest: string) => {
    if (name === undefined) return token;
    // Feedsmith would make a list of any size that a <length> names. It would search RDF's table of <items> once for
    // each item, and drop those that are not in it.
    if (/^(items|length)$/i.test(name)) return `<${slash}${prefix}unread${rest}>`;
    if (`${prefix}${name}`.toLowerCase() !== itemName.toLowerCase() || rest.endsWith('/')) return token;
    depth += slash ? -1 : 1;
    if (slash || depth > 1) return token;
    itemCount++;
    // It drops an item in which it finds nothing.
    return `<${prefix}${name} xml:space="default"${rest}>`;
  });
  // Those that follow an item that is never closed seem to lie within it.
  return { xml: marked, itemCount: depth > 0 ? itemCount + depth : itemCount };
}
