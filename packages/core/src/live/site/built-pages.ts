import type { BuiltPages } from '../../astro/live-site.ts';

const KEY = Symbol.for('loadstar.builtPages');

interface Offers {
  bySource: Map<string, () => BuiltPages>;
  merged: BuiltPages | undefined;
}

// By the site's root. They outlast the restart of a dev server, after which Astro 6 runs no loader.
function offersOf(root: URL): Offers {
  const global = globalThis as { [KEY]?: Map<string, Offers> };
  global[KEY] ??= new Map();
  const offers = global[KEY].get(root.href) ?? { bySource: new Map(), merged: undefined };
  global[KEY].set(root.href, offers);
  return offers;
}

/** A build-time source says which pages it has. `list` is called only if the site has live pages that may link to them. */
export function offerToLivePages(root: URL, source: string, list: () => BuiltPages): void {
  const offers = offersOf(root);
  offers.bySource.set(source, list);
  offers.merged = undefined;
}

export function builtPagesOf(root: URL): BuiltPages {
  const offers = offersOf(root);
  if (!offers.merged) {
    // Of two collections with one file, the first by name counts, as in a build.
    const sorted = [...offers.bySource].sort(([a], [b]) => (a < b ? 1 : -1));
    offers.merged = Object.fromEntries(sorted.flatMap(([, list]) => Object.entries(list())));
  }
  return offers.merged;
}
