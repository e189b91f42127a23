/** A value as one short line, for an error that shows what was there. */
export function preview(value: unknown, length = 120): string {
  const text = (typeof value === 'string' ? `"${value.slice(0, length * 8)}"` : serialise(value))
    // Control characters from a server must not reach the terminal.
    .replace(/[\s\p{Cc}]+/gu, ' ');
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

function serialise(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object') return String(value);
  try {
    return JSON.stringify(value);
  } catch {
    return 'an object';
  }
}

export function count(amount: number, one: string, many = `${one}s`): string {
  return `${amount.toLocaleString('en')} ${amount === 1 ? one : many}`;
}

export function duration(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  if (seconds < 120) return count(seconds, 'second');
  if (seconds < 7200) return count(Math.round(seconds / 60), 'minute');
  if (seconds < 172_800) return count(Math.round(seconds / 3600), 'hour');
  return count(Math.round(seconds / 86_400), 'day');
}

/** `['tags', 0, 'name']` as `tags[0].name`. */
export function fieldName(path: readonly PropertyKey[]): string {
  return path
    .map((key, index) => (typeof key === 'number' ? `[${key}]` : `${index ? '.' : ''}${String(key)}`))
    .join('');
}

/** The hint for a live loader that misses the site's own files. `option` is the one that names them. */
export function notDeployedHint(option: string): string {
  return `The files may not have been deployed. On Vercel or Netlify, list them in the integration: loadstar({ include: [...] }). Elsewhere, copy them to the server, or correct \`root\` or \`${option}\`.`;
}
