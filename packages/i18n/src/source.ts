import type { Source } from '@loadstar/core/live';
import { checkHistory } from '@loadstar/documents/internal';
import { documentsSource, type FileOptions, type Layout } from '@loadstar/documents/live';
import type { Fields } from './fields.ts';
import { place } from './layout/place.ts';
import { publish, type ValidTranslation } from './layout/publish.ts';
import type { Scheme } from './layout/schemes.ts';
import { setUp } from './layout/setup.ts';
import { i18nChecks, type LocaleOptions } from './options.ts';

export function i18nSource(
  scheme: Scheme,
  options: FileOptions & LocaleOptions,
  mode: 'build' | 'live',
): Source<Fields> {
  const layout: Layout<Fields> = {
    name: scheme.name,
    options: i18nChecks(mode === 'live'),
    formats: scheme.formats,
    // Hugo's name for the page of a folder.
    isEntry: (name) => /^([^_/][^/]*\/)*_index\.[^/]+$/.test(name),
    open(context) {
      const setup = setUp(options, context.site);
      return {
        place: (documents) => place(documents, scheme, setup, context),
        async publish(valid) {
          const history = options.trackOutdated ? await context.history() : undefined;
          if (history) checkHistory(history, 'trackOutdated');
          const files = history && 'files' in history ? history.files : undefined;
          return publish(valid as ValidTranslation[], scheme, setup, context, files);
        },
      };
    },
  };
  return documentsSource(options, layout, mode);
}
