import type { AstroConfig } from 'astro';
import type { Data, Heading } from './entry.ts';

/** The site that is being built. */
export interface Site {
  config: Pick<AstroConfig, 'root' | 'cacheDir' | 'base' | 'trailingSlash' | 'site' | 'i18n'> &
    Partial<Pick<AstroConfig, 'vite' | 'publicDir'>>;
  /** The kinds of file that Astro and the site's integrations have registered. */
  entryTypes?: readonly EntryType[];
  /** It is there if `loadstar()` is in the config. */
  integration?: SiteIntegration | undefined;
  /** Logs what is worth knowing, and is no reason for a warning. */
  info?(message: string): void;
  /** An environment variable, from the process or else from the site's `.env.local` or `.env`. */
  env(name: string): string | undefined;
  /** Under `astro dev`, a change of this file, or of anything in this folder, loads the collection again. */
  watch(absolutePath: string): void;
  /** Writes a file under `cacheDir`, for Astro to import, and gives its absolute path. It lasts while loads ask for it. */
  keepFile(name: string, read: () => Promise<Uint8Array | string>): Promise<string>;
}

/** What the integration has seen of the site. */
export interface SiteIntegration {
  /** As all integrations have left it. */
  config: AstroConfig;
  command: 'dev' | 'build' | 'preview' | 'sync';
}

/** A kind of file that `glob()` can load. `file` is an absolute path. */
export interface EntryType {
  /** With its dot: `.mdoc`. */
  extension: string;
  /** Whether a page compiles the file itself, as it does MDX. */
  isModule: boolean;
  read(text: string, file: string): Promise<{ data: Data; body?: string }>;
  render:
    | ((entry: {
        id: string;
        data: Data;
        body: string;
        file: string;
      }) => Promise<{ html: string; headings: Heading[] | undefined; frontmatter: Data | undefined }>)
    | undefined;
}
