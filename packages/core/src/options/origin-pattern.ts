import * as z from 'zod';

/** `https://example.com`, `https://*.example.com`, or a host alone, which stands for any protocol and port. */
const PATTERN = /^(?:(https?:)\/\/)?(\*\.)?([^\s/?#*@\\]+)\/?$/i;

function matcherOf(pattern: string | URL): ((url: URL) => boolean) | undefined {
  const [, protocol, wildcard, host] = PATTERN.exec(String(pattern).replace('//%2A.', '//*.')) ?? [];
  const address = `${protocol ?? 'https:'}//${host}`;
  if (!host || !URL.canParse(address)) return undefined;
  const named = new URL(address);
  const hasPort = protocol !== undefined || /:\d+$/.test(host);
  return (url) =>
    (wildcard ? url.hostname.endsWith(`.${named.hostname}`) : url.hostname === named.hostname) &&
    (!protocol || url.protocol === named.protocol) &&
    (!hasPort || url.port === named.port);
}

/** Whether a URL is at one of these origins. A `*` at the start of a host stands for any subdomain. */
export function originMatcher(patterns: readonly (string | URL)[]): (url: URL) => boolean {
  const matchers = patterns.flatMap((pattern) => matcherOf(pattern) ?? []);
  return (url) => matchers.some((matches) => matches(url));
}

function isPattern(value: unknown): boolean {
  return (typeof value === 'string' || value instanceof URL) && matcherOf(value) !== undefined;
}

export const downloadImagesOption = z.custom(
  (value) => typeof value === 'boolean' || (Array.isArray(value) && value.every(isPattern)),
  'expected true, false, or a list of origins with no path, such as "https://cdn.example.com" or "https://*.example.com"',
);
