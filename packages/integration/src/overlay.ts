import { readFileSync } from 'node:fs';
import { escapeHtml } from '@loadstar/core/internal';
import type { CollectionStatus, Failure } from '@loadstar/core/internal/node';
import type { HookParameters } from 'astro';
import type { Collections } from './collections.ts';
import type { ConfigFailure } from './config-failure.ts';

const CONFIG = 'the content config';
const LINES_AROUND = 4;
const LONGEST_LINE = 500;

/** Keeps Vite's error overlay open while a collection or the content config has an error, in pages that are opened later too. */
export function showInOverlay(
  collections: Collections,
  config: ConfigFailure,
  ws: HookParameters<'astro:server:setup'>['server']['ws'],
): void {
  let shown: string | undefined;
  // Not `ws.send`, which with no page open would save the error for the next page, although it may be mended by then.
  const sendToAll = (message: string): void => {
    for (const { socket } of ws.clients) socket.send(message);
  };
  ws.on('connection', (socket) => shown && socket.send(shown));
  const update = (): void => {
    const err = overlayError([{ name: CONFIG, failure: config.current() }, ...collections.list()]);
    const message = err && JSON.stringify({ type: 'error', err });
    if (message === shown) return;
    shown = message;
    // Vite has no message that only closes the overlay.
    sendToAll(message ?? JSON.stringify({ type: 'full-reload' }));
  };
  collections.onChange(update);
  config.onChange(update);
}

// Astro's overlay puts `message`, `hint` and `highlightedCode` into the page as HTML.
function overlayError(statuses: Pick<CollectionStatus, 'name' | 'failure'>[]): object | undefined {
  const failures = statuses.flatMap(({ name, failure }) => (failure ? [{ name, ...failure }] : []));
  if (failures.length === 0) return undefined;
  const report = failures
    .map(({ name, message, namesSubject }) => (namesSubject ? message : `${name}: ${message}`).trim())
    .join('\n\n');
  const hints = new Set(failures.flatMap(({ hint }) => hint ?? []));
  const place = failures.find((failure) => failure.place)?.place;
  return {
    name: 'Loadstar',
    title: `Error in ${failures.map(({ name }) => name).join(', ')}`,
    message: escapeHtml(report),
    hint: escapeHtml([...hints].join('\n')),
    // The overlay always has this section, and its button copies it.
    stack: [report, ...failures.flatMap(({ stack }) => stack ?? [])].join('\n\n'),
    ...(place && { loc: place, highlightedCode: codeAround(place) }),
  };
}

function codeAround({ file, line }: NonNullable<Failure['place']>): string | undefined {
  let lines: string[];
  try {
    lines = readFileSync(file, 'utf8').split(/\r\n?|\n/);
  } catch {
    // It has gone since the load, and the next load will tell.
    return undefined;
  }
  const skipped = Math.max(0, line - 1 - LINES_AROUND);
  const rows = lines.slice(skipped, line + LINES_AROUND).map((text, index) => {
    const mark = skipped + index + 1 === line ? ' error-line' : '';
    return `<span class="line${mark}">${escapeHtml(text.slice(0, LONGEST_LINE))}</span>`;
  });
  // The overlay numbers the lines with the CSS counter `step`.
  const style = `counter-reset: step ${skipped}; color: var(--title-text)`;
  return `<pre class="shiki"><code style="${style}">${rows.join('\n')}</code></pre>`;
}
