const PATTERN = /^(?:(https?:)\/\/)?(\*\.)?([^\s/?#*@\\]+)\/?$/i;

/** `https://example.com`, `https://*.example.com`, or a host alone, which stands for any protocol and port. */
export interface OriginPattern {
  hasProtocol: boolean;
  hasWildcard: boolean;
  matches(url: URL): boolean;
}

/** `undefined` for anything else, such as an address with a path. */
export function parseOriginPattern(pattern: unknown): OriginPattern | undefined {
  if (typeof pattern !== 'string' && !(pattern instanceof URL)) return undefined;
  const [, protocol, wildcard, host] = PATTERN.exec(String(pattern).replace('//%2A.', '//*.')) ?? [];
  const address = `${protocol ?? 'https:'}//${host}`;
  if (!host || !URL.canParse(address)) return undefined;
  const named = new URL(address);
  const hasPort = protocol !== undefined || /:\d+$/.test(host);
  return {
    hasProtocol: protocol !== undefined,
    hasWildcard: wildcard !== undefined,
    matches: (url) =>
      (wildcard ? url.hostname.endsWith(`.${named.hostname}`) : url.hostname === named.hostname) &&
      (!protocol || url.protocol === named.protocol) &&
      (!hasPort || url.port === named.port),
  };
}

/** Whether a URL is at one of these origins. */
export function originMatcher(patterns: readonly (string | URL)[]): (url: URL) => boolean {
  const parsed = patterns.flatMap((pattern) => parseOriginPattern(pattern) ?? []);
  return (url) => parsed.some(({ matches }) => matches(url));
}
