import { dirname, join } from 'node:path';
import type { Problem } from '@loadstar/core';
import { isDraft, routeOf } from '@loadstar/core/internal';
import { posixRelative } from '@loadstar/core/internal/node';
import type { PublishedEntry } from '@loadstar/documents';
import type { SiteSettings } from '../site-settings.ts';
import { joinPath, splitId } from './locales.ts';

export type Page = PublishedEntry<unknown>;

interface Owner {
  page: Page;
  /** Its file, for messages. */
  place: string;
}

/** The pages of the local folder and of all mounts. */
export class Pages {
  readonly #site: SiteSettings;
  /** For each source, in the order in which they publish: its pages by their routes. */
  readonly #sources: Map<string, Owner>[] = [];
  /** All pages, by the path under `src/content/docs` at which they appear. It is made when it is first needed. */
  #byPath: Map<string, Page> | undefined;

  constructor(site: SiteSettings) {
    this.#site = site;
  }

  /** Makes room for one more source. The function replaces that source's pages, and gives a problem to each whose URL is taken. */
  addSource(): (pages: Page[], placeOf: (page: Page) => string) => void {
    const own = new Map<string, Owner>();
    const soFar = [...this.#sources, own];
    this.#sources.push(own);
    return (pages, placeOf) => {
      own.clear();
      this.#byPath = undefined;
      for (const page of pages) {
        const route = routeOf(page.id);
        const owner = soFar.find((source) => source.has(route))?.get(route);
        if (owner) page.problems = [takenUrl(page, owner)];
        else own.set(route, { page, place: placeOf(page) });
      }
    };
  }

  /**
   * What a reader of `from` should get in place of `target`, if that is in the default locale and they are not: its
   * translation, or else the fallback page that Starlight makes of it.
   */
  localize(target: Page, from: Page, permalinkOf: (route: string) => string): Page {
    const page = this.#find(routeOf(target.id));
    const there = splitId(routeOf(target.id), this.#site);
    const here = splitId(routeOf(from.id), this.#site);
    const isOwn = page?.permalink === target.permalink;
    if (!isOwn || there.locale !== this.#site.defaultLocale || here.locale === there.locale) return target;
    // A page's link to its own original is there to change the language. The 404 page has no fallback.
    if (there.rest === here.rest || there.rest === '404') return target;
    return this.inLocale(target, here.locale, permalinkOf);
  }

  /** The page that a locale has at the address of `original`, which is of the default locale. */
  inLocale(original: Page, locale: string, permalinkOf: (route: string) => string): Page {
    const route = joinPath(locale, splitId(routeOf(original.id), this.#site).rest);
    const translation = this.#find(route);
    // A build leaves a draft out, and Starlight then falls back.
    // https://github.com/withastro/starlight/blob/@astrojs/starlight@0.43.1/packages/starlight/src/utils/routing/index.ts
    return translation && !isDraft(translation.source.data)
      ? translation
      : { ...original, permalink: permalinkOf(route) };
  }

  /** The page that a relative path would lead to, if the files of all mounts were in `src/content/docs`. */
  appearingAt(path: string, from: Page, permalinkOf: (route: string) => string): Page | undefined {
    const { docsFolder, defaultLocale } = this.#site;
    const fileOf = ({ source: { placed } }: Page): string => placed.appearsAt ?? join(docsFolder, placed.document.name);
    const keyOf = (file: string): string => posixRelative(docsFolder, file).normalize();
    this.#byPath ??= new Map(
      this.#sources.flatMap((source) => [...source.values()].map(({ page }) => [keyOf(fileOf(page)), page] as const)),
    );
    const key = keyOf(join(dirname(fileOf(from)), path));
    const page = this.#byPath.get(key);
    if (page && !isDraft(page.source.data)) return this.localize(page, from, permalinkOf);
    const { locale, rest } = splitId(key, this.#site);
    const original = locale === defaultLocale ? undefined : this.#byPath.get(joinPath(defaultLocale, rest));
    return original ? this.inLocale(original, locale, permalinkOf) : page;
  }

  /** Whether there is a page at this route, be it a fallback page. */
  has(route: string): boolean {
    const original = joinPath(this.#site.defaultLocale, splitId(route, this.#site).rest);
    return Boolean(this.#find(route) ?? this.#find(original));
  }

  #find(route: string): Page | undefined {
    return this.#sources.find((source) => source.has(route))?.get(route)?.page;
  }
}

function takenUrl({ permalink }: Page, { place }: Owner): Problem {
  return { message: `is at ${permalink}, and so is ${place}. Rename one, or give it a \`slug\``, code: 'DUPLICATE_ID' };
}
