// A URL may hold commas. A candidate ends at a comma that follows its descriptor, or that ends its URL.
const CANDIDATE = /([^\s,]\S*?)(,(?=\s|$)|\s[^,]*|$)/g;

/** The images of a `srcset`: `a.png 2x` gives `{ url: 'a.png', descriptor: '2x' }`. */
export function srcsetCandidates(srcset: string): { url: string; descriptor: string }[] {
  return [...srcset.matchAll(CANDIDATE)].map(([, url = '', rest = '']) => ({
    url,
    descriptor: rest.replace(',', '').trim(),
  }));
}

/** A `srcset` with `change` applied to each of its URLs. */
export function mapSrcset(srcset: string, change: (url: string) => string): string {
  return srcset.replace(CANDIDATE, (_, url: string, rest: string) => change(url) + rest);
}
