import { valueAt } from '@loadstar/core/internal';
import { isRecord } from '@loadstar/core/live';
import { idFieldOf } from '../entries/id-field.ts';
import { type Field, requestFields, toField } from '../reply/envelope.ts';
import * as roles from '../reply/field-roles.ts';
import type { Page } from '../reply/page.ts';
import { toPath } from '../reply/paths.ts';
import type { Parameter } from '../request.ts';
import { isBackwards, isElasticsearch, type Signs } from './signs.ts';

type Place = { path: string } | { header: string };
export type Numbered = { type: 'page' | 'offset'; start?: number } & Parameter;
/** A `paginate` that is plain data, and so can be stored and printed. */
export type Way = Numbered | ({ type: 'cursor' } & Parameter & Place) | ({ type: 'next' } & Place);

const TOKEN_NAMES = ['cursor', 'after', 'page_token', 'start_cursor', 'next_token', 'start', 'offset'];
const LAST_ID_NAMES = ['starting_after', 'after', 'after_id', 'before_id', 'since_id', 'before', 'max_id'];
const NUMBER_NAMES = [
  'page',
  'offset',
  'skip',
  'start',
  'page_number',
  'start_index',
  'p',
  'pageNumber',
  'startIndex',
  '_page',
  '_start',
  'page[number]',
  'page[offset]',
];
/** The parameter for the size of a page often shows which one goes with it. */
const GOES_WITH: Record<string, string[]> = {
  limit: ['offset'],
  top: ['skip'],
  take: ['skip'],
  rows: ['start'],
  count: ['start', 'offset'],
  max_results: ['startAt', 'startIndex'],
};

export function placeOf({ path, in: where }: Field): Place {
  return where === 'header' ? { header: toPath(path) } : { path: toPath(path) };
}

/** The ways in which this API may ask for its second page, the likeliest first. */
export function guessWays(page: Page, signs: Signs): Way[] {
  const query = graphqlIn(page);
  const token = tokenOf(page, signs);
  if (query) return graphqlWays(query, token);

  const asked = requestFields(page.request.url, page.request.body);
  const spell = (names: string[]): Parameter[] => spelled(names, asked.find(roles.isAskedSize), page);
  const cursors = (parameters: Parameter[], place: Place): Way[] =>
    parameters.map((parameter) => ({ type: 'cursor', ...parameter, ...place }));
  const given = (hasRole: (field: Field) => boolean): Parameter[] => asked.filter(hasRole).map(asParameter);

  const stated = [...given(roles.isPosition), ...spell(namesInReply(page, signs))];
  const usual = spell([...(GOES_WITH[sizeName(asked)] ?? []), ...NUMBER_NAMES]);
  const numbers = [...stated, ...usual].map(asNumbered);
  if (token) {
    const tokens = cursors([...given(roles.isCursor), ...spell(tokenNames(token, page))], placeOf(token));
    return [...tokens.slice(0, 5), ...numbers.slice(0, 2), ...tokens.slice(5)];
  }
  const lastId = toPath([...page.envelope.listPath, '-1', idFieldOf(page.items, page.envelope.listPath) ?? 'id']);
  const lastIds = cursors([...given(roles.isCursor), ...spell(LAST_ID_NAMES)], { path: lastId });
  // A count of items or pages goes with numbers. A flag alone goes as often with the id of the last item.
  const likelyNumbers = stated.length + (signs.hasMore && !signs.total && !signs.pages ? 2 : 5);
  return [...numbers.slice(0, likelyNumbers), ...lastIds, ...numbers.slice(likelyNumbers)];
}

function graphqlIn({ request: { body } }: Page): string | undefined {
  return isRecord(body) && typeof body.query === 'string' && body.query.includes('{') ? body.query : undefined;
}

// In `posts(after: $cursor)`, the variable is `cursor`.
function graphqlWays(query: string, token: Field | undefined): Way[] {
  return [...query.matchAll(/(\w+)\s*:\s*\$(\w+)/g)].flatMap(([, argument = '', variable]): Way[] => {
    const field = toField([argument], 0, 'body');
    const param = `variables.${variable}`;
    if (token && /after|before|cursor|token/.test(field.name)) return [{ type: 'cursor', param, ...placeOf(token) }];
    return roles.isPosition(field) ? [{ type: roles.isOffset(field) ? 'offset' : 'page', param }] : [];
  });
}

function tokenOf(page: Page, { token, marker, fields }: Signs): Field | undefined {
  if (isBackwards(page)) return fields.find(({ name }) => name === 'start_cursor');
  const isCounter = Number(token?.value) <= page.items.length + 1 && !/cursor|token|after|id/.test(token?.name ?? '');
  if (token && !isCounter) return token;
  const onLastItem = [...page.envelope.listPath, '-1', 'cursor'];
  const hasCursors = typeof valueAt(page.reply, toPath(onLastItem)) === 'string';
  const lastId = fields.find(({ name }) => name === 'last_id');
  return marker ?? lastId ?? (hasCursors ? toField(onLastItem, '', 'body') : undefined);
}

function tokenNames(token: Field, page: Page): string[] {
  const key =
    token.in === 'header' ? token.name.replace(/^x_(pagination_)?/, '') : (token.path.at(-1) ?? '').replace(/^_/, '');
  if (token.name === 'last_evaluated_key') return ['ExclusiveStartKey', key];
  if (token.name.includes('continuation')) return [key, 'continuationToken', 'continuation', ...TOKEN_NAMES];
  if (/^(end_cursor|after_cursor|last_id)$/.test(token.name)) return ['after', 'after_id', ...TOKEN_NAMES];
  // Stripe's form, which Notion has taken up.
  const isListObject = valueAt(page.reply, 'object') === 'list';
  return [...(isListObject ? ['start_cursor'] : []), withoutNext(key) || 'cursor', key, ...TOKEN_NAMES];
}

// `nextPageToken` goes back as `pageToken`, and `next_offset` as `offset`.
function withoutNext(key: string): string {
  const rest = key.replace(/^next[_-]?/i, '');
  return key.startsWith('n') ? rest.charAt(0).toLowerCase() + rest.slice(1) : rest;
}

/** The numbered parameters that the reply points at, or repeats. */
function namesInReply(page: Page, { next, fields }: Signs): string[] {
  if (isElasticsearch(page)) return ['from'];
  if (fields.some(({ name }) => name === 'exceeded_transfer_limit')) return ['resultOffset'];
  // Google's APIs name the `kind` of each reply.
  const byKind = fields.some(({ name }) => name === 'kind') ? ['startIndex'] : [];
  const link = roles.isLink(next?.value) ? URL.parse(next.value, page.url) : null;
  const inLink = link ? requestFields(link, undefined) : [];
  const inNext = next?.in === 'body' ? [toField([withoutNext(next.path.at(-1) ?? '')], next.value, 'body')] : [];
  const named = [...inLink, ...inNext, ...fields].filter((field) => field.in !== 'header' && roles.isPosition(field));
  const names = named.flatMap(({ name, parent, path }) => {
    const key = path.at(-1) ?? '';
    if (name.startsWith('current')) return ['page', key];
    // Strapi and Feathers spell theirs otherwise than their replies do.
    if (parent === 'pagination') return [key, `pagination[${key}]`];
    return key === 'skip' ? [key, '$skip'] : [key];
  });
  return names.length > 0 ? names : byKind;
}

function asNumbered(parameter: Parameter): Numbered {
  const field = toField([parameter.param.split('.').at(-1) ?? ''], 0, 'query');
  return { type: roles.isOffset(field) || field.name === 'from' ? 'offset' : 'page', ...parameter };
}

function asParameter({ path }: Field): Parameter {
  return { param: toPath(path) };
}

function sizeName(asked: Field[]): string {
  return asked.find(roles.isAskedSize)?.name.replace(/^pag(e|ination)_/, '') ?? '';
}

/** A new parameter goes where the page size is, and is spelled like it: `page[size]` has `page[number]`. */
function spelled(names: string[], size: Field | undefined, { request }: Page): Parameter[] {
  const key = size?.path.at(-1) ?? '';
  const family = /^(\w+)\[\w+\]$/.exec(key)?.[1];
  const prefix = /^[$_]/.exec(key)?.[0] ?? '';
  const isCamelCase = /[a-z][A-Z]/.test(key);
  const params = names.map((name) => {
    if (/[[$]/.test(name)) return name;
    if (family) return `${family}[${name === family ? 'number' : name}]`;
    return prefix + (isCamelCase ? name.replace(/_(\w)/g, (_, letter) => letter.toUpperCase()) : name);
  });
  const holder = size?.in === 'body' ? size.path.slice(0, -1) : [];
  const isBesideBody = size?.in === 'query' && typeof request.body === 'object';
  return [...new Set(params)].map((param): Parameter => {
    // Brackets are how a query spells what JSON nests.
    if (isBesideBody || (param.includes('[') && isRecord(request.body))) return { param, in: 'query' };
    return { param: toPath([...holder, param]) };
  });
}
