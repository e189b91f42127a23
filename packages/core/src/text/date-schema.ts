import { z } from 'astro/zod';
import type { EntrySchema } from '../contract/options.ts';
import { messageOf } from '../errors/loader-error.ts';
import { preview } from '../errors/wording.ts';
import { readDate } from './dates.ts';

export interface DateOptions {
  /** Settles whether `01/08/2024` is in January or August, and adds that language's names of the months. */
  locale?: string | undefined;
}

/** The text of each date that `date()` has read. A loader that knows the zone of its times reads it again. */
export const writtenDates = new WeakMap<Date, { text: string; locale: string | undefined }>();

/** The key of a function in a value, which `date()` calls with its locale. */
const PROBE = Symbol.for('loadstar.dateProbe');

/**
 * A schema for dates as people write them: ISO, `Jul 08 2022`, `8 July 2022`, `15.01.2024`. A day is midnight UTC,
 * whatever the machine's time zone. An impossible or ambiguous date is refused.
 *
 * @example
 * const schema = z.object({ title: z.string(), published: date({ locale: 'en-GB' }) });
 */
export function date({ locale }: DateOptions = {}): EntrySchema<Date> {
  // Throws on a malformed locale now, and not once for each entry.
  if (locale !== undefined) Intl.getCanonicalLocales(locale);
  return z.unknown().transform((value, context) => {
    try {
      if (value instanceof Date && !Number.isNaN(value.getTime())) return value;
      if (typeof value === 'string') {
        const read = readDate(value, locale);
        writtenDates.set(read, { text: value.trim(), locale });
        return read;
      }
      Object(value)[PROBE]?.(locale);
      throw new RangeError(value === undefined ? 'is required' : `${preview(value, 60)} is not a date`);
    } catch (error) {
      context.addIssue({ code: 'custom', message: messageOf(error), params: { expected: 'date' } });
      return z.NEVER;
    }
  });
}

/**
 * Whether a field has a `date()` that cannot read `text`, for a schema whose issues are out of sight. `parse` must run
 * that schema with the given value in the field.
 */
export async function isRefusedAsDate(text: string, parse: (value: unknown) => Promise<unknown>): Promise<boolean> {
  let isRefused = false;
  function tryReading(locale: string | undefined): void {
    try {
      readDate(text, locale);
    } catch {
      isRefused = true;
    }
  }
  await parse({ [PROBE]: tryReading }).catch(() => {});
  return isRefused;
}
