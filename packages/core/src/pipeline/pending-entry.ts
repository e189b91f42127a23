import type { Data, Rendered } from '../contract/entry.ts';
import type { Location, Problem } from '../contract/problem.ts';
import type { Content, RowLocation, SourceEntry } from '../contract/source-entry.ts';
import { failsWholeLoad } from '../errors/fatal.ts';
import { LoaderError, messageOf } from '../errors/loader-error.ts';
import { preview } from '../errors/wording.ts';
import { copyOf, isRecord } from '../text/nesting.ts';

/** A render with what the hosts note about it. A source only passes these on, in `previous`. */
export interface KeptRender extends Rendered {
  /** The prose, where it was at hand. It lasts only until the computed fields have run. */
  text?: string | undefined;
  /** All that it was rendered from, but for what `memo` notes, hashed. */
  key?: string;
  /** All that a page can see of it, and its body, hashed. */
  digest?: string;
  /** The results of computed fields that rest on the content alone, by their keys. */
  derived?: Data;
  /** What the sanitiser had to say. It is kept, so that a warm build says it too. */
  sanitizerWarnings?: string[] | undefined;
  /** The URL of each remote image, and the name of its file, or `''` if it could not be downloaded. */
  downloads?: [url: string, name: string][] | undefined;
  /** The images that `html` marks. */
  images?: string[];
}

/** An entry on its way through the pipeline. Once it has problems, the later steps pass it by. */
export interface PendingEntry {
  /** `''` if the source gave none. */
  id: string;
  data: Data;
  fields: Data | undefined;
  content: Content | undefined;
  location: Location;
  lastModified: Date | undefined;
  rendered: KeptRender | undefined;
  problems: Problem[] | undefined;
  /** The source's own entry, where later steps need more of it. Keeping it always would hold all raw data. */
  origin: SourceEntry | undefined;
  /** What `data.draft` was, if it has been made a boolean. */
  writtenDraft?: unknown;
  /** At build time: the image markers that were checked. */
  images?: Set<string>;
  /** At build time: the file that Astro is told of, from the site's root. */
  filePath?: string;
  /** At build time: where the store of renders has its content. */
  recordId?: string;
  /** At build time: goes into its digest, so that no incremental build restores its page. */
  salt?: string;
}

export function toPendingEntry(entry: SourceEntry, fallback: Location, isRelated = false): PendingEntry {
  const { id, data, fields, content, location = fallback, lastModified } = Object(entry) as SourceEntry;
  const problems: Problem[] = [...(entry?.problems ?? [])];
  const problem = idProblem(id);
  if (problems.length === 0) {
    if (!isRecord(data)) problems.push({ field: 'data', message: `is ${preview(data)}, not an object of fields` });
    else if (problem) problems.push({ field: 'id', message: `${problem} in ${preview(data)}` });
    if (content && typeof bodyOf(content) !== 'string') {
      problems.push({
        field: 'content',
        message: `is ${preview(content)}, not { markdown }, { html } or { mdx } with a string`,
      });
    }
  }
  return {
    id: problem ? '' : String(id),
    // The source may keep these for its next load, and the user's functions may change what they are given.
    data: copyOf(data as Data),
    fields: copyOf(fields as Data | undefined),
    content,
    location,
    lastModified,
    rendered: undefined,
    origin: isRelated || entry?.file || entry?.findImage || entry?.untyped ? entry : undefined,
    problems: problems.length ? problems : undefined,
  };
}

function idProblem(id: unknown): string | undefined {
  if (id === undefined || id === null) return 'is missing';
  if (typeof id === 'string') return id.trim() === '' ? 'is empty' : undefined;
  if (typeof id === 'bigint' || (typeof id === 'number' && Math.abs(id) <= Number.MAX_SAFE_INTEGER)) return undefined;
  return `is ${preview(id, 40)}, not a string or an exact number,`;
}

export function describeLocation({ place, line, item, row }: RowLocation): string {
  if (row) return `${place}, row ${row}`;
  if (line) return `${place}:${line}`;
  return item ? `${place}, item ${item}` : place;
}

export function bodyOf(content: Content | undefined): string {
  if (!content) return '';
  if ('render' in content) return content.body;
  return 'markdown' in content ? content.markdown : 'html' in content ? content.html : content.mdx;
}

export function usersData({ data, fields = {} }: PendingEntry): Data {
  return Object.fromEntries(Object.entries(data).filter(([name]) => !(name in fields)));
}

/** Makes what a step threw a problem of this entry alone, unless it is no entry's fault. */
export function blame(pending: PendingEntry, field: string, error: unknown): void {
  if (failsWholeLoad(error)) throw error;
  pending.problems = [
    ...(pending.problems ?? []),
    {
      field,
      message: `failed: ${messageOf(error)}`,
      cause: error,
      ...(LoaderError.is(error) && { code: error.code, hint: error.hint }),
    },
  ];
}
