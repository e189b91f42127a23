import * as z from 'zod';

export interface IntegrationOptions {
  /**
   * Whether compiled MDX is kept between builds. A kept page skips the site's Markdown plugins, so by default that holds
   * only if all of them are Astro's, Starlight's or Expressive Code's. `true` vouches that the others depend on nothing
   * but the file, and only change it.
   */
  cacheMdx?: boolean | undefined;
  /**
   * The folders and files that live loaders read, from the project's root. They are shipped with the function on Vercel
   * and Netlify.
   * @default []
   */
  include?: readonly string[] | undefined;
  /**
   * A module, from the project's root, whose default export is the `markdown` settings for live pages. It is needed only
   * for a plugin that the build says it cannot carry into the server.
   * @default those of Astro's config
   */
  liveMarkdown?: string | undefined;
  /**
   * On Cloudflare: the languages in which the code of live pages is highlighted, by their names in Shiki.
   * @default those in `markdown.shikiConfig.langs`, to which these are added
   */
  liveLanguages?: readonly string[] | undefined;
  /**
   * Keeps links in the reader's locale on the pages that Starlight shows untranslated. It adds a middleware.
   * @default false
   */
  localizeFallbackLinks?: boolean | undefined;
  /**
   * Keeps bodies and HTML out of Astro's store, and reads each when a page asks for it. Set it to `false` if you bundle
   * the built server again, or if a tool reads Astro's `data-store.json`.
   * @default true
   */
  thinEntries?: boolean | undefined;
}

export const integrationChecks = {
  cacheMdx: z.boolean().optional(),
  include: z.array(z.string().min(1)).optional(),
  liveMarkdown: z.string().min(1).optional(),
  liveLanguages: z.array(z.string().min(1)).optional(),
  localizeFallbackLinks: z.boolean().optional(),
  thinEntries: z.boolean().optional(),
};
