/**
 * In workerd, the runtime of Cloudflare Workers, timers and connections belong to the request that made them. When
 * it ends they stop, and their promises never settle, while the module's state lives on for other requests.
 */
export function isWorkerd(): boolean {
  return globalThis.navigator?.userAgent === 'Cloudflare-Workers';
}

// In a variable, so that bundlers for other runtimes do not try to resolve it.
const WORKERS_MODULE = ['cloudflare', 'workers'].join(':');

/** Asks workerd to keep the current request going until `work` is done. It grants 30 seconds past the response. */
export async function outliveResponse(work: Promise<unknown>): Promise<void> {
  const done = work.catch(() => {});
  try {
    const workers: { waitUntil(work: Promise<unknown>): void } = await import(/* @vite-ignore */ WORKERS_MODULE);
    workers.waitUntil(done);
  } catch {
    // An old workerd. The work may be cut short, as it may be after 30 seconds.
  }
}
