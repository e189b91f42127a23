import { isDraft, messageOf } from '@loadstar/core/internal';
import { slugPath } from '@loadstar/documents/internal';
import type { FileHistory, LayoutContext, Publication, PublishedEntry } from '@loadstar/documents/live';
import type { Fields } from '../fields.ts';
import type { Locale } from '../locales.ts';
import { statesDraft, type Translation } from './place.ts';
import type { Scheme } from './schemes.ts';
import type { Setup } from './setup.ts';

export type ValidTranslation = PublishedEntry<Fields>['source'] & { placed: Translation };
type Page = PublishedEntry<Fields> & { source: ValidTranslation };
/** The translations that have one `translationId`. */
type Group = Map<Locale, ValidTranslation>;
type History = Map<string, FileHistory>;

const UNPAIRED = '. It is a fallback page. If the two files are translations, give them the same `translationId`';

/** Pairs the translations that passed validation, fills the gaps, and gives each page its URL. */
export function publish(
  valid: ValidTranslation[],
  scheme: Scheme,
  setup: Setup,
  context: LayoutContext,
  history: History | undefined,
): Publication<Fields> {
  const { locales } = setup;
  const entries: Page[] = [];
  const groups = new Map<string, Group>();
  for (const source of valid) {
    const { id, translationId, locale } = source.placed;
    const group: Group = groups.get(translationId) ?? new Map();
    const twin = group.get(locale);
    if (twin) {
      const message = `"${translationId}" is already that of ${placeOf(twin, context)}, in the same locale`;
      entries.push({ id, source, fields: {}, permalink: undefined, problems: [{ field: 'translationId', message }] });
    } else groups.set(translationId, group.set(locale, source));
  }

  const pagesById = new Map<string, Map<Locale, Page>>();
  for (const [translationId, group] of groups) {
    const pages = pagesOf(group, setup, context, history);
    pagesById.set(translationId, pages);
    entries.push(...pages.values());
  }
  markTakenUrls(entries, context);

  const byName = new Map(valid.map(({ placed }) => [placed.document.name, placed]));
  const byPath = new Map(valid.map(({ placed }) => [placed.path, placed]));

  /** The page of a file, for a reader in the locale `reading`, of a text in the locale `written`. */
  function target(
    name: string,
    written: Locale | undefined,
    reading: Locale | undefined,
    fromId?: string,
  ): Page | undefined {
    const { path, locale: stated } = scheme.read(name, locales);
    // A translator links to the neighbouring file, whether or not that has been translated yet.
    const linked = byName.get(name) ?? byPath.get(slugPath(path));
    const pages = linked && pagesById.get(linked.translationId);
    if (!pages) return undefined;
    const own = stated ?? (scheme.split ? written : undefined) ?? locales.default;
    // "Read this in German" names its locale on purpose.
    const isDeliberate = own !== written && (own !== locales.default || linked.translationId === fromId);
    const order = [isDeliberate ? own : reading, own, locales.default, ...locales.all];
    const candidates = order.flatMap((locale) => (locale && pages.get(locale)) ?? []);
    return candidates.find((page) => !isHidden(page.source, context)) ?? candidates[0];
  }

  return {
    entries,
    target(name, from) {
      const { locale, translationId } = (from as Page).source.placed;
      return target(name, locale, locales.find(from.fields.locale ?? ''), translationId);
    },
    targetIn(name, locale) {
      const reading = locales.find(locale ?? '');
      return target(name, reading, reading);
    },
  };
}

function placeOf({ placed }: ValidTranslation, { files }: LayoutContext): string {
  return files.describe(placed.document.path);
}

function isHidden({ data }: ValidTranslation, { servesDrafts }: LayoutContext): boolean {
  return isDraft(data) && !servesDrafts;
}

/** The page of each locale: its own translation, or else a fallback. */
function pagesOf(group: Group, setup: Setup, context: LayoutContext, history: History | undefined): Map<Locale, Page> {
  const { locales } = setup;
  const original = group.get(locales.default);
  const all = locales.all.flatMap((locale) => group.get(locale) ?? []);
  const lateDrafts = original && isDraft(original.data) ? all.filter(shouldInheritDraft) : [];
  for (const draft of lateDrafts) draft.data = { ...draft.data, draft: true };

  const pages = new Map<Locale, Page>();
  for (const locale of locales.all) {
    const fallbacks = setup.chainOf(locale).flatMap((link) => group.get(link) ?? []);
    const source = group.get(locale) ?? fallbacks.find(({ data }) => !isDraft(data)) ?? fallbacks[0];
    if (!source) continue;
    const listed = isDraft(source.data) ? all : all.filter((one) => !isHidden(one, context));
    const fields = {
      ...setup.fieldsFor(source.placed, locale),
      translations: listed.map(({ placed }) => ({ locale: placed.locale.name, id: placed.id })),
      ...(lateDrafts.includes(source) && { draft: true }),
      ...(history && outdated(source, original, locale, history)),
    };
    const page = { id: `${locale.name}/${source.placed.path}`, source, fields, permalink: undefined };
    pages.set(locale, routed(page, locale, setup, context));
  }
  return pages;
}

/** The schema may make an original a draft, which is after its translations have inherited their fields. */
function shouldInheritDraft({ data, placed }: ValidTranslation): boolean {
  const hasInherited = Object.keys(placed.inherited?.data ?? {}).length > 0;
  return hasInherited && !isDraft(data) && !statesDraft(placed);
}

function markTakenUrls(pages: Page[], context: LayoutContext): void {
  const owners = new Map<string, Page>();
  // Real pages first, so that it is a fallback that gives way when invalid entries are skipped.
  for (const page of pages.toSorted((a, b) => Number(a.fields.isFallback) - Number(b.fields.isFallback))) {
    if (page.permalink === undefined || isDraft(page.source.data)) continue;
    const url = page.permalink.replace(/\/$/, '');
    const owner = owners.get(url);
    if (owner) {
      const taken = `the URL ${page.permalink}, which "${owner.id}" (${placeOf(owner.source, context)}) has`;
      const message = `gives "${page.id}" ${taken}${page.fields.isFallback ? UNPAIRED : ''}`;
      page.problems = [{ field: 'route', message }];
    } else owners.set(url, page);
  }
}

function routed(page: Page, locale: Locale, setup: Setup, { toPermalink }: LayoutContext): Page {
  try {
    const route = setup.routeFor(page.id, locale, { ...page.source.data, ...page.fields });
    if (!route) return page;
    const permalink = toPermalink(route.path);
    return { ...page, permalink, fields: { ...page.fields, permalink, routing: route.routing } };
  } catch (error) {
    return { ...page, problems: [{ field: 'route', message: messageOf(error) }] };
  }
}

function outdated(
  translation: ValidTranslation,
  original: ValidTranslation | undefined,
  locale: Locale,
  history: History,
): { isOutdated?: boolean } {
  if (!original || translation === original || translation.placed.locale !== locale) return { isOutdated: false };
  const [own, source] = [translation, original].map(({ placed }) => history.get(placed.document.name)?.order);
  const isOneFile = translation.placed.document === original.placed.document;
  return own === undefined || source === undefined || isOneFile ? {} : { isOutdated: source > own };
}
