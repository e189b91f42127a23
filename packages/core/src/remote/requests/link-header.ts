import LinkHeader from 'http-link-header';

/** The addresses that a reply's `Link` header gives for a relation, such as `next`, as they are written. */
export function linksInHeader(headers: Headers, rel: string): string[] {
  const header = headers.get('link');
  if (!header) return [];
  const whole = parse(header, rel);
  // The parser gives up on the whole header at the first link that is malformed.
  return whole.length > 0 ? whole : header.split(/,(?=\s*<)/).flatMap((link) => parse(link, rel));
}

function parse(text: string, rel: string): string[] {
  try {
    return LinkHeader.parse(text)
      .rel(rel)
      .map(({ uri }) => uri);
  } catch {
    return [];
  }
}
