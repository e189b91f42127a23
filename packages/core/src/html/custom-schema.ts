import type { Element, Root } from 'hast';
import { fromParse5 } from 'hast-util-from-parse5';
import type { Schema } from 'hast-util-sanitize';
import type { SanitizeOptions } from '../contract/remote-options.ts';
import { PROTOCOLS, SCHEMA } from './allowed.ts';
import { FRAME_ATTRIBUTES } from './frames.ts';
import { parseHtml } from './parse.ts';

// A component is likely to put such a value in a link, where `javascript:` would run.
const NAMES_URL = /(url|uri|href|link|src)$/i;

const schemas = new WeakMap<SanitizeOptions, Schema>();

/** The sanitiser's schema, with what a loader's `sanitize` option adds to it. */
export function schemaFor(options: SanitizeOptions): Schema {
  const schema = schemas.get(options) ?? extendedSchema(options);
  schemas.set(options, schema);
  return schema;
}

function extendedSchema({ tags = {}, frames }: SanitizeOptions): Schema {
  const added = new Map(Object.entries(tags).map(([tag, names]) => [tag.toLowerCase(), propertyNames(names)]));
  if (frames) added.set('iframe', FRAME_ATTRIBUTES);
  const known = new Map(Object.entries(SCHEMA.attributes ?? {}));
  const attributes = [...added].map(([tag, names]) => [tag, [...names, ...(known.get(tag) ?? [])]]);
  const urls = [...added.values()].flat().filter((name) => NAMES_URL.test(name));
  return {
    ...SCHEMA,
    tagNames: [...(SCHEMA.tagNames ?? []), ...added.keys()],
    attributes: { ...SCHEMA.attributes, ...Object.fromEntries(attributes) },
    protocols: { ...Object.fromEntries(urls.map((name) => [name, PROTOCOLS.href])), ...PROTOCOLS },
  };
}

/** The names that the sanitiser's tree gives these attributes: `data-video-id` is `dataVideoId` there. */
function propertyNames(attributes: readonly string[]): string[] {
  const { children } = fromParse5(parseHtml(`<p ${attributes.join(' ')}>`)) as Root;
  return Object.keys((children[0] as Element).properties);
}
