/** The absolute form of an address on the web. Any other kind, such as `javascript:`, counts as absent. */
export function webAddress(written: string | undefined, base: string | URL | undefined): string | undefined {
  const url = written?.trim() ? URL.parse(written, base) : null;
  return url?.protocol === 'https:' || url?.protocol === 'http:' ? url.href : undefined;
}
