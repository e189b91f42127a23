import { decodePath, isDraft, routeOf } from '@loadstar/core/internal';
import type { LayoutContext, Publication } from '@loadstar/documents';
import { NO_ORIGIN } from '@loadstar/documents/internal';
import type { repositoryLinks } from '../github-style/links.ts';
import type { SiteSettings } from '../site-settings.ts';
import { joinPath, type Localized, splitFolder } from './locales.ts';
import type { Page, Pages } from './pages.ts';

interface Publishing {
  site: SiteSettings;
  pages: Pages;
  register: ReturnType<Pages['addSource']>;
  context: LayoutContext;
  /** For a mount: where a link leads if it is read as on GitHub. */
  inRepository: ReturnType<typeof repositoryLinks> | undefined;
}

/** Gives the valid entries of one source their URLs, and says where links among them lead. */
export function publication(
  valid: Page['source'][],
  { site, pages, register, context, inRepository }: Publishing,
): Publication<unknown> {
  const permalinkOf = (route: string): string => {
    const path = route.replace(/[%?#]/g, encodeURIComponent);
    return context.toPermalink(site.hasHtmlUrls ? `/${path || 'index'}.html` : `/${path}/`);
  };
  const entries = valid.map((source): Page => {
    const { id } = source.placed;
    return { id, source, fields: {}, permalink: permalinkOf(routeOf(id)) };
  });
  register(entries, ({ source }) => context.files.describe(source.placed.document.path));

  const split = (name: string): Localized => splitFolder(name, site) ?? { locale: site.defaultLocale, rest: name };
  const keyOf = ({ locale, rest }: Localized): string => joinPath(locale, rest);
  const nameOf = ({ source }: Page): string => source.placed.document.name;
  const byName = new Map(entries.map((page) => [nameOf(page), page]));
  const byLocale = new Map(entries.map((page) => [keyOf(split(nameOf(page))), page]));
  const localize = (target: Page, from: Page): Page => pages.localize(target, from, permalinkOf);

  /** Whether a link leads to a page as it is, when a browser reads it. */
  function worksAsUrl(href: string, { permalink }: Page): boolean {
    const root = context.toPermalink('/').replace(/\/?$/, '/');
    const path = URL.parse(href, NO_ORIGIN + permalink)?.pathname ?? '';
    return (
      `${path}/`.startsWith(root) && pages.has(routeOf(decodePath(path.slice(root.length)).replace(/\.html$/, '')))
    );
  }

  // `../` is a folder on GitHub, and a page on the site. A file with a title of its own was written for a site.
  function redirect(href: string, from: Page): string | false | undefined {
    const { document } = from.source.placed;
    const isForSite = document.data.title !== undefined;
    const isPage = worksAsUrl(href, from);
    if (isPage && isForSite) return undefined;
    // Only the site's own routes know whether `/blog/` or `../../blog/` exists.
    const mayBeRoute = isPage || /^[/?]/.test(href) || (isForSite && href.startsWith('../../'));
    return inRepository?.(href, document) ?? (mayBeRoute ? undefined : false);
  }

  return {
    entries,
    localize,
    ...(inRepository && { redirect }),
    appearingAt(href, from) {
      const { document } = from.source.placed;
      // In a mount, a link means a file of its repository if there is one, and always in a page written for GitHub.
      if (inRepository && (document.data.title === undefined || inRepository(href, document))) return undefined;
      return pages.appearingAt(decodePath(href), from, permalinkOf);
    },
    target(name, from) {
      const { locale, rest } = split(name);
      const page = byName.get(name);
      // A link to a file that is not translated yet, or only as a draft, leads to the fallback page.
      const original = locale === site.defaultLocale ? undefined : byLocale.get(joinPath(site.defaultLocale, rest));
      const isMissing = !page || (isDraft(page.source.data) && !isDraft(from.source.data));
      return isMissing && original ? pages.inLocale(original, locale, permalinkOf) : page && localize(page, from);
    },
  };
}
