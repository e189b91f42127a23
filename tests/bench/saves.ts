import { setTimeout as sleep } from 'node:timers/promises';
import { timeOf } from './measure.ts';

let edits = 0;

/**
 * Starts a dev server, and listens to it as a browser does. `saveOf` gives a measure of one save, until the page at
 * `path` shows it after a reload. `edit` gives the file's new text, with `mark` in it.
 */
export async function devSaver(site) {
  const server = await site.dev();
  const socket = new WebSocket(server.url.replace('http', 'ws'), 'vite-hmr');
  let onReload = () => {};
  socket.onmessage = ({ data }) => JSON.parse(data).type === 'full-reload' && onReload();

  const saveOf = (file: string, path: string, edit: (mark: string) => string) => async () => {
    await server.text(path);
    // Until both servers are idle again.
    await sleep(4000);
    const mark = `Edit${++edits}x`;
    const shown = new Promise<void>((resolve, reject) => {
      onReload = async () => (await server.text(path)).includes(mark) && resolve();
      setTimeout(() => reject(new Error(`The page never showed the edit:\n${server.log()}`)), 60_000).unref();
    });
    const sample = await timeOf(() => {
      site.write({ [file]: edit(mark) });
      return shown;
    });
    // The other server's turn must not meet what this one does after a save.
    await sleep(2000);
    return sample;
  };
  return { saveOf, close: () => socket.close() };
}
