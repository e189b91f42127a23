import { once } from 'node:events';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder, writeFiles } from '../../../tests/support/files.ts';
import { Watcher } from '../src/watch/watcher.ts';

test('reports a file that is written before the scan reaches it, and not one that was written earlier', async () => {
  const { root, remove } = scratchFolder();
  onTestFinished(remove);
  writeFiles(root, { 'old.md': '', 'edited.md': '' });
  // A file's time is coarser than the clock, so this writes until that time has passed the present.
  const edit = () => {
    const now = Date.now();
    do writeFiles(root, { 'edited.md': 'Edited' });
    while (statSync(join(root, 'edited.md')).ctimeMs <= now + 1);
  };

  edit();
  const watcher = new Watcher(root).add(root);
  onTestFinished(() => watcher.close());
  const events: string[] = [];
  watcher.on('all', (event, path) => events.push(`${event} ${path.slice(root.length + 1)}`));
  edit();
  await watcher.scanned();
  expect(events).toEqual(['change edited.md']);

  writeFiles(root, { 'new.md': '' });
  expect(await once(watcher, 'add')).toEqual([join(root, 'new.md')]);
});

test('notices a folder that appears together with its parent, and nothing beside it', async () => {
  const { root, remove } = scratchFolder();
  onTestFinished(remove);
  const watcher = new Watcher(root).add(join(root, 'content/posts'));
  onTestFinished(() => watcher.close());
  await watcher.scanned();
  writeFiles(root, { 'other.md': '', 'content/other.md': '', 'content/posts/a.md': '' });
  expect(await once(watcher, 'add')).toEqual([join(root, 'content/posts/a.md')]);
});
