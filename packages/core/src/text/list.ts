const QUOTED = String.raw`\s*(?:"([^"]*)"|'([^']*)')\s*`;
const ITEM = new RegExp(`(?:${QUOTED}|([^,]*))(?:,|$)`, 'g');
const ITEM_WITH_NUMBERS = new RegExp(String.raw`(?:${QUOTED}|([^,]*(?:(?<=\d),\d[^,]*)*))(?:,|$)`, 'g');

/**
 * The items of `a, b`, or of `[ "a", "b, c" ]`. Where a comma and a space separate items, a comma between two digits is
 * part of a number, as in `1,000, 2,000`.
 */
export function splitList(text: string): string[] {
  const inner = text.startsWith('[') && text.endsWith(']') ? text.slice(1, -1) : text;
  const items = inner.matchAll(/,\s/.test(inner) ? ITEM_WITH_NUMBERS : ITEM);
  return Array.from(items, ([, double, single, bare = '']) => double ?? single ?? bare.trim()).filter(Boolean);
}
