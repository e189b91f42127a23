import { type Data, isRecord, type Problem, preview } from '@loadstar/core/live';
import type { Document } from '@loadstar/documents/live';
import { type Locale, type Locales, looksLikeLocale } from '../locales.ts';
import type { Setup } from './setup.ts';

/** A file's data in one locale. */
export interface Version {
  locale: Locale;
  data: Data;
  problems?: Problem[] | undefined;
}

type Path = (string | number)[];

/** Codes of languages that are also common names of fields. */
const ALSO_WORDS = new Set(['id', 'no', 'to', 'as', 'is', 'or', 'it', 'my', 'by', 'so', 'be', 'am']);

/** The versions of a file whose top-level keys, or the keys of any field, are locales. */
export function splitByLocale({ data, parsed }: Document, { locales, chainOf }: Setup): Version[] {
  const present = new Set<Locale>();
  const ambiguities = new Map<Data, Problem>();

  function view(value: unknown, chain: Locale[], path: Path, isTranslated: boolean): unknown {
    if (Array.isArray(value)) {
      const items = value.map((item, index) => view(item, chain, [...path, index], isTranslated));
      return items.filter((item) => item !== undefined);
    }
    if (!isRecord(value)) return value;
    const kind = kindOf(value, locales, path, isTranslated);
    if (typeof kind === 'object' && !ambiguities.has(value))
      ambiguities.set(value, { field: path.join('.'), message: kind.ambiguity, line: parsed?.lineOf?.(path) });
    if (kind !== 'translations') {
      const fields = Object.entries(value).map(([key, child]) => [
        key,
        view(child, chain, [...path, key], isTranslated),
      ]);
      return Object.fromEntries(fields.filter(([, child]) => child !== undefined));
    }

    const keys = new Map(Object.keys(value).map((key) => [locales.find(key) as Locale, key]));
    // `de:` with nothing after it is a translation that is yet to be written.
    for (const [locale, key] of keys)
      if (value[key] !== null || chainOf(locale).every((link) => link === locale)) present.add(locale);
    const candidates = chain.flatMap((locale) => keys.get(locale) ?? []);
    const chosen = candidates.find((key) => value[key] !== null) ?? candidates[0];
    return chosen === undefined ? undefined : view(value[chosen], chain, [...path, chosen], true);
  }

  const { $schema: _forEditors, ...withoutSchema } = data;
  const fields = kindOf(withoutSchema, locales, [], false) === 'data' ? data : withoutSchema;
  const views = locales.all.map((locale) => ({ locale, value: view(fields, [locale, ...chainOf(locale)], [], false) }));
  if (ambiguities.size > 0) return [{ locale: locales.default, data: {}, problems: [...ambiguities.values()] }];
  return views
    .filter(({ locale }) => (present.size > 0 ? present.has(locale) : locale === locales.default))
    .map(({ locale, value }) => toVersion(locale, value));
}

function toVersion(locale: Locale, value: unknown): Version {
  if (Array.isArray(value)) return { locale, data: { items: value } };
  if (isRecord(value) || value === null) return { locale, data: value ?? {} };
  const problem = { field: locale.name, message: `is ${preview(value)}, not fields or a list` };
  return { locale, data: {}, problems: [problem] };
}

/** `isTranslated` says that the object is part of one locale's value. */
function kindOf(
  value: Data,
  locales: Locales,
  path: Path,
  isTranslated: boolean,
): 'translations' | 'data' | { ambiguity: string } {
  const keys = Object.keys(value);
  const others = keys.filter((key) => !locales.find(key));
  const hasDefault = keys.some((key) => locales.find(key) === locales.default);
  const { name } = locales.default;

  if (keys.length > 0 && others.length === 0) {
    if (hasDefault || path.length === 0 || !keys.every((key) => ALSO_WORDS.has(key))) return 'translations';
    // As a translation, `related: [{ id: one }]` would be an empty list in every other locale.
    if (isTranslated || (keys.length === 1 && typeof path.at(-1) === 'number')) return 'data';
    const waysOut = `If it is a translation, add "${name}: null". If it is data, give it another field`;
    return { ambiguity: `is ${preview(value, 40)}, and "${keys[0]}" is a locale too. ${waysOut}` };
  }
  if (!hasDefault || isTranslated) return 'data';

  const field = others.find((key) => !looksLikeLocale(key));
  const unknownLocales = others.filter((key) => !ALSO_WORDS.has(key) || typeof value[key] === typeof value[name]);
  if (field === undefined && unknownLocales.length > 0) {
    const waysOut = 'Add it to `locales`, or remove it. If this is data, give it another field';
    return { ambiguity: `has "${unknownLocales[0]}", which looks like a locale, but is not configured. ${waysOut}` };
  }
  const holdsPages = keys.filter((key) => locales.find(key) && isRecord(value[key])).length > 1;
  if (path.length === 0 && holdsPages)
    return { ambiguity: `has "${others[0]}" beside its locales. Move it into each of them` };
  return 'data';
}
