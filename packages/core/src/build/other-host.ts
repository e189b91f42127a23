import type { LoaderContext } from 'astro/loaders';
import type { Changes } from './astro-store.ts';

/** What a host other than Astro, such as the `loadstar` command, adds to the context that it gives a loader, as `loadstar`. */
export interface OtherHost {
  /** Whether all is to be rendered again. */
  isForced: boolean;
  /** Its config file, which may have sources and formats of the user's. */
  configFile: string;
  /** Called after each sync that succeeds, even if it has changed nothing. */
  onSync(changes: Changes): void;
}

export function otherHostOf(context: LoaderContext & { loadstar?: OtherHost }): OtherHost | undefined {
  return context.loadstar;
}
