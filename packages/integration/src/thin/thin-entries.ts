import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Delivery, type NewRecord, rendersFolder, toPosix, writeSegment } from '@loadstar/core/internal/node';
import type { AstroConfig, AstroIntegrationLogger } from 'astro';
import type { LoaderContext } from 'astro/loaders';
import type { VitePlugin } from '../modules-plugin.ts';
import { watchAdapter } from './adapters.ts';
import { isLeftToAstro, knownStoreOf } from './astro-checks.ts';
import { devStores } from './astro-store.ts';
import { DirectUpdates, STORE_DATA, STORE_MODULE } from './direct-updates.ts';
import type { DevServer } from './reloads.ts';

const SERVER_FILE = 'loadstar-content.bin';

interface Setup {
  config: AstroConfig;
  logger: AstroIntegrationLogger;
  /** The built `thin-content.ts`. */
  reader: URL;
  isWanted: boolean;
}

/**
 * Astro writes and parses the bodies and the HTML of all entries as one file. With this, its store has only pointers to
 * our store of renders, from which each page reads what it shows.
 */
export class ThinEntries {
  /** What the build has put beside the server's code, for an adapter to deploy. */
  readonly serverFiles: string[] = [];
  readonly #setup: Setup;
  readonly #runsInNode: ReturnType<typeof watchAdapter>;
  /** By collection. */
  readonly #content = new Map<string, () => Iterable<NewRecord>>();
  #config: AstroConfig;
  #isOn = false;
  #hasServer = false;
  #isUnknown = false;
  #direct: DirectUpdates | undefined;

  constructor(setup: Setup) {
    this.#setup = setup;
    this.#config = setup.config;
    this.#runsInNode = watchAdapter(setup.config);
  }

  onConfigDone(config: AstroConfig, buildOutput: string): void {
    this.#config = config;
    this.#hasServer = buildOutput === 'server';
    this.#isOn = this.#setup.isWanted && this.#runsInNode(this.#hasServer);
    // It would be that of a dev server before its restart.
    devStores().delete(rendersFolder(config.cacheDir, true));
  }

  onDevServer(server: DevServer): void {
    const { cacheDir, experimental } = this.#config;
    // A driver gets its entries only when Astro writes its store.
    if (this.#isOn && !Object(experimental).collectionStorageDrivers)
      this.#direct = new DirectUpdates(server, rendersFolder(cacheDir, true));
  }

  readonly deliveryFor = (context: LoaderContext, caller: unknown): Delivery | undefined => {
    if (!this.#isOn || this.#isUnknown) return undefined;
    const store = knownStoreOf(context);
    if (!store) {
      this.#isUnknown = true;
      this.#setup.logger.info(
        "This version of Astro is unknown, so entries stay whole in Astro's store, which is slower.",
      );
    }
    if (!store || !isLeftToAstro(context, caller)) return undefined;

    const direct = context.watcher ? this.#direct : undefined;
    direct?.serve(store);
    let isFirst = true;
    return {
      direct,
      onWrite: (content) => {
        if (content && !context.watcher) this.#content.set(context.collection, content);
        // The first is part of a sync, in which other collections may still be empty.
        if (!isFirst) direct?.showSoon();
        isFirst = false;
      },
    };
  };

  plugin(): VitePlugin {
    const thin = this;
    const isServer = ({ name, mode }: { name: string; mode: string }): boolean =>
      thin.#hasServer && mode === 'build' && name === 'ssr';
    return {
      name: 'loadstar:thin-entries',
      transform: {
        filter: { id: STORE_MODULE },
        handler(code, id) {
          // Also where no loader has run: under Vitest, the store is one that a dev server has left.
          if (!STORE_MODULE.test(id) || !thin.#isOn || thin.#isUnknown) return null;
          const place = isServer(this.environment)
            ? `{ file: new URL('./${SERVER_FILE}', import.meta.url) }`
            : JSON.stringify({ folder: rendersFolder(thin.#config.cacheDir, this.environment.mode === 'dev') });
          const reader = JSON.stringify(toPosix(fileURLToPath(thin.#setup.reader)));
          const call = `import { fillThinEntries } from ${reader};\nfillThinEntries(ImmutableDataStore, ${place});`;
          return { code: `${code}\n${call}\n`, map: null };
        },
      },
      // Not `emitFile`, whose files Astro moves to `dist/client`. That would publish every draft.
      writeBundle({ dir = '' }, bundle) {
        const chunkWith = (isWanted: (id: string) => boolean) =>
          Object.values(bundle).find((file) => file.type === 'chunk' && file.moduleIds.some(isWanted));
        if (!chunkWith((id) => id === STORE_DATA) || thin.#records().next().done) return;
        const chunk = chunkWith((id) => STORE_MODULE.test(id));
        if (!chunk) this.error('This Astro reads entries in an unknown way. Set loadstar({ thinEntries: false }).');
        else if (isServer(this.environment)) thin.#writeForServer(join(dir, dirname(chunk.fileName), SERVER_FILE));
      },
    };
  }

  *#records(): Generator<NewRecord> {
    for (const content of this.#content.values()) yield* content();
  }

  #writeForServer(path: string): void {
    writeSegment(path, this.#records()).close();
    this.serverFiles.push(path);
  }
}
