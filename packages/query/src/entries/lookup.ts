import { isRecord, LoaderError, preview } from '@loadstar/core/live';
import { entriesOf } from './collections.ts';
import { type AnyEntry, nameOf, slugOf } from './entry.ts';
import { type Entries, grouped, indexed } from './indexes.ts';

interface Reference {
  collection: string;
  id: string;
}

export function withId(entries: Entries, id: string): AnyEntry | undefined {
  return indexed(entries, 'id', () => new Map(entries.map((entry) => [entry.id, entry]))).get(id);
}

export function allWithSlug(entries: Entries, slug: string): Entries {
  return grouped(entries, 'slug', (entry) => [slugOf(entry)]).get(slug) ?? [];
}

/** Translations share a slug. To pick one of them would be a guess, so that is an error. */
export function withSlug(entries: Entries, slug: string): AnyEntry | undefined {
  const [entry, twin] = allWithSlug(entries, slug);
  if (!entry || !twin) return entry;
  throw new LoaderError('DUPLICATE_ID', `${preview(entry.id)} and ${nameOf(twin)} share the slug ${preview(slug)}`, {
    hint: 'For translations, give the option `locale`. Otherwise use the id, or change one slug.',
  });
}

export function isReference(value: unknown): value is Reference {
  return isRecord(value) && typeof value.collection === 'string' && typeof value.id === 'string';
}

/** The entry of a reference. `origin` says where the reference stands, for the error. */
export async function dereference(helper: string, reference: Reference, origin: string): Promise<AnyEntry> {
  const entry = withId(await entriesOf(helper, reference.collection), reference.id);
  if (entry) return entry;
  // Not NOT_FOUND, which a route would turn into a 404 for a page that exists.
  throw new LoaderError('INVALID_ENTRY', `${origin} refers to ${nameOf(reference)}, which does not exist`, {
    hint: 'Correct or remove the reference. Its entry may have been renamed, or left out by a `filter`.',
  });
}
