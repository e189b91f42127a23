import { type Data, isRecord, LoaderError, preview, type Warn } from '@loadstar/core/live';
import { toAsset } from './assets.ts';
import type { ContentfulSys } from './fields.ts';
import type { Page, RawEntry } from './reply.ts';

type Link = { sys: { linkType: 'Entry' | 'Asset'; id: string } };

// Entries that link to each other multiply with each level.
const MOST_LINKS = 10_000;
const DROPPED = Symbol('dropped');

export function sysOf({ sys, metadata }: RawEntry): ContentfulSys {
  return {
    id: sys.id,
    contentType: sys.contentType.sys.id,
    createdAt: new Date(sys.createdAt),
    updatedAt: new Date(sys.updatedAt),
    ...(sys.locale !== undefined && { locale: sys.locale }),
    tags: metadata?.tags?.map((tag) => tag.sys.id) ?? [],
  };
}

export function isDocument(value: unknown): value is Data {
  return isRecord(value) && value.nodeType === 'document' && Array.isArray(value.content);
}

function isLink(value: unknown): value is Link {
  if (!isRecord(value) || !isRecord(value.sys)) return false;
  const { type, linkType, id } = value.sys;
  return type === 'Link' && (linkType === 'Entry' || linkType === 'Asset') && typeof id === 'string';
}

/** The fields of `root`, with each link replaced by its target. Links inside a JSON field are the user's own data. */
export function resolveFields(root: RawEntry, page: Page, depth: number, warn: Warn): Data {
  const ancestors: RawEntry[] = [];
  let followed = 0;

  function fieldsOf(entry: RawEntry): Data {
    ancestors.push(entry);
    const pairs = Object.entries(entry.fields ?? {}).map(([name, value]) => [name, resolve(value, name)]);
    ancestors.pop();
    return Object.fromEntries(pairs.filter(([, value]) => value !== DROPPED));
  }

  function resolve(value: unknown, field: string): unknown {
    if (isLink(value)) return follow(value, field);
    if (isDocument(value)) return resolveNode(value, field)[0];
    if (!Array.isArray(value)) return value;
    return value.map((item) => (isLink(item) ? follow(item, field) : item)).filter((item) => item !== DROPPED);
  }

  // A hyperlink to nothing leaves its text behind.
  function resolveNode(node: unknown, field: string): unknown[] {
    if (!isRecord(node) || !Array.isArray(node.content)) return [node];
    const content = node.content.flatMap((child) => resolveNode(child, field));
    if (!isRecord(node.data) || !isLink(node.data.target)) return [{ ...node, content }];
    const target = follow(node.data.target, field);
    return target === DROPPED ? content : [{ ...node, content, data: { ...node.data, target } }];
  }

  function follow(link: Link, field: string): unknown {
    if (ancestors.length > depth) return link;
    if (++followed > MOST_LINKS) throw tooManyLinks(root, page, depth);
    const { linkType, id } = link.sys;
    const drop = (why: string): symbol => {
      const owner = preview(ancestors.at(-1)?.sys.id);
      const target = `${linkType.toLowerCase()} ${preview(id)}`;
      warn(`The field "${field}" of the entry ${owner} links to the ${target}, which ${why}. The link is left out.`, {
        kind: 'contentful-link',
      });
      return DROPPED;
    };

    if (linkType === 'Asset') {
      const asset = page.assets.get(id);
      return asset ? (toAsset(asset, page.place) ?? drop('has no file')) : drop('is unpublished or deleted');
    }
    const entry = page.entries.get(id);
    if (!entry) return drop('is unpublished or deleted');
    return ancestors.includes(entry) ? link : { ...fieldsOf(entry), sys: sysOf(entry) };
  }

  return fieldsOf(root);
}

function tooManyLinks({ sys }: RawEntry, { place }: Page, depth: number): LoaderError {
  const message = `The entry ${preview(sys.id)} in ${place} leads to more than ${MOST_LINKS} links at depth ${depth}`;
  return new LoaderError('LIMIT_EXCEEDED', message, { hint: 'Lower `depth`.' });
}
