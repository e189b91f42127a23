import { isDraft as isDraftData } from '@loadstar/core/internal';
import { messageOf } from '@loadstar/core/live';
import {
  type FileHistory,
  type LayoutContext,
  type Publication,
  type PublishedEntry,
  slugPath,
} from '@loadstar/documents/live';
import type { Locale } from '../locales.ts';
import type { Scheme } from './schemes.ts';
import type { Setup } from './setup.ts';
import { type Fields, statesDraft, type Translation } from './translation.ts';

type Real = PublishedEntry<Fields>['source'] & { placed: Translation };
type Page = PublishedEntry<Fields> & { source: Real };

const UNPAIRED = '. It is a fallback page. If the two files are translations, give them the same `translationId`';

const isDraft = ({ data }: Real): boolean => isDraftData(data);

/** Pairs the translations that passed validation, fills the gaps, and gives each page its URL. */
export function publish(
  valid: Real[],
  scheme: Scheme,
  setup: Setup,
  context: LayoutContext,
  history: Map<string, FileHistory> | undefined,
): Publication<Fields> {
  const { locales } = setup;
  const describe = ({ placed }: Real): string => context.files.describe(placed.document.path);
  const isHidden = (real: Real): boolean => isDraft(real) && !context.servesDrafts;
  const entries: Page[] = [];

  const groups = new Map<string, Map<Locale, Real>>();
  for (const real of valid) {
    const { id, translationId, locale } = real.placed;
    const group = groups.get(translationId) ?? new Map<Locale, Real>();
    const twin = group.get(locale);
    groups.set(translationId, twin ? group : group.set(locale, real));
    const problem = twin && {
      field: 'translationId',
      message: `"${translationId}" is already that of ${describe(twin)}, in the same locale`,
    };
    if (problem) entries.push({ id, source: real, fields: {}, permalink: undefined, problems: [problem] });
  }

  const pagesOf = new Map<string, Map<Locale, Page>>();
  for (const [translationId, group] of groups) {
    const reals = locales.all.flatMap((locale) => group.get(locale) ?? []);
    const heirs = heirsOfDraft(reals, group.get(locales.default));
    for (const heir of heirs) heir.data = { ...heir.data, draft: true };
    const pages = new Map<Locale, Page>();
    for (const locale of locales.all) {
      const stand = setup.chainOf(locale).flatMap((link) => group.get(link) ?? []);
      const source = group.get(locale) ?? stand.find((real) => !isDraft(real)) ?? stand[0];
      if (!source) continue;
      const translations = reals
        .filter((real) => isDraft(source) || !isHidden(real))
        .map(({ placed }) => ({ locale: placed.locale.name, id: placed.id }));
      const fields = {
        ...setup.fieldsFor(source.placed, locale),
        translations,
        ...(heirs.includes(source) && { draft: true }),
        ...(history && outdated(source, group.get(locales.default), locale, history)),
      };
      pages.set(
        locale,
        routed(
          { id: `${locale.name}/${source.placed.path}`, source, fields, permalink: undefined },
          locale,
          setup,
          context,
        ),
      );
    }
    pagesOf.set(translationId, pages);
    entries.push(...pages.values());
  }

  const owners = new Map<string, Page>();
  // Real pages first, so that it is a fallback that gives way when invalid entries are skipped.
  for (const page of entries.toSorted((a, b) => Number(a.fields.isFallback) - Number(b.fields.isFallback))) {
    const url = isDraft(page.source) ? undefined : page.permalink?.replace(/\/$/, '');
    const owner = url === undefined ? undefined : owners.get(url);
    if (owner)
      page.problems = [
        {
          field: 'route',
          message: `gives "${page.id}" the URL ${page.permalink}, which "${owner.id}" (${describe(owner.source)}) has${page.fields.isFallback ? UNPAIRED : ''}`,
        },
      ];
    else if (url !== undefined) owners.set(url, page);
  }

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
    const pages = linked && pagesOf.get(linked.translationId);
    if (!pages) return undefined;
    const own = stated ?? (scheme.split ? written : undefined) ?? locales.default;
    // "Read this in German" names its locale on purpose.
    const isDeliberate = own !== written && (own !== locales.default || linked.translationId === fromId);
    const order = [isDeliberate ? own : reading, own, locales.default, ...locales.all];
    const candidates = order.flatMap((locale) => (locale && pages.get(locale)) ?? []);
    return candidates.find((page) => !isHidden(page.source)) ?? candidates[0];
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

/** Those that have fields from an original that only its schema has made a draft, too late for them to inherit that. */
function heirsOfDraft(reals: Real[], original: Real | undefined): Real[] {
  if (!original || !isDraft(original)) return [];
  const hasInherited = ({ placed }: Real): boolean => Object.keys(placed.inherited?.data ?? {}).length > 0;
  return reals.filter((real) => !isDraft(real) && hasInherited(real) && !statesDraft(real.placed));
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
  real: Real,
  original: Real | undefined,
  locale: Locale,
  history: Map<string, FileHistory>,
): { isOutdated?: boolean } {
  if (!original || real === original || real.placed.locale !== locale) return { isOutdated: false };
  const [own, source] = [real, original].map(({ placed }) => history.get(placed.document.name)?.order);
  const isOneFile = real.placed.document === original.placed.document;
  return own === undefined || source === undefined || isOneFile ? {} : { isOutdated: source > own };
}
