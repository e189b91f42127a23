import type { LoaderError } from '../errors/loader-error.ts';
import { suggest } from '../errors/suggest.ts';
import { preview } from '../errors/wording.ts';
import { type QueriedEntry, someValue } from './fields.ts';
import { indexed } from './indexes.ts';
import type { Condition, ParsedQuery } from './language.ts';
import { isReference } from './match.ts';
import { conditionsIn, invalidQuery, sortFieldOf } from './parse.ts';
import { type Kind, kindOf } from './schema-fields.ts';

const WORDS: Record<Kind, string> = {
  string: 'a text',
  number: 'a number',
  boolean: 'a boolean',
  date: 'a date',
  object: 'an object',
};

/** Refuses a value that its field can never have. `kindsAt` gives no kinds for a field of which it knows nothing. */
export function checkValues(
  subject: string,
  query: ParsedQuery,
  kindsAt: (field: string) => ReadonlySet<Kind> | undefined,
): void {
  for (const condition of conditionsIn(query)) {
    if (condition.operator === 'exists') continue;
    const kinds = kindsAt(condition.field);
    if (!kinds?.size) continue;
    const wrong = [condition.value].flat().find((value) => value !== null && !kinds.has(kindOf(value)));
    if (wrong !== undefined) throw wrongKind(subject, condition, wrong, kinds);
  }
}

function wrongKind(subject: string, { field }: Condition, value: unknown, kinds: ReadonlySet<Kind>): LoaderError {
  const wanted = [...kinds].map((kind) => WORDS[kind]).join(' or ');
  const problem = `${preview(field)} is ${wanted}, and cannot be compared with ${preview(value)}`;
  const hint = kinds.has('object')
    ? `Name a field inside it, as in '${field}.id'.`
    : "Convert the value first. All that comes from a page's URL is text.";
  return invalidQuery(subject, problem, hint);
}

/** The fields that a query names, but for those that every entry has a stand-in for. */
export function fieldsIn(query: ParsedQuery): string[] {
  const tested = conditionsIn(query).map(({ field }) => field);
  const sorted = query.sort.map(sortFieldOf).filter((field) => field !== 'slug');
  // No schema can strip `draft`.
  return [...tested, ...sorted].filter((field) => field !== 'id' && field !== 'draft');
}

export function unknownField(subject: string, field: string, known: string[]): LoaderError {
  const problem = `the schema has no field ${preview(field)}${suggest(field, known)}`;
  return invalidQuery(subject, problem, `Its fields are ${known.join(', ')}.`);
}

/** The kinds of value that these entries have at a path. */
export function kindsIn(entries: readonly QueriedEntry[], field: string): ReadonlySet<Kind> {
  return indexed(entries, `kinds ${field}`, () => {
    const kinds = new Set<Kind>();
    const note = (value: unknown): boolean => {
      if (Array.isArray(value)) value.forEach(note);
      else if (value !== undefined && value !== null) kinds.add(kindOf(isReference(value) ? value.id : value));
      return false;
    };
    entries.forEach(someValue(field, note));
    return kinds;
  });
}
