import { isRecord } from '../text/nesting.ts';
import { compareText } from './compare.ts';
import { type QueriedEntry, someValue } from './fields.ts';
import type { Clause, Condition, Scalar } from './language.ts';

type EntryTest = (entry: QueriedEntry) => boolean;
type ValueTest = (value: unknown) => boolean;

const IS_IN_RANGE: Partial<Record<Condition['operator'], (order: number) => boolean>> = {
  lt: (order) => order < 0,
  lte: (order) => order <= 0,
  gt: (order) => order > 0,
  gte: (order) => order >= 0,
};

/** Returns a function that says whether an entry meets a `where`. */
export function matcher({ where, choices }: Clause): EntryTest {
  const tests = where.map((condition) => conditionTest(condition, where));
  for (const choice of choices) {
    const branches = choice.map(matcher);
    tests.push((entry) => branches.some((branch) => branch(entry)));
  }
  return (entry) => {
    for (const test of tests) if (!test(entry)) return false;
    return true;
  };
}

function conditionTest(condition: Condition, all: Condition[]): EntryTest {
  const { field, operator, value } = condition;
  const someItem = (test: ValueTest): EntryTest => someValue(field, itemTest(test));
  switch (operator) {
    case 'eq':
      return someItem(isOneOf([value]));
    case 'ne':
      return not(someItem(isOneOf([value])));
    case 'in':
      return someItem(isOneOf(value));
    case 'exists': {
      const exists = someValue(field, (found) => found !== undefined && found !== null);
      return value ? exists : not(exists);
    }
    case 'startsWith':
      return someItem((item) => typeof item === 'string' && item.startsWith(value as string));
    case 'contains': {
      const hasItem = itemTest(isOneOf([value]));
      const hasText = (text: string): boolean => typeof value === 'string' && text.includes(value);
      return someValue(field, (found) => (typeof found === 'string' ? hasText(found) : hasItem(found)));
    }
    default:
      return someItem(rangeTest(all.filter((other) => other.field === field)));
  }
}

/** One item must be within all bounds of its field. A list of 1 and 99 has nothing between 10 and 20. */
function rangeTest(conditions: Condition[]): ValueTest {
  const bounds = conditions.flatMap(({ operator, value }) => {
    const isInRange = IS_IN_RANGE[operator];
    return isInRange ? { isInRange, bound: value as Scalar } : [];
  });
  return (item) => {
    for (const { isInRange, bound } of bounds) if (!isInRange(orderOf(item, bound))) return false;
    return true;
  };
}

function not(test: EntryTest): EntryTest {
  return (entry) => !test(entry);
}

/** Applies a test to each item of a list, and to the id of a reference. */
function itemTest(test: ValueTest): ValueTest {
  return function passes(value): boolean {
    if (typeof value !== 'object' || value === null) return test(value ?? null);
    if (Array.isArray(value)) return value.some(passes);
    return test(isReference(value) ? value.id : value);
  };
}

export function isReference(value: unknown): value is { id: unknown } {
  return isRecord(value) && 'collection' in value && 'id' in value;
}

function isOneOf(values: Scalar[]): ValueTest {
  const plain = new Set<unknown>(values);
  const times = new Set(values.flatMap((value) => (value instanceof Date ? value.getTime() : [])));
  return (item) => (item instanceof Date ? times.has(item.getTime()) : plain.has(item));
}

/** Below zero if the item is less than the bound. Values of two kinds give `NaN`, which is in no range. */
function orderOf(item: unknown, bound: Scalar): number {
  if (typeof bound === 'string') return typeof item === 'string' ? compareText(item, bound) : Number.NaN;
  if (bound instanceof Date) return item instanceof Date ? item.getTime() - bound.getTime() : Number.NaN;
  if (typeof item !== 'number' && typeof item !== 'bigint') return Number.NaN;
  // Not a difference, which a number and a bigint do not have.
  if (item < (bound as number)) return -1;
  return item <= (bound as number) ? 0 : item > (bound as number) ? 1 : Number.NaN;
}
