import { grewTooFar, growthLimit, isTooDeep } from '@loadstar/core/internal';
import { type Data, preview, type SourceEntry } from '@loadstar/core/live';
import type { Item, PageRecord } from '../extract/records.ts';
import { type Fields, type HtmlFields, inFull } from '../options/fields.ts';
import type { AnyHtmlOptions } from '../options/options.ts';
import { sizeOf } from '../page/budget.ts';
import { withoutSession } from '../page/sessions.ts';
import type { Ids } from './ids.ts';

export type HtmlEntry = SourceEntry<HtmlFields, Data>;

/** An item joined with its detail page. */
export function toEntry(item: Item, detail: PageRecord | undefined, ids: Ids): HtmlEntry {
  const data = detail ? { ...item.data, ...detail.data } : item.data;
  // The report has one place for an entry, and that should be the page to look at.
  const blamesDetail = detail !== undefined && detail.problems.length > 0 && item.problems.length === 0;
  const further = (detail?.problems ?? []).map((problem) =>
    blamesDetail ? problem : { ...problem, message: `${problem.message} (at ${detail?.location.place})` },
  );
  const problems = [...item.problems, ...further];

  const lacksLink = item.problems.some(({ field }) => field === 'detail.url');
  const { id, problem } = lacksLink ? {} : ids.of(data, item.url);
  if (problem && problems.length === 0) problems.push(problem);
  const html = detail?.html ?? item.html;
  return {
    id,
    data,
    problems,
    location: blamesDetail ? detail.location : item.location,
    ...(html !== undefined && { content: { html } }),
  };
}

/** The entries in the site's order. An item whose detail page is gone has been reported, and is left out. */
export function toEntries(items: Item[], details: Map<string, PageRecord>, ids: Ids): HtmlEntry[] {
  const entries: HtmlEntry[] = [];
  const byPage = new Map<string, string>();
  const countUse = copyCounter(items, details);
  for (const item of items) {
    const detail = item.hasDetail ? details.get(item.url.href) : undefined;
    if (item.hasDetail && !detail) continue;
    const entry = toEntry(item, detail, ids);
    if (detail) {
      // Lists repeat a pinned item. If the two differ in anything, core reports the duplicate id.
      const key = `${entry.id} ${withoutSession(item.url.href)}`;
      const own = ownPartOf(item, detail);
      if (byPage.get(key) === own) continue;
      if (!byPage.has(key)) byPage.set(key, own);
      countUse(detail);
    }
    entry.fields = { sourceIndex: entries.length };
    entries.push(entry);
  }
  return entries;
}

/** What an item adds to its detail page. */
function ownPartOf({ data, html, problems }: Item, detail: PageRecord): string {
  const own = Object.entries(data).filter(([name]) => !(name in detail.data));
  return preview([own, detail.html === undefined && html, problems], Number.POSITIVE_INFINITY);
}

/** Each entry that shares a detail page holds a copy of it. The function that this gives refuses one copy too many. */
function copyCounter(items: Item[], details: Map<string, PageRecord>): (detail: PageRecord) => void {
  let left = growthLimit([...items, ...details.values()].reduce((sum, record) => sum + record.sourceLength, 0));
  const used = new Set<PageRecord>();
  return (detail) => {
    if (used.has(detail) && !isTooDeep(detail.data)) left -= sizeOf([detail.data, detail.html, detail.problems]);
    used.add(detail);
    if (left >= 0) return;
    throw grewTooFar('Many items link to it. Check `detail.url`, or read less of it.', detail.location.place);
  };
}

/** One entry may well have no tags. When none has any, the selector has more likely stopped matching. */
export function emptyListWarnings(entries: HtmlEntry[], { fields, detail }: AnyHtmlOptions): string[] {
  const all: Fields = { ...fields, ...detail?.fields };
  return Object.entries(all).flatMap(([name, field]) => {
    const { all: isList, optional, select } = inFull(field);
    const isEmpty = ({ data }: HtmlEntry): boolean => Array.isArray(data[name]) && data[name].length === 0;
    if (!isList || optional || !entries[0] || !entries.every(isEmpty)) return [];
    const where = `in any entry, such as that of ${entries[0].location?.place}`;
    return `The field ${name}, "${select}", matches nothing ${where}. If that is right, mark it as optional.`;
  });
}
