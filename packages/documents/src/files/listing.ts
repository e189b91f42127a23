import { count } from '@loadstar/core/internal';
import type { SourceContext } from '@loadstar/core/live';
import picomatch from 'picomatch';
import { type Format, formatOf } from '../formats/format.ts';
import type { Layout } from '../layout/layout.ts';
import type { Document } from './document.ts';
import type { Folder } from './folder.ts';

// Emacs, Vim, Office and patch tools. Those that start with a dot match no ordinary pattern.
const TEMPORARY = /(^|\/)(#[^/]*#|~\$[^/]*|[^/]*(~|\.(bak|orig|rej|sw[a-p]|tmp)))$/;
const MERGE_COPY = /_(BACKUP|BASE|LOCAL|REMOTE)(?=_\d+\.\w+$)/;

// As in `glob()`, `[!_]` is any character but `_`.
const LIKE_GLOB = { posix: true };

/** Whether a glob leaves files out. `!(a|b)` is an ordinary one. */
export function isNegation(pattern: string): boolean {
  return pattern.startsWith('!') && !pattern.startsWith('!(');
}

/** The globs of one loader, under its `base`. */
export class Patterns {
  readonly all: string[];
  readonly #isWanted: (name: string) => boolean;
  readonly #isIgnored: (name: string) => boolean;
  readonly #namesPartial: (name: string) => boolean;

  /** Without a glob that asks for anything, all files of `formats` match. */
  constructor(option: string | readonly string[] | undefined, formats: readonly Format[]) {
    const extensions = [...new Set(formats.flatMap((format) => format.extensions))].map((name) => name.slice(1));
    const everything = extensions.length === 1 ? `**/*.${extensions[0]}` : `**/*.{${extensions}}`;
    const given = [option ?? []].flat().map((glob) => glob.replace(/^(!?)\.\//, '$1').normalize('NFC'));
    this.all = given.every(isNegation) ? [everything, ...given] : given;

    const wanted = this.all.filter((pattern) => !isNegation(pattern));
    const ignored = this.all.filter(isNegation).flatMap((pattern) => [pattern.slice(1), `${pattern.slice(1)}/**`]);
    this.#isWanted = picomatch(wanted, LIKE_GLOB);
    this.#isIgnored = picomatch(ignored, { ...LIKE_GLOB, dot: true });
    this.#namesPartial = picomatch(
      wanted.filter((pattern) => /(^|[/{,])_/.test(pattern)),
      LIKE_GLOB,
    );
  }

  matches(name: string): boolean {
    const spellings = [name, name.replace(/\.\w+$/, (extension) => extension.toLowerCase())];
    return spellings.some((one) => this.#isWanted(one)) && !spellings.some((one) => this.#isIgnored(one));
  }

  /** Whether a glob asks for this file by the underscore that would make it a partial. */
  namesPartial(name: string): boolean {
    return this.#namesPartial(name);
  }
}

/** The files that are to be entries. Each other one that the patterns match is named, with the reason. */
export async function listFiles(
  folder: Folder,
  patterns: Patterns,
  formats: readonly Format[],
  layout: Pick<Layout<unknown>, 'isEntry' | 'mayBeEmpty'>,
  { warn, site }: SourceContext,
): Promise<Pick<Document, 'path' | 'name' | 'format'>[]> {
  const matched = (await folder.list(patterns.all, layout.mayBeEmpty))
    .filter(({ name }) => patterns.matches(name) && !TEMPORARY.test(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const place = folder.files.describe(folder.base);
  if (matched.length === 0 && !layout.mayBeEmpty) warn(`No file in ${place} matches ${patterns.all.join(', ')}.`);

  const names = new Set(matched.map(({ name }) => name));
  // `git mergetool` writes both sides of a conflict at once. KNOWLEDGE_BASE_2024.md has no such twins.
  const isMergeCopy = (name: string): boolean =>
    MERGE_COPY.test(name) && ['_LOCAL', '_REMOTE'].every((side) => names.has(name.replace(MERGE_COPY, side)));
  const leftOut = { unknown: [] as string[], merge: [] as string[], partial: [] as string[] };
  const files = matched.flatMap(({ path, name }) => {
    const format = formatOf(formats, name);
    if (!format) leftOut.unknown.push(name);
    else if (isMergeCopy(name)) leftOut.merge.push(name);
    else if (format.isPartial?.(name) && !patterns.namesPartial(name) && !layout.isEntry?.(name))
      leftOut.partial.push(name);
    else return { path, name, format };
    return [];
  });

  if (leftOut.unknown.length > 0)
    warn(`No format reads ${inWords(leftOut.unknown, folder)}. Narrow \`pattern\`, or add to \`formats\`.`);
  if (leftOut.merge.length > 0)
    warn(`Left out as copies from an unfinished merge, ${inWords(leftOut.merge, folder)}. Delete them.`);
  notePartials(leftOut.partial, folder, site);
  return files;
}

/** A healthy site has partials, so this is no warning. */
export function notePartials(names: string[], folder: Folder, site: SourceContext['site']): void {
  if (names.length > 0) site?.info?.(`Left out as partials, ${inWords(names, folder)}`);
}

function inWords(names: string[], folder: Folder): string {
  return `${count(names.length, 'file')} in ${folder.files.describe(folder.base)}: ${names.join(', ')}`;
}
