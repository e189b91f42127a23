import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

interface ConfigObserver {
  subscribe(listener: (state: { status: string; error?: unknown }) => void): () => void;
}

const UNSUBSCRIBE = Symbol.for('loadstar.unwatchContentConfig');

/**
 * Calls `listener` each time that Astro has run the content config, with what that threw. `astro dev` prints such an error
 * only at its start, and has no hook for it. Astro has one observer in a process, so each call replaces the last.
 */
export function watchContentConfig(root: URL, listener: (error: unknown) => void): void {
  const global = globalThis as { [UNSUBSCRIBE]?: (() => void) | undefined };
  global[UNSUBSCRIBE]?.();
  global[UNSUBSCRIBE] = observerOf(root)?.subscribe(({ status, error }) => {
    if (status !== 'loading') listener(error);
  });
}

// Not `import()`: Vite may have loaded this file with the site's config, and cannot import once that is done.
function observerOf(root: URL): ConfigObserver | undefined {
  try {
    const require = createRequire(new URL('package.json', root));
    const utils = require(join(dirname(require.resolve('astro/package.json')), 'dist/content/utils.js'));
    return typeof utils.globalContentConfigObserver.subscribe === 'function'
      ? utils.globalContentConfigObserver
      : undefined;
  } catch {
    // A later Astro may keep it elsewhere. Then the error is left to Astro, as it is without the integration.
    return undefined;
  }
}
