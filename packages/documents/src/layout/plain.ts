import { messageOf } from '@loadstar/core/internal';
import { LoaderError } from '@loadstar/core/live';
import type { DocumentFields } from '../fields.ts';
import type { AnyRoute } from '../options.ts';
import type { Layout, PublishedEntry } from './layout.ts';
import { fillRoute, slugField, slugPath, withoutExtension } from './routes.ts';

/**
 * One entry for each file, with the id that `glob()` would give it.
 * @example
 * const layout = { ...plainLayout('notes', '/notes/[id]/'), formats: ['markdown'] };
 */
export function plainLayout(name: string, route: AnyRoute): Layout<DocumentFields> {
  return {
    name,
    options: {},
    open({ toPermalink, customId }) {
      const publish = (source: PublishedEntry<DocumentFields>['source']): PublishedEntry<DocumentFields> => {
        const { data } = source;
        const { id } = source.placed;
        const entry = { id, source, fields: {}, permalink: undefined };
        if (route === undefined) return entry;
        try {
          const lookUp = (field: string): unknown => {
            if (field === 'id') return id;
            return field === 'slug' ? (data.slug ?? id) : data[field];
          };
          const path = typeof route === 'string' ? fillRoute(route, lookUp) : route({ id, data } as never);
          const permalink = toPermalink(path);
          return { ...entry, permalink, fields: { permalink } };
        } catch (error) {
          if (LoaderError.is(error)) throw error;
          return { ...entry, problems: [{ field: 'route', message: messageOf(error) }] };
        }
      };

      return {
        place: (documents) =>
          documents.map((document) => {
            const id = customId(document) ?? slugField(document.data) ?? slugPath(withoutExtension(document.name));
            return { id, document, data: document.data };
          }),
        publish(valid) {
          const entries = valid.map(publish);
          const byName = new Map(entries.map((entry) => [entry.source.placed.document.name, entry]));
          return { entries, target: (file) => byName.get(file) };
        },
      };
    },
  };
}
