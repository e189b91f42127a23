import type { YearRule } from '@loadstar/core/internal';
import { type SourceOrder, sourceOrderSchema } from '@loadstar/core/internal';
import type { HTMLElement } from 'node-html-parser';
import type { Page } from '../page/page.ts';

export type HtmlFields = SourceOrder;

/** The fields that the loader adds, for a collection's own `schema` to extend. */
export const htmlFieldsSchema = sourceOrderSchema;

/** A field in full. */
export interface FieldOptions {
  /**
   * `'selector'`, `'selector@attribute'` or `'@attribute'`.
   * @default the item itself
   */
  select?: string | undefined;
  /**
   * What to read the match as. `'dateRange'` gives `{ start, end }`. `'html'` is sanitised, unless `sanitize` is off.
   * @default text, with its white space folded
   */
  as?: 'number' | 'date' | 'dateRange' | 'html' | 'json' | undefined;
  /**
   * A list of all matches, which may be empty, in place of the first.
   * @default false
   */
  all?: boolean | undefined;
  /**
   * Leaves the field out where nothing matches, in place of failing.
   * @default false
   */
  optional?: boolean | undefined;
  /** Makes an object of the match, with these fields. */
  fields?: Fields | undefined;
  /** Keeps only this part of the text: the first group, or else the whole match. A text without it is no match. */
  match?: RegExp | undefined;
  /** A selector for parts of the match to leave out of its text or HTML. */
  remove?: string | undefined;
  /** The year of a date that has none: that of its next or previous occurrence, today included, or this one. */
  year?: YearRule | undefined;
  /** @default the loader's `locale` */
  locale?: string | undefined;
}

/** Gets the item's element, or the `<html>` of a page that is one entry. It cannot be async. */
export type FieldFunction<Value = unknown> = (element: HTMLElement, page: Page) => Value;

/** `'selector'`, `'selector@attribute'`, `'@attribute'`, `['selector']` for all matches, an object or a function. */
export type Field = string | readonly [string] | FieldOptions | FieldFunction;

export type Fields = { readonly [name: string]: Field };

export type NoFields = Record<never, never>;

/** What `render(entry)` shows: a selector, `['selector']` for all matches in a row, or an object. */
export type ContentField =
  string | readonly [string] | (Pick<FieldOptions, 'all' | 'optional' | 'remove'> & { select: string });

type Flat<Shape> = { [Name in keyof Shape]: Shape[Name] } & {};

type One<Spec> = Spec extends { fields: infer Inner }
  ? DataOf<Inner>
  : Spec extends { as: infer Kind extends keyof Kinds }
    ? Kinds[Kind]
    : string;

interface Kinds {
  number: number;
  date: Date;
  dateRange: { start: Date; end: Date };
  html: string;
  json: unknown;
}

type Many<All, Value> = All extends true ? Value[] : Value;

type ValueOf<Spec> = Spec extends string
  ? string
  : Spec extends readonly string[]
    ? string[]
    : Spec extends (...args: never[]) => infer Value
      ? Value
      : Many<Spec extends { all: infer All } ? All : false, One<Spec>>;

type MayBeAbsent<Spec> = Spec extends { all: true }
  ? false
  : Spec extends { optional: infer Optional }
    ? true extends Optional
      ? true
      : false
    : false;

/** The data that `fields` give. */
export type DataOf<Specs> = Flat<
  { -readonly [Name in keyof Specs as MayBeAbsent<Specs[Name]> extends true ? never : Name]: ValueOf<Specs[Name]> } & {
    -readonly [Name in keyof Specs as MayBeAbsent<Specs[Name]> extends true ? Name : never]?:
      | ValueOf<Specs[Name]>
      | undefined;
  }
>;

/** The data of an entry. Where both have a field, the detail page's wins. */
export type Scraped<Own, Detail> = Flat<Omit<DataOf<Own>, keyof Detail> & DataOf<Detail>>;

/** The same for an entry that may have been read from its detail page alone. */
export type ScrapedAlone<Own, Detail> = Flat<Partial<Omit<DataOf<Own>, keyof Detail>> & DataOf<Detail>>;

/** `'a.more@href'` as its selector and its attribute. Either may be absent. */
export function splitSelector(text = ''): { selector: string; attribute: string | undefined } {
  const [, selector = text, attribute] = /^(.*)(?<!\\)@([\w:.-]+)\s*$/s.exec(text) ?? [];
  return { selector: selector.trim(), attribute: attribute?.toLowerCase() };
}

/** A field as an object. A function has no options. */
export function inFull(field: Field): FieldOptions {
  if (typeof field === 'function') return {};
  if (typeof field === 'string') return { select: field };
  return Array.isArray(field) ? { select: field[0], all: true } : (field as FieldOptions);
}
