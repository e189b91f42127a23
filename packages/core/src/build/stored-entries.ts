import type { LoaderContext } from 'astro/loaders';
import { isForced } from '../astro/forced.ts';
import { type Delivery, type DirectDelivery, findIntegration } from '../astro/integration.ts';
import { messageOf } from '../errors/loader-error.ts';
import { blame, bodyOf, type PendingEntry } from '../pipeline/pending-entry.ts';
import { isSigned } from '../remote/credentials/signatures.ts';
import { RenderStore, rendersFolder } from '../store/render-store.ts';
import { type Changes, recordIdOf, writeEntries, writeEntry } from './astro-store.ts';
import { otherHostOf } from './other-host.ts';

/** Those of a dev server, by their folders. Astro does not tell a loader that another has taken its place. */
const watchedStores = new Map<string, RenderStore>();

/** Where one collection's entries go: their renders into our store, and the entries themselves into Astro's. */
export class StoredEntries {
  readonly renders: RenderStore;
  readonly #context: LoaderContext;
  readonly #warn: (message: string) => void;
  /** Only if the integration can take this collection's content to the pages. */
  readonly #delivery: Delivery | undefined;

  /** `caller` is the `this` of the loader's `load`. */
  constructor(context: LoaderContext, caller: unknown, warn: (message: string) => void) {
    const { config, collection, store, watcher } = context;
    this.#context = context;
    this.#warn = warn;
    const otherHost = otherHostOf(context);
    const isDev = Boolean(watcher) && !otherHost;
    const startsEmpty = otherHost ? otherHost.isForced : store.keys().length === 0 && isForced(config, isDev);
    this.renders = new RenderStore(rendersFolder(config.cacheDir, isDev), collection, startsEmpty);
    if (watcher) {
      watchedStores.get(this.renders.folder)?.close();
      watchedStores.set(this.renders.folder, this.renders);
    }
    this.#delivery = findIntegration(config)?.deliveryFor(context, caller);
  }

  /** Only then does the store of renders have the bodies too. */
  get mayBeThin(): boolean {
    return this.#delivery !== undefined;
  }

  /** Only where pages see a write at once, and not after Astro's own wait. */
  get direct(): DirectDelivery | undefined {
    return this.#delivery?.direct;
  }

  /** Whether a page can still get the content of this stored entry. */
  hasContent(id: string): boolean {
    const recordId = recordIdOf(this.#context.store.get(id));
    return recordId === undefined || (this.mayBeThin && this.renders.has(recordId));
  }

  /** The last step of an entry. Its render lasts from here, even if the load fails for another entry. */
  readonly keepRender = (entry: PendingEntry): void => {
    const { rendered, content } = entry;
    // A signature is a credential, and the next load has another.
    if (!rendered || rendered.downloads?.some(([url]) => isSigned(new URL(url)))) return;
    try {
      entry.recordId = this.renders.keep(rendered, this.mayBeThin ? bodyOf(content) : '');
    } catch (error) {
      blame(entry, 'content', error);
    }
  };

  /** Makes the collection equal `entries`. After a load that is not complete, `keptIds` stay as they are. */
  writeAll(entries: PendingEntry[], keptIds?: string[]): Changes {
    const recordIds = new Set(entries.flatMap(({ recordId }) => recordId ?? []));
    const isThin = this.#save(keptIds ? undefined : recordIds);
    const changes = writeEntries(this.#context.store, entries, keptIds ?? [], isThin);
    this.#delivery?.onWrite(isThin ? this.renders.contentOf.bind(this.renders, recordIds) : () => []);
    return changes;
  }

  /** Writes these entries alone, and gives those that have changed. */
  writeSome(entries: PendingEntry[]): PendingEntry[] {
    if (entries.length === 0) return [];
    const isThin = this.#save();
    const changed = entries.filter((entry) => writeEntry(this.#context.store, entry, isThin));
    this.#delivery?.onWrite();
    return changed;
  }

  /** Call it after each load, whatever has happened. */
  end(): void {
    this.#save();
    if (!this.#context.watcher && !this.mayBeThin) this.renders.close();
  }

  /** Tells whether entries can be thin, for which their renders must be on disk. */
  #save(recordIds?: ReadonlySet<string>): boolean {
    try {
      this.renders.save(recordIds);
      return this.mayBeThin;
    } catch (error) {
      if (recordIds) this.#warn(`Renders cannot be kept, so the next run repeats them: ${messageOf(error)}`);
      return false;
    }
  }
}
