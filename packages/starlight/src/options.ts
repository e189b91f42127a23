import { type Checks, LoaderError, type LoaderOptions, optionsError } from '@loadstar/core';
import type { FileOptions } from '@loadstar/documents';
import { fileChecks } from '@loadstar/documents/internal';
import * as z from 'zod';

/** A folder or a repository whose files are pages of the site. */
export interface Mount extends Pick<FileOptions, 'base' | 'from' | 'charset'> {
  /**
   * Globs under `base`. One that starts with `!` leaves files out.
   * @default every file of the formats in use whose name does not start with `_`
   */
  pattern?: FileOptions['pattern'];
  /** Added to the loader's `formats`, for this mount alone. */
  formats?: FileOptions['formats'];
  /**
   * The URL at which the files under `base` are edited. A file's path is added to it. `false` shows no edit link.
   * @default the file's own repository and branch
   */
  editUrl?: string | false | undefined;
  /**
   * Lets MDX from `from` run as code on this machine. Set it only if you trust everyone who can edit those files.
   * @default the `allowMdx` of `from`
   */
  allowMdx?: boolean | undefined;
}

export interface StarlightLoaderOptions
  extends Pick<FileOptions, 'onBrokenLink' | 'onBrokenAnchor' | 'layoutAnchors'>,
    Pick<LoaderOptions, 'onInvalid' | 'maxBytes'> {
  /** Further pages, by the path at which they appear: `sdk` is at `/sdk/…`, and `/` is the root of the site. */
  mount?: Record<string, Mount> | undefined;
  /** Added to Markdown and MDX, in `src/content/docs` and in every mount. */
  formats?: FileOptions['formats'];
  /** As in `docsLoader()`. It names the pages of `src/content/docs`, and not those of a mount. */
  generateId?: FileOptions['generateId'];
}

function checksOfFiles(options: FileOptions, names: (keyof FileOptions)[]): Checks {
  return Object.fromEntries(
    Object.entries(fileChecks(options, false)).filter(([name]) => names.includes(name as never)),
  );
}

const NO_URL_PATH = /[\\?#%]|(^|\/)\.|\/\//;

/** Throws for the first of the loader and its mounts whose options are wrong. */
export function checkOptions(options: StarlightLoaderOptions): void {
  const error = optionsError('The starlight loader', options, {
    ...checksOfFiles({}, ['formats', 'generateId', 'onBrokenLink', 'onBrokenAnchor', 'layoutAnchors']),
    mount: z.record(z.string(), z.unknown()).optional(),
    onInvalid: z.enum(['fail', 'skip']).optional(),
    maxBytes: z.int().positive().optional(),
  });
  if (error) throw error;

  for (const [path, mount] of Object.entries(options.mount ?? {})) {
    const subject = `The starlight loader's mount "${path}"`;
    if (NO_URL_PATH.test(path)) {
      throw new LoaderError('INVALID_OPTIONS', `${subject} has a name that is no path on the site`, {
        hint: 'Name it by where its pages appear, such as "sdk" or "guides/sdk". Its folder goes in `base`.',
      });
    }
    const mountError = optionsError(subject, mount, {
      ...checksOfFiles(mount ?? {}, ['base', 'from', 'pattern', 'formats', 'charset']),
      editUrl: z.union([z.url({ protocol: /^https?$/ }), z.literal(false)], 'expected a URL, or false').optional(),
      allowMdx: z.boolean().optional(),
    });
    if (mountError) throw mountError;
  }
}
