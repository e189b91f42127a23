import * as z from 'zod';

export interface IntegrationOptions {
  /**
   * The folders and files that live loaders read, from the project's root. They are shipped with the function on Vercel
   * and Netlify.
   * @default []
   */
  include?: readonly string[] | undefined;
  /**
   * Keeps links in the reader's locale on the pages that Starlight shows untranslated. It adds a middleware.
   * @default false
   */
  localizeFallbackLinks?: boolean | undefined;
}

export const integrationChecks = {
  include: z.array(z.string().min(1)).optional(),
  localizeFallbackLinks: z.boolean().optional(),
};
