import type { Position } from '../formats/format.ts';
import type { PageReference } from '../links/offers.ts';
import type { Dependency } from './dependencies.ts';
import type { Note } from './notes.ts';

/** What is stored with the HTML, to tell whether it still holds, and to repeat its warnings. */
interface Memo {
  key: string;
  dependencies: Dependency[];
  notes: Note[];
  outline: Outline | undefined;
  isCacheable: boolean;
}

/** What a render leaves for the checks of anchors, and for backlinks. */
export interface Outline {
  /** Without those of the headings. `undefined` if they cannot be known. */
  ids: string[] | undefined;
  links: NotedLink[];
}

/** A link that may stay on the site, as it is written. One to a source file has the entry that it leads `to`. */
export interface NotedLink extends Position {
  href: string;
  to?: PageReference | undefined;
  /** Whether the format has already said that it is broken. */
  isReported?: true;
}

// Astro writes its whole store after each save, so the many dependencies and links go without the names of their fields.
type StoredMemo = [
  key: string,
  dependencies: [Dependency['lookup'], about: string, answer: string][],
  notes: [Note['kind'], message: string, path: string, rest: Pick<Note, 'line' | 'href' | 'logKind'>][],
  outline: [ids: string[] | null, links: (NotedLink | string)[]] | null,
  isCacheable: boolean,
];

export function encodeMemo({ key, dependencies, notes, outline, isCacheable }: Memo): string {
  const encodeLink = (link: NotedLink) => (link.to || link.line || link.isReported ? link : link.href);
  return JSON.stringify([
    key,
    dependencies.map(({ lookup, about, answer }) => [lookup, about, answer]),
    notes.map(({ kind, message, path, ...rest }) => [kind, message, path, rest]),
    outline ? [outline.ids ?? null, outline.links.map(encodeLink)] : null,
    isCacheable,
  ] satisfies StoredMemo);
}

/** `undefined` for the memo of another kind of content. */
export function decodeMemo(text: string | undefined): Memo | undefined {
  if (!text?.startsWith('[')) return undefined;
  const [key, dependencies, notes, outline, isCacheable]: StoredMemo = JSON.parse(text);
  const [ids, links] = outline ?? [];
  const decodeLink = (link: NotedLink | string) => (typeof link === 'string' ? { href: link } : link);
  return {
    key,
    dependencies: dependencies.map(([lookup, about, answer]) => ({ lookup, about, answer })),
    notes: notes.map(([kind, message, path, rest]) => ({ kind, message, path, ...rest })),
    outline: links && { ids: ids ?? undefined, links: links.map(decodeLink) },
    isCacheable,
  };
}
