import type { Loader } from 'astro/loaders';
import { typeCarrier } from './astro/schema.ts';
import { type ConfiguredSource, openCollection } from './build/collection.ts';
import { loadForBuild } from './build/load.ts';
import { otherHostOf } from './build/other-host.ts';
import type { EntryData, EntrySchema, LoaderOptions } from './contract/options.ts';
import type { RemoteOptions } from './contract/remote-options.ts';
import type { Source } from './contract/source.ts';
import { keepInSync } from './dev/keep-in-sync.ts';
import { forTerminal } from './errors/terminal.ts';
import { optionsError } from './options/check.ts';
import { checksOf, type Settings, settingsOf } from './options/settings.ts';
import type { AnySource } from './pipeline/find.ts';
import { resolveSchema } from './pipeline/schema.ts';

/** A loader for `defineCollection`, whose `schema` gives `entry.data` its type. */
export type TypedLoader<Data> = Pick<Loader, 'name' | 'load'> & { schema: EntrySchema<Data> };

/**
 * Makes a build-time loader of a source.
 * @example
 * defineCollection({ loader: toLoader(recipes, { schema: z.object({ title: z.string() }) }) });
 */
export function toLoader<Fields, Raw, Filter, Schema extends EntrySchema = EntrySchema<Raw>, Computed = unknown>(
  source: Source<Fields, Raw, Filter>,
  options: LoaderOptions<Schema, Computed, NoInfer<Fields>> & RemoteOptions = {},
): TypedLoader<NoInfer<EntryData<Schema, Computed, Fields>>> {
  const error = optionsError(`The ${source.name} loader`, options, checksOf(source));
  if (error) throw error;
  return loaderOf([source as AnySource], options);
}

/** Makes one loader of several sources of related entries. The first names it. The caller has checked the `options`. */
export function toJoinedLoader(sources: [AnySource, ...AnySource[]], options: object): TypedLoader<unknown> {
  return loaderOf(sources, options);
}

function loaderOf<Data>([source, ...others]: [AnySource, ...AnySource[]], options: object): TypedLoader<Data> {
  const configure = (one: AnySource): ConfiguredSource => ({
    source: one,
    settings: settingsOf(one, options, 'build'),
  });
  const sources: [ConfiguredSource, ...ConfiguredSource[]] = [configure(source), ...others.map(configure)];
  const { settings } = sources[0];
  return {
    name: `loadstar-${source.name}`,
    schema: typeCarrier(schemaForEditors(settings)),
    ...(settings.descriptors && { descriptors: settings.descriptors }),
    async load(context) {
      // Only `astro dev` has a watcher.
      if (context.watcher) return keepInSync(sources, context, this, context.watcher);
      const collection = openCollection(sources, context, this, {
        watch() {},
        isCurrent: () => true,
        reload: () => run(true),
      });
      async function run(quiet: boolean): Promise<void> {
        const loaded = await loadForBuild(collection, { quiet }).catch((error) => Promise.reject(forTerminal(error)));
        if (loaded) otherHostOf(context)?.onSync(loaded.changes);
      }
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
