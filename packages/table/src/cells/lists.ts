import { readNumber, splitList, Unreadable } from '@loadstar/core/internal';
import type { FieldType } from './field-types.ts';

/** The items of a cell that holds a list. */
export function splitCell(text: string, item: FieldType, locale: string | undefined): string[] {
  if (text.startsWith('[') && text.endsWith(']')) return splitList(text);
  if (/[;\n]/.test(text)) return splitAt(text, /[;\n]/);
  const isOfNumbers = item.kinds.includes('number') || item.kinds.includes('bigint');
  if (!isOfNumbers || !/\d,\d/.test(text)) return splitList(text);
  if (locale && (0.5).toLocaleString(locale).includes(',')) return splitAt(text, /,(?!\d)/);

  const items = splitList(text);
  if (/,\s/.test(text)) return items;
  // In `1,000,2,000`, nobody means the number 000.
  const hasThousands = /(?<![\d.])[1-9]\d{0,2},0\d\d(?!\d)/.test(text);
  if (!hasThousands && !isOneNumber(text, locale)) return items;
  const advice = 'Put a space after each comma that separates, and write a single number without a comma';
  const isSettled = !locale && !hasThousands && !isOneNumber(text, 'en');
  throw new Unreadable('has a comma that may be part of a number', isSettled ? 'Set `locale`' : advice);
}

function splitAt(text: string, separator: RegExp): string[] {
  return text.split(separator).flatMap((part) => part.trim() || []);
}

function isOneNumber(text: string, locale: string | undefined): boolean {
  return (locale ? [locale] : ['en', 'de']).some((one) => {
    try {
      readNumber(text, one);
      return true;
    } catch {
      return false;
    }
  });
}
