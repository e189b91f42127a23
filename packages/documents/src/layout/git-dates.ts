import type { Data } from '@loadstar/core/live';
import { checkHistory, type History } from '../files/git-history.ts';
import { dateOrText } from '../formats/javascript.ts';
import type { DocumentEntry } from './layout.ts';

/** Gives each entry `createdAt` and `updatedAt`: those of its front matter, or else those of git. */
export function addGitDates(
  entries: DocumentEntry<unknown>[],
  history: History,
  warn: (message: string) => void,
): void {
  if ('missing' in history && entries.some(({ data }) => !data.createdAt || !data.updatedAt)) {
    checkHistory(history, 'gitDates');
    warn('`gitDates` gives no dates, because the files are in no repository with a commit.');
  }
  for (const entry of entries) {
    const committed = 'files' in history ? history.files.get(entry.document.name) : undefined;
    const dates: Data = {};
    const written: Data = {};
    for (const name of ['createdAt', 'updatedAt'] as const) {
      const own = entry.data[name] ?? undefined;
      const date = own === undefined ? committed?.[name] : asDate(own);
      if (date) dates[name] = date;
      if (date && name in entry.data) written[name] = date;
    }
    // As the loader's own fields, they outlast a schema that does not list them.
    Object.assign(entry, { data: { ...entry.data, ...written }, fields: { ...entry.fields, ...dates } });
  }
}

// What cannot be read stays as it is, for the schema to judge.
function asDate(value: unknown): Date | undefined {
  const read = typeof value === 'string' ? dateOrText(value) : value;
  return read instanceof Date ? read : undefined;
}
