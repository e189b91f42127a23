import { withoutExtension } from '@loadstar/documents/internal';
import type { Document } from '@loadstar/documents/live';
import type { Locale, Locales } from '../locales.ts';
import { splitByLocale, type Version } from './in-file.ts';
import type { Setup } from './setup.ts';

/** What a file's name says. */
export interface FileName {
  /** Without locale and extension. */
  path: string;
  locale: Locale | undefined;
  /** What stands where a locale would, but is not a configured one, and the `path` that the file would have if it were. */
  unknownLocale?: { kind: 'folder' | 'suffix'; spelling: string; path: string } | undefined;
}

/** One way to lay translations out. */
export interface Scheme {
  name: string;
  formats?: string[];
  read(name: string, locales: Locales): FileName;
  /** For a file that holds several locales. */
  split?(document: Document, setup: Setup): Version[];
}

function byName(name: string, kind: 'folder' | 'suffix', pattern: RegExp): Scheme {
  return {
    name,
    read(file, locales) {
      const whole = withoutExtension(file);
      const { spelling, path = whole } = pattern.exec(whole)?.groups ?? {};
      if (spelling === undefined) return { path, locale: undefined };
      const locale = locales.find(spelling);
      return locale ? { path, locale } : { path: whole, locale, unknownLocale: { kind, spelling, path } };
    },
  };
}

export const byFolder = byName('i18n-folder', 'folder', /^(?<spelling>[^/]+)\/(?<path>.+)$/);
export const bySuffix = byName('i18n-files', 'suffix', /^(?<path>.*[^/])\.(?<spelling>[^./]+)$/);

export const inFile: Scheme = {
  name: 'i18n-in-file',
  formats: ['yaml', 'json', 'toml'],
  read: (file) => ({ path: withoutExtension(file), locale: undefined }),
  split: splitByLocale,
};
