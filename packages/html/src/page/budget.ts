import { count, grewTooFar, growthLimit, MAX_GROWTH } from '@loadstar/core/internal';
import { isRecord, LoaderError } from '@loadstar/core/live';

// Items that hold each other, or that each look at all their siblings, make a small page cost its size many times over.

/** The steps that selectors may take on any page, however short. They take a fraction of a second. */
const FREE_STEPS = 10_000_000;
/** Searching a text is quicker than visiting as many nodes. */
export const CHARACTERS_IN_A_STEP = 4;
/** What a value takes besides its text. Without it, any number of empty ones would be free. */
export const VALUE_SIZE = 16;

interface Budget {
  place: string;
  length: number;
  characters: number;
  steps: number;
}

// A variable of the module, because css-select passes no context to its adapter. Reading a page is synchronous.
let current: Budget | undefined;

/** Runs the reading of one page, which fails as soon as it costs more than the page's length allows. */
export function withinBudget<Value>(place: string, length: number, read: () => Value): Value {
  const outer = current;
  current = { place, length, characters: 0, steps: 0 };
  try {
    return read();
  } finally {
    current = outer;
  }
}

/** Counts text that is copied out of the page. */
export function spendCharacters(amount: number): void {
  if (!current) return;
  current.characters += amount;
  if (current.characters > growthLimit(current.length)) {
    throw grewTooFar('Narrow `items` and the fields, so that they do not each copy the same text.', current.place);
  }
}

/** Counts nodes that are looked at. */
export function spendSteps(amount: number): void {
  if (!current) return;
  current.steps += amount;
  const limit = FREE_STEPS + MAX_GROWTH * current.length;
  if (current.steps > limit) {
    throw new LoaderError('LIMIT_EXCEEDED', `${current.place} would take more than ${count(limit, 'step')} to search`, {
      hint: 'Narrow the selectors. Those with ~, :has() or :contains(), and items that hold each other, cost the most.',
    });
  }
}

/** About how many characters it takes to store a value, which must not contain itself. */
export function sizeOf(value: unknown): number {
  let size = VALUE_SIZE;
  if (typeof value === 'string' || value instanceof URL) return size + String(value).length;
  if (Array.isArray(value)) for (const item of value) size += sizeOf(item);
  if (isRecord(value)) for (const key of Object.keys(value)) size += key.length + sizeOf(value[key]);
  return size;
}

/** Throws again if the budget is spent, for code that may have caught the first refusal. */
export function checkBudget(): void {
  spendCharacters(0);
  spendSteps(0);
}
