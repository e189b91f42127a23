import { isRecord } from '@loadstar/core/live';
import type { JsonSourceOptions } from '../options.ts';
import { keysOf } from './paths.ts';

/** One value that a reply or a request has beside the items. */
export interface Field {
  /** Its keys from the top. For a header or a query parameter, only its name. */
  path: string[];
  /** Its last key in `snake_case`, however the API spells it. */
  name: string;
  /** The same for the object that holds it, or `''`. */
  parent: string;
  value: unknown;
  in: 'body' | 'header' | 'query';
}

/** What surrounds the list in a reply. */
export interface Envelope {
  /** Those nearest to the list come first. */
  fields: Field[];
  /** The list's keys from the top. */
  listPath: string[];
  /** The list as the reply has it. A function in `items` may have left some of it out. */
  list: unknown[] | undefined;
}

const DEEPEST_LIST = 8;
const DEEPEST_FIELD = 3;
const ABOUT_THE_LIST =
  /(^|_)(meta(data)?|pagination|paging|pager|pageable|pages?|info|links?|cursors?|next|continue|total|additional)(_|$)/;
const ABOUT_PAGING = /(^|_)(pages?|next|more|cursor|limit|offset|total)(_|$)/;

/** `nextPageToken`, `X-Next-Page` and `@odata.nextLink` as `next_page_token`, `x_next_page` and `odata_next_link`. */
export function snakeCase(key: string): string {
  return (
    key
      .replace(/([a-z\d])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? []
  ).join('_');
}

export function isAboutPaging(key: string): boolean {
  return ABOUT_PAGING.test(snakeCase(key));
}

export function toField(path: string[], value: unknown, place: Field['in']): Field {
  // A namespace, as in `hydra:totalItems`, is no part of the meaning.
  const nameOf = (key = ''): string => snakeCase(key.slice(key.lastIndexOf(':') + 1));
  return { path, name: nameOf(path.at(-1)), parent: nameOf(path.at(-2)), value, in: place };
}

export function envelopeOf(reply: unknown, items: unknown[], getter: JsonSourceOptions['items']): Envelope {
  if (getter !== undefined && Array.isArray(reply)) return pairEnvelope(reply, items);
  // The fields of an entry say nothing about the list.
  if (getter === undefined || !isRecord(reply) || items.includes(reply))
    return { fields: [], listPath: [], list: items };

  const listPath = typeof getter === 'string' ? keysOf(getter, reply) : findList(reply, items);
  // Only a function can take items from beside the list, as `Object.values(reply)` does.
  const taken = new Set<unknown>(typeof getter === 'string' ? [] : items.filter(isRecord));
  const fields: Field[] = [];
  let holder: unknown = reply;
  for (let depth = 0; depth < Math.max(1, listPath.length) && typeof holder === 'object' && holder; depth++) {
    const entries = Object.entries(holder).filter(([key, value]) => key !== listPath[depth] && !taken.has(value));
    // In `data.user.posts.nodes`, the user's own fields are about the user.
    const isAboutList = depth === 0 || depth === listPath.length - 1;
    // In `posts.nodes.0.tags`, what stands beside `nodes` is about the posts.
    const isAboutOuterList = !isAboutList && Array.isArray(Reflect.get(holder, listPath[depth] ?? ''));
    const isWanted = ([key, value]: [string, unknown]): boolean =>
      isRecord(value) ? !isOtherConnection(key, value, listPath.at(-1) ?? '') : isAboutList;
    const wanted = Array.isArray(holder) || isAboutOuterList ? [] : entries.filter(isWanted);
    fields.unshift(...fieldsIn(wanted, listPath.slice(0, depth), 0));
    holder = Array.isArray(holder) ? holder.at(Number(listPath[depth])) : Reflect.get(holder, listPath[depth] ?? '');
  }
  return { fields, listPath, list: Array.isArray(holder) ? holder : undefined };
}

// `[{ page: 1, pages: 9 }, [...items]]`, as the World Bank answers.
function pairEnvelope(reply: unknown[], items: unknown[]): Envelope {
  const index = reply.findIndex((part) => Array.isArray(part) && part.length === items.length);
  if (index === -1) return { fields: [], listPath: [], list: items };
  const beside = Object.entries(reply).filter(([, part]) => isRecord(part));
  return { fields: fieldsIn(beside, [], 0), listPath: [String(index)], list: items };
}

function fieldsIn(entries: [string, unknown][], at: string[], depth: number): Field[] {
  return entries.flatMap(([key, value]): Field[] => {
    const path = [...at, key];
    if (Array.isArray(value)) {
      const next = /links?$/i.test(key) ? nextAmongLinks(value) : undefined;
      return next === undefined ? [] : [{ ...toField(path, next, 'body'), name: 'next' }];
    }
    if (!isRecord(value)) return [toField(path, value, 'body')];
    // DynamoDB's cursor is an object.
    if (snakeCase(key) === 'last_evaluated_key') return [toField(path, JSON.stringify(value), 'body')];
    return depth < DEEPEST_FIELD && describesList(key, value) ? fieldsIn(Object.entries(value), path, depth + 1) : [];
  });
}

/** The address in `[{ rel: 'next', href }]`, or in `[{ relation: 'next', url }]`. */
export function nextAmongLinks(links: unknown[]): unknown {
  const next = links.filter(isRecord).find((link) => [link.rel, link.relation, link.name, link.type].includes('next'));
  return next?.href ?? next?.url ?? next?.uri;
}

// Beside `posts`, `pages: { pageInfo }` is a list of its own, whatever its name. `postsConnection` is the same list.
function isOtherConnection(key: string, object: Record<string, unknown>, listKey: string): boolean {
  const isConnection = isRecord(object.pageInfo) || [object.nodes, object.edges, object.items].some(Array.isArray);
  const isOurs =
    /^(meta(data)?|pagination|paging)$/.test(snakeCase(key)) || snakeCase(key) === `${snakeCase(listKey)}_connection`;
  return isConnection && !isOurs;
}

// An object with a list of its own, such as a second GraphQL connection, describes that list.
function describesList(key: string, object: Record<string, unknown>): boolean {
  if (ABOUT_THE_LIST.test(snakeCase(key))) return true;
  if (Object.values(object).some(Array.isArray)) return false;
  // `view: { next: '/posts?page=2' }`
  const hasNextPage = ([name, value]: [string, unknown]): boolean =>
    /(^|:)next$/.test(name) && typeof value === 'string' && /\?.*(page|offset|cursor)/i.test(value);
  if (Object.entries(object).some(hasNextPage)) return true;
  const names = Object.keys(object).map(snakeCase);
  const pagingNames = names.filter((name) => ABOUT_PAGING.test(name));
  return pagingNames.length >= 2 && pagingNames.some((name) => !name.includes('total'));
}

// A function may have mapped or filtered the list: `reply.data.posts.edges.map((edge) => edge.node)`.
function findList(reply: Record<string, unknown>, items: unknown[]): string[] {
  const likeness = (list: unknown[]): number => {
    if (list === items) return 4;
    const holdsFirst = (one: unknown): boolean => one === items[0] || (isRecord(one) && one.node === items[0]);
    if (items.length > 0 && list.some(holdsFirst)) return 3;
    if (list.length === items.length) return 2;
    return isRecord(list[0]) ? 1 : 0;
  };
  let best = { path: [] as string[], likeness: 0 };
  const visit = (value: unknown, path: string[]): void => {
    if (Array.isArray(value)) {
      const score = likeness(value);
      if (score > best.likeness) best = { path, likeness: score };
    } else if (isRecord(value) && path.length < DEEPEST_LIST && value !== items[0]) {
      for (const [key, child] of Object.entries(value)) visit(child, [...path, key]);
    }
  };
  visit(reply, []);
  return best.path;
}

/** The parameters of a request: its query, and the fields of its body. */
export function requestFields(url: URL, body: unknown): Field[] {
  const inBody = (value: unknown, path: string[]): Field[] =>
    isRecord(value) && path.length < DEEPEST_FIELD
      ? Object.entries(value).flatMap(([key, child]) => inBody(child, [...path, key]))
      : [toField(path, value, 'body')];
  const sent = body instanceof URLSearchParams ? Object.fromEntries(body) : body;
  return [
    ...[...url.searchParams].map(([key, value]) => toField([key], value, 'query')),
    ...(isRecord(sent) ? inBody(sent, []) : []),
  ];
}
