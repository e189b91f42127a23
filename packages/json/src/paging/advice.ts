import { valueAt } from '@loadstar/core/internal';
import { isRecord } from '@loadstar/core/live';
import { type Field, requestFields, toField } from '../reply/envelope.ts';
import * as roles from '../reply/field-roles.ts';
import type { Page } from '../reply/page.ts';
import { quote, toPath } from '../reply/paths.ts';
import { isBackwards, isElasticsearch, type Signs } from './signs.ts';

interface Clues extends Signs {
  page: Page;
  /** The parameters of the request. */
  asked: Field[];
  /** The text of the request's GraphQL query. */
  query: string | undefined;
}

/** A `paginate` for the user to write: its options, or else its code. */
export type Advice = AdvisedOptions | string;

interface AdvisedOptions {
  type: 'next' | 'page' | 'offset' | 'cursor';
  param?: string;
  in?: 'query';
  path?: string;
  start?: number | undefined;
}

/** The `paginate` that reads on from this first page. */
export function advisePaginate(page: Page, signs: Signs): Advice {
  const { url, body } = page.request;
  const clues = { ...signs, page, asked: requestFields(url, body), query: graphqlIn(body) };
  const { next, marker } = signs;

  const start = isBackwards(page) && signs.fields.find(({ name }) => name === 'start_cursor');
  if (start) return { type: 'cursor', param: variableFor(/before/, 'before', clues), path: toPath(start.path) };
  if (next && roles.isLink(next.value)) return byLink(next);
  const isCounter = roles.toCount(next?.value) !== undefined && !/cursor|token|after|id|continu/.test(next?.name ?? '');
  const token = next && !isCounter ? next : marker;
  return token ? byToken(token, clues) : (byLastItem(clues) ?? byNumber(clues));
}

export function writeAdvice(advice: Advice): string {
  if (typeof advice === 'string') return `paginate: ${advice}`;
  const given = Object.entries(advice).filter(([, value]) => value !== undefined);
  const written = given.map(([name, value]) => `${name}: ${typeof value === 'string' ? quote(value) : value}`);
  return `paginate: { ${written.join(', ')} }`;
}

/** A further sentence, where no `paginate` can work with the `body` as it is. */
export function adviseBody({ request: { body } }: Page): string {
  if (typeof body === 'string') return ' To page in the body, give `body` as an object.';
  const query = graphqlIn(body);
  return query && !/\b(after|before|cursor|offset|skip|page|\w*Token)\s*:\s*\$/.test(query)
    ? ' Paging needs that variable in the query, as in query ($after: String) { posts(after: $after) { … } }.'
    : '';
}

function graphqlIn(body: unknown): string | undefined {
  return isRecord(body) && typeof body.query === 'string' && body.query.includes('{') ? body.query : undefined;
}

function byLink({ path, linkKeys, in: place }: Field): Advice {
  if (place === 'header')
    return path[0] === 'link' ? 'undefined' : `({ headers }) => headers.get(${quote(toPath(path))})`;
  if (!linkKeys) return { type: 'next', path: toPath(path) };
  const links = `reply${path.map((key) => `[${quote(key)}]`).join('')}`;
  const { relation, address } = linkKeys;
  const found = `Object(${links} ?? []).find((link = { ${relation}: '' }) => link.${relation} === 'next')`;
  return `{ type: 'next', path: (reply) => ${found}?.${address} }`;
}

function byToken(token: Field, clues: Clues): Advice {
  const path = toPath(token.path);
  if (token.in === 'header') {
    const param = quote(
      /continuation/.test(token.name) ? 'continuationToken' : token.name.replace(/^(x_)?(next_)?/, ''),
    );
    return `({ url, headers }) => { const next = headers.get(${quote(path)}); url.searchParams.set(${param}, next ?? ''); return next ? url : null; }`;
  }
  if (clues.query) return { type: 'cursor', param: variableFor(/after|cursor|\w*Token/, 'after', clues), path };
  const given = clues.asked.find(roles.isCursor);
  return { type: 'cursor', ...(given ? named(given, clues) : placed(tokenParam(token, clues), clues)), path };
}

// `nextPageToken` goes back as `pageToken`, `next_cursor` as `cursor`, and `offset` as `offset`.
function tokenParam({ name, path }: Field, clues: Clues): string {
  const key = path.at(-1) ?? '';
  if (name === 'next_cursor' && isListObject(clues)) return 'start_cursor';
  if (/^(end|after)_cursor$/.test(name)) return 'after';
  if (name === 'next') return 'cursor';
  if (name === 'last_evaluated_key') return key.startsWith('L') ? 'ExclusiveStartKey' : key;
  if (name === 'next_token' || !name.startsWith('next_')) return key.replace(/^_/, '');
  const rest = key.replace(/^next[_-]?/i, '');
  return key.startsWith('n') ? rest.charAt(0).toLowerCase() + rest.slice(1) : rest;
}

// Stripe's form, which Notion and OpenAI have taken up: `{ object: 'list', has_more }`.
function isListObject({ page }: Clues): boolean {
  return valueAt(page.reply, 'object') === 'list';
}

function byLastItem(clues: Clues): Advice | undefined {
  const lastId = clues.fields.find(({ name }) => name === 'last_id');
  if (lastId) return { type: 'cursor', param: 'after', path: toPath(lastId.path) };
  const last = [...clues.page.envelope.listPath, '-1'];
  // A GraphQL connection whose query asks for the cursor of each edge, and not for `endCursor`.
  const edge = toPath([...last, 'cursor']);
  const cursor = valueAt(clues.page.reply, edge);
  if (typeof cursor === 'string')
    return byToken({ ...toField([...last, 'cursor'], cursor, 'body'), name: 'end_cursor' }, clues);
  const path = toPath([...last, 'id']);
  return isListObject(clues) ? { type: 'cursor', param: 'starting_after', path } : undefined;
}

function byNumber(clues: Clues): Advice {
  const { asked, fields, next } = clues;
  const given = asked.find(roles.isPageNumber) ?? asked.find(roles.isOffset);
  if (given) return { type: roles.isOffset(given) ? 'offset' : 'page', ...named(given, clues) };

  if (isElasticsearch(clues.page)) return { type: 'offset', ...placed('from', clues) };
  // ArcGIS.
  if (fields.some(({ name }) => name === 'exceeded_transfer_limit')) return { type: 'offset', param: 'resultOffset' };

  // `next_offset: 20` names its parameter, and `next_page: 1` shows that pages count from 0.
  const nextOffset = /(offset|start|skip)$/.exec(next?.name ?? '')?.[1];
  if (nextOffset && !clues.query) return { type: 'offset', ...placed(nextOffset, clues) };
  const isFromZero = next?.name.endsWith('page') && Number(next.value) === 1;

  const [number, offset] = [fields.find(roles.isPageNumber), fields.find(roles.isOffset)];
  const size = asked.find(roles.isAskedSize);
  const isOffset =
    !number &&
    !next?.name.endsWith('page') &&
    (Boolean(offset) || /limit|count|top|take|rows|first|max/.test(size?.name ?? ''));
  const type = isOffset ? 'offset' : 'page';
  // The reply repeats the number of its first page or item, which may be 0 or 1.
  const first = roles.toCount((isOffset ? offset : (number ?? fields.find(({ name }) => name === 'number')))?.value);
  const unusualStart = first === (isOffset ? 1 : 0) ? first : undefined;
  const start = isFromZero ? 0 : unusualStart;
  if (clues.query) return { type, param: variableFor(isOffset ? /offset|skip/ : /page/, type, clues), start };

  const echoed = isOffset && offset?.in === 'body' ? offset.path.at(-1) : undefined;
  return { type, ...placed(spelledLike(size, echoed ?? type, clues), clues), start };
}

// Parameters come in families: `page[size]` with `page[number]`, `_limit` with `_page`, and `$top` with `$skip`.
function spelledLike(size: Field | undefined, param: string, { fields, page }: Clues): string {
  const key = size?.path.at(-1) ?? '';
  const family = /^(\w+)\[\w+\]$/.exec(key)?.[1];
  if (family) return `${family}[${family === 'page' && param === 'page' ? 'number' : param}]`;
  if (key.startsWith('$')) return param === 'offset' && key === '$top' ? '$skip' : `$${param}`;
  if (key.startsWith('_')) return param === 'offset' ? '_start' : `_${param}`;
  if (param === 'offset' && key === 'rows') return 'start';
  if (param === 'offset' && key === 'take') return 'skip';
  if (size) return param;
  // With no parameter to go by, two frameworks are known by their replies: Strapi and Feathers.
  if (fields.some(({ path }) => path.join('.') === 'meta.pagination.pageCount')) return `pagination[${param}]`;
  return Object.keys(Object(page.reply)).sort().join() === 'data,limit,skip,total' ? '$skip' : param;
}

// In `posts(after: $cursor)`, the variable is `cursor`.
function variableFor(argument: RegExp, usual: string, { query = '' }: Clues): string {
  return `variables.${new RegExp(`\\b(?:${argument.source})\\s*:\\s*\\$(\\w+)`).exec(query)?.[1] ?? usual}`;
}

function named({ path, in: place }: Field, { page }: Clues): { param: string } {
  const isPath = place === 'body' && !(page.request.body instanceof URLSearchParams);
  return { param: isPath ? toPath(path) : (path[0] ?? '') };
}

// A new parameter goes where the page size is.
function placed(param: string, { asked, page }: Clues): { param: string; in?: 'query' } {
  const size = asked.find(roles.isAskedSize);
  if (size?.in === 'body') return { param: [...size.path.slice(0, -1), param].join('.') };
  return size && typeof page.request.body === 'object' ? { param, in: 'query' } : { param };
}
