import { LoaderError } from '@loadstar/core/live';

/** As in Astro's `i18n.locales`. */
export type LocaleOption = string | { path: string; codes: readonly string[] };

export interface Locale {
  /** As configured. For `{ path, codes }`, the first code. */
  name: string;
  /** Its segment in URLs. */
  path: string;
}

const normal = (name: string): string => name.toLowerCase().replaceAll('_', '-');

/** The configured locales, however a file spells them. */
export class Locales {
  readonly all: Locale[];
  readonly default: Locale;
  readonly #bySpelling = new Map<string, Locale>();

  constructor(configured: readonly LocaleOption[] | undefined, defaultLocale: string | undefined) {
    if (!configured || defaultLocale === undefined) {
      throw new LoaderError('INVALID_OPTIONS', `The option "${configured ? 'defaultLocale' : 'locales'}" is required`, {
        hint: "Give it to the loader, or set `i18n` in Astro's config. A live loader sees that only with the loadstar() integration.",
      });
    }
    this.all = configured.map((option) => {
      const [path, codes] = typeof option === 'string' ? [option, [option]] : [option.path, option.codes];
      const locale = { name: codes[0] ?? path, path };
      for (const spelling of [path, ...codes]) if (!this.find(spelling)) this.#bySpelling.set(normal(spelling), locale);
      return locale;
    });
    this.default = this.named(defaultLocale, 'defaultLocale');
  }

  find(spelling: string): Locale | undefined {
    return this.#bySpelling.get(normal(spelling));
  }

  /** A locale that an option names. */
  named(spelling: string, option: string): Locale {
    const locale = this.find(spelling);
    if (locale) return locale;
    const hint = `They are ${this.all.map(({ name }) => name).join(', ')}.`;
    const message = `The option "${option}" names "${spelling}", which is not one of the locales`;
    throw new LoaderError('INVALID_OPTIONS', message, { hint });
  }
}

const known = (type: 'language' | 'script' | 'region', code: string | undefined): boolean =>
  code === undefined || new Intl.DisplayNames('en', { type, fallback: 'none' }).of(code) !== undefined;

/** Three letters alone do not count: `new`, `min` and `art` are languages too. */
export function looksLikeLocale(spelling: string): boolean {
  const [, language, script, region] =
    /^([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?$/.exec(normal(spelling)) ?? [];
  if (!language || (language.length === 3 && !script && !region)) return false;
  const scriptCode = script?.replace(/^./, (first) => first.toUpperCase());
  return known('language', language) && known('script', scriptCode) && known('region', region?.toUpperCase());
}

const RIGHT_TO_LEFT = new Set(['Arab', 'Aran', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg', 'Mand', 'Samr']);

/** The writing direction of a locale. A fallback page needs that of its `contentLocale` too. */
export function directionOf(locale: string): 'ltr' | 'rtl' {
  try {
    return RIGHT_TO_LEFT.has(new Intl.Locale(normal(locale)).maximize().script ?? '') ? 'rtl' : 'ltr';
  } catch {
    // Astro allows any name as a locale.
    return 'ltr';
  }
}
