import { isDraft } from '@loadstar/core/internal';
import type { StoredEntry } from '../host/store.ts';

/** The entries that are no drafts, and that name none among their translations. The stored ones stay as they are. */
export function withoutDrafts(entries: StoredEntry[]): StoredEntry[] {
  const draftIds = new Set(entries.filter(({ data }) => isDraft(data)).map(({ id }) => id));
  if (draftIds.size === 0) return entries;

  return entries
    .filter(({ id }) => !draftIds.has(id))
    .map((entry) => {
      // The i18n loaders leave drafts out of this list, but make it before `computed` can make an entry one.
      const { translationId, translations } = entry.data;
      if (translationId === undefined || !Array.isArray(translations)) return entry;
      const published = translations.filter((translation) => !draftIds.has(translation?.id));
      return { ...entry, data: { ...entry.data, translations: published } };
    });
}
