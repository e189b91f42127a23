import { pageUrl } from '../page/attributes.ts';
import { withoutSession } from '../page/sessions.ts';

export interface NextLink {
  url: URL;
  /** It is not the first match of `next`, so it may lead to no list at all. */
  mayBeEmpty: boolean;
}

/** The links that are left to try: those of the latest page, and then some of earlier pages. */
export class LinkQueue {
  // Both are stacks, whose last link is the next to try.
  #latest: NextLink[] = [];
  #earlier: NextLink[] = [];
  #shapeOfEarlier = '';

  take(): NextLink | undefined {
    return this.#latest.pop() ?? this.#earlier.pop();
  }

  /** Moves on to a page with new items, which `followed` led to, and which lies in `origin`. */
  turnTo(followed: URL, origin: string, addresses: string[]): void {
    // `followed` may have skipped pages, as a link to the last one does. Links that differ from it in a number are kept.
    const shape = shapeOf(followed);
    if (shape !== this.#shapeOfEarlier) this.#earlier = [];
    this.#shapeOfEarlier = shape;
    for (const link of this.#latest) {
      if (shapeOf(link.url) === shape) this.#earlier.push(link);
    }
    const links = addresses.flatMap((address, index) => {
      const url = pageUrl(address);
      return url && (index === 0 || url.origin === origin) ? { url, mayBeEmpty: index > 0 } : [];
    });
    this.#latest = links.reverse();
  }
}

/** Equal for addresses that differ only in their numbers. */
function shapeOf(url: URL): string {
  return withoutSession(url.href).replace(/\d+/g, '0');
}
