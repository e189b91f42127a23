import { closest, decodePath } from '@loadstar/core/internal';

export interface PageAnchors {
  ids: readonly string[];
  /** Those that the site's layout adds around the content. */
  ofLayout: readonly (string | RegExp)[];
}

// A browser goes to the top for `#top`, and Starlight gives its title the id `_top`.
const TOP = /^(top|_top)$/i;
// `#/users`, `#!/users` and `#tab=2` are for a script to read.
const FOR_SCRIPT = /^[/!]|=/;

/** What follows the `#` of a link, if that has to be an id of its page. */
export function anchorOf(href: string): string | undefined {
  const start = href.indexOf('#');
  // `:~:text=…` makes a browser look for a text.
  const anchor = start === -1 ? '' : (href.slice(start + 1).split(':~:')[0] as string);
  return anchor === '' || TOP.test(anchor) || FOR_SCRIPT.test(anchor) ? undefined : anchor;
}

interface AnchorIndex {
  ids: Set<string>;
  spellings?: string[];
  /** What each broken anchor likely means. */
  guesses: Map<string, string | undefined>;
}

// Each guess looks at all ids of the page.
const MOST_GUESSES = 100;

/** Made when a link first asks, since no link names an anchor of most pages. */
const indexes = new WeakMap<PageAnchors, AnchorIndex>();

function indexOf(anchors: PageAnchors): AnchorIndex {
  const index = indexes.get(anchors) ?? {
    ids: new Set([...anchors.ids, ...anchors.ofLayout.filter((id) => typeof id === 'string')]),
    guesses: new Map(),
  };
  indexes.set(anchors, index);
  return index;
}

/** As a browser does, it tries the anchor as it is written, and then decoded. */
export function hasAnchor(anchors: PageAnchors, anchor: string): boolean {
  const { ids } = indexOf(anchors);
  if (ids.has(anchor)) return true;
  const decoded = decodePath(anchor);
  return ids.has(decoded) || anchors.ofLayout.some((id) => typeof id !== 'string' && decoded.search(id) >= 0);
}

/** The id that a broken anchor most likely means. */
export function likelyAnchor(anchors: PageAnchors, anchor: string): string | undefined {
  const index = indexOf(anchors);
  const { guesses } = index;
  if (!guesses.has(anchor) && guesses.size < MOST_GUESSES) guesses.set(anchor, guess(index, anchor));
  return guesses.get(anchor);
}

function guess(index: AnchorIndex, anchor: string): string | undefined {
  const known = [...index.ids];
  index.spellings ??= known.map(wordsOf);
  const written = decodePath(anchor);
  const wanted = wordsOf(written);
  const { spellings } = index;
  return (
    known[spellings.indexOf(wanted)] ??
    closest(written, known) ??
    // The heading has gained a word since the link was written.
    known[spellings.findIndex((words) => words.endsWith(wanted))] ??
    known[spellings.findIndex((words) => words.startsWith(wanted))]
  );
}

// AsciiDoc writes `_first_steps` where Markdown writes `first-steps`. This spells both `-first-steps-`.
function wordsOf(id: string): string {
  return `-${id.toLowerCase()}-`.replace(/[-_.\s]+/g, '-');
}
