import type { Privacy, SavedParts } from './snapshot.ts';

export function privacyOf(cacheControl: string | null | undefined): Privacy {
  const directives = cacheControl?.split(',').map((directive) => directive.split('=')[0]?.trim().toLowerCase());
  if (directives?.includes('no-store')) return 'no-store';
  return directives?.includes('private') ? 'private' : undefined;
}

export function stricter(one: Privacy, other: Privacy): Privacy {
  return one === 'no-store' ? one : (other ?? one);
}

/** The strictest of all the replies that gave these parts. */
export function privacyOfParts(parts: SavedParts): Privacy {
  let privacy: Privacy;
  for (const part of parts.values()) {
    privacy = stricter(privacy, part.privacy);
    // A 304 need not repeat the header, and a copy that is known to be current is not asked for.
    for (const { headers } of Object.values(part.replies))
      privacy = stricter(privacy, privacyOf(headers.find(([name]) => name === 'cache-control')?.[1]));
  }
  return privacy;
}
