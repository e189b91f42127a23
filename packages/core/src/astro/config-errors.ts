import { unexportedModule } from './unexported.ts';

interface ConfigObserver {
  subscribe(listener: (state: { status: string; error?: unknown }) => void): () => void;
}

const UNSUBSCRIBE = Symbol.for('loadstar.unwatchContentConfig');

/**
 * Calls `listener` each time that Astro has run the content config, with what that threw. `astro dev` prints such an error
 * only at its start, and has no hook for it. Astro has one observer in a process, so each call replaces the last.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/utils.ts
 */
export function watchContentConfig(root: URL, listener: (error: unknown) => void): void {
  const global = globalThis as { [UNSUBSCRIBE]?: (() => void) | undefined };
  global[UNSUBSCRIBE]?.();
  global[UNSUBSCRIBE] = observerOf(root)?.subscribe(({ status, error }) => {
    if (status !== 'loading') listener(error);
  });
}

// Without it, the error is left to Astro, as it is without the integration.
function observerOf(root: URL): ConfigObserver | undefined {
  const utils = unexportedModule<{ globalContentConfigObserver: ConfigObserver }>(root, 'dist/content/utils.js');
  const observer = utils.globalContentConfigObserver;
  return typeof observer?.subscribe === 'function' ? observer : undefined;
}
