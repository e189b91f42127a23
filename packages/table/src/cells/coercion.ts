import { writtenDates } from '@loadstar/core/internal';
import { preview } from '@loadstar/core/live';
import { InvalidCell } from './values.ts';

// JavaScript reads some dates in the machine's time zone, which is never further off than this.
const ZONE_MS = 14 * 3_600_000;

/**
 * Why `value` is a misreading of `text`, if it is one. `z.coerce` makes true of "false", 1.234 of a German 1.234, and
 * March of 03.04.2026, without a complaint. `readAs` gives what the cell means.
 */
export function misreading(text: unknown, value: unknown, readAs: (kind: string) => unknown): string | undefined {
  const kind = typeof text === 'string' ? coercedKind(text, value) : undefined;
  const meant = kind && readAs(kind);
  if (meant === undefined) return undefined;
  // Any other word that has become true may be the work of a transform.
  if (meant instanceof InvalidCell) return kind === 'boolean' ? undefined : meant.message;
  if (Math.abs(Number(meant) - Number(value)) <= (kind === 'date' ? ZONE_MS : 0)) return undefined;
  const advice = `Use z.${kind}() in place of z.coerce.${kind}()`;
  return `is ${preview(text, 60)}, which the schema misreads as ${preview(value)}. ${advice}`;
}

/** The type of `value`, if it is just what JavaScript's own conversion makes of `text`. */
function coercedKind(text: string, value: unknown): string | undefined {
  if (value === true) return 'boolean';
  if (value === Number(text)) return 'number';
  // `date()` may come to the same day by its own locale.
  if (!(value instanceof Date) || writtenDates.has(value)) return undefined;
  return value.getTime() === Date.parse(text) ? 'date' : undefined;
}
