import type { DocumentEntry } from '@loadstar/documents/live';
import type { I18nFields, RouteFields } from '../fields.ts';
import type { Locale } from '../locales.ts';

export type Fields = I18nFields & RouteFields;

/** One real translation, before validation. */
export interface Translation extends DocumentEntry<Fields> {
  locale: Locale;
  /** The id, without its locale. */
  path: string;
  translationId: string;
  /** From its front matter. */
  ownSlug: string | undefined;
}

/** Whether a translation says for itself if it is a draft. */
export function statesDraft({ data, inherited }: Translation): boolean {
  return (data.draft ?? undefined) !== undefined && inherited?.data.draft === undefined;
}
