import { readDraft } from '@loadstar/core/internal';
import type { Data } from '@loadstar/core/live';
import { slugPath } from '@loadstar/documents/internal';
import type { Document, DocumentEntry, LayoutContext } from '@loadstar/documents/live';
import type { Fields } from '../fields.ts';
import type { Locale } from '../locales.ts';
import type { Scheme } from './schemes.ts';
import type { Setup } from './setup.ts';
import { checkUnknownLocales } from './unknown-locales.ts';

/** One real translation, before validation. */
export interface Translation extends DocumentEntry<Fields> {
  locale: Locale;
  /** The id, without its locale. */
  path: string;
  translationId: string;
  /** From its front matter. */
  ownSlug?: string | undefined;
}

/** Whether a translation says for itself if it is a draft. */
export function statesDraft({ data, inherited }: Translation): boolean {
  return (data.draft ?? undefined) !== undefined && inherited?.data.draft === undefined;
}

const NEVER_INHERITED = ['slug', 'translationId', 'translationKey'];

function textOf(value: unknown): string | undefined {
  return (typeof value === 'string' && value !== '') || typeof value === 'number' ? String(value) : undefined;
}

export function place(
  documents: Document[],
  scheme: Scheme,
  setup: Setup,
  { customId, files, warn }: LayoutContext,
): Translation[] {
  const { locales } = setup;
  const localeProblems = checkUnknownLocales(documents, scheme, locales, warn);

  const translations = documents.flatMap((document) => {
    const found = scheme.read(document.name, locales);
    const path = customId(document) ?? slugPath(found.path);
    const versions = scheme.split?.(document, setup) ?? [
      { locale: found.locale ?? locales.default, data: document.data, problems: localeProblems.get(document) },
    ];
    return versions.map(({ locale, data, problems }): Translation => {
      const translationId = textOf(data.translationId) ?? textOf(data.translationKey) ?? path;
      const lineOf: DocumentEntry<Fields>['lineOf'] = (field) =>
        Math.max(...[field, [locale.name, ...field]].map((keys) => document.parsed?.lineOf?.(keys) ?? 1));
      const id = `${locale.name}/${path}`;
      return { id, document, data, problems, locale, path, translationId, lineOf };
    });
  });

  const sources = new Map(
    translations.filter(({ locale }) => locale === locales.default).map((source) => [source.translationId, source]),
  );
  const inheritsAny = Array.isArray(setup.inherit) ? setup.inherit.length > 0 : setup.inherit;
  const hasKey = ({ translationId, document }: Translation): boolean =>
    translationId !== slugPath(scheme.read(document.name, locales).path);
  const unreadable = [...sources.values()].find(({ document }) => document.problems);
  for (const translation of translations) {
    const source = sources.get(translation.translationId);
    if (source && source !== translation && inheritsAny) inherit(translation, source, setup.inherit);
    // A file that cannot be read hides its own key too, so it may be the original of any page that is paired by one.
    const original = (source ?? (unreadable && hasKey(translation) ? unreadable : undefined))?.document;
    if (original?.problems && inheritsAny && !statesAll(translation, setup.inherit))
      translation.problems ??= [{ message: `may inherit from ${files.describe(original.path)}, which cannot be read` }];

    const { locale, data, translationId } = translation;
    translation.ownSlug = textOf(data.slug)?.replace(/^\/+|(?<!\/)\/+$/g, '');
    const fields = { ...setup.fieldsFor(translation, locale), translationId };
    // These two are overrides: the file's own spelling of them is not a conflict to warn of.
    const overrides = {
      ...('slug' in data && { slug: fields.slug }),
      ...('translationId' in data && { translationId }),
    };
    Object.assign(translation, { fields, data: { ...data, ...overrides } });
  }
  return translations;
}

/** Whether a translation leaves nothing to be inherited. */
function statesAll({ data }: Translation, wanted: Setup['inherit']): boolean {
  return Array.isArray(wanted) && ['draft', ...wanted].every((name) => (data[name] ?? undefined) !== undefined);
}

function inherit(translation: Translation, source: Translation, wanted: Setup['inherit']): void {
  const names =
    wanted === true ? Object.keys(source.data).filter((name) => !NEVER_INHERITED.includes(name)) : wanted || [];
  const taken: Data = Object.fromEntries(
    names
      .filter((name) => Object.hasOwn(source.data, name) && (translation.data[name] ?? undefined) === undefined)
      .map((name) => [name, source.data[name]]),
  );
  // Whatever `inherit` names. A value that is no boolean is for the schema to read.
  const draft = readDraft(source.data.draft) ?? source.data.draft;
  if (draft && !statesDraft(translation)) taken.draft = draft;
  translation.data = { ...translation.data, ...taken };
  translation.inherited = { document: source.document, data: taken };
}
