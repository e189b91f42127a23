import { withoutSession } from '../page/sessions.ts';
import { pageUrl, shapeOf } from './next-links.ts';

export interface NextLink {
  url: URL;
  /** It is not the first match of `next`, so it may lead to no list at all. */
  isSpare: boolean;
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
    // The link that was followed may have been the one to the last page, so its like are kept for afterwards.
    const shape = shapeOf(withoutSession(followed.href));
    if (shape !== this.#shapeOfEarlier) this.#earlier = [];
    this.#shapeOfEarlier = shape;
    for (const link of this.#latest) {
      if (shapeOf(withoutSession(link.url.href)) === shape) this.#earlier.push(link);
    }
    const links = addresses.flatMap((address, index) => {
      const url = pageUrl(address);
      return url && (index === 0 || url.origin === origin) ? { url, isSpare: index > 0 } : [];
    });
    this.#latest = links.reverse();
  }
}
