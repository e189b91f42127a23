import { defineSource, LoaderError, preview, type Source } from '@loadstar/core/live';
import { cannotAnswer, mayBeAboutQuery } from '../params/refusal.ts';
import { type EntriesApi, entriesApi, entriesUrl, fieldsOfType } from './api.ts';
import { type ContentfulEntry, entryMaker, idAt, ownField } from './entries.ts';
import type { ContentfulFields } from './fields.ts';
import { type ContentfulOptions, contentfulChecks, LARGEST_PAGE } from './options.ts';
import { readPages } from './pages.ts';
import { queryTranslator } from './query.ts';
import type { Page, RawEntry } from './reply.ts';
import type { ImportRenderer } from './rich-text.ts';

type Options = Omit<ContentfulOptions, 'schema' | 'computed' | 'filter'>;

export function contentfulSource(given: Options, importRenderer: ImportRenderer): Source<ContentfulFields> {
  // The options are not checked yet, and may be no object.
  const options = { ...given };
  const { contentType, locale, depth, content, id = 'sys.id', pageSize = LARGEST_PAGE } = options;
  const translate = queryTranslator(options as ContentfulOptions);

  return defineSource<ContentfulFields>({
    name: 'contentful',
    url: entriesUrl(options),
    imageOrigins: ['https://*.ctfassets.net'],
    settings: { contentType, locale, depth },
    options: contentfulChecks(),
    takes: (query) => translate(query).taken,
    async load({ http, limits: { maxPages }, query, warn }) {
      const { parameters } = translate(query);
      const { offset, limit: most = Number.POSITIVE_INFINITY } = query;
      const hasParameters = Object.keys(parameters).length > 0;
      const pages = await readPages(entriesApi(http, options, parameters), { pageSize, maxPages, offset, most }).catch(
        (error) => {
          // It cannot compare every type of field, such as a long text.
          throw hasParameters && mayBeAboutQuery(error) ? cannotAnswer(error.message) : error;
        },
      );
      const total = pages[0]?.total;
      const toEntry = entryMaker(options, importRenderer, warn);
      const entries: ContentfulEntry[] = [];
      for (const page of pages) for (const item of page.items) entries.push(await toEntry(item, page));

      // A few entries may well all lack their text.
      const isWhole = !hasParameters && entries.length === total;
      if (isWhole && content && entries[0] && entries.every(({ data }) => ownField(data, content) === undefined)) {
        const fields = await fieldsOfType(http, options);
        if (!fields.includes(content)) {
          const known = fields.length > 0 ? fields : Object.keys(entries[0].data);
          throw new LoaderError('INVALID_OPTIONS', `No entry of "${contentType}" has a field "${content}"`, {
            hint: `Set \`content\` to one of ${preview(known, 300)}, or leave it out.`,
          });
        }
      }
      return { entries, total };
    },
    loadEntry:
      typeof id === 'function'
        ? undefined
        : async (wanted, { http, warn }) => {
            const found = await findItem(wanted, id, entriesApi(http, options), options);
            return found && entryMaker(options, importRenderer, warn)(found.item, found.page);
          },
  });
}

// Through the list, since the endpoint of one entry resolves no links and serves every content type.
async function findItem(
  wanted: string,
  field: string,
  api: EntriesApi,
  { contentType, onInvalid }: Options,
): Promise<{ item: RawEntry; page: Page } | undefined> {
  const path = field === 'sys.id' ? field : `fields.${field}`;
  const page = await api.get({ skip: 0, limit: 2, match: { path, value: wanted } }).catch(async (error) => {
    if (field === 'sys.id' || !LoaderError.is(error) || (error.status !== 400 && error.status !== 422)) throw error;
    // Contentful refuses to compare a number with a word, which is no fault of the site.
    const [sample] = (await api.get({ skip: 0, limit: 1 })).items;
    if (typeof ownField(sample?.fields, field) !== 'number' || /^-?\d{1,9}$/.test(wanted)) throw error;
    return undefined;
  });

  const isWanted = (one: RawEntry): boolean =>
    one.sys.contentType.sys.id === contentType && String(idAt(field, one, one.fields)) === wanted;
  const [item, duplicate] = page?.items.filter(isWanted) ?? [];
  if (item && duplicate && onInvalid !== 'skip') {
    const both = `${preview(item.sys.id)} and ${preview(duplicate.sys.id)}`;
    throw new LoaderError('DUPLICATE_ID', `The Contentful entries ${both} have the same ${field}, ${preview(wanted)}`, {
      hint: 'Change one of them, and make the field unique in the content model.',
    });
  }
  return page && item && { item, page };
}
