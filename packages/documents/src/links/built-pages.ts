import { type BuiltPage, type BuiltPages, isDraft, liveSite } from '@loadstar/core/internal';
import { digestOf, offerToLivePages } from '@loadstar/core/internal/node';
import type { PublishedEntry } from '../layout/layout.ts';
import type { RenderScope } from '../render/scope.ts';
import { linkAreaOf } from './area.ts';

type Entry = PublishedEntry<unknown>;

/** The same for a build and for a server, wherever the project is. A tree's settings may hold credentials. */
function keyOf(path: string, { options }: RenderScope): string {
  const { tree = '' } = options.from ? linkAreaOf(options) : {};
  const prefix = tree && digestOf(typeof tree === 'string' ? tree : tree.name);
  return `${prefix}:${path.normalize('NFC')}`;
}

function localeOf({ source, fields }: Entry): string {
  const { locale }: { locale?: unknown } = { ...source.data, ...fields };
  return typeof locale === 'string' ? locale : '';
}

/** At build time: lets the site's live pages link to the entries of this load. */
export function offerBuiltPages(scope: RenderScope): void {
  const { links, context } = scope;
  if (!links || !context.site?.integration) return;
  const { collection, area } = links;
  const name = JSON.stringify([collection.name, keyOf(area.folder, scope), area.selection]);
  offerToLivePages(context.site.config.root, name, () => (collection.build.isCurrent() ? pagesOf(scope) : {}));
}

function pagesOf(scope: RenderScope): BuiltPages {
  const { publication, links } = scope;
  const locales = publication.targetIn ? new Set(['', ...publication.entries.map(localeOf)]) : [''];
  const pages: BuiltPages = {};
  for (const entry of publication.entries.toReversed()) {
    const { name, path } = entry.source.placed.document;
    const byLocale: Record<string, BuiltPage> = {};
    for (const locale of locales) {
      const target = publication.targetIn ? publication.targetIn(name, locale || undefined) : entry;
      if (target?.permalink === undefined || links?.collection.offers.withId(target.id)?.isSkipped) continue;
      const { title } = target.source.data;
      const page = { url: target.permalink, title: typeof title === 'string' ? title : undefined };
      byLocale[locale] = isDraft(target.source.data) ? 'draft' : page;
    }
    if (Object.keys(byLocale).length > 0) pages[keyOf(path, scope)] = byLocale;
  }
  return pages;
}

/** Live: whether links may lead to other collections. */
export function hasBuiltPages({ context }: RenderScope): boolean {
  return !context.site && liveSite()?.builtPages !== undefined;
}

/** Live: the entry that a build-time collection has for a path of the tree. */
export function builtPageAt(path: string, reader: Entry, scope: RenderScope): BuiltPage | undefined {
  const byLocale = hasBuiltPages(scope) ? liveSite()?.builtPages?.()[keyOf(path, scope)] : undefined;
  const locale = localeOf(reader);
  return byLocale?.[Object.hasOwn(byLocale, locale) ? locale : ''];
}
