import type { Loader } from 'astro/loaders';
import { typeCarrier } from '../astro/schema.ts';
import type { EntryData, EntrySchema, LoaderOptions } from '../contract/options.ts';
import type { RemoteOptions } from '../contract/remote-options.ts';
import type { Source } from '../contract/source.ts';
import { forTerminal } from '../errors/terminal.ts';
import { optionsError } from '../options/check.ts';
import { checksOf, type Settings, settingsOf } from '../options/settings.ts';
import type { AnySource } from '../pipeline/load.ts';
import { resolveSchema } from '../pipeline/schema.ts';
import { keepInSync } from './dev.ts';
import { expectArea } from './links/expected.ts';
import { tellListener } from './listener.ts';
import { createSync } from './sync.ts';

/** A loader for `defineCollection`, whose `schema` gives `entry.data` its type. */
export type TypedLoader<Data> = Pick<Loader, 'name' | 'load'> & { schema: EntrySchema<Data> };

/** Makes a build-time loader of a source. */
export function toLoader<Fields, Raw, Filter, Schema extends EntrySchema = EntrySchema<Raw>, Computed = unknown>(
  source: Source<Fields, Raw, Filter>,
  options: LoaderOptions<Schema, Computed, NoInfer<Fields>> & RemoteOptions = {},
): TypedLoader<NoInfer<EntryData<Schema, Computed, Fields>>> {
  const error = optionsError(`The ${source.name} loader`, options, checksOf(source));
  if (error) throw error;
  return loaderOf(source as AnySource, settingsOf(source, options, 'build'));
}

/** Makes one loader of several sources of related entries. The first names it. The caller has checked the `options`. */
export function toJoinedLoader([first, ...others]: [AnySource, ...AnySource[]], options: object): TypedLoader<unknown> {
  const settings = settingsOf(first, options, 'build');
  const joined = others.map((source) => ({ source, settings: settingsOf(source, options, 'build') }));
  const polls = [settings, ...joined.map((one) => one.settings)].flatMap(({ poll }) => poll ?? []);
  return loaderOf(first, { ...settings, joined, ...(polls.length > 0 && { poll: Math.min(...polls) }) });
}

function loaderOf<Data>(source: AnySource, settings: Settings): TypedLoader<Data> {
  for (const { linkArea } of [source, ...(settings.joined ?? []).map((one) => one.source)])
    if (linkArea) expectArea(linkArea());
  return {
    name: `loadstar-${source.name}`,
    schema: typeCarrier(schemaForEditors(settings)),
    ...(settings.descriptors && { descriptors: settings.descriptors }),
    async load(context) {
      // Only `astro dev` has a watcher.
      if (context.watcher) return keepInSync(source, settings, context, context.watcher);
      const run = async (quiet: boolean): Promise<void> => {
        const synced = await sync({ quiet }).catch((error) => Promise.reject(forTerminal(error)));
        tellListener(context, synced?.changes);
      };
      const { sync } = createSync(source, settings, context, {
        watch() {},
        keepsLastGood: false,
        isCurrent: () => true,
        reload: () => run(true),
      });
      await run(false);
    },
  };
}

function schemaForEditors({ schema }: Settings): EntrySchema | undefined {
  try {
    return resolveSchema(schema, true);
  } catch {
    // The load says what is wrong with it, and names the collection.
    return undefined;
  }
}
