import { LoaderError } from '../errors/loader-error.ts';
import { suggest } from '../errors/suggest.ts';
import { preview } from '../errors/wording.ts';
import { isRecord } from '../text/nesting.ts';
import type { Clause, Condition, ParsedQuery } from './language.ts';

// By hand and not with Zod, since a build runs this for each page, and a worker that only lists entries has no Zod.

// A query may be a visitor's.
const MOST_CONDITIONS = 100;
const MOST_VALUES = 1000;
const MOST_SORT_FIELDS = 10;
const LONGEST_SEARCH = 200;
const LONGEST_TEXT = 2000;

export const QUERY_KEYS = ['where', 'search', 'sort', 'limit', 'offset'] as const;

type Rule = [isRight: (value: unknown) => boolean, wanted: string];

const PLAIN = `a number, a boolean, a date, null, or a text of up to ${LONGEST_TEXT} characters`;
const BOUND: Rule = [
  (value) => isScalar(value) && value !== null && typeof value !== 'boolean',
  'a number, a date or a text',
];
const OPERATORS = new Map<string, Rule>([
  ['ne', [isScalar, PLAIN]],
  ['lt', BOUND],
  ['lte', BOUND],
  ['gt', BOUND],
  ['gte', BOUND],
  [
    'in',
    [
      (value) => Array.isArray(value) && value.length <= MOST_VALUES && value.every(isScalar),
      `a list of up to ${MOST_VALUES} values, each ${PLAIN}`,
    ],
  ],
  ['contains', [(value) => isScalar(value) && value !== null, 'a text, or an item of a list']],
  ['startsWith', [(value) => isScalar(value) && typeof value === 'string', 'a text']],
  ['exists', [(value) => typeof value === 'boolean', 'true or false']],
]);

export const OPERATOR_NAMES: readonly string[] = /* @__PURE__ */ Array.from(OPERATORS.keys());

/** `subject` starts the message: the helper, or the collection. */
export function invalidQuery(subject: string, problem: string, hint: string): LoaderError {
  return new LoaderError('INVALID_FILTER', `${subject}: ${problem}`, { hint });
}

export function wrongValue(subject: string, name: string, value: unknown, wanted: string): LoaderError {
  const shown = value instanceof Date && !isScalar(value) ? 'an invalid date' : preview(value);
  return invalidQuery(subject, `"${name}" is ${shown}`, `It must be ${wanted}.`);
}

/** Checks the `QUERY_KEYS` of what a page has asked for. */
export function parseQuery(subject: string, given: Record<string, unknown>): ParsedQuery {
  const { where = {}, search, sort = [], limit = Number.POSITIVE_INFINITY, offset = 0 } = given;
  return {
    ...parseWhere(subject, where),
    search: parseSearch(subject, search),
    sort: parseSort(subject, sort),
    limit: limit === Number.POSITIVE_INFINITY ? undefined : parseCount(subject, 'limit', limit),
    offset: parseCount(subject, 'offset', offset),
  };
}

function parseWhere(subject: string, root: unknown): Clause {
  let size = 0;

  function count(): void {
    if (++size <= MOST_CONDITIONS) return;
    const hint = 'To allow many values of one field, use `in`.';
    throw invalidQuery(subject, `"where" has more than ${MOST_CONDITIONS} conditions`, hint);
  }

  function parseClause(given: unknown, place: string): Clause {
    if (!isRecord(given)) throw wrongValue(subject, place, given, 'an object of fields and values');
    const clause: Clause = { where: [], choices: [] };
    for (const [field, test] of Object.entries(given)) {
      if (test === undefined) continue;
      count();
      if (field === 'or' && Array.isArray(test)) clause.choices.push(test.map((one) => parseBranch(one, place)));
      else clause.where.push(...parseTest(subject, field, test, `${place}.${field}`));
    }
    return clause;
  }

  function parseBranch(given: unknown, place: string): Clause {
    const before = size;
    const clause = parseClause(given, `${place}.or`);
    if (size === before) count();
    return clause;
  }

  return parseClause(root, 'where');
}

function parseTest(subject: string, field: string, test: unknown, place: string): Condition[] {
  if (!isField(field)) throw wrongValue(subject, 'where', field, 'an object whose keys are paths of fields');
  if (isScalar(test)) return [{ field, operator: 'eq', value: test }];
  if (!isRecord(test)) throw wrongValue(subject, place, test, `${PLAIN}. For one of several values, use { in: […] }`);
  return Object.entries(test).flatMap(([operator, value]) => {
    const rule = OPERATORS.get(operator);
    if (!rule) {
      const problem = `"${place}" has the unknown operator ${preview(operator)}${suggest(operator, OPERATOR_NAMES)}`;
      const hint = `The operators are ${OPERATOR_NAMES.join(', ')}. For a field inside another, write a path: 'author.name'.`;
      throw invalidQuery(subject, problem, hint);
    }
    if (value === undefined) return [];
    const [isRight, wanted] = rule;
    if (!isRight(value)) throw wrongValue(subject, `${place}.${operator}`, value, wanted);
    return { field, operator, value } as Condition;
  });
}

function parseSearch(subject: string, search: unknown): string | undefined {
  if (search === undefined || search === null) return undefined;
  if (typeof search === 'string' && search.length <= LONGEST_SEARCH) return search.trim() || undefined;
  throw wrongValue(subject, 'search', search, `a text of up to ${LONGEST_SEARCH} characters`);
}

function parseSort(subject: string, sort: unknown): string[] {
  const keys: unknown[] = Array.isArray(sort) ? [...sort] : [sort];
  const isKey = (key: unknown): key is string => typeof key === 'string' && isField(sortFieldOf(key));
  if (keys.length <= MOST_SORT_FIELDS && keys.every(isKey)) return keys;
  throw wrongValue(subject, 'sort', sort, `the name of a field, or a list of up to ${MOST_SORT_FIELDS}`);
}

function parseCount(subject: string, name: string, value: unknown): number {
  if (Number.isSafeInteger(value) && (value as number) >= 0) return value as number;
  throw wrongValue(subject, name, value, 'a whole number, 0 or more');
}

function isField(field: string): boolean {
  return field !== '' && field.length <= LONGEST_TEXT;
}

function isScalar(value: unknown): value is string | number | boolean | bigint | Date | null {
  if (typeof value === 'string') return value.length <= LONGEST_TEXT;
  if (typeof value === 'number' || value instanceof Date) return !Number.isNaN(Number(value));
  return value === null || typeof value === 'boolean' || typeof value === 'bigint';
}

export function sortFieldOf(key: string): string {
  return key.startsWith('-') ? key.slice(1) : key;
}

/** Every condition, those under `or` too. */
export function conditionsIn({ where, choices }: Clause): Condition[] {
  return [...where, ...choices.flat().flatMap(conditionsIn)];
}
